// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "read/common/declared_nodes.hpp"
#include "read/readers.hpp"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <charconv>

namespace diversion::formats
{

namespace
{

/// GML is ASCII, with HTML's entities for all else. Unknown ones stay as they
/// are.
std::string unescaped(std::string_view text)
{
    namespace utf = boost::locale::utf;
    constexpr std::size_t longest_entity = 10;
    static const std::map< std::string_view, utf::code_point > named
        = { { "amp", '&' }, { "quot", '"' }, { "lt", '<' }, { "gt", '>' },
              { "apos", '\'' } };
    std::string plain;
    for (std::size_t position = 0; position < text.size(); ++position)
    {
        const std::size_t end = text[position] == '&'
            ? text.substr(position, longest_entity).find(';')
            : std::string_view::npos;
        const std::string_view name = end == std::string_view::npos
            ? ""
            : text.substr(position + 1, end - 1);
        utf::code_point letter = named.count(name) != 0 ? named.at(name) : 0;
        if (starts_with(name, "#"))
        {
            const bool is_hex = starts_with(name, "#x");
            std::from_chars(name.data() + (is_hex ? 2 : 1),
                name.data() + name.size(), letter, is_hex ? 16 : 10);
        }
        if (letter == 0 || !utf::is_valid_codepoint(letter))
            plain += text[position];
        else
        {
            utf::utf_traits< char >::encode(letter, std::back_inserter(plain));
            position += end;
        }
    }
    return plain;
}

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
            items()->push_back({ m_line, {} });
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
            ? unescaped(token.substr(1, token.size() - 2))
            : std::string(token);
        if (m_lists.size() == 1 && m_lists[0] == "graph")
            m_graph.emplace(lower_case(key), value);
        // Of the inner lists, only a node's place in a drawing matters.
        const bool is_place = m_lists.size() > 2 && items() == &m_nodes
            && m_lists[2] == "graphics" && is_one_of(key, { "x", "y" });
        if (items() == nullptr || (m_lists.size() > 2 && !is_place))
            return;
        auto& values = items()->back().values;
        // NetworkX writes a list as its key again and again.
        if (!values.empty() && values.back().first == key)
            values.back().second += ',' + value;
        else
            values.emplace_back(key, std::move(value));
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

    /// NetworkX numbers the nodes afresh and keeps their names as labels, so
    /// that the name of one can be the id of another.
    bool labels_are_the_names(const name_table& ids) const
    {
        name_table labels;
        bool clashes = false;
        for (const item& node : m_nodes)
        {
            const std::string* label = find(node, "label");
            if (label == nullptr || label->empty() || labels.find(*label))
                return false;
            labels.intern(*label);
            clashes = clashes
                || (ids.find(*label) && *label != required(node, "id"));
        }
        return clashes;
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
        const bool by_label = labels_are_the_names(ids);
        if (by_label)
            m_collector.note("some labels are the ids of other nodes, so "
                             "vertices go by their labels");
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
};

} // namespace

loaded_network read_gml(const source_text& source, const read_options& options)
{
    return gml_reader(source, options).read();
}

} // namespace diversion::formats
