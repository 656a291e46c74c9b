// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_LOOK_ALIKES_HPP
#define NETWORK_DIVERSION_READ_COMMON_LOOK_ALIKES_HPP

#include "network/network.hpp"

namespace diversion::formats
{

/// The same for names that differ only in case, space or Unicode normal form.
std::string common_spelling(std::string_view name);

/// Says which vertices have such names, or one whole number as 7 and as 7.0 or
/// 7E+0; empty if none have.
std::string describe_look_alikes(const network& net);

} // namespace diversion::formats

#endif
