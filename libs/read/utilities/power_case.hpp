// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_UTILITIES_POWER_CASE_HPP
#define NETWORK_DIVERSION_READ_UTILITIES_POWER_CASE_HPP

#include "text/columns.hpp"

#include <map>

namespace diversion::formats
{

struct matrix_row
{
    std::size_t line;
    cell_list cells;
};

/// A MATPOWER case is a MATLAB function. Its literal matrices are read, and no
/// statement is run.
struct power_case
{
    std::map< std::string, std::vector< matrix_row > > matrices;

    // The lines of the first statements that may change them; 0 for none.
    std::size_t change_of_network = 0; // a bus, or a branch's ends or status
    std::size_t change_of_values = 0; // anything else of a branch
};

/// The cells point into the source.
power_case read_power_case(const source_text& source);

} // namespace diversion::formats

#endif
