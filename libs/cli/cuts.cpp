// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/closures.hpp"
#include "cli/commands.hpp"
#include "cli/general_planner.hpp"
#include "cli/planarity.hpp"
#include "cli/queries.hpp"
#include "cli/search_options.hpp"
#include "cli/shared_options.hpp"

#include <boost/graph/general_diverse_cuts.hpp>

namespace diversion::cli
{

namespace
{

cut_options cut_options_of(invocation& run)
{
    auto options = search_options_of< cut_options >(run.args());
    if (const auto top = run.args().count("top", 1))
        options.top = *top;
    if (run.args().choice("by", { "whole-cut", "diversion-cost" }) == 1)
        options.by = boost::cut_order::diversion_cost;
    const shard share = shard_of(run.args());
    options.shard_index = share.index;
    options.shard_count = share.count;
    options.threads = run.threads();
    options.progress = [&run](std::size_t done, std::size_t total)
    { run.progress().report(done, total); };
    return options;
}

std::optional< double > standard(const boost::optional< double >& value)
{
    return value ? std::optional(*value) : std::nullopt;
}

/// Data for programs holds every cut; a table of costs holds none.
std::optional< std::size_t > most_cuts_shown(
    const invocation& run, const cut_options& options)
{
    if (options.top || run.wants_json()
        || formats::is_one_of(
            run.output_kind(), { ".geojson", ".gpkg", ".dot", ".gv" }))
        return std::nullopt;
    return run.wants_page() ? most_cuts_on_a_page : most_cuts_in_a_report;
}

void add_cut(results& all, const query& asked,
    const boost::diverse_cut< directed_link, double >& cut,
    answer_status status, double lower_bound)
{
    all.answers.push_back({ asked, status, cut.cost, lower_bound,
        edge_numbers(cut.edges), {}, edge_numbers(cut.answer_for) });
}

void rank_planar(const invocation& run, results& all, const network_graph& g,
    const network_embedding& embedding, const query& asked,
    const cut_options& options)
{
    std::vector< boost::optional< double > > costs(g.whole().edges.size());
    const auto cost_map = boost::make_function_property_map<
        directed_link >([&](directed_link e) -> auto& {
        return costs[e.edge()];
    });
    const auto index_map = get(boost::vertex_index, g);
    const std::optional< std::size_t > most = most_cuts_shown(run, options);
    cut_options listed = options;
    if (most)
        listed.top = *most + 1; // which tells whether there are more
    for (const auto& cut : boost::diverse_cuts(g, embedding, asked.source,
             asked.target, g.cut_weights(), index_map, listed, cost_map))
        add_cut(all, asked, cut, answer_status::optimal, cut.cost);
    if (most && (run.output_kind() == ".csv" || run.wants_picture()))
        boost::diversion_costs(g, embedding, asked.source, asked.target,
            cost_map, g.cut_weights(), index_map, options);
    std::size_t position = 0;
    for (const directed_link e : boost::make_iterator_range(edges(g)))
        if (const std::optional< double > cost = standard(cost_map[e]);
            position++ % options.shard_count == options.shard_index)
            all.ranking.push_back({ e.edge(),
                cost ? answer_status::optimal : answer_status::infeasible, cost,
                cost });
}

void rank_general(invocation& run, results& all, const network_graph& g,
    const query& asked, const cut_options& options)
{
    const interrupt_guard interrupts;
    const auto found = general_planner::make(g)->rank(asked, options);
    if (interrupt_guard::was_interrupted())
        run.note("interrupted; these are the best cuts so far");
    for (const auto& cut : found.cuts)
        add_cut(all, asked, cut, cut.status, cut.lower_bound);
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

void limit_cuts(invocation& run, results& all, const cut_options& options)
{
    // Some 100 MB of JSON.
    constexpr std::size_t many_edges = 1'000'000;
    const std::optional< std::size_t > most = most_cuts_shown(run, options);
    all.lists_all_cuts = !most || all.answers.size() <= *most;
    all.answers.resize(all.lists_all_cuts ? all.answers.size() : *most);
    std::size_t listed = 0;
    for (const answer& cut : all.answers)
        listed += cut.cut.size();
    if (listed > many_edges && !most && !options.top)
        run.note("these " + formats::counted(all.answers.size(), "cut")
            + " hold " + formats::counted(listed, "edge")
            + "; --top or --budget gives fewer, and -o FILE.csv every edge's "
              "cost without the cuts");
}

std::vector< edge_number > edges_to_rank(
    const network& net, const query& asked, std::optional< double > within)
{
    std::vector< edge_number > open = net.open_edges(asked.terminals());
    if (!within)
        return open;
    const network_graph g(net, open);
    const std::optional< route_measure > measure = route_measure::of(g);
    return general_planner::make(g, measure ? &*measure : nullptr)
        ->edges_within(asked, *within);
}

answer without_cut(
    const network_graph& g, const query& asked, const results& all)
{
    answer found;
    found.asked = asked;
    found.status
        = all.is_complete ? answer_status::infeasible : answer_status::unknown;
    if (!all.is_complete)
        return found;
    std::vector< edge_number > closable;
    for (const directed_link e : boost::make_iterator_range(edges(g)))
        if (g.whole().can_cut(e.edge()))
            closable.push_back(e.edge());
    const auto planner = general_planner::make(g);
    found.reason = all.budget ? answer_reason::budget
                              : answer_reason::no_route_through_edge;
    if (!planner->route(asked, {}))
        found.reason = answer_reason::no_route;
    else if (asked.source == asked.target)
        found.reason = answer_reason::no_route_through_edge;
    else if (std::optional< walk > way = planner->way_round(asked, closable))
    {
        found.reason = answer_reason::protected_way_round;
        found.protected_way = std::move(way);
    }
    return found;
}

exit_status run_cuts(invocation& run)
{
    const arguments& args = run.args();
    check_query_options(args, query_form::every_edge);
    run.refuse_output_kinds({ ".lp" });
    const cut_options options = cut_options_of(run);
    formats::loaded_network loaded = run.load_network();
    apply_closures(run, loaded);
    network& net = loaded.net;
    results all = read_queries(run, loaded, query_form::every_edge);
    all.kind = result_kind::cuts;
    all.subject = "Minimal cuts";
    const query asked = std::exchange(all.answers, {}).front().asked;

    const std::vector< edge_number > open
        = edges_to_rank(net, asked, all.within);
    const network_graph g(net, open);
    run.progress().begin("embedding");
    const std::optional< network_embedding > embedding = net.is_directed
        ? std::nullopt
        : embed(g, embedding_method_of(args, loaded), loaded.file.name);
    if (!embedding && args.has("planar-only"))
        refuse_nonplanar(args, g, loaded.file.name, "--planar-only is given");
    run.prepare_positions(net);

    run.progress().begin("ranking edges");
    if (embedding)
        rank_planar(run, all, g, *embedding, asked, options);
    else
        rank_general(run, all, g, asked, options);

    if (options.top)
        all.top = *options.top;
    limit_cuts(run, all, options);
    if (options.by == boost::cut_order::diversion_cost)
        add_diversions(all, net);
    std::stable_sort(all.ranking.begin(), all.ranking.end(),
        [](const ranking_row& a, const ranking_row& b)
        { return a.cost.value_or(HUGE_VAL) < b.cost.value_or(HUGE_VAL); });
    while ((options.top || options.budget) && !all.ranking.empty()
        && !all.ranking.back().cost)
        all.ranking.pop_back();
    // One share without a cut says nothing about the whole.
    if (all.answers.empty() && options.shard_count == 1)
        all.answers.push_back(without_cut(g, asked, all));
    const auto study_area
        = all.within ? std::make_shared< const edge_area >(net, open) : nullptr;
    for (answer& cut : all.answers)
        cut.study_area = study_area;
    return run.emit_results(net, all);
}

} // namespace

command cuts_command()
{
    return { "cuts", "the cheapest minimal cut through each edge",
        { "FILE -s S -t T [--by ORDER] [--top K] [--budget K]" },
        "roads.csv -s depot -t port --top 5 -o cuts.svg",
        { { "Query",
              { source_option, target_option, source_at_option,
                  target_at_option,
                  { "by", "ORDER",
                      "whole-cut (default): each distinct cut once; "
                      "diversion-cost: each edge, by the cost of forcing "
                      "traffic onto it" },
                  { "top", "K", "only the K cheapest" },
                  { "budget", "K", "only those that cost at most K" },
                  { "shard", "I/N", "only share I of N of the edges" },
                  one_way_option, road_rules_option, protect_option,
                  probability_option, embedding_option, closed_option,
                  { "within", "FACTOR",
                      "cut only the ways that are at most this many times as "
                      "long as the shortest" } } },
            { nullptr,
                { source_area_option, target_area_option, both_ways_option } },
            { "Networks with overpasses or one-way streets",
                { planar_only_option, effort_option,
                    { "time-limit", "SECONDS",
                        "end the whole search then; without --effort, search "
                        "until then or until a proof" },
                    seed_option } },
            input_options() },
        run_cuts };
}

} // namespace diversion::cli
