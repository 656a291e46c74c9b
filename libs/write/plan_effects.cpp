// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/plan_wording.hpp"

#include "text/text.hpp"
#include "write/wording.hpp"

#include <algorithm>

// The sentences of `plan_wording` on what a plan does.

namespace diversion::formats
{

std::string plan_wording::trip_sentence(
    const answer& found, const trip& taken) const
{
    // A drawing says nothing of a power line's length.
    if (!taken.by_distance || m_net.carries == trade::power)
        return "";
    const std::string now = m_streets.distance(taken.by_distance->length);
    const measured_route& route = *taken.by_distance;
    const std::string given
        = m_streets.distance(route.length_before.value_or(route.length));
    const std::string before = route.length_before_all
        ? m_streets.distance(*route.length_before_all)
        : given;
    const std::string subject = "The " + std::string(m_words.trip)
        + (taken.is_way_back ? " back" : "")
        + (found.asked.has_one_pair() ? ""
                                      : " from " + m_places.vertex(taken.source)
                    + " to " + m_places.vertex(taken.target));
    return subject
        + (now == before ? " stays at " : " grows from " + before + " to ")
        + now + m_streets.unit_remark()
        + (given == before ? ""
                : given == now
                ? ", by the given " + std::string(m_words.closure) + 's'
                : "; the given " + std::string(m_words.closure)
                    + "s alone make it " + given)
        + '.';
}

std::string plan_wording::cut_off_sentence(
    const cut_off_vertices& cut_off) const
{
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
    if (cut_off.unreachable == cut_off.trapped)
        add(cut_off.trapped, "in and out");
    else
    {
        add(cut_off.unreachable, "in");
        add(cut_off.trapped, "out");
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

/// No junction shows this, as the addresses lie between two.
std::string plan_wording::frontage_sentence(const answer& found) const
{
    if (std::string_view(m_words.edge) != "road")
        return "";
    std::vector< std::string > numbers;
    const std::vector< closed_road > roads = closed_roads(m_net, found);
    for (std::size_t place = 0; place < roads.size(); ++place)
        if (m_net.is_one_way(roads[place].edge))
            numbers.push_back(std::to_string(place + 1));
    const std::vector< edge_number > given = marked_edges(m_net.is_closed);
    const auto given_count
        = static_cast< std::size_t >(std::count_if(given.begin(), given.end(),
            [&](edge_number edge) { return m_net.is_one_way(edge); }));
    std::vector< std::string > subjects;
    if (!numbers.empty())
        subjects.push_back((numbers.size() == 1 ? "Closure " : "Closures ")
            + listed_with(numbers));
    if (given_count != 0)
        subjects.push_back(
            std::to_string(given_count) + " of the given closures");
    if (subjects.empty())
        return "";
    return joined(subjects, ", and ") + (subjects.size() > 1 ? "," : "")
        + (numbers.size() + given_count == 1
                ? " is on a one-way street, and so shuts in that stretch's own "
                  "frontage."
                : " are on one-way streets, and so shut in those stretches' "
                  "own frontage.");
}

std::string plan_wording::avoided_sentence(const answer& found) const
{
    if (m_net.is_avoided.empty() || found.cut.empty())
        return "";
    const std::string edge = m_words.edge;
    const std::size_t count = found.effects.avoided_closures;
    if (count == 0)
        return "No avoided " + edge + " is " + m_words.closed + '.';
    return counted(count, m_words.closure)
        + (count == 1 ? " is on an avoided " + edge
                      : " are on avoided " + edge + 's')
        + (found.status != answer_status::optimal
                ? "."
                : std::string(", and no such plan")
                    + (m_all.budget ? " within the budget" : "")
                    + " does with fewer.");
}

std::vector< std::string > plan_wording::plan_effects(const answer& found) const
{
    const std::string way_round = m_words.way_round;
    const std::string stays = std::string(" stays ") + m_words.open;
    std::vector< std::string > sentences = { avoided_sentence(found) };
    if (found.effects.way_round_before)
        sentences.push_back("The given " + std::string(m_words.closure)
            + "s alone leave a " + way_round + ", "
            + way_phrase(*found.effects.way_round_before));
    for (const trip& taken : found.trips)
        sentences.push_back(trip_sentence(found, taken));
    if (found.study_area)
        sentences.push_back(found.effects.way_round
                ? "The shortest " + way_round + " that" + stays + " is "
                    + way_phrase(*found.effects.way_round)
                : "No " + way_round + stays + '.');
    if (const std::vector< vertex_number >& left = found.effects.without_route;
        found.asked.sources.one_suffices && !left.empty())
        sentences.push_back(counted(left.size(), "terminal is", "terminals are")
            + " left without a route" + m_places.whereabouts(left) + '.');
    const cut_off_vertices& cut_off = found.effects.all_cut_off();
    if (!found.cut.empty() || found.effects.cut_off_by_all)
        sentences.push_back(cut_off_sentence(cut_off));
    if (found.effects.cut_off_by_all && !found.cut.empty()
        && !cut_off.all().empty())
        sentences.push_back("That counts the given "
            + std::string(m_words.closure) + "s too; the new ones strand "
            + std::to_string(found.effects.cut_off.all().size()) + '.');
    if (m_net.is_directed && !found.asked.keeps_access
        && !found.effects.cut_off.all().empty())
        sentences.emplace_back(
            "--keep-access asks for a plan that strands nobody.");
    sentences.push_back(frontage_sentence(found));
    sentences.erase(
        std::remove(sentences.begin(), sentences.end(), ""), sentences.end());
    return sentences;
}

std::vector< std::string > plan_wording::effects(const answer& found) const
{
    if (found.usual_plan)
        return { "Without --keep-access, a plan takes "
            + count_of(closed_roads(m_net, *found.usual_plan)) + ". "
            + cut_off_sentence(found.usual_plan->effects.cut_off) };
    if (!found.cost || m_all.kind == result_kind::paths)
        return {};
    if (m_all.kind != result_kind::cuts)
        return plan_effects(found);
    if (!found.study_area)
        return {};
    return { "Only ways of up to " + rounded_number(m_all.within.value())
        + " times the shortest are cut: a study area of "
        + counted(
            found.study_area->vertex_count, m_words.vertex, m_words.vertices)
        + '.' };
}

} // namespace diversion::formats
