// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_STRETCHES_HPP
#define NETWORK_DIVERSION_NETWORK_STRETCHES_HPP

#include "network/network.hpp"

namespace diversion
{

/// Finds the edges of one reading of a file in another, which may split its
/// lines at other places.
class stretch_finder
{
public:
    /// Both must outlive it.
    stretch_finder(const network& from, const network& to);

    /// The edges that lie along an edge, in the order of travel. If they are
    /// arcs, those that run that way.
    std::vector< edge_number > along(edge_number edge, bool backwards) const;

private:
    std::vector< edge_number > edges_of_line(edge_number edge) const;

    const network& m_from;
    const network& m_to;
    edge_directory m_directory;
};

} // namespace diversion

#endif
