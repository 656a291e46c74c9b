// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_PBF_FRAMING_HPP
#define NETWORK_DIVERSION_READ_MAPS_PBF_FRAMING_HPP

#include <cstdint>
#include <string>
#include <string_view>

namespace diversion::formats
{

/// Follows the blocks of a PBF file: a length, a header of that length, and the
/// data whose size the header gives. libosmium takes a zero or cut-off length
/// for the end of the file, and trusts a header to have a type.
class pbf_framing
{
public:
    /// Takes the next bytes. Throws `std::exception` at a damaged header.
    void follow(std::string_view bytes);
    /// Throws likewise if the bytes ended within a block.
    void finish() const;

private:
    void read_length();
    void read_header();
    [[noreturn]] void fail(const char* fault) const;

    static constexpr std::size_t length_size = 4;

    std::string m_start; // of the block, until its header is whole
    std::size_t m_start_size = length_size;
    std::size_t m_data_left = 0;
    std::uint64_t m_block = 0; // from 1
};

} // namespace diversion::formats

#endif
