// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/wkt.hpp"
#include "read/common/attributed_edges.hpp"
#include "read/graphs/dot_survey.hpp"
#include "read/readers.hpp"

#include <algorithm>
#include <cstring>
#include <graphviz/cgraph.h>
#include <memory>
#include <mutex>

// Graphviz's own parser: BGL's read_graphviz recurses on subgraphs and reports
// no lines.

namespace diversion::formats
{

namespace
{

/// Feeds the parser a line at a time, so that each edge can be given its line.
struct dot_input
{
    std::string_view rest;
    std::size_t line = 0;
    bool at_line_start = true;
    std::vector< std::size_t > edge_lines; // by Graphviz's sequence number
    std::size_t last_statement_line = 1;
    std::string errors;
};

// Graphviz's parser is global, and its callbacks carry no context.
std::mutex parser_mutex;
dot_input* current_input = nullptr;

int read_line(void* channel, char* buffer, int size)
{
    auto& input = *static_cast< dot_input* >(channel);
    const std::string_view room
        = input.rest.substr(0, static_cast< std::size_t >(size));
    const std::size_t length = std::min(room.find('\n'), room.size() - 1) + 1;
    if (room.empty())
        return 0;
    input.line += input.at_line_start ? 1 : 0;
    input.at_line_start = room[length - 1] == '\n';
    room.copy(buffer, length);
    input.rest.remove_prefix(length);
    return static_cast< int >(length);
}

void note_object(void*, int kind, void*)
{
    if (kind == AGEDGE || kind == AGINEDGE)
        current_input->edge_lines.push_back(current_input->last_statement_line);
}

/// An edge is made only once the parser has seen the token after its statement,
/// which may be on a later line; the last name that it looked up is not.
long look_up_name(void* state, int kind, char* name, IDTYPE* id, int create)
{
    if (kind == AGNODE)
        current_input->last_statement_line = current_input->line;
    return AgIdDisc.map(state, kind, name, id, create);
}

using graph_handle = std::unique_ptr< Agraph_t, int (*)(Agraph_t*) >;

[[noreturn]] void fail_to_parse(
    const source_text& source, const dot_input& input)
{
    const std::string_view message = trimmed(input.errors);
    source.fail(std::max< std::size_t >(input.line, 1),
        "the DOT is malformed or cut off: "
            + printable(message.substr(
                0, std::min< std::size_t >(message.find('\n'), 200))));
}

std::string name_of(Agnode_t* node) { return unguarded(agnameof(node)); }

std::string value_of(void* object, const char* name)
{
    const char* value = agget(object, const_cast< char* >(name));
    return value == nullptr ? "" : unguarded(value);
}

void collect_vertices(Agraph_t* graph, edge_collector& collector)
{
    for (Agnode_t* node = agfstnode(graph); node != nullptr;
         node = agnxtnode(graph, node))
    {
        const vertex_number vertex = collector.vertex(name_of(node), 1);
        const std::string position = value_of(node, "pos");
        const std::vector< std::string > numbers
            = split(position.substr(0, position.find('!')), ',');
        if (const std::optional< point > place = numbers.size() < 2
                ? std::nullopt
                : parse_point(numbers[0], numbers[1]))
            collector.place(vertex, *place);
        else if (!position.empty())
            collector.source().fail("the position " + in_quotes(position)
                + " of node " + in_quotes(name_of(node)) + " is not \"x,y\"");
        if (const std::string label = value_of(node, "label");
            !label.empty() && label != "\\N")
            collector.label(vertex, label);
    }
}

direction direction_of(bool is_digraph, std::string_view arrow)
{
    if (is_one_of(arrow, { "none", "both" }))
        return is_digraph ? direction::both : direction::unstated;
    if (is_digraph)
        return direction::arc;
    if (arrow == "back")
        return direction::backwards;
    return arrow == "forward" ? direction::forwards : direction::unstated;
}

void collect_edges(
    Agraph_t* graph, const dot_input& input, edge_collector& collector)
{
    std::vector< Agedge_t* > in_file_order;
    for (Agnode_t* node = agfstnode(graph); node != nullptr;
         node = agnxtnode(graph, node))
        for (Agedge_t* edge = agfstout(graph, node); edge != nullptr;
             edge = agnxtout(graph, edge))
            in_file_order.push_back(edge);
    std::sort(in_file_order.begin(), in_file_order.end(),
        [](Agedge_t* a, Agedge_t* b) { return AGSEQ(a) < AGSEQ(b); });

    attributed_edges edges;
    for (Agedge_t* edge : in_file_order)
    {
        auto& record = edges.records.emplace_back();
        record.line = input.edge_lines.at(edges.records.size() - 1);
        record.source = collector.vertex(name_of(agtail(edge)), record.line);
        record.target = collector.vertex(name_of(aghead(edge)), record.line);
        const std::string arrow = value_of(edge, "dir");
        record.stated = direction_of(agisdirected(graph) != 0, arrow);
        if (record.stated == direction::arc && arrow == "back")
            std::swap(record.source, record.target);
        for (Agsym_t* symbol = agnxtattr(graph, AGEDGE, nullptr);
             symbol != nullptr; symbol = agnxtattr(graph, AGEDGE, symbol))
            edges.set(unguarded(symbol->name), unguarded(agxget(edge, symbol)));
    }
    column_layout layout = edges.layout();
    layout.empty_weight_is_one = true; // as in Graphviz
    edges.hand_over(collector, layout);
}

} // namespace

loaded_network read_dot(const source_text& source, const read_options& options)
{
    const std::string prepared = prepare_dot(source);
    const std::lock_guard lock(parser_mutex);
    dot_input input;
    input.rest = prepared;
    current_input = &input;

    Agiodisc_t reading = AgIoDisc;
    reading.afread = read_line;
    Agiddisc_t naming = AgIdDisc;
    naming.map = look_up_name;
    naming.idregister = note_object;
    Agdisc_t disciplines = AgDefaultDisc;
    disciplines.id = &naming;
    disciplines.io = &reading;
    agseterrf(
        [](char* message)
        {
            current_input->errors += message;
            return 0;
        });
    agreadline(1);

    const graph_handle graph(agread(&input, &disciplines), agclose);
    // Reading on to the end also empties the parser's buffer for the next file.
    bool has_more_graphs = false;
    while (graph && graph_handle(agread(&input, &disciplines), agclose))
        has_more_graphs = true;
    if (!graph || !input.errors.empty())
        fail_to_parse(source, input);
    if (has_more_graphs)
        source.fail(input.line,
            "the file holds a second graph; keep one graph in a file");

    edge_collector collector(source, options, "dot");
    if (agisstrict(graph.get()) != 0)
        collector.note("the graph is strict, so DOT makes repeated edges one");
    collect_vertices(graph.get(), collector);
    collect_edges(graph.get(), input, collector);
    return collector.finish();
}

} // namespace diversion::formats
