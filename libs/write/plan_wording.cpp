// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/plan_wording.hpp"
#include "network/yards.hpp"
#include "text/text.hpp"
#include "write/wording.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

/// A bound stays one only if it is rounded down.
std::string rounded_bound(double least)
{
    const double step = least > 0
        ? std::min(1.0, std::pow(10.0, std::floor(std::log10(least)) - 3))
        : 1;
    return rounded_number(std::floor(least / step + 1e-9) * step);
}

} // namespace

plan_wording::plan_wording(const network& net, const results& all)
    : m_net(net)
    , m_all(all)
    , m_places(net)
    , m_streets(net)
    , m_words(words_of(net))
    , m_counts_edges(net.weight_column.empty() && has_one_weight(net)
          && (net.edges.empty() || net.edges.front().weight == 1))
{
}

std::string plan_wording::terminals(const terminal_list& group) const
{
    std::vector< std::string > names;

    for (const terminal& next : group.named)
        if (std::string name = m_places.vertex(next.vertex, next.picked);
            std::count(names.begin(), names.end(), name) == 0)
            names.push_back(std::move(name));
    if (!group.areas.empty())
        names.push_back("an area of "
            + counted(group.in_areas.size(), m_words.vertex, m_words.vertices));
    return listed_with(names, group.one_suffices ? "or" : "and");
}

std::string plan_wording::journey(const query& asked) const
{
    const std::string from = terminals(asked.sources);
    const std::string to = terminals(asked.targets);
    const auto told_apart = [&](vertex_number vertex)
    {
        return from == to && asked.has_one_pair()
                && asked.sources.front() != asked.targets.front()
            ? " (" + printable(m_net.vertices[vertex]) + ')'
            : "";
    };
    return "from " + from + told_apart(asked.sources.front()) + " to " + to
        + told_apart(asked.targets.front());
}

std::string plan_wording::errand(const query& asked) const
{
    const auto passing = [&](edge_number edge)
    { return std::string(" ") + m_words.passing + ' ' + m_places.edge(edge); };
    std::string text = std::string(m_words.flow) + ' ' + journey(asked)
        + passing(asked.edge.value());
    if (!asked.return_edge)
        return text;
    const bool is_one_road = asked.return_edge == asked.edge
        || (m_net.is_directed
            && m_net.opposite_arcs[*asked.edge] == asked.return_edge)
        || passing(*asked.edge) == passing(*asked.return_edge);
    return text + ", and back"
        + (is_one_road ? "" : passing(*asked.return_edge));
}

std::string plan_wording::count_of(
    const std::vector< closed_road >& roads) const
{
    std::map< std::string_view, std::size_t > of_kind;
    for (const closed_road& road : roads)
        ++of_kind[m_net.record_kinds.empty()
                ? m_words.edge
                : m_net.record_kinds[m_net.record_of(road.edge)]];
    std::vector< std::string > counts;
    counts.reserve(of_kind.size());
    for (const auto& [kind, count] : of_kind)
        counts.push_back(counted(count, kind));
    return listed_with(counts);
}

std::string plan_wording::action(const answer& found) const
{
    const query& asked = found.asked;
    if (m_all.kind == result_kind::paths)
        return question(m_net, m_all, found);
    if (m_all.kind == result_kind::cuts)
        return "Ways to send all " + std::string(m_words.flow) + ' '
            + journey(asked) + ' ' + m_words.passing + " one " + m_words.edge
            + '.';
    if (!found.cost)
        return (found.status == answer_status::unknown
                       ? "No plan was found that sends "
                       : "No plan sends ")
            + errand(asked)
            + (asked.keeps_access
                        && (!found.why_not
                            || found.why_not->reason == answer_reason::access
                            || found.why_not->reason == answer_reason::budget)
                    ? " and strands nobody"
                    : "")
            + (found.why_not && found.why_not->reason == answer_reason::budget
                    ? " within the budget."
                    : ".");
    const bool has_closed = !m_net.is_closed.empty();
    if (found.cut.empty())
        return m_words.close
            + (has_closed ? " nothing more: the given "
                        + std::string(m_words.closure) + "s already send "
                          : " nothing: the network already sends ")
            + errand(asked) + '.';
    return m_words.close + (' ' + count_of(closed_roads(m_net, found)))
        + (has_closed ? " more" : "") + " to send " + errand(asked) + '.';
}

