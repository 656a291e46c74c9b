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

/// `command` reads the file from standard input and writes what can be read.
[[noreturn]] void refuse(const input_file& file, const std::string& what,
    const std::string& command, const char* aside = "")
{
    file.fail("this is " + what + ", which is not read" + aside
        + "; convert it, unpacked, with: " + command + " < IN > OUT");
}

constexpr const char* table_aside
    = " (--format csv reads it as a table of edges)";

[[noreturn]] void refuse_xml(const input_file& file, const char* what,
    const std::string& nodes, const std::string& links)
{
    refuse(file, what,
        "python3 -c 'import sys, json, xml.etree.ElementTree as x; r = "
        "x.parse(sys.stdin.buffer); print(json.dumps(dict(directed=True, "
        "nodes=["
            + nodes + "], links=[" + links + "])))'");
}

std::string awk(const std::string& header, const std::string& program)
{
    return R"(awk -v OFS='\t' 'BEGIN { print ")" + header
        + R"(" } { sub(/\r$/, "") } )" + program + '\'';
}

/// Where the neighbours stand in a line of a METIS file.
struct metis_layout
{
    std::size_t first = 0;
    std::size_t step = 1;
};

std::optional< metis_layout > metis_layout_of(const word_lines& header)
{
    const std::string_view flags = header.size() > 2 ? header[2] : "0";
    if (header.size() < 2 || header.size() > 4 || flags.size() > 3
        || flags.find_first_not_of("01") != std::string_view::npos
        || !parse_count(header[0]) || !parse_count(header[1]))
        return std::nullopt;
    const auto has = [&](std::size_t digit)
    { return digit < flags.size() && flags[flags.size() - 1 - digit] == '1'; };
    const std::size_t vertex_weights
        = header.size() == 4 ? parse_count(header[3]).value_or(1) : 1;
    return metis_layout { (has(1) ? vertex_weights : 0) + (has(2) ? 1 : 0),
        has(0) ? std::size_t(2) : 1 };
}

} // namespace

bool is_sumo(input_file& file) { return xml_root(file.text().text) == "net"; }

loaded_network refuse_sumo(input_file& file, const read_options&)
{
    refuse_xml(file, "a SUMO network",
        R"(j.attrib for j in r.findall("junction") if j.get("type") != "internal")",
        R"({**e.find("lane").attrib, **e.attrib, "source": e.get("from"), "target": e.get("to")} for e in r.findall("edge") if e.get("function", "normal") == "normal")");
}

bool is_matsim(input_file& file)
{
    return xml_root(file.text().text) == "network";
}

// Every link says oneway="1", also one that is half of a road.
loaded_network refuse_matsim(input_file& file, const read_options&)
{
    refuse_xml(file, "a MATSim network", R"(n.attrib for n in r.iter("node"))",
        R"({**l.attrib, "oneway": "", "source": l.get("from"), "target": l.get("to")} for l in r.iter("link"))");
}

bool is_pajek(input_file& file)
{
    word_lines lines(file.text(), '%');
    return lines.next()
        && is_one_of(lower_case(lines[0]), { "*vertices", "*network" });
}

loaded_network refuse_pajek(input_file& file, const read_options&)
{
    refuse(file, "a Pajek network",
        awk(R"(source\ttarget\tweight\tdirected)",
            R"(/^\*/ { s = tolower($1); v = 0; next } /^%/ || !NF { next } { d = s ~ /arcs/ } s ~ /list/ { for (i = 2; i <= NF; i++) print $1, $i, 1, d } )"
            R"(s == "*matrix" { v++; for (i = 1; i <= NF; i++) if ($i != 0) print v, i, $i, 1 } s ~ /(arc|edge)s$/ { print $1, $2, ($3 ~ /^[-.0-9]/ ? $3 : 1), d })"));
}

/// By its counts: a line for each vertex, and each edge listed from both its
/// ends.
bool is_metis(input_file& file)
{
    word_lines lines(file.text(), '%');
    const std::optional< metis_layout > layout
        = lines.next() ? metis_layout_of(lines) : std::nullopt;
    if (!layout || file.extension() == ".in")
        return false;
    if (file.extension() == ".metis")
        return true;
    const std::uint64_t vertex_count = *parse_count(lines[0]);
    const std::uint64_t edge_count = *parse_count(lines[1]);
    const std::size_t header_width = lines.size();
    std::uint64_t rows = 0;
    std::uint64_t neighbours = 0;
    bool is_ragged = false;
    while (lines.next())
    {
        is_ragged = is_ragged || lines.size() != header_width;
        if (++rows > vertex_count)
            return false;
        for (std::size_t position = layout->first; position < lines.size();
             position += layout->step, ++neighbours)
            if (parse_count(lines[position]).value_or(0) - 1 >= vertex_count)
                return false;
    }
    // A list of m pairs also has 2m numbers, but only by chance one line a
    // vertex.
    const bool fits = neighbours == 2 * edge_count && rows != 0
        && (rows == vertex_count || rows != edge_count);
    return fits || (is_ragged && file.extension() == ".graph");
}

loaded_network refuse_metis(input_file& file, const read_options&)
{
    word_lines lines(file.text(), '%');
    const metis_layout layout
        = (lines.next() ? metis_layout_of(lines) : std::nullopt)
              .value_or(metis_layout());
    refuse(file, "a METIS graph",
        awk(R"(source\ttarget\tweight)",
            "!/^%/ && v++ { for (i = " + std::to_string(layout.first + 1)
                + "; i <= NF; i += " + std::to_string(layout.step)
                + ") if ($i >= v) print v - 1, $i, "
                + (layout.step == 2 ? "$(i + 1)" : "1") + " }"),
        table_aside);
}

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
        awk(R"(source\ttarget\tweight)",
            R"($1 == "#" { v = $2; next } NF { print v, $1, (NF > 1 ? $2 : 1) })"),
        table_aside);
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

// An edge may be listed from one end or from both.
loaded_network refuse_adjacency_list(input_file& file, const read_options&)
{
    refuse(file, "an adjacency list",
        awk(R"(source\ttarget)",
            R"({ sub(/#.*/, ""); gsub(/[,:]/, " "); for (i = 2; i <= NF; i++) if (n[$i, $1] > 0) n[$i, $1]--; else { n[$1, $i]++; print $1, $i } })"),
        table_aside);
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
        R"(python3 -c 'import sys, json, networkx as n; print(json.dumps(n.node_link_data(n.adjacency_graph(json.load(sys.stdin)))))')");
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
        awk(R"(id\tsource\ttarget)",
            R"({ sub(/;.*/, "") } /^ *\[/ { s = tolower($1); next } NF && s ~ /conduits|pumps|orifices|weirs|outlets/ { print $1, $2, $3 })"));
}

} // namespace diversion::formats
