// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_BYTE_SOURCE_HPP
#define NETWORK_DIVERSION_TEXT_BYTE_SOURCE_HPP

#include <functional>
#include <stdexcept>
#include <string_view>

namespace diversion::formats
{

/// Fills the start of a buffer with the next bytes, and returns how many. Only
/// the end gives none.
using byte_source = std::function< std::size_t(char*, std::size_t) >;

/// What a source throws, with a cause that lacks the file's name.
struct unreadable_bytes : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

/// The bytes must outlive it.
byte_source bytes_in(std::string_view bytes);
byte_source bytes_of_file(const std::string& path);

/// Any number of members, and after them any number of zeros.
byte_source from_gzip(byte_source packed);
byte_source from_bzip2(byte_source packed);
byte_source from_xz(byte_source packed);

} // namespace diversion::formats

#endif
