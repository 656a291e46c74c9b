// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/attributed_edges.hpp"
#include "read/readers.hpp"

#include <algorithm>

// NetworkX's write_edgelist: two nodes and a Python dictionary on each line.

namespace diversion::formats
{

namespace
{

/// Splits at the marks that stand outside quotes and brackets; nothing if those
/// do not close.
std::optional< cell_list > split_literal(
    std::string_view text, std::string_view marks)
{
    cell_list parts;
    int depth = 0;
    char quote = 0;
    std::size_t start = 0;
    for (std::size_t position = 0; position < text.size(); ++position)
    {
        const char letter = text[position];
        if (quote != 0)
        {
            quote = letter == quote ? '\0' : quote;
            position += letter == '\\' ? 1 : 0;
        }
        else if (letter == '\'' || letter == '"')
            quote = letter;
        else if (is_one_of({ &letter, 1 }, { "(", "[", "{", ")", "]", "}" }))
            depth += is_one_of({ &letter, 1 }, { "(", "[", "{" }) ? 1 : -1;
        else if (depth == 0 && marks.find(letter) != std::string_view::npos)
        {
            parts.push_back(trimmed(text.substr(start, position - start)));
            start = position + 1;
        }
    }
    parts.push_back(trimmed(text.substr(start)));
    return depth == 0 && quote == 0 ? std::optional(parts) : std::nullopt;
}

/// A string without its quotes, None as nothing, and NumPy's np.float64(2)
/// as 2.
std::string text_of_literal(std::string_view literal)
{
    if (const std::size_t opening = literal.find('(');
        starts_with(literal, "np.") && opening != std::string_view::npos
        && literal.back() == ')')
        literal = literal.substr(opening + 1, literal.size() - opening - 2);
    if (literal.size() < 2
        || (literal.front() != '\'' && literal.front() != '"'))
        return literal == "None" ? "" : std::string(literal);
    std::string text;
    for (std::size_t position = 1; position + 1 < literal.size(); ++position)
    {
        const bool is_escape = literal[position] == '\\'
            && is_one_of(literal.substr(position + 1, 1), { "\\", "'", "\"" });
        text += literal[is_escape ? ++position : position];
    }
    return text;
}

/// The two nodes before the dictionary, whose delimiter is the letter after
/// them. Names are written bare, so only those that are tuples have brackets to
/// heed.
cell_list nodes_of(std::string_view text)
{
    const char delimiter = text.back();
    text = trimmed(text.substr(0, text.size() - 1));
    cell_list nodes;
    if (delimiter == ' ')
        split_words(text, nodes);
    else if (const std::size_t middle = text.find(delimiter);
             middle != std::string_view::npos
             && middle == text.rfind(delimiter))
        nodes = { trimmed(text.substr(0, middle)),
            trimmed(text.substr(middle + 1)) };
    return nodes.size() == 2
        ? nodes
        : split_literal(text, { &delimiter, 1 }).value_or(cell_list());
}

} // namespace

loaded_network read_edge_list(
    const source_text& source, const read_options& options)
{
    edge_collector collector(source, options, "edgelist");
    attributed_edges edges;
    line_reader lines(source.text);
    for (std::string_view line; lines.next(line);)
    {
        line = trimmed(line);
        if (line.empty() || (line.front() == '#' && line.back() != '}'))
            continue;
        const std::size_t opening = line.find('{');
        if (opening == 0 || opening == std::string_view::npos
            || line.back() != '}')
            source.fail(lines.number(),
                "expected two nodes and a dictionary, as in a b {'weight': 3}; "
                "the file may be cut off");
        const cell_list nodes = nodes_of(line.substr(0, opening));
        if (nodes.size() != 2 && line.front() == '#')
            continue;
        if (nodes.size() != 2)
            source.fail(lines.number(),
                "expected two nodes before the dictionary; if names hold "
                "spaces, write the list with another delimiter");
        auto& edge = edges.records.emplace_back();
        edge.line = lines.number();
        edge.source = collector.vertex(nodes[0], edge.line);
        edge.target = collector.vertex(nodes[1], edge.line);

        const std::string_view inside
            = line.substr(opening + 1, line.size() - opening - 2);
        for (const std::string_view entry :
            split_literal(inside, ",").value_or(cell_list { "?" }))
        {
            const cell_list halves
                = split_literal(entry, ":").value_or(cell_list());
            if (halves.size() == 2)
                edges.set(
                    text_of_literal(halves[0]), text_of_literal(halves[1]));
            else if (!entry.empty())
                source.fail(edge.line,
                    "the dictionary " + in_quotes(line.substr(opening))
                        + " is malformed");
        }
    }
    edges.hand_over(collector, edges.layout());
    collector.find_roads_listed_twice();
    return collector.finish();
}

} // namespace diversion::formats
