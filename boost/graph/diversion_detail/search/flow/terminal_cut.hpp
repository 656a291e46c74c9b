// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_FLOW_TERMINAL_CUT_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_FLOW_TERMINAL_CUT_HPP

#include <boost/graph/diversion_detail/search/diversion_kernel.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>

#include <cstdint>
#include <utility>
#include <vector>

// Y. Boykov and V. Kolmogorov, "An Experimental Comparison of Min-Cut/Max-Flow
// Algorithms for Energy Minimization in Vision" (2004), with the reuse of flow
// and trees in P. Kohli and P. Torr, "Dynamic Graph Cuts for Efficient
// Inference in Markov Random Fields" (2007).

namespace boost
{
namespace diversion_detail
{

/// A difference of costs, whose type may have no sign. It counts towards a
/// side, and is `open` when it is zero.
template < typename Cost >
struct cost_balance
{
    Cost amount {};
    side towards = side::open;

    void add(const Cost& more, side own)
    {
        if (towards != opposite(own))
        {
            amount = amount + more;
            towards = own;
        }
        else if (more < amount)
            amount = amount - more;
        else
        {
            towards = amount < more ? own : side::open;
            amount = more - amount;
        }
    }
};

/// The minimum cut between the vertices that are fixed to the two sides. When
/// some of them change, the flow is mended and not found again, which BGL's
/// max-flow functions cannot do; nor can they stop at a cost or count work.
///
/// A vertex that is no longer fixed keeps the flow that it sent or took as a
/// balance, and acts as a terminal of the other side until that is used up.
template < typename Cost >
class terminal_cut
{
public:
    terminal_cut(const diversion_kernel< Cost >& kernel, work_meter& meter)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_meter(&meter)
    {
    }

    /// Goes on from another's flow.
    terminal_cut(const terminal_cut& other, work_meter& meter)
        : terminal_cut(other)
    {
        m_meter = &meter;
    }

    /// Starts again without any flow, and so without its rounding errors.
    void reset(const side_list& fixed) { reset(fixed, m_kernel.costs); }

    void reset(const side_list& fixed, const large_vector< Cost >& costs)
    {
        m_room = costs;
        m_has_room.resize(m_graph.dart_count());
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            m_has_room[dart] = is_unlimited(dart) || Cost() < m_room[dart];
        m_nodes.assign(m_graph.vertex_count, node());
        m_balances.assign(m_graph.vertex_count, {});
        m_fixed = fixed;
        m_changed.clear();
        m_orphans.clear();
        m_first_active = m_last_active = no_index;
        m_value = {};
        m_time = 0;
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
            if (fixed[vertex] != side::open)
                m_changed.push_back(vertex);
        m_meter->spend(m_graph.dart_count() / 2);
    }

    /// Takes effect in the next `solve`; `open` frees the vertex.
    void fix(index vertex, side chosen)
    {
        m_fixed[vertex] = chosen;
        m_changed.push_back(vertex);
    }

    const side_list& fixed() const { return m_fixed; }

    /// False if no cut is finite, or once `is_too_dear(cost)` holds for a cost
    /// that every cut reaches, or if the caller interrupts a long flow.
    template < typename IsTooDear >
    bool solve(IsTooDear is_too_dear)
    {
        for (const index vertex : m_changed)
            if (m_nodes[vertex].fixed != m_fixed[vertex])
                refix(vertex);
        m_changed.clear();
        m_was_interrupted = false;
        std::uint64_t last_poll = m_meter->spent();
        for (adopt_orphans(); !is_too_dear(value()); adopt_orphans())
        {
            const index bridge = grow_trees();
            if (bridge == no_index)
                return true;
            if (!augment(bridge))
                break;
            if (m_meter->spent() - last_poll < tuning::work_between_polls)
                continue;
            last_poll = m_meter->spent();
            m_was_interrupted = m_meter->stop().has_passed();
            if (m_was_interrupted)
                break;
        }
        return false;
    }

    /// Then `value` is still a lower bound, but the failure proves nothing
    /// more.
    bool was_interrupted() const { return m_was_interrupted; }

    bool solve()
    {
        return solve([](const Cost&) { return false; });
    }

    Cost value() const
    {
        return m_value.towards == side::source ? m_value.amount : Cost();
    }

    /// After `solve`: the side that every minimum cut gives a vertex, if any.
    side side_of(index vertex) const { return m_nodes[vertex].tree; }

