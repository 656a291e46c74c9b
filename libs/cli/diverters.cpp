// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/diverters.hpp"

#include <boost/graph/network_diversion.hpp>

#include <memory>

namespace diversion::cli
{

namespace
{

void record_planar(plan_describer& describer, answer& found,
    const boost::optional< double >& cost,
    const std::vector< directed_link >& cut)
{
    if (!cost)
        return describer.planner().explain(found, {});
    found.status = answer_status::optimal;
    found.cost = *cost;
    found.cut = edge_numbers(cut);
    describer.describe(found);
}
} // namespace

query_solver planar_diverter(const diverter_setting& given,
    const network_embedding& embedding, unsigned threads)
{
    using solver_type = decltype(boost::make_network_diversion_solver(
        given.g, embedding, given.g.cut_weights()));
    const auto solver = std::make_shared< const solver_type >(
        boost::make_network_diversion_solver(
            given.g, embedding, given.g.cut_weights()));
    const auto workspaces
        = std::make_shared< std::vector< solver_type::workspace > >(threads);
    return [budget = given.options.budget, solver, workspaces,
               describer = std::make_shared< plan_describer >(given)](
               answer& found, unsigned thread)
    {
        const query& asked = found.asked;
        std::vector< directed_link > cut;
        const auto solve = [&](const boost::optional< double >& limit)
        {
            return solver->solve((*workspaces)[thread], asked.source,
                asked.target, directed_link::forwards(*asked.edge),
                std::back_inserter(cut), limit);
        };
        const boost::optional< double > cost = solve(budget);
        if (!cost && budget && solve(boost::none))
            found.reason = answer_reason::budget;
        else
            record_planar(*describer, found, cost, cut);
    };
}

query_solver single_planar_diverter(
    const diverter_setting& given, network_embedding embedding)
{
    return [given, embedding = std::move(embedding)](answer& found, unsigned)
    {
        std::vector< directed_link > cut;
        const auto cost
            = boost::network_diversion(given.g, embedding, found.asked.source,
                found.asked.target, directed_link::forwards(*found.asked.edge),
                std::back_inserter(cut), given.g.cut_weights());
        plan_describer describer(given);
        record_planar(describer, found, cost, cut);
    };
}

query_solver general_diverter(const diverter_setting& given)
{
    const auto describer = std::make_shared< plan_describer >(given);
    return [given, describer, &planner = describer->planner()](
               answer& found, unsigned)
    {
        planner.solve(found, given.options, given.within);
        if (found.cost)
            describer->describe(found);
    };
}

} // namespace diversion::cli