std::string plan_wording::action(const answer& cut, edge_number kept) const
{
    answer diversion = { cut.asked, cut.status, cut.cost, {}, cut.cut };
    diversion.asked.edge = kept;
    diversion.cut.erase(
        std::find(diversion.cut.begin(), diversion.cut.end(), kept));
    return m_words.close
        + (diversion.cut.empty()
                ? " nothing"
                : ' ' + count_of(closed_roads(m_net, diversion)))
        + " to send " + errand(diversion.asked) + '.';
}

std::string plan_wording::proof(const answer& found) const
{
    const std::size_t avoided = found.effects.avoided_closures;
    std::vector< std::string > limits;
    if (found.asked.keeps_access)
        limits.emplace_back("strands nobody");
    if (!m_net.is_avoided.empty())
        limits.emplace_back(avoided == 0
                ? "spares all avoided " + std::string(m_words.edge) + 's'
                : "takes as few avoided " + std::string(m_words.edge) + 's');
    const std::string such
        = limits.empty() ? "" : " that " + listed_with(limits);
    const double cost = found.cost.value();
    const double least = found.lower_bound.value_or(
        found.status == answer_status::optimal ? cost : 0);
    const bool is_proved = least >= cost;
    if (m_net.weights_from_probabilities)
        return "That has a probability of " + chance_text(cost)
            + (is_proved
                    ? ", and no other set of failures" + such
                        + " is likelier to do so."
                    : ". A likelier set of failures" + such + " may exist.");
    if (!m_counts_edges)
        return "That costs "
            + std::string(
                rounded_cost(cost) == rounded_number(cost) ? "" : "about ")
            + rounded_cost(cost)
            + (is_proved
                    ? ", and no plan" + such + " costs less."
                    : ". A cheaper plan" + such + " may exist, but none below "
                        + rounded_bound(least) + '.');
    const std::string directions
        = closed_roads(m_net, found).size() == found.cut.size()
        ? ""
        : "That is " + counted(found.cut.size(), m_words.closure)
            + " of one direction. ";
    return directions
        + (is_proved ? "No plan" + such + " needs fewer."
                     : "A plan" + such + " may need fewer, but none fewer than "
                    + rounded_number(std::ceil(least - 1e-9)) + '.');
}

std::string plan_wording::no_route_reason(const answer& found) const
{
    const query& asked = found.asked;
    return std::string(asked.has_one_pair()
                   ? "The source does not reach the target"
                   : asked.sources.one_suffices
                   ? "Not every target has a route from some source"
                   : "Not every source and target has a route")
        + (m_net.rules              ? " by roads that every car may use"
                : m_net.is_directed ? " along the directions"
                                    : "")
        + (m_net.is_closed.empty()
                ? ", even with nothing " + std::string(m_words.closed)
                    + "; pick another source or target."
                : " past the given " + std::string(m_words.closure) + "s; "
                    + m_words.reopen
                    + " one, or pick another source or target.");
}

/// In place of a plan that keeps access.
std::string plan_wording::other_options(const answer& found) const
{
    return "Try another " + std::string(m_words.edge) + " to pass"
        + (m_all.within ? ", a lower --within" : ", --within 1.5")
        + (marked_edges(m_net.is_protected).empty()
                ? ""
                : ", --avoid in place of --protect")
        + (found.asked.return_edge ? ", one direction only" : "")
        + ", or leave out --keep-access.";
}

