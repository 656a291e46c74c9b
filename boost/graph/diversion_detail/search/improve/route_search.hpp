// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_ROUTE_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_ROUTE_SEARCH_HPP

#include <boost/graph/diversion_detail/search/best_diversion.hpp>
#include <boost/graph/diversion_detail/search/flow/terminal_cut.hpp>
#include <boost/graph/diversion_detail/search/improve/half_router.hpp>
#include <boost/graph/diversion_detail/search/prove/forced_sides.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds good diversions. A route through the kept edge gives one, the minimum
/// cut between its halves, and this improves the route: free a stretch, cut,
/// close the gap, cut again. Some diversion must be known already.
template < typename Cost >
class route_search
{
public:
    route_search(const diversion_kernel< Cost >& kernel,
        const cost_estimates< Cost >& estimates,
        const side_pair< side_list >& first_sides, best_diversion< Cost >& best,
        work_meter& meter, std::uint64_t seed)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_first_sides(first_sides)
        , m_best(best)
        , m_meter(meter)
        , m_random(seed)
        , m_estimates(estimates)
        , m_cut(kernel, meter)
        , m_router(kernel, m_estimates, meter, m_random)
    {
    }

    /// Starts from a route that keeps to some sides as far as it can. They need
    /// not be a diversion.
    void run_from(const side_list& guide)
    {
        run(guide, guide[m_graph.source(kept_edge)], tuning::trespass, 0);
    }

    /// A fair answer in about one search: the cheapest corridor for the best
    /// answer's smaller side, against all the rest.
    void offer_corridor()
    {
        const side_list& known = m_best.sides();
        const side own = 2
                    * std::size_t(
                        std::count(known.begin(), known.end(), side::source))
                < known.size()
            ? side::source
            : side::target;
        side_list sides = m_first_sides[known[m_graph.source(kept_edge)]];
        if (!lay_half(own, sides, 0, 0, [&](index) { return opposite(own); }))
            return;
        side_forcer< Cost > forcer(m_kernel, m_meter);
        if (!forcer.follow_uncuttable(sides, own)
            || !forcer.search_half(sides, opposite(own)))
            return;
        std::replace(sides.begin(), sides.end(), side::open, opposite(own));
        m_best.offer(std::move(sides));
    }

    /// One run, from the best answer or from a thin corridor for one half and
    /// all else for the other; whichever is behind its share of the work.
    void step()
    {
        const std::uint64_t before = m_meter.spent();
        m_meter.spend(m_graph.vertex_count); // every run copies the sides
        const bool is_from_best = m_lead_of_best <= 0;
        if (is_from_best)
            run_from(m_best.sides());
        else
        {
            const side near_end = random_side();
            const side filling = random_side();
            run(side_list(m_graph.vertex_count, filling), near_end, 0,
                tuning::corridor_noise * m_random.fraction());
        }
        m_lead_of_best += static_cast< double >(m_meter.spent() - before)
            * ((is_from_best ? 1 : 0) - tuning::share_from_the_best);
    }

private:
    side random_side()
    {
        return m_random.below(2) == 0 ? side::source : side::target;
    }

    void run(side_list guide, side near_end, double trespass, double noise)
    {
        m_pinned
            = m_first_sides[m_first_sides[near_end].empty() ? opposite(near_end)
                                                            : near_end];
        const side first = random_side();
        if (!lay_route(guide, first, trespass, noise)
            && !lay_route(guide, opposite(first), trespass, noise))
            return;
        mark_route(guide);
        if (cut_near(guide))
            descend();
    }

    bool cut_near(const side_list& guide)
    {
        const side_list forced = m_pinned;
        if (!cut_within_band(guide, tuning::wide_band))
            return false;
        if (m_graph.vertex_count <= tuning::narrow_band)
            return true;
        m_pinned = forced;
        return cut_within_band(m_cut.sides(), tuning::narrow_band);
    }

    bool cut_within_band(const side_list& sides, std::size_t band_vertices)
    {
        pin_outside_band(sides, band_vertices);
        side_list fixed = m_pinned;
        mark_route(fixed);
        m_cut.reset(fixed);
        return m_cut.solve();
    }

    void mark_route(side_list& sides) const
    {
        for (const side own : { side::source, side::target })
            for (const index vertex : m_route[own])
                sides[vertex] = own;
    }

    /// Fixes the half's vertices to its side.
    template < typename SideOf >
    bool lay_half(side own, side_list& fixed, double trespass, double noise,
        SideOf side_of)
    {
        std::vector< index >& half = m_route[own];
        half = { m_kernel.terminals[own], m_kernel.kept_ends(fixed)[own] };
        if (half.front() == half.back())
            half.pop_back();
        else if (!m_router.close_gap(
                     half, { own, 1, noise, trespass }, fixed, side_of))
            return false;
        for (const index vertex : half)
            fixed[vertex] = own;
        return true;
    }

