// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/declared_nodes.hpp"
#include "read/readers.hpp"
#include "text/html_entities.hpp"
#include "text/number_column.hpp"
#include "text/row_scanner.hpp"

namespace diversion::formats
{

namespace
{

class pajek_reader
{
public:
    pajek_reader(const source_text& source, const read_options& options)
        : m_source(source)
        , m_collector(source, options, "pajek")
    {
    }

    loaded_network read()
    {
        line_reader lines(m_source.text);
        for (std::string_view text; lines.next(text);)
        {
            text = trimmed(text);
            m_line = lines.number();
            if (text.empty() || text.front() == '%')
                continue;
            row_scanner scanner(text, ' ');
            if (text.front() == '*')
                split_words(text, m_words);
            else if (m_section == "other")
                continue;
            else if (const char* fault = scanner.read_row(m_words))
                fail(fault);
            text.front() == '*' ? open_section() : read_row();
        }
        close_matrix();
        name_vertices();
        m_edges.hand_over(m_collector, m_edges.layout());
        return m_collector.finish();
    }

private:
    [[noreturn]] void fail(const std::string& cause) const
    {
        m_source.fail(m_line, cause);
    }

    void open_section()
    {
        close_matrix();
        const std::string name = lower_case(m_words[0].substr(1));
        // In a project file, each of these has a list of vertices of its own.
        if (is_one_of(name,
                { "partition", "vector", "permutation", "cluster",
                    "hierarchy" })
            || (name == "vertices" && m_section == "other"))
        {
            m_section = "other";
            return;
        }
        if (!is_one_of(name,
                { "network", "vertices", "arcs", "edges", "arcslist",
                    "edgeslist", "matrix" }))
            fail(
                "the Pajek section " + in_quotes(m_words[0]) + " is not known");
        if (m_size != 0 && is_one_of(name, { "network", "vertices" }))
            fail("the file holds a second Pajek network; keep one in a file");
        m_section = name;
        m_matrix_cells = 0;
        m_relation = m_section_relation
            = m_words.size() > 1 && starts_with(m_words[1], ":")
            ? m_words[1].substr(1)
            : "";
        if (name == "vertices")
            read_counts();
        else if (name != "network" && m_size == 0)
            fail("a Pajek network starts with *Vertices and their count");
    }

    void read_counts()
    {
        m_size = m_words.size() > 1 ? parse_count(m_words[1]).value_or(0) : 0;
        m_first_mode
            = m_words.size() > 2 ? parse_count(m_words[2]).value_or(0) : 0;
        if (m_first_mode >= m_size)
            fail("expected *Vertices and their count");
        m_collector.check_declared_size(m_size, 0, m_line);
    }

    vertex_number vertex_at(std::size_t word) const
    {
        const std::uint64_t number = parse_count(m_words[word]).value_or(0) - 1;
        if (number >= m_size)
            fail(in_quotes(m_words[word]) + " is not a vertex from 1 to "
                + std::to_string(m_size));
        return static_cast< vertex_number >(number);
    }

    void read_row()
    {
        if (m_words.empty() || m_section.empty() || m_section == "network")
            fail("expected a section of a Pajek network, such as *Vertices");
        if (m_section == "vertices")
            return read_vertex();
        if (m_section == "matrix")
            return read_matrix_cells();
        take_relation();
        if (ends_with(m_section, "list"))
            for (std::size_t word = 1; word < m_words.size(); ++word)
                add_edge(vertex_at(0), vertex_at(word), "1");
        else
            read_edge();
    }

    /// In a network of several relations, a line may start with the number of
    /// its own and a colon.
    void take_relation()
    {
        m_relation = m_section_relation;
        const std::size_t colon = m_words[0].find(':');
        if (colon == std::string_view::npos
            || !parse_count(m_words[0].substr(0, colon)))
            return;
        m_relation = m_words[0].substr(0, colon);
        m_words[0].remove_prefix(colon + 1);
        if (m_words[0].empty())
            m_words.erase(m_words.begin());
    }

