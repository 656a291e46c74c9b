// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/unread_formats.hpp"

#include "read/recognise.hpp"
#include "text/columns.hpp"
#include "text/json_outline.hpp"
#include "text/name_table.hpp"
#include "text/number_column.hpp"
#include "text/row_scanner.hpp"
#include "text/word_lines.hpp"

#include <algorithm>
#include <set>

namespace diversion::formats
{

namespace
{

/// Lines "# name", each above that vertex's neighbours. Comments above pairs
/// look the same, but do not name vertices.
bool is_lgl(input_file& file)
{
    std::set< std::string_view > heads;
    std::set< std::string_view > neighbours;
    bool has_lone_name = false;
    for (word_lines lines(file.text(), '\n'); lines.next();)
    {
        if (lines[0] == "#" ? lines.size() != 2
                            : heads.empty() || lines.size() > 2
                    || (lines.size() == 2 && !parse_plain_number(lines[1])))
            return false;
        if (lines[0].find_first_of(",;|") != std::string_view::npos)
            return false;
        has_lone_name = has_lone_name || lines.size() == 1;
        lines[0] == "#" ? heads.insert(lines[1]) : neighbours.insert(lines[0]);
    }
    return !neighbours.empty()
        && (file.extension() == ".lgl" || has_lone_name
            || std::any_of(heads.begin(), heads.end(),
                [&](std::string_view head)
                { return neighbours.count(head) != 0; }));
}

/// Lines of different lengths, each of which starts with another vertex, and
/// most of whose later words start a line too.
bool is_adjacency_list(input_file& file)
{
    if (file.extension() == ".adjlist")
        return true;
    // A table shows within this many lines that its rows have one length.
    constexpr std::uint32_t lines_to_be_ragged = 1000;
    name_table heads;
    string_list neighbours;
    std::set< std::size_t > lengths;
    std::vector< std::string_view > found;
    line_reader lines(file.text().text);
    for (std::string_view line; lines.next(line);)
    {
        // Lines in well-known text are ragged too, and would be read to the
        // end.
        if (line.find("LINESTRING") != std::string_view::npos)
            return false;
        std::string spaced(line.substr(0, line.find('#')));
        std::replace_if(
            spaced.begin(), spaced.end(),
            [](char letter) { return letter == ',' || letter == ':'; }, ' ');
        split_words(spaced, found);
        if (found.empty())
            continue;
        lengths.insert(found.size());
        if (const std::uint32_t count = heads.size();
            heads.intern(found[0]) != count
            || (count > lines_to_be_ragged && lengths.size() == 1))
            return false;
        std::for_each(found.begin() + 1, found.end(),
            [&](std::string_view name) { neighbours.push_back(name); });
    }
    std::size_t listed = 0;
    for (std::size_t position = 0; position < neighbours.size(); ++position)
        listed += heads.find(neighbours[position]) ? 1 : 0;
    return lengths.size() > 1 && listed != 0
        && (listed == neighbours.size()
            || (lengths.size() > 2 && 10 * listed >= 9 * neighbours.size()));
}

/// Whether the rows are a square of numbers under the names that start them,
/// or else a symmetric one of at least three rows with zeros on its diagonal.
bool is_square(row_scanner rows)
{
    cell_list cells;
    const auto next_row = [&]
    {
        while (!rows.at_end() && trimmed(rows.peek_line()).empty())
            rows.skip_line();
        return !rows.at_end() && rows.read_row(cells) == nullptr;
    };
    if (!next_row())
        return false;
    std::vector< column_names > table = { { cells.begin(), cells.end() } };
    const std::size_t width = cells.size();
    while (width >= 2 && next_row())
    {
        const auto is_entry = [](std::string_view cell)
        { return cell.empty() || looks_numeric(cell); };
        if (table.size() > width || cells.size() < width
            || cells.size() > width + 1
            || !std::all_of(cells.begin() + 1, cells.end(), is_entry))
            return false;
        table.emplace_back(cells.begin(), cells.end());
    }
    // The corner above the names may be missing.
    const std::size_t size = table.size() - 1;
    if (size < 2 || size + 1 < width)
        return false;
    column_names names;
    for (std::size_t row = 1; row <= size; ++row)
        names.push_back(table[row][0]);
    const std::set< std::string > distinct(names.begin(), names.end());
    if (distinct.size() == size && table[1].size() == size + 1
        && distinct
            == std::set(table[0].end() - static_cast< std::ptrdiff_t >(size),
                table[0].end()))
        return true;
    for (std::size_t row = 0; row < width && table.size() == width; ++row)
        for (std::size_t column = 0; column <= row; ++column)
            if (row == column ? parse_plain_number(table[row][row]) != 0.0
                              : table[row][column] != table[column][row])
                return false;
    return table.size() == width;
}

bool is_adjacency_matrix(input_file& file)
{
    const std::string_view text = without_leading_comments(file.text().text);
    const std::string_view head = text.substr(0, text.find('\n'));
    const std::size_t mark = head.find_first_of(",;\t|");
    return is_square(
        row_scanner(text, mark == std::string_view::npos ? ' ' : head[mark]));
}

bool has_json_member(input_file& file, words wanted)
{
    const std::vector< std::string > names = is_json(file)
        ? json_member_names(file.text().text, "features")
        : std::vector< std::string >();
    return std::any_of(names.begin(), names.end(),
        [&](const std::string& name) { return is_one_of(name, wanted); });
}

/// Its elements stand in a member of that name, or else each wraps its values
/// in `data`. CX opens with a fixed member.
bool is_cytoscape_json(input_file& file)
{
    if (!is_json(file))
        return false;
    constexpr std::size_t head_size = 200;
    const std::string head
        = folded(trimmed(file.text().text).substr(0, head_size));
    std::string start;
    std::copy_if(head.begin(), head.end(), std::back_inserter(start),
        [](char letter) { return letter != '\n' && letter != '\t'; });
    for (const char* opening :
        { R"([{"data":{)", R"([{"group":)", R"({"nodes":[{"data":{"id")",
            R"([{"numberverification")", R"([{"cxversion")" })
        if (starts_with(start, opening))
            return !has_json_member(file, { "links", "multigraph" });
    return has_json_member(file, { "elements" })
        && !has_json_member(file, { "nodes", "features" });
}

bool is_swmm(input_file& file)
{
    return is_epanet(file)
        && lower_case(file.text().text).find("\n[conduits]")
        != std::string::npos;
}

bool has_root(input_file& file, words names)
{
    return is_one_of(xml_root(file.text().text), names);
}

} // namespace

void unread_format::refuse(const input_file& file) const
{
    file.fail(
        "this is " + std::string(name) + ", which is not read; " + advice);
}

const unread_format lgl_graph = { is_lgl, "an LGL graph",
    "igraph reads it and writes GraphML (--format csv reads it as a table of "
    "edges)" };

const unread_format adjacency_list = { is_adjacency_list, "an adjacency list",
    "NetworkX reads one whose names are parted by spaces, and writes GraphML "
    "(--format csv reads it as a table of edges)" };

const unread_format adjacency_matrix
    = { is_adjacency_matrix, "an adjacency matrix",
          "NetworkX reads one with from_pandas_adjacency, and writes GraphML "
          "(--format csv reads it as a table of edges)" };

const unread_format adjacency_json
    = { [](input_file& file) { return has_json_member(file, { "adjacency" }); },
          "NetworkX's adjacency JSON",
          "NetworkX reads it with adjacency_graph, and writes GraphML" };

const unread_format cytoscape_json = { is_cytoscape_json, "Cytoscape's JSON",
    "export the network from Cytoscape as GraphML, or convert it with "
    "NetworkX's cytoscape_graph" };

const unread_format overpass_json
    = { [](input_file& file) { return has_json_member(file, { "osm3s" }); },
          "Overpass's JSON", "ask for [out:xml]" };

const unread_format swmm_model = { is_swmm, "a SWMM model",
    "the QGIS plugin \"Generate SWMM inp\" turns it into GIS layers" };

const unread_format sumo_plain_xml
    = { [](input_file& file) {
           return has_root(file, { "edges", "nodes", "connections" });
       },
          "SUMO's plain XML", "netconvert builds a .net.xml from it" };

const unread_format sumo_additional
    = { [](input_file& file) {
           return has_root(
               file, { "additional", "additionals", "add", "rerouter" });
       },
          "an additional file of SUMO, such as a rerouter",
          "the network is the .net.xml, and --closed ID,ID takes the ids of a "
          "rerouter's closingReroute" };

} // namespace diversion::formats
