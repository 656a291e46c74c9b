// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/traffic_model.hpp"

namespace diversion::formats
{

traffic_model::traffic_model(
    const source_text& source, const read_options& options, std::string format)
    : m_collector(source, options, std::move(format))
    , m_junctions(m_collector)
{
    net().carries = trade::roads;
    net().lengths_refine_drawing = true;
}

void traffic_model::add_junction(std::string_view id, std::string_view x,
    std::string_view y, std::size_t line)
{
    m_junctions.describe(m_junctions.declare(id, line),
        { { "x", std::string(x) }, { "y", std::string(y) } }, line);
}

void traffic_model::add_arc(std::string_view id, std::string_view from,
    std::string_view to, std::size_t line)
{
    if (m_ids.intern(id) != m_arcs.records.size())
        m_collector.source().fail(
            line, "the id " + in_quotes(id) + " is declared twice");
    m_arcs.records.emplace_back().line = line;
    m_arcs.set("id", id);
    m_ends.push_back(from);
    m_ends.push_back(to);
    m_admits_cars.push_back(false);
}

void traffic_model::add_bend(point place)
{
    m_arcs.records.back().parts.resize(1);
    m_arcs.records.back().parts[0].push_back({ place });
}

void traffic_model::add_edges(point offset)
{
    column_layout layout = m_arcs.layout();
    layout.has_road_grades = layout.has_own_names = true;
    m_collector.set_columns(layout);
    std::size_t number = 0;
    m_arcs.for_each(layout.names.size(),
        [&](const attributed_edges::record& arc, const cell_list& cells)
        {
            const vertex_number from
                = m_collector.vertex(m_ends[2 * number], arc.line);
            const vertex_number to
                = m_collector.vertex(m_ends[2 * number + 1], arc.line);
            for (const vertex_number end : { from, to })
                m_junctions.require_declared(end, arc.line);
            const road_grade grade = m_admits_cars[number++]
                ? road_grade::through
                : road_grade::shut;
            if (!m_collector.begin_record(cells, direction::arc, arc.line,
                    road_grades { grade, grade }))
                return;
            polyline shape;
            if (!arc.parts.empty() && net().is_placed(from)
                && net().is_placed(to))
            {
                shape = { net().positions[from] };
                for (const corner& bend : arc.parts[0])
                    shape.push_back(
                        { bend.place.x - offset.x, bend.place.y - offset.y });
                shape.push_back(net().positions[to]);
                shape.erase(
                    std::unique(shape.begin(), shape.end()), shape.end());
                if (shape.size() == 1)
                    shape.clear();
            }
            m_collector.add_edge(from, to, std::move(shape));
        });
}

loaded_network traffic_model::finish(point offset)
{
    for (point& place : net().positions)
        place = { place.x - offset.x, place.y - offset.y };
    if (net().crs.empty())
    {
        net().is_projected = true;
        net().unit = "m";
    }
    add_edges(offset);
    if (!m_bans.empty())
        m_collector.expect_turn_bans();
    loaded_network loaded = m_collector.finish();
    network& ruled = loaded.net;
    if (!ruled.rules || !ruled.is_directed)
        return loaded;
    const edge_directory arcs(ruled);
    const auto run_of = [&](const std::vector< std::string >& ids)
    {
        std::vector< edge_number > run;
        for (const std::string& id : ids)
            if (const std::optional< edge_number > arc = arcs.find(id); arc
                && (run.empty()
                    || ruled.edges[run.back()].target
                        == ruled.edges[*arc].source))
                run.push_back(*arc);
        return run.size() == ids.size() ? run : std::vector< edge_number >();
    };
    road_rules& rules = ruled.rules.value();
    for (const std::vector< std::string >& ids : m_bans)
        if (std::vector< edge_number > run = run_of(ids); !run.empty())
            rules.bans.push_back({ std::move(run), true });
    rules.restriction_count = rules.bans.size();
    for (const auto& [ids, turns_round] : m_returns)
    {
        std::vector< edge_number > run = run_of(ids);
        if (run.empty()
            || turns_round == (ruled.opposite_arcs[run[0]] == run[1]))
            continue;
        if (turns_round)
            rules.bans.push_back({ std::move(run), false });
        else
            rules.loop_arcs.insert(run[0]);
    }
    return loaded;
}

} // namespace diversion::formats
