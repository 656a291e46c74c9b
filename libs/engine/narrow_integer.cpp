// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "instances.hpp"

INSTANTIATE_FOR_COST(std::uint64_t)
