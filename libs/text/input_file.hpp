// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_INPUT_FILE_HPP
#define NETWORK_DIVERSION_TEXT_INPUT_FILE_HPP

#include "text/source_text.hpp"
#include "text/zip_archive.hpp"

#include <functional>
#include <memory>
#include <optional>

namespace diversion::formats
{

constexpr std::uint64_t max_file_size = std::uint64_t(16) << 30;

/// A file's content, whether or not it is compressed with gzip, bzip2 or xz.
class input_file
{
public:
    /// A path of "-" is standard input. An empty encoding goes by what the
    /// bytes mark.
    explicit input_file(const std::string& path, std::string encoding = {});

    /// A file that goes with a network, and need not share its encoding: this
    /// command writes UTF-8.
    static input_file companion(const std::string& path, std::string encoding);

    /// Content that is in memory.
    input_file(std::string name, std::string bytes, std::string encoding,
        std::uint64_t size_limit = max_file_size);

    const std::string& name() const { return m_source.name; }
    const std::string& encoding() const { return m_encoding; }

    /// Whether the name is the path of a file that holds the content as it is.
    bool is_plain_file() const
    {
        return !m_path.empty() && m_unpack == nullptr;
    }

    /// In lower case, and without that of the compression.
    std::string extension() const;

    /// Enough of the content to tell a format by.
    std::string_view start() const { return m_start; }

    /// Hands out the content piece by piece while `take` returns true, so that
    /// a reader need not hold it all. Not after `text`.
    void stream(const std::function< bool(std::string_view) >& take) const;

    /// The whole content, decoded. An error if it is not text.
    const source_text& text();

    /// The content as a zip archive, which it must be. Not after `text`.
    const std::shared_ptr< const zip_archive >& as_archive() const;

    /// One file of that archive, under the same limit.
    input_file member(const std::string& path) const;

    /// The file beside this one, on disk or in its archive, whose name differs
    /// by that extension alone.
    std::optional< input_file > sibling(std::string_view extension) const;

    bool is_in_archive() const { return m_archive != nullptr; }

    [[noreturn]] void fail(const std::string& cause) const
    {
        m_source.fail(cause);
    }

private:
    input_file() = default;

    input_file member_of(std::shared_ptr< const zip_archive > archive,
        const std::string& path) const;
    void look_inside();
    byte_source open() const;
    std::string expand() const;
    std::string read_all(const std::string& path) const;
    [[noreturn]] void fail_too_large() const;

    source_text m_source;
    std::string m_encoding;
    std::uint64_t m_size_limit = max_file_size;
    std::string
        m_path; // empty if the bytes are held instead, as a pipe's must be
    std::string m_bytes;
    std::shared_ptr< const zip_archive >
        m_archive; // holds them in place of either
    std::string m_member;
    mutable std::shared_ptr< const zip_archive > m_as_archive;
    byte_source (*m_unpack)(byte_source) = nullptr; // if it is compressed
    std::string m_start;
    bool m_may_be_utf8 = false; // in spite of the encoding
    bool m_is_decoded = false;
};

} // namespace diversion::formats

#endif
