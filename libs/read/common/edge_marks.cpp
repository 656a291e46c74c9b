// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_marks.hpp"

#include "read/common/value_lists.hpp"

namespace diversion::formats
{

edge_marks::edge_marks(std::string option,
    const std::vector< std::string >& entries, const column_names& names,
    bool is_from_osm, bool is_exact, named_values& values)
    : m_option(std::move(option))
{
    for (const std::string& entry : entries)
    {
        const std::optional< condition > wanted
            = parse_condition(entry, is_exact);
        if (const column_number column = parse_count(entry)
                ? std::nullopt
                : find_named_column(names, entry))
        {
            const bool is_osm_key = is_one_of(folded(entry),
                { "bridge", "tunnel", "ford", "toll", "junction", "covered",
                    "railway", "busway", "cycleway", "embankment", "cutting" });
            m_rules.push_back({ entry, column, is_from_osm || is_osm_key });
        }
        else if (const column_number tested
            = wanted ? find_named_column(names, wanted->column) : std::nullopt)
        {
            m_rules.emplace_back(cell_rule { entry, std::nullopt, false })
                .condition.add(*tested, *wanted);
            values.add(m_option, *tested, *wanted);
        }
        else
            m_ids.push_back(entry);
    }
}

bool edge_marks::is_flagged(const cell_rule& rule, std::string_view value,
    const source_text& source, std::size_t line) const
{
    const std::optional< bool > flag = parse_flag(value);
    if (!flag && !rule.is_osm_tag)
        source.fail(line,
            in_quotes(value) + " in column " + in_quotes(rule.entry)
                + " does not say whether the edge is " + m_option.substr(2)
                + "ed; write yes or no, true or false, 1 or 0, or use "
                + m_option + " COLUMN=VALUE");
    return flag.value_or(!is_missing_value(value));
}

void edge_marks::add_record(
    const cell_list& cells, const source_text& source, std::size_t line)
{
    bool is_marked = false;
    for (cell_rule& rule : m_rules)
        if (rule.flag_column ? has_value(cells[*rule.flag_column],
                [&](std::string_view value)
                { return is_flagged(rule, value, source, line); })
                             : rule.condition.matches(
                                 cells, record_filter::share::some_value))
            is_marked = rule.has_matched = true;
    m_of_record.push_back(is_marked);
}

std::vector< edge_number > edge_marks::edges_named(const std::string& entry,
    const network& net, const edge_directory& directory,
    const source_text& source) const
{
    std::vector< edge_number > edges;
    const bool is_one_id = !directory.find_all(entry).empty();
    if (entry == "transit" && !is_one_id)
    {
        for (edge_number edge = 0; edge < net.edge_count(); ++edge)
            if (!net.transit_lines_on(edge).empty())
                edges.push_back(edge);
        if (edges.empty())
            source.fail(m_option
                + " transit names no edge, as the file has no bus or tram line "
                  "on any; leave it out, or use a map with their relations");
        return edges;
    }
    for (const std::string& id :
        is_one_id ? std::vector { entry } : split(entry, ','))
    {
        if (const std::string doubt = net.doubt_about_id(id); !doubt.empty())
            source.fail(m_option + ": " + doubt);
        const std::vector< edge_number > pieces = directory.find_all(id);
        if (pieces.empty())
            source.fail(m_option + " names " + in_quotes(id)
                + ", which is neither a column nor an edge id");
        for (const edge_number edge : pieces)
            edges.insert(
                edges.end(), { edge, directory.namesake(edge).value_or(edge) });
    }
    return edges;
}

std::vector< bool > edge_marks::of_edges(const network& net,
    const source_text& source, std::vector< std::string >& notes) const
{
    if (m_rules.empty() && m_ids.empty())
        return {};
    std::vector< bool > is_marked(net.edges.size());
    for (edge_number edge = 0; reads_cells() && edge < net.edge_count(); ++edge)
        is_marked[edge] = m_of_record[net.record_of(edge)]
            || (!net.records.empty() && net.records[edge].opposite != no_number
                && m_of_record[net.records[edge].opposite]);
    for (const cell_rule& rule : m_rules)
        if (rule.flag_column && !rule.has_matched)
            notes.push_back(
                m_option + ' ' + in_quotes(rule.entry) + " matches no edge");

    const edge_directory directory(net);
    for (const std::string& entry : m_ids)
        for (const edge_number edge :
            edges_named(entry, net, directory, source))
            is_marked[edge] = true;
    return is_marked;
}

} // namespace diversion::formats