    void read_vertex()
    {
        const auto [known, is_new] = m_vertices.try_emplace(vertex_at(0));
        if (!is_new)
            fail("vertex " + std::string(m_words[0]) + " is listed twice");
        if (m_words.size() > 1)
            known->second.label = without_entities(m_words[1]);
        if (m_words.size() > 3)
            known->second.place
                = parse_point(m_words[2], m_words[3]).value_or(point());
    }

    /// After the ends come perhaps a weight, and then names with their values.
    void read_edge()
    {
        if (m_words.size() < 2)
            fail("a line needs both its ends; the file may be cut off");
        // A list of times, in brackets, may end the line.
        m_words.erase(
            std::find_if(m_words.begin() + 2, m_words.end(),
                [](std::string_view word) { return starts_with(word, "["); }),
            m_words.end());
        const bool has_weight = m_words.size() % 2 != 0
            || (m_words.size() > 2 && looks_numeric(m_words[2]));
        add_edge(vertex_at(0), vertex_at(1), has_weight ? m_words[2] : "1");
        for (std::size_t word = has_weight ? 3 : 2; word + 1 < m_words.size();
             word += 2)
            if (m_words[word] != "weight")
                m_edges.set(m_words[word] == "l" ? "label" : m_words[word],
                    without_entities(m_words[word + 1]));
    }

    // The rows of a network of two modes are its first vertices, and the
    // columns are the rest.

    std::uint64_t column_count() const { return m_size - m_first_mode; }
    std::uint64_t cell_count() const
    {
        return (m_first_mode != 0 ? m_first_mode : m_size) * column_count();
    }

    void read_matrix_cells()
    {
        for (const std::string_view cell : m_words)
        {
            if (m_matrix_cells == cell_count())
                fail("the matrix has more cells than its vertices need");
            if (parse_plain_number(cell) != 0.0)
                add_edge(static_cast< vertex_number >(
                             m_matrix_cells / column_count()),
                    static_cast< vertex_number >(
                        m_first_mode + m_matrix_cells % column_count()),
                    cell);
            ++m_matrix_cells;
        }
    }

    void close_matrix() const
    {
        if (m_section == "matrix" && m_matrix_cells != cell_count())
            fail("the matrix lacks cells; the file may be cut off");
    }

    void add_edge(vertex_number from, vertex_number to, std::string_view weight)
    {
        const bool is_directed = starts_with(m_section, "arcs")
            || (m_section == "matrix" && m_first_mode == 0);
        m_edges.records.push_back({ m_line, from, to,
            is_directed ? direction::arc : direction::unstated, {}, {} });
        m_edges.set("weight", weight);
        if (!m_relation.empty())
            m_edges.set("relation", m_relation);
    }

    void name_vertices()
    {
        const name_table numbers = name_table::of_numbers(1, m_size);
        std::vector< std::string_view > labels(m_size);

        // NetworkX puts every vertex without a position at one place.
        bool is_drawn = false;
        for (const auto& [vertex, facts] : m_vertices)
        {
            labels[vertex] = facts.label;
            is_drawn = is_drawn
                || !(facts.place == m_vertices.begin()->second.place);
        }
        const bool by_label = goes_by_labels(numbers, labels, m_collector);
        for (vertex_number vertex = 0; vertex < m_size; ++vertex)
            m_collector.vertex(
                by_label ? labels[vertex] : numbers[vertex], m_line);
        for (const auto& [vertex, facts] : m_vertices)
        {
            if (!facts.label.empty())
                m_collector.label(vertex, facts.label);
            if (is_drawn && facts.place.is_known())
                m_collector.place(vertex, facts.place);
        }
    }

    struct described_vertex
    {
        std::string label;
        point place;
    };

    const source_text& m_source;
    edge_collector m_collector;
    attributed_edges m_edges;
    std::map< vertex_number, described_vertex > m_vertices;
    std::uint64_t m_size = 0;
    std::uint64_t m_first_mode = 0;
    std::uint64_t m_matrix_cells = 0;
    std::string m_section;
    std::string m_section_relation;
    std::string m_relation;
    cell_list m_words;
    std::size_t m_line = 1;
};

} // namespace

loaded_network read_pajek(
    const source_text& source, const read_options& options)
{
    return pajek_reader(source, options).read();
}

} // namespace diversion::formats