std::string plan_wording::reason(const answer& found) const
{
    const std::string edge = m_words.edge;
    const obstacle& why = found.why_not.value();
    if (why.reason == answer_reason::no_route)
        return no_route_reason(found);
    if (why.reason == answer_reason::access)
        return "Every plan leaves some " + std::string(m_words.vertex)
            + " without its way in or out. " + other_options(found);
    if (why.reason == answer_reason::budget)
        return m_net.weights_from_probabilities
            ? "Every set of failures that does it is less likely than "
                + chance_text(m_all.budget.value_or(0))
                + "; raise --budget, or leave it out."
            : "Plans that do it cost more; raise --budget, or leave it out.";
    if (why.reason == answer_reason::protected_way_round)
        return "A " + std::string(m_words.way_round)
            + " remains that may not be " + m_words.closed
            + (why.protected_way ? ": " + m_places.way(*why.protected_way) : "")
            + ". Lift the protection, or the infinite weight, of one of its "
            + edge
            + "s; --avoid in place of --protect takes as few as it must.";
    if (!found.asked.edge)
        return "No " + edge
            + " can be made the only way; pick another source or target.";
    if (!m_net.is_closed.empty() && m_net.is_closed[*found.asked.edge])
        return "That " + edge + " is among the given " + m_words.closure + "s; "
            + m_words.reopen + " it, or pick another.";
    if (route_grades(m_net, { found.asked, off_through_roads(m_net) })
            .of_edge(*found.asked.edge)
        != road_grade::through)
        return "That is a minor road, or not open to every car, so no route "
               "may use it; pick a through road.";
    return "No route passes that " + edge + " without leaving a "
        + m_words.way_round
        + "; pick one that lies between the source and the target"
        + (m_net.is_directed ? ", and runs that way." : ".")
        + (found.asked.sources.named.size() > 1
                    && !found.asked.sources.one_suffices
                ? " With --any-source, one source with a route is enough."
                : "");
}

std::string plan_wording::certainty(const answer& found) const
{
    if (found.why_not)
        return (found.why_not->is_proved
                       ? ""
                       : "The reason is not proved, but likely this. ")
            + reason(found);
    if (m_all.kind == result_kind::cuts)
        return m_all.is_complete
            ? (m_all.is_exact ? "" : "Proved: no cheaper cut is missing.")
            : "Not proved: a cheaper cut may be missing; --effort searches "
              "longer.";
    if (found.status == answer_status::unknown)
        return (m_all.within ? "One may exist all the same, as the search cuts "
                               "the long ways in its study area too."
                             : "One may exist all the same; --effort searches "
                               "longer.")
            + (found.usual_plan ? ' ' + other_options(found) : "");
    if (m_all.kind == result_kind::paths || found.cut.empty())
        return "";
    if (!(found.study_area_bound > found.lower_bound))
        return proof(found);
    return proof(found) + " Among those that leave no " + m_words.way_round
        + " in the study area of "
        + counted(
            found.study_area->vertex_count, m_words.vertex, m_words.vertices)
        + (found.study_area_bound == found.cost ? ", it is the best."
                : m_net.weights_from_probabilities
                ? ", a likelier one may exist too."
                : ", none costs less than "
                    + rounded_bound(m_counts_edges
                            ? std::ceil(*found.study_area_bound - 1e-9)
                            : *found.study_area_bound)
                    + '.');
}

std::string plan_wording::closure_detail(const closed_road& road) const
{
    std::vector< std::string > parts;
    if (road.opposite)
        parts.emplace_back("both ways");
    else if (m_streets.has_position(road.edge) && m_net.carries != trade::water
        && m_net.carries != trade::power)
        parts.push_back(m_streets.direction(road.edge));
    if (std::string between = m_places.cross_streets(road.edge);
        !between.empty())
        parts.push_back(std::move(between));
    constexpr std::size_t most_lines = 6;
    std::vector< std::string > lines = transit_lines_on(
        m_net, { road.edge, road.opposite.value_or(road.edge) });
    if (const std::size_t count = lines.size(); count > most_lines)
    {
        lines.resize(most_lines);
        lines.back() = std::to_string(count - most_lines + 1) + " more lines";
    }
    if (!lines.empty())
        parts.push_back("on the route of " + printable(listed_with(lines)));
    return joined(parts, ", ");
}

std::vector< named_road > plan_wording::told_apart(
    const std::vector< closed_road >& roads) const
{
    std::vector< named_road > named;
    std::map< std::pair< std::string, std::string >, int > uses;
    for (const closed_road& road : roads)
    {
        named.push_back(
            { road, m_places.edge(road.edge), closure_detail(road) });
        ++uses[{ named.back().name, named.back().detail }];
    }
    for (named_road& next : named)
        if (uses[{ next.name, next.detail }] > 1)
            next.detail += (next.detail.empty() ? "id " : ", id ")
                + printable(m_net.edge_id(next.road.edge))
                + (m_streets.has_position(next.road.edge) ? " at "
                            + street_wording::place(
                                m_streets.position(next.road.edge))
                                                          : "");
    return named;
}

