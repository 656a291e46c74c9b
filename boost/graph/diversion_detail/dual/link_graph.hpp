// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_GRAPH_HPP

#include <boost/graph/diversion_detail/dual/root_faces.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// One direction of a link between two nodes.
template < typename Cost >
class link_arc
{
public:
    link_arc(const Cost& weight, index head, bool is_odd, index link,
        bool is_blocked)
        : m_weight(weight)
        , m_head(2 * head + index(is_odd))
        , m_link(2 * link + index(is_blocked))
    {
    }

    const Cost& weight() const { return m_weight; }
    index head() const { return m_head / 2; }
    index parity() const { return m_head % 2; }
    index link() const { return m_link / 2; }
    /// A blocked link has a diversion, but is on no other link's cycle.
    bool is_blocked() const { return m_link % 2 != 0; }

private:
    Cost m_weight;
    index m_head;
    index m_link;
};

/// A plane graph: each node's arcs are in their order around it.
template < typename Cost >
using plane_links = packed_lists< link_arc< Cost > >;

/// The dual as one pair of terminals sees it. The minimal cuts between them are
/// its simple odd cycles. Edges that join the same two faces with the same
/// parity have the same diversion, and make one link, as light as the lightest
/// of them. The roots are the first nodes, so the nodes before a root are those
/// that its pass leaves out.
template < typename Cost >
class link_graph
{
public:
    /// The terminals must differ and be connected.
    link_graph(const flat_graph& graph, const incidence_lists& incidence,
        const prepared_dual< Cost >& dual, index source, index target)
        : m_dual(dual)
        , m_node_of_face(dual.arcs().size(), no_index)
        , m_next_edge(graph.edge_count(), no_index)
    {
        std::vector< index > faces = diversion_detail::root_faces(
            graph, incidence, dual, source, target);
        m_root_count = static_cast< index >(faces.size());
        for (index root = 0; root < m_root_count; ++root)
            m_node_of_face[faces[root]] = root;
        for (index face = 0; face < dual.arcs().size(); ++face)
            if (m_node_of_face[face] == no_index)
            {
                m_node_of_face[face] = static_cast< index >(faces.size());
                faces.push_back(face);
            }

        const spanning_forest& forest = dual.forest();
        const auto is_odd = forest.path_between(
            forest.preorder(source), forest.preorder(target));
        join_faces(graph, faces, is_odd);
        for (index edge = 0; edge < graph.edge_count(); ++edge)
            if (dual.face_of(2 * edge) == dual.face_of(2 * edge + 1)
                && is_odd(forest.code_of(graph, edge)))
                m_bridges.push_back(edge);
    }

    const plane_links< Cost >& arcs() const { return m_arcs; }
    index root_count() const { return m_root_count; }
    index link_count() const { return static_cast< index >(m_links.size()); }
    const Cost& weight(index link) const { return m_links[link].weight; }
    bool is_blocked(index link) const { return m_links[link].is_blocked; }
    index lightest_edge(index link) const { return m_links[link].edge; }

    /// The next edge of the same link, from its lightest on; `no_index` after
    /// the last.
    index next_edge(index edge) const { return m_next_edge[edge]; }

    /// Where a single query begins the edge's diversion.
    index first_node(index edge) const
    {
        return m_node_of_face[m_dual.face_of(2 * edge)];
    }

    /// The edges that part the terminals alone. They belong to no link.
    const std::vector< index >& bridges() const { return m_bridges; }

private:
    using dual_arc = typename prepared_dual< Cost >::arc;

    struct link_record
    {
        Cost weight;
        index edge;
        bool is_blocked;
    };

    /// A link is made at its lower node, and drawn where its lightest edge is.
    template < typename IsOdd >
    void join_faces(const flat_graph& graph, const std::vector< index >& faces,
        IsOdd is_odd)
    {
        // By a node and a parity: the latest link made to it.
        large_vector< index > latest(2 * faces.size(), no_index);
        large_vector< index > link_of_edge(graph.edge_count());
        std::vector< link_arc< Cost > > boundary; // with edges for links
        m_arcs.starts.reserve(faces.size() + 1);
        m_arcs.items.reserve(m_dual.arcs().items.size());
        m_links.reserve(m_dual.arcs().items.size() / 2);
        for (index node = 0; node < faces.size(); ++node)
        {
            boundary.clear();
            m_dual.go_round(graph, faces[node],
                [&](const dual_arc& arc, bool is_blocked)
                {
                    boundary.emplace_back(arc.weight, m_node_of_face[arc.head],
                        is_odd(arc.edge),
                        m_dual.forest().edge_of_code(arc.edge), is_blocked);
                });
            const index first_link = link_count();
            for (const link_arc< Cost >& arc : boundary)
                if (node < arc.head())
                    link_of_edge[arc.link()] = add_edge(
                        arc, latest[2 * arc.head() + arc.parity()], first_link);
            for (const link_arc< Cost >& arc : boundary)
            {
                const index link = link_of_edge[arc.link()];
                if (lightest_edge(link) == arc.link())
                    m_arcs.items.emplace_back(arc.weight(), arc.head(),
                        arc.parity() != 0, link, arc.is_blocked());
            }
            m_arcs.close_list();
        }
    }

    /// Returns the edge's link: the latest, unless that was made at an earlier
    /// node.
    index add_edge(const link_arc< Cost >& arc, index& latest, index first_link)
    {
        const index edge = arc.link();
        const link_record alone = { arc.weight(), edge, arc.is_blocked() };
        if (latest == no_index || latest < first_link)
        {
            latest = link_count();
            m_links.push_back(alone);
            return latest;
        }
        link_record& known = m_links[latest];
        if (!alone.is_blocked
            && (known.is_blocked || alone.weight < known.weight))
            m_next_edge[edge] = std::exchange(known, alone).edge;
        else
            m_next_edge[edge] = std::exchange(m_next_edge[known.edge], edge);
        return latest;
    }

    const prepared_dual< Cost >& m_dual;
    large_vector< index > m_node_of_face;
    large_vector< index > m_next_edge;
    index m_root_count = 0;
    plane_links< Cost > m_arcs;
    large_vector< link_record > m_links;
    std::vector< index > m_bridges;
};

/// Node n becomes 2n and 2n + 1, one in each sheet, and link l becomes 2l and
/// 2l + 1. An odd link changes the sheet. The cover is plane too, as it
/// branches at only two points, the terminals.
template < typename Cost >
plane_links< Cost > double_cover(const plane_links< Cost >& graph)
{
    plane_links< Cost > cover;
    cover.items.reserve(2 * graph.items.size());
    for (index copy = 0; copy < 2 * graph.size(); ++copy)
    {
        for (const link_arc< Cost >& arc : graph[copy / 2])
        {
            const index head = 2 * arc.head() + (copy + arc.parity()) % 2;
            cover.items.emplace_back(arc.weight(), head, false,
                2 * arc.link() + (std::min)(copy, head) % 2, arc.is_blocked());
        }
        cover.close_list();
    }
    return cover;
}

} // namespace diversion_detail
} // namespace boost

#endif
