// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/json_object.hpp"
#include "write/landmarks.hpp"
#include "write/street_wording.hpp"
#include "write/writers.hpp"
#include <boost/lexical_cast.hpp>

namespace diversion::formats
{

namespace
{

std::string paid_edge_json(
    const network& net, const street_wording& streets, edge_number edge)
{
    json_object object = edge_object(net, edge);
    if (!streets.has_position(edge))
        return object.str();
    if (const std::vector< std::string > lines = net.transit_lines_on(edge);
        !lines.empty())
        object.raw("transit_lines", json_array(lines, json_string));
    return object.text_or_null("name", net.edge_label(edge))
        .text("direction", streets.direction(edge))
        .raw("position", json_point(streets.position(edge)))
        .str();
}

std::string route_json(const network& net, const measured_route& route)
{
    json_object object;
    object.number("length", route.length);
    if (route.length_before)
        object.number("length_before", route.length_before);
    if (route.length_before_all)
        object.number("length_before_all", route.length_before_all);
    if (!route.is_metric && !net.unit.empty())
        object.text("file_unit", net.unit);
    return object.text_or_null("unit", route.is_metric ? "m" : "")
        .raw("streets",
            json_array(route.streets,
                [](const street_stretch& next)
                {
                    return json_object()
                        .text_or_null("name", next.name)
                        .number("length", next.length)
                        .str();
                }))
        .raw("edges",
            json_array(route.edges,
                [&](edge_number edge)
                { return json_string(net.edge_id(edge)); }))
        .str();
}

std::string vertices_json(
    const network& net, const std::vector< vertex_number >& vertices)
{
    return json_array(vertices,
        [&](vertex_number vertex)
        { return json_string(net.vertices[vertex]); });
}

std::string cut_off_json(const network& net, const cut_off_vertices& cut_off)
{
    return json_object()
        .raw("unreachable", vertices_json(net, cut_off.unreachable))
        .raw("trapped", vertices_json(net, cut_off.trapped))
        .str();
}

std::string walk_json(
    const network& net, const walk& way, json_object object = {})
{
    object.raw("route", vertices_json(net, way.vertices(net)));
    if (way.measured)
        object.raw("by_distance", route_json(net, *way.measured));
    return object.str();
}

std::string passed_json(const network& net, const trip& taken)
{
    return vertices_json(net, walk { taken.source, taken.route }.vertices(net));
}

std::string trip_json(const network& net, const trip& taken)
{
    return walk_json(net, { taken.source, taken.route, taken.by_distance },
        json_object()
            .text("source", net.vertices[taken.source])
            .text("target", net.vertices[taken.target]));
}

void add_edge_fields(json_object& object, const network& net,
    const std::string& name, edge_number edge)
{
    object.text(name + "_id", net.edge_id(edge));
    if (net.is_directed)
        object.text(name + "_source", net.vertices[net.edges[edge].source])
            .text(name + "_target", net.vertices[net.edges[edge].target]);
}

/// The fields that only a planner's questions have.
void add_planning(json_object& object, const network& net, const answer& found)
{
    const query& asked = found.asked;
    if (!asked.has_one_pair())
        object.raw("sources", vertices_json(net, asked.sources.all()))
            .raw("targets", vertices_json(net, asked.targets.all()));
    if (found.cost && (asked.has_areas() || asked.sources.one_suffices))
        object.raw(
            "without_route", vertices_json(net, found.effects.without_route));
    if (asked.return_edge)
        add_edge_fields(object, net, "return_edge", *asked.return_edge);
    if (found.trips.size() > 1)
        object.raw("routes",
            json_array(found.trips,
                [&](const trip& taken) { return trip_json(net, taken); }));
    if (found.study_area)
        object.count("study_area", found.study_area->vertex_count);
    if (found.study_area_bound)
        object.number("study_area_bound", found.study_area_bound);
    if (found.study_area && asked.edge)
        object.raw("way_round",
            found.effects.way_round ? walk_json(net, *found.effects.way_round)
                                    : "null");
    if (found.effects.way_round_before)
        object.raw("way_round_before",
            walk_json(net, *found.effects.way_round_before));
}

/// What is known of an answer besides its edges.
void add_findings(json_object& object, const network& net, const results& all,
    const answer& found)
{
    if (!found.trips.empty() && found.trips.front().by_distance)
        object.raw(
            "by_distance", route_json(net, *found.trips.front().by_distance));
    if (all.kind == result_kind::diversions && found.cost)
        object.raw("cut_off", cut_off_json(net, found.effects.cut_off));
    if (found.effects.cut_off_by_all)
        object.raw(
            "cut_off_by_all", cut_off_json(net, *found.effects.cut_off_by_all));
    if (found.cost && !net.is_avoided.empty())
        object.count("avoided_closures", found.effects.avoided_closures);
    if (found.usual_plan)
        object.raw("usual_plan",
            json_object()
                .number("cost", found.usual_plan->cost)
                .raw("cut_off",
                    cut_off_json(net, found.usual_plan->effects.cut_off))
                .str());
    if (found.why_not)
        object.text("reason",
            boost::lexical_cast< std::string >(found.why_not->reason));
    if (found.why_not && !found.why_not->is_proved)
        object.flag("reason_proved", false);
}

std::string answer_json(const network& net, const street_wording& streets,
    const results& all, const answer& found)
{
    json_object object;
    object.text("status", boost::lexical_cast< std::string >(found.status))
        .number("cost", found.cost);
    if (found.lower_bound)
        object.number("lower_bound", found.lower_bound);
    if (net.weights_from_probabilities)
        object
            .number("probability",
                found.cost ? std::optional(std::exp(-*found.cost))
                           : std::nullopt)
            .number("log_probability",
                found.cost ? std::optional(0 - *found.cost) : std::nullopt);
    object.raw("edges",
        json_array(all.paid_edges(found),
            [&](edge_number edge)
            { return paid_edge_json(net, streets, edge); }));
    if (all.kind == result_kind::cuts)
        object.raw("answer_for",
            json_array(found.answer_for,
                [&](edge_number edge)
                { return json_string(net.edge_id(edge)); }));
    else
        object.raw("route",
            found.trips.empty() ? "[]" : passed_json(net, found.trips.front()));

    if (all.kind == result_kind::cuts)
        object.flag("complete", all.is_complete);
    if (found.diversion)
        add_edge_fields(object.number("diversion_cost", found.diversion->cost),
            net, "edge", found.diversion->edge);
    add_findings(object, net, all, found);
    object.text("source", net.vertices[found.source()])
        .text("target", net.vertices[found.target()]);
    if (found.asked.edge)
        add_edge_fields(object, net, "edge", *found.asked.edge);
    add_planning(object, net, found);
    if (found.asked.via)
        object.text("via", net.vertices[*found.asked.via]);
    for (const auto& [name, picked] :
        { std::pair("source_distance", found.asked.sources.front_pick()),
            std::pair("target_distance", found.asked.targets.front_pick()),
            std::pair("edge_distance", found.asked.edge_pick) })
        if (picked)
            object.number(name, picked->distance);
    for (const auto& [name, picked] :
        { std::pair("source_passed_over", found.asked.sources.front_pick()),
            std::pair("target_passed_over", found.asked.targets.front_pick()) })
        if (picked && picked->passed_over)
            object.text(name, net.vertices[*picked->passed_over]);
    return object.text("obeyed", obedience_name(net.obeyed))
        .text_or_null("weight_column", net.weight_column)
        .str();
}

} // namespace

void write_json(std::ostream& out, const network& net, const results& found)
{
    const street_wording streets(net);
    for (const answer& next : found.answers)
        out << answer_json(net, streets, found, next) << '\n';
}

void write_edge_objects(std::ostream& out, const network& net)
{
    for (edge_number edge = 0; edge < net.edge_count(); ++edge)
        out << edge_object(net, edge).str() << '\n';
}

} // namespace diversion::formats
