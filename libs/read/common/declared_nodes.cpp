// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/declared_nodes.hpp"
#include "network/crs.hpp"

namespace diversion::formats
{

vertex_number declared_nodes::declare(std::string_view name, std::size_t line)
{
    const vertex_number vertex = m_collector.vertex(name, line);
    m_is_declared.resize(m_collector.net().vertices.size());
    if (m_is_declared[vertex])
        m_collector.source().fail(
            line, "node " + in_quotes(name) + " is declared twice");
    m_is_declared[vertex] = true;
    return vertex;
}

void declared_nodes::describe(
    vertex_number vertex, const node_values& values, std::size_t line)
{
    const auto value = [&](words names)
    {
        for (const std::string_view name : names)
            if (const auto found = values.find(std::string(name));
                found != values.end())
                return std::string_view(found->second);
        return std::string_view();
    };
    const std::string_view x = value({ "x", "lon", "longitude" });
    const std::string_view y = value({ "y", "lat", "latitude" });
    std::optional< point > place = parse_point(x, y);
    if (!place && !x.empty() && !y.empty())
        m_collector.source().fail(line,
            "the coordinates " + in_quotes(x) + " and " + in_quotes(y)
                + " are not both finite numbers");
    if (std::string_view pair = value({ "pos" }); !place && !pair.empty())
    {
        if (pair.size() > 2 && (pair.front() == '[' || pair.front() == '('))
            pair = pair.substr(1, pair.size() - 2);
        if (const std::vector< std::string > numbers = split(pair, ',');
            numbers.size() >= 2)
            place = parse_point(numbers[0], numbers[1]);
    }
    if (place && value({ "x" }).empty() && !x.empty()
        && m_collector.net().crs.empty())
        m_collector.net().crs = wgs84;
    if (place)
        m_collector.place(vertex, *place);
    if (const std::string_view text = value({ "label", "name" }); !text.empty())
        m_collector.label(vertex, text);
    if (!value({ "barrier" }).empty())
        m_collector.add_barrier(vertex,
            grade_of_barrier(
                [&](const char* key) { return value({ folded(key) }); }));
}

void declared_nodes::require_declared(
    vertex_number vertex, std::size_t line) const
{
    if (vertex >= m_is_declared.size() || !m_is_declared[vertex])
        m_collector.source().fail(line,
            "this names node " + in_quotes(m_collector.net().vertices[vertex])
                + ", which the file does not declare");
}

void declared_nodes::require_declared(const attributed_edges& edges) const
{
    for (const attributed_edges::record& edge : edges.records)
        for (const vertex_number end : { edge.source, edge.target })
            require_declared(end, edge.line);
}

bool goes_by_labels(const name_table& ids,
    const std::vector< std::string_view >& labels, edge_collector& collector)
{
    name_table seen;
    bool clashes = false;
    for (std::uint32_t node = 0; node < labels.size(); ++node)
    {
        if (labels[node].empty() || seen.intern(labels[node]) != node)
            return false;
        clashes = clashes || ids.find(labels[node]).value_or(node) != node;
    }
    if (clashes)
        collector.note("some labels are the ids of other nodes, so vertices go "
                       "by their labels");
    return clashes;
}

} // namespace diversion::formats
