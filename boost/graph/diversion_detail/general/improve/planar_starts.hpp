// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_PLANAR_STARTS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_PLANAR_STARTS_HPP

#include <boost/graph/diversion_detail/general/improve/edge_insertion.hpp>
#include <boost/graph/diversion_detail/general/improve/route_search.hpp>
#include <boost/graph/diversion_detail/general/plane_solver.hpp>

#include <memory>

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
    {
    }

    /// A subgraph's answer cuts the missing edges for free. Each one that it
    /// does cut becomes a toll on a path between its ends, and it is asked
    /// again. The kept edge leads the subgraph, and so keeps its number.
    void run_on(const plane_subgraph& plane)
    {
        // Later solves mostly move the cut from one missing edge to the next.
        constexpr int most_solves = 6;
        // Passes over the darts that preparing and searching a dual take.
        constexpr std::uint64_t solving_passes = 6;

        finite_costs< Cost > costs;
        for (const index edge : plane.edges)
            costs.values.push_back(weight_of(edge));
        std::vector< index > unpaid = missing_from(plane);
        breadth_first search(plane.graph, plane.incidence);
        for (int solve = 0; solve < most_solves; ++solve)
        {
            m_meter.spend(solving_passes * plane.graph.dart_count());
            const side_list sides = solve_plane(plane.graph, plane.incidence,
                plane.rotation, costs, m_kernel.query());
            if (sides.empty())
                return;
            m_routes.run_from(sides);

            const auto first_cut
                = std::stable_partition(unpaid.begin(), unpaid.end(),
                    [&](index edge) { return !crosses(m_graph, sides, edge); });
            if (first_cut == unpaid.end() || m_meter.exhausted())
                return;
            for (auto edge = first_cut; edge != unpaid.end(); ++edge)
            {
                if (search.search(m_graph.source(*edge), m_graph.target(*edge),
                        [](index dart) { return edge_of(dart) != kept_edge; }))
                    for (const index dart :
                        search.path_to(m_graph.target(*edge)))
                        costs.values[edge_of(dart)]
                            = costs[edge_of(dart)] + weight_of(*edge);
                m_meter.spend_on_vertices(search.order().size());
            }
            unpaid.erase(first_cut, unpaid.end());
        }
    }

    /// Swaps some missing edges in for those that they cross, and runs on that.
    /// Half of the time the best answer's route goes in first, so that the
    /// subgraph holds a diversion like it.
    void run_on_variant(const plane_subgraph& base)
    {

        // Missing edges that share a face need a pass each.
        constexpr int passes = 3;

        std::vector< unsigned char > stays(m_graph.edge_count(), 0);
        stays[kept_edge] = 1;
        std::vector< index > wanted = m_random.below(2) == 0
            ? edges_of_best_route()
            : std::vector< index >();
        for (const index edge : wanted)
            stays[edge] = 1;
        std::vector< index > others = missing_from(base);
        for (std::size_t left = others.size(),
                         unwanted = m_random.below(left + 1);
             left > unwanted; --left)
        {
            std::swap(others[m_random.below(left)], others[left - 1]);
            wanted.push_back(others[left - 1]);
        }

        std::unique_ptr< plane_subgraph > variant;
        for (int pass = 0; pass < passes; ++pass)
        {
            const plane_subgraph& plane = variant ? *variant : base;
            std::vector< unsigned char > is_present = presence_in(plane);
            edge_inserter inserter(m_graph, plane, m_meter);
            bool has_changed = false;
            for (const index edge : wanted)
                if (is_present[edge] == 0 && !m_meter.exhausted()
                    && inserter.insert(edge,
                        [&](index crossed) { return stays[crossed] != 0; }))
                {
                    is_present[edge] = stays[edge] = 1;
                    has_changed = true;
                }
            if (!has_changed)
                break;
            variant
                = std::make_unique< plane_subgraph >(m_graph, inserter.edges());
        }
        run_on(variant ? *variant : base);
    }

private:
    Cost weight_of(index edge) const
    {
        return m_kernel.costs[2 * edge] + m_kernel.costs[2 * edge + 1];
    }

    std::vector< unsigned char > presence_in(const plane_subgraph& plane) const
    {
        std::vector< unsigned char > is_present(m_graph.edge_count(), 0);
        for (const index edge : plane.edges)
            is_present[edge] = 1;
        return is_present;
    }

    std::vector< index > missing_from(const plane_subgraph& plane) const
    {
        const std::vector< unsigned char > is_present = presence_in(plane);
        std::vector< index > missing;
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
            if (is_present[edge] == 0)
                missing.push_back(edge);
        return missing;
    }

    std::vector< index > edges_of_best_route() const
    {
        const side_list& sides = m_best.sides();
        breadth_first search(m_graph, m_kernel.incidence);
        std::vector< index > edges;
        for (const side own : { side::source, side::target })
        {
            const index end = m_kernel.kept_ends(sides)[own];
            m_kernel.search_half(search, own, end,
                [&](index vertex) { return sides[vertex] == own; });
            for (const index dart : search.path_to(end))
                edges.push_back(edge_of(dart));
        }
        m_meter.spend(m_graph.dart_count());
        return edges;
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    const best_diversion< Cost >& m_best;
    route_search< Cost >& m_routes;
    work_meter& m_meter;
    random_source& m_random;
};

} // namespace diversion_detail
} // namespace boost

#endif
