// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_FORCED_SIDES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_FORCED_SIDES_HPP

#include <boost/graph/diversion_detail/search/diversion_kernel.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Draws the consequences of fixing some vertices to sides.
template < typename Cost >
class side_forcer
{
public:
    side_forcer(const diversion_kernel< Cost >& kernel, work_meter& meter)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_meter(meter)
        , m_search(kernel.graph, kernel.incidence)
        , m_place(kernel.graph.vertex_count, 0)
        , m_has_uncuttable(std::count(kernel.passages.begin(),
                               kernel.passages.end(), passage::uncuttable)
              != 0)
    {
    }

    /// The terminals, the ends of the kept edge, and all that follows from
    /// them. Empty if they leave no diversion.
    side_list first_sides(bool reversed)
    {
        side_list fixed(m_graph.vertex_count, side::open);
        for (const side own : { side::source, side::target })
            for (const index vertex :
                { m_kernel.terminals[own], m_kernel.kept_ends(reversed)[own] })
                if (std::exchange(fixed[vertex], own) == opposite(own))
                    return {};
        return complete(fixed) ? fixed : side_list();
    }

    /// Fixes what has no choice left, until nothing more follows. False if that
    /// leaves no diversion.
    bool complete(side_list& fixed)
    {
        if (!follow_uncuttable(fixed, side::source)
            || !follow_uncuttable(fixed, side::target))
            return false;
        // A side's dominators change only when the other side grows.
        side own = side::source;
        for (int unchecked = 2; unchecked != 0;
             --unchecked, own = opposite(own))
        {
            if (!search_half(fixed, own))
                return false;
            bool has_grown = false;
            for (const index vertex : dominators(fixed, own))
                has_grown
                    = std::exchange(fixed[vertex], own) != own || has_grown;
            if (!has_grown)
                continue;
            if (!follow_uncuttable(fixed, own))
                return false;
            unchecked = 2;
        }
        return true;
    }

    /// Gives a side whatever its uncuttable darts lead to. False if that is
    /// fixed to the other.
    bool follow_uncuttable(side_list& fixed, side own)
    {
        if (!m_has_uncuttable)
            return true;
        m_search.clear();
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
            if (fixed[vertex] == own)
                m_search.add_start(vertex);
        m_search.resume(
            no_index, [&](index dart) { return m_kernel.binds(own, dart); });
        m_meter.spend(m_graph.vertex_count);
        bool is_possible = true;
        for (const index vertex : m_search.order())
            if (std::exchange(fixed[vertex], own) == opposite(own))
                is_possible = false;
        return is_possible;
    }

    /// Looks for a side's route that avoids the other side's vertices.
    bool search_half(const side_list& fixed, side own)
    {
        m_goal = m_kernel.kept_ends(fixed)[own];
        const bool found = m_kernel.search_half(m_search, own, m_goal,
            [&](index vertex) { return fixed[vertex] != opposite(own); });
        m_meter.spend_on_vertices(m_search.order().size());
        return found;
    }

    /// After `search_half` has found one: its darts from the terminal on.
    std::vector< index > half() const { return m_search.path_to(m_goal); }

    /// After `search_half` has found one: the vertices that every route of the
    /// side passes, in order. They are those on one route that nothing before
    /// them gets round.
    std::vector< index > dominators(const side_list& fixed, side own)
    {
        const std::vector< index > route = half();
        for (index place = 0; place < route.size(); ++place)
            m_place[m_graph.head(route[place])] = place + 1;

        std::vector< index > found;
        index furthest = 0;
        m_search.clear();
        for (index place = 0; furthest < route.size(); ++place)
        {
            if (furthest == place)
                found.push_back(m_graph.tail(route[place]));
            m_search.add_start(m_graph.tail(route[place]));
            m_search.resume(no_index,
                [&](index dart)
                {
                    const index head = m_graph.head(dart);
                    if (!m_kernel.leads_on(own, dart)
                        || fixed[head] == opposite(own))
                        return false;
                    furthest = (std::max)(furthest, m_place[head]);
                    return m_place[head] == 0 && furthest < route.size();
                });
        }
        found.push_back(m_goal);
        m_meter.spend_on_vertices(m_search.order().size());
        for (const index dart : route)
            m_place[m_graph.head(dart)] = 0;
        return found;
    }

private:
    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    work_meter& m_meter;
    breadth_first m_search;
    std::vector< index > m_place; // on the route; 0 off it
    index m_goal = no_index;
    bool m_has_uncuttable;
};

} // namespace diversion_detail
} // namespace boost

#endif