    /// The minimum cut that gives `least` the fewest vertices.
    side_list sides(side least = side::source) const
    {
        side_list result(m_graph.vertex_count);
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
            result[vertex] = side_of(vertex) == least ? least : opposite(least);
        return result;
    }

    /// Whether flow starts or ends at a fixed vertex.
    bool carries_flow(index vertex) const
    {
        return m_balances[vertex].towards != side::open;
    }

private:
    static constexpr index root = no_index - 1;
    static constexpr index orphan = no_index - 2;

    struct node
    {
        index parent = no_index; // a dart to it, `root` or `orphan`
        index next_active = no_index; // the last one names itself
        index depth = 0;
        std::uint32_t time = 0; // when the depth was known to be right
        side tree = side::open;
        side fixed = side::open;
    };

    bool is_unlimited(index dart) const
    {
        return m_kernel.passages[dart] == passage::uncuttable;
    }

    bool has_room(side own, index dart) const
    {
        return m_has_room[along(own, dart)] != 0;
    }

    /// Every cut carries the flow out of the fixed source vertices, less the
    /// surpluses that free vertices hold.
    void count_in_value(index vertex, bool undo)
    {
        const cost_balance< Cost >& balance = m_balances[vertex];
        const side fixed = m_nodes[vertex].fixed;
        if (balance.towards != side::open
            && (fixed == side::source
                || (fixed == side::open && balance.towards == side::source)))
            m_value.add(balance.amount,
                undo ? balance.towards : opposite(balance.towards));
    }

    void refix(index vertex)
    {
        node& own = m_nodes[vertex];
        count_in_value(vertex, true);
        own.fixed = m_fixed[vertex];
        count_in_value(vertex, false);

        const side tree
            = own.fixed != side::open ? own.fixed : m_balances[vertex].towards;
        if (tree == side::open)
            return make_orphan(vertex);
        if (own.tree != tree)
        {
            if (own.tree != side::open)
                leave_tree(vertex);
            own.tree = tree;
            activate(vertex);
        }
        own.parent = root;
        own.depth = 0;
        own.time = m_time + 1;
    }

    void activate(index vertex)
    {
        if (m_nodes[vertex].next_active != no_index)
            return;
        m_nodes[vertex].next_active = vertex;
        (m_first_active == no_index ? m_first_active
                                    : m_nodes[m_last_active].next_active)
            = vertex;
        m_last_active = vertex;
    }

    void make_orphan(index vertex)
    {
        m_nodes[vertex].parent = orphan;
        m_orphans.push_back(vertex);
    }

    /// A dart with room from the source's tree to the target's, if there is
    /// one.
    index grow_trees()
    {
        while (m_first_active != no_index)
        {
            const index vertex = m_first_active;
            node& own = m_nodes[vertex];
            const index bridge
                = own.tree == side::open ? no_index : grow_from(vertex);
            if (bridge != no_index)
                return bridge;
            m_first_active
                = own.next_active == vertex ? no_index : own.next_active;
            own.next_active = no_index;
        }
        return no_index;
    }

    index grow_from(index vertex)
    {
        const node own = m_nodes[vertex];
        m_meter->spend(m_kernel.incidence[vertex].size());
        for (const index dart : m_kernel.incidence[vertex])
        {
            if (!has_room(own.tree, dart))
                continue;
            node& next = m_nodes[m_graph.head(dart)];
            if (next.tree == opposite(own.tree))
                return along(own.tree, dart);
            if (next.tree == side::open)
                activate(m_graph.head(dart));
            else if (next.time > own.time || next.depth <= own.depth + 1)
                continue;
            next.tree = own.tree;
            next.parent = twin_of(dart);
            next.depth = own.depth + 1;
            next.time = own.time;
        }
        return no_index;
    }

    /// Calls `on_link(vertex, dart)` for each vertex below the root, with the
    /// dart by which flow passes between it and its parent. Returns the root.
    template < typename OnLink >
    index climb(index vertex, OnLink on_link)
    {
        const side own = m_nodes[vertex].tree;
        for (index up = m_nodes[vertex].parent; up != root;
             up = m_nodes[vertex].parent)
        {
            on_link(vertex, along(own, twin_of(up)));
            vertex = m_graph.head(up);
            m_meter->spend(1);
        }
        return vertex;
    }

