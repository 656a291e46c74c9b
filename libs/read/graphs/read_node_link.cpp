// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "read/common/declared_nodes.hpp"
#include "read/common/json_source.hpp"
#include "read/readers.hpp"

// NetworkX's node_link_data, and D3's, whose nodes may go by position or by
// name.

namespace diversion::formats
{

namespace
{

class node_link_reader
{
public:
    node_link_reader(const source_text& source, const read_options& options)
        : m_source(source)
        , m_collector(source, options, "node-link")
        , m_nodes(m_collector)
    {
    }

    loaded_network read()
    {
        read_json(m_source,
            { { "nodes", "links", "edges" }, { "directed", "graph" },
                [&](std::string_view list, const json& item, std::size_t line) {
                    list == "nodes" ? add_node(item, line)
                                    : add_link(item, line);
                },
                [&](const json& document, std::size_t line)
                { finish_document(document, line); } });
        m_edges.hand_over(m_collector, m_edges.layout());
        return m_collector.finish();
    }

private:
    void add_node(const json& node, std::size_t line)
    {
        node_values values;
        for (const auto& [name, value] : node.items())
            values.emplace(folded(name), text_of(value));
        const bool has_id = node.contains("id");
        const vertex_number vertex = m_nodes.declare(has_id
                ? text_of(node["id"])
                : std::to_string(m_collector.net().vertices.size()),
            line);
        m_nodes.describe(vertex, values, line);
        if (!has_id)
            m_by_name.emplace(values["name"], vertex);
    }

    void add_link(const json& link, std::size_t line)
    {
        if (!link.contains("source") || !link.contains("target"))
            m_source.fail(line, "a link needs a \"source\" and a \"target\"");
        m_edges.records.emplace_back().line = line;
        m_ends.push_back(text_of(link["source"]));
        m_ends.push_back(text_of(link["target"]));
        for (const auto& [name, value] : link.items())
            if (!is_one_of(name, { "source", "target" }))
                m_edges.set(name, text_of(value));
    }

    vertex_number vertex_named(std::string_view name, std::size_t line)
    {
        const auto named = m_collector.net().vertices.find(name)
            ? m_by_name.end()
            : m_by_name.find(std::string(name));
        return named != m_by_name.end() ? named->second
                                        : m_collector.vertex(name, line);
    }

    /// The members may come in any order, so links meet their nodes only here.
    void finish_document(const json& document, std::size_t line)
    {
        if (std::exchange(m_has_graph, true))
            m_source.fail(line,
                "the file holds a second graph; keep one graph in a file");
        for (std::size_t position = 0; position < m_edges.records.size();
             ++position)
        {
            attributed_edges::record& edge = m_edges.records[position];
            edge.source = vertex_named(m_ends[2 * position], edge.line);
            edge.target = vertex_named(m_ends[2 * position + 1], edge.line);
            edge.stated = member(document, "directed") == true
                ? direction::arc
                : direction::unstated;
        }
        m_nodes.require_declared(m_edges);
        if (const json& crs = member(member(document, "graph"), "crs");
            !crs.is_null())
            m_collector.net().crs = crs_name(text_of(crs));
    }

    const source_text& m_source;
    edge_collector m_collector;
    declared_nodes m_nodes;
    attributed_edges m_edges;
    string_list m_ends;
    std::map< std::string, vertex_number > m_by_name;
    bool m_has_graph = false;
};

} // namespace

loaded_network read_node_link(
    const source_text& source, const read_options& options)
{
    return node_link_reader(source, options).read();
}

} // namespace diversion::formats
