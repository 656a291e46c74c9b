// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_NETWORK_HPP
#define NETWORK_DIVERSION_NETWORK_NETWORK_HPP

#include "network/road_rules.hpp"
#include "text/name_table.hpp"

#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace diversion
{

using vertex_number = std::uint32_t;
using edge_number = std::uint32_t;

/// The most vertices, and the most edges, that the library's indices allow.
constexpr std::uint32_t max_network_size = (std::uint32_t(1) << 30) - 1;

struct point
{
    double x = std::numeric_limits< double >::quiet_NaN();
    double y = std::numeric_limits< double >::quiet_NaN();

    bool is_known() const { return !std::isnan(x); }
    friend bool operator==(const point& a, const point& b)
    {
        return a.x == b.x && a.y == b.y;
    }
    friend bool operator<(const point& a, const point& b)
    {
        return a.x != b.x ? a.x < b.x : a.y < b.y;
    }
};

using polyline = std::vector< point >;

struct link
{
    vertex_number source;
    vertex_number target;
    double weight;

    vertex_number other_end(vertex_number end) const
    {
        return end == source ? target : source;
    }
};

/// The one or two records of a file that an edge stands for.
struct record_pair
{
    std::uint32_t first;
    std::uint32_t opposite; // no_number unless two arcs were joined
    bool is_reversed = false; // an arc from the record's target to its source
};

/// Which way traffic may pass an edge.
enum class travel : unsigned char
{
    both,
    forwards,
    backwards
};

/// What flows in a network, which decides the words for it.
enum class trade : unsigned char
{
    unknown,
    roads,
    water,
    power
};

/// How much of what a file says about who may go where. Each includes those
/// before it.
enum class obedience : unsigned char
{
    nothing,
    directions,
    road_rules
};

/// A bus or tram line along one of the file's lines.
struct transit_line
{
    std::string name;
    travel way;
};

/// A network under a file's own names. Each list besides `vertices`
/// and `edges` is empty when the file says nothing of its subject.
struct network
{
    name_table vertices;
    std::vector< std::string > vertex_labels;
    std::vector< point > positions;
    std::vector< bool > is_zone;
    bool positions_are_computed = false; // some or all, for a picture
    bool vertex_names_are_codes = false; // that mean nothing to people

    std::vector< link > edges;
    std::vector< bool > is_protected;
    std::vector< bool > is_avoided;
    std::vector< bool > is_closed; // already, by the user's word
    std::vector< record_pair > records; // empty: edge i is record i
    std::vector< travel > travels;

    /// Whether each edge is an arc, so that a two-way road is two edges.
    bool is_directed = false;
    std::vector< edge_number >
        opposite_arcs; // the road's other half, or no_number

    obedience obeyed = obedience::nothing;
    obedience stated = obedience::nothing; // by the file

    /// If they are obeyed. Without directions, only if one of them binds.
    std::optional< road_rules > rules;

    name_table record_ids; // empty: a record's id is its position
    std::vector< std::uint32_t > id_of_record;
    /// Where ids are positions, those of them that the file gives other edges.
    name_table shadowed_ids;
    std::string why_ids_are_positions;
    std::string
        piece_separator; // between a split line's id and a piece's number
    string_list record_labels;
    std::vector< bool > record_is_main_road;
    std::string road_class_column; // that says so
    std::set< std::string > main_road_classes; // that occur in it
    std::vector< polyline > record_shapes;
    string_list record_kinds; // such as "pipe"
    std::vector< double > record_lengths; // the file's own
    bool lengths_refine_drawing = false; // in its unit, as in a traffic model
    std::multimap< std::string, transit_line > transit; // by `line_id`

    std::string weight_column; // empty: no column holds weights
    bool weights_from_probabilities = false;
    std::string crs; // empty if the file does not say
    bool is_from_osm = false;
    std::optional< bool > is_projected; // where the reference system is known
    std::string unit; // of lengths that are not measured on the earth
    trade carries = trade::unknown;

    edge_number edge_count() const
    {
        return static_cast< edge_number >(edges.size());
    }
    std::uint32_t record_of(edge_number edge) const
    {
        return records.empty() ? edge : records[edge].first;
    }
    bool has_directions() const { return is_directed || !travels.empty(); }
    bool is_one_way(edge_number edge) const
    {
        return is_directed ? opposite_arcs[edge] == no_number
                           : has_directions() && travels[edge] != travel::both;
    }
    bool allows(edge_number edge, bool backwards) const
    {
        if (is_directed)
            return !backwards;
        return travels.empty()
            || travels[edge]
            != (backwards ? travel::forwards : travel::backwards);
    }
    road_grade grade(edge_number edge) const
    {
        if (!rules)
            return road_grade::through;
        const road_grades own = rules->of_record[record_of(edge)];
        if (!is_directed)
            return own.best();
        return records[edge].is_reversed ? own.backwards : own.forwards;
    }

    bool can_cut(edge_number edge) const
    {
        return std::isfinite(edges[edge].weight)
            && (is_protected.empty() || !is_protected[edge]);
    }

    /// An undirected network's edges, or one arc of each road.
    bool stands_for_its_road(edge_number edge) const
    {
        return !is_directed || edge < opposite_arcs[edge];
    }

    std::string edge_id(edge_number edge) const;

    /// What is wrong with an id that a user gives; empty if it is clear.
    std::string doubt_about_id(std::string_view id) const;

    /// The id without the number of a piece.
    std::string line_of(std::string id) const;
    std::string line_id(edge_number edge) const
    {
        return line_of(edge_id(edge));
    }
    std::string_view edge_label(edge_number edge) const;

    /// The bus and tram lines that pass an edge, in its direction if it has
    /// one.
    std::vector< std::string > transit_lines_on(edge_number edge) const;

    /// The name, and the label if the vertex has another.
    std::string display_name(vertex_number vertex) const;

    bool is_placed(vertex_number vertex) const
    {
        return vertex < positions.size() && positions[vertex].is_known();
    }
    bool is_drawn(edge_number edge) const
    {
        return is_placed(edges[edge].source) && is_placed(edges[edge].target);
    }

    /// Whether some edge, or every edge, has a position for both ends.
    bool has_coordinates() const;
    bool has_all_coordinates() const;

    /// Whether distances can be measured.
    bool has_geometry() const
    {
        return !positions_are_computed && has_all_coordinates();
    }

    /// A pipe's drawing is only a sketch of it.
    bool has_own_lengths() const
    {
        return !record_lengths.empty()
            && (carries == trade::water || lengths_refine_drawing
                || !has_geometry());
    }

    /// Whether lengths and coordinates have one scale.
    bool is_to_scale() const
    {
        return lengths_refine_drawing || !has_own_lengths();
    }

    /// The file's own geometry, else the straight line between the positions.
    polyline shape(edge_number edge) const;

    std::vector< edge_number > all_edges() const;

    /// The edges that carry traffic between some terminals: all but the closed
    /// ones, and those at other zones.
    std::vector< edge_number > open_edges(
        const std::vector< vertex_number >& terminals = {}) const;
    bool keeps_clear_of_zones(
        edge_number edge, const std::vector< vertex_number >& terminals) const;
    bool is_open(edge_number edge,
        const std::vector< vertex_number >& terminals = {}) const;
};

/// Those whose flag is set.
std::vector< edge_number > marked_edges(const std::vector< bool >& flags);

/// Finds edges by id; either id of two joined arcs names their edge. Of two
/// arcs with one id, it finds the first.
class edge_directory
{
public:
    explicit edge_directory(const network& net);
    std::optional< edge_number > find(std::string_view id) const;

    /// The same edge, or else the pieces of the split line with that id.
    std::vector< edge_number > find_all(std::string_view id) const;

    /// The other arc of a two-way road, if the two have one id.
    std::optional< edge_number > namesake(edge_number edge) const;

private:
    const network& m_network;
    std::vector< edge_number > m_edge_of_id;
};

/// Finds the edges between two vertices, whichever way they run.
class edges_by_ends
{
public:
    explicit edges_by_ends(const network& net)
        : m_network(net)
    {
    }

    /// In order. One call scans the edges; more of them are worth an index.
    std::vector< edge_number > find(vertex_number one, vertex_number other);

private:
    const network& m_network;
    std::size_t m_calls = 0;
    std::vector< edge_number > m_sorted;
};

} // namespace diversion

#endif
