// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_PLANS_CLOSURES_HPP
#define NETWORK_DIVERSION_READ_PLANS_CLOSURES_HPP

#include "read/read_options.hpp"
#include "text/input_file.hpp"

namespace diversion::formats
{

/// Marks the edges that --closed names, by their ids or in stored plans. The
/// network is that of the file under those options. `was_planned_with_rules` is
/// a hint for a plan that does not say.
void mark_closures(const std::vector< std::string >& entries, input_file& file,
    const read_options& options, bool was_planned_with_rules,
    loaded_network& loaded);

} // namespace diversion::formats

#endif
