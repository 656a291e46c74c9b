// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/cost_classes.hpp"
#include "draw/map_view.hpp"
#include "draw/pictures.hpp"
#include "text/text.hpp"
#include "write/palette.hpp"
#include "write/wording.hpp"

#include <algorithm>
#include <boost/lexical_cast.hpp>
#include <set>

namespace diversion::formats
{

namespace
{

constexpr double page_width = 1000;
constexpr double margin = 20;
constexpr double map_top = 70;
constexpr double map_bottom = 650;
constexpr box map_area
    = { { margin, map_top }, { page_width - margin, map_bottom } };
constexpr std::size_t gallery_columns = 4;
constexpr std::size_t gallery_limit = 48;
constexpr double tile_width = (page_width - margin) / gallery_columns;
constexpr double tile_height = 230;

/// Lays entries out from left to right.
class legend
{
public:
    legend(svg_canvas& canvas, double y)
        : m_canvas(canvas)
        , m_next { margin, y }
    {
    }

    void line(const pen& style, const std::string& caption)
    {
        m_canvas.lines({ { m_next, { m_next.x + 26, m_next.y } } }, style);
        if (style.color == cut_color)
            m_canvas.cross({ m_next.x + 13, m_next.y }, 5, cut_color);
        finish_entry(34, caption);
    }

    void one_way()
    {
        const polyline stroke = { m_next, { m_next.x + 26, m_next.y } };
        m_canvas.arrows({ stroke }, 0.7, 7, one_way_color);
        line({ road_color, 2 }, "one-way");
    }

    void dot(std::string_view color, const std::string& caption)
    {
        m_canvas.disc({ m_next.x + 6, m_next.y }, 4, color, "white");
        finish_entry(16, caption);
    }

    void terminals()
    {
        for (const bool is_source : { true, false })
        {
            m_canvas.disc({ m_next.x + 6, m_next.y }, 6,
                is_source ? "black" : "white", "black");
            finish_entry(18, is_source ? "source s" : "target t");
        }
    }

private:
    void finish_entry(double indent, const std::string& caption)
    {
        constexpr double longest_entry = 190;
        m_canvas.text({ m_next.x + indent, m_next.y + 4 }, caption, 12);
        m_next.x += indent + 6.5 * static_cast< double >(caption.size()) + 14;
        if (m_next.x + longest_entry > page_width)
            m_next = { margin, m_next.y + 18 };
    }

