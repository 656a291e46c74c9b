// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/graphs/dot_survey.hpp"

#include "text/text.hpp"

#include <boost/algorithm/string/erase.hpp>

#include <map>
#include <vector>

namespace diversion::formats
{

namespace
{

// U+FDD0 is set aside for uses inside programs.
constexpr std::string_view guard = "\xEF\xB7\x90";

// Graphviz takes 400 bytes an edge, so this is 100 MB beyond what the file
// lists.
constexpr double max_extra_edges = 250'000;

bool is_name_letter(char letter)
{
    return std::isalnum(static_cast< unsigned char >(letter)) != 0
        || letter == '_' || letter == '.' || (letter & 0x80) != 0;
}

/// The length of the token at the front; past the end if it is never closed.
std::size_t token_length(std::string_view rest)
{
    std::size_t last = 0;
    if (starts_with(rest, "/*"))
        last = std::min(rest.find("*/", 2), rest.size()) + 1;
    else if (starts_with(rest, "//") || rest.front() == '#')
        last = std::min(rest.find('\n'), rest.size() - 1);
    else if (starts_with(rest, "--") || starts_with(rest, "->"))
        last = 1;
    else if (rest.front() == '"')
        for (++last; last < rest.size() && rest[last] != '"'; ++last)
            last += rest[last] == '\\' ? 1 : 0;
    else if (rest.front() == '<')
        for (int depth = 1; depth != 0 && ++last < rest.size();)
            depth += (rest[last] == '<' ? 1 : 0) - (rest[last] == '>' ? 1 : 0);
    else
        while (is_name_letter(rest.front()) && last + 1 < rest.size()
            && is_name_letter(rest[last + 1]))
            ++last;
    return last + 1;
}

/// Counts no fewer edges than a graph has, by taking each mention of a node for
/// another node.
class edge_estimate
{
public:
    double edges() const { return m_edges; }
    std::size_t depth() const { return m_groups.size() - 1; }

    void add(std::string_view token)
    {
        if (token == "[" || token == "]")
            m_in_attributes = token == "[";
        if (m_in_attributes || token == "]")
            return;
        const bool is_name = is_name_letter(token.front())
            || token.front() == '"' || token.front() == '<';
        const bool is_keyword
            = token.size() == 8 && lower_case(token) == "subgraph";
        if (token == "{")
            m_groups.push_back({ std::exchange(m_next_name, {}) });
        else if (token == "}" && depth() != 0)
            close_group();
        else if (token == "--" || token == "->")
            m_groups.back().tails = std::exchange(m_groups.back().operand, 0);
        else if (is_name && m_previous == "subgraph")
            m_next_name = token.front() == '"'
                ? token.substr(1, token.size() - 2)
                : token;
        else if (is_name && !is_keyword && m_previous != ":"
            && m_previous != "+")
            add_operand(1);
        if (token == "," || token == "--" || token == "->")
            m_groups.back().goes_on = true;
        m_previous = is_keyword ? "subgraph" : token;
    }

private:
    struct group
    {
        std::string_view name;
        double nodes = 0;
        double tails = 0; // the nodes before the last edge operator
        double operand = 0; // and those since
        bool goes_on = false;
    };

    void add_operand(double nodes)
    {
        group& open = m_groups.back();
        if (!std::exchange(open.goes_on, false))
            open.tails = open.operand = 0;
        open.nodes += nodes;
        open.operand += nodes;
        m_edges += open.tails * nodes;
    }

    /// A subgraph that is opened again has all its earlier nodes too.
    void close_group()
    {
        const group closed = m_groups.back();
        m_groups.pop_back();
        add_operand(closed.name.empty() ? closed.nodes
                                        : m_named[closed.name] += closed.nodes);
    }

    std::vector< group > m_groups = { {} };
    std::map< std::string_view, double > m_named;
    std::string_view m_previous;
    std::string_view m_next_name;
    bool m_in_attributes = false;
    double m_edges = 0;
};

} // namespace

std::string prepare_dot(const source_text& source)
{
    const std::string_view text = source.text;
    std::string prepared;
    edge_estimate estimate;
    for (std::size_t start = 0, length = 0; start < text.size();
         start += length)
    {
        length = token_length(text.substr(start));
        if (length > text.size() - start)
            source.fail(source.line_at(start),
                "a string or comment is never closed; the file may be cut off");
        const std::string_view token = text.substr(start, length);
        prepared.append(token.substr(0, 1))
            .append(starts_with(token, "\"%") ? guard : "")
            .append(token.substr(1));
        if (!trimmed(token).empty() && token.front() != '/'
            && token.front() != '#')
            estimate.add(token);
        if (estimate.depth() > max_nesting)
            source.fail_too_deep(source.line_at(start));
        if (estimate.edges()
            > max_extra_edges + static_cast< double >(text.size()))
            source.fail(source.line_at(start),
                "edges between groups of nodes expand past the limit of "
                    + exact_number(max_extra_edges)
                    + " edges, plus one for each byte of the file; list the "
                      "edges one by one");
    }
    return prepared;
}

std::string unguarded(std::string_view text)
{
    return boost::erase_all_copy(std::string(text), guard);
}

} // namespace diversion::formats
