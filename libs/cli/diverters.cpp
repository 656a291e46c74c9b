// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/diverters.hpp"

#include <boost/graph/network_diversion.hpp>

#include <memory>
#include <mutex>

namespace diversion::cli
{

namespace
{

/// For a network without road rules.
void add_routes(answer& found, const diverter_setting& given)
{
    const auto route = [&](bool obeys_directions)
    {
        return shortest_route(given.g, found.asked.source, found.asked.target,
            found.cut, obeys_directions);
    };
    found.route = route(true);
    if (given.g.whole().has_directions() && !given.g.whole().is_directed)
        found.has_legal_route = !found.route.empty();
    if (found.route.empty())
        found.route = route(false);
    if (given.measure != nullptr)
        found.by_distance = given.measure->after_closures(found);
}

/// Records the planar algorithm's answers. The general solver is prepared only
/// if one of them needs a reason.
class planar_recorder
{
public:
    explicit planar_recorder(const diverter_setting& given)
        : m_given(given)
    {
    }

    void record(answer& found, const boost::optional< double >& cost,
        const std::vector< directed_link >& cut)
    {
        if (!cost)
        {
            search_options unlimited = m_given.options;
            unlimited.budget = boost::none;
            return planner().explain(found, unlimited);
        }
        found.status = answer_status::optimal;
        found.cost = *cost;
        found.cut = edge_numbers(cut);
        add_routes(found, m_given);
    }

private:
    const general_planner& planner()
    {
        const std::lock_guard lock(m_mutex);
        if (!m_planner)
            m_planner = general_planner::make(m_given.g, m_given.measure);
        return *m_planner;
    }

    diverter_setting m_given;
    std::mutex m_mutex;
    std::unique_ptr< const general_planner > m_planner;
};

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
               recorder = std::make_shared< planar_recorder >(given)](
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
            recorder->record(found, cost, cut);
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
        planar_recorder(given).record(found, cost, cut);
    };
}

query_solver general_diverter(const diverter_setting& given)
{
    return [given,
               planner = std::shared_ptr(general_planner::make(
                   given.g, given.measure))](answer& found, unsigned)
    {
        planner->solve(found, given.options);
        if (found.cost && !given.g.whole().rules)
            add_routes(found, given);
        else if (found.cost && given.measure != nullptr)
        {
            found.by_distance
                = planner->route(found.asked, found.cut).value().measured;
            found.by_distance->length_before = planner->route(found.asked, {})
                                                   .value()
                                                   .measured.value()
                                                   .length;
        }
    };
}

} // namespace diversion::cli
