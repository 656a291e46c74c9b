// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/line_layer.hpp"

#include "network/geometry.hpp"
#include "read/maps/end_survey.hpp"
#include "read/maps/line_gaps.hpp"
#include "read/maps/reference_system.hpp"

#include <algorithm>
#include <array>
#include <tuple>

namespace diversion::formats
{

namespace
{

using feature = attributed_edges::record;

/// Returns how many places there are. A place's bytes serve as its name: that
/// table is flat, and so takes fewer cache misses than a map.
std::size_t number_places(attributed_edges& features)
{
    name_table places;
    for (feature& line : features.records)
        for (std::vector< corner >& part : line.parts)
            for (corner& next : part)
            {
                // Adding 0.0 makes -0.0 the same place.
                const std::array< double, 2 > bytes
                    = { next.place.x + 0.0, next.place.y + 0.0 };
                next.place_number = places.intern(
                    { reinterpret_cast< const char* >(bytes.data()),
                        sizeof(bytes) });
            }
    return places.size();
}

/// How often lines use each position. Heights count only where a place has
/// several, so that a line without any joins one that has them.
class position_uses
{
public:
    /// Heights that differ by no more than that are one level.
    position_uses(std::size_t places, double step)
        : m_step(step)
        , m_sites(places)
    {
    }

    void note_height(const corner& next)
    {
        site& known = site_at(next);
        known.has_levels
            = known.has_levels || std::abs(known.height - next.height) > m_step;
        known.height = std::isnan(known.height) ? next.height : known.height;
    }

    /// After all heights.
    void count(std::vector< corner >& part)
    {
        const auto is_repeat = [&](const corner& a, const corner& b)
        { return a.place == b.place && &uses_of(a) == &uses_of(b); };
        part.erase(
            std::unique(part.begin(), part.end(), is_repeat), part.end());
        if (part.size() == 1)
            part.push_back(part.front());
        for (const corner& next : part)
            ++uses_of(next);
        for (const corner* end : { &part.front(), &part.back() })
            site_at(*end).has_end = ++uses_of(*end) != 0;
    }

    bool is_vertex(const corner& next) { return uses_of(next) > 1; }

    std::string name_of(const corner& next)
    {
        std::string name = exact_number(next.place.x + 0.0) + ','
            + exact_number(next.place.y + 0.0);
        return is_on_a_level(site_at(next), next)
            ? name + ',' + exact_number(level_of(next)->first.second + 0.0)
            : name;
    }

    /// For the caller to fill in, so that a vertex is named only once.
    vertex_number& vertex_at(const corner& next)
    {
        return junction_of(next).vertex;
    }

    std::size_t ends_on_several_levels() const
    {
        return static_cast< std::size_t >(
            std::count_if(m_sites.begin(), m_sites.end(),
                [](const site& known)
                { return known.has_levels && known.has_end; }));
    }

private:
    struct junction
    {
        std::uint32_t uses = 0;
        vertex_number vertex = no_number;
    };
    using level_map = std::map< std::pair< point, double >, junction >;

    struct site
    {
        double height = corner().height;
        junction own;
        bool has_levels = false;
        bool has_end = false;
    };

    static bool is_on_a_level(const site& known, const corner& next)
    {
        return known.has_levels && !std::isnan(next.height);
    }

    site& site_at(const corner& next) { return m_sites[next.place_number]; }

    /// The first corner on a level gives it its height.
    level_map::iterator level_of(const corner& next)
    {
        const auto near
            = m_levels.lower_bound({ next.place, next.height - m_step });
        return near != m_levels.end() && near->first.first == next.place
                && near->first.second <= next.height + m_step
            ? near
            : m_levels.emplace(std::pair(next.place, next.height), junction())
                  .first;
    }

    std::uint32_t& uses_of(const corner& next)
    {
        return junction_of(next).uses;
    }

    junction& junction_of(const corner& next)
    {
        site& known = site_at(next);
        return is_on_a_level(known, next) ? level_of(next)->second : known.own;
    }

