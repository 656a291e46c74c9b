// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_WORDING_HPP
#define NETWORK_DIVERSION_WRITE_WORDING_HPP

#include "network/results.hpp"

#include <string>

// The phrases that the report and the pictures share.

namespace diversion::formats
{

std::string weight_sentence(const network& net);
/// What the licence of the data asks to be shown; empty if nothing is known.
std::string_view credit_of(const network& net);

std::string ends_phrase(const network& net, edge_number edge);
std::string edge_phrase(const network& net, edge_number edge);

/// Its streets, or without those its vertices.
std::string walk_phrase(const network& net, const walk& way);

/// What is wrong with a plan by rules that the search ignored; empty if
/// nothing.
std::string route_warning(const answer& found);

/// Who loses a way in or out; empty where nobody can.
std::string cut_off_sentence(
    const network& net, const results& all, const answer& found);

/// Why there is no solution, and what to change; empty if there is one.
std::string reason_sentence(const network& net, const answer& found);

/// What a search for cuts has proved of its list; empty where that goes without
/// saying.
std::string_view completeness(const results& all);

/// What was asked, such as "Diversion from a to b through ...".
std::string question(
    const network& net, const results& all, const answer& found);

/// What came of it, in one line.
std::string verdict(
    const network& net, const results& all, const answer& found);

} // namespace diversion::formats

#endif
