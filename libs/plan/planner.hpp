// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_PLAN_PLANNER_HPP
#define NETWORK_DIVERSION_PLAN_PLANNER_HPP

#include "network/embedding.hpp"
#include "network/results.hpp"
#include "network/route_meter.hpp"
#include "network/yards.hpp"

#include <boost/graph/diversion_types.hpp>

#include <memory>
#include <optional>
#include <vector>

namespace diversion
{

using search_options = boost::diversion_options< double >;
using cut_options = boost::general_cuts_options< double >;

/// The options with their time limit as a part of `interrupted`, and counted
/// from now, so that all the calls for one query end together.
template < typename Options >
Options with_deadline(Options options)
{
    if (options.time_limit)
        options.interrupted
            = [interrupted = options.interrupted,
                  due = std::chrono::steady_clock::now() + *options.time_limit]
        {
            return (interrupted && interrupted())
                || std::chrono::steady_clock::now() >= due;
        };
    options.time_limit = boost::none;
    return options;
}

struct route_wish
{
    bool is_by_length = true; // else by its count of edges
    bool heeds_ignored_directions = false;
};

using ranked_cuts = boost::general_cuts_result< directed_link, double >;

/// Answers queries on some edges of a network, with its directions and road
/// rules. It prepares each of the library's solvers when that is first needed.
/// Threads may share it.
class planner
{
public:
    /// The network must outlive it, and all queries must have those yards.
    planner(const network& net, const std::vector< edge_number >& open,
        yard_terminals yards = {});
    ~planner();
    planner(const planner&) = delete;
    planner& operator=(const planner&) = delete;

    const network_graph& graph() const { return m_graph; }
    const route_meter& meter() const;

    /// The same network without the closures that exist already.
    const planner& reopened() const;

    /// Whether the exact planar algorithm can answer, given an embedding.
    static bool suits_the_plane(
        const query& asked, std::optional< double > within);

    /// The planar algorithms then answer all queries, which must suit them. For
    /// only one, they take less memory.
    void use_embedding(network_embedding embedding, bool is_for_one_query);
    /// If it is for one query.
    const std::optional< network_embedding >& embedding() const;
    bool diverts_in_the_plane() const;

    /// The closures, their trips and their effects; or else the reason. With
    /// `within`, ways round stay open that are so many times as long as the
    /// route.
    answer divert(const query& asked, const search_options& options,
        std::optional< double > within = std::nullopt) const;

    ranked_cuts rank(const query& asked, const cut_options& options) const;
    std::vector< edge_number > edges_within(
        const query& asked, double factor) const;

    cut_off_vertices cut_off(const std::vector< edge_number >& closed) const;

    // The shortest from any source to any target, under the rules.
    std::optional< walk > route(const query& asked,
        const std::vector< edge_number >& closed, route_wish wish = {}) const;
    std::optional< walk > way_round(
        const query& asked, const std::vector< edge_number >& closed) const;

private:
    struct solvers;

    /// Calls `use` with the general solver, whose type depends on the
    /// directions.
    template < typename Use >
    auto with_solver(Use use) const;
    auto lengths() const;
    std::optional< walk > walk_of(
        const boost::optional< std::vector< directed_link > >& links) const;

    answer solve_in_the_plane(
        const query& asked, const boost::optional< double >& budget) const;
    answer solve(const query& asked, const search_options& options,
        std::optional< double > within) const;
    obstacle explain(const query& asked, const search_options& options) const;

    const network& m_net;
    network_graph m_graph;
    yard_terminals m_yards;
    std::vector< edge_number > m_avoided;
    std::unique_ptr< solvers > m_solvers;
};

} // namespace diversion

#endif
