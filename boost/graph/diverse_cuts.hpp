// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSE_CUTS_HPP
#define BOOST_GRAPH_DIVERSE_CUTS_HPP

#include <boost/graph/diversion_detail/adapter/plane_network.hpp>
#include <boost/graph/diversion_detail/dual/cut_ranking.hpp>
#include <boost/graph/properties.hpp>

#include <functional>
#include <stdexcept>
#include <vector>

// Bentert, Drange, Fomin and Simonnes, "Planar Network Diversion", introduction
// and appendix.

namespace boost
{

/// A minimal s-t cut. Both lists are in the order of `edges(g)`.
template < typename Edge, typename Weight >
struct diverse_cut
{
    Weight cost;
    std::vector< Edge > edges;
    std::vector< Edge > answer_for; ///< the edges whose cheapest cut this is
};

/// What a ranking goes by, and what its `top` and `budget` speak of.
enum class cut_order
{
    whole_cut, ///< each distinct cut once, by the cost of all its edges
    diversion_cost ///< each edge with its cut, by the cost of the other edges
};

template < typename Weight >
struct diverse_cuts_options
{
    optional< std::size_t > top; ///< only this many of the cheapest cuts
    optional< Weight > budget; ///< only cuts that cost at most this in all
    unsigned threads = 1; ///< 0 for one a core
    /// Only the edges whose position in `edges(g)` is `shard_index` modulo
    /// `shard_count`.
    std::size_t shard_index = 0;
    std::size_t shard_count = 1;
    /// Called with the work done and its total, both counted in edges, by one
    /// thread at a time.
    std::function< void(std::size_t, std::size_t) > progress;
    cut_order by = cut_order::whole_cut;
};

namespace diversion_detail
{
template < typename Value >
struct absent_cost
{
    static_assert(has_infinite_weight< Value >(),
        "this cost type has no infinity; use a map of boost::optional costs");
    static Value value() { return infinite_weight< Value >(); }

    template < typename Weight >
    static Value present(const Weight& cost)
    {
        using either = std::common_type_t< Value, Weight >;
        if (!(either(cost) < either(value())))
            BOOST_THROW_EXCEPTION(std::overflow_error(
                "a diversion costs what stands for none in this map; use a map "
                "of boost::optional costs"));
        return cost;
    }
};

template < typename Weight >
struct absent_cost< optional< Weight > >
{
    static optional< Weight > value() { return none; }
    static optional< Weight > present(const Weight& cost) { return cost; }
};

template < typename Network, typename Ranking >
void write_costs(const Network&, const Ranking&, dummy_property_map)
{
}

template < typename Network, typename Ranking, typename CostMap >
void write_costs(
    const Network& network, const Ranking& ranking, CostMap cost_map)
{
    using value = typename property_traits< CostMap >::value_type;
    std::vector< value > values(
        network.graph.flat().edge_count(), absent_cost< value >::value());
    for (index edge = 0; edge < values.size(); ++edge)
        if (ranking.is_solved(edge))
            values[edge] = absent_cost< value >::present(
                network.costs.to_weight(ranking.diversion(edge)));
    for (index edge = 0; edge < values.size(); ++edge)
        put(cost_map, network.graph.descriptor(edge), values[edge]);
}

template < typename NumberedGraph, typename Vertex, typename Weight >
ranking_request< Weight > request_of(const NumberedGraph& graph, Vertex s,
    Vertex t, const diverse_cuts_options< Weight >& options, bool keep_cuts)
{
    if (options.shard_index >= options.shard_count)
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("shard_index must be less than shard_count"));
    return { graph.require_vertex(s, "s"), graph.require_vertex(t, "t"),
        options.top, options.budget, options.shard_index, options.shard_count,
        options.by == cut_order::diversion_cost, keep_cuts, options.progress };
}

template < typename Weight >
bool asks_for_any_cut(const diverse_cuts_options< Weight >& options)
{
    return budget_can_be_met(options.budget) && options.top != std::size_t(0);
}

template < typename Graph, typename Weight, typename VertexIndexMap,
    typename Vertex, typename CostMap >
auto rank_cuts(const plane_network< Graph, Weight, VertexIndexMap >& network,
    Vertex s, Vertex t, const diverse_cuts_options< Weight >& options,
    bool keep_cuts, CostMap cost_map)
{
    const auto& graph = network.graph;
    cut_ranking< Weight > ranking(graph.flat(), graph.incidence(), network.dual,
        network.costs, request_of(graph, s, t, options, keep_cuts));
    if (asks_for_any_cut(options))
        ranking.run(options.threads);

    std::vector<
        diverse_cut< typename graph_traits< Graph >::edge_descriptor, Weight > >
        cuts;
    if (keep_cuts)
        for (const auto& cut : ranking.cuts())
        {
            if (options.by == cut_order::whole_cut
                && network.costs.blocked(cut.answer_for.front()))
                continue;
            cuts.push_back(
                { network.costs.to_weight(total_cost(network.costs, cut.edges)),
                    {}, {} });
            cuts.back().edges.reserve(cut.edges.size());
            graph.write_edges(cut.edges, std::back_inserter(cuts.back().edges));
            graph.write_edges(
                cut.answer_for, std::back_inserter(cuts.back().answer_for));
        }
    write_costs(network, ranking, cost_map);
    return cuts;
}
} // namespace diversion_detail

