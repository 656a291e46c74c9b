// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PAIR_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PAIR_SEARCH_HPP

#include <boost/graph/diversion_detail/core/dijkstra.hpp>
#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/graph/diversion_detail/dual/link_graph.hpp>
#include <boost/graph/diversion_detail/dual/pair_forest.hpp>

#include <algorithm>
#include <vector>

// J. W. Suurballe and R. E. Tarjan, "A quick method for finding shortest pairs
// of disjoint paths" (1984). doc/algorithm.md explains its use here.

namespace boost
{
namespace diversion_detail
{

/// Where a pass runs.
template < typename Cost >
struct pass_scope
{
    index root; ///< the nodes before it are left out
    optional< Cost > radius; ///< and so are those further from it
    /// If there are any, the pass runs on the double cover, without these
    /// nodes.
    std::vector< index > deleted_copies;

    bool is_on_cover() const { return !deleted_copies.empty(); }
};

/// One pass: for every link, the cheapest two paths from the root's two copies
/// to its ends that are disjoint in the double cover. Where the cover is
/// symmetric, the search runs on the graph itself, and a node's side is the
/// parity of its tree path. One object serves any number of passes, each in
/// time for the nodes within its radius.
template < typename Cost >
class pair_search
{
public:
    struct opened_link
    {
        Cost bound; ///< the cost of the two paths
        index link;
        path_pair paths;
    };

    /// `graph` is the cover if the scope says so.
    explicit pair_search(const plane_links< Cost >& graph)
        : m_graph(graph)
        , m_tree(graph.size())
        , m_place_of(graph.size())
    {
    }

    /// Returns the arcs that it has scanned, and stops once they exceed the
    /// allowance. If it did not stop, `open_links` may follow.
    std::uint64_t grow_tree(
        const pass_scope< Cost >& scope, std::uint64_t allowance)
    {
        const index first = scope.is_on_cover() ? 2 * scope.root : scope.root;
        m_roots.assign(1, first);
        if (scope.is_on_cover())
            m_roots.push_back(first + 1);
        m_radius = scope.radius;
        m_frontier = none;
        m_tree.clear();
        for (const index root : m_roots)
            m_tree.reach(root, Cost(), 2 * no_link + (root - first));

        const auto announce
            = [&](index soon) { diversion_detail::prefetch(m_graph[soon]); };
        std::uint64_t work = 0;
        for (index node = m_tree.settle_next(announce);
             node != no_index && work <= allowance;
             node = m_tree.settle_next(announce))
        {
            const Cost distance = m_tree.distance(node);
            if (m_radius && *m_radius < distance)
            {
                m_frontier = distance;
                break;
            }
            const index side = m_tree.entering(node) % 2;
            work += m_graph[node].size();
            for (const link_arc< Cost >& arc : m_graph[node])
                if (!arc.is_blocked() && first <= arc.head()
                    && (scope.deleted_copies.empty()
                        || std::count(scope.deleted_copies.begin(),
                               scope.deleted_copies.end(), arc.head())
                            == 0))
                    m_tree.reach(arc.head(), distance + arc.weight(),
                        2 * arc.link() + (side ^ arc.parity()));
        }
        return work;
    }

    /// The least distance beyond the radius; none if the tree has all it can
    /// reach.
    const optional< Cost >& frontier() const { return m_frontier; }

    /// Lists the links that have two such paths.
    const large_vector< opened_link >& open_links()
    {
        m_forest.places.clear();
        m_states.clear();
        m_disagreeing.clear();
        m_opened.clear();
        m_offers.clear();
        m_regions.assign(1, { Cost(), no_link, 0, 0, no_index, false });
        for (const index root : m_roots)
            go_round_tree(root);
        m_joined.reset(static_cast< index >(m_regions.size()));

        for (region& border : m_disagreeing)
        {
            border.other_end = m_place_of[border.other_end];
            open(border, Cost(), no_index);
        }
        while (!m_offers.empty())
        {
            const offer next = m_offers.pop(
                [&](const offer& soon) { prefetch_cut(soon.place); });
            if (!(m_states[next.place].time < next.key))
                cut(next.place);
        }
        return m_opened;
    }

    const pair_forest& forest() const { return m_forest; }

    // On the graph itself, one path ends with a disagreeing link and the tree
    // path from its far end, the origin. All the rest lies in the other sheet
    // and is disjoint, so the two paths can meet only on the origin's tree
    // path.

