// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/plan_wording.hpp"
#include "text/text.hpp"
#include "write/wording.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{
std::string listed_with_and(std::vector< std::string > names)
{
    if (names.size() < 2)
        return joined(names, "");
    const std::string last = names.back();
    names.pop_back();
    return joined(names, ", ") + " and " + last;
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
    return listed_with_and(names);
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
    return listed_with_and(counts);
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
            + (found.why_not && found.why_not->reason == answer_reason::budget
                    ? " within the budget."
                    : ".");
    const bool has_closed = !m_net.is_closed.empty();
    if (found.cut.empty())
        return m_words.close
            + std::string(has_closed
                    ? " nothing more: the given closures already send "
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
    const std::string there = found.study_area ? " in the study area of "
            + counted(found.study_area->vertex_count, m_words.vertex,
                m_words.vertices)
                                               : "";
    const std::string bound = rounded_number(m_counts_edges
            ? std::ceil(found.lower_bound.value_or(0) - 1e-9)
            : found.lower_bound.value_or(0),
        6);
    const bool is_proved = found.status == answer_status::optimal;
    if (m_net.weights_from_probabilities)
        return is_proved
            ? "No other set of failures" + there + " that does so is likelier."
            : "A likelier set of failures" + there + " may exist.";
    if (!m_counts_edges)
        return "That costs " + rounded_number(found.cost.value())
            + (is_proved ? ", and no plan" + there + " costs less."
                         : ". A cheaper plan" + there
                        + " may exist, but none below " + bound + '.');
    const std::string directions
        = closed_roads(m_net, found).size() == found.cut.size() ? ""
                                                                : "That is "
            + counted(found.cut.size(), "closure") + " of one direction. ";
    return directions
        + (is_proved ? "No plan" + there + " needs fewer."
                     : "A plan" + there
                    + " may need fewer, but none fewer than " + bound + '.');
}

std::string plan_wording::reason(const answer& found) const
{
    const std::string edge = m_words.edge;
    const obstacle& why = found.why_not.value();
    if (why.reason == answer_reason::no_route)
        return std::string(found.asked.has_one_pair()
                       ? "The source does not reach the target"
                       : "Not every source and target has a route")
            + (m_net.rules              ? " by roads that every car may use"
                    : m_net.is_directed ? " along the directions"
                                        : "")
            + (m_net.is_closed.empty() ? ", even with nothing closed; pick "
                                         "another source or target."
                                       : " past the given closures; open one, "
                                         "or pick another source or target.");
    if (why.reason == answer_reason::budget)
        return "Closures that do it cost more; raise --budget, or leave it "
               "out.";
    if (why.reason == answer_reason::protected_way_round)
        return "A " + std::string(m_words.way_round)
            + " remains that may not be closed"
            + (why.protected_way ? ": " + m_places.way(*why.protected_way) : "")
            + ". Lift the protection, or the infinite weight, of one of its "
            + edge + "s.";
    if (!found.asked.edge)
        return "No " + edge
            + " can be made the only way; pick another source or target.";
    if (!m_net.is_closed.empty() && m_net.is_closed[*found.asked.edge])
        return "That " + edge
            + " is among the given closures; open it, or pick another.";
    if (m_net.grade(*found.asked.edge) != road_grade::through)
        return "That is a minor road, or not open to every car, so no route "
               "may use it; pick a through road.";
    return "No route passes that " + edge + " without leaving a "
        + m_words.way_round
        + "; pick one that lies between the source and the target"
        + (m_net.is_directed ? ", and runs that way." : ".");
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
        return "One may exist all the same; --effort searches longer.";
    return m_all.kind == result_kind::paths || found.cut.empty() ? ""
                                                                 : proof(found);
}

std::string plan_wording::trip_sentence(
    const answer& found, const trip& taken) const
{
    // A drawing says nothing of a power line's length.
    if (!taken.by_distance || m_net.carries == trade::power)
        return "";
    const std::string now = m_streets.distance(taken.by_distance->length);
    const std::string before = m_streets.distance(
        taken.by_distance->length_before.value_or(taken.by_distance->length));
    const std::string subject = "The " + std::string(m_words.trip)
        + (taken.is_way_back ? " back" : "")
        + (found.asked.has_one_pair() ? ""
                                      : " from " + m_places.vertex(taken.source)
                    + " to " + m_places.vertex(taken.target));
    return subject
        + (now == before ? " stays at " : " grows from " + before + " to ")
        + now + m_streets.unit_remark() + '.';
}

std::string plan_wording::cut_off_sentence(const answer& found) const
{
    if (found.cut.empty())
        return "";
    std::vector< std::string > sentences;
    const auto add
        = [&](const std::vector< vertex_number >& vertices, const char* way)
    {
        if (!vertices.empty())
            sentences.push_back(
                counted(vertices.size(), m_words.vertex, m_words.vertices)
                + (vertices.size() == 1 ? " loses its way "
                                        : " lose their way ")
                + way + m_places.whereabouts(vertices) + '.');
    };
    if (found.effects.cut_off.unreachable == found.effects.cut_off.trapped)
        add(found.effects.cut_off.trapped, "in and out");
    else
    {
        add(found.effects.cut_off.unreachable, "in");
        add(found.effects.cut_off.trapped, "out");
    }
    return sentences.empty()
        ? "No " + std::string(m_words.vertex) + " loses its way in or out."
        : joined(sentences, " ");
}

std::string plan_wording::way_phrase(const walk& way) const
{
    return (way.measured ? m_streets.distance(way.measured->length)
                         : counted(way.edges.size(), m_words.edge))
        + " long: " + m_places.way(way) + '.';
}

std::vector< std::string > plan_wording::effects(const answer& found) const
{
    std::vector< std::string > sentences;
    if (!found.cost || m_all.kind == result_kind::paths)
        return sentences;
    const std::string way_round = m_words.way_round;
    if (m_all.kind == result_kind::cuts)
    {
        if (found.study_area)
            sentences.push_back("Only ways of up to "
                + rounded_number(m_all.within.value())
                + " times the shortest are cut: a study area of "
                + counted(found.study_area->vertex_count, m_words.vertex,
                    m_words.vertices)
                + '.');
        return sentences;
    }
    if (found.effects.way_round_before)
        sentences.push_back("The given closures alone leave a " + way_round
            + ", " + way_phrase(*found.effects.way_round_before));
    for (const trip& taken : found.trips)
        sentences.push_back(trip_sentence(found, taken));
    if (found.study_area)
        sentences.push_back(found.effects.way_round
                ? "The shortest " + way_round + " that stays open is "
                    + way_phrase(*found.effects.way_round)
                : "No " + way_round + " stays open.");
    sentences.push_back(cut_off_sentence(found));
    sentences.erase(
        std::remove(sentences.begin(), sentences.end(), ""), sentences.end());
    return sentences;
}

std::string plan_wording::warning(const answer& found) const
{
    std::vector< std::string > sentences;
    if (!found.effects.has_legal_route.value_or(true))
        sentences.push_back(std::string("No route that remains obeys the ")
            + (m_net.carries == trade::water ? "pumps and valves"
                                             : "one-way streets")
            + ". Add --one-way for closures that leave one.");
    if (!found.effects.rule_fault.value_or("").empty())
        sentences.push_back("By the map's own rules this plan fails, as "
            + *found.effects.rule_fault
            + ". Add --road-rules for a plan that holds.");
    return joined(sentences, " ");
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
    std::vector< std::string > lines = transit_lines_on(m_net, road.edge);
    for (const std::string& line : road.opposite
            ? transit_lines_on(m_net, *road.opposite)
            : std::vector< std::string >())
        if (std::count(lines.begin(), lines.end(), line) == 0)
            lines.push_back(line);
    if (!lines.empty())
        parts.push_back("on the route of " + printable(listed_with_and(lines)));
    return joined(parts, ", ");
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
    return m_counts_edges ? code : code + ", cost " + rounded_number(weight);
}

std::string plan_wording::cut_title(const answer& cut) const
{
    if (cut.diversion)
        return m_places.edge(cut.diversion->edge) + " (diversion cost "
            + rounded_number(cut.ranked_cost(), 7) + ')';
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
    return listed_with_and(names) + " ("
        + (m_counts_edges ? count_of(closed_roads(m_net, cut))
                          : "cost " + rounded_number(cut.cost.value_or(0), 7))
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
        m_words.way_round + std::string(m_all.within ? " that stays open" : ""),
        "closed already", "cut off", "area", "other " + edge };
}

} // namespace diversion::formats
