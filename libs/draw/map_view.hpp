// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_MAP_VIEW_HPP
#define NETWORK_DIVERSION_DRAW_MAP_VIEW_HPP

#include "draw/answer_strokes.hpp"
#include "draw/label_placer.hpp"
#include "draw/svg_canvas.hpp"
#include "network/results.hpp"

namespace diversion::formats
{

/// The part of the plane that some edges cover.
box extent_of_edges(
    const network& net, const std::vector< edge_number >& edges);

/// Shows one part of a network in one area of a canvas.
class map_view
{
public:
    /// Fits `subject`, with a margin, into `area`.
    map_view(svg_canvas& canvas, const network& net, const plan_wording& words,
        const box& area, const box& subject);

    /// Pixels for each unit of y.
    double scale() const { return m_scale; }

    void begin();
    void end();

    void draw_roads();
    void draw_edges(const std::vector< edge_number >& edges, const pen& style);
    void draw_answer(const answer& found);
    void draw_terminals(const query& asked);

    /// Marks what another view shows.
    void draw_frame_of(const map_view& other);

private:
    point project(const point& place) const;
    polyline project_edge(edge_number edge) const;
    point middle_of(edge_number edge) const;
    std::vector< polyline > visible_strokes(
        const std::vector< edge_number >& edges) const;
    void draw_arrows(const std::vector< edge_number >& edges, double size,
        std::string_view color);
    bool is_small() const { return m_area.width() < 300; }
    bool names_all_vertices() const
    {
        return m_net.vertices.size() <= 40 && !is_small();
    }
    void draw_terminal(vertex_number vertex, std::string_view letter);
    void draw_label(
        const point& place, const std::string& text, double size, bool bold);
    void draw_stroke(const answer_stroke& stroke);

    svg_canvas& m_canvas;
    const network& m_net;
    const plan_wording& m_words;
    label_placer m_labels;
    box m_area;
    point m_centre;
    double m_aspect; // the length of a unit of x, in units of y
    double m_scale;
};

} // namespace diversion::formats

#endif
