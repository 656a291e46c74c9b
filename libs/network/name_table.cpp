// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/name_table.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

namespace diversion
{

namespace
{

/// `no_number` unless the name is the one usual spelling of a small integer.
std::uint32_t value_of(std::string_view name)
{
    if (name.empty() || name.size() > 9 || (name[0] == '0' && name.size() > 1))
        return no_number;
    std::uint32_t value = 0;
    for (const char letter : name)
    {
        if (letter < '0' || letter > '9')
            return no_number;
        value = value * 10 + static_cast< std::uint32_t >(letter - '0');
    }
    return value;
}

std::size_t edit_distance(
    std::string_view a, std::string_view b, std::vector< std::size_t >& row)
{
    const auto folded = [](char letter)
    { return std::tolower(static_cast< unsigned char >(letter)); };
    row.resize(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t(0));
    for (const char letter : a)
    {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column)
        {
            const std::size_t replaced
                = diagonal + (folded(letter) == folded(b[column - 1]) ? 0 : 1);
            diagonal = std::exchange(row[column],
                std::min({ replaced, row[column] + 1, row[column - 1] + 1 }));
        }
    }
    return row.back();
}

} // namespace

std::size_t name_table::slot_of(std::string_view name) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = std::hash< std::string_view >()(name) & mask;
    while (m_slots[slot] != no_number && m_names[m_slots[slot]] != name)
        slot = (slot + 1) & mask;
    return slot;
}

std::uint32_t name_table::find(std::string_view name, std::uint32_t value) const
{
    if (value < m_by_value.size() && m_by_value[value] != no_number)
        return m_by_value[value];
    return m_hashed == 0 ? no_number : m_slots[slot_of(name)];
}

std::optional< std::uint32_t > name_table::find(std::string_view name) const
{
    const std::uint32_t number = find(name, value_of(name));
    return number == no_number ? std::nullopt : std::optional(number);
}

void name_table::grow_slots()
{
    const std::vector< std::uint32_t > old = std::exchange(m_slots,
        std::vector< std::uint32_t >(
            std::max< std::size_t >(16, 2 * m_slots.size()), no_number));
    for (const std::uint32_t number : old)
        if (number != no_number)
            m_slots[slot_of(m_names[number])] = number;
}

std::uint32_t name_table::intern(std::string_view name)
{
    const std::uint32_t value = value_of(name);
    if (const std::uint32_t known = find(name, value); known != no_number)
        return known;

    const std::uint32_t number = size();
    m_names.push_back(name);
    if (value != no_number
        && value < (std::size_t(1) << 21) + 8 * std::size_t(number))
    {
        if (value >= m_by_value.size())
            m_by_value.resize(std::size_t(value) + value / 2 + 1, no_number);
        return m_by_value[value] = number;
    }
    if (2 * ++m_hashed > m_slots.size())
        grow_slots();
    return m_slots[slot_of(name)] = number;
}

std::vector< std::string > name_table::nearest(
    std::string_view name, std::size_t count) const
{
    constexpr std::size_t compared_length = 64;
    std::vector< std::pair< std::size_t, std::uint32_t > > ranked;
    ranked.reserve(size());
    std::vector< std::size_t > row;
    for (std::uint32_t number = 0; number < size(); ++number)
        ranked.emplace_back(
            edit_distance(name.substr(0, compared_length),
                m_names[number].substr(0, compared_length), row),
            number);
    const auto last = ranked.begin()
        + static_cast< std::ptrdiff_t >(std::min(count, ranked.size()));
    std::partial_sort(ranked.begin(), last, ranked.end());

    std::vector< std::string > names;
    for (auto entry = ranked.begin(); entry != last; ++entry)
        names.emplace_back(m_names[entry->second]);
    return names;
}

} // namespace diversion
