// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "instances.hpp"

namespace boost
{
namespace diversion_detail
{

INSTANTIATE_FOR_COST(wide_sum< std::uint64_t >);
INSTANTIATE_FOR_WEIGHT(long);
INSTANTIATE_FOR_WEIGHT(unsigned long);
INSTANTIATE_FOR_WEIGHT(long long);
INSTANTIATE_FOR_WEIGHT(unsigned long long);

} // namespace diversion_detail
} // namespace boost
