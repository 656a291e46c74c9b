// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/protection.hpp"

#include "read/common/value_lists.hpp"

#include <algorithm>

namespace diversion::formats
{

protection::protection(const std::vector< std::string >& entries,
    const column_names& names, bool is_from_osm)
{
    for (const std::string& entry : entries)
    {
        const std::optional< condition > wanted = parse_condition(entry);
        if (const column_number column = parse_count(entry)
                ? std::nullopt
                : find_named_column(names, entry))
        {
            const bool is_osm_key = is_one_of(folded(entry),
                { "bridge", "tunnel", "ford", "toll", "junction", "covered",
                    "railway", "busway", "cycleway", "embankment", "cutting" });
            m_flags.push_back(
                { *column, names[*column], is_from_osm || is_osm_key });
        }
        else if (const column_number tested
            = wanted ? find_named_column(names, wanted->column) : std::nullopt)
            m_conditions.emplace_back().add(*tested, *wanted);
        else
            m_ids.push_back(entry);
    }
}

bool protection::applies(
    const cell_list& cells, const source_text& source, std::size_t line) const
{
    bool is_protected = std::any_of(m_conditions.begin(), m_conditions.end(),
        [&](const record_filter& wanted)
        { return wanted.matches(cells, record_filter::share::some_value); });
    for (const flag_column& column : m_flags)
        is_protected |= has_value(cells[column.number],
            [&](std::string_view value)
            {
                const std::optional< bool > flag = parse_flag(value);
                if (!flag && !column.is_osm_tag)
                    source.fail(line,
                        in_quotes(value) + " in column "
                            + in_quotes(column.name)
                            + " does not say whether the edge is protected; "
                              "write yes or no, true or false, 1 or 0, or use "
                              "--protect COLUMN=VALUE");
                return flag.value_or(!is_missing_value(value));
            });
    return is_protected;
}

void protection::protect_listed_edges(
    network& net, const source_text& source) const
{
    if (m_ids.empty())
        return;
    const edge_directory directory(net);
    net.is_protected.resize(net.edges.size());
    for (const std::string& entry : m_ids)
        for (const std::string& id : directory.find_all(entry).empty()
                ? split(entry, ',')
                : std::vector { entry })
        {
            const std::vector< edge_number > edges = directory.find_all(id);
            if (edges.empty())
                source.fail("--protect names " + in_quotes(id)
                    + ", which is neither a column nor an edge id");
            for (const edge_number edge : edges)
                net.is_protected[edge]
                    = net.is_protected[directory.namesake(edge).value_or(edge)]
                    = true;
        }
}

} // namespace diversion::formats
