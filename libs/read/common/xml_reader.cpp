// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/xml_reader.hpp"
#include "text/text.hpp"

#include <expat.h>

#include <utility>

namespace diversion::formats
{

namespace
{

// Expat holds a tag whole, and scans it again with each piece that it is fed.
constexpr std::size_t xml_piece_size = std::size_t(1) << 20;
constexpr std::size_t longest_tag_in_mebibytes = 16;

} // namespace

std::optional< std::string_view > xml_attributes::find(
    std::string_view name) const
{
    for (const char** pair = m_pairs; *pair != nullptr; pair += 2)
        if (name == pair[0])
            return pair[1];
    return std::nullopt;
}

struct xml_reader::expat_parser
    : std::unique_ptr< XML_ParserStruct, void (*)(XML_Parser) >
{
    using unique_ptr::unique_ptr;
};

xml_reader::xml_reader(std::string file_name)
    : m_named { std::move(file_name), {} }
{
}

xml_reader::~xml_reader() = default;

/// Exceptions must not pass through Expat's C frames.
template < typename Action >
void xml_reader::guarded(void* user_data, Action action)
{
    auto& self = *static_cast< xml_reader* >(user_data);
    self.m_bytes_without_event = 0;
    try
    {
        if (!self.m_failure)
            action(self);
    }
    catch (...)
    {
        self.m_failure = std::current_exception();
        XML_StopParser(self.m_parser->get(), XML_FALSE);
    }
}

void xml_reader::begin(const char* encoding)
{
    m_parser = std::make_unique< expat_parser >(
        XML_ParserCreate(encoding), XML_ParserFree);
    XML_Parser parser = m_parser->get();
    XML_SetUserData(parser, this);
    XML_SetStartElementHandler(parser,
        [](void* data, const char* tag, const char** pairs)
        {
            guarded(data,
                [&](xml_reader& self)
                {
                    const std::string_view name = tag;
                    self.m_elements.emplace_back(
                        name.substr(name.find(':') + 1));
                    if (self.depth() > max_nesting)
                        self.m_named.fail_too_deep(self.line());
                    self.open(self.m_elements.back(), xml_attributes(pairs));
                });
        });
    XML_SetEndElementHandler(parser,
        [](void* data, const char*)
        {
            guarded(data,
                [](xml_reader& self)
                {
                    self.close(self.m_elements.back());
                    self.m_elements.pop_back();
                });
        });
    XML_SetCharacterDataHandler(parser,
        [](void* data, const char* text, int length)
        {
            guarded(data,
                [&](xml_reader& self) {
                    self.add_text({ text, static_cast< std::size_t >(length) });
                });
        });
    const auto refuse_entity = [](void* data, auto...)
    {
        guarded(data,
            [](xml_reader& self)
            {
                self.fail("the file declares or needs an XML entity; entities "
                          "are not loaded");
            });
    };
    XML_SetEntityDeclHandler(parser, refuse_entity);
    XML_SetSkippedEntityHandler(parser, refuse_entity);
}

void xml_reader::feed(std::string_view bytes, bool is_last)
{
    // Expat refuses white space before the XML declaration.
    if (!std::exchange(m_has_begun, true))
    {
        const std::size_t blank
            = std::min(bytes.find_first_not_of(" \t\r\n"), bytes.size());
        m_skipped_lines = count_lines(bytes.substr(0, blank)) - 1;
        bytes.remove_prefix(blank);
    }
    do
    {
        const std::string_view piece = bytes.substr(0, xml_piece_size);
        bytes.remove_prefix(piece.size());
        m_bytes_without_event += piece.size();
        const XML_Status status = XML_Parse(m_parser->get(), piece.data(),
            static_cast< int >(piece.size()), is_last && bytes.empty() ? 1 : 0);
        if (m_failure)
            std::rethrow_exception(m_failure);
        if (status != XML_STATUS_OK)
            fail(std::string("the XML is malformed or cut off: ")
                + XML_ErrorString(XML_GetErrorCode(m_parser->get())));
        if (m_bytes_without_event >= longest_tag_in_mebibytes << 20)
            fail("an XML tag or comment is longer than the limit of "
                + std::to_string(longest_tag_in_mebibytes) + " MiB");
    } while (!bytes.empty());
}

void xml_reader::parse(const source_text& source)
{
    begin("UTF-8");
    feed(source.text, true);
}

void xml_reader::parse(const input_file& file)
{
    begin(nullptr);
    std::string pending;
    file.stream(
        [&](std::string_view chunk)
        {
            pending += chunk;
            if (pending.size() >= xml_piece_size)
            {
                feed(pending, false);
                pending.clear();
            }
            return true;
        });
    feed(pending, true);
}

std::size_t xml_reader::line() const
{
    return m_skipped_lines + XML_GetCurrentLineNumber(m_parser->get());
}

std::string_view xml_reader::required(
    const xml_attributes& attributes, std::string_view name) const
{
    const auto value = attributes.find(name);
    if (!value)
        fail("<" + printable(m_elements.back()) + "> lacks its "
            + in_quotes(name) + " attribute");
    return *value;
}

} // namespace diversion::formats
