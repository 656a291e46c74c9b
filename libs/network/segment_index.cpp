// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/segment_index.hpp"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace diversion
{

namespace
{

namespace geometry = boost::geometry;
using tree_point = geometry::model::point< double, 2, geometry::cs::cartesian >;
using tree_box = geometry::model::box< tree_point >;
using tree_entry = std::pair< tree_box, std::size_t >;

} // namespace

struct segment_index::tree
{
    geometry::index::rtree< tree_entry, geometry::index::linear< 16 > > boxes;
};

segment_index::segment_index(std::vector< segment > segments, ruler measure)
    : m_segments(std::move(segments))
    , m_ruler(measure)
    , m_tree(std::make_unique< tree >())
{
    std::vector< tree_entry > entries;
    entries.reserve(m_segments.size());
    for (const auto& [from, to] : m_segments)
        entries.emplace_back(
            tree_box({ std::min(from.x, to.x), std::min(from.y, to.y) },
                { std::max(from.x, to.x), std::max(from.y, to.y) }),
            entries.size());
    m_tree->boxes = decltype(tree::boxes)(entries);
}

segment_index::~segment_index() = default;

// The nearest spot is found in the plane that touches the earth at the place.
segment_index::hit segment_index::measure(
    const point& place, const point& scale, std::size_t number) const
{
    const auto& [from, to] = m_segments[number];
    const point along
        = { (to.x - from.x) * scale.x, (to.y - from.y) * scale.y };
    const double square = along.x * along.x + along.y * along.y;
    const double share = square == 0
        ? 0
        : std::clamp(((place.x - from.x) * scale.x * along.x
                         + (place.y - from.y) * scale.y * along.y)
                / square,
            0.0, 1.0);
    const point spot = share == 1 ? to
                                  : point { from.x + share * (to.x - from.x),
                                        from.y + share * (to.y - from.y) };
    return { number, m_ruler.distance(place, spot), share };
}

std::vector< segment_index::hit > segment_index::within(
    const point& place, double radius) const
{
    // The scale changes a little across the window.
    constexpr double slack = 1.1;
    const point scale = m_ruler.scale_at(place);
    const point reach = { slack * radius / scale.x, slack * radius / scale.y };
    std::vector< tree_entry > entries;
    m_tree->boxes.query(geometry::index::intersects(
                            tree_box({ place.x - reach.x, place.y - reach.y },
                                { place.x + reach.x, place.y + reach.y })),
        std::back_inserter(entries));
    std::vector< hit > hits;
    for (const tree_entry& entry : entries)
        if (const hit found = measure(place, scale, entry.second);
            found.distance <= radius)
            hits.push_back(found);
    std::sort(hits.begin(), hits.end(),
        [](const hit& a, const hit& b) { return a.segment < b.segment; });
    return hits;
}

segment_index::hit segment_index::nearest(const point& place) const
{
    std::vector< tree_entry > entries;
    m_tree->boxes.query(
        geometry::index::nearest(tree_point(place.x, place.y), 1),
        std::back_inserter(entries));
    hit best = measure(place, m_ruler.scale_at(place), entries.at(0).second);
    for (const hit& next : within(place, best.distance))
        if (std::tie(next.distance, next.segment)
            < std::tie(best.distance, best.segment))
            best = next;
    return best;
}

} // namespace diversion
