// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSE_CUTS_HPP
#define BOOST_GRAPH_DIVERSE_CUTS_HPP

#include <boost/graph/diversion_detail/adapter/plane_ranking.hpp>

// Bentert, Drange, Fomin and Simonnes, "Planar Network Diversion", introduction
// and appendix.

namespace boost
{

/// For each edge of a plane graph, the cheapest minimal s-t cut through it.
/// Returns each distinct cut once, cheapest first; the first is a minimum cut.
/// Also fills `diversion_cost` as `diversion_costs` does.
template < typename Graph, typename PlanarEmbedding, typename WeightMap,
    typename VertexIndexMap, typename CostMap = dummy_property_map,
    typename = diversion_detail::unless_options< VertexIndexMap,
        diversion_detail::cuts_options_of< WeightMap > > >
auto diverse_cuts(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, WeightMap weight,
    VertexIndexMap vertex_index,
    const diversion_detail::cuts_options_of< WeightMap >& options = {},
    CostMap diversion_cost = {})
{
    using namespace diversion_detail;
    const plane_network< Graph, weight_of< WeightMap >, VertexIndexMap >
        network(g, embedding, weight, vertex_index);
    return diversion_detail::rank_cuts(
        network, s, t, options, true, diversion_cost);
}

template < typename Graph, typename PlanarEmbedding, typename WeightMap,
    typename CostMap = dummy_property_map >
auto diverse_cuts(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, WeightMap weight,
    const diversion_detail::cuts_options_of< WeightMap >& options = {},
    CostMap diversion_cost = {})
{
    return boost::diverse_cuts(g, embedding, s, t, weight,
        diversion_detail::indices_of(g), options, diversion_cost);
}

template < typename Graph, typename PlanarEmbedding >
auto diverse_cuts(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t)
{
    return boost::diverse_cuts(
        g, embedding, s, t, diversion_detail::weights_of(g));
}

/// Gives each edge what `network_diversion` returns with that edge as b. An
/// edge without a diversion, or outside the options, gets `none` in a map of
/// optionals and infinity in any other.
template < typename Graph, typename PlanarEmbedding, typename CostMap,
    typename WeightMap, typename VertexIndexMap,
    typename = diversion_detail::unless_options< VertexIndexMap,
        diversion_detail::cuts_options_of< WeightMap > > >
void diversion_costs(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, CostMap diversion_cost,
    WeightMap weight, VertexIndexMap vertex_index,
    const diversion_detail::cuts_options_of< WeightMap >& options = {})
{
    using namespace diversion_detail;
    const plane_network< Graph, weight_of< WeightMap >, VertexIndexMap >
        network(g, embedding, weight, vertex_index);
    diversion_detail::rank_cuts(network, s, t, options, false, diversion_cost);
}

template < typename Graph, typename PlanarEmbedding, typename CostMap,
    typename WeightMap >
void diversion_costs(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, CostMap diversion_cost,
    WeightMap weight,
    const diversion_detail::cuts_options_of< WeightMap >& options = {})
{
    boost::diversion_costs(g, embedding, s, t, diversion_cost, weight,
        diversion_detail::indices_of(g), options);
}

template < typename Graph, typename PlanarEmbedding, typename CostMap >
void diversion_costs(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, CostMap diversion_cost)
{
    boost::diversion_costs(
        g, embedding, s, t, diversion_cost, diversion_detail::weights_of(g));
}

} // namespace boost

#endif