    /// A node at which the two paths cross, once in each sheet; else
    /// `no_index`.
    index crossing_of(const path_pair& paths) const
    {
        return paths.cause == no_index ? no_index
                                       : m_states[paths.cause].crossing;
    }

    /// Whether two paths that do not cross set out together. They then hold a
    /// simple odd cycle that avoids the root, and a later root finds one as
    /// cheap.
    bool share_a_stem(const path_pair& paths) const
    {
        index origin = paths.one_end;
        index free_end = paths.other_end;
        if (paths.cause != no_index)
        {
            const state& chain = m_states[paths.cause];
            if (chain.free_end != no_index)
                free_end = chain.free_end;
            else if (m_forest.is_under(paths.other_end, paths.cause))
                free_end = paths.one_end;
            origin = chain.origin;
        }
        return m_states[origin].branch != no_index
            && m_states[origin].branch == m_states[free_end].branch;
    }

private:
    static constexpr index no_link = (index(1) << 31) - 2;

    /// The links outside the tree divide the plane into nested regions. A
    /// region holds the link that parts it from the region around it.
    struct region
    {
        Cost weight;
        index link;
        index one_end;
        index other_end;
        index around;
        bool is_blocked;
    };

    struct state
    {
        Cost distance;
        Cost time; // of the best offer, if it has a second link
        index left_region; // of its tree link
        index right_region;
        index branch; // the ancestor just under the root
        // Once it is cut, of the chain of causes that begins with it:
        index origin;
        index free_end; // where the other path takes to the tree for good, if
                        // on the chain
        index crossing;
    };

    struct offer
    {
        Cost key;
        index place;
    };

    /// A node whose arcs are being gone round.
    struct stop
    {
        index place;
        index position;
        index arcs_left;
    };

    /// `push_back` would build the item on the stack, and stall on reading it
    /// back.
    template < typename Items >
    static typename Items::reference append(Items& items)
    {
        items.emplace_back();
        return items.back();
    }

    bool is_in_tree(index node) const
    {
        return m_tree.reached(node)
            && !(m_frontier && *m_radius < m_tree.distance(node));
    }

    /// Walks round the outline of the tree. In the plane, the links outside the
    /// tree begin and end on that walk like brackets.
    void go_round_tree(index root)
    {
        index here = 0; // the region that the walk is in
        enter(root, no_index, here);
        while (!m_stops.empty())
        {
            const index child = pass_arcs(m_stops.back(), here);
            const index place = m_stops.back().place;
            if (child != no_index)
            {
                enter(child, place, here);
                continue;
            }
            m_forest.places[place].subtree_end
                = static_cast< index >(m_states.size());
            m_states[place].right_region = here;
            m_stops.pop_back();
        }
    }

    void enter(index node, index parent, index here)
    {
        const auto place = static_cast< index >(m_states.size());
        const index link = m_tree.entering(node) / 2;
        const auto arcs = m_graph[node];
        stop& own = append(m_stops);
        own = { place, m_graph.starts[node],
            static_cast< index >(arcs.size()) };
        for (const link_arc< Cost >& arc : arcs)
            diversion_detail::prefetch(m_graph[arc.head()].begin());
        index branch = no_index;
        if (parent != no_index)
        {
            while (m_graph.items[own.position].link() != link)
                ++own.position;
            ++own.position;
            --own.arcs_left;
            branch = (std::min)(m_states[parent].branch, place);
        }
        m_place_of[node] = place;
        // A root has a second link that no offer can beat.
        append(m_forest.places) = { node, parent, link, no_index,
            parent == no_index ? link : no_index, no_index, no_index };
        append(m_states) = { m_tree.distance(node), Cost(), here, here, branch,
            no_index, no_index, no_index };
    }

    /// Goes on round a node as far as its next child, which it returns.
    index pass_arcs(stop& own, index& here)
    {
        const index node = m_forest.places[own.place].node;
        const index side = m_tree.entering(node) % 2;
        while (own.arcs_left != 0)
        {
            --own.arcs_left;
            if (own.position == m_graph.starts[node + 1])
                own.position = m_graph.starts[node];
            const link_arc< Cost >& arc = m_graph.items[own.position++];
            if (arc.link() == m_regions[here].link)
            {
                m_regions[here].other_end = own.place;
                here = m_regions[here].around;
                continue;
            }
            const index entering = m_tree.entering(arc.head());
            if (!is_in_tree(arc.head()))
                continue;
            if (entering / 2 == arc.link())
                return arc.head();
            const bool agrees = entering % 2 == (side ^ arc.parity());
            if (!agrees && arc.head() < node)
                continue;
            append(agrees ? m_regions : m_disagreeing) = { arc.weight(),
                arc.link(), own.place, arc.head(), here, arc.is_blocked() };
            here = agrees ? static_cast< index >(m_regions.size() - 1) : here;
        }
        return no_index;
    }

