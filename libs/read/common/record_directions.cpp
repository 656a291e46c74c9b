// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/record_directions.hpp"

#include "read/common/road_columns.hpp"

namespace diversion::formats
{

bool record_directions::has_arcs() const
{
    return std::any_of(stated.begin(), stated.end(), is_arc);
}

bool record_directions::find_roads_listed_twice(
    const network& net, bool is_from_osmnx)
{
    if (has_arcs())
        return true;
    // A pair or two of opposite rows may be roads side by side.
    constexpr std::size_t two_pairs = 4;
    const mirror_sample sample = sample_mirrored_records(net, stated);
    if (!sample.is_mostly_mirrored()
        || sample.mirrored < (is_from_osmnx ? 1 : two_pairs))
        return !stated.empty() || sample.mirrored <= two_pairs
            || 4 * sample.mirrored <= sample.size;

    std::vector< direction > arcs = stated;
    arcs.resize(net.edges.size(), direction::unstated);
    for (direction& kind : arcs)
        if (kind == direction::forwards)
            kind = direction::one_way_arc;
        else if (kind != direction::backwards)
            kind = kind == direction::both ? direction::two_way_arc
                                           : direction::arc;
    const std::vector< edge_number > partner = find_partners(net, arcs);
    for (edge_number record = 0; record < net.edge_count(); ++record)
        if (arcs[record] == direction::arc && partner[record] == no_number
            && net.edges[record].source != net.edges[record].target)
            return false;
    stated = std::move(arcs);
    return true;
}

bool record_directions::is_alike_both_ways(
    const network& net, const std::vector< edge_number >& partner) const
{
    const auto grades = [&](edge_number record)
    { return net.rules ? net.rules->of_record[record] : road_grades(); };
    for (edge_number record = 0; record < net.edge_count(); ++record)
    {
        const link& road = net.edges[record];
        const edge_number other = partner[record];
        const bool is_alike = other != no_number
            ? net.edges[other].weight == road.weight
                && grades(other).forwards == grades(record).forwards

            : (stated[record] == direction::both
                  || stated[record] == direction::unstated)
                && (backward_weights.empty()
                    || backward_weights[record] == road.weight)
                && grades(record).backwards == grades(record).forwards;
        if (!is_alike && road.source != road.target)
            return false;
    }
    return true;
}

void record_directions::settle(
    loaded_network& loaded, const read_options& options)
{
    network& net = loaded.net;
    const bool says_directions = !stated.empty();
    loaded.file.directed = has_arcs();
    stated.resize(net.edges.size(), direction::unstated);
    std::vector< edge_number > partner = find_partners(net, stated);
    for (edge_number record = 0; net.rules && record < net.edge_count();
         ++record)
        if (partner[record] != no_number
            && net.rules->of_record[record].forwards == road_grade::shut)
        {
            stated[record] = direction::neither;
            partner[std::exchange(partner[record], no_number)] = no_number;
        }
    for (edge_number record = 0; record < net.edge_count(); ++record)
    {
        direction& kind = stated[record];
        if (kind == direction::two_way_arc && partner[record] == no_number)
            kind = direction::both;
        if (net.rules && kind != direction::neither)
            kind = direction_by(net.rules->of_record[record], kind);
        loaded.file.joined_pairs += partner[record] < record ? 1 : 0;
    }

    const bool rules_bind = net.rules && net.rules->binds();
    if (options.directions_bind()
        && (options.arcs == arc_use::always || (net.rules && has_turn_bans)
            || (rules_bind && options.arcs != arc_use::for_paths)
            || !is_alike_both_ways(net, partner)))
        return split_into_arcs(net, stated, partner, backward_weights);
    if (!rules_bind)
        net.rules.reset();
    if (says_directions)
        join_opposite_arcs(net, stated, partner, options.merge);
}

} // namespace diversion::formats
