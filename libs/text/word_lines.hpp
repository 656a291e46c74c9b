// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_WORD_LINES_HPP
#define NETWORK_DIVERSION_TEXT_WORD_LINES_HPP

#include "text/source_text.hpp"
#include "text/text.hpp"

namespace diversion::formats
{

/// The lines of a file as words, without blank lines and without comments that
/// run from `comment_mark` to the end of the line.
class word_lines
{
public:
    word_lines(const source_text& source, char comment_mark)
        : m_source(source)
        , m_lines(source.text)
        , m_comment_mark(comment_mark)
    {
    }

    bool next()
    {
        for (std::string_view line; m_lines.next(line);)
        {
            split_words(line.substr(0, line.find(m_comment_mark)), m_words);
            if (!m_words.empty())
                return true;
        }
        return false;
    }

    std::size_t size() const { return m_words.size(); }
    std::string_view operator[](std::size_t position) const
    {
        return m_words[position];
    }
    std::size_t line() const { return m_lines.number(); }

    [[noreturn]] void fail(const std::string& cause) const
    {
        m_source.fail(line(), cause);
    }

    std::uint64_t count(std::size_t position, const char* what) const
    {
        const std::optional< std::uint64_t > value
            = parse_count(m_words[position]);
        if (!value)
            fail(what + (' ' + in_quotes(m_words[position]))
                + " is not a whole number from 0, or is too large");
        return *value;
    }

    /// For vertices that go by consecutive numbers from `first`: the position
    /// among them.
    std::uint32_t vertex(std::size_t position, std::uint64_t first,
        std::uint64_t vertex_count) const
    {
        const std::uint64_t number = count(position, "vertex");
        if (number - first >= vertex_count)
            fail("vertex " + std::to_string(number)
                + " is out of range: the header declares "
                + counted(vertex_count, "vertex", "vertices")
                + ", numbered from " + std::to_string(first));
        return static_cast< std::uint32_t >(number - first);
    }

private:
    const source_text& m_source;
    line_reader m_lines;
    char m_comment_mark;
    std::vector< std::string_view > m_words;
};

} // namespace diversion::formats

#endif
