// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/text.hpp"
#include "write/wording.hpp"
#include "write/writers.hpp"

#include <algorithm>
#include <map>

namespace diversion::formats
{

namespace
{

void write_edges(std::ostream& out, const network& net,
    const std::vector< edge_number >& edges)
{
    for (const edge_number edge : edges)
        out << "  " << edge_phrase(net, edge) << ": "
            << rounded_number(net.edges[edge].weight) << '\n';
}

void write_route(std::ostream& out, const network& net, const answer& found)
{
    std::vector< std::string > names;
    for (const vertex_number vertex : route_vertices(net, found))
        names.push_back(printable(net.display_name(vertex)));
    out << joined(names, " > ") << '\n';
}

/// For the edges of the paths, whether another joins the same vertices.
std::vector< bool > find_parallel_edges(const network& net, const results& all)
{
    std::vector< bool > has_parallel(net.edges.size());
    if (all.kind != result_kind::paths)
        return has_parallel;
    std::vector< bool > is_passed(net.vertices.size());
    for (const answer& found : all.answers)
        for (const vertex_number vertex : route_vertices(net, found))
            is_passed[vertex] = true;
    std::map< std::pair< vertex_number, vertex_number >, edge_number >
        first_between;
    for (edge_number edge = 0; edge < net.edge_count(); ++edge)
        if (const link& ends = net.edges[edge];
            is_passed[ends.source] && is_passed[ends.target])
            if (const auto [first, is_new] = first_between.emplace(
                    std::minmax(ends.source, ends.target), edge);
                !is_new)
                has_parallel[edge] = has_parallel[first->second] = true;
    return has_parallel;
}

void write_answer(std::ostream& out, const network& net, const results& all,
    const answer& found, const std::vector< bool >& has_parallel)
{
    out << question(net, all, found) << '\n'
        << verdict(net, all, found) << '\n';
    if (!found.cost)
        return;
    if (all.kind == result_kind::diversions)
    {
        out << (found.cut.empty()
                ? "Close nothing: every route uses that edge already.\n"
                : "Close"
                    + std::string(net.is_directed
                            ? ", in the direction shown:\n"
                            : ":\n"));
        write_edges(out, net, found.cut);
    }
    out << (all.kind == result_kind::diversions ? "Route that remains: "
                                                : "Route: ");
    write_route(out, net, found);
    for (const edge_number edge : found.route)
        if (all.kind == result_kind::paths && has_parallel[edge])
            out << "  Of the parallel edges it takes " << edge_phrase(net, edge)
                << '\n';
    if (!route_warning(found).empty())
        out << route_warning(found) << '\n';
}

void write_cuts(std::ostream& out, const network& net, const results& all)
{
    out << (all.answers.empty() ? "This share of the edges has no cut."
                                : question(net, all, all.answers.front()))
        << '\n';
    std::size_t rank = 0;
    for (const answer& found : all.answers)
    {
        out << '\n'
            << (found.cost ? std::to_string(++rank) + ". " : "")
            << verdict(net, all, found) << '\n';
        write_edges(out, net, found.cut);
        std::vector< std::string > ids;
        for (const edge_number edge : found.answer_for)
            ids.push_back(printable(net.edge_id(edge)));
        if (!ids.empty())
            out << "  The cheapest cut through id " << joined(ids, ", ")
                << '\n';
    }
}

} // namespace

void write_report(std::ostream& out, const network& net, const results& found)
{
    const std::vector< bool > has_parallel = find_parallel_edges(net, found);
    if (found.kind == result_kind::cuts)
        write_cuts(out, net, found);
    else
        for (const answer& next : found.answers)
            write_answer(out << (&next == found.answers.data() ? "" : "\n"),
                net, found, next, has_parallel);
    out << (found.answers.size() > 1 ? "\n" : "") << weight_sentence(net)
        << '\n';
    if (net.weights_from_probabilities)
        out << "A probability is the chance that this one set of edges fails: "
               "a lower bound on\nthe chance that every other route fails.\n";
}

} // namespace diversion::formats
