// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_UNREAD_FORMATS_HPP
#define NETWORK_DIVERSION_READ_UNREAD_FORMATS_HPP

#include "text/input_file.hpp"

// Formats that have no reader. Each is recognised, so that it is never taken
// for another, and refused with the name of a tool that converts it.

namespace diversion::formats
{

struct unread_format
{
    bool (*recognises)(input_file&);
    const char* name;
    const char* advice;

    [[noreturn]] void refuse(const input_file& file) const;
};

extern const unread_format lgl_graph;
extern const unread_format adjacency_list;
extern const unread_format adjacency_matrix;
extern const unread_format adjacency_json;
extern const unread_format cytoscape_json;
extern const unread_format overpass_json;
extern const unread_format swmm_model;
extern const unread_format sumo_plain_xml;
extern const unread_format sumo_additional;

} // namespace diversion::formats

#endif