/// For each edge of a plane graph, the cheapest minimal s-t cut through it.
/// Returns each distinct cut once, cheapest first; the first is a minimum cut.
/// Also fills `diversion_cost` as `diversion_costs` does.
template < typename Graph, typename PlanarEmbedding, typename WeightMap,
    typename VertexIndexMap, typename CostMap = dummy_property_map >
auto diverse_cuts(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, WeightMap weight,
    VertexIndexMap vertex_index,
    const diverse_cuts_options< diversion_detail::weight_of< WeightMap > >&
        options
    = {},
    CostMap diversion_cost = {})
{
    using namespace diversion_detail;
    const plane_network< Graph, weight_of< WeightMap >, VertexIndexMap >
        network(g, embedding, weight, vertex_index);
    return rank_cuts(network, s, t, options, true, diversion_cost);
}

template < typename Graph, typename PlanarEmbedding, typename WeightMap >
auto diverse_cuts(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, WeightMap weight)
{
    return diverse_cuts(g, embedding, s, t, weight, get(vertex_index, g));
}

template < typename Graph, typename PlanarEmbedding >
auto diverse_cuts(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t)
{
    return diverse_cuts(
        g, embedding, s, t, diversion_detail::default_weights(g));
}

/// Gives each edge what `network_diversion` returns with that edge as b. An
/// edge without a diversion, or outside the options, gets `none` in a map of
/// optionals and infinity in any other.
template < typename Graph, typename PlanarEmbedding, typename CostMap,
    typename WeightMap, typename VertexIndexMap >
void diversion_costs(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, CostMap diversion_cost,
    WeightMap weight, VertexIndexMap vertex_index,
    const diverse_cuts_options< diversion_detail::weight_of< WeightMap > >&
        options
    = {})
{
    using namespace diversion_detail;
    const plane_network< Graph, weight_of< WeightMap >, VertexIndexMap >
        network(g, embedding, weight, vertex_index);
    rank_cuts(network, s, t, options, false, diversion_cost);
}

template < typename Graph, typename PlanarEmbedding, typename CostMap,
    typename WeightMap >
void diversion_costs(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, CostMap diversion_cost,
    WeightMap weight)
{
    diversion_costs(
        g, embedding, s, t, diversion_cost, weight, get(vertex_index, g));
}

template < typename Graph, typename PlanarEmbedding, typename CostMap >
void diversion_costs(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, CostMap diversion_cost)
{
    diversion_costs(g, embedding, s, t, diversion_cost,
        diversion_detail::default_weights(g));
}

} // namespace boost

#endif
