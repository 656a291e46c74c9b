// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_GENERAL_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_GENERAL_DIVERSION_HPP

#include <boost/graph/diversion_detail/core/diversion_check.hpp>
#include <boost/graph/diversion_detail/general/planar_starts.hpp>
#include <boost/graph/diversion_detail/general/reductions.hpp>
#include <boost/graph/diversion_detail/general/side_branching.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename Cost >
struct search_effort
{
    double factor;
    std::uint64_t seed;
    optional< Cost > limit; // stop once the lower bound passes it
    std::function< bool() > interrupted;
};

/// The best answer found, if any. Without a lower bound it is proved: the
/// cheapest diversion, or that there is none.
template < typename Answer, typename Cost >
struct bounded
{
    optional< Answer > answer;
    optional< Cost > lower_bound;
};

/// In darts visited, of which a core does roughly 10^8 a second.
template < typename Cost >
double work_allowance(const diversion_kernel< Cost >& kernel, double factor)
{
    // Branching exhausts a kernel this small in a moment.
    constexpr index always_proved_vertex_count = 25;
    // What most proofs on a town take.
    constexpr double least_work = 4e7;
    // A town can afford many passes over its darts. A larger network gets the
    // work of a town, and the passes that a few planar subgraphs take.
    constexpr double passes_over_a_town = 1e4;
    constexpr double work_of_a_large_town = 2e8;
    constexpr double passes_over_a_city = 500;
    // One orientation of the kept edge is left to search, not two.
    constexpr double share_with_directions = 0.5;

    if (kernel.graph.vertex_count <= always_proved_vertex_count && factor >= 1)
        return std::numeric_limits< double >::infinity();
    const double darts = kernel.graph.dart_count();
    return factor * (kernel.is_directed ? share_with_directions : 1)
        * (least_work
            + (std::min)(passes_over_a_town * darts,
                work_of_a_large_town + passes_over_a_city * darts));
}

/// Without directions a route is one search away, and its shorter half against
/// all the rest is a diversion.
template < typename Cost >
side_list first_undirected_sides(const diversion_kernel< Cost >& kernel)
{
    const flat_graph& graph = kernel.graph;
    const flat_query query = kernel.query();
    const finite_costs< std::uint64_t > hops
        = { std::vector< std::uint64_t >(graph.edge_count(), 1) };
    const std::vector< index > route = find_path_through_edge(
        graph, hops, query.source, query.target, kept_edge)
                                           .value();
    const auto kept = std::find(route.begin(), route.end(), kept_edge);
    side_list sides(graph.vertex_count,
        kept - route.begin() < route.end() - kept ? side::target
                                                  : side::source);
    index vertex = query.source;
    side half = sides[vertex] = side::source;
    for (const index edge : route)
    {
        vertex = graph.source(edge) == vertex ? graph.target(edge)
                                              : graph.source(edge);
        half = sides[vertex] = edge == kept_edge ? side::target : half;
    }
    return sides;
}

/// Lets branching and the sources of starts take turns, each with its share of
/// the work, until there is a proof or the work is spent.
template < typename Cost >
void improve_and_bound(const diversion_kernel< Cost >& kernel,
    const search_effort< Cost >& effort, best_diversion< Cost >& best,
    side_branching< Cost >& branching, work_meter& meter)
{
    // A first planar subgraph takes about this many passes over the darts and
    // cannot be cut short, so it waits until the others have had a turn.
    constexpr double passes_before_planar = 1000;
    constexpr double most_share_before_planar = 0.1;

    struct worker
    {
        std::function< void() > step;
        double share;
        double spent;
    };

    const double allowance = work_allowance(kernel, effort.factor);
    meter.allow(allowance);
    random_source random(effort.seed);
    route_search< Cost > routes(
        kernel, branching.first_sides(), best, meter, random);
    planar_starts< Cost > planar(kernel, best, routes, meter, random);
    routes.run_from(best.sides());
    std::array< worker, 4 > workers = { { { [&] { branching.step(); }, 1, 0 },
        { [&] { routes.run_from_corridor(); }, 1, 0 },
        { [&] { routes.run_from(best.sides()); }, 0.5, 0 },
        { [&] { planar.run_round(); }, 1,
            (std::min)(passes_before_planar * kernel.graph.dart_count(),
                most_share_before_planar * allowance) } } };
    while (!branching.has_proof() && !meter.exhausted()
        && !(effort.limit && *effort.limit < branching.lower_bound()))
    {
        worker& next = *std::min_element(workers.begin(), workers.end(),
            [](const worker& a, const worker& b)
            { return a.spent * b.share < b.spent * a.share; });
        const std::uint64_t before = meter.spent();
        meter.spend(kernel.graph.vertex_count); // every step copies the sides
        next.step();
        next.spent += static_cast< double >(meter.spent() - before);
    }
}

template < typename Cost >
bounded< side_list, Cost > solve_kernel(
    const diversion_kernel< Cost >& kernel, const search_effort< Cost >& effort)
{
    // Nothing is of use without a first diversion, so that search may go on
    // longer.
    constexpr double seeking_multiple = 40;

    best_diversion< Cost > best(kernel);
    if (!kernel.is_directed)
    {
        if (auto rotation = embed(kernel.graph, kernel.incidence))
        {
            finite_costs< Cost > costs;
            for (index edge = 0; edge < kernel.graph.edge_count(); ++edge)
                costs.values.push_back(kernel.costs[2 * edge]);
            return { solve_plane(kernel.graph, kernel.incidence,
                         std::move(*rotation), costs, kernel.query()),
                none };
        }
        best.offer(first_undirected_sides(kernel));
    }

    work_meter meter(kernel.graph, effort.interrupted);
    side_branching< Cost > branching(kernel, best, meter);
    meter.allow(seeking_multiple * work_allowance(kernel, effort.factor));
    if (!branching.seek_diversion())
        return { none, branching.lower_bound() };
    if (!best.cost())
        return {};
    improve_and_bound(kernel, effort, best, branching, meter);
    if (branching.has_proof())
        return { best.sides(), none };
    return { best.sides(), branching.lower_bound() };
}

/// A diversion of any graph. With directions, an edge runs along its even dart.
template < typename Costs >
bounded< std::vector< index >, typename Costs::cost > find_general_diversion(
    const flat_graph& graph, const incidence_lists& incidence, bool is_directed,
    const Costs& costs, const flat_query& query,
    const search_effort< typename Costs::cost >& effort)
{
    const auto kernel = reduce_to_kernel(graph, is_directed, costs, query);
    if (!kernel)
        return {};
    const auto found = solve_kernel(*kernel, effort);
    if (!found.answer)
        return { none, found.lower_bound };

    std::vector< index > cut;
    for (index dart = 0; dart < graph.dart_count(); ++dart)
        if (kernel->image[dart] != no_index
            && leaves_source_side(
                kernel->graph, *found.answer, kernel->image[dart]))
            cut.push_back(edge_of(dart));
    if (std::any_of(cut.begin(), cut.end(),
            [&](index edge) { return costs.blocked(edge); })
        || !diverts(graph, incidence, is_directed, query, cut))
        BOOST_THROW_EXCEPTION(
            std::logic_error("the search for a diversion found an invalid cut; "
                             "please report this bug"));
    return { std::move(cut), found.lower_bound };
}

} // namespace diversion_detail
} // namespace boost

#endif
