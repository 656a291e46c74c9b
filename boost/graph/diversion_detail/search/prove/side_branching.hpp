// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_SIDE_BRANCHING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_SIDE_BRANCHING_HPP

#include <boost/graph/diversion_detail/search/best_diversion.hpp>
#include <boost/graph/diversion_detail/search/flow/terminal_cut.hpp>
#include <boost/graph/diversion_detail/search/prove/half_linker.hpp>

#include <algorithm>
#include <deque>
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
        , m_forcer(kernel, meter)
        , m_linker(kernel, meter)
        , m_search(kernel.graph, kernel.incidence)
    {
        for (const bool reversed : { false, true })
        {
            if (reversed && kernel.is_directed)
                break;
            side_list& fixed
                = m_first_sides[reversed ? side::target : side::source];
            fixed = m_forcer.first_sides(reversed);
            if (fixed.empty())
                continue;
            // A flow of its own, as a large graph may never come to branching.
            terminal_cut< Cost > cut(kernel, meter);
            cut.reset(fixed);
            cut.solve();
            m_open.push({ cut.value(),
                choose(no_index, m_graph.source(kept_edge),
                    fixed[m_graph.source(kept_edge)]) });
        }
    }

    /// What holds in every diversion with the kept edge's source on that side.
    /// Empty if there is none.
    const side_pair< side_list >& first_sides() const { return m_first_sides; }

    /// Looks for any diversion at all. False if the work ran out first; else
    /// there is a best one, or none exists.
    bool seek_diversion()
    {
        if (m_best.cost() || m_open.empty())
            return true;
        // Diving finds a route near the shortest halves, and going level by
        // level one that takes another way from the start, so the two take
        // turns.
        std::deque< index > level = { m_open.top().choice };
        std::deque< index > dive;
        for (bool dives = true; !level.empty() || !dive.empty(); dives = !dives)
        {
            std::deque< index >& own = dives ? dive : level;
            std::deque< index >& other = dives ? level : dive;
            index node = own.empty() ? other.back() : own.front();
            own.empty() ? other.pop_back() : own.pop_front();

            if (!fix_sides(node))
                continue;
            auto found = m_linker.link(m_fixed);
            if (!found.diversion.empty())
            {
                m_best.offer(std::move(found.diversion));
                return true;
            }
            if (found.contested == no_index)
                continue;
            if (m_meter.exhausted())
                return false;
            for (const side chosen : { side::source, side::target })
                own.insert(dives ? own.begin() : own.end(),
                    choose(node, found.contested, chosen));
        }
        m_open.pop();
        return true;
    }

    /// Whether no diversion is cheaper than the best one known, if any is.
    bool has_proof() const
    {
        return m_open.empty() || !m_best.is_beaten_by(lower_bound());
    }

    /// Only without a proof.
    const Cost& lower_bound() const
    {
        return (std::max)(m_least, m_open.top().bound);
    }

    void raise_bound(const Cost& bound)
    {
        m_least = (std::max)(m_least, bound);
    }

    void step()
    {
        open_node node = m_open.top();
        m_open.pop();
        if (!fix_sides(node.choice))
            return;
        m_cut.reset(m_fixed);
        if (!m_cut.solve(
                [&](const Cost& cost) { return !m_best.is_beaten_by(cost); }))
        {
            if (m_cut.was_interrupted())
                m_open.push(node);
            return;
        }
        node.bound = (std::max)(node.bound, m_cut.value());

        const side_list sides = m_cut.sides();
        index vertex = vertex_in_the_way(sides, side::source);
        if (vertex == no_index)
            vertex = vertex_in_the_way(sides, side::target);
        if (vertex == no_index)
            return m_best.offer(sides);
        for (const side chosen : { side::source, side::target })
            m_open.push({ node.bound, choose(node.choice, vertex, chosen) });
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

    index choose(index previous, index vertex, side chosen)
    {
        m_choices.push_back({ previous, vertex, chosen });
        return static_cast< index >(m_choices.size() - 1);
    }

    /// False if a node's choices leave no diversion. Otherwise what follows
    /// from them extends the node, so that its children need not derive it
    /// again.
    bool fix_sides(index& node)
    {
        index first = node;
        while (m_choices[first].previous != no_index)
            first = m_choices[first].previous;
        m_fixed = m_first_sides[m_choices[first].chosen];
        for (index next = node; next != first; next = m_choices[next].previous)
            m_fixed[m_choices[next].vertex] = m_choices[next].chosen;
        const side_list chosen = m_fixed;
        if (!m_forcer.complete(m_fixed))
            return false;
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
            if (m_fixed[vertex] != chosen[vertex])
                node = choose(node, vertex, m_fixed[vertex]);
        return true;
    }

    /// An open vertex of the other side on a route from the terminal;
    /// `no_index` if the terminal reaches the kept edge within its side.
    index vertex_in_the_way(const side_list& sides, side own)
    {
        const bool is_linked = m_kernel.search_half(m_search, own,
            m_kernel.kept_ends(m_fixed)[own],
            [&](index vertex) { return sides[vertex] == own; });
        m_meter.spend_on_vertices(m_search.order().size());
        if (is_linked)
            return no_index;
        m_forcer.search_half(m_fixed, own);
        const std::vector< index > route = m_forcer.half();
        return m_graph.head(*std::find_if(route.rbegin(), route.rend(),
            [&](index dart) { return sides[m_graph.head(dart)] != own; }));
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    terminal_cut< Cost > m_cut;
    side_forcer< Cost > m_forcer;
    half_linker< Cost > m_linker;
    breadth_first m_search;
    side_pair< side_list > m_first_sides;
    std::vector< choice > m_choices;
    std::priority_queue< open_node > m_open;
    side_list m_fixed;
    Cost m_least {};
};

} // namespace diversion_detail
} // namespace boost

#endif
