// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_TRAFFIC_MODEL_HPP
#define NETWORK_DIVERSION_READ_MAPS_TRAFFIC_MODEL_HPP

#include "read/common/declared_nodes.hpp"

namespace diversion::formats
{

/// What the networks of traffic simulators share: junctions in metres, and arcs
/// that cars may or may not use.
class traffic_model
{
public:
    traffic_model(const source_text& source, const read_options& options,
        std::string format);

    network& net() { return m_collector.net(); }
    bool wants_turns() const
    {
        return m_collector.options().obeys == obedience::road_rules;
    }

    void add_junction(std::string_view id, std::string_view x,
        std::string_view y, std::size_t line);

    /// Arcs are numbered in turn. Their junctions may come later.
    void add_arc(std::string_view id, std::string_view from,
        std::string_view to, std::size_t line);
    std::optional< std::uint32_t > find_arc(std::string_view id) const
    {
        return m_ids.find(id);
    }

    // For the last arc.
    void set(std::string_view column, std::string_view value)
    {
        m_arcs.set(column, value);
    }
    void admit_cars() { m_admits_cars.back() = true; }
    void add_bend(point place);

    /// Nobody takes these arcs in a row.
    void ban(std::vector< std::string > ids)
    {
        m_bans.push_back(std::move(ids));
    }

    /// The second arc leads back to where the first began: by turning round, or
    /// along another street.
    void add_return(
        const std::string& out, const std::string& back, bool turns_round)
    {
        m_returns.emplace_back(std::vector { out, back }, turns_round);
    }

    /// `offset` is taken off every position.
    loaded_network finish(point offset = { 0, 0 });

private:
    void add_edges(point offset);

    edge_collector m_collector;
    declared_nodes m_junctions;
    attributed_edges m_arcs;
    name_table m_ids;
    string_list m_ends;
    std::vector< bool > m_admits_cars;
    std::vector< std::vector< std::string > > m_bans;
    std::vector< std::pair< std::vector< std::string >, bool > > m_returns;
};

} // namespace diversion::formats

#endif
