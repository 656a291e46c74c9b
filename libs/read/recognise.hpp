// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_RECOGNISE_HPP
#define NETWORK_DIVERSION_READ_RECOGNISE_HPP

#include "text/input_file.hpp"

// Tests for the formats that are read. Each may assume that those before it in
// the table of formats have failed.

namespace diversion::formats
{

std::string_view without_leading_comments(std::string_view text);

/// The name of the first element if the file is XML, without its prefix.
std::string xml_root(std::string_view text);

bool is_osm_pbf(input_file& file);
bool is_osm_xml(input_file& file);
bool is_shapefile(input_file& file);
bool is_geopackage(input_file& file);
bool is_flatgeobuf(input_file& file);
bool is_workbook(input_file& file);
bool is_tntp(input_file& file);
bool is_xml(input_file& file);
bool is_node_link(input_file& file);
bool is_json(input_file& file);
bool is_dot(input_file& file);
bool is_gml(input_file& file);
bool is_sumo(input_file& file);
bool is_matsim(input_file& file);
bool is_pajek(input_file& file);
bool is_metis(input_file& file); // beside its reader
bool is_matrix_market(input_file& file);
bool is_epanet(input_file& file);
bool is_matpower(input_file& file);
bool is_dimacs(input_file& file);
bool is_edge_list(input_file& file);
bool is_counted_list(input_file& file);

} // namespace diversion::formats

#endif
