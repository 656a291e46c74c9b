// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/wording.hpp"

#include "text/text.hpp"
#include "write/trade_words.hpp"

#include <algorithm>

namespace diversion::formats
{

/// From the logarithm, which still holds the value when a product underflows.
std::string chance_text(double cost, int digits)
{
    if (cost < 700 || std::isinf(cost))
        return rounded_number(std::exp(-cost), digits);
    const double exponent = -cost / std::log(10.0);
    return rounded_number(
               std::pow(10.0, exponent - std::floor(exponent)), digits)
        + 'e' + exact_number(std::floor(exponent));
}

std::string listed_with(std::vector< std::string > names, const char* word)
{
    if (names.size() < 2)
        return joined(names, "");
    const std::string last = names.back();
    names.pop_back();
    return joined(names, ", ") + ' ' + word + ' ' + last;
}

std::string rounded_cost(double cost)
{
    return cost < 1000 ? rounded_number(cost, 4)
                       : rounded_number(std::round(cost));
}

std::string cost_phrase(const network& net, double cost)
{
    return net.weights_from_probabilities ? "probability " + chance_text(cost)
                                          : "cost " + rounded_cost(cost);
}

bool has_one_weight(const network& net)
{
    return std::all_of(net.edges.begin(), net.edges.end(),
        [&](const link& edge)
        { return edge.weight == net.edges.front().weight; });
}

std::string weight_sentence(const network& net)
{
    if (net.weight_column.empty() && !has_one_weight(net))
        return "Every arc costs the same, and two that are joined cost their "
               "sum.";
    if (net.weight_column.empty())
        return "Every " + std::string(words_of(net).edge) + " costs "
            + rounded_number(net.edges.empty() ? 1 : net.edges.front().weight)
            + '.';
    if (net.weights_from_probabilities)
        return "The probabilities of failure come from column "
            + in_quotes(net.weight_column) + '.';
    return "Weights come from column " + in_quotes(net.weight_column) + '.';
}

std::string obedience_sentence(const network& net)
{
    const std::string all_two_way
        = "every " + std::string(words_of(net).edge) + " is two-way.";
    if (net.stated == obedience::nothing)
        return "No directions are given, so " + all_two_way;
    const bool has_rules = net.stated == obedience::road_rules;
    if (net.obeyed == obedience::nothing)
        return std::string("Directions ") + (has_rules ? "and road rules " : "")
            + "are ignored, so " + all_two_way;
    return std::string(net.obeyed == obedience::road_rules
                   ? "Directions and road rules are obeyed"
                   : has_rules
                   ? "Directions are obeyed, and road rules are ignored"
                   : "Directions are obeyed")
        + (net.is_directed ? "." : "; " + all_two_way);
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

std::string question(
    const network& net, const results& all, const answer& found)
{
    const query& asked = found.asked;
    const auto names = [&](const terminal_list& group)
    {
        std::vector< std::string > all_names;
        for (const vertex_number vertex : group.named_vertices())
            all_names.push_back(net.display_name(vertex));
        if (!group.areas.empty())
            all_names.emplace_back("an area");
        return joined(all_names, ", ");
    };
    std::string text = printable(std::string(all.subject) + " from "
        + names(asked.sources) + " to " + names(asked.targets));
    if (asked.edge)
        text += " through " + edge_phrase(net, *asked.edge);
    if (asked.return_edge)
        text += ", and back through " + edge_phrase(net, *asked.return_edge);
    return asked.via
        ? text + " through " + printable(net.display_name(*asked.via))
        : text;
}

std::string verdict(const network& net, const results& all, const answer& found)
{
    const bool is_chance = net.weights_from_probabilities;
    const std::string budget = !all.budget
        ? ""
        : " within the budget of " + rounded_number(*all.budget)
            + (is_chance ? ", which asks for a probability of at least "
                        + chance_text(*all.budget)
                         : "");
    if (found.status == answer_status::infeasible)
        return "No solution" + budget;
    const std::optional< ranking_row >& own = found.diversion;
    const double least
        = (own ? own->lower_bound : found.lower_bound).value_or(0);
    const std::string bound
        = std::string(all.kind == result_kind::cuts && found.cost && !own
                  ? "none through its edges"
                  : found.effects.avoided_closures != 0
                  ? "none with as few avoided edges"
                  : found.cost && !net.is_avoided.empty()
                  ? "none without avoided edges"
                  : "none")
        + (is_chance ? " is likelier than " + chance_text(least, 6)
                     : " costs less than " + rounded_number(least));
    if (found.status == answer_status::unknown)
        return all.kind == result_kind::paths
            ? "Unknown: the search was interrupted"
            : "Unknown: no diversion was found" + budget + ", and " + bound;

    const double cost = found.ranked_cost();
    std::string text = (is_chance ? "Probability " + chance_text(cost, 6)
                                  : (own ? "Diversion cost " : "Cost ")
                                   + rounded_number(cost))
        + " for "
        + counted(all.paid_edges(found).size() - (own ? 1 : 0), "edge")
        + (is_chance && all.kind != result_kind::cuts ? budget : "");
    if (all.kind == result_kind::cuts && all.is_exact)
        return text;
    return text
        + (found.status == answer_status::optimal
                ? " (optimal)"
                : " (feasible, not proved cheapest; " + bound + ')');
}

} // namespace diversion::formats
