// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_NAME_TABLE_HPP
#define NETWORK_DIVERSION_TEXT_NAME_TABLE_HPP

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace diversion
{

constexpr std::uint32_t no_number = ~std::uint32_t(0);

/// Many short strings in one allocation.
class string_list
{
public:
    std::size_t size() const { return m_starts.size() - 1; }
    bool empty() const { return size() == 0; }

    std::string_view operator[](std::size_t position) const
    {
        return { m_text.data() + m_starts[position],
            m_starts[position + 1] - m_starts[position] };
    }

    void push_back(std::string_view text)
    {
        m_text += text;
        m_starts.push_back(m_text.size());
    }

private:
    std::string m_text;
    std::vector< std::size_t > m_starts = { 0 };
};

/// Numbers distinct names in the order of their first appearance.
class name_table
{
public:
    /// `count` whole numbers in a row.
    static name_table of_numbers(std::uint64_t first, std::uint64_t count);

    std::uint32_t size() const
    {
        return static_cast< std::uint32_t >(m_names.size());
    }
    std::string_view operator[](std::uint32_t number) const
    {
        return m_names[number];
    }

    std::optional< std::uint32_t > find(std::string_view name) const;
    std::uint32_t intern(std::string_view name);

    /// The names most like one that is not in the table, best first.
    std::vector< std::string > nearest(
        std::string_view name, std::size_t count) const;

private:
    /// The hash spares most looks at a name, each of them a cache miss.
    struct slot
    {
        std::uint32_t hash = 0;
        std::uint32_t number = no_number;
    };

    std::uint32_t number_of_value(std::uint32_t value) const;
    /// The name's slot, or else the free one for it.
    std::size_t place_of(std::string_view name, std::uint32_t hash) const;
    void grow_slots();

    string_list m_names;
    // Most large files name vertices by small integers, which need no hashing.
    std::vector< std::uint32_t > m_by_value;
    std::vector< slot > m_slots;
    std::size_t m_hashed = 0;
};

} // namespace diversion

#endif
