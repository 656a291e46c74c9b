// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "plan/ranking.hpp"

#include <boost/graph/diverse_cuts.hpp>

#include <algorithm>

namespace diversion
{

namespace
{

std::optional< double > standard(const boost::optional< double >& value)
{
    return value ? std::optional(*value) : std::nullopt;
}

void add_cut(results& all, const query& asked,
    const boost::diverse_cut< directed_link, double >& cut,
    answer_status status, double lower_bound)
{
    all.answers.push_back(
        { asked, status, cut.cost, lower_bound, edge_numbers(cut.edges) });
    all.answers.back().answer_for = edge_numbers(cut.answer_for);
}

void rank_planar(const network_graph& g, const network_embedding& embedding,
    const ranking_request& request, results& all)
{
    const cut_options& options = request.options;
    const vertex_number source = request.asked.sources.front();
    const vertex_number target = request.asked.targets.front();
    std::vector< boost::optional< double > > costs(g.whole().edges.size());
    const auto cost_map = boost::make_function_property_map<
        directed_link >([&](directed_link e) -> auto& {
        return costs[e.edge()];
    });
    const auto index_map = get(boost::vertex_index, g);

    cut_options listed = options;
    if (request.most_cuts)
        listed.top
            = *request.most_cuts + 1; // which tells whether there are more
    for (const auto& cut : boost::diverse_cuts(g, embedding, source, target,
             g.cut_weights(), index_map, listed, cost_map))
        add_cut(all, request.asked, cut, answer_status::optimal, cut.cost);
    if (request.most_cuts && request.needs_every_cost)
        boost::diversion_costs(g, embedding, source, target, cost_map,
            g.cut_weights(), index_map, options);

    std::size_t position = 0;
    for (const directed_link e : boost::make_iterator_range(edges(g)))
        if (const std::optional< double > cost = standard(cost_map[e]);
            position++ % options.shard_count == options.shard_index)
            all.ranking.push_back({ e.edge(),
                cost ? answer_status::optimal : answer_status::infeasible, cost,
                cost });
}

void rank_general(
    const planner& plans, const ranking_request& request, results& all)
{
    const auto found = plans.rank(request.asked, request.options);
    for (const auto& cut : found.cuts)
        add_cut(all, request.asked, cut, cut.status, cut.lower_bound);
    for (const auto& [e, diversion] : found.ranking)
        all.ranking.push_back({ e.edge(), diversion.status,
            standard(diversion.cost), standard(diversion.lower_bound) });
    all.is_complete = found.is_complete;
    all.is_exact = false;
}

void add_diversions(results& all, const network& net)
{
    std::vector< const ranking_row* > row_of(net.edges.size());
    for (const ranking_row& row : all.ranking)
        row_of[row.edge] = &row;
    for (answer& cut : all.answers)
        cut.diversion = *row_of[cut.answer_for.front()];
}

answer without_cut(const planner& plans, const query& asked, const results& all)
{
    if (!all.is_complete)
        return { asked, answer_status::unknown };
    std::vector< edge_number > closable;
    for (const directed_link e :
        boost::make_iterator_range(edges(plans.graph())))
        if (plans.graph().whole().can_cut(e.edge()))
            closable.push_back(e.edge());

    answer found = { asked };
    found.why_not = { all.budget ? answer_reason::budget
                                 : answer_reason::no_route_through_edge };
    if (!plans.route(asked, {}))
        found.why_not = { answer_reason::no_route };
    else if (asked.sources.front() == asked.targets.front())
        found.why_not = { answer_reason::no_route_through_edge };
    else if (std::optional< walk > way = plans.way_round(asked, closable))
        found.why_not = { answer_reason::protected_way_round, std::move(way) };
    return found;
}

} // namespace

std::vector< edge_number > edges_to_rank(
    const network& net, const query& asked, std::optional< double > within)
{
    const std::vector< edge_number > open = net.open_edges(asked.terminals());
    return within ? planner(net, open, { asked, off_through_roads(net) })
                        .edges_within(asked, *within)
                  : open;
}

void rank_edges(const planner& plans,
    const std::optional< network_embedding >& embedding,
    const ranking_request& request, results& all)
{
    const cut_options& options = request.options;
    if (embedding)
        rank_planar(plans.graph(), *embedding, request, all);
    else
        rank_general(plans, request, all);
    if (options.top)
        all.top = *options.top;
    all.lists_all_cuts
        = !request.most_cuts || all.answers.size() <= *request.most_cuts;
    all.answers.resize(
        all.lists_all_cuts ? all.answers.size() : *request.most_cuts);
    if (options.by == boost::cut_order::diversion_cost)
        add_diversions(all, plans.graph().whole());
    std::stable_sort(all.ranking.begin(), all.ranking.end(),
        [](const ranking_row& a, const ranking_row& b)
        { return a.cost.value_or(HUGE_VAL) < b.cost.value_or(HUGE_VAL); });
    while ((options.top || options.budget) && !all.ranking.empty()
        && !all.ranking.back().cost)
        all.ranking.pop_back();
    // One share without a cut says nothing about the whole.
    if (all.answers.empty() && options.shard_count == 1)
        all.answers.push_back(without_cut(plans, request.asked, all));
}

} // namespace diversion
