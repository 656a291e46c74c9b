// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/tables/stray_rows.hpp"

#include "text/number_column.hpp"

#include <numeric>

namespace diversion::formats
{

namespace
{

constexpr const char* is_no_edge
    = ", so this looks like a row of units or a total; delete it";

} // namespace

void stray_rows::check_name(std::string_view name, std::size_t line) const
{
    if (name.front() >= '0' && name.front() <= '9')
        return;
    if (is_spreadsheet_error(name))
        m_collector.source().fail(line,
            in_quotes(name)
                + " is the error of a formula, not a vertex; mend the cell");
    if (is_one_of(name, { "-", "--", "---", "\u2013", "\u2014", "[-]", "(-)" }))
        m_collector.doubt(
            line, in_quotes(name) + " names no vertex" + is_no_edge);
}

void stray_rows::add_row(const table_rows& rows, vertex_number known)
{
    const std::vector< link >& edges = m_collector.net().edges;
    m_last_line = std::min(edges.back().source, edges.back().target) >= known
        ? rows.line()
        : 0;
    if (edges.size() == 1)
    {
        m_first_cells.assign(rows.cells().begin(), rows.cells().end());
        m_first_line = rows.line();
    }
    for (std::size_t column = 0;
         edges.size() == 2 && column < m_first_cells.size(); ++column)
        m_first_lacks_numbers |= column != m_layout.source
            && column != m_layout.target
            && m_first_cells[column].find_first_of("0123456789")
                == std::string::npos
            && !m_first_cells[column].empty()
            && !looks_numeric(m_first_cells[column])
            && looks_numeric(rows.cells()[column]);
}

bool stray_rows::is_isolated(edge_number edge) const
{
    const std::vector< link >& edges = m_collector.net().edges;
    const link& own = edges[edge];
    return std::count_if(edges.begin(), edges.end(),
               [&](const link& other)
               {
                   return other.source == own.source
                       || other.source == own.target
                       || other.target == own.source
                       || other.target == own.target;
               })
        == 1;
}

void stray_rows::finish() const
{
    // Fewer weights add up to another by chance.
    constexpr std::size_t least_terms = 4;
    const network& net = m_collector.net();
    if (m_first_lacks_numbers && is_isolated(0))
        m_collector.doubt(m_first_line,
            std::string(
                "the row has words in place of numbers, and meets no other")
                + is_no_edge);
    if (m_last_line == 0 || net.edges.size() < 2)
        return;
    const link& last = net.edges.back();
    const double sum = std::accumulate(net.edges.begin(), net.edges.end() - 1,
        0.0,
        [](double before, const link& edge) { return before + edge.weight; });
    const auto says_total = [&](vertex_number end)
    {
        return is_one_of(folded(net.vertices[end]),
            { "total", "total:", "totals", "grandtotal", "sum", "sum:" });
    };
    if (says_total(last.source) || says_total(last.target)
        || (net.edges.size() > least_terms
            && std::abs(sum - last.weight) < 1e-6 * sum))
        m_collector.doubt(m_last_line,
            std::string(
                "the last row sums up the others, and meets none of them")
                + is_no_edge);
}

} // namespace diversion::formats
