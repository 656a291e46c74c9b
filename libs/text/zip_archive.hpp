// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_ZIP_ARCHIVE_HPP
#define NETWORK_DIVERSION_TEXT_ZIP_ARCHIVE_HPP

#include "text/byte_source.hpp"

#include <cstdint>
#include <map>
#include <memory>
#include <string>

struct zip;

namespace diversion::formats
{

/// The files in a .zip. It throws `unreadable_bytes`.
class zip_archive
{
public:
    struct member
    {
        std::uint64_t size;
        std::uint64_t number;
    };

    explicit zip_archive(std::string bytes);

    zip_archive(const zip_archive&) = delete;
    zip_archive& operator=(const zip_archive&) = delete;

    /// By their paths, in UTF-8.
    const std::map< std::string, member >& members() const { return m_members; }

    /// The archive must outlive the source, and serves one thread at a time.
    byte_source open(const std::string& path) const;

private:
    std::string m_bytes;
    std::unique_ptr< zip, void (*)(zip*) > m_zip;
    std::map< std::string, member > m_members;
};

} // namespace diversion::formats

#endif
