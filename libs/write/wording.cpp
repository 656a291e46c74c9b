// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/wording.hpp"

#include "text/text.hpp"
#include <set>

namespace diversion::formats
{

namespace
{

/// From the logarithm, which still holds the value when a product underflows.
std::string chance_text(double cost)
{
    if (cost < 700)
        return rounded_number(std::exp(-cost), 6);
    const double exponent = -cost / std::log(10.0);
    return rounded_number(std::pow(10.0, exponent - std::floor(exponent)), 6)
        + 'e' + exact_number(std::floor(exponent));
}

std::string street_of(const network& net, edge_number edge)
{
    const std::string_view name = net.edge_label(edge);
    return name.empty() || starts_with(name, "unnamed ")
        ? edge_phrase(net, edge)
        : printable(name);
}

/// The streets at some vertices, or without those their names.
std::string whereabouts(
    const network& net, const std::vector< vertex_number >& vertices)
{
    constexpr std::size_t most_names = 8;
    std::vector< std::string > names;
    std::set< std::string_view > streets;
    const auto is_listed = [&](vertex_number vertex)
    { return std::binary_search(vertices.begin(), vertices.end(), vertex); };
    for (edge_number edge = 0; edge < net.edge_count(); ++edge)
        if (const std::string_view name = net.edge_label(edge); !name.empty()
            && (is_listed(net.edges[edge].source)
                || is_listed(net.edges[edge].target))
            && streets.insert(name).second)
            names.push_back(printable(name));
    std::stable_partition(names.begin(), names.end(),
        [](const std::string& name) { return !starts_with(name, "unnamed "); });
    if (streets.empty())
        for (const vertex_number vertex : vertices)
            names.push_back(printable(net.display_name(vertex)));
    const std::size_t others
        = names.size() - std::min(names.size(), most_names);
    names.resize(names.size() - others);
    return (streets.empty() ? ": " : ", on ") + joined(names, ", ")
        + (others == 0 ? "" : " and " + std::to_string(others) + " more");
}

} // namespace

std::string weight_sentence(const network& net)
{
    if (net.weight_column.empty())
        return "Every edge costs "
            + rounded_number(net.edges.empty() ? 1 : net.edges.front().weight)
            + '.';
    if (net.weights_from_probabilities)
        return "Weights are -log p, for the failure probability p in column "
            + in_quotes(net.weight_column) + '.';
    return "Weights come from column " + in_quotes(net.weight_column) + '.';
}

std::string_view credit_of(const network& net)
{
    return net.is_from_osm ? "Map data \u00A9 OpenStreetMap contributors, ODbL"
                           : "";
}

std::string ends_phrase(const network& net, edge_number edge)
{
    return printable(net.display_name(net.edges[edge].source)
        + (net.is_directed ? " > " : " - ")
        + net.display_name(net.edges[edge].target));
}

std::string edge_phrase(const network& net, edge_number edge)
{
    const std::string label = printable(net.edge_label(edge));
    const std::string id = "id " + printable(net.edge_id(edge)) + ')';
    if (net.vertex_names_are_codes && !label.empty())
        return label + " (" + id;
    return ends_phrase(net, edge) + " (" + (label.empty() ? "" : label + ", ")
        + id;
}

std::string walk_phrase(const network& net, const walk& way)
{
    std::vector< std::string > names;
    if (net.vertex_names_are_codes && !net.record_labels.empty())
    {
        for (const edge_number edge : way.edges)
            if (names.empty() || names.back() != street_of(net, edge))
                names.push_back(street_of(net, edge));
        return joined(names, " > ");
    }
    vertex_number at = way.start;
    names.push_back(printable(net.display_name(at)));
    for (const edge_number edge : way.edges)
        names.push_back(
            printable(net.display_name(at = net.edges[edge].other_end(at))));
    return joined(names, " > ");
}

std::string route_warning(const answer& found)
{
    const std::string fault = found.rule_fault.value_or("");
    std::string warning = found.has_legal_route.value_or(true)
        ? ""
        : "No route that remains obeys the one-way streets. Add --one-way for "
          "closures that leave one.";
    if (!fault.empty())
        warning += (warning.empty() ? "" : " ")
            + ("By the map's own rules this plan fails, as " + fault)
            + ". Add --road-rules for a plan that holds.";
    return warning;
}

std::string cut_off_sentence(
    const network& net, const results& all, const answer& found)
{
    if (all.kind != result_kind::diversions || !net.is_directed
        || found.cut.empty())
        return "";
    const char* noun = net.is_from_osm ? "junction" : "vertex";
    std::vector< std::string > sentences;
    for (const auto& [vertices, way] :
        { std::pair(&found.cut_off.unreachable, " way in"),
            std::pair(&found.cut_off.trapped, " way out") })
        if (!vertices->empty())
            sentences.push_back(counted(vertices->size(), noun,
                                    net.is_from_osm ? "junctions" : "vertices")
                + (vertices->size() == 1 ? " loses its" : " lose their") + way
                + whereabouts(net, *vertices) + '.');
    return sentences.empty()
        ? "No " + std::string(noun) + " loses its way in or out."
        : joined(sentences, " ");
}

std::string reason_sentence(const network& net, const answer& found)
{
    if (!found.reason)
        return "";
    if (found.reason == answer_reason::no_route)
        return std::string("The source does not reach the target")
            + (net.rules              ? " by roads that every car may use"
                    : net.is_directed ? " along the directions"
                                      : "")
            + ", even with nothing closed; pick another source or target.";
    if (found.reason == answer_reason::budget)
        return "Closures that do it cost more; raise --budget, or leave it "
               "out.";
    if (found.reason == answer_reason::protected_way_round)
        return "A way round remains that may not be closed"
            + (found.protected_way
                    ? ": " + walk_phrase(net, *found.protected_way)
                    : "")
            + ". Lift the protection, or the infinite weight, of one of its "
              "edges.";
    if (!found.asked.edge)
        return "No edge can be made the only way; pick another source or "
               "target.";
    if (net.grade(*found.asked.edge) != road_grade::through)
        return "That edge is a minor road, or not open to every car, so no "
               "route may use it; pick a through road.";
    return std::string(
               "No route passes that edge without leaving a way round it; pick "
               "an edge that lies between the source and the target")
        + (net.is_directed ? ", and runs that way." : ".");
}

std::string_view completeness(const results& all)
{
    if (all.is_exact)
        return "";
    return all.is_complete
        ? "Proved: no cheaper cut is missing."
        : "Not proved: a cheaper cut may be missing; --effort searches longer.";
}

std::string question(
    const network& net, const results& all, const answer& found)
{
    const query& asked = found.asked;
    std::string text = printable(std::string(all.subject) + " from "
        + net.display_name(asked.source) + " to "
        + net.display_name(asked.target));
    if (asked.edge)
        text += " through " + edge_phrase(net, *asked.edge);
    return asked.via
        ? text + " through " + printable(net.display_name(*asked.via))
        : text;
}

std::string verdict(const network& net, const results& all, const answer& found)
{
    const std::string budget = all.budget
        ? " within the budget of " + rounded_number(*all.budget)
        : "";
    if (found.status == answer_status::infeasible)
        return "No solution" + budget;
    const std::string bound
        = std::string(all.kind == result_kind::cuts && found.cost
                  ? "none through its edges"
                  : "none")
        + " costs less than " + rounded_number(found.lower_bound.value_or(0));
    if (found.status == answer_status::unknown)
        return "Unknown: no diversion was found" + budget + ", and " + bound;

    std::string text = "Cost " + rounded_number(*found.cost) + " for "
        + counted(all.paid_edges(found).size(), "edge");
    if (net.weights_from_probabilities)
        text += ", probability " + chance_text(*found.cost);
    if (all.kind == result_kind::cuts && all.is_exact)
        return text;
    return text
        + (found.status == answer_status::optimal
                ? " (optimal)"
                : " (feasible, not proved cheapest; " + bound + ')');
}

} // namespace diversion::formats
