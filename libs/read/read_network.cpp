// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/readers.hpp"
#include "text/word_lines.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

namespace diversion::formats
{

namespace
{

std::string_view without_leading_comments(std::string_view text)
{
    for (text = trimmed(text); starts_with(text, "#") || starts_with(text, "//")
         || starts_with(text, "/*");)
    {
        const std::string_view closing = starts_with(text, "/*") ? "*/" : "\n";
        const std::size_t end = text.find(closing, 1);
        text = end == std::string_view::npos
            ? std::string_view()
            : trimmed(text.substr(end + closing.size()));
    }
    return text;
}

/// Whether the text opens with "[strict] graph [name]" and then `bracket`.
bool opens_graph(std::string_view text, char bracket)
{
    const std::string start
        = lower_case(without_leading_comments(text).substr(0, 500));
    const std::string_view head
        = std::string_view(start).substr(0, start.find(bracket));
    std::vector< std::string_view > found;
    split_words(
        head.substr(0, std::min(head.find('"'), head.find('/'))), found);
    if (!found.empty() && found.front() == "strict")
        found.erase(found.begin());
    return head.size() < start.size()
        && is_one_of(found.empty() ? "" : found.front(), { "graph", "digraph" })
        && found.size() <= 2;
}

bool is_tntp(const source_text& source)
{
    word_lines lines(source, '~');
    return lines.next() && lines[0].front() == '<'
        && lower_case(source.text.substr(0, 1 << 16)).find("<number of ")
        != std::string::npos;
}

bool is_dimacs(const source_text& source)
{
    for (word_lines lines(source, '\n'); lines.next();)
        if (lines[0].front() != 'c')
            return lines[0] == "p" && lines.size() >= 3
                && is_one_of(lines[1],
                    { "sp", "edge", "edges", "col", "max", "min", "aux" });
    return false;
}

std::string extension_of(const source_text& source)
{
    return lower_case(std::filesystem::path(source.name).extension().string());
}

/// "n m" above pairs of numbers could also be a table's first edge. It is a
/// header if every later vertex is below n.
bool is_counted_list(const source_text& source)
{
    const std::string extension = extension_of(source);
    word_lines lines(source, '%');
    if (!lines.next() || lines.size() > 2 || !parse_count(lines[0])
        || !parse_count(lines[lines.size() - 1]))
        return false;
    if (extension == ".in")
        return true;
    const std::uint64_t vertex_count = *parse_count(lines[0]);
    const std::size_t header_size = lines.size();
    if (!lines.next())
        return header_size == 1;
    if (lines.size() < 2 || !parse_count(lines[0]))
        return false;
    if (header_size == 1 || lines.size() == 3)
        return true;
    do
    {
        if (parse_count(lines[0]).value_or(vertex_count) >= vertex_count
            || parse_count(lines[lines.size() - 1]).value_or(vertex_count)
                >= vertex_count)
            return false;
    } while (lines.next());
    return !is_one_of(extension, { ".csv", ".tsv" });
}

std::string recognise(const source_text& source)
{
    const std::string_view text = trimmed(source.text);
    if (is_tntp(source))
        return "tntp";
    if (starts_with(text, "<?") || starts_with(text, "<!")
        || (starts_with(text, "<")
            && text.substr(0, 200).find("graphml") != std::string_view::npos)
        || (starts_with(text, "<") && text.back() == '>'))
        return "graphml";
    if (starts_with(without_leading_comments(text), "{")
        || starts_with(text, "[[") || starts_with(text, "[{")
        || starts_with(text, "[\n"))
        return "geojson";
    if (opens_graph(text, '{'))
        return "dot";
    if (opens_graph(text, '['))
        source.fail(1,
            "this is GML, which is not read; convert it to GraphML, as "
            "NetworkX, igraph and yEd can");
    if (starts_with(text, "%%MatrixMarket") && !is_counted_list(source))
        source.fail(1,
            "Matrix Market is not read; remove its comments and its line of "
            "counts to make it a table");
    if (is_dimacs(source))
        return "dimacs";
    return is_counted_list(source) ? "in" : "csv";
}

} // namespace

loaded_network read_network(
    const source_text& source, const read_options& options)
{
    using reader = std::pair< std::string_view,
        loaded_network (*)(const source_text&, const read_options&) >;
    constexpr std::array< reader, 7 > readers = { { { "csv", read_edge_table },
        { "in", read_counted_list }, { "tntp", read_tntp },
        { "dimacs", read_dimacs }, { "graphml", read_graphml },
        { "dot", read_dot }, { "geojson", read_geojson } } };
    const std::string format = options.format.empty()
        ? recognise(source)
        : lower_case(options.format);
    if (!options.columns.empty() && !is_one_of(format, { "csv", "geojson" }))
        source.fail("--columns is for tables and GeoJSON, and this is read as "
            + printable(format) + "; use --weight, or --format csv");
    for (const auto& [name, read] : readers)
    {
        if (name != format)
            continue;
        loaded_network loaded = read(source, options);
        if (format == "in" && options.format.empty()
            && extension_of(source) != ".in")
            loaded.file.notes.emplace_back(
                "the first line is read as the counts of an .in file; --format "
                "csv reads it as an edge");
        return loaded;
    }
    throw input_error(
        "--format takes csv, in, tntp, dimacs, graphml, dot or geojson, not "
        + in_quotes(options.format));
}

} // namespace diversion::formats
