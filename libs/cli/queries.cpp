// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/queries.hpp"

#include "cli/name_resolver.hpp"
#include "network/route_measure.hpp"
#include "read/query_table.hpp"
#include "text/input_file.hpp"

#include <algorithm>
#include <future>

namespace diversion::cli
{

namespace
{

using formats::named_query;

named_query query_of_options(const arguments& args, const std::string& file)
{
    named_query named = { formats::printable(file), args.text("source"),
        args.text("target"), {}, {}, {} };
    if (args.has("edge"))
        named.edge_ends.emplace(args.list("edge")[0], args.list("edge")[1]);
    if (args.has("edge-id"))
        named.edge_id = args.text("edge-id");
    if (args.has("via"))
        named.via = args.text("via");
    named.source_at = args.text("source-at");
    named.target_at = args.text("target-at");
    named.edge_at = args.text("edge-at");
    return named;
}

void solve_on_threads(invocation& run, const std::vector< answer* >& answers,
    const query_solver& solve)
{
    std::atomic< std::size_t > next = 0;
    const auto work = [&](unsigned thread)
    {
        for (std::size_t position = next++; position < answers.size();
             position = next++)
        {
            solve(*answers[position], thread);
            run.progress().advance();
        }
    };
    std::vector< std::future< void > > helpers;
    for (unsigned thread = 1;
         thread < std::min< std::size_t >(run.threads(), answers.size());
         ++thread)
        helpers.push_back(std::async(std::launch::async, work, thread));
    work(0);
    for (std::future< void >& helper : helpers)
        helper.get();
}

} // namespace

void check_query_options(const arguments& args, query_form form)
{
    args.refuse_together("queries",
        { "source", "target", "edge", "edge-id", "via", "source-at",
            "target-at", "edge-at" });
    args.refuse_together("source", { "source-at" });
    args.refuse_together("target", { "target-at" });
    args.refuse_together("edge", { "edge-id", "edge-at", "via" });
    args.refuse_together("edge-id", { "edge-at", "via" });
    args.refuse_together("edge-at", { "via" });
    if (args.has("shard") && form != query_form::every_edge
        && !args.has("queries"))
        throw input_error("--shard takes a share of the rows of --queries");
    if (args.has("queries"))
        return;
    if (!(args.has("source") || args.has("source-at"))
        || !(args.has("target") || args.has("target-at")))
        throw input_error(
            "name the source with -s and the target with -t, or give their "
            "places with --source-at and --target-at; see --help");
    if (names_an_edge(form) && !args.has("edge") && !args.has("edge-id")
        && !args.has("edge-at") && !args.has("via"))
        throw input_error(
            std::string(
                "name the edge with --edge U V, --edge-id ID or --edge-at X,Y")
            + (form == query_form::with_edge_or_vertex
                    ? ", or a vertex with --via"
                    : ""));
}

boost::optional< double > search_budget(const arguments& args)
{
    const std::optional< double > budget = args.amount("budget");
    if (!budget)
        return boost::none;
    // Any cost that the report would print as the budget is within it, such as
    // 0.1 + 0.2 for 0.3.
    const double last_digit = std::pow(
        10.0, std::floor(std::log10(*budget)) + 1 - formats::reported_digits);
    const double highest = *budget + 0.499 * last_digit;
    return formats::rounded_number(highest) == formats::rounded_number(*budget)
        ? highest
        : *budget;
}

shard shard_of(const arguments& args)
{
    if (!args.has("shard"))
        return {};
    const std::vector< std::string > parts
        = formats::split(args.text("shard"), '/');
    const std::optional< std::uint64_t > share
        = formats::parse_count(parts.front());
    const std::uint64_t count = formats::parse_count(parts.back()).value_or(0);
    if (parts.size() != 2 || !share || count == 0 || *share > count)
        throw input_error(
            "--shard takes I/N with I from 1 to N, such as 3/8, not "
            + formats::in_quotes(args.text("shard")));
    return { *share % count, count };
}

results read_queries(
    invocation& run, const formats::loaded_network& loaded, query_form form)
{
    const arguments& args = run.args();
    results all;
    all.from_table = args.has("queries");
    all.budget = args.amount("budget");

    const shard share = all.from_table ? shard_of(args) : shard();
    std::size_t row = 0;
    for (const query& asked : resolve_names(loaded.net, form,
             all.from_table
                 ? formats::read_query_table(formats::input_file(
                     args.text("queries"), args.text("encoding"))
                                                 .text())
                 : std::vector { query_of_options(args, loaded.file.name) }))
        if (row++ % share.count == share.index)
            all.answers.emplace_back().asked = asked;
    std::size_t moved = 0;
    for (const answer& next : all.answers)
        for (const auto& picked :
            { next.asked.source_pick, next.asked.target_pick })
            moved += picked && picked->passed_over ? 1 : 0;
    if (moved != 0)
        run.note("for " + formats::counted(moved, "place")
            + " the nearest vertex is on an island, without a route, so the "
              "next that has one is taken");
    if (all.answers.empty())
        run.note(row == 0 ? "the table of queries has no rows"
                          : "this share of the queries has no rows");
    return all;
}

void solve_queries(invocation& run, const network& net, results& all,
    const std::function< query_solver(
        const network_graph&, const route_measure*) >& prepare)
{
    const auto zone_or_none = [&](vertex_number vertex) {
        return !net.is_zone.empty() && net.is_zone[vertex] ? vertex : no_number;
    };
    std::map< std::pair< vertex_number, vertex_number >,
        std::vector< answer* > >
        by_zones;
    std::size_t closed = 0;
    for (answer& next : all.answers)
    {
        const query& asked = next.asked;
        if (asked.edge && !net.is_open(*asked.edge, asked.source, asked.target))
        {
            ++closed;
            if (all.kind == result_kind::diversions)
                next.reason = answer_reason::no_route_through_edge;
        }
        else
            by_zones[{ zone_or_none(asked.source), zone_or_none(asked.target) }]
                .push_back(&next);
    }
    if (closed != 0)
        run.note("no solution for "
            + formats::counted(closed, "query", "queries")
            + " whose edge leads to a zone that is not a terminal");

    run.progress().begin("solving", all.answers.size() - closed);
    for (const auto& [zones, answers] : by_zones)
    {
        const network_graph g(net, net.open_edges(zones.first, zones.second));
        const std::optional< route_measure > measure = net.has_geometry()
            ? std::optional< route_measure >(g)
            : std::nullopt;
        solve_on_threads(
            run, answers, prepare(g, measure ? &*measure : nullptr));
    }
}

} // namespace diversion::cli
