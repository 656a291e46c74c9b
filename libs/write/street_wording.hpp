// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_STREET_WORDING_HPP
#define NETWORK_DIVERSION_WRITE_STREET_WORDING_HPP

#include "network/results.hpp"
#include "network/ruler.hpp"

namespace diversion::formats
{

/// The phrases for places and distances.
class street_wording
{
public:
    explicit street_wording(const network& net)
        : m_net(net)
        , m_ruler(net)
    {
    }

    bool has_position(edge_number edge) const
    {
        return !m_net.positions_are_computed && m_net.is_drawn(edge);
    }

    /// The middle of the edge, as closely as people need it.
    point position(edge_number edge) const;

    /// Such as "northbound", for an arc; else "both ways".
    std::string direction(edge_number edge) const;

    /// Such as "340 m", "5.2 km" or "900 ft"; a bare number in unknown units.
    std::string distance(double length) const;

    /// "x,y", as the options take it.
    static std::string place(const point& where);

    /// To follow a bare number.
    std::string unit_remark() const;

    /// A sentence for each place of a query that was given by its coordinates.
    std::vector< std::string > picks(const query& asked) const;

private:
    /// Empty if it is unknown.
    std::string unit() const;

    const network& m_net;
    ruler m_ruler;
};

} // namespace diversion::formats

#endif
