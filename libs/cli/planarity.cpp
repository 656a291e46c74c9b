// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/planarity.hpp"

#include "cli/options.hpp"
#include "write/wording.hpp"

namespace diversion::cli
{

void refuse_nonplanar(const arguments& args, const network_graph& g,
    const std::string& file, const std::string& reason)
{
    std::vector< std::string > edges;
    for (const edge_number edge : kuratowski_edges(g))
        edges.push_back(formats::edge_phrase(g.whole(), edge));
    const std::string fault = formats::printable(file)
        + ": the network is not planar, and " + reason + ". ";
    const std::string count = std::to_string(edges.size());
    if (args.has(flag::planar_only))
        throw input_error(fault + "These " + count
            + " edges form a Kuratowski subgraph: "
            + formats::joined(edges, ", "));
    edges.resize(3);
    throw input_error(fault + "A Kuratowski subgraph of " + count
        + " edges includes " + formats::joined(edges, ", ")
        + "; --planar-only lists them all");
}

embedding_method embedding_method_of(
    const arguments& args, const formats::loaded_network& loaded)
{
    // Left-right is as fast as sorting by angle and cannot be misled by a
    // drawing.
    constexpr std::array methods
        = { embedding_method::left_right, embedding_method::boyer_myrvold,
              embedding_method::left_right, embedding_method::coordinates };
    const embedding_method method = methods.at(args.choice(flag::embedding,
        { "auto", "boyer-myrvold", "left-right", "coordinates" }));
    if (method == embedding_method::coordinates
        && !loaded.net.has_all_coordinates())
        throw input_error(formats::printable(loaded.file.name)
            + ": --embedding coordinates needs coordinates for every vertex; "
              "add them with --nodes FILE");
    return method;
}

std::optional< network_embedding > embed(
    const network_graph& g, embedding_method method, const std::string& file)
{
    std::optional< network_embedding > embedding = find_embedding(g, method);
    if (!embedding && method == embedding_method::coordinates)
        throw input_error(formats::printable(file)
            + ": the straight-line drawing has crossings and gives no planar "
              "embedding; use --embedding auto");
    return embedding;
}

bool choose_planar_solver(const arguments& args,
    const formats::loaded_network& loaded, planner& plans,
    bool is_for_one_query)
{
    std::optional< network_embedding > embedding = loaded.net.is_directed
        ? std::nullopt
        : embed(
            plans.graph(), embedding_method_of(args, loaded), loaded.file.name);
    if (embedding)
        plans.use_embedding(std::move(*embedding), is_for_one_query);
    else if (args.has(flag::planar_only))
        refuse_nonplanar(
            args, plans.graph(), loaded.file.name, "--planar-only is given");
    return embedding.has_value();
}

} // namespace diversion::cli
