// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_YARDS_HPP
#define NETWORK_DIVERSION_NETWORK_YARDS_HPP

#include "network/query.hpp"

#include <tuple>

namespace diversion
{

/// By vertex, whether no through road ends at it. Empty without road rules.
std::vector< bool > off_through_roads(const network& net);

/// The terminals of a query that lie on no through road. Each has a yard: the
/// junctions that are joined to it before any through road is met.
struct yard_terminals
{
    yard_terminals() = default;
    yard_terminals(const query& asked, const std::vector< bool >& is_off);

    std::vector< vertex_number > sources;
    std::vector< vertex_number > targets;

    friend bool operator<(const yard_terminals& a, const yard_terminals& b)
    {
        return std::tie(a.sources, a.targets) < std::tie(b.sources, b.targets);
    }
};

/// The grades of roads and barriers for a route, which may use the minor ones
/// that lead out of its sources' yards and into its targets'.
class route_grades
{
public:
    /// The network must outlive it.
    route_grades(const network& net, const yard_terminals& terminals);

    road_grade of_edge(edge_number edge) const;
    road_grade of_vertex(vertex_number vertex) const;

private:
    const network& m_net;
    std::vector< bool > m_is_in_source_yard;
    std::vector< bool > m_is_in_target_yard;
};

} // namespace diversion

#endif
