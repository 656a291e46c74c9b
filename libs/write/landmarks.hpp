// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_LANDMARKS_HPP
#define NETWORK_DIVERSION_WRITE_LANDMARKS_HPP

#include "network/network_graph.hpp"
#include "network/results.hpp"

namespace diversion::formats
{

/// A street of a route, and what is folded away after it.
struct route_leg
{
    std::string name;
    double length; // of that street alone
    double folded_length;
    std::size_t edge_count; // of both
};

/// Tells the places of a network as someone on the ground would.
class landmarks
{
public:
    explicit landmarks(const network& net);

    /// Whether people know the edges by their names, and not by their ends.
    bool has_streets() const { return m_graph.has_value(); }

    /// The street at it, where its own name is a code.
    std::string vertex(vertex_number vertex,
        const std::optional< pick >& picked = std::nullopt) const;

    /// Its street; or its kind and what it joins; or else its ends.
    std::string edge(edge_number edge) const;

    /// Such as "between Mill Lane and Quay"; empty if `edge` says as much.
    std::string cross_streets(edge_number edge) const;

    /// The route's first street and its longer ones. Empty if none has a name.
    std::vector< route_leg > legs(
        const measured_route& route, std::optional< edge_number > kept) const;

    /// Its main streets, or without those its vertices.
    std::string way(const walk& way) const;

    /// The streets at some sorted vertices, or without those their names.
    std::string whereabouts(const std::vector< vertex_number >& vertices) const;

private:
    std::string nearest_name(
        vertex_number start, const std::string& unwanted) const;
    std::vector< std::string > streets_met(
        edge_number edge, bool at_source) const;
    std::pair< std::string, std::string > streets_at_ends(
        edge_number edge) const;
    std::string circuit(edge_number edge) const;

    const network& m_net;
    std::optional< network_graph > m_graph;
    mutable edges_by_ends m_by_ends = edges_by_ends(m_net);
};

/// Those that pass any of the edges, each once.
std::vector< std::string > transit_lines_on(
    const network& net, const std::vector< edge_number >& edges);

/// For people; empty for a road that has none.
std::string street_name_of(std::string_view label);

} // namespace diversion::formats

#endif
