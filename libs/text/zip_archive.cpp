// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/zip_archive.hpp"

#include <zip.h>

#include <algorithm>

namespace diversion::formats
{

namespace
{

[[noreturn]] void fail_as_zip(int code)
{
    if (code == ZIP_ER_MEMORY)
        throw std::bad_alloc();
    if (code == ZIP_ER_COMPNOTSUPP || code == ZIP_ER_ENCRNOTSUPP
        || code == ZIP_ER_NOPASSWD)
        throw unreadable_bytes(
            "it is encrypted, or packed by a rare method; unpack it");
    throw unreadable_bytes(
        "the zip archive is damaged or incomplete; get the file again");
}

zip* open_in_memory(std::string_view bytes)
{
    zip_error_t fault;
    zip_error_init(&fault);
    zip_source_t* const source
        = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &fault);
    zip* const opened = source == nullptr
        ? nullptr
        : zip_open_from_source(source, ZIP_RDONLY, &fault);
    const int code = zip_error_code_zip(&fault);
    zip_error_fini(&fault);
    if (opened != nullptr)
        return opened;
    zip_source_free(source);
    fail_as_zip(code);
}

} // namespace

zip_archive::zip_archive(std::string bytes)
    : m_bytes(std::move(bytes))
    , m_zip(open_in_memory(m_bytes), zip_discard)
{
    const auto count
        = static_cast< std::uint64_t >(zip_get_num_entries(m_zip.get(), 0));
    for (std::uint64_t number = 0; number < count; ++number)
    {
        // A name that is not UTF-8 is in code page 437, as Windows writes it.
        zip_stat_t facts;
        if (zip_stat_index(m_zip.get(), number, ZIP_FL_ENC_GUESS, &facts) != 0)
            fail_as_zip(zip_error_code_zip(zip_get_error(m_zip.get())));
        std::string path = facts.name;
        std::replace(path.begin(), path.end(), '\\', '/');
        if (!path.empty() && path.back() != '/'
            && !m_members.emplace(path, member { facts.size, number }).second)
            throw unreadable_bytes("the zip archive holds two files of one "
                                   "name; unpack the one that is meant");
    }
}

byte_source zip_archive::open(const std::string& path) const
{
    const member& wanted = m_members.at(path);
    zip_file_t* const opened = zip_fopen_index(m_zip.get(), wanted.number, 0);
    if (opened == nullptr)
        fail_as_zip(zip_error_code_zip(zip_get_error(m_zip.get())));
    return [file = std::shared_ptr< zip_file_t >(opened, zip_fclose),
               left = wanted.size](
               char* buffer, std::size_t size) mutable -> std::size_t
    {
        if (left == 0)
            return 0;
        const zip_int64_t count = zip_fread(
            file.get(), buffer, std::min< std::uint64_t >(size, left));
        left -= static_cast< std::uint64_t >(std::max< zip_int64_t >(count, 0));
        // A read at the end compares the checksum.
        char spare = 0;
        if (count <= 0 || (left == 0 && zip_fread(file.get(), &spare, 1) != 0))
            fail_as_zip(zip_error_code_zip(zip_file_get_error(file.get())));
        return static_cast< std::size_t >(count);
    };
}

} // namespace diversion::formats
