// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"
#include "read/readers.hpp"
#include "text/word_lines.hpp"

namespace diversion::formats
{

namespace
{

struct banner
{
    std::size_t value_count; // of each entry
    bool is_general;
};

banner read_banner(const source_text& source)
{
    const std::string_view text = trimmed(source.text);
    const std::string line = lower_case(text.substr(0, text.find('\n')));
    cell_list found;
    split_words(std::string_view(line).substr(
                    std::min(line.find_first_not_of('%'), line.size())),
        found);
    if (found.size() != 5 || found[0] != "matrixmarket"
        || !is_one_of(found[3],
            { "real", "double", "integer", "unsigned-integer", "complex",
                "pattern" })
        || !is_one_of(found[4],
            { "general", "symmetric", "skew-symmetric", "hermitian" }))
        source.fail(1,
            "expected a Matrix Market banner, such as %%MatrixMarket matrix "
            "coordinate real symmetric");
    if (found[2] != "coordinate")
        source.fail(1,
            "this Matrix Market file holds a dense array; write it as a sparse "
            "matrix, in the coordinate format");
    const std::size_t parts = found[3] == "complex" ? 2 : 1;
    return { found[3] == "pattern" ? 0 : parts, found[4] == "general" };
}

std::string magnitude_of(const word_lines& lines)
{
    double magnitude = 0;
    for (std::size_t position = 2; position < lines.size(); ++position)
    {
        const std::optional< double > part = parse_plain_number(
            lines[position].substr(starts_with(lines[position], "+") ? 1 : 0));
        if (!part)
            lines.fail(
                "the value " + in_quotes(lines[position]) + " is not a number");
        magnitude = std::hypot(magnitude, *part);
    }
    return exact_number(magnitude);
}

} // namespace

loaded_network read_matrix_market(
    const source_text& source, const read_options& options)
{
    edge_collector collector(source, options, "mtx");
    const auto [value_count, is_general] = read_banner(source);
    word_lines lines(source, '%');
    if (!lines.next() || lines.size() != 3)
        lines.fail(
            "expected the Matrix Market counts of rows, columns and entries");
    const word_lines header = lines;
    const std::uint64_t size = lines.count(0, "the row count");
    const std::uint64_t declared = lines.count(2, "the entry count");
    if (lines.count(1, "the column count") != size)
        lines.fail("the matrix is not square, so it is no adjacency matrix");
    collector.check_declared_size(size, declared, lines.line());
    collector.net().vertices = name_table::of_numbers(1, size);

    column_layout layout;
    layout.line = lines.line();
    if (value_count != 0)
        layout.names = value_count == 1 ? column_names { "magnitude", "weight" }
                                        : column_names { "magnitude" };
    collector.set_columns(layout);
    std::size_t diagonal = 0;
    for (cell_list cells(layout.names.size()); lines.next();)
    {
        if (lines.size() != 2 + value_count)
            lines.fail("expected a row, a column and "
                + counted(value_count, "value")
                + "; one is missing or spare, or the file is cut off");
        const vertex_number from = lines.vertex(0, 1, size);
        const vertex_number to = lines.vertex(1, 1, size);
        if (from == to)
        {
            ++diagonal;
            collector.skip_record();
            continue;
        }
        const std::string magnitude = magnitude_of(lines);
        if (value_count != 0)
            cells.front() = magnitude;
        if (value_count == 1)
            cells.back() = lines[2];
        if (value_count == 1 && options.weight.empty()
            && starts_with(lines[2], "-") && magnitude != "0")
            lines.fail("the value " + in_quotes(lines[2])
                + " is negative; --weight magnitude takes absolute values");
        if (collector.begin_record(cells,
                is_general ? direction::arc : direction::unstated,
                lines.line()))
            collector.add_edge(from, to);
    }
    if (collector.file().records != declared)
        header.fail("the header declares "
            + counted(declared, "entry", "entries") + " but the file has "
            + std::to_string(collector.file().records) + "; it may be cut off");
    if (diagonal != 0)
        collector.note("left out " + counted(diagonal, "entry", "entries")
            + " on the diagonal");
    return collector.finish();
}

} // namespace diversion::formats
