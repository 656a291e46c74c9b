// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// Boyer-Myrvold's default lists are freed recursively, which overflows the
// stack at a vertex of high degree.
#define BOOST_GRAPH_PREFER_STD_LIB

#include "network/embedding.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/straight_line_embedding.hpp>

#include <map>

namespace diversion
{

namespace
{

namespace params = boost::boyer_myrvold_params;

bool is_planar(const network& net, const std::vector< edge_number >& chosen)
{
    return boost::left_right_planarity_test(network_graph(net, chosen));
}

/// The edges of a breadth-first search from `start`, then from each vertex that
/// it has missed.
std::vector< edge_number > edges_outward_from(
    const network_graph& g, vertex_number start)
{
    std::vector< edge_number > order;
    std::vector< bool > is_listed(g.whole().edges.size());
    std::vector< bool > is_queued(num_vertices(g));
    std::vector< vertex_number > queue;
    for (std::size_t next = 0, root = start; next < num_vertices(g); ++next)
    {
        for (; next == queue.size(); root = (root + 1) % num_vertices(g))
            if (!is_queued[root])
                queue.push_back(static_cast< vertex_number >(root));
        is_queued[queue[next]] = true;
        for (const directed_link e :
            boost::make_iterator_range(out_edges(queue[next], g)))
        {
            if (!is_listed[e.edge()])
                order.push_back(e.edge());
            if (!is_queued[target(e, g)])
                queue.push_back(target(e, g));
            is_listed[e.edge()] = is_queued[target(e, g)] = true;
        }
    }
    return order;
}

/// A small non-planar part, since Boyer-Myrvold is slow on a large one: the
/// least ball that is not planar, twice, the second time around where it
/// failed.
std::vector< edge_number > nonplanar_neighbourhood(const network_graph& g)
{
    std::vector< edge_number > ball;
    for (int pass = 0; pass < 2; ++pass)
    {
        ball = edges_outward_from(
            g, ball.empty() ? 0 : g.whole().edges[ball.back()].source);
        const auto failing = std::partition_point(ball.begin(), ball.end(),
            [&](const edge_number& last) {
                return is_planar(
                    g.whole(), { std::as_const(ball).data(), &last + 1 });
            });
        ball.erase(failing + 1, ball.end());
    }
    return ball;
}

bool embed_by_boyer_myrvold(
    const network_graph& g, network_embedding& embedding)
{
    std::vector< std::vector< directed_link > > lists(num_vertices(g));
    if (!boost::boyer_myrvold_planarity_test(
            params::graph = g, params::embedding = lists.data()))
        return false;
    embedding = { g, lists };
    return true;
}

/// Orders the edges at each vertex by the direction in which they leave it. For
/// that, a shape's first and last bends become vertices of a straight-line
/// drawing.
bool embed_as_drawn(
    const network_graph& g, bool with_bends, network_embedding& embedding)
{
    const network& net = g.whole();
    network straight;
    straight.positions = net.positions;
    std::vector< edge_number > original;
    for (const directed_link e : boost::make_iterator_range(edges(g)))
    {
        polyline bends = with_bends ? net.shape(e.edge()) : polyline(2);
        bends.erase(std::unique(bends.begin(), bends.end()), bends.end());
        bends = bends.size() < 3 ? polyline()
                                 : polyline(bends.begin() + 1, bends.end() - 1);
        if (bends.size() > 2)
            bends.erase(bends.begin() + 1, bends.end() - 1);
        vertex_number from = source(e, g);
        for (const point& bend : bends)
        {
            straight.positions.push_back(bend);
            const auto added
                = static_cast< vertex_number >(straight.positions.size() - 1);
            straight.edges.push_back({ std::exchange(from, added), added, 0 });
        }
        straight.edges.push_back({ from, target(e, g), 0 });
        original.resize(straight.edges.size(), e.edge());
    }
    while (straight.vertices.size() < straight.positions.size())
        straight.vertices.intern(std::to_string(straight.vertices.size()));

    const network_graph drawing(straight, straight.all_edges());
    network_embedding order;
    const auto position = [&](vertex_number v)
    {
        return out_degree(v, drawing) == 0 ? point { 0, 0 }
                                           : straight.positions[v];
    };
    if (!boost::straight_line_embedding(drawing,
            boost::make_function_property_map< vertex_number >(position),
            order))
        return false;
    std::vector< std::vector< directed_link > > lists(num_vertices(g));
    for (vertex_number vertex = 0; vertex < num_vertices(g); ++vertex)
        for (const directed_link e : order[vertex])
            lists[vertex].push_back(
                directed_link::forwards(original[e.edge()]));
    embedding = { g, lists };
    return true;
}

} // namespace

std::optional< network_embedding > find_embedding(
    const network_graph& g, embedding_method method)
{
    network_embedding embedding;
    bool found = false;
    if (method == embedding_method::left_right)
        found = boost::left_right_planarity_test(g, embedding);
    else if (method == embedding_method::boyer_myrvold)
        found = embed_by_boyer_myrvold(g, embedding);
    else
        found = embed_as_drawn(g, true, embedding)
            || (!g.whole().record_shapes.empty()
                && embed_as_drawn(g, false, embedding));
    return found ? std::optional(std::move(embedding)) : std::nullopt;
}

std::vector< edge_number > kuratowski_edges(const network_graph& g)
{
    using small_graph = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::undirectedS, boost::no_property,
        boost::property< boost::edge_index_t, std::size_t > >;
    const std::vector< edge_number > ball = nonplanar_neighbourhood(g);
    std::map< vertex_number, std::size_t > local;
    small_graph part;
    for (std::size_t position = 0; position < ball.size(); ++position)
    {
        const link& edge = g.whole().edges[ball[position]];
        const std::size_t from
            = local.emplace(edge.source, local.size()).first->second;
        add_edge(from, local.emplace(edge.target, local.size()).first->second,
            position, part);
    }
    std::vector< small_graph::edge_descriptor > witness;
    boost::boyer_myrvold_planarity_test(params::graph = part,
        params::kuratowski_subgraph = std::back_inserter(witness));

    // Boyer-Myrvold's witness can hold spare edges.
    small_graph core;
    for (const auto& e : witness)
        add_edge(source(e, part), target(e, part),
            get(boost::edge_index, part, e), core);
    std::vector< edge_number > needed;
    for (const auto& e : witness)
    {
        remove_edge(edge(source(e, part), target(e, part), core).first, core);
        if (!boost::left_right_planarity_test(core))
            continue;
        add_edge(source(e, part), target(e, part), core);
        needed.push_back(ball[get(boost::edge_index, part, e)]);
    }
    std::sort(needed.begin(), needed.end());
    return needed;
}

} // namespace diversion
