// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/service_columns.hpp"

namespace diversion::formats
{

namespace
{

bool says_off(std::string_view cell)
{
    return !cell.empty()
        && (!parse_flag(cell).value_or(true)
            || is_one_of(folded(cell),
                { "closed", "linkstatusclosed", "off", "inactive", "disabled",
                    "outofservice", "abandoned", "out", "down", "offline",
                    "notinservice", "decommissioned", "retired", "removed",
                    "planned", "proposed", "underconstruction" }));
}

/// WNTR numbers the states of its links.
bool says_on(std::string_view cell)
{
    return cell.empty() || parse_flag(cell).value_or(false)
        || is_one_of(folded(cell),
            { "open", "opened", "linkstatusopen", "linkstatusopened", "active",
                "linkstatusactive", "cv", "linkstatuscv", "2", "3", "on",
                "enabled", "inservice" });
}

} // namespace

service_columns::service_columns(
    const column_names& names, const record_filter& where)
{
    const bool is_from_pypsa = find_column(names, { "bus0" }).has_value();
    for (std::size_t number = 0; number < names.size(); ++number)
    {
        const std::string name = folded(names[number]);
        const bool is_clear
            = is_named(name) || (is_from_pypsa && name == "active");
        if (!where.tests(number)
            && (is_clear || is_one_of(name, { "status", "active", "enabled" })))
            m_columns.push_back({ number, names[number], is_clear });
    }
}

/// Those of pandapower, WNTR (also cut short by a Shapefile) and MATPOWER.
bool service_columns::is_named(const std::string& name)
{
    return is_one_of(folded(name),
        { "inservice", "initialstatus", "initialst", "brstatus" });
}

bool service_columns::is_off(
    const cell_list& cells, const source_text& source, std::size_t line)
{
    for (column& next : m_columns)
    {
        const std::string_view cell = cells[next.number];
        const bool is_off = says_off(cell);
        if (next.is_clear ? !is_off && !says_on(cell) : is_off)
            source.fail(line,
                "column " + in_quotes(next.name) + " says " + in_quotes(cell)
                    + ", which may mean that the link is switched off; leave "
                      "such links out with --where "
                    + in_quotes(next.name + "!=" + std::string(cell))
                    + ", or give a --where " + in_quotes(next.name + "=VALUE")
                    + " for each value to keep");
        if (!is_off)
            continue;
        next.off_value = cell;
        ++next.off_count;
        return true;
    }
    return false;
}

void service_columns::add_notes(std::vector< std::string >& notes) const
{
    for (const column& next : m_columns)
        if (next.off_count != 0)
            notes.push_back("column " + in_quotes(next.name) + " says "
                + in_quotes(next.off_value) + " of "
                + counted(next.off_count, "link")
                + ", left out as switched off; a --where on that column "
                  "decides instead");
}

} // namespace diversion::formats
