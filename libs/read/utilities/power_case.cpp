// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/utilities/power_case.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <utility>

namespace diversion::formats
{

namespace
{

bool is_quote(char letter) { return letter == '\'' || letter == '"'; }

/// Of the string that starts the text, in which two quotes stand for one.
std::size_t literal_size(std::string_view text)
{
    std::size_t size = 0;
    while (size < text.size() && text[size] == text.front())
        size = std::min(text.find(text.front(), size + 1), text.size() - 1) + 1;
    return size;
}

/// Adds the cells of a line to a matrix. Returns whether the matrix goes on,
/// and else leaves the text after it.
bool read_matrix_line(
    std::string_view& text, std::size_t line, std::vector< matrix_row >& rows)
{
    const auto end_row = [&]
    {
        if (!rows.back().cells.empty())
            rows.push_back({ line, {} });
    };
    while (!text.empty() && text.front() != '%')
    {
        if (starts_with(text, "..."))
            return true;
        if (text.front() == ']' || text.front() == '}')
        {
            end_row();
            rows.pop_back();
            text.remove_prefix(1);
            return false;
        }
        std::size_t length = text.find_first_of(" \t,;]}%");
        length = std::min(length, text.substr(0, length).find("..."));
        if (is_quote(text.front()))
            length = literal_size(text);
        if (length != 0)
        {
            rows.back().line
                = rows.back().cells.empty() ? line : rows.back().line;
            rows.back().cells.push_back(text.substr(0, length));
        }
        else if (text.front() == ';')
            end_row();
        text.remove_prefix(std::clamp< std::size_t >(length, 1, text.size()));
    }
    end_row();
    return true;
}

/// Whether "(rows, columns)" surely leaves alone the columns that make the
/// network.
bool spares_network(std::string_view subscript, bool is_of_buses)
{
    const std::size_t comma
        = subscript.substr(0, subscript.rfind('[')).rfind(',');
    if (comma == std::string_view::npos)
        return false;
    std::string columns(subscript.substr(comma));
    std::replace_if(
        columns.begin(), columns.end(),
        [](char letter) {
            return std::string_view(",[])").find(letter)
                != std::string_view::npos;
        },
        ' ');
    cell_list names;
    split_words(columns, names);
    constexpr std::uint64_t status = 11;
    return std::all_of(names.begin(), names.end(),
        [&](std::string_view name)
        {
            const std::uint64_t number = parse_count(name).value_or(0);
            return (number > 2 && (is_of_buses || number != status))
                || is_one_of(name,
                    { "PD", "QD", "GS", "BS", "BUS_AREA", "VM", "VA", "BASE_KV",
                        "ZONE", "VMAX", "VMIN", "BR_R", "BR_X", "BR_B",
                        "RATE_A", "RATE_B", "RATE_C", "TAP", "SHIFT", "ANGMIN",
                        "ANGMAX" });
        });
}

class case_scanner
{
public:
    void read_line(std::string_view text, std::size_t line)
    {
        m_line = m_statement.empty() ? line : m_line;
        while (true)
        {
            if (m_matrix != nullptr && read_matrix_line(text, line, *m_matrix))
                return;
            m_matrix = nullptr;
            if (starts_with(text, "..."))
                return;
            if (text.empty() || text.front() == '%')
                return m_depth == 0 ? end_statement() : void();
            text.remove_prefix(take(text, line));
        }
    }

    bool is_in_matrix() const { return m_matrix != nullptr; }
    power_case found;

private:
    /// Such as "branch" for mpc.branch(k, 11).
    static std::string field_of(std::string_view target)
    {
        target = trimmed(target.substr(0, target.find('(')));
        return std::string(target.substr(target.rfind('.') + 1));
    }

    /// Returns how many letters it took.
    std::size_t take(std::string_view text, std::size_t line)
    {
        const char letter = text.front();
        // After a value, an apostrophe transposes it.
        if (is_quote(letter)
            && (m_statement.empty()
                || std::string_view(" \t=(,[{;").find(m_statement.back())
                    != std::string_view::npos))
        {
            m_statement += "''";
            return literal_size(text);
        }
        if (m_depth == 0 && (letter == ';' || letter == ','))
        {
            end_statement();
            m_line = line;
            return 1;
        }
        if (m_depth == 0 && (letter == '[' || letter == '{')
            && open_matrix(line))
            return 1;
        if (letter == '(' || letter == '[' || letter == '{')
            ++m_depth;
        else if ((letter == ')' || letter == ']' || letter == '}')
            && m_depth != 0)
            --m_depth;
        else if (letter == '=' && m_depth == 0 && m_sign == std::string::npos)
            m_sign = m_statement.size();
        if (m_statement.size() < longest_statement)
            m_statement += letter;
        else
            m_statement.back() = letter;
        return 1;
    }

    bool open_matrix(std::size_t line)
    {
        const std::string_view statement = trimmed(m_statement);
        if (!ends_with(statement, "=")
            || statement.find('(') != std::string_view::npos)
            return false;
        const std::string name
            = field_of(statement.substr(0, statement.size() - 1));
        if (!is_one_of(name, { "bus", "branch", "bus_name", "dcline" }))
            return false;
        m_matrix = &found.matrices[name];
        m_matrix->assign(1, { line, {} });
        m_statement.clear();
        m_sign = std::string::npos;
        return true;
    }

    void end_statement()
    {
        const std::string statement = std::exchange(m_statement, {});
        const std::size_t sign = std::exchange(m_sign, std::string::npos);
        if (sign >= statement.size() || found.matrices.empty()
            || starts_with(std::string_view(statement).substr(sign), "=="))
            return;
        const std::string_view target
            = trimmed(std::string_view(statement).substr(0, sign));
        const std::string name = field_of(target);
        if (name != "mpc" && !is_one_of(name, { "bus", "branch", "dcline" }))
            return;
        const bool spares = is_one_of(name, { "bus", "branch" })
            && spares_network(target, name == "bus")
            && trimmed(std::string_view(statement).substr(sign + 1)) != "[]";
        std::size_t& first
            = spares ? found.change_of_values : found.change_of_network;
        if (first == 0 && (!spares || name == "branch"))
            first = m_line;
    }

    // Only the start of a statement says what it changes.
    static constexpr std::size_t longest_statement = 500;

    std::vector< matrix_row >* m_matrix = nullptr;
    std::string m_statement;
    std::size_t m_sign = std::string::npos;
    std::size_t m_depth = 0;
    std::size_t m_line = 0;
};

} // namespace

power_case read_power_case(const source_text& source)
{
    case_scanner scanner;
    bool in_block_comment = false;
    line_reader lines(source.text);
    for (std::string_view line; lines.next(line);)
    {
        line = trimmed(line);
        in_block_comment = line == "%{" || (in_block_comment && line != "%}");
        if (!in_block_comment)
            scanner.read_line(line, lines.number());
    }
    if (scanner.is_in_matrix())
        source.fail(lines.number(),
            "a matrix is never closed; the file may be cut off");
    if (scanner.found.matrices.count("bus") == 0
        || scanner.found.matrices.count("branch") == 0)
        source.fail(lines.number(),
            "a MATPOWER case needs the matrices bus and branch, written out; "
            "the file may be cut off");
    return std::move(scanner.found);
}

} // namespace diversion::formats
