// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/csv_row.hpp"
#include "write/json_object.hpp"
#include "write/writers.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

csv_row edge_row(const network& net, edge_number edge)
{
    const link& ends = net.edges[edge];
    return csv_row()
        .text(net.edge_id(edge))
        .text(net.vertices[ends.source])
        .text(net.vertices[ends.target])
        .number(ends.weight);
}

std::optional< double > chance_of(std::optional< double > cost)
{
    return cost ? std::optional(std::exp(-*cost)) : std::nullopt;
}

/// Ends the row, with the chance behind a cost where weights are probabilities.
void write_row(std::ostream& out, const network& net, csv_row& row,
    std::optional< double > cost)
{
    if (net.weights_from_probabilities)
        row.number(chance_of(cost));
    out << row;
}

void write_header(std::ostream& out, const network& net, std::string_view names)
{
    out << names << (net.weights_from_probabilities ? ",probability\n" : "\n");
}

void write_roles(std::ostream& out, const network& net, const answer& found)
{
    // One route shows by its rows whether it has directions; several do not.
    const bool says_directions = found.trips.size() > 1;
    write_header(out, net,
        says_directions ? "id,source,target,weight,role,both_ways"
                        : "id,source,target,weight,role");
    for (const auto& [edge, role] : edge_roles(found))
    {
        csv_row row = edge_row(net, edge).text(role);
        write_row(out, net,
            says_directions ? row.text(net.is_directed ? "no" : "yes") : row,
            net.edges[edge].weight);
    }
}

void write_answers(std::ostream& out, const network& net, const results& all)
{
    // The rules decide where a line is split, and so what a piece's id means.
    const bool lists_ends = net.rules && !net.piece_separator.empty();
    out << "source,target,edge_source,edge_target,edge_id,via,status,cost,"
           "lower_bound,edges"
        << (net.weights_from_probabilities ? ",probability" : "")
        << (lists_ends ? ",closures\n" : "\n");
    for (const answer& found : all.answers)
    {
        const query& asked = found.asked;
        csv_row row;
        row.text(net.vertices[found.source()])
            .text(net.vertices[found.target()]);
        if (asked.edge)
            row.text(net.vertices[net.edges[*asked.edge].source])
                .text(net.vertices[net.edges[*asked.edge].target])
                .text(net.edge_id(*asked.edge));
        else
            row.text("").text("").text("");
        std::vector< std::string > ids;
        for (const edge_number edge : all.paid_edges(found))
            ids.push_back(net.edge_id(edge));
        row.text(asked.via ? net.vertices[*asked.via] : "")
            .text(status_name(found.status))
            .number(found.cost)
            .number(found.lower_bound)
            .text(joined(ids, " "));
        if (net.weights_from_probabilities)
            row.number(chance_of(found.cost));
        if (lists_ends)
            row.text(json_array(all.paid_edges(found),
                [&](edge_number edge)
                { return edge_object(net, edge).str(); }));
        out << row;
    }
}

void write_ranking(std::ostream& out, const network& net, const results& all)
{
    out << "id,source,target,weight,diversion_cost"
        << (net.weights_from_probabilities ? ",probability" : "")
        << (all.is_exact ? "\n" : ",status,lower_bound\n");
    for (const ranking_row& ranked : all.ranking)
    {
        csv_row row = edge_row(net, ranked.edge).number(ranked.cost);
        if (net.weights_from_probabilities)
            row.number(chance_of(ranked.cost));
        out << (all.is_exact ? row
                             : row.text(status_name(ranked.status))
                                   .number(ranked.lower_bound));
    }
}

} // namespace

void write_csv(std::ostream& out, const network& net, const results& found)
{
    if (found.kind == result_kind::cuts)
        write_ranking(out, net, found);
    else if (found.from_table)
        write_answers(out, net, found);
    else
        write_roles(out, net, found.answers.front());
}

void write_edge_table(std::ostream& out, const network& net)
{
    const bool has_ids = !net.id_of_record.empty();
    out << (has_ids ? "source,target,weight,id\n" : "source,target,weight\n");
    for (edge_number edge = 0; edge < net.edge_count(); ++edge)
    {
        const link& ends = net.edges[edge];
        csv_row row;
        row.text(net.vertices[ends.source])
            .text(net.vertices[ends.target])
            .number(ends.weight);
        out << (has_ids ? row.text(net.edge_id(edge)) : row);
    }
}

} // namespace diversion::formats
