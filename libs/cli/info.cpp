// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/planarity.hpp"
#include "write/json_object.hpp"
#include "write/wording.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <iomanip>

namespace diversion::cli
{

namespace
{

/// Of the network without its zones. A road counts once, however it runs.
struct network_facts
{
    std::size_t zones = 0;
    std::size_t vertices = 0;
    std::size_t edges = 0;
    std::size_t components = 0;
    std::size_t self_loops = 0;
    std::size_t parallel_edges = 0;
    std::size_t one_way_edges = 0;
    std::size_t minor_roads = 0;
    std::size_t barriers = 0;
    std::size_t restrictions = 0;
    bool is_planar = false;
};

network_facts facts_of(const network_graph& g)
{
    const network& net = g.whole();
    network_facts facts;
    facts.zones = static_cast< std::size_t >(
        std::count(net.is_zone.begin(), net.is_zone.end(), true));
    facts.components = facts.vertices = net.vertices.size() - facts.zones;
    facts.edges = num_edges(g);
    facts.restrictions = net.rules ? net.rules->restriction_count : 0;
    for (const directed_link e : boost::make_iterator_range(edges(g)))
    {
        facts.one_way_edges += net.is_one_way(e.edge()) ? 1 : 0;
        facts.minor_roads += net.rules
                && net.rules->of_record[net.record_of(e.edge())].best()
                    == road_grade::minor
            ? 1
            : 0;
    }
    for (vertex_number vertex = 0; net.rules && vertex < num_vertices(g);
         ++vertex)
        facts.barriers += net.rules->at(vertex) != road_grade::through ? 1 : 0;
    boost::disjoint_sets_with_storage<> parts(num_vertices(g));
    std::vector< vertex_number > last_reached_from(num_vertices(g), no_number);
    for (vertex_number from = 0; from < num_vertices(g); ++from)
        for (const directed_link e :
            boost::make_iterator_range(out_edges(from, g)))
        {
            const vertex_number to = target(e, g);
            facts.self_loops += to == from && !e.is_reversed() ? 1 : 0;
            facts.parallel_edges += to > from
                    && std::exchange(last_reached_from[to], from) == from
                ? 1
                : 0;
            facts.components
                -= parts.find_set(from) != parts.find_set(to) ? 1 : 0;
            parts.union_set(from, to);
        }
    return facts;
}

void write_json(std::ostream& out, const formats::loaded_network& loaded,
    const network_facts& facts)
{
    const formats::file_description& file = loaded.file;
    formats::json_object object;
    object.text("file", file.name)
        .text("format", file.format)
        .text("encoding", file.encoding)
        .text_or_null("delimiter", file.delimiter)
        .raw("columns", formats::json_array(file.columns, formats::json_string))
        .text_or_null("source_column", file.source_column)
        .text_or_null("target_column", file.target_column)
        .text_or_null("weight_column", loaded.net.weight_column)
        .text_or_null("id_column", file.id_column)
        .count("records", file.records)
        .flag("directed", file.directed)
        .count("joined_pairs", file.joined_pairs)
        .count("zones", facts.zones)
        .count("vertices", facts.vertices)
        .count("edges", facts.edges)
        .count("self_loops", facts.self_loops)
        .count("parallel_edges", facts.parallel_edges)
        .count("one_way_edges", facts.one_way_edges)
        .count("components", facts.components)
        .flag("coordinates", loaded.net.has_coordinates())
        .flag("planar", facts.is_planar)
        .text_or_null("crs", loaded.net.crs)
        .text("obeyed", obedience_name(loaded.net.obeyed));
    if (loaded.net.obeyed == obedience::road_rules)
        object.count("minor_roads", facts.minor_roads)
            .count("barriers", facts.barriers)
            .count("restrictions", facts.restrictions);
    out << object.str() << '\n';
}

void write_text(std::ostream& out, const formats::loaded_network& loaded,
    const network_facts& facts)
{
    using formats::counted;
    using formats::in_quotes;
    const formats::file_description& file = loaded.file;
    const auto row = [&](const char* name) -> std::ostream&
    { return out << std::left << std::setw(13) << name; };
    row("File:") << formats::printable(file.name) << '\n';
    row("Format:") << file.format << ", " << file.encoding
                   << (file.delimiter.empty() ? "" : ", " + file.delimiter)
                   << '\n';
    if (!file.columns.empty())
        row("Columns:") << formats::quoted_list(file.columns) << '\n';
    if (!file.source_column.empty())
        row("Ends:") << in_quotes(file.source_column) << " and "
                     << in_quotes(file.target_column) << '\n';
    row("Weights:") << formats::weight_sentence(loaded.net) << '\n';
    row("Edge ids:") << (file.id_column.empty() ? "position from 0"
                                                : in_quotes(file.id_column))
                     << '\n';
    if (file.directed)
        row("Arcs:") << file.records << ", with "
                     << counted(file.joined_pairs, "opposite pair") << '\n';
    if (facts.zones != 0)
        row("Zones:") << facts.zones << ", left out of the counts below\n";
    row("Vertices:") << facts.vertices << '\n';
    row("Edges:") << facts.edges << " ("
                  << counted(facts.self_loops, "self-loop") << ", "
                  << facts.parallel_edges << " parallel)\n";
    row("Traffic:") << formats::obedience_sentence(loaded.net) << '\n';
    if (loaded.net.has_directions())
        row("One-way:") << counted(facts.one_way_edges, "edge") << '\n';
    if (loaded.net.obeyed == obedience::road_rules)
        row("Road rules:") << counted(facts.minor_roads, "minor road") << ", "
                           << counted(facts.barriers, "barrier") << ", "
                           << counted(facts.restrictions, "turn restriction")
                           << '\n';
    row("Components:") << facts.components << '\n';
    row("Coordinates:") << (loaded.net.has_coordinates() ? "yes" : "no")
                        << (formats::starts_with(loaded.net.crs, "EPSG:")
                                   ? ", in "
                                       + formats::printable(loaded.net.crs)
                                   : "")
                        << '\n';
    row("Planar:") << (facts.is_planar ? "yes\n" : "no\n");
}

exit_status run_info(invocation& run)
{
    run.refuse_output_kinds(
        { ".lp", ".geojson", ".gpkg", ".svg", ".csv", ".dot", ".gv" });
    formats::loaded_network loaded
        = run.load_network(formats::arc_use::if_needed, true);
    std::vector< edge_number > roads = loaded.net.open_edges();
    roads.erase(std::remove_if(roads.begin(), roads.end(),
                    [&](edge_number edge)
                    { return !loaded.net.stands_for_its_road(edge); }),
        roads.end());
    const network_graph g(loaded.net, roads);
    network_facts facts = facts_of(g);
    facts.components -= loaded.file.unused_numbers;
    facts.is_planar
        = embed(g, embedding_method_of(run.args(), loaded), loaded.file.name)
              .has_value();
    run.emit_beside_page(loaded.net,
        [&](std::ostream& out)
        { (run.wants_json() ? write_json : write_text)(out, loaded, facts); });
    return answered;
}

} // namespace

command info_command()
{
    return { "info",
        "how a file is understood: format, columns, counts, planarity",
        { "FILE" }, "town.graphml --weight length",
        { { "Facts", { flag::embedding, flag::one_way, flag::road_rules } },
            input_options() },
        run_info };
}

} // namespace diversion::cli
