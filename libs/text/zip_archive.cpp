// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/zip_archive.hpp"

#include <minizip/unzip.h>

#include <algorithm>
#include <memory>

namespace diversion::formats
{

namespace
{

[[noreturn]] void fail_as_zip()
{
    throw unreadable_bytes(
        "the zip archive is damaged or incomplete; get the file again");
}

/// Minizip's handle on bytes in memory.
class zip_handle
{
public:
    explicit zip_handle(std::string_view bytes)
        : m_bytes(bytes)
    {
        zlib_filefunc64_def access {};
        access.opaque = this;
        access.zopen64_file = [](void* self, const void*, int) { return self; };
        access.zclose_file = access.zerror_file
            = [](void*, void*) { return 0; };
        access.ztell64_file
            = [](void* self, void*) -> ZPOS64_T { return of(self).m_position; };
        access.zread_file = [](void* self, void*, void* buffer, uLong size)
        { return of(self).read(buffer, size); };
        access.zseek64_file = [](void* self, void*, ZPOS64_T offset, int origin)
        { return of(self).seek(offset, origin); };
        m_file = unzOpen2_64("", &access);
        if (m_file == nullptr)
            fail_as_zip();
    }
    ~zip_handle() { unzClose(m_file); }
    zip_handle(const zip_handle&) = delete;
    zip_handle& operator=(const zip_handle&) = delete;

    unzFile get() const { return m_file; }

private:
    static zip_handle& of(void* self)
    {
        return *static_cast< zip_handle* >(self);
    }

    uLong read(void* buffer, uLong size)
    {
        const std::size_t count
            = m_bytes.copy(static_cast< char* >(buffer), size, m_position);
        m_position += count;
        return count;
    }

    long seek(std::uint64_t offset, int origin)
    {
        if (origin != ZLIB_FILEFUNC_SEEK_SET)
            offset += origin == ZLIB_FILEFUNC_SEEK_END ? m_bytes.size()
                                                       : m_position;
        if (offset > m_bytes.size())
            return -1;
        m_position = offset;
        return 0;
    }

    std::string_view m_bytes;
    std::size_t m_position = 0;
    unzFile m_file = nullptr;
};

} // namespace

zip_archive::zip_archive(std::string bytes)
    : m_bytes(std::move(bytes))
{
    const zip_handle zip(m_bytes);
    std::string name(UINT16_MAX, '\0');
    for (int status = unzGoToFirstFile(zip.get());
         status != UNZ_END_OF_LIST_OF_FILE; status = unzGoToNextFile(zip.get()))
    {
        unz_file_info64 facts {};
        unz64_file_pos place {};
        if (status != UNZ_OK || unzGetFilePos64(zip.get(), &place) != UNZ_OK
            || unzGetCurrentFileInfo64(zip.get(), &facts, name.data(),
                   name.size(), nullptr, 0, nullptr, 0)
                != UNZ_OK)
            fail_as_zip();
        std::string path = name.substr(0, facts.size_filename);
        std::replace(path.begin(), path.end(), '\\', '/');
        const member found = {
            facts.uncompressed_size,
            place.pos_in_zip_directory,
            place.num_of_file,
        };
        if (!path.empty() && path.back() != '/'
            && !m_members.emplace(path, found).second)
            throw unreadable_bytes("the zip archive holds two files of one "
                                   "name; unpack the one that is meant");
    }
}

byte_source zip_archive::open(const std::string& path) const
{
    const member& wanted = m_members.at(path);
    const auto zip = std::make_shared< zip_handle >(m_bytes);
    const unz64_file_pos place = { wanted.directory_offset, wanted.number };
    unz_file_info64 facts {};
    if (unzGoToFilePos64(zip->get(), &place) != UNZ_OK
        || unzGetCurrentFileInfo64(
               zip->get(), &facts, nullptr, 0, nullptr, 0, nullptr, 0)
            != UNZ_OK)
        fail_as_zip();
    if (facts.flag % 2 != 0
        || (facts.compression_method != 0
            && facts.compression_method != Z_DEFLATED))
        throw unreadable_bytes("it is encrypted, or packed by another method "
                               "than deflate; unpack it");
    if (unzOpenCurrentFile(zip->get()) != UNZ_OK)
        fail_as_zip();
    return [zip, left = wanted.size](
               char* buffer, std::size_t size) mutable -> std::size_t
    {
        if (left == 0)
            return 0;
        const int count = unzReadCurrentFile(
            zip->get(), buffer, static_cast< unsigned >(size));
        if (count <= 0)
            fail_as_zip();
        left -= static_cast< std::uint64_t >(count);
        // Closing it compares the checksum.
        if (left == 0 && unzCloseCurrentFile(zip->get()) != UNZ_OK)
            fail_as_zip();
        return static_cast< std::size_t >(count);
    };
}

} // namespace diversion::formats
