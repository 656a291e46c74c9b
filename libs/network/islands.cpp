// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/islands.hpp"

#include "network/yards.hpp"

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

/// The steps along some edges, or their opposites.
step_graph steps_along(const network& net,
    const std::vector< edge_number >& edges, bool backwards,
    bool obeys_directions)
{
    std::vector< std::pair< vertex_number, vertex_number > > steps;
    for (const edge_number edge : edges)
    {
        const auto [from, to, weight] = net.edges[edge];
        if (!obeys_directions || net.allows(edge, backwards))
            steps.emplace_back(from, to);
        if (!obeys_directions || net.allows(edge, !backwards))
            steps.emplace_back(to, from);
    }
    return { boost::edges_are_unsorted_multi_pass, steps.begin(), steps.end(),
        net.vertices.size() };
}

/// Those that a route may take.
step_graph route_steps(const network& net, vertex_number source,
    vertex_number target, bool backwards)
{
    const route_grades grades(
        net, { query::between(source, target), off_through_roads(net) });
    std::vector< edge_number > edges;
    for (const edge_number edge : net.open_edges({ source, target }))
        if (const vertex_number from = net.edges[edge].source;
            grades.of_edge(edge) == road_grade::through
            && (from == source
                || grades.of_vertex(from) == road_grade::through))
            edges.push_back(edge);
    return steps_along(net, edges, backwards, net.is_directed);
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
    // Of equal parts, that of the first vertex.
    const vertex_number largest = *std::max_element(part.begin(), part.end(),
        [&](vertex_number a, vertex_number b) { return sizes[a] < sizes[b]; });
    std::vector< bool > is_member;
    is_member.reserve(part.size());
    for (const vertex_number number : part)
        is_member.push_back(number == largest);
    return is_member;
}

/// Returns how much further from its place the terminal then is; infinity if no
/// vertex will do.
double move_into(const std::vector< bool >& will_do, vertex_number other,
    const locator& places, terminal& moved)
{
    if (will_do[moved.vertex])
        return 0;
    std::optional< locator::find > found = moved.picked
        ? places.nearest_vertex(moved.picked->asked,
            [&](vertex_number vertex)
            { return will_do[vertex] && vertex != other; })
        : std::nullopt;
    if (!found)
        return HUGE_VAL;
    const double further = found->picked.distance - moved.picked->distance;
    found->picked.passed_over = moved.vertex;
    moved = { found->number, found->picked };
    return further;
}

} // namespace

std::vector< bool > reached_along_directions(const network& net,
    const std::vector< edge_number >& edges, vertex_number start)
{
    return reached_from(steps_along(net, edges, false, true), start);
}

main_part main_part_of(
    const network& net, const std::vector< edge_number >& edges)
{
    const step_graph forwards = steps_along(net, edges, false, net.is_directed);
    const std::vector< bool > is_member = largest_part(forwards);
    const auto hub = static_cast< vertex_number >(
        std::find(is_member.begin(), is_member.end(), true)
        - is_member.begin());
    return { hub, reached_from(forwards, hub),
        reached_from(steps_along(net, edges, true, net.is_directed), hub) };
}

void leave_islands(const network& net, const locator& places, terminal& source,
    terminal& target)
{
    const step_graph forwards
        = route_steps(net, source.vertex, target.vertex, false);
    const std::vector< bool > from_source
        = reached_from(forwards, source.vertex);
    if (from_source[target.vertex])
        return;
    const std::vector< bool > to_target = reached_from(
        route_steps(net, source.vertex, target.vertex, true), target.vertex);
    const std::vector< bool > mainland = largest_part(forwards);
    const std::vector< bool > anywhere(mainland.size(), true);

    const std::pair given(source, target);
    double least = HUGE_VAL;
    for (const auto& [for_source, for_target] :
        { std::pair(&to_target, &anywhere), std::pair(&anywhere, &from_source),
            std::pair(&mainland, &mainland) })
    {
        auto [from, to] = given;
        double further = move_into(*for_source, to.vertex, places, from);
        further += move_into(*for_target, from.vertex, places, to);
        if (further < least)
        {
            source = from;
            target = to;
        }
        least = std::min(least, further);
    }
}

} // namespace diversion
