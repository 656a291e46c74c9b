// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_ROUTE_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_ROUTE_SEARCH_HPP

#include <boost/graph/diversion_detail/general/best_diversion.hpp>
#include <boost/graph/diversion_detail/general/flow/terminal_cut.hpp>
#include <boost/graph/diversion_detail/general/improve/half_router.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds good diversions. A route through the kept edge gives one, the minimum
/// cut between its halves, and this anneals the route: free a stretch, cut,
/// close the gap, cut again. Some diversion must be known already.
template < typename Cost >
class route_search
{
public:
    route_search(const diversion_kernel< Cost >& kernel,
        const cost_estimates< Cost >& estimates,
        const side_pair< side_list >& first_sides, best_diversion< Cost >& best,
        work_meter& meter, random_source& random)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_first_sides(first_sides)
        , m_best(best)
        , m_meter(meter)
        , m_random(random)
        , m_estimates(estimates)
        , m_cut(kernel, meter)
        , m_router(kernel, m_estimates, meter, random)
    {
    }

    /// Starts from a route that keeps to some sides as far as it can. They need
    /// not be a diversion.
    void run_from(const side_list& guide)
    {
        // Dearer than any way round within a side.
        constexpr double trespass = 1000;
        run(guide, guide[m_graph.source(kept_edge)], trespass, 0);
    }

    /// Starts from a thin corridor for one half, and all else for the other.
    void run_from_corridor()
    {
        // Enough to send corridors through different parts of a town.
        constexpr double most_noise = 8;
        const side near_end = random_side();
        const side filling = random_side();
        run(side_list(m_graph.vertex_count, filling), near_end, 0,
            most_noise * m_random.fraction());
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
            anneal();
    }

    /// The first cut may jump to a distant river. The moves after it are small,
    /// so they keep to a band in which flow has a short way to go.
    bool cut_near(const side_list& guide)
    {
        constexpr std::size_t wide_band = 160000;
        constexpr std::size_t narrow_band = 1000;
        const side_list forced = m_pinned;
        if (!cut_within_band(guide, wide_band))
            return false;
        if (m_graph.vertex_count <= narrow_band)
            return true;
        m_pinned = forced;
        return cut_within_band(m_cut.sides(), narrow_band);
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

    bool lay_route(
        const side_list& guide, side first, double trespass, double noise)
    {
        side_list fixed = m_pinned;
        for (const side own : { first, opposite(first) })
        {
            std::vector< index >& half = m_route[own];
            half = { m_kernel.terminals[own],
                m_kernel.kept_ends(m_pinned)[own] };
            if (half.front() == half.back())
                half.pop_back();
            else if (!m_router.close_gap(half, { own, 1, noise, trespass },
                         fixed, [&](index vertex) { return guide[vertex]; }))
                return false;
            for (const index vertex : half)
                fixed[vertex] = own;
        }
        return true;
    }

    void pin_outside_band(const side_list& sides, std::size_t band_vertices)
    {
        // A long cut gets room for each of its vertices.
        constexpr std::size_t room_per_border_vertex = 4;
        if (m_graph.vertex_count <= band_vertices)
            return;
        breadth_first band(m_graph, m_kernel.incidence);
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            if (crosses(m_graph, sides, edge_of(dart)))
                band.add_start(m_graph.tail(dart));
        const std::size_t size
            = band_vertices + room_per_border_vertex * band.order().size();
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
        // A run that is far above the record seldom catches up, so it tries
        // every other load, and a promising one tries each a few times.
        constexpr double promising = 1.15;
        constexpr std::size_t least_moves = 5;
        return least_moves
            + (least < record * promising ? 3 * m_loads.size()
                                          : m_loads.size() / 2);
    }

    void anneal()
    {
        // In typical darts. A move that adds one is then accepted now and then.
        constexpr double most_heat = 0.3;
        // Costs this close differ by rounding alone.
        constexpr double tie = 1 + 1e-9;

        const double heat = most_heat * m_random.fraction();
        const double record = m_estimates.of(*m_best.cost());
        double cost = m_estimates.of(m_cut.value());
        double least = cost;
        route_halves current = m_route;
        route_halves cheapest = m_route;
        list_loads();
        for (std::size_t stale = 0; !m_loads.empty()
             && stale < patience(least, record) && !m_meter.exhausted();
             ++stale)
        {
            const double ceiling
                = cost * tie - heat * std::log(m_random.fraction());
            if (!reroute()
                || !m_cut.solve([&](const Cost& value)
                    { return m_estimates.of(value) > ceiling; }))
            {
                set_route(current);
                continue;
            }
            current = m_route;
            cost = m_estimates.of(m_cut.value());
            list_loads();
            if (cost * tie < least)
            {
                least = cost;
                cheapest = current;
                stale = 0;
            }
        }
        if (least > record * tie)
            return;
        set_route(cheapest);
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

    bool close_gap(side own, std::size_t gap)
    {
        // A toll is right to within about this factor.
        constexpr double most_noise = 3;
        std::vector< index > half = m_route[own];
        if (!m_cut.solve()
            || !m_router.close_gap(half,
                { own, gap, most_noise * m_random.fraction(), 0 },
                m_cut.fixed(),
                [&](index vertex) { return m_cut.side_of(vertex); }))
            return false;
        set_half(own, half);
        return true;
    }

    bool reroute()
    {
        // Now and then the other half makes way, most often beside the kept
        // edge.
        constexpr double share_with_both_halves = 0.15;
        const auto load = m_loads[m_random.below(m_loads.size())];
        const side own = load.first;
        const std::size_t gap = free_stretch(own, load.second);
        const std::size_t other_size = m_route[opposite(own)].size();
        if (other_size <= 2 || m_random.fraction() > share_with_both_halves)
            return close_gap(own, gap);
        const std::size_t last_inner = other_size - 2;
        const std::size_t other_gap = free_stretch(opposite(own),
            m_random.below(2) == 0 ? last_inner
                                   : 1 + m_random.below(last_inner));
        return close_gap(own, gap) && close_gap(opposite(own), other_gap);
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    const side_pair< side_list >& m_first_sides;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    random_source& m_random;
    const cost_estimates< Cost >& m_estimates;
    terminal_cut< Cost > m_cut;
    half_router< Cost > m_router;
    side_list m_pinned; // what stays fixed throughout a run
    route_halves m_route;

    std::vector< std::pair< side, std::size_t > > m_loads;
};

} // namespace diversion_detail
} // namespace boost

#endif
