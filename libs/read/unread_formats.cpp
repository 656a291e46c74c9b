// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/unread_formats.hpp"

#include "read/recognise.hpp"
#include "text/json_outline.hpp"
#include "text/word_lines.hpp"

#include <algorithm>
#include <set>

namespace diversion::formats
{

namespace
{

[[noreturn]] void refuse(
    const input_file& file, const std::string& what, const char* advice)
{
    file.fail("this is " + what + ", which is not read; " + advice);
}

} // namespace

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

loaded_network refuse_lgl(input_file& file, const read_options&)
{
    refuse(file, "an LGL graph",
        "igraph reads it and writes GraphML (--format csv reads it as a table "
        "of edges)");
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

loaded_network refuse_adjacency_list(input_file& file, const read_options&)
{
    refuse(file, "an adjacency list",
        "NetworkX reads one whose names are parted by spaces, and writes "
        "GraphML (--format csv reads it as a table of edges)");
}

bool is_adjacency_json(input_file& file)
{
    const std::vector< std::string > names = is_json(file)
        ? json_member_names(file.text().text, "features")
        : std::vector< std::string >();
    return std::count(names.begin(), names.end(), "adjacency") != 0;
}

loaded_network refuse_adjacency_json(input_file& file, const read_options&)
{
    refuse(file, "NetworkX's adjacency JSON",
        "NetworkX reads it with adjacency_graph, and writes GraphML");
}

bool is_swmm(input_file& file)
{
    return is_epanet(file)
        && lower_case(file.text().text).find("\n[conduits]")
        != std::string::npos;
}

loaded_network refuse_swmm(input_file& file, const read_options&)
{
    refuse(file, "a SWMM model",
        "the QGIS plugin \"Generate SWMM inp\" turns it into GIS layers");
}

} // namespace diversion::formats
