// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_GENERAL_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_GENERAL_DIVERSION_HPP

#include <boost/graph/diversion_detail/general/route_improver.hpp>
#include <boost/graph/diversion_detail/general/side_branching.hpp>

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

template < typename Cost >
struct bounded_sides
{
    side_list sides;
    optional< Cost > lower_bound; // none if the sides are proved optimal
};

/// Kernels this small are searched to the end at the default effort.
constexpr index always_proved_vertex_count = 25;

inline double work_allowance(const flat_graph& kernel, double factor)
{
    if (kernel.vertex_count <= always_proved_vertex_count && factor >= 1)
        return std::numeric_limits< double >::infinity();
    const double darts = kernel.dart_count();
    return factor * (4e7 + (std::min)(1e4 * darts, 2e8 + 500 * darts));
}

template < typename Cost >
bounded_sides< Cost > solve_kernel(
    const diversion_kernel< Cost >& kernel, const search_effort< Cost >& effort)
{
    if (auto rotation = embed(kernel.graph, kernel.incidence))
    {
        parity_search< Cost > search;
        prepared_dual< Cost >(
            kernel.graph, kernel.incidence, std::move(*rotation), kernel.costs)
            .solve(kernel.graph, kernel.query(), none, search);
        return { sides_of_cut(kernel.graph, kernel.incidence, kernel.query(),
                     search.path()),
            none };
    }

    work_meter meter(
        work_allowance(kernel.graph, effort.factor), effort.interrupted);
    best_diversion< Cost > best(kernel);
    route_improver< Cost > improver(kernel, best, meter, effort.seed);
    side_branching< Cost > branching(kernel, best, meter);
    improver.start();

    // Both orientations of the kept edge are bounded before anything can stop
    // the search; after that, branching has a third of the work.
    std::uint64_t branching_work = 0;
    while (!branching.has_proof())
    {
        const bool has_bound = branching.has_bounded_both_orientations();
        if (has_bound
            && (meter.exhausted()
                || (effort.limit && *effort.limit < branching.lower_bound())))
            return { best.sides(), branching.lower_bound() };
        const std::uint64_t before = meter.spent();
        if (has_bound && 3 * branching_work > before)
            improver.run_round();
        else
        {
            branching.step();
            branching_work += meter.spent() - before;
        }
    }
    return { best.sides(), none };
}

template < typename Cost >
struct bounded_cut
{
    std::vector< index > edges;
    optional< Cost > lower_bound; // none if the edges are proved optimal
};

/// A diversion of any graph; none proves that there is none.
template < typename Costs >
optional< bounded_cut< typename Costs::cost > > find_general_diversion(
    const flat_graph& graph, const incidence_lists& incidence,
    const Costs& costs, const flat_query& query,
    const search_effort< typename Costs::cost >& effort)
{
    const auto kernel = reduce_to_kernel(graph, costs, query);
    if (!kernel)
        return none;
    const auto solution = solve_kernel(*kernel, effort);

    bounded_cut< typename Costs::cost > cut = { {}, solution.lower_bound };
    bool cuts_blocked_edge = false;
    for (index edge = 0; edge < graph.edge_count(); ++edge)
    {
        const index from = kernel->image[graph.source(edge)];
        const index to = kernel->image[graph.target(edge)];
        if (edge == query.kept_edge || from == to
            || solution.sides[from] == solution.sides[to])
            continue;
        cut.edges.push_back(edge);
        cuts_blocked_edge = cuts_blocked_edge || costs.blocked(edge);
    }
    if (cuts_blocked_edge || !is_diversion(graph, incidence, query, cut.edges))
        BOOST_THROW_EXCEPTION(
            std::logic_error("nonplanar_network_diversion found an invalid "
                             "cut; please report this bug"));
    return cut;
}

} // namespace diversion_detail
} // namespace boost

#endif
