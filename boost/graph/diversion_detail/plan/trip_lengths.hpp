// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_TRIP_LENGTHS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_TRIP_LENGTHS_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/plan_request.hpp>
#include <boost/graph/diversion_detail/rules/ruled_graph.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>
#include <boost/graph/diversion_detail/search/deadline.hpp>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Compares ways round with routes by their lengths. A route's length is the
/// sum of its two halves, so each terminal starts with a handicap for its half,
/// and one search compares all pairs of a source and a target.
class trip_lengths
{
    auto lengths_without(index edge) const
    {
        return [this, edge](index dart)
        {
            return edge_of(dart) == edge || m_is_closed[edge_of(dart)] != 0
                ? HUGE_VAL
                : m_length_of(edge_of(dart));
        };
    }

public:
    /// After a stop it may know only some of the candidates.
    trip_lengths(const ruled_graph& network, const length_function& length_of,
        const demand& asked, edge_flags is_closed, const deadline& stop = {})
        : m_ways(network.turns_for(admission::ways_round))
        , m_routes(network.turns_for(admission::everyone))
        , m_length_of(length_of)
        , m_ends(asked.ends())
        , m_is_closed(std::move(is_closed))
    {
        for (const index edge : asked.kept)
            for (const index dart :
                m_routes.darts_of(edge, admission::everyone))
                if (m_is_closed[edge] == 0
                    && !stop.refuses_passes(
                        network.graph(), tuning::passes_of_a_trip))
                    offer_halves(dart);
        if (asked.kept.empty())
            take_shortest_route();
    }

    bool has_route() const { return m_routed != 0; }

    /// Marks the edges on ways of at most `factor` times their route's length.
    /// Returns whether any way passes another.
    bool mark_area(double factor, edge_flags& is_inside) const
    {
        const distances from = search(side::source, factor, no_index);
        const distances to = search(side::target, factor, no_index);
        const auto length_of = lengths_without(no_index);
        bool is_partial = false;
        for (index dart = 0; dart < m_ways.graph.dart_count(); ++dart)
        {
            const index real = m_ways.dart_of(dart);
            if (real == no_index || m_ways.admits[dart] == admission::nobody)
                continue;
            const double around = from.to(m_ways.graph.tail(dart))
                + to.to(m_ways.graph.head(dart));
            const double longest = factor * longest_route() * rounding;
            if (around <= longest && around + length_of(real) <= longest)
                is_inside[edge_of(real)] = 1;
            else if (!is_partial)
                is_partial = !std::isinf(around + length_of(real));
        }
        return is_partial;
    }

    /// Whether a way round the edge is less than `factor` times as long as its
    /// route.
    bool has_short_way_round(double factor, index kept) const
    {
        const distances from = search(side::source, factor, kept);
        for (std::size_t number = 0; number < m_ends[side::target].size();
             ++number)
            if ((from.to_junction(m_ends[side::target][number])
                    + handicap(side::target, number, factor))
                    * rounding
                < factor * longest_route())
                return true;
        return false;
    }

    /// That of the pair which are farthest from the kept edge.
    double longest_route() const
    {
        return m_longest[side::source] + m_longest[side::target];
    }

    /// Whether a way round of that length is too short, whichever terminals it
    /// joins and whichever routes remain.
    bool is_short_in_any_case(double length, double factor) const
    {
        return length * rounding < factor * m_shortest;
    }

private:
    // Lengths this close differ by the order of their sums alone.
    static constexpr double rounding = 1 + 1e-9;

    /// From a vertex of the routes' graph to each terminal of a side.
    std::vector< double > halves_from(index start, side role) const
    {
        std::vector< index > junction_of(m_routes.graph.vertex_count, no_index);
        std::vector< bool > is_awaited(m_routes.junction_count());
        for (const index junction : m_ends[role])
        {
            for_each_end(m_routes, role, junction,
                [&](index vertex) { junction_of[vertex] = junction; });
            is_awaited[junction] = true;
        }
        auto awaited = std::count(is_awaited.begin(), is_awaited.end(), true);
        distances outward(m_routes, admission::everyone, opposite(role));
        outward.add_start(start);
        outward.search(lengths_without(no_index),
            [&](index vertex)
            {
                if (junction_of[vertex] == no_index
                    || !is_awaited[junction_of[vertex]])
                    return false;
                is_awaited[junction_of[vertex]] = false;
                return --awaited == 0;
            });
        std::vector< double > halves;
        for (const index junction : m_ends[role])
            halves.push_back(outward.to_junction(junction));
        return halves;
    }

    void offer_halves(index kept)
    {
        side_pair< std::vector< double > > halves;
        for (const side role : { side::source, side::target })
            halves[role]
                = halves_from(m_routes.graph.tail(along(role, kept)), role);
        for (double& half : halves[side::source])
            half += m_length_of(edge_of(m_routes.dart_of(kept)));
        offer(std::move(halves));
    }

    void take_shortest_route()
    {
        offer({ { { { 0.0 },
            halves_from(m_ends[side::source].front(), side::target) } } });
    }

    /// Those that serve most terminals win, and then the shortest. A terminal
    /// without a route counts as the farthest.
    void offer(side_pair< std::vector< double > > halves)
    {
        side_pair< double > longest = {};
        double shortest = 0;
        std::size_t routed = 1;
        for (const side role : { side::source, side::target })
        {
            shortest
                += *std::min_element(halves[role].begin(), halves[role].end());
            std::size_t count = 0;
            for (const double half : halves[role])
                if (!std::isinf(half))
                {
                    longest[role] = (std::max)(longest[role], half);
                    ++count;
                }
            for (double& half : halves[role])
                half = (std::min)(half, longest[role]);
            routed *= count;
        }
        m_shortest = (std::min)(m_shortest, shortest);
        if (routed < m_routed
            || (routed == m_routed
                && longest[side::source] + longest[side::target]
                    >= longest_route()))
            return;
        m_routed = routed;
        m_longest = longest;
        m_halves = std::move(halves);
    }

    double handicap(side role, std::size_t number, double factor) const
    {
        return factor * (m_longest[role] - m_halves[role][number]);
    }

    distances search(side role, double factor, index without) const
    {
        distances found(m_ways, admission::ways_round, role);
        for (std::size_t number = 0; number < m_ends[role].size(); ++number)
            for_each_end(m_ways, role, m_ends[role][number],
                [&](index vertex)
                { found.add_start(vertex, handicap(role, number, factor)); });
        found.search(lengths_without(without), [](index) { return false; });
        return found;
    }

    const turn_graph& m_ways;
    const turn_graph& m_routes;
    const length_function& m_length_of;
    side_pair< std::vector< index > > m_ends;
    edge_flags m_is_closed;
    side_pair< std::vector< double > > m_halves; // by terminal
    side_pair< double > m_longest = {};
    double m_shortest = HUGE_VAL; // of all routes through any candidate
    std::size_t m_routed = 0; // pairs of terminals
};

} // namespace diversion_detail
} // namespace boost

#endif
