// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/queries.hpp"

#include "read/query_table.hpp"
#include "text/input_file.hpp"

#include <algorithm>
#include <future>
#include <unordered_map>

namespace diversion::cli
{

namespace
{

using formats::in_quotes;
using formats::named_query;

class name_resolver
{
public:
    name_resolver(const network& net, query_form form)
        : m_net(net)
        , m_form(form)
    {
    }

    query resolve(const named_query& named)
    {
        m_origin = named.origin;
        query asked = { vertex(named.source), vertex(named.target),
            std::nullopt, std::nullopt };
        if (m_form == query_form::terminals)
            return asked;
        if (named.edge_id)
            set_edge_by_id(asked, named);
        else if (named.edge_ends)
            asked.edge
                = edge_by_ends(named.edge_ends->first, named.edge_ends->second);
        if (named.via && m_form == query_form::with_edge_or_vertex)
            asked.via = vertex(*named.via);
        if (asked.edge && asked.via)
            fail("the query names both an edge and a vertex to pass; keep one");
        if (!asked.edge && !asked.via)
            fail("the query names no edge; fill in the columns edge_source and "
                 "edge_target, or edge_id");
        return asked;
    }

private:
    [[noreturn]] void fail(const std::string& cause) const
    {
        throw input_error(m_origin + ": " + cause);
    }

    vertex_number vertex(const std::string& name)
    {
        if (const auto found = m_net.vertices.find(name))
            return *found;
        if (m_by_label.empty())
            for (vertex_number next = 0; next < m_net.vertex_labels.size();
                 ++next)
                if (const auto [entry, is_new]
                    = m_by_label.emplace(m_net.vertex_labels[next], next);
                    !is_new)
                    entry->second = no_number;
        if (const auto labelled = m_by_label.find(name);
            labelled != m_by_label.end() && !name.empty())
        {
            if (labelled->second == no_number)
                fail("several vertices have the label " + in_quotes(name)
                    + "; use the id of one");
            return labelled->second;
        }
        fail("there is no vertex " + in_quotes(name)
            + "; the nearest names are "
            + formats::quoted_list(m_net.vertices.nearest(name, 3)));
    }

    [[noreturn]] void fail_against_direction(edge_number edge) const
    {
        const link& ends = m_net.edges[edge];
        fail("edge " + in_quotes(m_net.edge_id(edge))
            + " is given against its direction: it runs only from "
            + in_quotes(m_net.vertices[ends.source]) + " to "
            + in_quotes(m_net.vertices[ends.target])
            + "; swap its ends, or leave out --one-way");
    }

    [[noreturn]] void fail_without_id(const std::string& id) const
    {
        std::vector< std::string > pieces(m_directory->find_all(id).size());
        if (pieces.empty())
            fail("there is no edge with the id " + in_quotes(id));
        for (std::size_t piece = 0; piece < pieces.size(); ++piece)
            pieces[piece]
                = id + m_net.piece_separator + std::to_string(piece + 1);
        fail("line " + in_quotes(id)
            + " is split where it meets others; pick one of its pieces "
            + formats::quoted_list(pieces));
    }

    void set_edge_by_id(query& asked, const named_query& named)
    {
        const std::string& id = *named.edge_id;
        if (!m_directory)
            m_directory.emplace(m_net);
        asked.edge = m_directory->find(id);
        if (!asked.edge)
            fail_without_id(id);
        asked.opposite_edge = m_directory->namesake(*asked.edge);
        if (!named.edge_ends)
            return;
        const link& ends = m_net.edges[*asked.edge];
        const vertex_number from = vertex(named.edge_ends->first);
        if (ordered(from, vertex(named.edge_ends->second))
            != ordered(ends.source, ends.target))
            fail("edge " + in_quotes(id) + " does not join "
                + in_quotes(named.edge_ends->first) + " and "
                + in_quotes(named.edge_ends->second));
        const std::optional< edge_number > other
            = std::exchange(asked.opposite_edge, std::nullopt);
        if (!m_net.is_directed || from == ends.source)
            return;
        if (!other)
            fail_against_direction(*asked.edge);
        asked.edge = other;
    }

