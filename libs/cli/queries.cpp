// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/queries.hpp"

#include "read/tables/query_table.hpp"
#include "text/input_file.hpp"

#include <algorithm>
#include <future>

namespace diversion::cli
{

namespace
{

void check_terminal_options(const arguments& args, query_form form)
{
    for (const auto& [by_name, by_place, by_area] :
        { std::array { flag::source, flag::source_at, flag::source_area },
            std::array { flag::target, flag::target_at, flag::target_area } })
    {
        const std::size_t count
            = args.list(by_name).size() + args.list(by_place).size();
        if ((count > 1 || args.has(by_area)) && form != query_form::with_edge)
            throw input_error("this command goes from one source to one "
                              "target; only divert takes several, or an area");
        if (count == 0 && !args.has(by_area))
            throw input_error(
                "name the source with -s and the target with -t, or give their "
                "places with --source-at and --target-at; see --help");
    }
}

void check_return_options(const arguments& args, query_form form)
{
    if (args.has(flag::both_ways) && form != query_form::with_edge)
        throw input_error("--both-ways is for divert: it keeps an edge for "
                          "each direction, and a cut keeps none");
    args.refuse_together(flag::return_edge_id, { flag::return_edge_at });
    for (const option& next : { flag::return_edge_id, flag::return_edge_at })
    {
        args.refuse_together(flag::queries, { next });
        if (args.has(next) && !args.has(flag::both_ways))
            throw input_error(next.spelling()
                + " names the edge for the way back, so it needs --both-ways");
    }
}

/// Where the first of a road's directions is shut, the other takes its place.
bool keep_open_edge(const network& net,
    const std::vector< vertex_number >& zones,
    std::optional< edge_number >& edge, std::optional< edge_number >& opposite)
{
    if (opposite && !net.is_open(*opposite, zones))
        opposite.reset();
    if (opposite && !net.is_open(edge.value(), zones))
        edge = std::exchange(opposite, std::nullopt);
    return !edge || net.is_open(*edge, zones);
}

void solve_on_threads(invocation& run, const std::vector< answer* >& answers,
    const query_solver& solver)
{
    std::atomic< std::size_t > next = 0;
    const auto work = [&](unsigned thread)
    {
        for (std::size_t position = next++; position < answers.size()
             && (position == 0 || !interrupt_guard::was_interrupted());
             position = next++)
        {
            *answers[position] = solver.solve(answers[position]->asked, thread);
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
    if (args.has(flag::queries))
        for (const option& next : { flag::source, flag::target, flag::edge,
                 flag::edge_id, flag::via, flag::source_at, flag::target_at,
                 flag::edge_at, flag::source_area, flag::target_area })
            if (args.has(next))
                throw input_error("--queries and " + next.spelling()
                    + " cannot be used together, as each row of the table has "
                      "its own");
    check_return_options(args, form);
    within_factor(args);
    args.refuse_together(
        flag::edge, { flag::edge_id, flag::edge_at, flag::via });
    args.refuse_together(flag::edge_id, { flag::edge_at, flag::via });
    args.refuse_together(flag::edge_at, { flag::via });
    if (args.has(flag::shard) && form != query_form::every_edge
        && !args.has(flag::queries))
        throw input_error("--shard takes a share of the rows of --queries");
    if (args.has(flag::queries))
        return;
    check_terminal_options(args, form);
    if (names_an_edge(form) && !args.has(flag::edge) && !args.has(flag::edge_id)
        && !args.has(flag::edge_at) && !args.has(flag::via))
        throw input_error(
            std::string(
                "name the edge with --edge U V, --edge-id ID or --edge-at X,Y")
            + (form == query_form::with_edge_or_vertex
                    ? ", or a vertex with --via"
                    : ""));
}

boost::optional< double > search_budget(const arguments& args)
{
    const std::optional< double > budget = args.amount(flag::budget);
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

std::optional< double > within_factor(const arguments& args)
{
    const std::optional< double > factor
        = formats::parse_plain_number(args.text(flag::within));
    if (args.has(flag::within) && (!(factor > 1) || std::isinf(*factor)))
        throw input_error("--within takes a factor above 1, such as 1.5, not "
            + formats::in_quotes(args.text(flag::within)));
    return factor;
}

shard shard_of(const arguments& args)
{
    if (!args.has(flag::shard))
        return {};
    const std::vector< std::string > parts
        = formats::split(args.text(flag::shard), '/');
    const std::optional< std::uint64_t > share
        = formats::parse_count(parts.front());
    const std::uint64_t count = formats::parse_count(parts.back()).value_or(0);
    if (parts.size() != 2 || !share || count == 0 || *share > count)
        throw input_error(
            "--shard takes I/N with I from 1 to N, such as 3/8, not "
            + formats::in_quotes(args.text(flag::shard)));
    return { *share % count, count };
}

results read_queries(
    invocation& run, const formats::loaded_network& loaded, query_form form)
{
    const arguments& args = run.args();
    results all;
    all.from_table = args.has(flag::queries);
    all.budget = args.amount(flag::budget);
    all.within = within_factor(args);
    if (all.within && !loaded.net.has_geometry()
        && !loaded.net.has_own_lengths())
    {
        if (loaded.net.has_coordinates()
            || formats::find_length_column(loaded.file.columns))
            throw input_error(formats::printable(loaded.file.name)
                + ": --within needs lengths, and only some edges have them; "
                  "fill the column length with plain numbers, or give every "
                  "vertex coordinates");
        run.note(
            "there are no lengths or coordinates, so --within counts edges");
    }

    const shard share = all.from_table ? shard_of(args) : shard();
    std::size_t row = 0;
    for (const query& asked : all.from_table
            ? resolve_names(loaded.net, form, args,
                formats::read_query_table(
                    run.open(args.text(flag::queries)).text()))
            : std::vector {
                resolve_options(loaded.net, form, args, loaded.file.name) })
        if (row++ % share.count == share.index)
            all.answers.emplace_back().asked = asked;
    std::size_t moved = 0;
    for (const answer& next : all.answers)
        for (const auto& picked : { next.asked.sources.front_pick(),
                 next.asked.targets.front_pick() })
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
        const std::vector< edge_number >&, const yard_terminals&) >& prepare)
{
    std::map< std::pair< std::vector< vertex_number >, yard_terminals >,
        std::vector< answer* > >
        groups;
    const std::vector< bool > is_in_a_yard = off_through_roads(net);
    std::size_t closed = 0;
    for (answer& next : all.answers)
    {
        query& asked = next.asked;
        std::vector< vertex_number > zones;
        if (!net.is_zone.empty())
            for (const vertex_number vertex : asked.terminals())
                if (net.is_zone[vertex])
                    zones.push_back(vertex);
        if (keep_open_edge(net, zones, asked.edge, asked.opposite_edge)
            && keep_open_edge(
                net, zones, asked.return_edge, asked.opposite_return_edge))
        {
            next.status = answer_status::unknown;
            next.lower_bound = 0;
            groups[{ zones, { asked, is_in_a_yard } }].push_back(&next);
            continue;
        }
        ++closed;
        if (all.kind == result_kind::diversions)
            next.why_not = { answer_reason::no_route_through_edge };
    }
    if (closed != 0)
        run.note("no solution for "
            + formats::counted(closed, "query", "queries") + " whose edge "
            + (net.is_closed.empty() ? "" : "is closed already, or ")
            + "leads to a zone or a barrier that is not a terminal");

    run.progress().begin("solving", all.answers.size() - closed);
    std::optional< interrupt_guard > interrupts;
    for (auto group = groups.begin();
         group != groups.end() && !interrupt_guard::was_interrupted(); ++group)
    {
        const auto& [zones, yards] = group->first;
        const query_solver solver = prepare(net.open_edges(zones), yards);
        if (!interrupts && (solver.can_stop || all.from_table))
            interrupts.emplace();
        solve_on_threads(run, group->second, solver);
    }
    if (interrupt_guard::was_interrupted())
        run.note(all.from_table
                ? "interrupted; the rows that were not begun are unknown"
                : "interrupted; this is the best answer so far");
}

} // namespace diversion::cli
