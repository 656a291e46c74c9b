// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/plans/numberings.hpp"
#include "network/geometry.hpp"
#include "read/readers.hpp"
#include "text/text.hpp"

namespace diversion::formats
{

namespace
{
// Release 1.1 knew fewer tags. The plans that it wrote depend on these lists,
// so they never change.
namespace release_1_1
{
constexpr std::array access_keys
    = { "motorcar", "motor_vehicle", "vehicle", "access" };

std::string_view access_of(const tag_lookup& tag, const char* ending = "")
{
    for (const std::string key : access_keys)
        if (const std::string_view value = tag((key + ending).c_str());
            !value.empty())
            return value;
    return {};
}

bool bans_cars(std::string_view access)
{
    return is_one_of(access,
        { "no", "private", "agricultural", "forestry", "emergency", "psv",
            "bus", "delivery", "permit", "military" });
}

road_grades of_road(const tag_lookup& tag)
{
    return is_for_cars(tag("highway")) && tag("area") != "yes"
            && tag("service") != "emergency_access"
            && (!access_of(tag, ":conditional").empty()
                || !bans_cars(access_of(tag)))
        ? road_grades()
        : road_grades { road_grade::shut, road_grade::shut };
}

road_grade of_barrier(const tag_lookup& tag)
{
    const std::string_view access = access_of(tag);
    if (is_one_of(access, { "destination", "customers" }))
        return road_grade::minor;
    if (!access.empty())
        return bans_cars(access) ? road_grade::shut : road_grade::through;
    if (is_one_of(tag("barrier"),
            { "gate", "lift_gate", "swing_gate", "sliding_gate" }))
        return road_grade::minor;
    return is_one_of(tag("barrier"),
               { "bollard", "block", "jersey_barrier", "cycle_barrier",
                   "bus_trap", "sump_buster", "chain", "planter",
                   "kissing_gate", "stile", "turnstile", "fence", "wall",
                   "debris", "log", "motorcycle_barrier" })
        ? road_grade::shut
        : road_grade::through;
}
} // namespace release_1_1
} // namespace

numberings::numberings(
    input_file& file, read_options options, const loaded_network& loaded)
    : m_file(file)
    , m_options(std::move(options))
    , m_loaded(loaded)
    , m_own(loaded.net)
{
    m_options.is_for_old_ids = true;
    m_options.arcs = arc_use::never;
    m_options.protect = m_options.avoid = {};
}

bool numberings::is_own(numbering used) const
{
    return used
        == (m_loaded.net.obeyed == obedience::road_rules
                ? numbering::by_rules
                : numbering::without_rules);
}

numberings::other_network& numberings::read(numbering used)
{
    std::unique_ptr< other_network >& other
        = m_others.at(static_cast< std::size_t >(used));
    if (other)
        return *other;
    read_options options = m_options;
    options.obeys = used == numbering::without_rules ? obedience::nothing
                                                     : obedience::road_rules;
    if (used == numbering::by_rules_of_1_1)
        options.rules = { release_1_1::of_road, release_1_1::of_barrier };
    try
    {
        other.reset(new other_network { read_network(m_file, options) });
    }
    catch (const input_error&)
    {
        // No plan was made on a network that cannot be read so.
        other = std::make_unique< other_network >();
    }
    return *other;
}

bool numberings::has_whole_edge(numbering used, const stored_closure& closure)
{
    return (is_own(used) ? m_own : read(used).matcher).has_whole_edge(closure);
}

std::optional< std::vector< matched_closure > > numberings::match(
    numbering used, const stored_closure& closure)
{
    return is_own(used) ? match(closure) : match_in(read(used), closure);
}

std::optional< std::vector< matched_closure > > numberings::match(
    const stored_closure& closure)
{
    if (std::vector< matched_closure > found = m_own.match(closure);
        !found.empty())
        return found;
    for (const numbering used : all_numberings)
        if (auto found = match_in(read(used), closure))
            return found;
    return std::nullopt;
}

std::optional< std::vector< matched_closure > > numberings::match_in(
    other_network& other, const stored_closure& closure)
{
    const network& theirs = other.loaded.net;
    std::optional< std::vector< matched_closure > > found;
    for (const auto [edge, backwards] : other.matcher.match(closure))
    {
        std::vector< matched_closure >& edges
            = found ? *found : found.emplace();
        const link& ends = theirs.edges[edge];
        const vertex_number from = backwards ? ends.target : ends.source;
        // Ids that repeat in one reading of a file are positions there.
        if (other.loaded.file.id_column != m_loaded.file.id_column)
            return m_own.match({ "", std::string(theirs.vertices[from]),
                std::string(theirs.vertices[ends.other_end(from)]) });
        if (!theirs.vertex_names_are_codes)
            return m_own.match(closure);
        for (const matched_closure piece :
            m_own.match({ theirs.line_id(edge) }))
            if (const std::optional< bool > is_opposite = runs_against(
                    m_loaded.net.shape(piece.edge), theirs.shape(edge)))
                edges.push_back({ piece.edge,
                    !closure.source.empty() && *is_opposite != backwards });
    }
    return found;
}

} // namespace diversion::formats
