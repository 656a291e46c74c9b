// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/opposite_arcs.hpp"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <tuple>
#include <utility>

namespace diversion
{

namespace
{

struct arc
{
    std::pair< vertex_number, vertex_number > ends; // the lower first
    std::size_t shape;
    double weight;
    bool descends;
    edge_number record;
};

arc describe(const network& net, edge_number record)
{
    const link& edge = net.edges[record];
    arc result = { std::minmax(edge.source, edge.target), 0, edge.weight,
        edge.source > edge.target, record };
    if (record >= net.record_shapes.size()
        || net.record_shapes[record].size() <= 2)
        return result;
    polyline shape = net.record_shapes[record];
    if (edge.source == edge.target)
        result.descends = std::lexicographical_compare(
            shape.rbegin(), shape.rend(), shape.begin(), shape.end());
    if (result.descends)
        std::reverse(shape.begin(), shape.end());
    for (const point& corner : shape)
        boost::hash_combine(result.shape, std::pair(corner.x, corner.y));
    return result;
}

/// Pairs opposite arcs of equal key in file order, and keeps the others.
template < typename Key >
void pair_by(
    std::vector< arc >& arcs, std::vector< edge_number >& partner, Key key)
{
    std::sort(arcs.begin(), arcs.end(),
        [&](const arc& a, const arc& b)
        {
            return std::tuple(a.ends, key(a), a.descends, a.record)
                < std::tuple(b.ends, key(b), b.descends, b.record);
        });
    for (auto first = arcs.begin(); first != arcs.end();)
    {
        const auto last = std::find_if(first, arcs.end(),
            [&](const arc& next)
            { return next.ends != first->ends || key(next) != key(*first); });
        const auto middle = std::find_if(
            first, last, [](const arc& next) { return next.descends; });
        for (auto down = middle; first != middle && down != last;
             ++first, ++down)
        {
            partner[first->record] = down->record;
            partner[down->record] = first->record;
        }
        first = last;
    }
    arcs.erase(
        std::remove_if(arcs.begin(), arcs.end(),
            [&](const arc& next) { return partner[next.record] != no_number; }),
        arcs.end());
}

travel travel_of(direction kind)
{
    if (kind == direction::backwards)
        return travel::backwards;
    return kind == direction::forwards || is_arc(kind) ? travel::forwards
                                                       : travel::both;
}

double merged(double a, double b, merge_rule rule)
{
    if (rule == merge_rule::sum)
        return a + b;
    return rule == merge_rule::max ? std::max(a, b) : std::min(a, b);
}

} // namespace

std::vector< edge_number > find_partners(
    const network& net, const std::vector< direction >& directions)
{
    std::vector< arc > arcs;
    for (edge_number record = 0; record < net.edge_count(); ++record)
        if (is_arc(directions[record]))
            arcs.push_back(describe(net, record));
    std::vector< edge_number > partner(net.edges.size(), no_number);
    pair_by(arcs, partner,
        [](const arc& next) { return std::pair(next.shape, next.weight); });
    pair_by(arcs, partner, [](const arc& next) { return next.shape; });
    // One-way streets that run different ways between two junctions are two
    // roads.
    arcs.erase(std::remove_if(arcs.begin(), arcs.end(),
                   [&](const arc& next) {
                       return directions[next.record] == direction::one_way_arc;
                   }),
        arcs.end());
    // A loop has no direction of its own, so any two at a vertex are opposite.
    std::map< vertex_number, bool > next_loop_descends;
    std::sort(arcs.begin(), arcs.end(),
        [](const arc& a, const arc& b) { return a.record < b.record; });
    for (arc& next : arcs)
        if (next.ends.first == next.ends.second)
            next.descends = std::exchange(next_loop_descends[next.ends.first],
                !next_loop_descends[next.ends.first]);
    pair_by(arcs, partner, [](const arc&) { return 0; });
    return partner;
}

void join_opposite_arcs(network& net,
    const std::vector< direction >& directions,
    const std::vector< edge_number >& partner, merge_rule rule)
{
    std::vector< link > edges;
    for (edge_number record = 0; record < net.edge_count(); ++record)
    {
        const edge_number other = partner[record];
        if (other < record)
            continue;
        net.records.push_back({ record, other });
        net.travels.push_back(
            other == no_number ? travel_of(directions[record]) : travel::both);
        edges.push_back(net.edges[record]);
        if (other != no_number)
            edges.back().weight
                = merged(edges.back().weight, net.edges[other].weight, rule);
    }
    net.edges = std::move(edges);
}

void split_into_arcs(network& net, const std::vector< direction >& directions,
    const std::vector< edge_number >& partner,
    const std::vector< double >& backward_weights)
{
    const std::vector< link > roads = std::exchange(net.edges, {});
    std::vector< edge_number > first_arc;
    for (edge_number record = 0; record < roads.size(); ++record)
    {
        const link& road = roads[record];
        const travel ways = travel_of(directions[record]);
        first_arc.push_back(net.edge_count());
        if (directions[record] == direction::neither)
            continue;
        if (ways != travel::backwards)
        {
            net.edges.push_back(road);
            net.records.push_back({ record, no_number });
        }
        if (ways != travel::forwards)
        {
            net.edges.push_back({ road.target, road.source,
                backward_weights.empty() ? road.weight
                                         : backward_weights[record] });
            net.records.push_back({ record, no_number, true });
        }
        net.opposite_arcs.resize(net.edges.size(), no_number);
        if (ways == travel::both || partner[record] < record)
        {
            net.opposite_arcs.back()
                = first_arc[std::min(record, partner[record])];
            net.opposite_arcs[net.opposite_arcs.back()] = net.edge_count() - 1;
        }
    }
    net.is_directed = true;
}

mirror_sample sample_mirrored_records(
    const network& net, const std::vector< direction >& directions)
{
    constexpr std::size_t sample_size = 2000;
    const auto counts = [&](std::size_t record)
    {
        return net.edges[record].source != net.edges[record].target
            && (record >= directions.size()
                || travel_of(directions[record]) == travel::both);
    };
    // By their ends, the records that ascend and those that descend.
    std::map< std::pair< vertex_number, vertex_number >, std::array< int, 2 > >
        between;
    std::vector< bool > is_sampled(net.vertices.size());
    std::vector< link > sample;
    for (std::size_t record = 0; record < net.edges.size();
         record += 1 + net.edges.size() / sample_size)
        if (const link& edge = net.edges[record]; counts(record))
        {
            between[std::minmax(edge.source, edge.target)];
            is_sampled[edge.source] = is_sampled[edge.target] = true;
            sample.push_back(edge);
        }
    for (std::size_t record = 0; record < net.edges.size(); ++record)
        if (const link& edge = net.edges[record]; is_sampled[edge.source]
            && is_sampled[edge.target] && counts(record))
            if (const auto found
                = between.find(std::minmax(edge.source, edge.target));
                found != between.end())
                ++found->second.at(edge.source < edge.target ? 0 : 1);
    const auto mirrored
        = static_cast< std::size_t >(std::count_if(sample.begin(), sample.end(),
            [&](const link& edge)
            {
                return between[std::minmax(edge.source, edge.target)]
                    == std::array { 1, 1 };
            }));
    return { sample.size(), mirrored };
}

} // namespace diversion
