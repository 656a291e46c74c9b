// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_WORDING_HPP
#define NETWORK_DIVERSION_WRITE_WORDING_HPP

#include "network/results.hpp"

#include <string>

// The solver's own terms, with the file's names and ids.

namespace diversion::formats
{

bool has_one_weight(const network& net);
std::string weight_sentence(const network& net);
/// What the licence of the data asks to be shown; empty if nothing is known.
std::string_view credit_of(const network& net);

std::string ends_phrase(const network& net, edge_number edge);
std::string edge_phrase(const network& net, edge_number edge);

/// What was asked, such as "Diversion from a to b through ...".
std::string question(
    const network& net, const results& all, const answer& found);

/// What came of it, in one line.
std::string verdict(
    const network& net, const results& all, const answer& found);

} // namespace diversion::formats

#endif
