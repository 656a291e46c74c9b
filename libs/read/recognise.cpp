// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/recognise.hpp"

#include "text/json_outline.hpp"
#include "text/word_lines.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

using namespace std::string_view_literals;

// What a format says of itself stands within this many bytes of the start.
constexpr std::size_t head_size = std::size_t(1) << 16;

/// Whether the text opens with "[strict] graph [name] {".
bool opens_graph(std::string_view text)
{
    const std::string start
        = lower_case(without_leading_comments(text).substr(0, 500));
    const std::string_view head
        = std::string_view(start).substr(0, start.find('{'));
    std::vector< std::string_view > found;
    split_words(
        head.substr(0, std::min(head.find('"'), head.find('/'))), found);
    if (!found.empty() && found.front() == "strict")
        found.erase(found.begin());
    return head.size() < start.size()
        && is_one_of(found.empty() ? "" : found.front(), { "graph", "digraph" })
        && found.size() <= 2;
}

} // namespace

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

std::string xml_root(std::string_view text)
{
    for (text = trimmed(text);
         starts_with(text, "<?") || starts_with(text, "<!");)
    {
        const std::size_t end
            = text.find(starts_with(text, "<!--") ? "-->" : ">");
        text = end == std::string_view::npos
            ? ""
            : trimmed(text.substr(text.find('>', end) + 1));
    }
    if (!starts_with(text, "<"))
        return {};
    const std::string_view name
        = text.substr(1, text.find_first_of(" \t\r\n/>") - 1);
    return std::string(name.substr(name.find(':') + 1));
}

bool is_osm_pbf(input_file& file)
{
    return starts_with(file.start(), "\0\0"sv)
        && file.start().substr(0, 32).find("OSMHeader")
        != std::string_view::npos;
}

bool is_osm_xml(input_file& file)
{
    // The ASCII alone, without any byte order mark or the zeros of UTF-16.
    std::string start(file.start());
    start.erase(
        std::remove_if(start.begin(), start.end(),
            [](char letter) { return letter == 0 || (letter & 0x80) != 0; }),
        start.end());
    std::replace(start.begin(), start.end(), '\r', '\n');
    return is_one_of(xml_root(start), { "osm", "osmChange" });
}

bool is_shapefile(input_file& file)
{
    return starts_with(file.start(), "\0\0\x27\x0A"sv)
        || (file.extension() == ".dbf" && starts_with(file.start(), "\x03"));
}

bool is_geopackage(input_file& file)
{
    return starts_with(file.start(), "SQLite format 3\0"sv);
}

bool is_flatgeobuf(input_file& file)
{
    return starts_with(file.start(), "fgb\x03");
}

bool is_workbook(input_file& file)
{
    return starts_with(file.start(), "PK\x03\x04")
        && (file.extension() == ".xlsx"
            || file.as_archive()->members().count("xl/workbook.xml") != 0);
}

bool is_tntp(input_file& file)
{
    word_lines lines(file.text(), '~');
    return lines.next() && lines[0].front() == '<'
        && lower_case(file.text().text.substr(0, head_size)).find("<number of ")
        != std::string::npos;
}

bool is_xml(input_file& file)
{
    const std::string_view text = trimmed(file.text().text);
    return starts_with(text, "<?") || starts_with(text, "<!")
        || (starts_with(text, "<")
            && (text.back() == '>' || xml_root(text) == "graphml"));
}

bool is_json(input_file& file)
{
    const std::string_view text = trimmed(file.text().text);
    return starts_with(without_leading_comments(text), "{")
        || starts_with(text, "\x1E") || starts_with(text, "[[")
        || starts_with(text, "[{") || starts_with(text, "[\n");
}

bool is_node_link(input_file& file)
{
    if (!is_json(file))
        return false;
    const std::vector< std::string > names
        = json_member_names(file.text().text, "features");
    const auto has = [&](const char* name)
    { return std::count(names.begin(), names.end(), name) != 0; };
    // A file that is cut off may lack its later members.
    return !has("features")
        && (has("multigraph") || has("links")
            || (has("nodes") && has("edges")));
}

bool is_dot(input_file& file) { return opens_graph(file.text().text); }

