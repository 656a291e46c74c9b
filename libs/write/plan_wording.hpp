// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_PLAN_WORDING_HPP
#define NETWORK_DIVERSION_WRITE_PLAN_WORDING_HPP

#include "write/landmarks.hpp"
#include "write/street_wording.hpp"
#include "write/trade_words.hpp"

namespace diversion::formats
{

/// What the lines and dots of a picture stand for.
struct legend_words
{
    std::string closure;
    std::string kept;
    std::string route;
    std::string way_back;
    std::string before;
    std::string way_round;
    std::string closed;
    std::string cut_off;
    std::string area;
    std::string other;
};

/// A road of an answer, in words that no other road of it has.
struct named_road
{
    closed_road road;
    std::string name;
    std::string
        detail; // the direction, the cross streets, and the lines that use it
};

/// An answer in the words of those who must act on it. The report, the picture
/// and the page all say these. A text that does not apply is empty.
class plan_wording
{
public:
    plan_wording(const network& net, const results& all);

    const landmarks& places() const { return m_places; }
    const street_wording& streets() const { return m_streets; }

    /// What to do.
    std::string action(const answer& found) const;

    /// The same for a cut, of which that edge stays open.
    std::string action(const answer& cut, edge_number kept) const;

    /// How sure it is; without a solution, why, and what to change.
    std::string certainty(const answer& found) const;

    /// What it does to the trips, and to whom.
    std::vector< std::string > effects(const answer& found) const;

    std::vector< named_road > closures(const answer& found) const;
    std::vector< named_road > kept_roads(const answer& found) const;
    std::vector< named_road > told_apart(
        const std::vector< closed_road >& roads) const;

    /// Its length, and that of the streets that are folded away after it.
    std::string leg_lengths(const route_leg& leg) const;

    /// Its id, its place and its weight.
    std::string closure_code(const closed_road& road) const;

    /// A cut in a few words, for a menu.
    std::string cut_title(const answer& cut) const;

    std::string route_title(const answer& found, const trip& taken) const;
    legend_words legend() const;

private:
    std::string terminals(const terminal_list& group) const;
    std::string journey(const query& asked) const;
    std::string errand(const query& asked) const;
    std::string count_of(const std::vector< closed_road >& roads) const;
    std::string proof(const answer& found) const;
    std::string reason(const answer& found) const;
    std::string trip_sentence(const answer& found, const trip& taken) const;
    std::string closure_detail(const closed_road& road) const;
    std::string no_route_reason(const answer& found) const;
    std::string other_options(const answer& found) const;
    std::string cut_off_sentence(const cut_off_vertices& cut_off) const;
    std::string frontage_sentence(const answer& found) const;
    std::string avoided_sentence(const answer& found) const;
    std::vector< std::string > plan_effects(const answer& found) const;
    std::string way_phrase(const walk& way) const;

    const network& m_net;
    const results& m_all;
    landmarks m_places;
    street_wording m_streets;
    trade_words m_words;
    bool m_counts_edges; // as each costs 1
};

} // namespace diversion::formats

#endif
