// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_ROUTE_IMPROVER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_ROUTE_IMPROVER_HPP

#include <boost/graph/diversion_detail/general/best_diversion.hpp>
#include <boost/graph/diversion_detail/general/planar_subgraph.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>

#include <algorithm>
#include <random>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds good diversions. Any route through the kept edge gives one, the
/// minimum cut between its halves; good routes come from exact answers on
/// planar subgraphs.
template < typename Cost >
class route_improver
{
public:
    route_improver(const diversion_kernel< Cost >& kernel,
        best_diversion< Cost >& best, work_meter& meter, std::uint64_t seed)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_best(best)
        , m_meter(meter)
        , m_random(seed)
        , m_cut(kernel, meter)
        , m_subgraphs(kernel.graph, kernel.incidence, meter)
        , m_weight_rank(rank_weights(kernel.costs))
    {
    }

    /// Always yields a diversion, whatever the meter says.
    void start()
    {
        const finite_costs< std::uint64_t > hops
            = { std::vector< std::uint64_t >(m_graph.edge_count(), 1) };
        const std::vector< index > route = find_path_through_edge(
            m_graph, hops, m_kernel.source, m_kernel.target, 0)
                                               .value();

        // The route's shorter half against all the rest is a diversion already.
        side_list sides(m_graph.vertex_count, side::open);
        fix_halves(route, sides);
        const side larger
            = 2 * (std::find(route.begin(), route.end(), 0) - route.begin())
                < route.end() - route.begin()
            ? side::target
            : side::source;
        std::replace(sides.begin(), sides.end(), side::open, larger);
        improve(std::move(sides));
    }

    void run_round()
    {
        const bool is_fresh
            = m_best_subgraph.empty() || m_fresh_work < m_near_work;
        const std::uint64_t work_before = m_meter.spent();
        const Cost cost_before = *m_best.cost();
        std::vector< index > edges = edges_by_preference(!is_fresh);
        if (!is_fresh)
            keep_near_best(edges);
        if (!m_subgraphs.thin(edges, m_random))
            return;
        solve_on_subgraph(edges);
        if (!is_fresh || m_best_subgraph.empty()
            || *m_best.cost() < cost_before)
            m_best_subgraph = std::move(edges);
        (is_fresh ? m_fresh_work : m_near_work)
            += m_meter.spent() - work_before;
    }

private:
    static constexpr int tolled_solves = 6;

    /// How many edges are lighter than each.
    static std::vector< index > rank_weights(const finite_costs< Cost >& costs)
    {
        std::vector< Cost > sorted = costs.values;
        std::sort(sorted.begin(), sorted.end());
        std::vector< index > ranks;
        ranks.reserve(sorted.size());
        for (const Cost& weight : costs.values)
            ranks.push_back(static_cast< index >(
                std::lower_bound(sorted.begin(), sorted.end(), weight)
                - sorted.begin()));
        return ranks;
    }

    std::vector< unsigned char > border_of(const side_list& sides) const
    {
        std::vector< unsigned char > on_border(m_graph.vertex_count, 0);
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            if (crosses(m_graph, sides, edge_of(dart)))
                on_border[m_graph.tail(dart)] = 1;
        return on_border;
    }

    /// A random route that keeps to the sides, and away from the cut where it
    /// can, so that the next cut is free to move.
    std::vector< index > route_within(const side_list& sides)
    {
        const std::vector< unsigned char > on_border = border_of(sides);
        flat_graph inside;
        inside.vertex_count = m_graph.vertex_count;
        finite_costs< std::uint64_t > lengths;
        std::vector< index > edges;
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
        {
            if (edge != 0 && crosses(m_graph, sides, edge))
                continue;
            const unsigned borders = on_border[m_graph.source(edge)]
                + on_border[m_graph.target(edge)];
            inside.add_edge(m_graph.source(edge), m_graph.target(edge));
            lengths.values.push_back((1 + m_random() % 16) << (2 * borders));
            edges.push_back(edge);
        }
        m_meter.spend(4 * std::uint64_t(m_graph.dart_count()));
        std::vector< index > route = find_path_through_edge(
            inside, lengths, m_kernel.source, m_kernel.target, 0)
                                         .value();
        for (index& edge : route)
            edge = edges[edge];
        return route;
    }

    void fix_halves(const std::vector< index >& route, side_list& sides) const
    {
        index vertex = m_kernel.source;
        side half = sides[vertex] = side::source;
        for (const index edge : route)
        {
            vertex = m_graph.source(edge) == vertex ? m_graph.target(edge)
                                                    : m_graph.source(edge);
            half = sides[vertex] = edge == 0 ? side::target : half;
        }
    }

    /// Frees the vertices nearest the cut: all of a small graph, and of a large
    /// one a band, across which flow has a short way to go.
    void open_band(side_list& sides) const
    {
        const std::vector< unsigned char > on_border = border_of(sides);
        std::vector< index > band;
        const auto open = [&](index vertex)
        {
            if (std::exchange(sides[vertex], side::open) != side::open)
                band.push_back(vertex);
        };
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
            if (on_border[vertex] != 0)
                open(vertex);
        const std::size_t size = 20000 + 4 * band.size();
        for (std::size_t next = 0; next < band.size() && band.size() < size;
             ++next)
            for (const index dart : m_kernel.incidence[band[next]])
                open(m_graph.head(dart));
    }

