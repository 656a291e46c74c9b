// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/undirected_view.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace diversion::bench
{

namespace
{

/// One call on a graph that has its embedding. Both kinds of graph give an edge
/// the same weight by its ends.
template < typename Graph >
auto timed_call(const Graph& g)
{
    using traits = boost::graph_traits< Graph >;
    boost::flat_planar_embedding< Graph > lists;
    boost::left_right_planarity_test(g, lists);
    return [&g, lists](std::size_t s, std::size_t t, std::size_t near_b)
    {
        const auto number
            = [&](const auto& v) { return get(boost::vertex_index, g, v); };
        const auto weight = boost::make_function_property_map<
            typename traits::edge_descriptor >(
            [&](const auto& e)
            {
                return static_cast< double >(
                    (number(source(e, g)) + number(target(e, g))) * 2654435761U
                    % 1009);
            });
        const auto at = [&](std::size_t place) {
            return *std::next(
                vertices(g).first, static_cast< std::ptrdiff_t >(place));
        };
        const auto around = out_edges(at(near_b), g);
        const auto b = *std::find_if(around.first, around.second,
            [&](const auto& e) { return number(target(e, g)) == near_b + 1; });
        std::vector< typename traits::edge_descriptor > cut;
        return seconds(
            [&]
            {
                boost::network_diversion(
                    g, lists, at(s), at(t), b, std::back_inserter(cut), weight);
            });
    };
}

constexpr std::size_t side = 500;

template < typename Directed >
double against_list(const Directed& arcs, const graph& list)
{
    const auto view = boost::make_undirected_view(arcs);
    const auto on_view = timed_call(view);
    const auto on_list = timed_call(list);
    std::vector< double > ratios;
    for (std::size_t row = 20; row < side; row += 20)
        ratios.push_back(on_view(row, row * side + 7, side * side / 2 + row)
            / on_list(row, row * side + 7, side * side / 2 + row));
    return median(ratios);
}

} // namespace

void views_section(const settings&)
{
    const boost::grid_graph< 2 > image(
        boost::array< std::size_t, 2 > { { side, side } });
    std::vector< std::pair< std::size_t, std::size_t > > ends;
    graph list(side * side);
    for (const auto& arc : boost::make_iterator_range(edges(image)))
    {
        ends.emplace_back(get(boost::vertex_index, image, source(arc, image)),
            get(boost::vertex_index, image, target(arc, image)));
        if (ends.back().first < ends.back().second)
            add_edge(ends.back().first, ends.back().second, 1, list);
    }
    const boost::compressed_sparse_row_graph<> rows(
        boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
        side * side);

    print_target_header();
    print_at_most(
        "A call on the view of a `grid_graph`, against an `adjacency_list`",
        against_list(image, list), 1.5);
    print_at_most("The same for a `compressed_sparse_row_graph`",
        against_list(rows, list), 1.5);
    print_row({ "Making the view of the `grid_graph`, in Dijkstras",
        figure(
            in_dijkstras(list, 9, [&] { boost::make_undirected_view(image); })),
        "", "" });
}

} // namespace diversion::bench
