// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_TABLES_EDGE_HEADER_HPP
#define NETWORK_DIVERSION_READ_TABLES_EDGE_HEADER_HPP

#include "read/read_options.hpp"
#include "text/table_shape.hpp"

namespace diversion::formats
{

/// The shape of a table of edges. A first row is the header or an edge by how
/// it stands to the rows below it; if it could be either, that is an error.
table_shape find_edge_table_shape(
    const source_text& source, const read_options& options);

} // namespace diversion::formats

#endif
