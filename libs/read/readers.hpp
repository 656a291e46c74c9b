// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_READERS_HPP
#define NETWORK_DIVERSION_READ_READERS_HPP

#include "read/maps/gdal_format.hpp"
#include "read/read_options.hpp"
#include "text/input_file.hpp"

namespace diversion::formats
{

// Each throws input_error for a file that it cannot read without doubt.

/// Recognises the format by content, unless the options name it.
loaded_network read_network(input_file& file, const read_options& options);
inline loaded_network read_network(
    input_file&& file, const read_options& options)
{
    return read_network(file, options);
}

/// By content; empty for a format that is only refused.
std::string_view format_of(input_file& file);

/// What --format takes.
std::vector< std::string > format_names();

using text_reader = loaded_network(const source_text&, const read_options&);

text_reader read_counted_list;
text_reader read_dimacs;
text_reader read_dot;
text_reader read_edge_list;
text_reader read_edge_table;
text_reader read_epanet;
text_reader read_geojson;
text_reader read_gml;
text_reader read_graphml;
text_reader read_matpower;
text_reader read_matrix_market;
text_reader read_matsim;
text_reader read_metis;
text_reader read_node_link;
text_reader read_pajek;
text_reader read_sumo;
text_reader read_tntp;

loaded_network read_osm_pbf(input_file& file, const read_options& options);
loaded_network read_osm_xml(input_file& file, const read_options& options);
loaded_network read_workbook(input_file& file, const read_options& options);
loaded_network read_gis_layer(
    input_file& file, const read_options& options, const gdal_format& format);

/// Adds the coordinates of a node table, a TNTP node file or a DIMACS .co file.
void read_nodes(
    source_text source, const read_options& options, loaded_network& loaded);

} // namespace diversion::formats

#endif
