// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "instances.hpp"

namespace boost
{
namespace diversion_detail
{

INSTANTIATE_FOR_COST(std::uint64_t);

} // namespace diversion_detail
} // namespace boost
