// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLANAR_STARTS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLANAR_STARTS_HPP

#include <boost/graph/diversion_detail/general/planar_subgraph.hpp>
#include <boost/graph/diversion_detail/general/plane_solver.hpp>
#include <boost/graph/diversion_detail/general/route_search.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Starts the route search from exact answers on planar subgraphs, without
/// directions. They find the long cuts along rivers and borders, which no small
/// change to a route leads to.
template < typename Cost >
class planar_starts
{
public:
    planar_starts(const diversion_kernel< Cost >& kernel,
        const best_diversion< Cost >& best, route_search< Cost >& routes,
        work_meter& meter, random_source& random)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_best(best)
        , m_routes(routes)
        , m_meter(meter)
        , m_random(random)
        , m_subgraphs(kernel.graph, kernel.incidence, meter)
    {
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
            m_weights.push_back(
                kernel.costs[2 * edge] + kernel.costs[2 * edge + 1]);
        m_weight_rank = rank_weights(m_weights);
    }

    void run_round()
    {
        const bool is_fresh
            = m_best_subgraph.empty() || m_fresh_work < m_near_work;
        const std::uint64_t work_before = m_meter.spent();
        const Cost cost_before = *m_best.cost();
        std::vector< index > edges = edges_by_preference(!is_fresh);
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
    /// How many edges are lighter than each.
    static std::vector< index > rank_weights(const std::vector< Cost >& weights)
    {
        std::vector< Cost > sorted = weights;
        std::sort(sorted.begin(), sorted.end());
        std::vector< index > ranks;
        ranks.reserve(sorted.size());
        for (const Cost& weight : weights)
            ranks.push_back(static_cast< index >(
                std::lower_bound(sorted.begin(), sorted.end(), weight)
                - sorted.begin()));
        return ranks;
    }

    /// Refusals are what makes a subgraph dear to find, so far from the best
    /// cut the edges that were refused last time are not offered again.
    std::vector< unsigned char > edges_worth_offering()
    {
        // As a multiple of the vertices on the cut.
        constexpr std::size_t widest_neighbourhood = 4;
        breadth_first nearby(m_graph, m_kernel.incidence);
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            if (crosses(m_graph, m_best.sides(), edge_of(dart)))
                nearby.add_start(m_graph.tail(dart));
        const std::size_t size = nearby.order().size()
            * (1 + m_random.below(widest_neighbourhood));
        nearby.resume(
            no_index, [&](index) { return nearby.order().size() < size; });

        std::vector< unsigned char > is_offered(m_graph.edge_count(), 0);
        for (const index edge : m_best_subgraph)
            is_offered[edge] = 1;
        for (const index vertex : nearby.order())
            for (const index dart : m_kernel.incidence[vertex])
                is_offered[edge_of(dart)] = 1;
        return is_offered;
    }

    std::vector< unsigned char > edges_of_best_route() const
    {
        std::vector< unsigned char > is_on_route(m_graph.edge_count(), 0);
        for (const std::vector< index >& half : m_routes.best_route().values)
            for (std::size_t place = 1; place < half.size(); ++place)
                for (const index dart : m_kernel.incidence[half[place - 1]])
                    is_on_route[edge_of(dart)]
                        |= m_graph.head(dart) == half[place] ? 1 : 0;
        return is_on_route;
    }

    /// Heavy edges first, with noise. Near the best answer its route leads, so
    /// that the subgraph holds a diversion like it.
    std::vector< index > edges_by_preference(bool near_best)
    {
        // From a quarter of the edges' count to four times it.
        constexpr std::size_t noise_levels = 5;
        const std::uint64_t count = m_graph.edge_count();
        const std::uint64_t noise
            = 1 + (count << 2 >> m_random.below(noise_levels));
        using flags = std::vector< unsigned char >;
        const flags leads = near_best ? edges_of_best_route() : flags(count, 0);
        const flags is_offered
            = near_best ? edges_worth_offering() : flags(count, 1);
        std::vector< std::pair< std::uint64_t, index > > keyed;
        for (index edge = 0; edge < count; ++edge)
        {
            if (edge == kept_edge || leads[edge] != 0)
                keyed.emplace_back(0, edge);
            else if (is_offered[edge] != 0)
                keyed.emplace_back(
                    1 + count - m_weight_rank[edge] + m_random.below(noise),
                    edge);
        }
        std::sort(keyed.begin(), keyed.end());
        std::vector< index > edges;
        edges.reserve(keyed.size());
        for (const auto& entry : keyed)
            edges.push_back(entry.second);
        return edges;
    }

    /// The subgraph's answer cuts the missing edges for free. Each one that it
    /// does cut becomes a toll on a path between its ends, and it is asked
    /// again. The kept edge leads the list, and so keeps its number.
    void solve_on_subgraph(const std::vector< index >& edges)
    {
        // Later solves mostly move the cut from one missing edge to the next.
        constexpr int most_solves = 6;
        // Passes over the darts that preparing and searching a dual take.
        constexpr std::uint64_t solving_passes = 6;

        flat_graph plane;
        plane.vertex_count = m_graph.vertex_count;
        finite_costs< Cost > costs;
        std::vector< unsigned char > is_paid_for(m_graph.edge_count(), 0);
        for (const index edge : edges)
        {
            plane.add_edge(m_graph.source(edge), m_graph.target(edge));
            costs.values.push_back(m_weights[edge]);
            is_paid_for[edge] = 1;
        }
        const incidence_lists incidence = incidence_of(plane);
        const rotation_system rotation = embed(plane, incidence).value();
        breadth_first search(plane, incidence);

        bool tolled = true;
        for (int solve = 0;
             tolled && solve < most_solves && !m_meter.exhausted(); ++solve)
        {
            m_meter.spend(solving_passes * plane.dart_count());
            const side_list sides = solve_plane(
                plane, incidence, rotation, costs, m_kernel.query());
            if (sides.empty())
                return;
            m_routes.run_from(sides);

            tolled = false;
            for (index edge = 0; edge < m_graph.edge_count(); ++edge)
            {
                if (is_paid_for[edge] != 0 || !crosses(m_graph, sides, edge)
                    || !search.search(m_graph.source(edge),
                        m_graph.target(edge),
                        [](index dart) { return edge_of(dart) != kept_edge; }))
                    continue;
                for (const index dart : search.path_to(m_graph.target(edge)))
                    costs.values[edge_of(dart)]
                        = costs[edge_of(dart)] + m_weights[edge];
                m_meter.spend(search.order().size());
                is_paid_for[edge] = 1;
                tolled = true;
            }
        }
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    const best_diversion< Cost >& m_best;
    route_search< Cost >& m_routes;
    work_meter& m_meter;
    random_source& m_random;
    planar_subgraph_finder m_subgraphs;
    std::vector< Cost > m_weights; // by edge, for both its darts
    std::vector< index > m_weight_rank;
    std::vector< index > m_best_subgraph;
    std::uint64_t m_fresh_work = 0;
    std::uint64_t m_near_work = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
