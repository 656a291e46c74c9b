// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/text.hpp"
#include "write/street_wording.hpp"
#include "write/wording.hpp"
#include "write/writers.hpp"

#include <algorithm>
#include <map>

namespace diversion::formats
{

namespace
{

void write_line(std::ostream& out, const std::string& sentence)
{
    if (!sentence.empty())
        out << sentence << '\n';
}

void write_edges(std::ostream& out, const network& net,
    const street_wording& streets, const std::vector< edge_number >& edges)
{
    // The numbers are those on the map.
    std::size_t number = 0;
    for (const edge_number edge : edges)
        out << "  "
            << (streets.has_position(edge) ? std::to_string(++number) + ". "
                                           : "")
            << streets.closure(edge) << ": "
            << rounded_number(net.edges[edge].weight) << '\n';
}

void write_route(std::ostream& out, const network& net,
    const street_wording& streets, const results& all, const answer& found)
{
    const bool is_path = all.kind == result_kind::paths;
    const bool has_streets = found.by_distance
        && std::any_of(found.by_distance->streets.begin(),
            found.by_distance->streets.end(),
            [](const street_stretch& next) { return !next.name.empty(); });
    if (!has_streets || !net.vertex_names_are_codes)
    {
        std::vector< std::string > names;
        for (const vertex_number vertex : route_vertices(net, found))
            names.push_back(printable(net.display_name(vertex)));
        out << (is_path ? "Route: " : "Route that remains: ")
            << joined(names, " > ") << '\n';
    }
    if (found.by_distance)
        out << (is_path ? "Length: " : "Shortest route that remains: ")
            << streets.route_length(*found.by_distance) << '\n';
    if (has_streets)
        for (const street_stretch& next : found.by_distance->streets)
            out << "  "
                << (next.name.empty() ? "unnamed" : printable(next.name))
                << ", " << streets.distance(next.length) << '\n';
}

void write_picks(
    std::ostream& out, const street_wording& streets, const query& asked)
{
    for (const std::string& sentence : streets.picks(asked))
        out << sentence << '\n';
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

void write_answer(std::ostream& out, const network& net,
    const street_wording& streets, const results& all, const answer& found,
    const std::vector< bool >& has_parallel)
{
    out << question(net, all, found) << '\n';
    write_picks(out, streets, found.asked);
    out << verdict(net, all, found) << '\n';
    write_line(out, reason_sentence(net, found));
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
        write_edges(out, net, streets, found.cut);
        write_line(out, cut_off_sentence(net, all, found));
    }
    write_route(out, net, streets, all, found);
    for (const edge_number edge : found.route)
        if (all.kind == result_kind::paths && has_parallel[edge])
            out << "  Of the parallel edges it takes " << edge_phrase(net, edge)
                << '\n';
    write_line(out, route_warning(found));
}

void write_cuts(std::ostream& out, const network& net,
    const street_wording& streets, const results& all)
{
    out << (all.answers.empty() ? (all.is_complete
                    ? "This share of the edges has no cut."
                    : "No cut was found for this share of the edges.")
                                : question(net, all, all.answers.front()))
        << '\n';
    if (!all.answers.empty())
        write_picks(out, streets, all.answers.front().asked);
    std::size_t rank = 0;
    for (const answer& found : all.answers)
    {
        out << '\n'
            << (found.cost ? std::to_string(++rank) + ". " : "")
            << verdict(net, all, found) << '\n';
        write_line(out, reason_sentence(net, found));
        write_edges(out, net, streets, found.cut);
        std::vector< std::string > ids;
        for (const edge_number edge : found.answer_for)
            ids.push_back(printable(net.edge_id(edge)));
        if (!ids.empty())
            out << (found.status == answer_status::optimal
                    ? "  The cheapest cut through id "
                    : "  The cheapest cut found through id ")
                << joined(ids, ", ") << '\n';
    }
    if (!completeness(all).empty())
        out << '\n' << completeness(all) << '\n';
}

} // namespace

void write_report(std::ostream& out, const network& net, const results& found)
{
    const street_wording streets(net);
    const std::vector< bool > has_parallel = find_parallel_edges(net, found);
    if (found.kind == result_kind::cuts)
        write_cuts(out, net, streets, found);
    else
        for (const answer& next : found.answers)
            write_answer(out << (&next == found.answers.data() ? "" : "\n"),
                net, streets, found, next, has_parallel);
    out << (found.answers.size() > 1 ? "\n" : "") << weight_sentence(net)
        << '\n';
    if (net.weights_from_probabilities)
        out << "A probability is the chance that this one set of edges fails: "
               "a lower bound on\nthe chance that every other route fails.\n";
}

} // namespace diversion::formats
