// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/map_view.hpp"

#include "network/ruler.hpp"
#include "write/palette.hpp"
#include "write/wording.hpp"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <unordered_set>

namespace diversion::formats
{

namespace
{

double aspect_of(const network& net, const box& subject)
{
    const point scale = subject.is_empty()
        ? point { 1, 1 }
        : ruler(net).scale_at(subject.centre());
    return scale.x / scale.y;
}

} // namespace

box extent_of_edges(const network& net, const std::vector< edge_number >& edges)
{
    box extent;
    for (const edge_number edge : edges)
        for (const point& corner : net.shape(edge))
            extent.include(corner);
    return extent;
}

map_view::map_view(svg_canvas& canvas, const network& net,
    const plan_wording& words, const box& area, const box& subject)
    : m_canvas(canvas)
    , m_net(net)
    , m_words(words)
    , m_labels(area)
    , m_area(area)
    , m_centre(subject.centre())
    , m_aspect(aspect_of(net, subject))
    , m_scale(0.84
          * std::min(area.width() / (subject.width() * m_aspect),
              area.height() / subject.height()))
{
    if (!std::isfinite(m_scale))
        m_scale = 1;
}

point map_view::project(const point& place) const
{
    const point middle = m_area.centre();
    return { middle.x + (place.x - m_centre.x) * m_aspect * m_scale,
        middle.y - (place.y - m_centre.y) * m_scale };
}

polyline map_view::project_edge(edge_number edge) const
{
    polyline shape = m_net.shape(edge);
    for (point& corner : shape)
        corner = project(corner);
    return shape;
}

point map_view::middle_of(edge_number edge) const
{
    const polyline shape = project_edge(edge);
    return box { shape[(shape.size() - 1) / 2], shape[shape.size() / 2] }
        .centre();
}

void map_view::begin() { m_canvas.begin_clip(m_area); }

void map_view::end()
{
    m_canvas.end_clip();
    if (!credit_of(m_net).empty() && !is_small())
        m_canvas.text({ m_area.high.x - 6, m_area.high.y - 6 },
            credit_of(m_net), 10, "end");
    m_canvas.outline(m_area, { "#888888", 1 });
}

// Edges that fall on the same few pixels are drawn once, which bounds the
// file's size however large the network is.
std::vector< polyline > map_view::visible_strokes(
    const std::vector< edge_number >& edges) const
{
    const double cell = edges.size() > 50'000 ? 4 : 1.5;
    std::unordered_set< std::size_t > drawn;
    std::vector< polyline > strokes;
    for (const edge_number edge : edges)
    {
        polyline shape = project_edge(edge);
        box extent;
        std::size_t cells = 0;
        for (const point& corner : shape)
        {
            extent.include(corner);
            boost::hash_combine(cells,
                std::pair(
                    std::floor(corner.x / cell), std::floor(corner.y / cell)));
        }
        if (extent.overlaps(m_area) && drawn.insert(cells).second)
            strokes.push_back(std::move(shape));
    }
    return strokes;
}

void map_view::draw_edges(
    const std::vector< edge_number >& edges, const pen& style)
{
    m_canvas.lines(visible_strokes(edges), style);
}

// Short of the end and past the middle, where a vertex or a cross may stand.
void map_view::draw_arrows(const std::vector< edge_number >& edges, double size,
    std::string_view color)
{
    if (m_net.is_directed)
        m_canvas.arrows(visible_strokes(edges), 0.8,
            is_small() ? 0.65 * size : size, color);
}

void map_view::draw_roads()
{
    std::vector< edge_number > roads = m_net.open_edges();
    const double width = m_net.edges.size() < 300 && !is_small() ? 2.0 : 0.9;
    const auto first_minor = std::stable_partition(roads.begin(), roads.end(),
        [&](edge_number edge)
        { return m_net.grade(edge) == road_grade::through; });
    draw_edges({ roads.begin(), first_minor }, { road_color, width });
    if (first_minor != roads.end())
        draw_edges({ first_minor, roads.end() }, { road_color, 0.45 * width });
    roads.erase(std::remove_if(roads.begin(), roads.end(),
                    [&](edge_number edge) { return !m_net.is_one_way(edge); }),
        roads.end());
    draw_arrows(roads, m_net.edges.size() < 300 ? 7 : 4, one_way_color);
}

void map_view::draw_stroke(const answer_stroke& stroke)
{
    const bool is_kept = stroke.role == stroke_role::kept;
    pen style = stroke.style;
    style.width *= is_small() ? 0.65 : 1;
    if (is_kept)
        draw_edges(stroke.edges, { "black", style.width * 1.4 });
    draw_edges(stroke.edges, style);
    if (style.dashes.empty())
        draw_arrows(
            stroke.edges, is_kept ? 9 : 7, is_kept ? "black" : style.color);
    for (const polyline& line : visible_strokes(stroke.edges))
        m_labels.keep_clear(line, 3);
}

void map_view::draw_answer(const answer& found)
{
    const double size = is_small() ? 0.65 : 1;
    for (const terminal_list* group :
        { &found.asked.sources, &found.asked.targets })
        for (area next : group->areas)
        {
            for (polyline& ring : next.rings)
                for (point& corner : ring)
                    corner = project(corner);
            m_canvas.lines(next.rings, area_pen());
        }
    for (const answer_stroke& stroke :
        strokes_of(m_net, found, m_words.legend()))
        draw_stroke(stroke);
    for (const auto* vertices : { &found.effects.all_cut_off().unreachable,
             &found.effects.all_cut_off().trapped })
        for (const vertex_number vertex : *vertices)
            m_canvas.disc(project(m_net.positions[vertex]), 4 * size,
                cut_off_color, "white");
    draw_terminals(found.asked);

    // Last, as edges at a terminal are often the ones to cut.
    constexpr std::size_t most_numbered = 60;
    const std::vector< closed_road > roads = closed_roads(m_net, found);
    for (std::size_t place = 0; place < roads.size(); ++place)
    {
        m_canvas.cross(middle_of(roads[place].edge),
            (roads.size() > most_numbered ? 2.5 : 5) * size, cut_color);
        if (!is_small() && roads.size() <= most_numbered)
            draw_label(middle_of(roads[place].edge), std::to_string(place + 1),
                13, true);
    }
    if (found.asked.edge)
        draw_label(middle_of(*found.asked.edge), "b", 16 * size, true);
}

void map_view::draw_label(
    const point& place, const std::string& text, double size, bool bold)
{
    if (m_area.overlaps({ place, place }))
        m_canvas.text(
            m_labels.place(place, text, size), text, size, "middle", bold);
}

void map_view::draw_terminal(vertex_number vertex, std::string_view letter)
{
    if (vertex == no_number || !m_net.positions[vertex].is_known())
        return;
    const point place = project(m_net.positions[vertex]);
    m_canvas.disc(
        place, is_small() ? 4 : 7, letter == "s" ? "black" : "white", "black");
    draw_label(place,
        std::string(letter)
            + (is_small() ? "" : ": " + m_words.places().vertex(vertex)),
        is_small() ? 11 : 14, true);
}

void map_view::draw_terminals(const query& asked)
{
    const std::vector< vertex_number > sources = asked.sources.named_vertices();
    const std::vector< vertex_number > targets = asked.targets.named_vertices();
    std::vector< vertex_number > others;
    for (vertex_number vertex = 0;
         names_all_vertices() && vertex < m_net.vertices.size(); ++vertex)
        if (vertex != asked.via && m_net.positions[vertex].is_known()
            && std::count(sources.begin(), sources.end(), vertex)
                    + std::count(targets.begin(), targets.end(), vertex)
                == 0)
        {
            m_canvas.disc(
                project(m_net.positions[vertex]), 3.5, "#666666", "white");
            m_labels.keep_clear(project(m_net.positions[vertex]), 4);
            others.push_back(vertex);
        }
    for (const vertex_number source : sources)
        draw_terminal(source, "s");
    for (const vertex_number target : targets)
        draw_terminal(target, "t");
    draw_terminal(asked.via.value_or(no_number), "via");
    for (const vertex_number vertex : others)
        draw_label(project(m_net.positions[vertex]), m_net.display_name(vertex),
            12, false);
}

void map_view::draw_frame_of(const map_view& other)
{
    const point middle = project(other.m_centre);
    const double half_width
        = std::max(10.0, other.m_area.width() / 2 * m_scale / other.m_scale);
    const double half_height
        = half_width * other.m_area.height() / other.m_area.width();
    m_canvas.outline({ { middle.x - half_width, middle.y - half_height },
                         { middle.x + half_width, middle.y + half_height } },
        { "#444444", 1, "4 3" });
}

} // namespace diversion::formats
