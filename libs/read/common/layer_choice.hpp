// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_LAYER_CHOICE_HPP
#define NETWORK_DIVERSION_READ_COMMON_LAYER_CHOICE_HPP

#include "text/columns.hpp"
#include "text/input_file.hpp"

namespace diversion::formats
{

/// Among the layers, sheets or members of a file: the one that `asked` names;
/// else the only one that best `suits(number)`, which counts from 0 for not at
/// all.
std::size_t choose_layer(const input_file& file, const column_names& names,
    const std::string& asked, const std::function< int(std::size_t) >& suits,
    std::vector< std::string >& notes);

} // namespace diversion::formats

#endif
