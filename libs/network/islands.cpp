// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/islands.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace diversion
{

namespace
{

using step_graph
    = boost::compressed_sparse_row_graph< boost::directedS, boost::no_property,
        boost::no_property, boost::no_property, vertex_number, std::size_t >;

/// The steps that a route may take, or their opposites.
step_graph route_steps(const network& net, const query& asked, bool backwards)
{
    std::vector< std::pair< vertex_number, vertex_number > > steps;
    for (const edge_number edge :
        net.open_edges({ asked.source, asked.target }))
    {
        const auto [from, to, weight] = net.edges[edge];
        if (net.rules
            && (net.grade(edge) != road_grade::through
                || (from != asked.source
                    && net.rules->at(from) != road_grade::through)))
            continue;
        if (!backwards || !net.is_directed)
            steps.emplace_back(from, to);
        if (backwards || !net.is_directed)
            steps.emplace_back(to, from);
    }
    return { boost::edges_are_unsorted_multi_pass, steps.begin(), steps.end(),
        net.vertices.size() };
}

std::vector< bool > reached_from(const step_graph& g, vertex_number start)
{
    std::vector< boost::default_color_type > colors(num_vertices(g));
    boost::breadth_first_search(g, start,
        boost::color_map(boost::make_iterator_property_map(
            colors.begin(), get(boost::vertex_index, g))));
    return { colors.begin(), colors.end() };
}

std::vector< bool > largest_part(const step_graph& g)
{
    std::vector< vertex_number > part(num_vertices(g));
    std::vector< std::size_t > sizes(boost::strong_components(g,
        boost::make_iterator_property_map(
            part.begin(), get(boost::vertex_index, g))));
    for (const vertex_number number : part)
        ++sizes[number];
    const auto largest
        = std::max_element(sizes.begin(), sizes.end()) - sizes.begin();
    std::vector< bool > is_member;
    is_member.reserve(part.size());
    for (const vertex_number number : part)
        is_member.push_back(number == largest);
    return is_member;
}

/// Returns how much further from its place the terminal then is; infinity if no
/// vertex will do.
double move_into(const std::vector< bool >& will_do, vertex_number other,
    const locator& places, vertex_number& terminal,
    std::optional< pick >& picked)
{
    if (will_do[terminal])
        return 0;
    const std::optional< locator::find > found = picked
        ? places.nearest_vertex(picked->asked,
            [&](vertex_number vertex)
            { return will_do[vertex] && vertex != other; })
        : std::nullopt;
    if (!found)
        return HUGE_VAL;
    const double further = found->picked.distance - picked->distance;
    picked = found->picked;
    picked->passed_over = std::exchange(terminal, found->number);
    return further;
}

} // namespace

void leave_islands(const network& net, const locator& places, query& asked)
{
    const step_graph forwards = route_steps(net, asked, false);
    const std::vector< bool > from_source
        = reached_from(forwards, asked.source);
    if (from_source[asked.target])
        return;
    const std::vector< bool > to_target
        = reached_from(route_steps(net, asked, true), asked.target);
    const std::vector< bool > mainland = largest_part(forwards);
    const std::vector< bool > anywhere(mainland.size(), true);

    const query given = asked;
    double least = HUGE_VAL;
    for (const auto& [for_source, for_target] :
        { std::pair(&to_target, &anywhere), std::pair(&anywhere, &from_source),
            std::pair(&mainland, &mainland) })
    {
        query moved = given;
        double further = move_into(
            *for_source, moved.target, places, moved.source, moved.source_pick);
        further += move_into(
            *for_target, moved.source, places, moved.target, moved.target_pick);
        if (further < least)
            asked = moved;
        least = std::min(least, further);
    }
}

} // namespace diversion
