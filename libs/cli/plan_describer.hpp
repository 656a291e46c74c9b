// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_PLAN_DESCRIBER_HPP
#define NETWORK_DIVERSION_CLI_PLAN_DESCRIBER_HPP

#include "cli/general_planner.hpp"

#include <mutex>

namespace diversion::cli
{

/// What a diverter works on, all of which must outlive it.
struct diverter_setting
{
    const network_graph& g;
    const route_measure* measure; // where there is geometry
    const search_options& options;
    std::optional< double > within = std::nullopt;
};

/// Adds to a plan what it does to the traffic. Threads may share it.
class plan_describer
{
public:
    explicit plan_describer(const diverter_setting& given)
        : m_given(given)
    {
    }

    /// Prepared when it is first needed, which a plain planar plan never does.
    const general_planner& planner();

    /// Its routes, and the ways round that people ask about.
    void describe(answer& found);

private:
    void choose_first_terminals(answer& found);
    void add_trips(answer& found, const query& asked, bool is_way_back);
    std::vector< edge_number > shortest(const query& ends,
        const std::vector< edge_number >& cut, bool obeys_directions,
        bool by_distance);
    bool add_route(answer& trip, const std::vector< edge_number >& cut);
    std::optional< walk > shortest_way_round(
        const query& asked, const std::vector< edge_number >& cut);

    diverter_setting m_given;
    std::mutex m_mutex;
    std::unique_ptr< const general_planner > m_planner;
};

} // namespace diversion::cli

#endif
