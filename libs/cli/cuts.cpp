// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/planarity.hpp"
#include "cli/queries.hpp"
#include "cli/shared_options.hpp"

#include <boost/graph/diverse_cuts.hpp>

namespace diversion::cli
{

namespace
{

using cut_options = boost::diverse_cuts_options< double >;

/// Share N is share 0, so that job arrays may count from either.
void read_shard(const std::string& text, cut_options& options)
{
    const std::vector< std::string > parts = formats::split(text, '/');
    const std::optional< std::uint64_t > share
        = formats::parse_count(parts.front());
    const std::uint64_t count = formats::parse_count(parts.back()).value_or(0);
    if (parts.size() != 2 || !share || count == 0 || *share > count)
        throw input_error(
            "--shard takes I/N with I from 1 to N, such as 3/8, not "
            + formats::in_quotes(text));
    options.shard_index = *share % count;
    options.shard_count = count;
}

cut_options cut_options_of(invocation& run)
{
    cut_options options;
    if (const auto top = run.args().count("top", 1))
        options.top = *top;
    options.budget = search_budget(run.args());
    if (run.args().has("shard"))
        read_shard(run.args().text("shard"), options);
    options.threads = run.threads();
    options.progress = [&run](std::size_t done, std::size_t total)
    { run.progress().report(done, total); };
    return options;
}

exit_status run_cuts(invocation& run)
{
    check_query_options(run.args(), query_form::terminals);
    run.refuse_output_kinds({ ".lp" });
    const cut_options options = cut_options_of(run);
    formats::loaded_network loaded = run.load_network();
    network& net = loaded.net;
    results all = read_queries(run, loaded, query_form::terminals);
    all.kind = result_kind::cuts;
    all.subject = "Minimal cuts";
    const query asked = all.answers.front().asked;
    const std::vector< edge_number > open
        = net.open_edges(asked.source, asked.target);
    const network_graph g(net, open);
    const network_embedding embedding = require_embedding(run, loaded, g,
        "cuts needs a planar one, since only there can the cheapest cut "
        "through each edge be found quickly and exactly; divert answers for "
        "one edge");
    run.prepare_positions(net);

    run.progress().begin("ranking edges");
    all.diversion_costs.assign(net.edges.size(), HUGE_VAL);
    const auto cuts = boost::diverse_cuts(g, embedding, asked.source,
        asked.target, g.cut_weights(), get(boost::vertex_index, g), options,
        boost::make_function_property_map< directed_link >(
            [&](directed_link e) -> double&
            { return all.diversion_costs[e.edge()]; }));
    for (std::size_t position = options.shard_index; position < open.size();
         position += std::min(options.shard_count, open.size()))
        if ((!options.top && !options.budget)
            || std::isfinite(all.diversion_costs[open[position]]))
            all.ranked.push_back(open[position]);

    // One share without a cut says nothing about the whole.
    if (!cuts.empty() || options.shard_count > 1)
        all.answers.clear();
    for (const auto& cut : cuts)
        all.answers.push_back(
            { asked, answer_status::optimal, cut.cost, std::nullopt,
                edge_numbers(cut.edges), {}, edge_numbers(cut.answer_for) });
    return run.emit_results(net, all);
}

} // namespace

command cuts_command()
{
    return { "cuts",
        "the cheapest minimal cut through each edge of a planar network",
        { "FILE -s S -t T [--top K] [--budget K]" },
        "roads.csv -s depot -t port --top 5 -o cuts.svg",
        { { "Query",
              { source_option, target_option, source_at_option,
                  target_at_option,
                  { "top", "K", "only the K cheapest distinct cuts" },
                  { "budget", "K", "only cuts that cost at most K in all" },
                  { "shard", "I/N", "only share I of N of the edges" },
                  protect_option, probability_option, embedding_option } },
            input_options() },
        run_cuts };
}

} // namespace diversion::cli
