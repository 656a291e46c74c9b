// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/value_lists.hpp"

namespace diversion::formats
{

namespace
{

/// Takes a value and its quotes off the start of a list.
std::string_view take_value(std::string_view& list)
{
    const bool is_quoted = list.front() == '\'' || list.front() == '"';
    const char closing = is_quoted ? list.front() : ',';
    list.remove_prefix(is_quoted ? 1 : 0);
    std::size_t size = 0;
    while (size < list.size() && list[size] != closing)
        size += is_quoted && list[size] == '\\' ? 2 : 1;
    const std::string_view value = list.substr(0, size);
    list.remove_prefix(std::min(size + 1, list.size()));
    return trimmed(value);
}

} // namespace

bool is_value_list(std::string_view cell)
{
    if (starts_with(cell, "["))
        return ends_with(cell, "]");
    return starts_with(cell, "(") && ends_with(cell, ")")
        && parse_count(cell.substr(1, cell.find(':') - 1));
}

cell_list values_in(std::string_view cell)
{
    if (!is_value_list(cell))
        return { cell };
    cell.remove_suffix(1);
    cell.remove_prefix(cell.front() == '(' ? cell.find(':') + 1 : 1);
    cell_list values;
    for (std::size_t start = 0;
         (start = cell.find_first_not_of(", ")) != std::string_view::npos;)
    {
        cell.remove_prefix(start);
        values.push_back(take_value(cell));
    }
    values.resize(std::max< std::size_t >(values.size(), 1));
    return values;
}

bool is_missing_value(std::string_view value)
{
    return is_one_of(
        lower_case(value), { "nan", "none", "null", "na", "<na>" });
}

} // namespace diversion::formats
