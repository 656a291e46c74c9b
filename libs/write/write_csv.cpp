// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/csv_row.hpp"
#include "write/json_object.hpp"
#include "write/landmarks.hpp"
#include "write/street_wording.hpp"
#include "write/writers.hpp"

#include <algorithm>
#include <boost/lexical_cast.hpp>
#include <functional>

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

/// Adds the chance behind a cost, where weights are probabilities.
csv_row& with_chance(
    csv_row& row, const network& net, std::optional< double > cost)
{
    return net.weights_from_probabilities
        ? row.number(cost ? std::optional(std::exp(-*cost)) : cost)
        : row;
}

const char* chance_column(const network& net)
{
    return net.weights_from_probabilities ? ",probability" : "";
}

/// Whether there is more to say of an edge than its id and its ends.
bool has_places(const network& net)
{
    return !net.record_labels.empty() || net.has_geometry();
}

void write_roles(std::ostream& out, const network& net, const answer& found)
{
    // One route shows by its rows whether it has directions; several do not.
    const bool says_directions = found.trips.size() > 1;
    const bool says_places = has_places(net);
    out << "id,source,target,weight,role"
        << (says_directions ? ",both_ways" : "") << chance_column(net)
        << (says_places ? ",name,direction,cross_streets,x,y\n" : "\n");
    const landmarks places(net);
    const street_wording streets(net);
    for (const auto& [edge, role] : edge_roles(found))
    {
        csv_row row = edge_row(net, edge).text(role);
        if (says_directions)
            row.text(net.is_directed ? "no" : "yes");
        with_chance(row, net, net.edges[edge].weight);
        if (says_places)
        {
            const std::optional< point > place = streets.has_position(edge)
                ? std::optional(streets.position(edge))
                : std::nullopt;
            row.text(net.edge_label(edge))
                .text(place ? streets.direction(edge) : "")
                .text(places.cross_streets(edge))
                .number(place ? std::optional(place->x) : std::nullopt)
                .number(place ? std::optional(place->y) : std::nullopt);
        }
        out << row;
    }
}

/// What a plan does, to compare it with others.
void add_effects(csv_row& row, const network& net, const answer& found)
{
    const auto length
        = [&](bool is_way_back, bool before) -> std::optional< double >
    {
        for (const trip& taken : found.trips)
            if (taken.is_way_back == is_way_back && taken.by_distance)
                return before ? taken.by_distance->length_before
                              : taken.by_distance->length;
        return std::nullopt;
    };
    row.number(length(false, false)).number(length(false, true));
    if (found.asked.return_edge)
        row.number(length(true, false)).number(length(true, true));
    std::vector< std::string > stranded;
    for (const vertex_number vertex : found.effects.cut_off.all())
        stranded.emplace_back(net.vertices[vertex]);
    row.number(found.cost
               ? std::optional(static_cast< double >(stranded.size()))
               : std::nullopt)
        .text(joined(stranded, " "))
        .text(joined(transit_lines_on(net, found.cut), "; "));
}

csv_row answer_row(const network& net, const results& all, const answer& found)
{
    const query& asked = found.asked;
    csv_row row;
    row.text(net.vertices[found.source()]).text(net.vertices[found.target()]);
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
        .text(boost::lexical_cast< std::string >(found.status))
        .number(found.cost)
        .number(found.lower_bound)
        .text(joined(ids, " "));
    return with_chance(row, net, found.cost);
}

void write_answers(std::ostream& out, const network& net, const results& all)
{
    const bool says_effects = all.kind == result_kind::diversions
        && (net.is_directed || net.has_own_lengths() || has_places(net));
    const bool has_way_back
        = !all.answers.empty() && all.answers.front().asked.return_edge;
    // The rules decide where a line is split, and so what a piece's id means.
    // Nor does the id of a two-way road say which of its arcs is closed.
    const bool lists_ends = (net.rules && !net.piece_separator.empty())
        || std::any_of(net.records.begin(), net.records.end(),
            std::mem_fn(&record_pair::is_reversed));
    out << "source,target,edge_source,edge_target,edge_id,via,status,cost,"
           "lower_bound,edges"
        << chance_column(net);
    if (says_effects)
        out << ",length,length_before"
            << (has_way_back ? ",length_back,length_back_before" : "")
            << ",stranded,stranded_junctions,transit_lines";
    out << (net.is_avoided.empty() ? "" : ",avoided_closures")
        << (lists_ends ? ",closures\n" : "\n");
    for (const answer& found : all.answers)
    {
        csv_row row = answer_row(net, all, found);
        if (says_effects)
            add_effects(row, net, found);
        if (!net.is_avoided.empty())
            row.text(found.cost ? std::to_string(found.effects.avoided_closures)
                                : "");
        if (lists_ends)
            row.text(json_array(all.paid_edges(found),
                [&](edge_number edge)
                { return edge_object(net, edge).str(); }));
        out << row;
    }
}

void write_ranking(std::ostream& out, const network& net, const results& all)
{
    out << "id,source,target,weight,diversion_cost" << chance_column(net)
        << (all.is_exact ? "" : ",status,lower_bound")
        << (net.record_labels.empty() ? "" : ",name")
        << (net.vertex_labels.empty() ? "\n" : ",source_label,target_label\n");
    for (const ranking_row& ranked : all.ranking)
    {
        csv_row row = edge_row(net, ranked.edge).number(ranked.cost);
        with_chance(row, net, ranked.cost);
        if (!all.is_exact)
            row.text(boost::lexical_cast< std::string >(ranked.status))
                .number(ranked.lower_bound);
        if (!net.record_labels.empty())
            row.text(net.edge_label(ranked.edge));
        for (const vertex_number end :
            { net.edges[ranked.edge].source, net.edges[ranked.edge].target })
            if (!net.vertex_labels.empty())
                row.text(end < net.vertex_labels.size() ? net.vertex_labels[end]
                                                        : "");
        out << row;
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
