// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_WRITERS_HPP
#define NETWORK_DIVERSION_WRITE_WRITERS_HPP

#include "network/results.hpp"

#include <ostream>

namespace diversion::formats
{

/// A short report for a person.
void write_report(std::ostream& out, const network& net, const results& found);

/// One JSON object a line, one an answer.
void write_json(std::ostream& out, const network& net, const results& found);

/// For one query a row an edge; for a table of queries a row a query; for cuts
/// the ranking of the edges by diversion cost.
void write_csv(std::ostream& out, const network& net, const results& found);

/// The whole network, with the answers' edges marked.
void write_dot(std::ostream& out, const network& net, const results& found);

/// Needs coordinates. Without answers it writes the whole network.
void write_geojson(std::ostream& out, const network& net, const results& found);

/// The same features as a GeoPackage. Both functions throw input_error without
/// GDAL.
void write_geopackage(
    std::ostream& out, const network& net, const results& found);

/// Refuses to replace a file that holds more than this command's layers.
/// Answers replace only answers, as a bare network may well be the user's.
void check_geopackage_output(const std::string& path, bool writes_answers);

/// The exact integer program of a diversion, in CPLEX LP format. It is of
/// the answer's study area, and of its directions if it goes both ways.
void write_lp(std::ostream& out, const network& net, const answer& found,
    std::optional< double > budget);

/// The network alone, as CSV, as JSON lines, or in the .in form.
void write_edge_table(std::ostream& out, const network& net);
void write_edge_objects(std::ostream& out, const network& net);
void write_counted_list(std::ostream& out, const network& net);

} // namespace diversion::formats

#endif
