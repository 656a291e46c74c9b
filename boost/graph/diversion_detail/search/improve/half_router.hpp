// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_HALF_ROUTER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_HALF_ROUTER_HPP

#include <boost/graph/diversion_detail/core/dijkstra.hpp>
#include <boost/graph/diversion_detail/search/cost_estimates.hpp>
#include <boost/graph/diversion_detail/search/random_source.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Closes a gap in one half of a route by Dijkstra's algorithm. A vertex of the
/// other side costs about what taking it would add to the cut, times noise.
template < typename Cost >
class half_router
{
public:
    half_router(const diversion_kernel< Cost >& kernel,
        const cost_estimates< Cost >& estimates, work_meter& meter,
        random_source& random)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_estimates(estimates)
        , m_meter(meter)
        , m_random(random)
        , m_search(kernel.graph.vertex_count)
        , m_is_goal(kernel.graph.vertex_count, 0)
    {
    }

    struct request
    {
        side own;
        std::size_t gap; // the position of the first vertex after it
        double noise; // tolls are multiplied by up to one more than this
        double trespass; // a further cost for each vertex of the other side
    };

    /// Joins any vertex before the gap to any after it, without the vertices
    /// that are fixed to the other side. False if there is no way.
    template < typename SideOf >
    bool close_gap(std::vector< index >& half, const request& asked,
        const side_list& fixed, SideOf side_of)
    {
        // A search floods its own part of the side before it pays for a vertex.
        // One part is often huge, so both ends are tried with a growing limit.
        bool backwards = m_random.below(2) == 0;
        for (std::size_t limit = tuning::first_gap_vertices;;
             limit *= 2, backwards = !backwards)
        {
            const index end
                = search(half, asked, backwards, limit, fixed, side_of);
            if (end != no_index)
                splice(half, end, backwards);
            if (end != no_index || m_search.is_finished())
                return end != no_index;
        }
    }

private:
    template < typename SideOf >
    index search(const std::vector< index >& half, const request& asked,
        bool backwards, std::size_t limit, const side_list& fixed,
        SideOf side_of)
    {
        m_search.clear();
        for (std::size_t place = 0; place < half.size(); ++place)
        {
            if ((place < asked.gap) == backwards)
                m_is_goal[half[place]] = 1;
            else
                m_search.add_start(half[place]);
        }
        m_meter.spend(half.size());
        index end = no_index;
        for (limit += half.size(); end == no_index && limit != 0; --limit)
        {
            const index vertex = m_search.settle_next();
            if (vertex == no_index)
                break;
            if (m_is_goal[vertex] != 0)
                end = vertex;
            else
                settle(vertex, asked,
                    backwards ? opposite(asked.own) : asked.own, fixed,
                    side_of);
        }
        for (const index vertex : half)
            m_is_goal[vertex] = 0;
        return end;
    }

    /// What the cut gains if a vertex changes sides after the one before it.
    template < typename SideOf >
    double toll_at(index vertex, side own, SideOf side_of) const
    {
        const index back = twin_of(m_search.entering(vertex));
        double toll = 0;
        for (const index dart : m_kernel.incidence[vertex])
        {
            if (side_of(m_graph.head(dart)) == opposite(own) && dart != back)
                toll += m_estimates[along(own, dart)];
            else if (side_of(m_graph.head(dart)) != opposite(own))
                toll -= m_estimates[along(own, twin_of(dart))];
        }
        return toll;
    }

    template < typename SideOf >
    void settle(index vertex, const request& asked, side walk,
        const side_list& fixed, SideOf side_of)
    {
        const side other = opposite(asked.own);
        const double distance = m_search.distance(vertex);
        const bool is_foreign
            = side_of(vertex) == other && !m_search.is_start(vertex);
        const double toll
            = is_foreign ? toll_at(vertex, asked.own, side_of) : 0;
        const double luck = m_random.fraction();
        m_meter.spend(3 * m_kernel.incidence[vertex].size());
        for (const index dart : m_kernel.incidence[vertex])
        {
            const index head = m_graph.head(dart);
            if (!m_kernel.leads_on(walk, dart) || fixed[head] == other)
                continue;
            double length = tuning::wander * luck;
            if (is_foreign)
                length += asked.trespass
                    + (1 + asked.noise * luck * luck)
                        * (std::max)(0.0,
                            toll
                                - (side_of(head) == other
                                        ? m_estimates[along(asked.own, dart)]
                                        : 0));
            m_search.reach(head, distance + length, dart);
        }
    }

    void splice(std::vector< index >& half, index end, bool backwards) const
    {
        std::vector< index > way = { end };
        while (!m_search.is_start(way.back()))
            way.push_back(m_graph.tail(m_search.entering(way.back())));
        if (!backwards)
            std::reverse(way.begin(), way.end());
        way.insert(way.begin(), half.begin(),
            std::find(half.begin(), half.end(), way.front()));
        way.insert(way.end(),
            std::find(half.begin(), half.end(), way.back()) + 1, half.end());
        half = std::move(way);
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    const cost_estimates< Cost >& m_estimates;
    work_meter& m_meter;
    random_source& m_random;
    dijkstra< double > m_search;
    std::vector< unsigned char > m_is_goal;
};

} // namespace diversion_detail
} // namespace boost

#endif
