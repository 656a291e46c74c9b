// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_PLANS_CLOSURE_MATCHER_HPP
#define NETWORK_DIVERSION_READ_PLANS_CLOSURE_MATCHER_HPP

#include "network/locator.hpp"
#include "read/plans/stored_plan.hpp"

namespace diversion::formats
{

/// A stored closure as an edge of the network.
struct matched_closure
{
    edge_number edge;
    bool backwards; // it is listed from the edge's target to its source
};

/// Finds a closure among the network's own edges.
class closure_matcher
{
public:
    explicit closure_matcher(const network& net)
        : m_net(net)
        , m_directory(net)
    {
    }

    /// Each piece of a split line, or those between the closure's ends; none if
    /// no
    /// edge fits all that is given.
    std::vector< matched_closure > match(const stored_closure& closure);

    /// Whether it fits an edge by that edge's very id.
    bool has_whole_edge(const stored_closure& closure)
    {
        return m_directory.find(closure.id) && !match(closure).empty();
    }

private:
    std::vector< edge_number > candidates(const stored_closure& closure);
    std::vector< matched_closure > pieces_between(
        const stored_closure& closure);
    std::vector< edge_number > between(const stored_closure& closure);
    std::vector< edge_number > along(const polyline& shape);

    const network& m_net;
    edge_directory m_directory;
    edges_by_ends m_by_ends = edges_by_ends(m_net);
    std::optional< locator > m_locator;
};

} // namespace diversion::formats

#endif
