// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "network/wkt.hpp"
#include "read/common/declared_nodes.hpp"
#include "read/common/xml_reader.hpp"
#include "read/readers.hpp"

#include <map>

// BGL's read_graphml parses recursively and reports no lines, so this uses
// Expat.

namespace diversion::formats
{

namespace
{

bool is_yed_label(std::string_view name)
{
    return name == "NodeLabel" || name == "EdgeLabel";
}

class graphml_reader : xml_reader
{
public:
    graphml_reader(const source_text& source, const read_options& options)
        : xml_reader(source.name)
        , m_collector(source, options, "graphml")
        , m_declared(m_collector)

    {
    }

    loaded_network read()
    {
        parse(m_collector.source());
        m_declared.require_declared(m_edges);
        m_edges.hand_over(m_collector, m_edges.layout());
        return m_collector.finish();
    }

private:
    struct key
    {
        std::string name;
        std::string domain;
        std::optional< std::string > fallback;

        bool has_fallback_for(std::string_view element) const
        {
            return fallback && !name.empty()
                && is_one_of(domain, { element, "all" });
        }
    };

    struct open_node
    {
        vertex_number vertex;
        std::size_t line;
        node_values values;
    };

    void add_text(std::string_view piece) override { m_text += piece; }

    void open(std::string_view name, const xml_attributes& attributes) override
    {
        if (depth() == 1 && name != "graphml")
            fail("the root element is " + in_quotes(name)
                + ", so this XML is not GraphML");
        // A label of yEd has elements of its own after its text.
        if (m_data_depth == 0 || is_yed_label(name))
            m_text.clear();
        if (m_data_depth != 0)
        {
            if (name == "Geometry" && m_data_owner == "node")
                read_yed_box(attributes);
        }
        else if (name == "key")
            open_key(attributes);
        else if (name == "graph")
            open_graph(attributes);
        else if (name == "node")
            open_vertex(attributes);
        else if (name == "edge")
            open_edge(attributes);
        else if (name == "data")
            open_data(attributes);
        else if (name == "hyperedge")
            fail("hyperedges are not supported; an edge must have two ends");
    }

    void open_key(const xml_attributes& attributes)
    {
        const std::string_view id = required(attributes, "id");
        m_key = &m_keys[std::string(id)];
        const bool is_graphics = attributes.find("yfiles.type").has_value();
        *m_key = {
            std::string(
                attributes.find("attr.name").value_or(is_graphics ? "" : id)),
            std::string(attributes.find("for").value_or("all")), std::nullopt
        };
    }

    void open_graph(const xml_attributes& attributes)
    {
        if (m_graph_is_directed.empty() && std::exchange(m_has_graph, true))
            fail("the file holds a second graph; keep one graph in a file");
        m_graph_is_directed.push_back(
            attributes.find("edgedefault") == "directed");
    }

    void open_vertex(const xml_attributes& attributes)
    {
        m_nodes.push_back(
            { m_declared.declare(required(attributes, "id"), line()), line(),
                {} });
    }

    void open_edge(const xml_attributes& attributes)
    {
        if (m_graph_is_directed.empty())
            fail("an <edge> stands outside any <graph>");
        auto& edge = m_edges.records.emplace_back();
        edge.line = line();
        edge.source
            = m_collector.vertex(required(attributes, "source"), line());
        edge.target
            = m_collector.vertex(required(attributes, "target"), line());
        const auto directed = attributes.find("directed");
        if (directed ? is_one_of(*directed, { "true", "1" })
                     : m_graph_is_directed.back())
            edge.stated = direction::arc;
        else if (directed && m_graph_is_directed.back())
            edge.stated = direction::both;
        if (const auto id = attributes.find("id"))
            m_edges.set("id", *id);
        for (const auto& [id, declared] : m_keys)
            if (declared.has_fallback_for("edge"))
                m_edges.set(declared.name, *declared.fallback);
    }

    void open_data(const xml_attributes& attributes)
    {
        const auto found
            = m_keys.find(std::string(required(attributes, "key")));
        if (found == m_keys.end())
            fail("<data> uses the key " + in_quotes(required(attributes, "key"))
                + ", which no <key> declares");
        m_key = &found->second;
        m_data_depth = depth();
        m_data_owner = elements()[m_data_depth - 2];
    }

    /// yEd gives a box by its top left corner, with y growing downwards.
    void read_yed_box(const xml_attributes& attributes)
    {
        const auto text = [&](std::string_view name)
        { return attributes.find(name).value_or("0"); };
        const std::optional< point > corner = parse_point(text("x"), text("y"));
        const std::optional< point > size
            = parse_point(text("width"), text("height"));
        if (corner && size)
            m_collector.place(m_nodes.back().vertex,
                { corner->x + size->x / 2, -corner->y - size->y / 2 });
    }

    void set_value(const std::string& name)
    {
        if (m_data_owner == "edge" && !name.empty())
            m_edges.set(name, m_text);
        else if (m_data_owner == "node")
            m_nodes.back().values.emplace(folded(name), trimmed(m_text));
        else if (m_data_owner == "graph" && name == "crs")
            m_collector.net().crs = crs_name(trimmed(m_text));
    }

    void close_vertex()
    {
        open_node& node = m_nodes.back();
        for (const auto& [id, declared] : m_keys)
            if (declared.has_fallback_for("node"))
                node.values.emplace(
                    folded(declared.name), trimmed(*declared.fallback));
        m_declared.describe(node.vertex, node.values, node.line);
        m_nodes.pop_back();
    }

    void close(std::string_view name) override
    {
        if (m_data_depth == depth())
        {
            set_value(m_key->name);
            m_data_depth = 0;
        }
        else if (m_data_depth != 0)
        {
            if (is_yed_label(name) && !trimmed(m_text).empty())
                set_value("label");
        }
        else if (name == "default" && m_key != nullptr)
            m_key->fallback = m_text;
        else if (name == "node")
            close_vertex();
        else if (name == "graph")
            m_graph_is_directed.pop_back();
    }

    edge_collector m_collector;
    declared_nodes m_declared;
    attributed_edges m_edges;
    std::string m_text;
    std::map< std::string, key > m_keys;
    key* m_key = nullptr;
    std::size_t m_data_depth = 0; // 0 outside <data>
    std::string m_data_owner;
    bool m_has_graph = false;
    std::vector< bool > m_graph_is_directed;
    std::vector< open_node > m_nodes;
};

} // namespace

loaded_network read_graphml(
    const source_text& source, const read_options& options)
{
    return graphml_reader(source, options).read();
}

} // namespace diversion::formats
