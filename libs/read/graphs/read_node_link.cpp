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
        for (const char* end : { "source", "target" })
        {
            m_ends.push_back(text_of(link[end]));
            m_is_number.push_back(link[end].is_number());
        }
        for (const auto& [name, value] : link.items())
            if (!is_one_of(name, { "source", "target" }))
                m_edges.set(name, text_of(value));
    }

    using vertex_list = std::vector< vertex_number >;

    /// The nodes at the links' ends, up to the first that is not known.
    vertex_list ends_by(
        const name_table& of_numbers, const name_table& of_strings) const
    {
        vertex_list found;
        for (std::size_t end = 0; end < m_ends.size(); ++end)
            if (const auto node = (m_is_number[end] ? of_numbers : of_strings)
                                      .find(m_ends[end]))
                found.push_back(*node);
            else
                break;
        return found;
    }

    bool are_all(const vertex_list& ends) const
    {
        return ends.size() == m_ends.size();
    }

    /// By position, the first of those values that each node has. Empty unless
    /// they all differ.
    name_table called_by(words keys, bool or_position)
    {
        name_table names = m_collector.net().vertices;
        const std::size_t count = names.size() + m_unnamed.size();
        for (const auto& node : m_unnamed)
        {
            const auto* const key = std::find_if(keys.begin(), keys.end(),
                [&](std::string_view name)
                { return node.first.count(std::string(name)) != 0; });
            if (key != keys.end())
                names.intern(node.first.at(std::string(*key)));
            else if (or_position)
                names.intern(std::to_string(names.size()));
        }
        return names.size() == count ? names : name_table();
    }

    /// Those without an id go by their entry in `names`, or else by position.
    void declare_unnamed(const name_table* names)
    {
        for (auto& [values, line] : m_unnamed)
        {
            const vertex_number place = m_collector.net().vertices.size();
            const std::string id = names != nullptr
                ? std::string((*names)[place])
                : values.count("id") != 0 ? values["id"]
                                          : std::to_string(place);
            m_nodes.describe(m_nodes.declare(id, line), values, line);
        }
    }

    /// One rule holds for all ends, so that a wrong one is no other node.
    vertex_list resolve_ends(bool is_from_networkx)
    {
        const bool are_numbers
            = std::count(m_is_number.begin(), m_is_number.end(), false) == 0;
        const name_table ids = called_by({ "id" }, true);
        const name_table names = m_unnamed.empty()
            ? name_table()
            : called_by({ "id", "name", "label", "key" }, false);
        vertex_list by_id = ends_by(ids, ids);
        vertex_list by_name = ends_by(names, names);
        const bool prefers_names = names.size() != 0 && are_all(by_name)
            && (is_from_networkx || !are_all(by_id));
        // Names that are numbers must not stand beside positions.
        declare_unnamed(prefers_names && are_numbers ? &names : nullptr);
        if (prefers_names)
            return by_name;
        if (are_all(by_id))
            return by_id;
        if (vertex_list mixed = ends_by(ids, names); are_all(mixed))
            return mixed;

        const name_table positions = name_table::of_numbers(0, ids.size());
        vertex_list by_position = ends_by(positions, {});
        if (const std::size_t unknown = std::max(by_id.size(), by_name.size());
            !are_all(by_position))
            m_source.fail(m_edges.records[unknown / 2].line,
                "this names node " + in_quotes(m_ends[unknown])
                    + ", which the file does not declare");
        m_collector.note("the ends of the links are not all ids of nodes, so "
                         "they are read as positions from 0, as D3 does");
        return by_position;
    }

    /// The members may come in any order, so links meet their nodes only here.
    void finish_document(const json& document, std::size_t line)
    {
        if (std::exchange(m_has_graph, true))
            m_source.fail(line,
                "the file holds a second graph; keep one graph in a file");
        const vertex_list ends = resolve_ends(document.contains("multigraph"));
        for (std::size_t position = 0; position < m_edges.records.size();
             ++position)
        {
            attributed_edges::record& edge = m_edges.records[position];
            edge.source = ends[2 * position];
            edge.target = ends[2 * position + 1];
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
    std::vector< bool > m_is_number; // by end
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
