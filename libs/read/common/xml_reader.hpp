// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_XML_READER_HPP
#define NETWORK_DIVERSION_READ_COMMON_XML_READER_HPP

#include "text/input_file.hpp"

#include <exception>
#include <memory>
#include <optional>
#include <vector>

namespace diversion::formats
{

/// The attributes of the element that has just opened.
class xml_attributes
{
public:
    explicit xml_attributes(const char** pairs)
        : m_pairs(pairs)
    {
    }

    std::optional< std::string_view > find(std::string_view name) const;
    std::string_view operator[](std::string_view name) const
    {
        return find(name).value_or("");
    }

    template < typename Visit >
    void for_each(Visit visit) const
    {
        for (const char** pair = m_pairs; *pair != nullptr; pair += 2)
            visit(std::string_view(pair[0]), std::string_view(pair[1]));
    }

private:
    const char** m_pairs;
};

/// The base of a reader of one XML document, which hears of the elements by
/// their names without a prefix. It loads no entity and no DTD.
class xml_reader
{
public:
    xml_reader(const xml_reader&) = delete;
    xml_reader& operator=(const xml_reader&) = delete;

protected:
    explicit xml_reader(std::string file_name);
    virtual ~xml_reader();

    void parse(const source_text& source);

    /// Without holding the content.
    void parse(const input_file& file);

    // While these run, the element is the last of `elements`.
    virtual void open(std::string_view name, const xml_attributes& attributes)
        = 0;
    virtual void close(std::string_view /* name */) { }
    virtual void add_text(std::string_view /* piece */) { }

    /// Those that are open, from the root on.
    const std::vector< std::string >& elements() const { return m_elements; }
    std::size_t depth() const { return m_elements.size(); }

    std::string_view required(
        const xml_attributes& attributes, std::string_view name) const;
    std::size_t line() const;
    [[noreturn]] void fail(const std::string& cause) const
    {
        m_named.fail(line(), cause);
    }

private:
    struct expat_parser;

    void begin(const char* encoding);
    void feed(std::string_view bytes, bool is_last);

    template < typename Action >
    static void guarded(void* user_data, Action action);

    source_text m_named;
    std::unique_ptr< expat_parser > m_parser;
    std::exception_ptr m_failure;
    std::vector< std::string > m_elements;
    std::size_t m_skipped_lines = 0;
    bool m_has_begun = false;
    std::size_t m_bytes_without_event = 0;
};

} // namespace diversion::formats

#endif
