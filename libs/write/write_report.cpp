// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/text.hpp"
#include "write/wording.hpp"
#include "write/writers.hpp"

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

void write_answer(std::ostream& out, const network& net, const results& all,
    const answer& found)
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
    if (found.kind == result_kind::cuts)
        write_cuts(out, net, found);
    else
        for (const answer& next : found.answers)
            write_answer(out << (&next == found.answers.data() ? "" : "\n"),
                net, found, next);
    out << (found.answers.size() > 1 ? "\n" : "") << weight_sentence(net)
        << '\n';
    if (net.weights_from_probabilities)
        out << "A probability is the chance that this one set of edges fails: "
               "a lower bound on\nthe chance that every other route fails.\n";
}

} // namespace diversion::formats