std::vector< named_road > plan_wording::closures(const answer& found) const
{
    // A closure beside the kept edge must not read like that.
    std::vector< closed_road > roads = closed_roads(m_net, found);
    const std::size_t count = roads.size();
    if (found.asked.edge)
        roads.push_back({ *found.asked.edge, std::nullopt });
    std::vector< named_road > named = told_apart(roads);
    named.erase(
        named.begin() + static_cast< std::ptrdiff_t >(count), named.end());
    return named;
}

std::vector< named_road > plan_wording::kept_roads(const answer& found) const
{
    const query& asked = found.asked;
    if (!asked.edge)
        return {};
    if (asked.return_edge.value_or(*asked.edge) == asked.edge)
        return told_apart({ { *asked.edge, std::nullopt } });
    if (m_net.is_directed
        && m_net.opposite_arcs[*asked.edge] == asked.return_edge)
        return told_apart({ { *asked.edge, asked.return_edge } });
    return told_apart({ { *asked.edge, std::nullopt },
        { *asked.return_edge, std::nullopt } });
}

std::string plan_wording::leg_lengths(const route_leg& leg) const
{
    return m_streets.distance(leg.length)
        + (leg.folded_length > 0
                ? ", then " + m_streets.distance(leg.folded_length)
                    + " on unlisted " + m_words.edge + 's'
                : "");
}

std::string plan_wording::closure_code(const closed_road& road) const
{
    std::string code = "id " + printable(m_net.edge_id(road.edge));
    if (road.opposite
        && m_net.edge_id(*road.opposite) != m_net.edge_id(road.edge))
        code += " and " + printable(m_net.edge_id(*road.opposite));
    if (m_streets.has_position(road.edge))
        code += ", at " + street_wording::place(m_streets.position(road.edge));
    const double weight = m_net.edges[road.edge].weight
        + (road.opposite ? m_net.edges[*road.opposite].weight : 0);
    return m_counts_edges ? code : code + ", " + cost_phrase(m_net, weight);
}

std::string plan_wording::cut_title(const answer& cut) const
{
    if (cut.diversion)
        return m_places.edge(cut.diversion->edge) + " (diversion "
            + cost_phrase(m_net, cut.ranked_cost()) + ')';
    constexpr std::size_t most_names = 3;
    std::vector< std::string > names;
    std::vector< edge_number > edges = cut.answer_for;
    edges.insert(edges.end(), cut.cut.begin(), cut.cut.end());
    for (auto edge = edges.begin();
         edge != edges.end() && names.size() <= most_names; ++edge)
        if (std::string name = m_places.edge(*edge);
            std::count(names.begin(), names.end(), name) == 0)
            names.push_back(std::move(name));
    if (names.size() > most_names)
        names.back() = "others";
    return listed_with(names) + " ("
        + (m_counts_edges ? count_of(closed_roads(m_net, cut))
                          : cost_phrase(m_net, cut.cost.value_or(0)))
        + ')';
}

std::string plan_wording::route_title(
    const answer& found, const trip& taken) const
{
    if (m_all.kind == result_kind::paths)
        return "Route";
    if (!found.asked.has_one_pair())
        return "Route from " + m_places.vertex(taken.source) + " to "
            + m_places.vertex(taken.target);
    return taken.is_way_back ? "Route back" : "Route that remains";
}

legend_words plan_wording::legend() const
{
    const std::string edge = m_words.edge;
    return { edge + " to " + lower_case(m_words.close), edge + " to pass",
        m_all.kind == result_kind::paths ? "path" : "route that remains",
        "route back", "route before",
        m_words.way_round
            + (m_all.within ? " that stays " + std::string(m_words.open) : ""),
        m_words.closed + std::string(" already"), "cut off", "area",
        "other " + edge };
}

} // namespace diversion::formats
