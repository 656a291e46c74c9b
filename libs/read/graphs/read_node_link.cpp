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
            { { "nodes", "links", "edges" },
                { "directed", "multigraph", "graph" },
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
        if (node.contains("id") && m_unnamed.empty())
            m_nodes.describe(
                m_nodes.declare(text_of(node["id"]), line), values, line);
        else
            m_unnamed.emplace_back(std::move(values), line);
    }

    void add_link(const json& link, std::size_t line)
    {
        if (!link.contains("source") || !link.contains("target"))
            m_source.fail(line, "a link needs a \"source\" and a \"target\"");
        m_edges.records.emplace_back().line = line;
        m_ends.push_back(text_of(link["source"]));
        m_ends.push_back(text_of(link["target"]));
        m_ends_are_numbers = m_ends_are_numbers && link["source"].is_number()
            && link["target"].is_number();
        for (const auto& [name, value] : link.items())
            if (!is_one_of(name, { "source", "target" }))
                m_edges.set(name, text_of(value));
    }

    /// The first end that is not among the names; past the last if all are.
    std::size_t first_unknown(const name_table& names) const
    {
        std::size_t end = 0;
        while (end < m_ends.size() && names.find(m_ends[end]))
            ++end;
        return end;
    }

    bool covers_ends(const name_table& names) const
    {
        return first_unknown(names) == m_ends.size();
    }

    static name_table positions(std::size_t count)
    {
        name_table numbers;
        while (numbers.size() < count)
            numbers.intern(std::to_string(numbers.size()));
        return numbers;
    }

    /// Declares the nodes that have no id, and returns what the links call all
    /// nodes. One rule holds for all ends.
    name_table declare_unnamed(bool is_from_networkx)
    {
        const std::size_t first = m_collector.net().vertices.size();
        const name_table numbers = positions(first + m_unnamed.size());
        name_table ids = m_collector.net().vertices;
        name_table names = ids;
        for (auto& [values, line] : m_unnamed)
        {
            ids.intern(values.count("id") != 0 ? values["id"]
                                               : std::to_string(ids.size()));
            for (const char* key : { "id", "name", "label", "key" })
                if (values.count(key) != 0)
                {
                    names.intern(values[key]);
                    break;
                }
        }
        const bool by_name = names.size() == numbers.size()
            && (!covers_ends(ids) || (is_from_networkx && covers_ends(names)));
        // Names that are numbers must not stand beside positions.
        const bool shows_names = by_name && m_ends_are_numbers;
        for (std::size_t node = 0; node < m_unnamed.size(); ++node)
        {
            auto& [values, line] = m_unnamed[node];
            const auto place = static_cast< std::uint32_t >(first + node);
            m_nodes.describe(m_nodes.declare(shows_names       ? names[place]
                                     : values.count("id") != 0 ? values["id"]
                                                               : numbers[place],
                                 line),
                values, line);
        }
        return by_name ? names : m_collector.net().vertices;
    }

    name_table names_in_links(bool is_from_networkx)
    {
        name_table names = m_unnamed.empty()
            ? m_collector.net().vertices
            : declare_unnamed(is_from_networkx);
        const std::size_t unknown = first_unknown(names);
        if (unknown == m_ends.size())
            return names;
        names = positions(names.size());
        if (!m_ends_are_numbers || !covers_ends(names))
            m_source.fail(m_edges.records[unknown / 2].line,
                "this names node " + in_quotes(m_ends[unknown])
                    + ", which the file does not declare");
        m_collector.note("the ends of the links are not all ids of nodes, so "
                         "they are read as positions from 0, as D3 does");
        return names;
    }

    /// The members may come in any order, so links meet their nodes only here.
    void finish_document(const json& document, std::size_t line)
    {
        if (std::exchange(m_has_graph, true))
            m_source.fail(line,
                "the file holds a second graph; keep one graph in a file");
        const name_table names
            = names_in_links(document.contains("multigraph"));
        for (std::size_t position = 0; position < m_edges.records.size();
             ++position)
        {
            attributed_edges::record& edge = m_edges.records[position];
            edge.source = names.find(m_ends[2 * position]).value();
            edge.target = names.find(m_ends[2 * position + 1]).value();
            edge.stated = member(document, "directed") == true
                ? direction::arc
                : direction::unstated;
        }

        if (const json& crs = member(member(document, "graph"), "crs");
            !crs.is_null())
            m_collector.net().crs = crs_name(text_of(crs));
    }

    const source_text& m_source;
    edge_collector m_collector;
    declared_nodes m_nodes;
    attributed_edges m_edges;
    string_list m_ends;
    bool m_ends_are_numbers = true;
    std::vector< std::pair< node_values, std::size_t > >
        m_unnamed; // with their lines, from the first node without an id
    bool m_has_graph = false;
};

} // namespace

loaded_network read_node_link(
    const source_text& source, const read_options& options)
{
    return node_link_reader(source, options).read();
}

} // namespace diversion::formats
