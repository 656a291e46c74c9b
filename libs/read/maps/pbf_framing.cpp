// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/pbf_framing.hpp"

#include <protozero/pbf_reader.hpp>

#include <algorithm>
#include <stdexcept>

namespace diversion::formats
{

void pbf_framing::follow(std::string_view bytes)
{
    for (;;)
    {
        const std::size_t data = std::min(m_data_left, bytes.size());
        m_data_left -= data;
        bytes.remove_prefix(data);
        if (bytes.empty())
            return;
        m_block += m_start.empty() ? 1 : 0;
        const std::string_view part
            = bytes.substr(0, m_start_size - m_start.size());
        m_start += part;
        bytes.remove_prefix(part.size());
        if (m_start.size() == m_start_size)
            m_start_size == length_size ? read_length() : read_header();
    }
}

void pbf_framing::finish() const
{
    if (!m_start.empty() || m_data_left != 0)
        fail("is cut off");
}

void pbf_framing::read_length()
{
    // The format's own limit.
    constexpr std::size_t longest_header = std::size_t(64) << 10;
    std::size_t length = 0;
    for (const char byte : m_start)
        length = length << 8 | static_cast< unsigned char >(byte);
    if (length == 0 || length > longest_header)
        fail("has no header");
    m_start_size += length;
}

void pbf_framing::read_header()
{
    using protozero::pbf_wire_type;
    constexpr std::uint32_t type_field
        = protozero::tag_and_type(1U, pbf_wire_type::length_delimited);
    constexpr std::uint32_t size_field
        = protozero::tag_and_type(3U, pbf_wire_type::varint);
    std::string type;
    protozero::pbf_reader fields(
        m_start.data() + length_size, m_start.size() - length_size);
    while (fields.next())
        if (fields.tag_and_type() == type_field)
            type = fields.get_string();
        else if (fields.tag_and_type() == size_field)
            m_data_left = fields.get_uint32();
        else
            fields.skip();
    if (type != (m_block == 1 ? "OSMHeader" : "OSMData"))
        fail("is not of the type that belongs there");
    m_start.clear();
    m_start_size = length_size;
}

void pbf_framing::fail(const char* fault) const
{
    throw std::runtime_error("block " + std::to_string(m_block) + ' ' + fault);
}

} // namespace diversion::formats