    /// False if nothing limits the path.
    bool augment(index bridge)
    {
        const Cost* least = is_unlimited(bridge) ? nullptr : &m_room[bridge];
        const auto limit = [&](const Cost& room)
        { least = least != nullptr && !(room < *least) ? least : &room; };
        const std::array< index, 2 > ends
            = { { m_graph.tail(bridge), m_graph.head(bridge) } };
        for (const index end : ends)
        {
            const index top = climb(end,
                [&](index, index dart)
                {
                    if (!is_unlimited(dart))
                        limit(m_room[dart]);
                });
            if (m_nodes[top].fixed == side::open)
                limit(m_balances[top].amount);
        }
        if (least == nullptr)
            return false;

        const Cost amount = *least;
        push(bridge, amount);
        for (const index end : ends)
        {
            const index top = climb(end,
                [&](index vertex, index dart)
                {
                    if (!push(dart, amount))
                        make_orphan(vertex);
                });
            m_balances[top].add(amount, opposite(m_nodes[top].tree));
            if (m_nodes[top].fixed == side::open && !carries_flow(top))
                make_orphan(top);
        }
        m_value.add(amount, side::source);
        return true;
    }

    /// Returns whether the dart has room left.
    bool push(index dart, const Cost& amount)
    {
        if (!is_unlimited(twin_of(dart)))
            m_room[twin_of(dart)] = m_room[twin_of(dart)] + amount;
        m_has_room[twin_of(dart)] = 1;
        if (is_unlimited(dart))
            return true;
        BOOST_ASSERT(!(m_room[dart] < amount));
        m_has_room[dart] = amount < m_room[dart];
        m_room[dart] = m_room[dart] - amount;
        return m_has_room[dart] != 0;
    }

    void adopt_orphans()
    {
        ++m_time;
        // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
        for (std::size_t next = 0; next < m_orphans.size(); ++next)
        {
            const index vertex = m_orphans[next];
            if (m_nodes[vertex].parent == orphan && !find_parent(vertex))
                leave_tree(vertex);
        }
        m_orphans.clear();
    }

    bool find_parent(index vertex)
    {
        node& own = m_nodes[vertex];
        index best = no_index;
        index least_depth = no_index;
        m_meter->spend(m_kernel.incidence[vertex].size());
        for (const index dart : m_kernel.incidence[vertex])
        {
            if (m_nodes[m_graph.head(dart)].tree != own.tree
                || !has_room(own.tree, twin_of(dart)))
                continue;
            const index depth = depth_of(m_graph.head(dart));
            if (depth < least_depth)
            {
                least_depth = depth;
                best = dart;
            }
        }
        if (best == no_index)
            return false;
        own.parent = best;
        own.depth = least_depth + 1;
        own.time = m_time;
        return true;
    }

    /// `no_index` for a vertex that hangs from an orphan.
    index depth_of(index start)
    {
        index steps = 0;
        index top = start;
        for (; m_nodes[top].parent < orphan && m_nodes[top].time != m_time;
             ++steps)
            top = m_graph.head(m_nodes[top].parent);
        m_meter->spend(steps);
        if (m_nodes[top].parent == orphan)
            return no_index;
        m_nodes[top].time = m_time;
        const index depth = m_nodes[top].depth + steps;
        for (index vertex = start; vertex != top;
             vertex = m_graph.head(m_nodes[vertex].parent))
        {
            m_nodes[vertex].depth = m_nodes[top].depth + steps--;
            m_nodes[vertex].time = m_time;
        }
        return depth;
    }

    void leave_tree(index vertex)
    {
        const side own = std::exchange(m_nodes[vertex].tree, side::open);
        m_nodes[vertex].parent = no_index;
        m_meter->spend(m_kernel.incidence[vertex].size());
        for (const index dart : m_kernel.incidence[vertex])
        {
            const index next = m_graph.head(dart);
            if (m_nodes[next].tree != own)
                continue;
            if (has_room(own, twin_of(dart)))
                activate(next);
            if (m_nodes[next].parent == twin_of(dart))
                make_orphan(next);
        }
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    work_meter* m_meter;
    large_vector< Cost > m_room;
    std::vector< unsigned char > m_has_room;
    large_vector< node > m_nodes;
    large_vector< cost_balance< Cost > >
        m_balances; // a surplus is the source's
    side_list m_fixed;
    std::vector< index > m_changed;
    std::vector< index > m_orphans;
    index m_first_active = no_index;
    index m_last_active = no_index;
    cost_balance< Cost > m_value;
    std::uint32_t m_time = 0;
    bool m_was_interrupted = false;
};

} // namespace diversion_detail
} // namespace boost

#endif