    svg_canvas& m_canvas;
    point m_next;
};

double fitting_size(const std::string& text, double size)
{
    return std::clamp(1650 / static_cast< double >(text.size() + 1), 6.0, size);
}

void write_heading(
    svg_canvas& canvas, const std::string& title, const std::string& subtitle)
{
    canvas.text({ margin, 30 }, title, fitting_size(title, 17), "start", true);
    canvas.text({ margin, 54 }, subtitle, fitting_size(subtitle, 14));
}

void write_answer_legend(svg_canvas& canvas, const network& net,
    const plan_wording& words, const results& all, double y)
{
    const legend_words captions = words.legend();
    std::set< std::string > listed;
    legend key(canvas, y);
    key.terminals();
    for (std::size_t place = 0;
         place < std::min(all.answers.size(), gallery_limit); ++place)
    {
        const answer& found = all.answers[place];
        for (const answer_stroke& stroke : strokes_of(net, found, captions))
            if (listed.insert(stroke.caption).second)
                key.line(stroke.style, stroke.caption);
        if (found.asked.has_areas())
            key.line(area_pen(), captions.area);
        if (!(found.effects.all_cut_off().unreachable.empty()
                && found.effects.all_cut_off().trapped.empty())
            && listed.insert(captions.cut_off).second)
            key.dot(cut_off_color, captions.cut_off);
    }
    key.line({ road_color, 2 }, captions.other);
    if (net.is_directed)
        key.one_way();
}

/// The cut and the asked edge.
box focus_of(const network& net, const answer& found)
{
    std::vector< edge_number > edges = found.cut;
    if (found.asked.edge)
        edges.push_back(*found.asked.edge);
    return extent_of_edges(net, edges);
}

/// A small network is shown whole; a large one around what matters, and never
/// so closely that the streets around it are lost.
box framed(const network& net, box subject)
{
    const box whole = extent_of(net.positions);
    if (net.edges.size() <= 300 || subject.is_empty())
        return whole;
    const double reach = 2 * std::max(whole.width(), whole.height())
        / std::sqrt(net.vertices.size());
    const point middle = subject.centre();
    subject.include({ middle.x - reach, middle.y - reach });
    subject.include({ middle.x + reach, middle.y + reach });
    return subject;
}

box answer_extent(const network& net, const answer& found)
{
    std::vector< edge_number > edges;
    for (const edge_role& entry : edge_roles(found))
        edges.push_back(entry.edge);
    for (const trip& taken : found.trips)
        edges.insert(edges.end(), taken.shown_route().begin(),
            taken.shown_route().end());
    box extent = extent_of_edges(net, edges);
    for (const vertex_number terminal : found.asked.terminals())
        if (net.positions[terminal].is_known())
            extent.include(net.positions[terminal]);
    return extent;
}

void draw_answer_map(
    map_view& view, const answer& found, const map_view* detail = nullptr)
{
    view.begin();
    view.draw_roads();
    if (detail != nullptr)
        view.draw_frame_of(*detail);
    view.draw_answer(found);
    view.end();
}

void write_one_answer(std::ostream& out, const network& net,
    const plan_wording& words, const results& all)
{
    const answer& found = all.answers.front();
    svg_canvas canvas(out, page_width, map_bottom + 60, words.action(found));
    std::vector< std::string > subtitle = words.effects(found);
    subtitle.resize(std::min< std::size_t >(subtitle.size(), 1));
    subtitle.insert(subtitle.begin(),
        all.kind == result_kind::paths ? verdict(net, all, found) + '.'
                                       : words.certainty(found));
    write_heading(canvas, words.action(found), joined(subtitle, " "));

    const box subject = framed(net, answer_extent(net, found));
    constexpr double divide = 570;
    map_view whole(canvas, net, words, map_area, subject);
    map_view detail(canvas, net, words,
        { { divide + 10, map_top }, map_area.high },
        framed(net, focus_of(net, found)));
    if (found.cut.empty() || detail.scale() < 2 * whole.scale())
        draw_answer_map(whole, found);
    else
    {
        map_view beside(canvas, net, words,
            { map_area.low, { divide, map_bottom } }, subject);
        draw_answer_map(beside, found, &detail);
        draw_answer_map(detail, found);
        canvas.text({ divide + 18, map_top + 18 }, "The cut, enlarged", 13);
    }
    write_answer_legend(canvas, net, words, all, map_bottom + 23);
    canvas.finish();
}

void draw_cost_map(svg_canvas& canvas, const network& net,
    const plan_wording& words, const results& all)
{
    const std::vector< cost_class > classes = cost_classes(net, all);
    std::vector< edge_number > edges;
    for (const cost_class& next : classes)
        edges.insert(edges.end(), next.edges.begin(), next.edges.end());
    box subject
        = all.answers.empty() ? box() : answer_extent(net, all.answers.front());
    if (const box ranked = extent_of_edges(net, edges); !ranked.is_empty())
    {
        subject.include(ranked.low);
        subject.include(ranked.high);
    }
    map_view view(canvas, net, words, map_area, framed(net, subject));
    view.begin();
    view.draw_roads();

    for (const cost_class& next : classes)
        view.draw_edges(
            next.edges, { next.color, edges.size() < 2000 ? 4 : 1.6 });
    if (!all.answers.empty())
        view.draw_terminals(all.answers.front().asked);
    view.end();

    legend key(canvas, map_bottom + 23);
    for (const cost_class& next : classes)
        key.line({ next.color, 4 }, next.caption);
    key.line({ road_color, 2 }, "unranked");
}

void write_gallery(std::ostream& out, const network& net,
    const plan_wording& words, const results& all)
{
    const bool is_cuts = all.kind == result_kind::cuts;
    const std::size_t shown = std::min(all.answers.size(), gallery_limit);
    const std::size_t rows = (shown + gallery_columns - 1) / gallery_columns;
    const double top = is_cuts ? map_bottom + 90 : map_top;
    const double bottom = top + static_cast< double >(rows) * tile_height;
    const std::string title = is_cuts && shown != 0
        ? words.action(all.answers.front())
        : std::string(all.subject);
    const bool is_by_edge = shown != 0 && all.answers.front().diversion;
    const char* item = !is_cuts ? "answer"
        : is_by_edge            ? "diversion"
                                : "distinct cut";
    const std::string count = !all.lists_all_cuts
        ? "The first " + counted(shown, item)
        : (shown < all.answers.size()
                  ? "The first " + std::to_string(shown) + " of "
                  : "")
            + counted(all.answers.size(), item);

    svg_canvas canvas(out, page_width, bottom + 50, title);
    write_heading(canvas, title,
        (!is_cuts ? count
                : net.weights_from_probabilities
                ? "Each edge by the probability of its diversion"
                : "Each edge by its diversion cost")
            + ". " + weight_sentence(net));
    if (is_cuts)
    {
        draw_cost_map(canvas, net, words, all);
        canvas.text({ margin, top - 15 }, count + ", cheapest first", 15,
            "start", true);
    }
    for (std::size_t position = 0; position < shown; ++position)
    {
        const answer& found = all.answers[position];
        const std::size_t row = position / gallery_columns;
        const point corner = { margin
                + static_cast< double >(position % gallery_columns)
                    * tile_width,
            top + static_cast< double >(row) * tile_height };
        map_view tile(canvas, net, words,
            { corner,
                { corner.x + tile_width - margin,
                    corner.y + tile_height - 35 } },
            framed(net,
                is_cuts ? focus_of(net, found) : answer_extent(net, found)));
        draw_answer_map(tile, found);
        canvas.text({ corner.x, corner.y + tile_height - 18 },
            std::to_string(position + 1) + ". "
                + (found.cost
                        ? cost_phrase(net, found.ranked_cost())
                        : boost::lexical_cast< std::string >(found.status)),
            13);
    }
    write_answer_legend(canvas, net, words, all, bottom + 12);
    canvas.finish();
}

void write_bare_network(
    std::ostream& out, const network& net, const plan_wording& words)
{
    const std::string title = counted(net.vertices.size(), "vertex", "vertices")
        + ", " + counted(net.edges.size(), "edge");
    svg_canvas canvas(out, page_width, map_bottom + margin, title);
    write_heading(canvas, title, "");
    map_view view(canvas, net, words, map_area, extent_of(net.positions));
    draw_answer_map(view, answer());
    canvas.finish();
}

} // namespace

void write_svg(std::ostream& out, const network& net, const results& found)
{
    const plan_wording words(net, found);
    if (found.kind == result_kind::network)
        write_bare_network(out, net, words);
    else if (found.kind != result_kind::cuts && found.answers.size() == 1)
        write_one_answer(out, net, words, found);
    else
        write_gallery(out, net, words, found);
}

} // namespace diversion::formats
