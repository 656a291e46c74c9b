// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"
#include "read/readers.hpp"
#include "read/recognise.hpp"
#include "text/word_lines.hpp"

#include <algorithm>
#include <tuple>

namespace diversion::formats
{

// "n m [fmt [ncon]]", then a line for each vertex with its neighbours, from 1.

namespace
{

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

/// One end's word of an edge.
struct metis_mention
{
    vertex_number low;
    vertex_number high;
    double weight;
    std::size_t line;

    auto key() const { return std::tie(low, high, weight); }
};

void require_both_ends(std::vector< metis_mention >& upward,
    std::vector< metis_mention >& downward, const source_text& source)
{
    const auto is_less = [](const metis_mention& a, const metis_mention& b)
    { return a.key() < b.key(); };
    std::sort(upward.begin(), upward.end(), is_less);
    std::sort(downward.begin(), downward.end(), is_less);
    std::vector< metis_mention > lone;
    std::set_symmetric_difference(upward.begin(), upward.end(),
        downward.begin(), downward.end(), std::back_inserter(lone), is_less);
    if (!lone.empty())
        source.fail(lone[0].line,
            "vertices " + std::to_string(lone[0].low + 1) + " and "
                + std::to_string(lone[0].high + 1)
                + " do not list each other alike, as they must in a METIS "
                  "graph; it may be cut off (a table of edges needs --format "
                  "csv)");
}

class metis_reader
{
public:
    metis_reader(const source_text& source, const read_options& options)
        : m_source(source)
        , m_collector(source, options, "metis")
    {
    }

    loaded_network read()
    {
        word_lines header(m_source, '%');
        const auto layout
            = header.next() ? metis_layout_of(header) : std::nullopt;
        if (!layout)
            header.fail(
                "expected the header of a METIS graph, \"n m [fmt [ncon]]\"");
        m_layout = *layout;
        m_count = header.count(0, "the vertex count");
        const std::uint64_t declared = header.count(1, "the edge count");
        m_collector.check_declared_size(m_count, declared, header.line());
        m_collector.net().vertices = name_table::of_numbers(1, m_count);
        column_layout columns;
        columns.line = header.line();
        columns.names.assign(m_layout.step - 1, "weight");
        m_collector.set_columns(columns);

        // A blank line is a vertex without neighbours.
        vertex_number vertex = 0;
        line_reader lines(m_source.text);
        for (std::string_view line; lines.next(line);)
            if (lines.number() > header.line()
                && !starts_with(trimmed(line), "%"))
                read_neighbours(
                    vertex++, line.substr(0, line.find('%')), lines.number());

        require_both_ends(m_upward, m_downward, m_source);
        // Writers that allow loops count one as an edge, or as half of one.
        if (declared != m_upward.size() + m_loops
            && declared != m_upward.size() + m_loops / 2)
            header.fail("the METIS header declares " + counted(declared, "edge")
                + " but the file has "
                + std::to_string(m_upward.size() + m_loops)
                + "; it may be cut off");
        return m_collector.finish();
    }

private:
    void read_neighbours(
        vertex_number vertex, std::string_view text, std::size_t line)
    {
        split_words(text, m_words);
        if (m_words.empty())
            return;
        if (vertex >= m_count)
            m_source.fail(line,
                "the METIS header declares "
                    + counted(m_count, "vertex", "vertices")
                    + ", and this line is one more");
        if (m_words.size() < m_layout.first
            || (m_words.size() - m_layout.first) % m_layout.step != 0)
            m_source.fail(
                line, "a weight that the METIS header announces is missing");
        for (std::size_t place = m_layout.first; place < m_words.size();
             place += m_layout.step)
        {
            const std::uint64_t number
                = parse_count(m_words[place]).value_or(0) - 1;
            if (number >= m_count)
                m_source.fail(line,
                    "the neighbour " + in_quotes(m_words[place])
                        + " is not a METIS vertex from 1 to "
                        + std::to_string(m_count));
            const auto other = static_cast< vertex_number >(number);
            m_cells.assign(
                m_layout.step - 1, m_words[place + m_layout.step - 1]);
            const std::optional< double > weight
                = m_cells.empty() ? 1 : parse_plain_number(m_cells[0]);
            if (!weight)
                m_source.fail(line,
                    "the weight " + in_quotes(m_cells[0]) + " is not a number");
            if (other == vertex)
                ++m_loops;
            else
                (other > vertex ? m_upward : m_downward)
                    .push_back({ std::min(vertex, other),
                        std::max(vertex, other), *weight, line });
            if (other >= vertex
                && m_collector.begin_record(m_cells, direction::unstated, line))
                m_collector.add_edge(vertex, other);
        }
    }

    const source_text& m_source;
    edge_collector m_collector;
    metis_layout m_layout;
    std::uint64_t m_count = 0;
    std::size_t m_loops = 0;
    cell_list m_words;
    cell_list m_cells;
    std::vector< metis_mention > m_upward;
    std::vector< metis_mention > m_downward;
};

} // namespace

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
        && (rows == vertex_count || rows != edge_count || is_ragged);
    return fits || (is_ragged && file.extension() == ".graph");
}

loaded_network read_metis(
    const source_text& source, const read_options& options)
{
    return metis_reader(source, options).read();
}

} // namespace diversion::formats