    double m_step;
    std::vector< site > m_sites; // by place number
    level_map m_levels;
};

/// Calls `visit(first, last, number)` for each piece of a line.
template < typename Visit >
void for_each_piece(const feature& line, position_uses& uses, Visit visit)
{
    std::uint32_t piece = 0;
    for (const std::vector< corner >& part : line.parts)
        for (auto first = part.begin(); first + 1 != part.end();)
        {
            const auto last = std::find_if(first + 1, part.end(),
                [&](const corner& next) { return uses.is_vertex(next); });
            const bool is_whole = line.parts.size() == 1
                && first == part.begin() && last + 1 == part.end();
            visit(first, last, is_whole ? 0 : ++piece);
            first = last;
        }
}

std::vector< std::vector< corner >* > parts_of(attributed_edges& features,
    edge_collector& collector, std::size_t column_count)
{
    std::vector< std::vector< corner >* > parts;
    features.for_each(column_count,
        [&](feature& line, const cell_list& cells)
        {
            if (!collector.wants(cells))
                return;
            for (std::vector< corner >& part : line.parts)
                parts.push_back(&part);
        });
    return parts;
}

position_uses uses_of(const std::vector< std::vector< corner >* >& parts,
    std::size_t places, const read_options& options)
{
    // Less than any headroom, and than the step between numbered levels.
    constexpr double survey_error = 0.5;
    position_uses uses(places, options.as_written ? 0 : survey_error);
    for (const std::vector< corner >* part : parts)
        for (const corner& next : *part)
            uses.note_height(next);
    for (std::vector< corner >* part : parts)
        uses.count(*part);
    return uses;
}

void join_lines(attributed_edges& features, edge_collector& collector,
    std::size_t column_count)
{
    collector.note("no columns name the nodes, so lines join at each position "
                   "that they share, and a vertex is named \"x,y\"; --columns "
                   "names such columns");
    const std::size_t places = number_places(features);
    const auto parts = parts_of(features, collector, column_count);
    settle_gaps(parts, collector);
    collector.file().joins_lines = collector.net().vertex_names_are_codes
        = true;

    position_uses uses = uses_of(parts, places, collector.options());
    if (const std::size_t count = uses.ends_on_several_levels(); count != 0)
        collector.note("at " + counted(count, "place")
            + " lines meet at different heights; they stay apart, and those "
              "vertices are named \"x,y,z\"");

    std::size_t without_line = 0;

    features.for_each(column_count,
        [&](const feature& line, const cell_list& cells)
        {
            const auto vertex_at = [&](const corner& next)
            {
                vertex_number& vertex = uses.vertex_at(next);
                if (vertex != no_number)
                    return vertex;
                vertex = collector.vertex(uses.name_of(next), line.line);
                collector.place(vertex, next.place);
                return vertex;
            };
            without_line += line.parts.empty() ? 1 : 0;
            if (line.parts.empty())
                collector.skip_record();
            else if (collector.begin_record(cells, line.stated, line.line))
                for_each_piece(line, uses,
                    [&](auto first, auto last, std::uint32_t piece)
                    {
                        const vertex_number from = vertex_at(*first);
                        collector.add_edge(from, vertex_at(*last),
                            places_of({ first, last + 1 }), piece);
                    });
        });
    if (without_line != 0)
        collector.note("skipped " + counted(without_line, "feature")
            + " with an empty geometry or none");
}

/// Tags such as source and destination have the names of ends, but few lines
/// have them.
void find_ends(const attributed_edges& features, edge_collector& collector,
    column_layout& layout)
{
    if (const std::vector< std::string >& asked = collector.options().columns;
        !asked.empty())
    {
        layout.source = require_column(
            layout.names, asked[0], collector.source(), layout.line);
        layout.target = require_column(
            layout.names, asked[1], collector.source(), layout.line);
        return;
    }
    const auto ends = find_end_columns(layout.names);
    const auto has_ends = [&](const feature& line)
    {
        return !attributed_edges::value(line, ends->first).empty()
            && !attributed_edges::value(line, ends->second).empty();
    };
    if (!ends
        || 2
                * static_cast< std::size_t >(std::count_if(
                    features.records.begin(), features.records.end(), has_ends))
            < features.records.size())
        return;
    std::tie(layout.source, layout.target) = *ends;
    end_survey survey;
    for (const feature& line : features.records)
        if (!survey.add(attributed_edges::value(line, ends->first),
                attributed_edges::value(line, ends->second), line.parts))
            break;
    survey.judge(layout, collector);
}

/// As plain lines they would lose their one-way streets and bans.
void refuse_overture(const column_names& names, const edge_collector& collector)
{
    if (collector.options().format.empty()
        && find_column(names, { "connectors", "connectorids" })
        && find_column(names, { "subtype", "class", "accessrestrictions" }))
        collector.source().fail(
            "these are Overture segments, whose connectors, directions and "
            "access rules are not read; use an OpenStreetMap extract of the "
            "area, or name the file's format with --format to read the bare "
            "lines");
}

} // namespace

void hand_over_layer(
    attributed_edges& features, edge_collector& collector, column_layout layout)
{
    refuse_overture(layout.names, collector);
    look_up_crs(collector.net());
    find_ends(features, collector, layout);
    collector.set_columns(layout);
    if (!layout.source)
        join_lines(features, collector, layout.names.size());
    else
        features.for_each(layout.names.size(),
            [&](const feature& line, const cell_list& cells)
            {
                if (!collector.begin_record(cells, line.stated, line.line))
                    return;
                if (line.parts.size() > 1)
                    collector.source().fail(line.line,
                        "the parts of a MultiLineString do not join into one "
                        "line; split it into single parts");
                const vertex_number from
                    = collector.vertex(cells[*layout.source], line.line);
                collector.add_edge(from,
                    collector.vertex(cells[*layout.target], line.line),
                    line.parts.empty() ? polyline()
                                       : places_of(line.parts.front()));
            });
    features.records.clear();
    collector.find_roads_listed_twice();
}

void note_skipped_features(edge_collector& collector, std::size_t count)
{
    if (count != 0)
        collector.note(
            "skipped " + counted(count, "point or area", "points and areas"));
}

} // namespace diversion::formats
