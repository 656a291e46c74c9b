// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_LIKELIEST_DIVERSION_HPP
#define BOOST_GRAPH_LIKELIEST_DIVERSION_HPP

#include <boost/graph/network_diversion.hpp>

#include <cmath>
#include <limits>
#include <string>

namespace boost
{

/// The weight -log p, under which the cheapest set of edges is the likeliest to
/// fail. An edge with p = 0 cannot be cut and one with p = 1 is free.
inline double failure_weight(double probability)
{
    if (!(probability >= 0 && probability <= 1))
        BOOST_THROW_EXCEPTION(invalid_edge_weight("the failure probability "
            + std::to_string(probability) + " is outside [0, 1]"));
    return probability == 0 ? std::numeric_limits< double >::infinity()
                            : 0 - std::log(probability);
}

/// Reads a map of failure probabilities as weights, for any algorithm here.
template < typename ProbabilityMap >
struct failure_weight_map
{
    using key_type = typename property_traits< ProbabilityMap >::key_type;
    using value_type = double;
    using reference = double;
    using category = readable_property_map_tag;

    ProbabilityMap probability;
};

template < typename ProbabilityMap, typename Edge >
double get(const failure_weight_map< ProbabilityMap >& map, const Edge& e)
{
    return failure_weight(static_cast< double >(get(map.probability, e)));
}

template < typename ProbabilityMap >
failure_weight_map< ProbabilityMap > make_failure_weight_map(
    ProbabilityMap probability)
{
    return { probability };
}

/// The chance that every edge of one set fails. That is a lower bound on the
/// chance that every other route fails, as other sets may do so too.
struct failure_chance
{
    double probability;
    double
        log_probability; ///< natural; still exact when the product underflows
};

/// Writes the likeliest set of independent failures that makes b an s-t bridge.
/// The index map is optional. O(m log n).
template < typename Graph, typename PlanarEmbedding, typename OutputIterator,
    typename ProbabilityMap, typename... VertexIndexMap >
optional< failure_chance > likeliest_diversion(const Graph& g,
    const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    ProbabilityMap probability, VertexIndexMap... vertex_index)
{
    const optional< double > cost = boost::network_diversion(g, embedding, s, t,
        b, out, boost::make_failure_weight_map(probability), vertex_index...);
    if (!cost)
        return none;
    return failure_chance { std::exp(-*cost), 0 - *cost };
}

} // namespace boost

#endif