    /// Picks a route within the sides and cuts around it, while that gains.
    void improve(side_list sides)
    {
        Cost previous {};
        for (bool is_first = true;; is_first = false)
        {
            const std::vector< index > route = route_within(sides);
            open_band(sides);
            fix_halves(route, sides);
            m_cut.complete(sides, none);
            const Cost cost = m_best.offer(sides);
            m_meter.spend(2 * std::uint64_t(m_graph.dart_count()));
            if ((!is_first && !(cost < previous)) || m_meter.exhausted())
                return;
            previous = cost;
        }
    }

    /// Heavy edges first, with noise. Near the best answer its route leads, so
    /// that the subgraph holds a diversion like it.
    std::vector< index > edges_by_preference(bool near_best)
    {
        const std::uint64_t count = m_graph.edge_count();
        const std::uint64_t noise = 1 + (count << 2 >> (m_random() % 5));
        std::vector< std::pair< std::uint64_t, index > > keyed;
        for (index edge = 0; edge < count; ++edge)
            keyed.emplace_back(
                1 + count - m_weight_rank[edge] + m_random() % noise, edge);
        if (near_best)
            for (const index edge : route_within(m_best.sides()))
                keyed[edge].first = 0;
        keyed[0].first = 0;
        std::sort(keyed.begin(), keyed.end());
        std::vector< index > edges;
        edges.reserve(keyed.size());
        for (const auto& entry : keyed)
            edges.push_back(entry.second);
        return edges;
    }

    /// Refusals are what makes a subgraph dear to find, so far from the best
    /// cut the edges that were refused last time are not offered again.
    void keep_near_best(std::vector< index >& edges)
    {
        std::vector< unsigned char > is_near = border_of(m_best.sides());
        for (std::uint64_t steps = m_random() % 4; steps != 0; --steps)
        {
            const std::vector< unsigned char > was_near = is_near;
            for (index dart = 0; dart < m_graph.dart_count(); ++dart)
                is_near[m_graph.head(dart)] |= was_near[m_graph.tail(dart)];
        }
        std::vector< unsigned char > was_kept(m_graph.edge_count(), 0);
        for (const index edge : m_best_subgraph)
            was_kept[edge] = 1;
        edges.erase(std::remove_if(edges.begin(), edges.end(),
                        [&](index edge)
                        {
                            return (was_kept[edge]
                                       | is_near[m_graph.source(edge)]
                                       | is_near[m_graph.target(edge)])
                                == 0;
                        }),
            edges.end());
    }

    /// The subgraph's answer cuts the missing edges for free. Each one that it
    /// does cut becomes a toll on a path between its ends, and it is asked
    /// again.
    void solve_on_subgraph(const std::vector< index >& edges)
    {
        flat_graph plane;
        plane.vertex_count = m_graph.vertex_count;
        finite_costs< Cost > costs;
        std::vector< unsigned char > is_paid_for(m_graph.edge_count(), 0);
        for (const index edge : edges)
        {
            plane.add_edge(m_graph.source(edge), m_graph.target(edge));
            costs.values.push_back(m_kernel.costs[edge]);
            is_paid_for[edge] = 1;
        }
        const incidence_lists incidence = incidence_of(plane);
        const rotation_system rotation = embed(plane, incidence).value();
        breadth_first search(plane, incidence);

        bool tolled = true;
        for (int solve = 0;
             tolled && solve < tolled_solves && !m_meter.exhausted(); ++solve)
        {
            m_meter.spend(6 * std::uint64_t(plane.dart_count()));
            const prepared_dual< Cost > dual(plane, incidence, rotation, costs);
            if (dual.solve(plane, m_kernel.query(), none, m_search)
                != search_outcome::found)
                return;
            const side_list sides = sides_of_cut(
                plane, incidence, m_kernel.query(), m_search.path());
            improve(sides);

            tolled = false;
            for (index edge = 0; edge < m_graph.edge_count(); ++edge)
            {
                if (is_paid_for[edge] != 0 || !crosses(m_graph, sides, edge)
                    || !search.search(m_graph.source(edge),
                        m_graph.target(edge),
                        [](index dart) { return edge_of(dart) != 0; }))
                    continue;
                for (const index dart : search.path_to(m_graph.target(edge)))
                    costs.values[edge_of(dart)]
                        = costs[edge_of(dart)] + m_kernel.costs[edge];
                m_meter.spend(search.order().size());
                is_paid_for[edge] = 1;
                tolled = true;
            }
        }
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    std::mt19937_64 m_random;
    terminal_cut< Cost > m_cut;
    planar_subgraph_finder m_subgraphs;
    parity_search< Cost > m_search;
    std::vector< index > m_weight_rank;
    std::vector< index > m_best_subgraph;
    std::uint64_t m_fresh_work = 0;
    std::uint64_t m_near_work = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
