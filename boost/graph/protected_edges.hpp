// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_PROTECTED_EDGES_HPP
#define BOOST_GRAPH_PROTECTED_EDGES_HPP

#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost
{

/// A weight map under which the edges that `ProtectedMap` flags are never cut.
/// They read as infinite where the type has an infinity; this library's
/// algorithms respect them for every type.
template < typename WeightMap, typename ProtectedMap >
class protected_weight_map
{
public:
    using key_type = typename property_traits< WeightMap >::key_type;
    using value_type = diversion_detail::weight_of< WeightMap >;
    using reference = value_type;
    using category = readable_property_map_tag;

    protected_weight_map(WeightMap weight, ProtectedMap is_protected)
        : m_weight(weight)
        , m_is_protected(is_protected)
    {
    }

    template < typename Edge >
    bool protects(const Edge& e) const
    {
        return get(m_is_protected, e)
            || diversion_detail::edge_protection< WeightMap >::applies(
                m_weight, e);
    }

    template < typename Edge >
    value_type operator[](const Edge& e) const
    {
        if (diversion_detail::has_infinite_weight< value_type >()
            && protects(e))
            return diversion_detail::infinite_weight< value_type >();
        return get(m_weight, e);
    }

private:
    WeightMap m_weight;
    ProtectedMap m_is_protected;
};

template < typename WeightMap, typename ProtectedMap, typename Edge >
diversion_detail::weight_of< WeightMap > get(
    const protected_weight_map< WeightMap, ProtectedMap >& map, const Edge& e)
{
    return map[e];
}

template < typename WeightMap, typename ProtectedMap >
protected_weight_map< WeightMap, ProtectedMap > make_protected_weight_map(
    WeightMap weight, ProtectedMap is_protected)
{
    return { weight, is_protected };
}

namespace diversion_detail
{
template < typename WeightMap, typename ProtectedMap >
struct edge_protection< protected_weight_map< WeightMap, ProtectedMap > >
{
    template < typename Edge >
    static bool applies(
        const protected_weight_map< WeightMap, ProtectedMap >& map,
        const Edge& e)
    {
        return map.protects(e);
    }
};
} // namespace diversion_detail

} // namespace boost

#endif
