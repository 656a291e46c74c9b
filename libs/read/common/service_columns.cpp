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
                    "outofservice", "abandoned" }));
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

bool service_columns::is_off(const cell_list& cells)
{
    for (column& next : m_columns)
        if (says_off(cells[next.number]))
        {
            if (next.off_count++ == 0)
                next.off_value = cells[next.number];
            if (next.is_clear)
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
                + (next.is_clear ? ", left out as switched off; a --where on "
                                   "that column decides instead"
                                 : ", which the network includes; if that "
                                   "means switched off, add --where '"
                            + printable(next.name + "!=" + next.off_value)
                            + '\''));
}

} // namespace diversion::formats