    bool lay_route(
        const side_list& guide, side first, double trespass, double noise)
    {
        side_list fixed = m_pinned;
        const auto side_of = [&](index vertex) { return guide[vertex]; };
        return lay_half(first, fixed, trespass, noise, side_of)
            && lay_half(opposite(first), fixed, trespass, noise, side_of);
    }

    void pin_outside_band(const side_list& sides, std::size_t band_vertices)
    {
        if (m_graph.vertex_count <= band_vertices)
            return;
        breadth_first band(m_graph, m_kernel.incidence);
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            if (crosses(m_graph, sides, edge_of(dart)))
                band.add_start(m_graph.tail(dart));
        const std::size_t size = band_vertices
            + tuning::band_per_border_vertex * band.order().size();
        band.resume(
            no_index, [&](index) { return band.order().size() < size; });
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
            if (!band.reached(vertex) && m_pinned[vertex] == side::open)
                m_pinned[vertex] = sides[vertex];
        m_meter.spend(m_graph.dart_count());
    }

    void set_half(side own, const std::vector< index >& half)
    {
        for (const index vertex : m_route[own])
            m_cut.fix(vertex, m_pinned[vertex]);
        m_route[own] = half;
        for (const index vertex : half)
            m_cut.fix(vertex, own);
        m_meter.spend(half.size() / 2);
    }

    void set_route(const route_halves& route)
    {
        set_half(side::target, {});
        set_half(side::source, route[side::source]);
        set_half(side::target, route[side::target]);
    }

    /// The loads are the places of the route that hold the cut where it is.
    void list_loads()
    {
        m_loads.clear();
        for (const side own : { side::source, side::target })
            for (std::size_t place = 1; place + 1 < m_route[own].size();
                 ++place)
                if (m_cut.carries_flow(m_route[own][place])
                    && m_pinned[m_route[own][place]] != own)
                    m_loads.emplace_back(own, place);
    }

    /// How many moves may fail to lower a run's cost before the run ends.
    std::size_t patience(double least, double record) const
    {
        using namespace tuning;
        return least_tries
            + static_cast< std::size_t >(static_cast< double >(m_loads.size())
                * (least < record * promising ? tries_if_promising
                                              : tries_otherwise));
    }

    /// Takes every move that is no dearer, so that the route drifts among ties.
    void descend()
    {
        // Costs this close differ by rounding alone.
        constexpr double tie = 1 + 1e-9;

        const double record = m_estimates.of(*m_best.cost());
        double cost = m_estimates.of(m_cut.value());
        route_halves current = m_route;
        list_loads();
        for (std::size_t stale = 0; !m_loads.empty()
             && stale < patience(cost, record) && !m_meter.exhausted();
             ++stale)
        {
            if (!reroute()
                || !m_cut.solve([&](const Cost& value)
                    { return m_estimates.of(value) > cost * tie; }))
            {
                set_route(current);
                continue;
            }
            current = m_route;
            list_loads();
            if (m_estimates.of(m_cut.value()) * tie < cost)
            {
                cost = m_estimates.of(m_cut.value());
                stale = 0;
            }
        }
        if (cost > record * tie)
            return;
        if (m_cut.solve())
            m_best.offer(m_cut.sides());
        m_meter.spend(2 * std::uint64_t(m_graph.dart_count()));
    }

    /// Removes some vertices around a place, but neither end of the half.
    /// Stretches of every scale are equally likely. Returns the position of the
    /// gap.
    std::size_t free_stretch(side own, std::size_t place)
    {
        std::vector< index > half = m_route[own];
        const auto length = static_cast< std::size_t >(std::pow(
            2 * static_cast< double >(half.size()), m_random.fraction()));
        const std::size_t before = m_random.below(length);
        const std::size_t first = place - (std::min)(before, place - 1);
        const std::size_t last
            = (std::min)(place + length - before, half.size() - 1);
        half.erase(half.begin() + static_cast< std::ptrdiff_t >(first),
            half.begin() + static_cast< std::ptrdiff_t >(last));
        set_half(own, half);
        return first;
    }

    /// Frees a stretch around one of the loads, cuts, and closes the gap.
    bool reroute()
    {
        const auto load = m_loads[m_random.below(m_loads.size())];
        const side own = load.first;
        const std::size_t gap = free_stretch(own, load.second);
        std::vector< index > half = m_route[own];
        if (!m_cut.solve()
            || !m_router.close_gap(half,
                { own, gap, tuning::toll_noise * m_random.fraction(), 0 },
                m_cut.fixed(),
                [&](index vertex) { return m_cut.side_of(vertex); }))
            return false;
        set_half(own, half);
        return true;
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    const side_pair< side_list >& m_first_sides;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    random_source m_random;
    const cost_estimates< Cost >& m_estimates;
    terminal_cut< Cost > m_cut;
    half_router< Cost > m_router;
    side_list m_pinned; // what stays fixed throughout a run
    route_halves m_route;
    double m_lead_of_best = 0; // in work, over its share
    std::vector< std::pair< side, std::size_t > > m_loads;
};

} // namespace diversion_detail
} // namespace boost

#endif
