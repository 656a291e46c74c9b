// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/text.hpp"
#include "write/palette.hpp"
#include "write/writers.hpp"

namespace diversion::formats
{

namespace
{

/// Graphviz shows a doubled backslash as one, and never as an escape of its
/// own.
std::string dot_string(std::string_view text)
{
    std::string escaped = "\"";
    for (const char letter : text)
        escaped.append(letter == '"' || letter == '\\' ? "\\" : "")
            .push_back(letter);
    return escaped + '"';
}

/// Labels expand HTML entities too.
std::string dot_label(std::string_view text)
{
    std::string escaped;
    for (const char letter : text)
        escaped.append(1, letter).append(letter == '&' ? "amp;" : "");
    return dot_string(escaped);
}

std::string style_of(std::string_view role)
{
    if (role == "cut")
        return "color=" + dot_string(cut_color) + ", style=dashed, penwidth=3";
    return role == "kept" ? "color=" + dot_string(kept_color) + ", penwidth=6"
                          : "color=" + dot_string(route_color) + ", penwidth=3";
}

} // namespace

void write_dot(std::ostream& out, const network& net, const results& found)
{
    // Where answers disagree about an edge, the first of them decides.
    std::vector< std::string_view > roles(net.edges.size());
    std::vector< std::string_view > terminals(net.vertices.size());
    for (auto next = found.answers.rbegin(); next != found.answers.rend();
         ++next)
    {
        for (const auto& [edge, role] : edge_roles(*next))
            roles[edge] = role;
        const query& asked = next->asked;
        for (const vertex_number source : asked.sources.all())
            terminals[source] = "source";
        for (const vertex_number target : asked.targets.all())
            terminals[target] = "target";
    }

    out << (net.is_directed ? "digraph {\n" : "graph {\n");
    for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
    {
        out << "  " << dot_string(net.vertices[vertex]) << " [";
        if (const std::string shown = net.display_name(vertex);
            dot_label(shown) != dot_string(net.vertices[vertex]))
            out << "label=" << dot_label(shown) << ' ';
        if (!net.positions.empty() && net.positions[vertex].is_known())
            out << "pos=\"" << exact_number(net.positions[vertex].x) << ','
                << exact_number(net.positions[vertex].y) << "\" ";
        if (!terminals[vertex].empty())
            out << "role=" << terminals[vertex] << " peripheries=2";
        out << "];\n";
    }
    // Graphviz's layouts take "weight" as a small integer, so this is "cost".
    for (edge_number edge = 0; edge < net.edge_count(); ++edge)
    {
        const link& ends = net.edges[edge];
        out << "  " << dot_string(net.vertices[ends.source])
            << (net.is_directed ? " -> " : " -- ")
            << dot_string(net.vertices[ends.target])
            << " [id=" << dot_string(net.edge_id(edge))
            << ", cost=" << dot_string(exact_number(ends.weight));
        if (!roles[edge].empty())
            out << ", role=" << roles[edge] << ", " << style_of(roles[edge]);
        out << "];\n";
    }
    out << "}\n";
}

} // namespace diversion::formats
