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

/// Which of the file's directions and road rules are obeyed.
std::string obedience_sentence(const network& net);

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

/// The chance behind a cost, where weights are probabilities.
std::string chance_text(double cost, int digits = 4);

/// Such as "a, b and c".
std::string listed_with(
    std::vector< std::string > names, const char* word = "and");

/// A weight or a cost for people: in four digits, or else whole.
std::string rounded_cost(double cost);

/// Such as "cost 12.5", or "probability 0.02".
std::string cost_phrase(const network& net, double cost);

} // namespace diversion::formats

#endif
