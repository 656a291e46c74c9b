// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_LOOK_ALIKES_HPP
#define NETWORK_DIVERSION_READ_COMMON_LOOK_ALIKES_HPP

#include "network/network.hpp"

namespace diversion::formats
{

/// On vertices whose names differ only in case, space or Unicode normal form;
/// empty if there are none.
std::string note_on_look_alikes(const network& net);

} // namespace diversion::formats

#endif
