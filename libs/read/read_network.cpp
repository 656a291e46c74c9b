// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/archive.hpp"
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

/// The options that only some formats take.
enum extras : unsigned
{
    takes_columns = 1,
    takes_layer = 2,
    takes_travel = 4
};

struct network_format
{
    std::string_view name; // for --format; empty if the format is only refused
    bool (*recognises)(input_file&);
    loaded_network (*read)(input_file&, const read_options&);
    unsigned takes = 0;
};

template < loaded_network (*Read)(const source_text&, const read_options&) >
loaded_network from_text(input_file& file, const read_options& options)
{
    return Read(file.text(), options);
}

template < const gdal_format& Format >
constexpr network_format gis_layer(bool (*recognises)(input_file&))
{
    return { Format.name, recognises,
        [](input_file& file, const read_options& options)
        { return read_gis_layer(file, options, Format); },
        takes_columns | takes_layer };
}

template < const unread_format& Format >
constexpr network_format refused()
{
    return { "", [](input_file& file) { return Format.recognises(file); },
        [](input_file& file, const read_options&) -> loaded_network
        { Format.refuse(file); } };
}

void refuse_spare_options(const network_format& format, const input_file& file,
    const read_options& options)
{
    const auto check = [&](bool is_given, extras option, const char* purpose,
                           const char* advice)
    {
        if (is_given && (format.takes & option) == 0 && !format.name.empty())
            file.fail(purpose
                + (", and this is read as " + std::string(format.name))
                + advice);
    };
    check(!options.columns.empty(), takes_columns,
        "--columns is for tables and layers of lines",
        "; use --weight, or --format csv");
    check(!options.layer.empty(), takes_layer,
        "--layer is for GIS files, workbooks and archives", "");
    check(options.travel.has_value(), takes_travel,
        "--travel is for OpenStreetMap files", "; --where picks records");
}

// The first that recognises a file reads it, so those with the surest marks
// lead.
constexpr std::array< network_format, 32 > all_formats
    = { { { "pbf", is_osm_pbf, read_osm_pbf, takes_travel },
        { "osm", is_osm_xml, read_osm_xml, takes_travel },
        gis_layer< shapefile_format >(is_shapefile),
        gis_layer< geopackage_format >(is_geopackage),
        gis_layer< flatgeobuf_format >(is_flatgeobuf),
        { "xlsx", is_workbook, read_workbook, takes_columns | takes_layer },
        { "tntp", is_tntp, from_text< read_tntp > },
        { "sumo", is_sumo, from_text< read_sumo > },
        { "matsim", is_matsim, from_text< read_matsim > },
        refused< sumo_plain_xml >(), refused< sumo_additional >(),
        { "graphml", is_xml, from_text< read_graphml > },
        refused< adjacency_json >(), refused< overpass_json >(),
        refused< cytoscape_json >(),
        { "node-link", is_node_link, from_text< read_node_link > },
        { "geojson", is_json, from_text< read_geojson >, takes_columns },
        { "dot", is_dot, from_text< read_dot > },
        { "gml", is_gml, from_text< read_gml > },
        { "mtx", is_matrix_market, from_text< read_matrix_market > },
        refused< swmm_model >(),
        { "epanet", is_epanet, from_text< read_epanet > },
        { "matpower", is_matpower, from_text< read_matpower > },
        { "pajek", is_pajek, from_text< read_pajek > },
        { "dimacs", is_dimacs, from_text< read_dimacs > },
        { "edgelist", is_edge_list, from_text< read_edge_list > },
        { "metis", is_metis, from_text< read_metis > }, refused< lgl_graph >(),
        refused< adjacency_matrix >(), refused< adjacency_list >(),
        { "in", is_counted_list, from_text< read_counted_list > },
        { "csv", [](input_file&) { return true; }, from_text< read_edge_table >,
            takes_columns } } };

/// The one of that name, or without a name the one that recognises the file.
const network_format& find_format(input_file& file, const std::string& name)
{
    const std::string asked = lower_case(name);
    const auto* const format = std::find_if(all_formats.begin(),
        all_formats.end(),
        [&](const network_format& next)
        { return asked.empty() ? next.recognises(file) : next.name == asked; });
    if (format == all_formats.end())
        throw input_error("--format takes one of "
            + joined(format_names(), ", ") + ", not " + in_quotes(name));
    return *format;
}

loaded_network read_as(
    const network_format& format, input_file& file, read_options options)
{
    for (;;)
        try
        {
            return format.read(file, options);
        }
        catch (const read_again& lesson)
        {
            options = *lesson.options;
        }
}

loaded_network read_unpacked(input_file& file, const read_options& options)
{
    const network_format& format = find_format(file, options.format);
    refuse_spare_options(format, file, options);

    loaded_network loaded = read_as(format, file, options);
    if (format.name == "in" && options.format.empty()
        && file.extension() != ".in")
        loaded.file.notes.emplace_back(
            "the first line is read as the counts of an .in file; --format csv "
            "reads it as an edge");
    return loaded;
}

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

std::string_view format_of(input_file& file)
{
    return find_format(file, {}).name;
}

loaded_network read_network(input_file& file, const read_options& options)
{
    if (!is_archive(file))
        return read_unpacked(file, options);
    read_options rest = options;
    std::vector< std::string > notes;
    input_file member = network_member(file, rest, notes);
    loaded_network loaded = read_unpacked(member, rest);
    loaded.file.notes.insert(
        loaded.file.notes.begin(), notes.begin(), notes.end());
    return loaded;
}

} // namespace diversion::formats
