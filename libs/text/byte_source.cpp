// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/byte_source.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <zlib.h>

namespace diversion::formats
{

namespace
{

constexpr std::size_t packed_chunk_size = std::size_t(1) << 16;

[[noreturn]] void fail_as_the_system_says(const char* action)
{
    throw unreadable_bytes(action + std::generic_category().message(errno));
}

[[noreturn]] void fail_to_unpack(const std::string& method)
{
    throw unreadable_bytes(
        "the " + method + " data is damaged or incomplete; get the file again");
}

/// Boost.Iostreams refuses the padding that tapes and block devices add.
class gzip_reader
{
public:
    explicit gzip_reader(byte_source packed)
        : m_packed(std::move(packed))
    {
        constexpr int with_gzip_header = 16;
        if (inflateInit2(&m_state, MAX_WBITS + with_gzip_header) != Z_OK)
            throw std::bad_alloc();
    }
    ~gzip_reader() { inflateEnd(&m_state); }
    gzip_reader(const gzip_reader&) = delete;
    gzip_reader& operator=(const gzip_reader&) = delete;

    std::size_t read(char* buffer, std::size_t size)
    {
        m_state.next_out = reinterpret_cast< Bytef* >(buffer);
        m_state.avail_out = static_cast< uInt >(size);
        while (m_state.avail_out != 0)
        {
            const bool has_more = has_input();
            if (!m_is_in_member && !has_more)
                break;
            if (!m_is_in_member && *m_state.next_in == 0)
            {
                ++m_state.next_in;
                --m_state.avail_in;
                continue;
            }
            const int status = inflate(&m_state, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR)
                throw std::bad_alloc();
            m_is_in_member = status == Z_OK;
            if (status != Z_OK
                && (status != Z_STREAM_END || inflateReset(&m_state) != Z_OK))
                fail_to_unpack("gzip");
        }
        return size - m_state.avail_out;
    }

private:
    bool has_input()
    {
        if (m_state.avail_in == 0)
        {
            m_state.next_in = reinterpret_cast< Bytef* >(m_input.data());
            m_state.avail_in
                = static_cast< uInt >(m_packed(m_input.data(), m_input.size()));
        }
        return m_state.avail_in != 0;
    }

    byte_source m_packed;
    z_stream m_state {};
    std::array< char, packed_chunk_size > m_input {};
    bool m_is_in_member = true;
};

struct iostreams_source
{
    using char_type = char;
    using category = boost::iostreams::source_tag;

    std::streamsize read(char* buffer, std::streamsize size) const
    {
        const std::size_t count
            = bytes(buffer, static_cast< std::size_t >(size));
        return count == 0 ? -1 : static_cast< std::streamsize >(count);
    }

    byte_source bytes;
};

template < typename Filter >
byte_source through(
    const Filter& filter, byte_source packed, const char* method)
{
    const auto content
        = std::make_shared< boost::iostreams::filtering_istreambuf >();
    content->push(filter, packed_chunk_size);
    content->push(iostreams_source { std::move(packed) }, packed_chunk_size);
    return [content, method](char* buffer, std::size_t size)
    {
        try
        {
            return static_cast< std::size_t >(
                content->sgetn(buffer, static_cast< std::streamsize >(size)));
        }
        catch (const std::ios::failure&)
        {
            fail_to_unpack(method);
        }
    };
}

} // namespace

byte_source bytes_in(std::string_view bytes)
{
    return [bytes](char* buffer, std::size_t size) mutable
    {
        const std::size_t count = bytes.copy(buffer, size);
        bytes.remove_prefix(count);
        return count;
    };
}

byte_source bytes_of_file(const std::string& path)
{
    std::FILE* const opened
        = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
    if (opened == nullptr)
        fail_as_the_system_says("cannot open it: ");
    const std::shared_ptr< std::FILE > file(opened,
        [](std::FILE* own)
        { static_cast< void >(own == stdin || std::fclose(own) == 0); });
    return [file](char* buffer, std::size_t size)
    {
        const std::size_t count = std::fread(buffer, 1, size, file.get());
        if (std::ferror(file.get()) != 0)
            fail_as_the_system_says("cannot read it: ");
        return count;
    };
}

byte_source from_gzip(byte_source packed)
{
    return [reader = std::make_shared< gzip_reader >(std::move(packed))](
               char* buffer, std::size_t size)
    { return reader->read(buffer, size); };
}

byte_source from_bzip2(byte_source packed)
{
    return through(
        boost::iostreams::bzip2_decompressor(false, packed_chunk_size),
        std::move(packed), "bzip2");
}

byte_source from_xz(byte_source packed)
{
    return through(boost::iostreams::lzma_decompressor(packed_chunk_size),
        std::move(packed), "xz");
}

} // namespace diversion::formats
