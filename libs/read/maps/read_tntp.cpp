// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"
#include "read/readers.hpp"

#include <algorithm>
#include <tuple>

namespace diversion::formats
{

namespace
{

struct declared_count
{
    std::optional< std::uint64_t > value;
    std::size_t line = 1;
};

struct metadata
{
    declared_count nodes;
    declared_count links;
    declared_count first_thru_node;
};

metadata read_metadata(const source_text& source, line_reader& lines)
{
    metadata declared;
    for (std::string_view line; lines.next(line);)
    {
        line = trimmed(line);
        if (line.empty() || line.front() == '~')
            continue;
        const std::size_t closing = line.find('>');
        if (line.front() != '<' || closing == std::string_view::npos)
            break;
        const std::string tag = folded(line.substr(1, closing - 1));
        if (tag == "endofmetadata")
            return declared;
        if (!is_one_of(
                tag, { "numberofnodes", "numberoflinks", "firstthrunode" }))
            continue;
        const std::string_view text = trimmed(line.substr(closing + 1));
        const declared_count count = { parse_count(text), lines.number() };
        if (!count.value)
            source.fail(count.line,
                "the count " + in_quotes(text)
                    + " is not a whole number from 0, or is too large");
        if (tag == "firstthrunode")
            declared.first_thru_node = count;
        else
            (tag == "numberofnodes" ? declared.nodes : declared.links) = count;
    }
    source.fail(
        lines.number(), "expected <END OF METADATA>; the file may be cut off");
}

/// Tabs part the cells where there are any, since names hold spaces and a cell
/// may be empty.
void split_cells(std::string_view line, cell_list& cells)
{
    line = trimmed(line);
    if (!line.empty() && line.back() == ';')
        line = trimmed(line.substr(0, line.size() - 1));
    if (line.find('\t') == std::string_view::npos)
        return split_words(line, cells);
    cells.clear();
    for (std::size_t start = 0; start <= line.size();)
    {
        const std::size_t end = std::min(line.find('\t', start), line.size());
        cells.push_back(trimmed(line.substr(start, end - start)));
        start = end + 1;
    }
}

/// The last comment before the links names the columns; else the usual order.
column_layout layout_of(
    std::string_view comment, std::size_t width, std::size_t line)
{
    cell_list cells;
    split_cells(comment, cells);
    column_layout layout;
    layout.names.assign(cells.begin(), cells.end());
    if (layout.names.size() != width || !find_end_columns(layout.names))
        layout.names = { "init_node", "term_node", "capacity", "length",
            "free_flow_time", "b", "power", "speed", "toll", "link_type" };
    layout.names.resize(std::max< std::size_t >(width, 3));
    layout.line = line;
    std::tie(layout.source, layout.target) = *find_end_columns(layout.names);
    layout.weight = 2;
    return layout;
}

void settle_nodes(edge_collector& collector, const metadata& declared)
{
    network& net = collector.net();
    const auto number_of = [&](vertex_number vertex)
    { return *parse_count(net.vertices[vertex]); };
    const vertex_number used = net.vertices.size();
    if (const auto count = declared.nodes.value)
    {
        if (net.vertices.size() > *count)
            collector.source().fail(declared.nodes.line,
                "the header declares " + counted(*count, "node")
                    + " but the links name "
                    + std::to_string(net.vertices.size()));
        bool counts_from_one = true;
        for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
            counts_from_one = counts_from_one && number_of(vertex) - 1 < *count;
        for (std::uint64_t node = 1; counts_from_one && node <= *count; ++node)
            collector.vertex(std::to_string(node), declared.nodes.line);
    }

    for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
        net.is_zone.push_back(declared.first_thru_node.value > std::uint64_t(1)
            && number_of(vertex) < declared.first_thru_node.value);
    collector.file().unused_numbers = static_cast< std::size_t >(
        std::count(net.is_zone.begin() + used, net.is_zone.end(), false));
    if (collector.file().unused_numbers != 0)
        collector.note("no link uses "
            + counted(collector.file().unused_numbers, "node number")
            + "; such a number is a vertex, but not a component");
    const auto zones = static_cast< std::size_t >(
        std::count(net.is_zone.begin(), net.is_zone.end(), true));
    if (zones == 0)
        net.is_zone.clear();
    else
        collector.file().notes.push_back(
            "zones carry no through traffic: " + counted(zones, "node")
            + " below FIRST THRU NODE left out, unless one is the source or "
              "the target");
}

} // namespace

loaded_network read_tntp(const source_text& source, const read_options& options)
{
    edge_collector collector(source, options, "tntp");
    line_reader lines(source.text);
    const metadata declared = read_metadata(source, lines);
    collector.check_declared_size(
        declared.nodes.value.value_or(0), 0, declared.nodes.line);
    collector.check_declared_size(
        0, declared.links.value.value_or(0), declared.links.line);

    std::string_view comment;
    column_layout layout;
    bool has_terminators = false;
    cell_list cells;
    for (std::string_view line; lines.next(line);)
    {
        line = trimmed(line);
        if (starts_with(line, "~"))
            comment = line.substr(1);
        if (line.empty() || line.front() == '~')
            continue;
        split_cells(line, cells);
        if (layout.names.empty())
        {
            layout = layout_of(comment, cells.size(), lines.number());
            collector.set_columns(layout);
            collector.net().carries = trade::roads;
            has_terminators = line.back() == ';';
        }
        if (cells.size() != layout.names.size()
            || (has_terminators && line.back() != ';'))
            source.fail(lines.number(),
                "expected a link of " + counted(layout.names.size(), "value")
                    + (has_terminators ? " and a semicolon" : "")
                    + "; a value is missing or spare, or the file is cut off");
        const auto node = [&](std::size_t column)
        {
            const std::optional< std::uint64_t > number
                = parse_count(cells[column]);
            if (!number)
                source.fail(lines.number(),
                    "node " + in_quotes(cells[column])
                        + " is not a whole number");
            return collector.vertex(std::to_string(*number), lines.number());
        };
        const vertex_number from = node(*layout.source);
        const vertex_number to = node(*layout.target);
        if (collector.begin_record(cells, direction::arc, lines.number()))
            collector.add_edge(from, to);
    }
    const std::size_t links = collector.file().records;
    if (declared.links.value.value_or(links) != links)
        source.fail(declared.links.line,
            "the header declares " + counted(*declared.links.value, "link")
                + " but the file has " + std::to_string(links)
                + "; it may be cut off");
    settle_nodes(collector, declared);
    return collector.finish();
}

} // namespace diversion::formats
