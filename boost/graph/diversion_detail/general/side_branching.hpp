// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SIDE_BRANCHING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SIDE_BRANCHING_HPP

#include <boost/graph/diversion_detail/general/best_diversion.hpp>

#include <algorithm>
#include <queue>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Best-first branch and bound over the sides of vertices. The minimum cut
/// between the vertices fixed so far bounds a node; if it leaves a terminal
/// apart from its end of the kept edge, a vertex between the two is fixed next.
template < typename Cost >
class side_branching
{
public:
    side_branching(const diversion_kernel< Cost >& kernel,
        best_diversion< Cost >& best, work_meter& meter)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_best(best)
        , m_meter(meter)
        , m_cut(kernel, meter)
        , m_search(kernel.graph, kernel.incidence)
    {
        branch(no_index, m_graph.source(0), Cost());
    }

    /// Whether no diversion is cheaper than the best one known.
    bool has_proof() const
    {
        return m_open.empty() || !(m_open.top().bound < *m_best.cost());
    }

    bool has_bounded_both_orientations() const { return m_steps >= 2; }

    const Cost& lower_bound() const
    {
        return has_proof() ? *m_best.cost() : m_open.top().bound;
    }

    void step()
    {
        const open_node node = m_open.top();
        m_open.pop();
        ++m_steps;
        m_meter.spend(4 * std::uint64_t(m_graph.dart_count()));
        if (!fix_sides(node.choice))
            return;
        side_list sides = m_fixed;
        const optional< Cost > bound = m_cut.complete(sides, m_best.cost());
        if (!bound || !(*bound < *m_best.cost()))
            return;
        index vertex = vertex_in_the_way(sides, m_kernel.source);
        if (vertex == no_index)
            vertex = vertex_in_the_way(sides, m_kernel.target);
        if (vertex == no_index)
            m_best.offer(sides);
        else
            branch(node.choice, vertex, *bound);
    }

private:
    struct choice
    {
        index previous;
        index vertex;
        side chosen;
    };

    struct open_node
    {
        Cost bound;
        index choice;

        // Among equal bounds the newest goes first, which dives for an answer.
        friend bool operator<(const open_node& a, const open_node& b)
        {
            return b.bound < a.bound
                || (!(a.bound < b.bound) && a.choice < b.choice);
        }
    };

    void branch(index previous, index vertex, const Cost& bound)
    {
        for (const side chosen : { side::source, side::target })
        {
            m_open.push({ bound, static_cast< index >(m_choices.size()) });
            m_choices.push_back({ previous, vertex, chosen });
        }
    }

    bool fix(index vertex, side chosen)
    {
        if (m_fixed[vertex] == opposite(chosen))
            return false;
        m_fixed[vertex] = chosen;
        return true;
    }

    /// False if the choices leave no diversion.
    bool fix_sides(index last_choice)
    {
        m_fixed.assign(m_graph.vertex_count, side::open);
        for (index next = last_choice; next != no_index;
             next = m_choices[next].previous)
            m_fixed[m_choices[next].vertex] = m_choices[next].chosen;
        return fix(m_graph.target(0), opposite(m_fixed[m_graph.source(0)]))
            && fix(m_kernel.source, side::source)
            && fix(m_kernel.target, side::target)
            && fix_bottlenecks(m_kernel.source)
            && fix_bottlenecks(m_kernel.target)
            && search_route(m_kernel.source);
    }

    index kept_end(side own) const
    {
        return m_fixed[m_graph.source(0)] == own ? m_graph.source(0)
                                                 : m_graph.target(0);
    }

    bool search_route(index terminal)
    {
        const side own = m_fixed[terminal];
        return m_search.search(terminal, kept_end(own),
            [&](index dart)
            { return m_fixed[m_graph.head(dart)] != opposite(own); });
    }

    /// Fixes the vertices that every route from a terminal has to pass: those
    /// on one route that nothing before them gets round.
    bool fix_bottlenecks(index terminal)
    {
        if (!search_route(terminal))
            return false;
        const side own = m_fixed[terminal];
        const std::vector< index > route = m_search.path_to(kept_end(own));
        m_place.assign(m_graph.vertex_count, no_index);
        for (index place = 0; place < route.size(); ++place)
            m_place[m_graph.tail(route[place])] = place;
        m_place[kept_end(own)] = static_cast< index >(route.size());

        index furthest = 0;
        for (index place = 0; furthest < route.size(); ++place)
        {
            if (furthest == place)
                m_fixed[m_graph.tail(route[place])] = own;
            m_pending.assign(1, m_graph.tail(route[place]));
            for (std::size_t next = 0;
                 next < m_pending.size() && furthest < route.size(); ++next)
                for (const index dart : m_kernel.incidence[m_pending[next]])
                {
                    const index head = m_graph.head(dart);
                    if (m_place[head] != no_index)
                        furthest = (std::max)(furthest, m_place[head]);
                    else if (m_fixed[head] != opposite(own))
                    {
                        m_place[head] = 0;
                        m_pending.push_back(head);
                    }
                }
        }
        return true;
    }

    /// An open vertex of the other side on a route from the terminal;
    /// `no_index` if the terminal reaches the kept edge within its side.
    index vertex_in_the_way(const side_list& sides, index terminal)
    {
        const side own = m_fixed[terminal];
        if (m_search.search(terminal, kept_end(own),
                [&](index dart) { return sides[m_graph.head(dart)] == own; }))
            return no_index;
        search_route(terminal);
        const std::vector< index > route = m_search.path_to(kept_end(own));
        return m_graph.head(*std::find_if(route.rbegin(), route.rend(),
            [&](index dart) { return sides[m_graph.head(dart)] != own; }));
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    terminal_cut< Cost > m_cut;
    breadth_first m_search;
    std::vector< choice > m_choices;
    std::priority_queue< open_node > m_open;
    std::size_t m_steps = 0;
    side_list m_fixed;
    std::vector< index > m_place;
    std::vector< index > m_pending;
};

} // namespace diversion_detail
} // namespace boost

#endif