    /// Cuts a node's tree link. That opens the link itself, and those that now
    /// join two pieces of the tree: the links between the regions on its two
    /// sides.
    void cut(index place)
    {
        extend_chain(place);
        const state& own = m_states[place];
        const Cost time = own.time;
        const index parent = m_forest.places[place].parent;
        const Cost weight = own.distance - m_states[parent].distance;
        const index link = m_forest.places[place].tree_link;
        append(m_opened) = { own.distance + m_states[parent].distance + time,
            link, { place, parent, place } };
        make_offer(parent, time + (weight + weight), link, place, place);

        index inner = m_joined.find(own.left_region);
        index outer = m_joined.find(own.right_region);
        while (inner != outer)
        {
            // A region comes after those around it.
            if (inner < outer)
                std::swap(inner, outer);
            const region& border = m_regions[inner];
            open(border, time, place);
            const index around = m_joined.find(border.around);
            m_joined.join(inner, around);
            inner = around;
        }
    }

    /// The first region's border is nearly always among the links that open.
    void prefetch_cut(index place) const
    {
        const state& own = m_states[place];
        const region& border
            = m_regions[(std::max)(own.left_region, own.right_region)];
        for (const index next :
            { m_forest.places[place].parent, border.one_end, border.other_end })
        {
            diversion_detail::prefetch(&m_states[next]);
            diversion_detail::prefetch(&m_forest.places[next]);
        }
        diversion_detail::prefetch(
            &m_regions[(std::min)(own.left_region, own.right_region)]);
    }

    void extend_chain(index place)
    {
        state& own = m_states[place];
        BOOST_ASSERT(m_forest.places[place].second_link != no_index);
        const index cause = m_forest.places[place].second_cause;
        const index far_end = m_forest.places[place].second_end;
        own.origin = far_end;
        if (cause != no_index)
        {
            const state& earlier = m_states[cause];
            own.origin = earlier.origin;
            own.crossing = earlier.crossing;
            own.free_end = earlier.free_end == no_index
                    && m_forest.is_under(place, cause)
                ? far_end
                : earlier.free_end;
        }
        if (own.crossing == no_index && m_forest.is_under(own.origin, place))
            own.crossing = m_forest.places[place].node;
    }

    void open(const region& border, const Cost& time, index cause)
    {
        const Cost& one = m_states[border.one_end].distance;
        const Cost& other = m_states[border.other_end].distance;
        append(m_opened) = { one + other + time, border.link,
            { border.one_end, border.other_end, cause } };
        if (border.is_blocked)
            return;
        // The tree was grown with these very sums, so no difference is
        // negative.
        make_offer(border.one_end, time + (Cost(other + border.weight) - one),
            border.link, border.other_end, cause);
        make_offer(border.other_end, time + (Cost(one + border.weight) - other),
            border.link, border.one_end, cause);
    }

    void make_offer(
        index place, const Cost& time, index link, index far_end, index cause)
    {
        pair_forest::place& own = m_forest.places[place];
        if (own.second_link != no_index && !(time < m_states[place].time))
            return;
        m_states[place].time = time;
        own.second_link = link;
        own.second_end = far_end;
        own.second_cause = cause;
        m_offers.push({ time, place });
    }

    const plane_links< Cost >& m_graph;
    std::vector< index > m_roots;
    optional< Cost > m_radius;
    optional< Cost > m_frontier;
    dijkstra< Cost > m_tree; // a node is entered by twice a link plus its side

    large_vector< index > m_place_of;
    std::vector< stop > m_stops;
    pair_forest m_forest;
    large_vector< state > m_states;
    large_vector< region > m_regions;
    large_vector< region >
        m_disagreeing; // open from the start, so they bound no region

    union_find m_joined;
    monotone_queue< offer > m_offers;
    large_vector< opened_link > m_opened;
};

} // namespace diversion_detail
} // namespace boost

#endif
