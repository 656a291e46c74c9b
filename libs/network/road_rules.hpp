// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_ROAD_RULES_HPP
#define NETWORK_DIVERSION_NETWORK_ROAD_RULES_HPP

#include <algorithm>
#include <cstdint>
#include <set>
#include <vector>

namespace diversion
{

/// Who may pass a road or a barrier.
enum class road_grade : unsigned char
{
    shut,
    minor, ///< some car might, so it is a way round, but no route
    through
};

/// Along a road's drawing, and against it.
struct road_grades
{
    road_grade forwards = road_grade::through;
    road_grade backwards = road_grade::through;

    road_grade best() const { return std::max(forwards, backwards); }
    road_grades reversed() const { return { backwards, forwards }; }
};

/// Of a road for which one or the other holds, as at different times.
inline road_grades either_of(road_grades one, road_grades other)
{
    return { one.forwards == other.forwards ? one.forwards : road_grade::minor,
        one.backwards == other.backwards ? one.backwards : road_grade::minor };
}

/// Arcs that the route may not take in a row.
struct banned_run
{
    std::vector< std::uint32_t > arcs;
    bool is_certain; // and so binds ways round too
};

/// What a map says of where cars may go.
struct road_rules
{
    std::vector< road_grades > of_record;
    std::vector< road_grade > of_vertex; // may end early
    std::vector< banned_run > bans;
    std::size_t restriction_count = 0;

    /// Arcs whose opposite is another street, so that taking it is no U-turn.
    std::set< std::uint32_t > loop_arcs;

    /// Whether there is more to obey than directions.
    bool binds() const
    {
        return !bans.empty()
            || std::any_of(of_vertex.begin(), of_vertex.end(),
                [](road_grade own) { return own != road_grade::through; })
            || std::any_of(of_record.begin(), of_record.end(),
                [](road_grades own)
                {
                    return own.forwards == road_grade::minor
                        || own.backwards == road_grade::minor;
                });
    }

    road_grade at(std::uint32_t vertex) const
    {
        return vertex < of_vertex.size() ? of_vertex[vertex]
                                         : road_grade::through;
    }
};

} // namespace diversion

#endif