    static std::pair< vertex_number, vertex_number > ordered(
        vertex_number a, vertex_number b)
    {
        return std::minmax(a, b);
    }

    /// One query scans the edges; more of them are worth an index.
    std::vector< edge_number > edges_between(
        vertex_number from, vertex_number to)
    {
        const auto ends_of = [&](edge_number edge)
        { return ordered(m_net.edges[edge].source, m_net.edges[edge].target); };
        std::vector< edge_number > found;
        if (++m_lookups == 2)
            m_index.emplace(m_net, m_net.all_edges());
        if (m_index)
            found = edge_numbers({ out_edges(from, *m_index).first,
                out_edges(from, *m_index).second });
        else
            found = m_net.all_edges();
        found.erase(std::remove_if(found.begin(), found.end(),
                        [&](edge_number edge)
                        { return ends_of(edge) != ordered(from, to); }),
            found.end());
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }

    edge_number edge_by_ends(const std::string& from, const std::string& to)
    {
        const vertex_number first = vertex(from);
        std::vector< edge_number > found = edges_between(first, vertex(to));
        const std::string ends = in_quotes(from) + " and " + in_quotes(to);
        if (found.empty())
            fail("no edge joins " + ends);
        const auto against = std::stable_partition(found.begin(), found.end(),
            [&](edge_number edge) {
                return !m_net.is_directed || m_net.edges[edge].source == first;
            });
        if (against == found.begin())
            fail_against_direction(found.front());
        found.erase(against, found.end());
        if (found.size() == 1)
            return found.front();
        std::vector< std::string > ids;
        ids.reserve(found.size());
        for (const edge_number edge : found)
            ids.push_back(m_net.edge_id(edge));
        fail(formats::counted(found.size(), "edge") + " join " + ends
            + ", with the ids " + formats::quoted_list(ids)
            + "; pick one with --edge-id or an edge_id column"
            + (!m_net.is_directed && looks_directed(m_net)
                    ? ", or add --directed if the file lists two-way roads "
                      "twice"
                    : ""));
    }

    const network& m_net;
    query_form m_form;
    std::string m_origin;
    std::unordered_map< std::string_view, vertex_number >
        m_by_label; // no_number if several have it
    std::optional< edge_directory > m_directory;
    std::optional< network_graph > m_index;
    std::size_t m_lookups = 0;
};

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
    args.refuse_together(
        "queries", { "source", "target", "edge", "edge-id", "via" });
    args.refuse_together("edge", { "edge-id", "via" });
    args.refuse_together("edge-id", { "via" });
    if (args.has("queries"))
        return;
    if (!args.has("source") || !args.has("target"))
        throw input_error(
            "name the source with -s and the target with -t; see --help");
    if (form != query_form::terminals && !args.has("edge")
        && !args.has("edge-id") && !args.has("via"))
        throw input_error(
            std::string("name the edge with --edge U V or --edge-id ID")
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

results read_queries(
    invocation& run, const formats::loaded_network& loaded, query_form form)
{
    const arguments& args = run.args();
    results all;
    all.from_table = args.has("queries");
    all.budget = args.amount("budget");
    name_resolver names(loaded.net, form);
    for (const named_query& named : all.from_table
            ? formats::read_query_table(
                formats::input_file(args.text("queries"), args.text("encoding"))
                    .text())
            : std::vector { query_of_options(args, loaded.file.name) })
        all.answers.emplace_back().asked = names.resolve(named);
    if (all.answers.empty())
        run.note("the table of queries has no rows");
    return all;
}

void solve_queries(invocation& run, const network& net, results& all,
    const std::function< query_solver(const network_graph&) >& prepare)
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
            ++closed;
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
        solve_on_threads(run, answers, prepare(g));
    }
}

} // namespace diversion::cli
