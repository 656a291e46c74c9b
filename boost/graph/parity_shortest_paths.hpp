// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_PARITY_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_PARITY_SHORTEST_PATHS_HPP

#include <boost/graph/diversion_detail/adapter/absent_cost.hpp>
#include <boost/graph/diversion_detail/adapter/outlive_graph.hpp>
#include <boost/graph/diversion_detail/adapter/write_path.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>

#include <type_traits>
#include <utility>

namespace boost
{

namespace diversion_detail
{

/// Whether an argument of `parity_shortest_paths` holds marks, and not
/// distances.
template < typename Graph, typename Map,
    typename Traits = property_traits< Map > >
using holds_marks = std::integral_constant< bool,
    (!std::is_convertible< typename Traits::category,
         writable_property_map_tag >::value
        || (std::is_convertible<
                typename graph_traits< Graph >::edge_descriptor,
                typename Traits::key_type >::value
            && !std::is_convertible<
                typename graph_traits< Graph >::vertex_descriptor,
                typename Traits::key_type >::value)) >;

} // namespace diversion_detail

// U. Derigs, "An efficient Dijkstra-like labeling method for computing shortest
// odd/even paths" (1985).

/// The cheapest simple paths of both parities from one vertex to all. The graph
/// and its index map must outlive it unchanged, unless the graph is a temporary
/// or is moved.
template < typename Graph, typename Weight, typename VertexIndexMap >
class parity_paths_from
{
    using cost = typename diversion_detail::edge_costs< Weight >::cost;

public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;

    template < typename MarkMap, typename OddMap, typename EvenMap,
        typename WeightMap >
    parity_paths_from(const Graph& g, vertex_descriptor s, MarkMap marked,
        OddMap odd_distance, EvenMap even_distance, WeightMap weight,
        VertexIndexMap vertex_index)
        : m_graph(g, vertex_index)
        , m_costs(diversion_detail::read_weights(m_graph, weight))
        , m_source(m_graph.require_vertex(s, "s"))
    {
        diversion_detail::prepared_paths< cost >(m_graph.flat(), m_costs)
            .search_all(m_search, m_source,
                diversion_detail::marks_of(m_graph, marked));
        const auto distances = [&](auto map, bool is_odd)
        {
            return diversion_detail::values_for(map,
                m_graph.flat().vertex_count, m_costs,
                [&](auto v) { return m_search.cost_to(v, is_odd); });
        };
        const auto odd = distances(odd_distance, true);
        const auto even = distances(even_distance, false);
        for (const auto& v : make_iterator_range(vertices(g)))
        {
            put(odd_distance, v, odd[m_graph.number(v)]);
            put(even_distance, v, even[m_graph.number(v)]);
        }
    }

    template < typename MarkMap, typename OddMap, typename EvenMap,
        typename WeightMap >
    parity_paths_from(const Graph&& g, vertex_descriptor s, MarkMap marked,
        OddMap odd_distance, EvenMap even_distance, WeightMap weight,
        VertexIndexMap vertex_index)
        : parity_paths_from(
            g, s, marked, odd_distance, even_distance, weight, vertex_index)
    {
        m_graph.rely_on(diversion_detail::save_descriptors(
            diversion_detail::edge_finder< Graph, VertexIndexMap >(
                g, vertex_index)));
    }

    /// As `shortest_odd_path` to v, in time for the path's length.
    template < typename OutputIterator >
    optional< Weight > odd_path(vertex_descriptor v, OutputIterator out) const
    {
        return path_to(v, true, out);
    }

    template < typename OutputIterator >
    optional< Weight > even_path(vertex_descriptor v, OutputIterator out) const
    {
        return path_to(v, false, out);
    }

private:
    template < typename OutputIterator >
    optional< Weight > path_to(
        vertex_descriptor v, bool odd, OutputIterator out) const
    {
        const diversion_detail::index end = m_graph.require_vertex(v, "v");
        if (m_search.cost_to(end, odd) == nullptr)
            return none;
        return diversion_detail::write_path(
            m_graph, m_costs, m_source, m_search.path_to(end, odd), out);
    }

    diversion_detail::numbered_graph< Graph, VertexIndexMap > m_graph;
    diversion_detail::edge_costs< Weight > m_costs;
    diversion_detail::index m_source;
    diversion_detail::parity_search< cost > m_search;
};

/// Gives each vertex the costs of the cheapest simple paths from s with an odd
/// and with an even count of marked edges: `none` in a map of optionals, and
/// infinity in any other, where there is no such path. One search, in O(m log
/// n).
/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename MarkMap, typename OddMap, typename EvenMap,
    typename... Maps,
    std::enable_if_t<
        diversion_detail::holds_marks< std::decay_t< Graph >, MarkMap >::value,
        int > = 0 >
auto parity_shortest_paths(Graph&& g,
    typename graph_traits< std::decay_t< Graph > >::vertex_descriptor s,
    MarkMap marked, OddMap odd_distance, EvenMap even_distance, Maps... maps)
{
    auto weight = diversion_detail::weights_of(g, maps...);
    auto indices = diversion_detail::indices_of(g, maps...);
    return parity_paths_from< std::decay_t< Graph >,
        diversion_detail::weight_of< decltype(weight) >, decltype(indices) >(
        std::forward< Graph >(g), s, marked, odd_distance, even_distance,
        weight, indices);
}

/// The same with every edge marked.
template < typename Graph, typename OddMap, typename EvenMap, typename... Maps,
    std::enable_if_t<
        !diversion_detail::holds_marks< std::decay_t< Graph >, OddMap >::value,
        int > = 0 >
auto parity_shortest_paths(Graph&& g,
    typename graph_traits< std::decay_t< Graph > >::vertex_descriptor s,
    OddMap odd_distance, EvenMap even_distance, Maps... maps)
{
    return boost::parity_shortest_paths(std::forward< Graph >(g), s,
        static_property_map< bool >(true), odd_distance, even_distance,
        maps...);
}

} // namespace boost

#endif // BOOST_GRAPH_PARITY_SHORTEST_PATHS_HPP
