// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "plan/ranking.hpp"

#include <boost/graph/diverse_cuts.hpp>

#include <algorithm>
#include <cmath>

namespace diversion
{

namespace
{

std::optional< double > standard(const boost::optional< double >& value)
{
    return value ? std::optional(*value) : std::nullopt;
}

ranked_cuts rank_in_the_plane(
    const planner& plans, const ranking_request& request)
{
    const network_graph& g = plans.graph();
    const vertex_number source = request.asked.sources.front();
    const vertex_number target = request.asked.targets.front();
    ranked_cuts found;
    cut_options options = with_deadline(request.options);
    options.interrupted = [&found, is_due = options.interrupted]
    {
        found.is_complete = found.is_complete && !(is_due && is_due());
        return !found.is_complete;
    };
    using cost_list = std::vector< boost::optional< double > >;
    const auto by_edge = [&](cost_list& costs)
    {
        costs.resize(g.whole().edges.size());
        return boost::make_function_property_map<
            directed_link >([&](directed_link e) -> auto& {
            return costs[e.edge()];
        });
    };
    cost_list costs;
    cut_options listed = options;
    if (request.most_cuts) // One more tells whether there are more.
        listed.top = *request.most_cuts + 1;
    for (auto& cut : boost::diverse_cuts(g, *plans.embedding(), source, target,
             g.cut_weights(), listed, by_edge(costs)))
        found.cuts.push_back(
            { { cut.cost, std::move(cut.edges), std::move(cut.answer_for) },
                answer_status::optimal, cut.cost });
    cost_list others;
    if (request.most_cuts && request.needs_every_cost)
        boost::diversion_costs(g, *plans.embedding(), source, target,
            by_edge(others), g.cut_weights(), options);

    std::size_t position = 0;
    found.ranking.reserve(num_edges(g) / options.shard_count + 1);
    for (const directed_link e : boost::make_iterator_range(edges(g)))
    {
        const auto& cost
            = (others.empty() || costs[e.edge()] ? costs : others)[e.edge()];
        if (position++ % options.shard_count != options.shard_index)
            continue;
        if (cost || found.is_complete)
            found.ranking.push_back({ e,
                { cost ? answer_status::optimal : answer_status::infeasible,
                    cost, cost } });
        else
            found.ranking.push_back(
                { e, { answer_status::unknown, boost::none, 0.0 } });
    }
    return found;
}

/// The solvers leave out of a cut's cost the one edge that cannot be cut, but
/// is listed for its diversion.
void add_diversions(results& all, const network& net)
{
    std::vector< const ranking_row* > row_of(net.edges.size());
    for (const ranking_row& row : all.ranking)
        row_of[row.edge] = &row;
    for (answer& cut : all.answers)
    {
        const edge_number kept = cut.answer_for.front();
        cut.diversion = *row_of[kept];
        if (!net.can_cut(kept) && std::isfinite(net.edges[kept].weight))
        {
            *cut.cost += net.edges[kept].weight;
            *cut.lower_bound += net.edges[kept].weight;
        }
    }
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

    const ranking_request& request, results& all)
{
    const cut_options& options = request.options;
    ranked_cuts found = plans.embedding() ? rank_in_the_plane(plans, request)
                                          : plans.rank(request.asked, options);
    for (auto& cut : found.cuts)
    {
        all.answers.push_back({ request.asked, cut.status, cut.cost,
            cut.lower_bound, edge_numbers(std::exchange(cut.edges, {})) });
        all.answers.back().answer_for = edge_numbers(cut.answer_for);
    }
    all.ranking.reserve(found.ranking.size());
    for (const auto& [e, diversion] : std::exchange(found.ranking, {}))
        all.ranking.push_back({ e.edge(), diversion.status,
            standard(diversion.cost), standard(diversion.lower_bound) });
    all.is_complete = found.is_complete;
    all.is_exact = plans.embedding() && found.is_complete;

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
