// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/planarity.hpp"
#include "network/dual_drawing.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/planar_dual.hpp>
#include <boost/property_map/vector_property_map.hpp>

namespace diversion::cli
{

namespace
{

exit_status run_dual(invocation& run)
{
    run.refuse_output_kinds({ ".lp", ".geojson", ".gpkg", ".html", ".htm" });
    const formats::loaded_network loaded
        = run.load_network(formats::arc_use::never);
    const network& net = loaded.net;
    const std::vector< edge_number > open = net.open_edges();
    const network_graph g(net, open);

    const embedding_method method = embedding_method_of(run.args(), loaded);
    // A graph can have many embeddings, and the user means the one that is
    // drawn.
    const bool has_own_method = method != embedding_method::coordinates
        && !formats::is_one_of(
            run.args().text(flag::embedding), { "", "auto" });
    run.progress().begin("embedding");
    std::optional< network_embedding > embedding;
    if (!has_own_method && net.has_all_coordinates())
        embedding = find_embedding(g, embedding_method::coordinates);
    const bool is_as_drawn = embedding.has_value();
    if (!embedding)
        embedding = embed(g, method, loaded.file.name);
    if (!embedding)
        refuse_nonplanar(
            run.args(), g, loaded.file.name, "only a planar one has a dual");
    if (!is_as_drawn && net.has_all_coordinates())
        run.note(has_own_method ? "the faces are those of --embedding, which "
                                  "need not be the drawing's"
                                : "the drawing has crossings, so the faces are "
                                  "those of another embedding");

    using face_graph
        = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;
    face_graph faces;
    std::vector< face_graph::edge_descriptor > crossing(net.edges.size());
    const auto crossing_map = boost::make_function_property_map<
        directed_link >([&](directed_link e) -> auto& {
        return crossing[e.edge()];
    });
    const boost::vector_property_map< std::vector< directed_link > >
        boundary_of;
    boost::planar_dual(g, *embedding, faces, crossing_map,
        boost::dummy_property_map(), boundary_of);

    network dual;
    for (std::size_t face = 0; face < num_vertices(faces); ++face)
        dual.vertices.intern(std::to_string(face));
    for (const directed_link e : boost::make_iterator_range(edges(g)))
    {
        dual.edges.push_back(
            { static_cast< vertex_number >(source(crossing_map[e], faces)),
                static_cast< vertex_number >(target(crossing_map[e], faces)),
                net.edges[e.edge()].weight });
        dual.id_of_record.push_back(
            dual.record_ids.intern(net.edge_id(e.edge())));
    }
    if (is_as_drawn && run.wants_picture())
    {
        std::vector< std::vector< edge_number > > boundaries;
        for (std::size_t face = 0; face < num_vertices(faces); ++face)
            boundaries.push_back(edge_numbers(boundary_of[face]));
        draw_dual(net, boundaries, open, dual);
    }
    run.emit_network(dual);
    return answered;
}

} // namespace

command dual_command()
{
    return { "dual", "the dual of a planar network, as an edge list",
        { "FILE" }, "roads.csv -o dual.csv",
        { { "Dual", { flag::embedding, flag::planar_only } }, input_options() },
        run_dual };
}

} // namespace diversion::cli
