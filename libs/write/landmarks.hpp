// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_LANDMARKS_HPP
#define NETWORK_DIVERSION_WRITE_LANDMARKS_HPP

#include "network/network_graph.hpp"
#include "network/results.hpp"

namespace diversion::formats
{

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

    /// The route's streets, with the short and the unnamed ones folded into
    /// their neighbours. Empty if none has a name.
    std::vector< street_stretch > legs(
        const measured_route& route, std::optional< edge_number > kept) const;

    /// Its main streets, or without those its vertices.
    std::string way(const walk& way) const;

    /// The streets at some sorted vertices, or without those their names.
    std::string whereabouts(const std::vector< vertex_number >& vertices) const;

private:
    std::string nearest_name(vertex_number start, vertex_number behind,
        const std::vector< std::string >& unwanted) const;

    const network& m_net;
    std::optional< network_graph > m_graph;
};

/// Those that pass an edge in the direction in which it is closed.
std::vector< std::string > transit_lines_on(
    const network& net, edge_number edge);

/// For people; empty for a road that has none.
std::string street_name_of(std::string_view label);

} // namespace diversion::formats

#endif
