// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/json_source.hpp"

#include "network/crs.hpp"
#include "text/json_outline.hpp"

#include <boost/iterator/iterator_adaptor.hpp>

namespace diversion::formats
{

namespace
{

/// Counts the lines that the JSON parser, which reports none, has consumed.
class line_counting_iterator
    : public boost::iterator_adaptor< line_counting_iterator, const char*,
          boost::use_default, std::forward_iterator_tag >
{
public:
    line_counting_iterator(const char* position, std::size_t& line)
        : iterator_adaptor_(position)
        , m_line(&line)
    {
    }

private:
    friend boost::iterator_core_access;

    void increment() { *m_line += *base_reference()++ == '\n' ? 1 : 0; }

    std::size_t* m_line;
};

class document_parser
{
public:
    document_parser(const source_text& source, const json_handlers& handlers)
        : m_source(source)
        , m_handlers(handlers)
    {
    }

    void parse(std::string_view text)
    {
        const std::size_t first_line = m_line
            + static_cast< std::size_t >(
                std::count(text.data(), trimmed(text).data(), '\n'));
        json document;
        try
        {
            document = json::parse(line_counting_iterator(text.data(), m_line),
                line_counting_iterator(text.data() + text.size(), m_line),
                [this](int depth, json::parse_event_t event, json& value)
                { return keeps(depth, event, value); });
        }
        catch (const json::exception& error)
        {
            const std::string_view message = error.what();
            const std::string_view cause
                = message.substr(message.find("] ") + 2);
            m_source.fail(m_line,
                "the JSON is malformed or cut off: "
                    + printable(cause.substr(0, cause.find("; last read"))));
        }
        m_handlers.on_document(document, first_line);
    }

private:
    bool keeps(int depth, json::parse_event_t event, const json& value)
    {
        if (static_cast< std::size_t >(depth) > max_nesting)
            m_source.fail_too_deep(m_line);
        if (depth == 1 && event == json::parse_event_t::key)
        {
            m_member = value.get< std::string >();
            return is_one_of(m_member, m_handlers.lists)
                || is_one_of(m_member, m_handlers.kept);
        }
        if (depth != 2 || !is_one_of(m_member, m_handlers.lists))
            return true;
        if (event == json::parse_event_t::object_start)
        {
            m_item_line = m_line;
            return true;
        }
        if (event != json::parse_event_t::object_end)
            m_source.fail(
                m_line, in_quotes(m_member) + " must be an array of objects");
        m_handlers.on_item(m_member, value, m_item_line);
        return false;
    }

    const source_text& m_source;
    const json_handlers& m_handlers;
    std::string m_member;
    std::size_t m_line = 1;
    std::size_t m_item_line = 1;
};

} // namespace

const json& member(const json& object, const char* name)
{
    static const json missing;
    const auto found = object.find(name);
    return found == object.end() ? missing : *found;
}

std::string text_of(const json& value)
{
    if (value.is_number_float())
        return exact_number(value.get< double >());
    if (value.is_string())
        return value.get< std::string >();
    return value.is_null() ? "" : value.dump();
}

std::string crs_of_geojson(const json& document)
{
    const json& crs = member(member(document, "crs"), "properties");
    if (member(crs, "name").is_string())
        return crs_name(text_of(member(crs, "name")));
    return member(crs, "code").is_null()
        ? ""
        : crs_name("EPSG:" + text_of(member(crs, "code")));
}

void read_json(const source_text& source, const json_handlers& handlers)
{
    document_parser parser(source, handlers);
    for_each_json_document(
        source.text, [&](std::string_view text) { parser.parse(text); });
}

} // namespace diversion::formats
