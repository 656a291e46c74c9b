// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_READERS_HPP
#define NETWORK_DIVERSION_READ_READERS_HPP

#include "read/read_options.hpp"
#include "text/source_text.hpp"

namespace diversion::formats
{

// Each throws input_error for a file that it cannot read without doubt.

/// Recognises the format by content, unless the options name it.
loaded_network read_network(
    const source_text& source, const read_options& options);

loaded_network read_edge_table(
    const source_text& source, const read_options& options);
loaded_network read_counted_list(
    const source_text& source, const read_options& options);
loaded_network read_tntp(
    const source_text& source, const read_options& options);
loaded_network read_dimacs(
    const source_text& source, const read_options& options);
loaded_network read_graphml(
    const source_text& source, const read_options& options);
loaded_network read_dot(const source_text& source, const read_options& options);
loaded_network read_geojson(
    const source_text& source, const read_options& options);

/// Adds the coordinates of a node table, a TNTP node file or a DIMACS .co file.
void read_nodes(
    source_text source, const read_options& options, loaded_network& loaded);

} // namespace diversion::formats

#endif
