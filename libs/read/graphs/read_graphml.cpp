// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "network/wkt.hpp"
#include "read/common/declared_nodes.hpp"
#include "read/readers.hpp"

#include <exception>
#include <expat.h>
#include <map>
#include <memory>

// BGL's read_graphml parses recursively and reports no lines, so this uses
// Expat.

namespace diversion::formats
{

namespace
{

using attribute_list = const XML_Char**;

std::optional< std::string_view > attribute(
    attribute_list attributes, std::string_view name)
{
    for (; *attributes != nullptr; attributes += 2)
        if (name == attributes[0])
            return attributes[1];
    return std::nullopt;
}

std::string_view without_prefix(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

bool is_yed_label(std::string_view name)
{
    return name == "NodeLabel" || name == "EdgeLabel";
}

class graphml_reader
{
public:
    graphml_reader(const source_text& source, const read_options& options)
        : m_source(source)
        , m_collector(source, options, "graphml")
        , m_declared(m_collector)
        , m_parser(XML_ParserCreate("UTF-8"), XML_ParserFree)
    {
    }

    loaded_network read()
    {
        parse();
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

    /// Exceptions must not pass through Expat's C frames.
    template < typename Action >
    static void guarded(void* user_data, Action action)
    {
        auto& self = *static_cast< graphml_reader* >(user_data);
        try
        {
            if (!self.m_failure)
                action(self);
        }
        catch (...)
        {
            self.m_failure = std::current_exception();
            XML_StopParser(self.m_parser.get(), XML_FALSE);
        }
    }

    void parse()
    {
        XML_Parser parser = m_parser.get();
        XML_SetUserData(parser, this);
        XML_SetElementHandler(
            parser,
            [](void* data, const XML_Char* name, attribute_list attributes)
            {
                guarded(data,
                    [&](graphml_reader& self)
                    { self.open(without_prefix(name), attributes); });
            },
            [](void* data, const XML_Char*)
            { guarded(data, [](graphml_reader& self) { self.close(); }); });
        XML_SetCharacterDataHandler(parser,
            [](void* data, const XML_Char* text, int length)
            {
                guarded(data,
                    [&](graphml_reader& self) {
                        self.m_text.append(
                            text, static_cast< std::size_t >(length));
                    });
            });
        const auto refuse_entity = [](void* data, auto...)
        {
            guarded(data,
                [](graphml_reader& self)
                {
                    self.fail("the file declares or needs an XML entity; "
                              "entities are not loaded");
                });
        };
        XML_SetEntityDeclHandler(parser, refuse_entity);
        XML_SetSkippedEntityHandler(parser, refuse_entity);

        // Expat refuses white space before the XML declaration.
        std::string_view rest = trimmed(m_source.text);
        m_skipped_lines = m_source.line_at(static_cast< std::size_t >(
                              rest.data() - m_source.text.data()))
            - 1;
        while (!rest.empty())
        {
            const std::string_view chunk = rest.substr(0, std::size_t(1) << 24);
            rest.remove_prefix(chunk.size());
            const XML_Status status = XML_Parse(parser, chunk.data(),
                static_cast< int >(chunk.size()), rest.empty() ? 1 : 0);
            if (m_failure)
                std::rethrow_exception(m_failure);
            if (status != XML_STATUS_OK)
                fail(std::string("the XML is malformed or cut off: ")
                    + XML_ErrorString(XML_GetErrorCode(parser)));
        }
    }

    std::size_t line() const
    {
        return m_skipped_lines + XML_GetCurrentLineNumber(m_parser.get());
    }
    [[noreturn]] void fail(const std::string& cause) const
    {
        m_source.fail(line(), cause);
    }

    std::string_view required(
        attribute_list attributes, std::string_view name) const
    {
        const auto value = attribute(attributes, name);
        if (!value)
            fail("<" + m_elements.back() + "> lacks its " + in_quotes(name)
                + " attribute");
        return *value;
    }

    void open(std::string_view name, attribute_list attributes)
    {
        if (m_elements.empty() && name != "graphml")
            fail("the root element is " + in_quotes(name)
                + ", so this XML is not GraphML");
        m_elements.emplace_back(name);
        if (m_elements.size() > max_nesting)
            m_source.fail_too_deep(line());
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

    void open_key(attribute_list attributes)
    {
        const std::string_view id = required(attributes, "id");
        m_key = &m_keys[std::string(id)];
        const bool is_graphics
            = attribute(attributes, "yfiles.type").has_value();
        *m_key = { std::string(attribute(attributes, "attr.name")
                                   .value_or(is_graphics ? "" : id)),
            std::string(attribute(attributes, "for").value_or("all")),
            std::nullopt };
    }

    void open_graph(attribute_list attributes)
    {
        if (m_graph_is_directed.empty() && std::exchange(m_has_graph, true))
            fail("the file holds a second graph; keep one graph in a file");
        m_graph_is_directed.push_back(
            attribute(attributes, "edgedefault") == "directed");
    }

    void open_vertex(attribute_list attributes)
    {
        m_nodes.push_back(
            { m_declared.declare(required(attributes, "id"), line()), line(),
                {} });
    }

    void open_edge(attribute_list attributes)
    {
        if (m_graph_is_directed.empty())
            fail("an <edge> stands outside any <graph>");
        auto& edge = m_edges.records.emplace_back();
        edge.line = line();
        edge.source
            = m_collector.vertex(required(attributes, "source"), line());
        edge.target
            = m_collector.vertex(required(attributes, "target"), line());
        const auto directed = attribute(attributes, "directed");
        if (directed ? is_one_of(*directed, { "true", "1" })
                     : m_graph_is_directed.back())
            edge.stated = direction::arc;
        else if (directed && m_graph_is_directed.back())
            edge.stated = direction::both;
        if (const auto id = attribute(attributes, "id"))
            m_edges.set("id", *id);
        for (const auto& [id, declared] : m_keys)
            if (declared.has_fallback_for("edge"))
                m_edges.set(declared.name, *declared.fallback);
    }

    void open_data(attribute_list attributes)
    {
        const auto found
            = m_keys.find(std::string(required(attributes, "key")));
        if (found == m_keys.end())
            fail("<data> uses the key " + in_quotes(required(attributes, "key"))
                + ", which no <key> declares");
        m_key = &found->second;
        m_data_depth = m_elements.size();
        m_data_owner = m_elements[m_data_depth - 2];
    }

    /// yEd gives a box by its top left corner, with y growing downwards.
    void read_yed_box(attribute_list attributes)
    {
        const auto text = [&](std::string_view name)
        { return attribute(attributes, name).value_or("0"); };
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

    void close()
    {
        const std::string& name = m_elements.back();
        if (m_data_depth == m_elements.size())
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
        m_elements.pop_back();
    }

    const source_text& m_source;
    edge_collector m_collector;
    declared_nodes m_declared;
    attributed_edges m_edges;
    std::unique_ptr< XML_ParserStruct, void (*)(XML_Parser) > m_parser;
    std::exception_ptr m_failure;
    std::size_t m_skipped_lines = 0;

    std::vector< std::string > m_elements;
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
