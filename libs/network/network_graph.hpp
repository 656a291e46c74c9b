// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_NETWORK_GRAPH_HPP
#define NETWORK_DIVERSION_NETWORK_NETWORK_GRAPH_HPP

#include "network/network.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <atomic>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace diversion
{

/// An edge seen from one of its ends. Both directions compare equal.
struct directed_link
{
    std::uint32_t code = no_number; // twice the edge, plus one if reversed

    static directed_link forwards(edge_number edge) { return { 2 * edge }; }
    edge_number edge() const { return code / 2; }
    bool is_reversed() const { return code % 2 != 0; }

    friend bool operator==(directed_link a, directed_link b)
    {
        return a.edge() == b.edge();
    }
    friend bool operator!=(directed_link a, directed_link b)
    {
        return !(a == b);
    }
    friend bool operator<(directed_link a, directed_link b)
    {
        return a.edge() < b.edge();
    }
};

/// The edge at a position among some chosen ones; among all, without a list.
struct chosen_link
{
    const directed_link* chosen = nullptr;

    directed_link operator()(edge_number position) const
    {
        return chosen == nullptr ? directed_link::forwards(position)
                                 : chosen[position];
    }
};

/// Some edges of a network, and all its vertices, as a read-only BGL graph.
/// BGL's compact graph is directed only, and an `adjacency_list` takes longer
/// to fill than a diversion takes to find.
class network_graph
{
public:
    struct traversal_category : boost::incidence_graph_tag,
                                boost::vertex_list_graph_tag,
                                boost::edge_list_graph_tag
    {
    };
    using vertex_descriptor = vertex_number;
    using edge_descriptor = directed_link;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_iterator = boost::counting_iterator< vertex_number >;
    using edge_iterator = boost::transform_iterator< chosen_link,
        boost::counting_iterator< edge_number > >;
    using out_edge_iterator = const directed_link*;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    network_graph(const network& net, const std::vector< edge_number >& chosen);

    static vertex_number null_vertex() { return no_number; }
    const network& whole() const { return m_network; }

    auto weight_map() const
    {
        return boost::make_function_property_map< directed_link >(
            [edges = m_network.edges.data()](directed_link e)
            { return edges[e.edge()].weight; });
    }

    /// The weights, but infinite where an edge is protected.
    auto cut_weights() const
    {
        return boost::make_function_property_map< directed_link >(
            [net = &m_network](directed_link e) {
                return net->can_cut(e.edge()) ? net->edges[e.edge()].weight
                                              : HUGE_VAL;
            });
    }

    friend std::size_t num_vertices(const network_graph& g)
    {
        return g.m_network.vertices.size();
    }
    friend std::size_t num_edges(const network_graph& g)
    {
        return g.m_edge_count;
    }

    friend std::pair< vertex_iterator, vertex_iterator > vertices(
        const network_graph& g)
    {
        return { vertex_iterator(0),
            vertex_iterator(g.m_network.vertices.size()) };
    }

    friend std::pair< edge_iterator, edge_iterator > edges(
        const network_graph& g)
    {
        const chosen_link at
            = { g.m_chosen.empty() ? nullptr : g.m_chosen.data() };
        return { edge_iterator(0, at), edge_iterator(g.m_edge_count, at) };
    }

    friend std::pair< out_edge_iterator, out_edge_iterator > out_edges(
        vertex_number v, const network_graph& g)
    {
        const leaving_lists& lists = g.leaving();
        return { lists.links.data() + lists.starts[v],
            lists.links.data() + lists.starts[v + 1] };
    }

    friend std::size_t out_degree(vertex_number v, const network_graph& g)
    {
        return g.leaving().starts[v + 1] - g.leaving().starts[v];
    }

    friend vertex_number source(directed_link e, const network_graph& g)
    {
        const link& ends = g.m_network.edges[e.edge()];
        return e.is_reversed() ? ends.target : ends.source;
    }

    friend vertex_number target(directed_link e, const network_graph& g)
    {
        return source({ e.code ^ 1 }, g);
    }

    friend boost::typed_identity_property_map< vertex_number > get(
        boost::vertex_index_t, const network_graph&)
    {
        return {};
    }

protected:
    network_graph(std::vector< directed_link > links, const network& net);

private:
    /// Made when first asked for, as the planar algorithms read only the list
    /// of edges.
    struct leaving_lists
    {
        std::atomic< bool > is_made = false;
        std::mutex mutex;

        std::vector< std::uint32_t > starts;
        std::vector< directed_link > links;
    };

    const leaving_lists& leaving() const
    {
        if (!m_leaving->is_made.load(std::memory_order_acquire))
            make_lists();
        return *m_leaving;
    }

    void make_lists() const;

    const network& m_network;
    edge_number m_edge_count;
    std::vector< directed_link >
        m_chosen; // empty if they are the first so many, in order
    std::shared_ptr< leaving_lists > m_leaving
        = std::make_shared< leaving_lists >();
};

/// The same edges as a directed BGL graph, with an arc for each way that they
/// allow.
class arc_graph : public network_graph
{
public:
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::edge_list_graph_tag
    {
    };
    using directed_category = boost::directed_tag;

    explicit arc_graph(const network_graph& g);
};

std::vector< directed_link > links_of(const std::vector< edge_number >& edges);
std::vector< edge_number > edge_numbers(
    const std::vector< directed_link >& links);

} // namespace diversion

template <>
struct boost::property_map< diversion::network_graph, boost::vertex_index_t >
{
    using type = typed_identity_property_map< diversion::vertex_number >;
    using const_type = type;
};

#endif
