// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "read/common/declared_nodes.hpp"
#include "read/readers.hpp"
#include "text/html_entities.hpp"

#include <algorithm>
#include <set>

namespace diversion::formats
{

namespace
{

class gml_reader
{
public:
    gml_reader(const source_text& source, const read_options& options)
        : m_source(source)
        , m_rest(source.text)
        , m_collector(source, options, "gml")
    {
    }

    loaded_network read()
    {
        for (std::string_view key = next_token(); !key.empty();
             key = next_token())
        {
            if (key == "]")
                close_list();
            else
                add_entry(key, next_token());
        }
        if (!m_lists.empty())
            m_source.fail(
                m_line, "a list is never closed; the file may be cut off");
        build();
        return m_collector.finish();
    }

private:
    struct item
    {
        std::size_t line;
        std::vector< std::pair< std::string, std::string > > values;
    };

    /// Empty at the end.
    std::string_view next_token()
    {
        for (bool is_comment = true; is_comment;)
        {
            take(m_rest.find_first_not_of(" \t\n"));
            if ((is_comment = starts_with(m_rest, "#")))
                take(m_rest.find('\n'));
        }
        if (!starts_with(m_rest, "\""))
            return take(
                std::max< std::size_t >(1, m_rest.find_first_of(" \t\n[]")));
        const std::size_t closing = m_rest.find('"', 1);
        if (closing == std::string_view::npos)
            m_source.fail(
                m_line, "a string is never closed; the file may be cut off");
        return take(closing + 1);
    }

    std::string_view take(std::size_t length)
    {
        const std::string_view taken = m_rest.substr(0, length);
        m_rest.remove_prefix(taken.size());
        m_line += static_cast< std::size_t >(
            std::count(taken.begin(), taken.end(), '\n'));
        return taken;
    }

    void close_list()
    {
        if (m_lists.empty())
            m_source.fail(m_line, "this ] closes no list");
        m_lists.pop_back();
    }

    void open_list(std::string_view key)
    {
        m_lists.push_back(lower_case(key));
        if (m_lists.size() > max_nesting)
            m_source.fail_too_deep(m_line);
        if (m_lists.size() == 1 && m_lists[0] == "graph"
            && std::exchange(m_has_graph, true))
            m_source.fail(m_line,
                "the file holds a second graph; keep one graph in a file");
        if (m_lists.size() == 2 && items() != nullptr)
        {
            items()->push_back({ m_line, {} });
            m_places.clear();
            m_listed.clear();
        }
    }

    /// The nodes or the edges, inside one of them.
    std::vector< item >* items()
    {
        if (m_lists.size() < 2 || m_lists[0] != "graph")
            return nullptr;
        if (m_lists[1] == "node")
            return &m_nodes;
        return m_lists[1] == "edge" ? &m_edges : nullptr;
    }

    void add_entry(std::string_view key, std::string_view token)
    {
        if (key == "[" || key.front() == '"' || token.empty() || token == "]")
            m_source.fail(m_line,
                "expected a key and its value at " + in_quotes(key)
                    + "; the file is malformed or cut off");
        if (token == "[")
            return open_list(key);
        std::string value = token.front() == '"'
            ? without_entities(token.substr(1, token.size() - 2))
            : std::string(token);
        if (m_lists.size() == 1 && m_lists[0] == "graph")
            m_graph.emplace(lower_case(key), value);
        // Of the inner lists, only a node's place in a drawing matters.
        const bool is_place = m_lists.size() > 2 && items() == &m_nodes
            && m_lists[2] == "graphics" && is_one_of(key, { "x", "y" });
        if (items() == nullptr || (m_lists.size() > 2 && !is_place))
            return;
        auto& values = items()->back().values;
        // NetworkX writes a list as its key again and again, and starts a list
        // of one with a mark. In brackets, [2, 3] is no number.
        const auto [known, is_new]
            = m_places.try_emplace(std::string(key), values.size());
        if (is_new)
            values.emplace_back(key, std::move(value));
        else if (std::string& list = values[known->second].second;
                 list == "_networkx_list_start")
            list = std::move(value);
        else
        {
            if (m_listed.insert(known->second).second)
                list.insert(0, "[");
            else
                list.pop_back();
            list += ", " + value + ']';
        }
    }

    const std::string* find(const item& entry, std::string_view key) const
    {
        const auto found = std::find_if(entry.values.begin(),
            entry.values.end(),
            [&](const auto& next) { return lower_case(next.first) == key; });
        return found == entry.values.end() ? nullptr : &found->second;
    }

    const std::string& required(const item& entry, const char* key) const
    {
        const std::string* value = find(entry, key);
        if (value == nullptr)
            m_source.fail(entry.line, "this list lacks its " + in_quotes(key));
        return *value;
    }

    void build()
    {
        name_table ids;
        for (const item& node : m_nodes)
            if (const std::uint32_t count = ids.size();
                ids.intern(required(node, "id")) != count)
                m_source.fail(node.line,
                    "node " + in_quotes(required(node, "id"))
                        + " is declared twice");
        std::vector< std::string_view > labels;
        for (const item& node : m_nodes)
        {
            const std::string* label = find(node, "label");
            labels.push_back(label == nullptr ? std::string_view() : *label);
        }
        const bool by_label = goes_by_labels(ids, labels, m_collector);

        declared_nodes nodes(m_collector);
        for (const item& node : m_nodes)
        {
            node_values values;
            for (const auto& [key, value] : node.values)
                values.emplace(folded(key), value);
            nodes.describe(
                nodes.declare(
                    required(node, by_label ? "label" : "id"), node.line),
                values, node.line);
        }

        attributed_edges edges;
        for (const item& entry : m_edges)
        {
            const auto end = [&](const char* key)
            {
                const std::optional< std::uint32_t > vertex
                    = ids.find(required(entry, key));
                if (!vertex)
                    m_source.fail(entry.line,
                        "this names node " + in_quotes(required(entry, key))
                            + ", which the file does not declare");
                return *vertex;
            };
            edges.records.push_back({ entry.line, end("source"), end("target"),
                m_graph["directed"] == "1" ? direction::arc
                                           : direction::unstated,
                {}, {} });
            for (const auto& [key, value] : entry.values)
                if (!is_one_of(lower_case(key), { "source", "target" }))
                    edges.set(key, value);
        }
        if (!m_graph["crs"].empty())
            m_collector.net().crs = crs_name(m_graph["crs"]);
        edges.hand_over(m_collector, edges.layout());
    }

    const source_text& m_source;
    std::string_view m_rest;
    std::size_t m_line = 1;
    edge_collector m_collector;
    std::vector< std::string > m_lists;
    bool m_has_graph = false;
    node_values m_graph;
    std::vector< item > m_nodes;
    std::vector< item > m_edges;
    std::map< std::string, std::size_t > m_places; // of the last item's keys
    std::set< std::size_t > m_listed; // those that hold a list
};

} // namespace

loaded_network read_gml(const source_text& source, const read_options& options)
{
    return gml_reader(source, options).read();
}

} // namespace diversion::formats
