// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/input_file.hpp"

#include "text/text.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <memory>

namespace diversion::formats
{

namespace
{

using namespace std::string_view_literals;

constexpr std::size_t chunk_size = std::size_t(1) << 16;

template < typename Work >
auto naming_faults(const source_text& file, Work work)
{
    try
    {
        return work();
    }
    catch (const unreadable_bytes& fault)
    {
        file.fail(fault.what());
    }
}

/// Stores of large files leave a few words in place of one that is not fetched.
void refuse_pointer(const source_text& file, std::string_view start)
{
    if (starts_with(start, "version https://git-lfs.github.com/spec/")
        || starts_with(start, "version https://hawser.github.com/spec/"))
        file.fail("this is a Git LFS pointer, not the file itself; fetch it "
                  "with: git lfs pull");
    start.remove_prefix(std::min(start.find_first_not_of("./"), start.size()));
    if (starts_with(start, "annex/objects/")
        || starts_with(start, "git/annex/objects/"))
        file.fail("this is a git-annex pointer, not the file itself; fetch it "
                  "with: git annex get");
}

} // namespace

input_file::input_file(const std::string& path, std::string encoding)
    : m_source { path == "-" ? "standard input" : path, {} }
    , m_encoding(std::move(encoding))
{
    std::error_code unknown;
    if (path != "-" && std::filesystem::is_regular_file(path, unknown))
        m_path = path;
    else
        m_bytes = read_all(path);
    look_inside();
}

input_file::input_file(std::string name, std::string bytes,
    std::string encoding, std::uint64_t size_limit)
    : m_source { std::move(name), {} }
    , m_encoding(std::move(encoding))
    , m_size_limit(size_limit)
    , m_bytes(std::move(bytes))
{
    look_inside();
}

std::string input_file::extension() const
{
    const std::filesystem::path path = lower_case(name());
    return (is_one_of(path.extension().string(), { ".gz", ".bz2", ".xz" })
            ? path.stem()
            : path)
        .extension();
}

void input_file::look_inside()
{
    const auto keep_first = [&](std::string_view chunk)
    {
        m_start = chunk;
        return false;
    };
    stream(keep_first);
    refuse_pointer(m_source, m_start);
    // A table may start with "BZh", but hardly with the magic number of a block
    // too.
    if (starts_with(m_start, "\x1F\x8B"))
        m_unpack = from_gzip;
    else if (starts_with(m_start, "\3757zXZ\0"sv))
        m_unpack = from_xz;
    else if (starts_with(m_start, "BZh") && m_start.size() > 4
        && is_one_of(m_start.substr(4, 4), { "1AY&", "\x17rE8" }))
        m_unpack = from_bzip2;
    else
        return;
    m_start.clear();
    stream(keep_first);
}

byte_source input_file::open() const
{
    byte_source stored = m_archive ? m_archive->open(m_member)
        : m_path.empty()           ? bytes_in(m_bytes)
                                   : bytes_of_file(m_path);
    return m_unpack == nullptr ? stored : m_unpack(std::move(stored));
}

void input_file::stream(
    const std::function< bool(std::string_view) >& take) const
{
    const byte_source content = naming_faults(m_source, [&] { return open(); });
    std::string chunk(chunk_size, '\0');
    for (std::uint64_t total = 0;;)
    {
        const std::size_t length = naming_faults(
            m_source, [&] { return content(chunk.data(), chunk_size); });
        total += length;
        if (total > m_size_limit)
            fail_too_large();
        if (length == 0 || !take({ chunk.data(), length }))
            return;
    }
}

const std::shared_ptr< const zip_archive >& input_file::as_archive() const
{
    if (!m_as_archive)
        m_as_archive = naming_faults(m_source,
            [&] { return std::make_shared< const zip_archive >(expand()); });
    return m_as_archive;
}

input_file input_file::member(const std::string& path) const
{
    return member_of(as_archive(), path);
}

input_file input_file::member_of(
    std::shared_ptr< const zip_archive > archive, const std::string& path) const
{
    input_file inner;
    inner.m_source.name
        = name().substr(
              0, name().size() - (m_archive ? m_member.size() + 1 : 0))
        + '/' + path;
    inner.m_encoding = m_encoding;
    inner.m_size_limit = m_size_limit;
    inner.m_archive = std::move(archive);
    inner.m_member = path;
    if (inner.m_archive->members().at(path).size > m_size_limit)
        inner.fail_too_large();
    inner.look_inside();
    return inner;
}

std::optional< input_file > input_file::sibling(
    std::string_view extension) const
{
    std::string upper(extension);
    std::transform(upper.begin(), upper.end(), upper.begin(),
        [](char letter) { return static_cast< char >(std::toupper(letter)); });
    for (const std::string_view ending : { extension, std::string_view(upper) })
    {
        const std::string path
            = std::filesystem::path(m_archive ? m_member : m_path)
                  .replace_extension(ending);
        std::error_code unknown;
        if (m_archive && m_archive->members().count(path) != 0)
            return member_of(m_archive, path);
        if (!m_path.empty() && std::filesystem::is_regular_file(path, unknown))
            return input_file(path, m_encoding);
    }
    return std::nullopt;
}

void input_file::fail_too_large() const
{
    fail(std::string(m_unpack == nullptr && !m_archive
                 ? "the file is larger"
                 : "the file expands to more")
        + " than the limit of "
        + rounded_number(
            std::ldexp(static_cast< double >(m_size_limit), -30), 3)
        + " GiB");
}

/// A large content is first only measured, so that one past the limit takes no
/// memory.
std::string input_file::expand() const
{
    constexpr std::size_t kept_unmeasured = std::size_t(32) << 20;
    std::string bytes;
    std::uint64_t size = 0;
    stream(
        [&](std::string_view chunk)
        {
            size += chunk.size();
            if (size <= kept_unmeasured)
                bytes += chunk;
            return true;
        });
    if (bytes.size() == size)
        return bytes;
    bytes.clear();
    bytes.reserve(size);
    stream(
        [&](std::string_view chunk)
        {
            bytes += chunk;
            return true;
        });
    return bytes;
}

std::string input_file::read_all(const std::string& path) const
{
    const byte_source file
        = naming_faults(m_source, [&] { return bytes_of_file(path); });
    const std::uint64_t size
        = m_path.empty() ? 0 : std::filesystem::file_size(path);
    std::string bytes;
    std::size_t filled = 0;
    for (std::uint64_t room = size + 1; filled == bytes.size();
         room = 2 * room + 4096)
    {
        if (filled > m_size_limit || size > m_size_limit)
            fail_too_large();
        bytes.resize(std::min(room, m_size_limit + 1));
        filled += naming_faults(m_source,
            [&] { return file(bytes.data() + filled, bytes.size() - filled); });
        if (starts_with(std::string_view(bytes.data(), filled), "\0\0\0\0"sv))
            m_source.fail(1, "the file holds zero bytes, so it is not text");
    }

    bytes.resize(filled);
    return bytes;
}

input_file input_file::companion(const std::string& path, std::string encoding)
{
    input_file file(path, std::move(encoding));
    file.m_may_be_utf8 = !file.m_encoding.empty();
    return file;
}

const source_text& input_file::text()
{
    if (m_is_decoded)
        return m_source;
    refuse_binary(m_source, m_start, m_encoding);
    if (m_unpack != nullptr || m_archive)
        m_bytes = expand();
    else if (!m_path.empty())
        m_bytes = read_all(m_path);
    if (m_may_be_utf8 && is_utf8(m_bytes)
        && m_bytes.find('\0') == std::string::npos)
        m_encoding.clear();
    m_source = decode(name(), std::move(m_bytes), m_encoding);
    m_is_decoded = true;
    return m_source;
}

} // namespace diversion::formats
