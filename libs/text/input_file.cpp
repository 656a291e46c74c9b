// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/input_file.hpp"

#include "text/text.hpp"

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#include <cerrno>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <memory>
#include <system_error>

namespace diversion::formats
{

namespace
{

namespace io = boost::iostreams;
using namespace std::string_view_literals;

constexpr std::streamsize chunk_size = std::streamsize(1) << 16;

std::string last_error() { return std::generic_category().message(errno); }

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
    return (is_one_of(path.extension().string(), { ".gz", ".bz2" })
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
    // A table may start with "BZh", but hardly with the magic number of a block
    // too.
    if (starts_with(m_start, "\x1F\x8B"))
        m_compression = compression::gzip;
    else if (starts_with(m_start, "BZh") && m_start.size() > 4
        && is_one_of(m_start.substr(4, 4), { "1AY&", "\x17rE8" }))
        m_compression = compression::bzip2;
    else
        return;
    m_start.clear();
    stream(keep_first);
}

void input_file::stream(
    const std::function< bool(std::string_view) >& take) const
{
    std::filebuf file;
    io::filtering_istreambuf content;
    if (m_compression == compression::gzip)
        content.push(
            io::gzip_decompressor(io::gzip::default_window_bits, chunk_size),
            chunk_size);
    if (m_compression == compression::bzip2)
        content.push(io::bzip2_decompressor(false, chunk_size), chunk_size);
    if (m_path.empty())
        content.push(io::array_source(m_bytes.data(), m_bytes.size()));
    else if (file.open(m_path, std::ios::in | std::ios::binary) != nullptr)
        content.push(file, chunk_size);
    else
        fail("cannot open it: " + last_error());

    std::string chunk(chunk_size, '\0');
    for (std::uint64_t total = 0;;)
    {
        std::streamsize length = 0;
        try
        {
            length = content.sgetn(chunk.data(), chunk_size);
        }
        catch (const std::ios::failure&)
        {
            if (m_compression == compression::none)
                fail("cannot read it: " + last_error());
            fail(std::string("the ")
                + (m_compression == compression::gzip ? "gzip" : "bzip2")
                + " data is damaged or incomplete; get the file again");
        }
        total += static_cast< std::uint64_t >(length);
        if (total > m_size_limit)
            fail_too_large();
        if (length == 0
            || !take({ chunk.data(), static_cast< std::size_t >(length) }))
            return;
    }
}

void input_file::fail_too_large() const
{
    fail(std::string(m_compression == compression::none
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
    const auto close = [](std::FILE* file)
    { static_cast< void >(file == stdin || std::fclose(file) == 0); };
    const std::unique_ptr< std::FILE, decltype(close) > file(
        path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
    if (!file)
        fail("cannot open it: " + last_error());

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
        filled += std::fread(
            bytes.data() + filled, 1, bytes.size() - filled, file.get());
        if (starts_with(std::string_view(bytes.data(), filled), "\0\0\0\0"sv))
            m_source.fail(1, "the file holds zero bytes, so it is not text");
    }
    if (std::ferror(file.get()) != 0)
        fail("cannot read it: " + last_error());
    bytes.resize(filled);
    return bytes;
}

const source_text& input_file::text()
{
    if (m_is_decoded)
        return m_source;
    refuse_binary(m_source, m_start, m_encoding);
    if (m_compression != compression::none)
        m_bytes = expand();
    else if (!m_path.empty())
        m_bytes = read_all(m_path);
    m_source = decode(name(), std::move(m_bytes), m_encoding);
    m_is_decoded = true;
    return m_source;
}

} // namespace diversion::formats
