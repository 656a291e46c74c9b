// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_VALUE_LISTS_HPP
#define NETWORK_DIVERSION_READ_COMMON_VALUE_LISTS_HPP

#include "text/columns.hpp"

#include <algorithm>

// OSMnx lists the values of the ways that it has merged into one street. Python
// writes such a cell as ['a', 'b'], JSON as ["a","b"], and GDAL as (2:a,b).

namespace diversion::formats
{

bool is_value_list(std::string_view cell);

/// A cell that is no list is its one value.
cell_list values_in(std::string_view cell);

template < typename Test >
bool has_value(std::string_view cell, Test test)
{
    if (!is_value_list(cell))
        return test(cell);
    const cell_list values = values_in(cell);
    return std::any_of(values.begin(), values.end(), test);
}

/// As pandas, R and databases spell a missing value.
bool is_missing_value(std::string_view value);

} // namespace diversion::formats

#endif