/// Any keys with their values may stand before "graph [".
bool is_gml(input_file& file)
{
    std::string_view text
        = std::string_view(file.text().text).substr(0, head_size);
    const auto take = [&](std::size_t length)
    {
        const std::string_view taken = text.substr(0, length);
        text = without_leading_comments(text.substr(taken.size()));
        return taken;
    };
    for (take(0); !text.empty()
         && std::isalpha(static_cast< unsigned char >(text.front())) != 0;)
    {
        const std::string key
            = lower_case(take(text.find_first_of(" \t\n[\"")));
        if (starts_with(text, "["))
            return is_one_of(key, { "graph", "digraph" });
        take(starts_with(text, "\"")
                ? std::min(text.find('"', 1), text.size()) + 1
                : text.find_first_of(" \t\n"));
    }
    return false;
}

bool is_sumo(input_file& file) { return xml_root(file.text().text) == "net"; }

bool is_matsim(input_file& file)
{
    return xml_root(file.text().text) == "network";
}

bool is_pajek(input_file& file)
{
    word_lines lines(file.text(), '%');
    return lines.next()
        && is_one_of(lower_case(lines[0]), { "*vertices", "*network" });
}

bool is_matrix_market(input_file& file)
{
    const std::string_view text = trimmed(file.text().text);
    const std::string banner
        = lower_case(text.substr(0, std::min(text.find('\n'), head_size)));
    if (!starts_with(banner, "%")
        || !starts_with(
            folded(banner.substr(starts_with(banner, "%%") ? 2 : 1)),
            "matrixmarket"))
        return false;
    // An .in file made from a sparse matrix may keep its banner as a comment.
    word_lines lines(file.text(), '%');
    return banner.find("coordinate") == std::string::npos
        || file.extension() == ".mtx" || !lines.next() || lines.size() > 2;
}

/// EPANET skips any text above the first section.
bool is_epanet(input_file& file)
{
    const std::string_view head
        = std::string_view(file.text().text).substr(0, head_size);
    word_lines lines(file.text(), ';');
    const std::size_t last_start = count_lines(head);
    for (bool has_section = false;
         lines.next() && (has_section || lines.line() <= last_start);)
    {
        if (lines[0].front() != '[' || lines[0].back() != ']'
            || (!has_section && lines.size() > 1 && lines.line() > 1))
            continue;
        has_section = true;
        if (is_one_of(
                lower_case(lines[0]), { "[title]", "[junctions]", "[pipes]" }))
            return true;
    }
    return false;
}

bool is_matpower(input_file& file)
{
    word_lines lines(file.text(), '%');
    return lines.next()
        && ((lines[0] == "function"
                && (file.extension() == ".m"
                    || file.text().text.substr(0, head_size).find("baseMVA")
                        != std::string::npos))
            || starts_with(lines[0], "mpc."));
}

bool is_dimacs(input_file& file)
{
    for (word_lines lines(file.text(), '\n'); lines.next();)
        if (lines[0].front() != 'c')
            return lines[0] == "p" && lines.size() >= 3
                && is_one_of(lines[1],
                    { "sp", "edge", "edges", "col", "tw", "max", "min",
                        "aux" });
    return false;
}

bool is_edge_list(input_file& file)
{
    const std::string_view text = without_leading_comments(file.text().text);
    const std::string_view line = trimmed(text.substr(0, text.find('\n')));
    const std::string_view attributes
        = line.substr(std::min(line.find('{'), line.size()));
    return attributes == "{}"
        || (ends_with(attributes, "}")
            && (starts_with(attributes, "{'")
                || starts_with(attributes, "{\"")));
}

/// "n m" above pairs of numbers could also be a table's first edge. It is a
/// header if every later vertex is below n.
bool is_counted_list(input_file& file)
{
    word_lines lines(file.text(), '%');
    if (!lines.next() || lines.size() > 2 || !parse_count(lines[0])
        || !parse_count(lines[lines.size() - 1]))
        return false;
    if (file.extension() == ".in")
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
    return !is_one_of(file.extension(), { ".csv", ".tsv" });
}

} // namespace diversion::formats
