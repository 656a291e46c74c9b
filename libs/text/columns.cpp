// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/columns.hpp"

#include <algorithm>
#include <array>

namespace diversion::formats
{

namespace
{

/// Without a unit in brackets, as in "Capacity (veh/h)".
std::string key_of(std::string_view name)
{
    return folded(name.substr(0, name.find_first_of("([", 1)));
}

} // namespace

column_number find_column(const column_names& names, words wanted)
{
    for (const std::string_view key : wanted)
        for (std::size_t column = 0; column < names.size(); ++column)
            if (key_of(names[column]) == key)
                return column;
    return std::nullopt;
}

column_number find_named_column(
    const column_names& names, std::string_view name)
{
    const auto exact = std::find(names.begin(), names.end(), name);
    if (exact != names.end())
        return static_cast< std::size_t >(exact - names.begin());
    for (std::size_t column = 0; column < names.size(); ++column)
        if (folded(names[column]) == folded(name))
            return column;
    return find_column(names, { folded(name) });
}

std::size_t require_column(const column_names& names, const std::string& name,
    const source_text& source, std::size_t line)
{
    if (const column_number column = find_named_column(names, name))
        return *column;
    if (const auto position = parse_count(name);
        position && *position >= 1 && *position <= names.size())
        return *position - 1;
    source.fail(line,
        "there is no column " + in_quotes(name)
            + (names.empty() ? "; the edges have none"
                             : "; the columns are " + quoted_list(names)));
}

std::optional< std::pair< std::size_t, std::size_t > > find_end_columns(
    const column_names& names)
{
    using name_pair = std::pair< std::string_view, std::string_view >;
    constexpr std::array< name_pair, 16 > usual = { { { "source", "target" },
        { "from", "to" }, { "init", "term" }, { "u", "v" }, { "src", "dst" },
        { "src", "dest" }, { "source", "destination" },
        { "origin", "destination" }, { "tail", "head" }, { "start", "end" },
        { "node1", "node2" }, { "nodea", "nodeb" }, { "f", "t" }, { "a", "b" },
        { "bus0", "bus1" }, { "node0", "node1" } } };
    // A Shapefile cuts GMNS' from_node_id short, and leaves to_node_id whole.
    using suffix_list = std::initializer_list< name_pair >;
    const suffix_list ids = { { "", "" }, { "node", "node" },
        { "nodeid", "nodeid" }, { "id", "id" }, { "node", "nodeid" } };
    const suffix_list others
        = { { "nodename", "nodename" }, { "bus", "bus" }, { "name", "name" } };
    for (const suffix_list& suffixes : { ids, others })
        for (const auto& [first, second] : usual)
            for (const auto& [first_suffix, second_suffix] : suffixes)
            {
                const column_number source = find_column(
                    names, { std::string(first).append(first_suffix) });
                const column_number target = source
                    ? find_column(
                        names, { std::string(second).append(second_suffix) })
                    : std::nullopt;
                if (target && (first != "f" || !first_suffix.empty()))
                    return std::pair(*source, *target);
            }
    return std::nullopt;
}

column_number find_length_column(const column_names& names)
{
    return find_column(names, { "length", "lengthm", "len", "distance" });
}

column_number find_geometry_column(const column_names& names)
{
    return find_column(names,
        { "geometry", "wkt", "geom", "thegeom", "wktgeom", "geomwkt",
            "geometrywkt", "stastext" });
}

void require_unique(const column_names& names, column_number column,
    const source_text& source, std::size_t line)
{
    if (column && std::count(names.begin(), names.end(), names[*column]) > 1)
        source.fail(line,
            "two columns are named " + in_quotes(names[*column])
                + "; rename one");
}

bool is_spreadsheet_error(std::string_view cell)
{
    // In English, German, French, Spanish, Portuguese, Italian and Dutch.
    return starts_with(cell, "#")
        && is_one_of(cell.substr(1),
            { "N/A", "NV", "N/D", "N/B", "REF!", "BEZUG!", "¡REF!", "RIF!",
                "VERW!", "VALUE!", "WERT!", "VALEUR!", "¡VALOR!", "VALOR!",
                "VALORE!", "WAARDE!", "NAME?", "NOM?", "NOME?", "DIV/0!",
                "NUM!", "NULL!", "SPILL!", "CALC!", "ERROR!" });
}

} // namespace diversion::formats
