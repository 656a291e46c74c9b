// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/diverters.hpp"

#include <boost/graph/directed_network_diversion.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>

#include <memory>

namespace diversion::cli
{

namespace
{

using search_result = boost::diversion_result< double >;

void record(answer& found, const network_graph& g, const search_result& result,
    const std::vector< directed_link >& cut)
{
    found.status = result.status;
    if (result.lower_bound)
        found.lower_bound = *result.lower_bound;
    if (!result.cost)
        return;
    found.cost = *result.cost;
    found.cut = edge_numbers(cut);
    const auto route = [&](bool obeys_directions)
    {
        return shortest_route(g, found.asked.source, found.asked.target,
            found.cut, obeys_directions);
    };
    found.route = route(true);
    if (g.whole().has_directions() && !g.whole().is_directed)
        found.has_legal_route = !found.route.empty();
    if (found.route.empty())
        found.route = route(false);
}

search_result exact_result(const boost::optional< double >& cost)
{
    return { cost ? answer_status::optimal : answer_status::infeasible, cost,
        boost::none };
}

/// What is known of a query that either of two searches may answer.
search_result better_of(const search_result& a, const search_result& b)
{
    search_result best
        = b.cost.value_or(HUGE_VAL) < a.cost.value_or(HUGE_VAL) ? b : a;
    const double bound = std::min(
        a.lower_bound.value_or(HUGE_VAL), b.lower_bound.value_or(HUGE_VAL));
    if (bound < best.cost.value_or(HUGE_VAL))
        return { best.cost ? answer_status::feasible : answer_status::unknown,
            best.cost, bound };
    return best;
}

} // namespace

query_solver planar_diverter(const network_graph& g,
    const network_embedding& embedding, const search_options& options,
    unsigned threads)
{
    using solver_type = decltype(boost::make_network_diversion_solver(
        g, embedding, g.cut_weights()));
    const auto solver = std::make_shared< const solver_type >(
        boost::make_network_diversion_solver(g, embedding, g.cut_weights()));
    const auto workspaces
        = std::make_shared< std::vector< solver_type::workspace > >(threads);
    return [&g, &options, solver, workspaces](answer& found, unsigned thread)
    {
        const query& asked = found.asked;
        std::vector< directed_link > cut;
        const auto cost = solver->solve((*workspaces)[thread], asked.source,
            asked.target, directed_link::forwards(*asked.edge),
            std::back_inserter(cut), options.budget);
        record(found, g, exact_result(cost), cut);
    };
}

query_solver single_planar_diverter(
    const network_graph& g, network_embedding embedding)
{
    return [&g, embedding = std::move(embedding)](answer& found, unsigned)
    {
        std::vector< directed_link > cut;
        const auto cost
            = boost::network_diversion(g, embedding, found.asked.source,
                found.asked.target, directed_link::forwards(*found.asked.edge),
                std::back_inserter(cut), g.cut_weights());
        record(found, g, exact_result(cost), cut);
    };
}

query_solver nonplanar_diverter(
    const network_graph& g, const search_options& options)
{
    return [&g, &options](answer& found, unsigned)
    {
        const query& asked = found.asked;
        std::vector< directed_link > cut;
        const search_result result
            = boost::nonplanar_network_diversion(g, asked.source, asked.target,
                directed_link::forwards(*asked.edge), std::back_inserter(cut),
                g.cut_weights(), get(boost::vertex_index, g), options);
        record(found, g, result, cut);
    };
}

query_solver one_way_diverter(
    const network_graph& g, const search_options& options)
{
    return [&g, &options, arcs = std::make_shared< const arc_graph >(g)](
               answer& found, unsigned)
    {
        query& asked = found.asked;
        search_options each = options;
        if (asked.opposite_edge && each.time_limit)
            *each.time_limit /= 2;
        const auto solve
            = [&](edge_number arc, std::vector< directed_link >& cut)
        {
            return boost::directed_network_diversion(*arcs, asked.source,
                asked.target, directed_link::forwards(arc),
                std::back_inserter(cut), g.cut_weights(),
                get(boost::vertex_index, g), each);
        };
        std::vector< directed_link > cut;
        search_result result = solve(*asked.edge, cut);
        if (asked.opposite_edge)
        {
            each.budget = result.cost ? result.cost : each.budget;
            std::vector< directed_link > other_cut;
            const search_result best
                = better_of(result, solve(*asked.opposite_edge, other_cut));
            if (best.cost != result.cost)
            {
                std::swap(asked.edge, asked.opposite_edge);
                cut = std::move(other_cut);
            }
            result = best;
        }
        record(found, g, result, cut);
    };
}

} // namespace diversion::cli
