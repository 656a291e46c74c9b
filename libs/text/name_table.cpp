// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/name_table.hpp"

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

std::uint32_t hash_of(std::string_view name)
{
    return static_cast< std::uint32_t >(std::hash< std::string_view >()(name));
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

std::uint32_t name_table::number_of_value(std::uint32_t value) const
{
    return value < m_by_value.size() ? m_by_value[value] : no_number;
}

std::size_t name_table::place_of(
    std::string_view name, std::uint32_t hash) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t place = hash & mask;
    while (m_slots[place].number != no_number
        && (m_slots[place].hash != hash
            || m_names[m_slots[place].number] != name))
        place = (place + 1) & mask;
    return place;
}

std::optional< std::uint32_t > name_table::find(std::string_view name) const
{
    std::uint32_t number = number_of_value(value_of(name));
    if (number == no_number && m_hashed != 0)
        number = m_slots[place_of(name, hash_of(name))].number;
    return number == no_number ? std::nullopt : std::optional(number);
}

void name_table::grow_slots()
{
    std::vector< slot > larger(std::max< std::size_t >(16, 2 * m_slots.size()));
    const std::size_t mask = larger.size() - 1;
    for (const slot& next : m_slots)
    {
        if (next.number == no_number)
            continue;
        std::size_t place = next.hash & mask;
        while (larger[place].number != no_number)
            place = (place + 1) & mask;
        larger[place] = next;
    }
    m_slots = std::move(larger);
}

name_table name_table::of_numbers(std::uint64_t first, std::uint64_t count)
{
    name_table numbers;
    for (std::uint64_t number = first; number < first + count; ++number)
        numbers.intern(std::to_string(number));
    return numbers;
}

std::uint32_t name_table::intern(std::string_view name)
{
    const std::uint32_t value = value_of(name);
    if (const std::uint32_t known = number_of_value(value); known != no_number)
        return known;
    const std::uint32_t number = size();
    // The list by value stays in proportion to the names. A name that was too
    // large for it at first stays among the hashed ones.
    if (value != no_number
        && value < (std::size_t(1) << 21) + 8 * std::size_t(number)
        && (m_hashed == 0 || !find(name)))
    {
        if (value >= m_by_value.size())
            m_by_value.resize(std::size_t(value) + 1, no_number);
        m_names.push_back(name);
        return m_by_value[value] = number;
    }
    if (2 * m_hashed >= m_slots.size())
        grow_slots();
    const std::uint32_t hash = hash_of(name);
    slot& own = m_slots[place_of(name, hash)];
    if (own.number == no_number)
    {
        m_names.push_back(name);
        own = { hash, number };
        ++m_hashed;
    }
    return own.number;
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
