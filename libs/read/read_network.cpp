// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/readers.hpp"
#include "read/recognise.hpp"
#include "read/unread_formats.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <array>

namespace diversion::formats
{

namespace
{

struct network_format
{
    std::string_view name; // for --format; empty if the format is only refused
    bool (*recognises)(input_file&);
    loaded_network (*read)(input_file&, const read_options&);
    bool has_columns = false;
};

template < loaded_network (*Read)(const source_text&, const read_options&) >
loaded_network from_text(input_file& file, const read_options& options)
{
    return Read(file.text(), options);
}

// The first that recognises a file reads it, so those with the surest marks
// lead.
constexpr std::array< network_format, 21 > all_formats
    = { { { "tntp", is_tntp, from_text< read_tntp > },
        { "", is_sumo, refuse_sumo }, { "", is_matsim, refuse_matsim },
        { "graphml", is_xml, from_text< read_graphml > },
        { "", is_adjacency_json, refuse_adjacency_json },
        { "node-link", is_node_link, from_text< read_node_link > },
        { "geojson", is_json, from_text< read_geojson >, true },
        { "dot", is_dot, from_text< read_dot > },
        { "gml", is_gml, from_text< read_gml > },
        { "mtx", is_matrix_market, from_text< read_matrix_market > },
        { "", is_swmm, refuse_swmm },
        { "epanet", is_epanet, from_text< read_epanet > },
        { "matpower", is_matpower, from_text< read_matpower > },
        { "", is_pajek, refuse_pajek },
        { "dimacs", is_dimacs, from_text< read_dimacs > },
        { "edgelist", is_edge_list, from_text< read_edge_list > },
        { "", is_metis, refuse_metis }, { "", is_lgl, refuse_lgl },
        { "", is_adjacency_list, refuse_adjacency_list },
        { "in", is_counted_list, from_text< read_counted_list > },
        { "csv", [](input_file&) { return true; }, from_text< read_edge_table >,
            true } } };

} // namespace

std::vector< std::string > format_names()
{
    std::vector< std::string > names;
    for (const network_format& format : all_formats)
        if (!format.name.empty())
            names.emplace_back(format.name);
    std::sort(names.begin(), names.end());
    return names;
}

loaded_network read_network(input_file file, const read_options& options)
{
    const std::string asked = lower_case(options.format);
    const auto* const format = std::find_if(all_formats.begin(),
        all_formats.end(),
        [&](const network_format& next)
        { return asked.empty() ? next.recognises(file) : next.name == asked; });
    if (format == all_formats.end())
        throw input_error("--format takes one of "
            + joined(format_names(), ", ") + ", not "
            + in_quotes(options.format));
    if (!options.columns.empty() && !format->has_columns
        && !format->name.empty())
        file.fail(
            "--columns is for tables and layers of lines, and this is read as "
            + std::string(format->name) + "; use --weight, or --format csv");

    loaded_network loaded = format->read(file, options);
    if (format->name == "in" && asked.empty() && file.extension() != ".in")
        loaded.file.notes.emplace_back(
            "the first line is read as the counts of an .in file; --format csv "
            "reads it as an edge");
    return loaded;
}

} // namespace diversion::formats
