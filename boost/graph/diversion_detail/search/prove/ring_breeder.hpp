// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_BREEDER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_BREEDER_HPP

#include <boost/graph/diversion_detail/search/prove/band_search.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_gates.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds a cheap ring near an older one.
class ring_breeder
{
public:
    struct order
    {
        const ring_outline* parent;
        std::size_t band_vertices;
        std::size_t root; // any number
        side first; // whose tree is laid first
    };

    explicit ring_breeder(const ring_network& network)
        : m_network(network)
        , m_band(network)
        , m_search(m_band)
        , m_gate_finder(network, m_band)
    {
    }

    /// Without roads if it finds none at a price below 1.
    ring breed(const order& asked, const large_vector< float >& prices)
    {
        m_band.surround(*asked.parent, asked.band_vertices, prices);
        m_work += m_band.step_count();
        m_root = static_cast< index >(asked.root % m_band.size());
        for (tree& own : m_trees.values)
            own = { std::vector< index >(m_band.size_with_rim(), no_index) };
        ring best;
        if (!lay_tree(asked.first, true))
            return best;
        // The second tree may cross the gap that the first has left, and the
        // first may then follow it, which closes a cycle.
        float least = 1;
        for (const side own : { opposite(asked.first), asked.first })
        {
            if (!lay_tree(own, false))
                break;
            std::vector< index > roads = roads_of_both_trees();
            float price = 0;
            for (const index road : roads)
                price += prices[road];
            if (price > tuning::hopeless_price)
                break;
            if (price >= least)
                continue;
            least = price;
            std::vector< index > members = m_trees[own].members;
            members.insert(members.end(),
                m_trees[opposite(own)].members.begin(),
                m_trees[opposite(own)].members.end());
            best = { std::move(roads), m_gate_finder.outline(members) };
            m_work += m_band.step_count() / 4;
        }
        return best;
    }

    /// What it has done since the last call.
    std::uint64_t take_work()
    {
        return std::exchange(m_work, 0) + m_search.take_work();
    }

private:
    /// The source's leads from its gates to the root, and the target's from the
    /// root to its gates.
    struct tree
    {
        std::vector< index > parents; // by vertex; the root is its own
        std::vector< index > members = {}; // the root first
        std::vector< index > darts
            = {}; // by member, the one to or from its parent
    };

    /// A dart that they share counts once.
    std::vector< index > roads_of_both_trees() const
    {
        std::vector< index > roads;
        for (const side own : { side::source, side::target })
            for (std::size_t place = 1; place < m_trees[own].members.size();
                 ++place)
            {
                const index vertex = m_trees[own].members[place];
                if (own == side::source
                    || m_trees[side::source]
                            .parents[m_trees[own].parents[vertex]]
                        != vertex)
                    roads.push_back(
                        m_network.road_of(m_trees[own].darts[place]));
            }
        return roads;
    }

    void attach(side own, index vertex, index parent, index dart)
    {
        tree& laid = m_trees[own];
        laid.parents[vertex] = parent;
        laid.members.push_back(vertex);
        laid.darts.push_back(dart);
    }

    /// The other tree's darts are free. A rough tree takes the cheapest way
    /// from the root to each gate. Otherwise only the farthest does, and the
    /// rest join where it is cheapest.
    bool lay_tree(side own, bool is_rough)
    {
        tree& laid = m_trees[own];
        const std::vector< index >& other = m_trees[opposite(own)].parents;
        for (const index vertex : std::exchange(laid.members, {}))
            laid.parents[vertex] = no_index;
        laid.darts.clear();
        attach(own, m_root, m_root, no_index);

        m_search.run(
            m_root, opposite(own),
            [&](index tail, index head) { return other[tail] == head; },
            [](index) { return false; });
        if (!find_gates(own))
            return false;
        BOOST_ASSERT(m_gate_finder.blocks_half(m_gates));
        for (index vertex : m_gates)
        {
            if (!is_rough && vertex != m_gates.front() && !join(own, vertex))
                return false;
            for (; laid.parents[vertex] == no_index;
                 vertex = laid.parents[vertex])
            {
                const index step = m_search.entering(vertex);
                attach(own, vertex, m_band.tail_of(step),
                    along(opposite(own), m_band.dart_of(step)));
            }
        }
        return true;
    }

    bool join(side own, index gate)
    {
        const tree& laid = m_trees[own];
        const std::vector< index >& other = m_trees[opposite(own)].parents;
        const auto is_member
            = [&](index vertex) { return laid.parents[vertex] != no_index; };
        index vertex = is_member(gate)
            ? gate
            : m_search.run(
                gate, own,
                [&](index tail, index head) { return other[head] == tail; },
                is_member);
        for (; vertex != no_index && vertex != gate;
             vertex = laid.members.back())
        {
            const index step = m_search.entering(vertex);
            attach(own, m_band.tail_of(step), vertex,
                along(own, m_band.dart_of(step)));
        }
        return vertex == gate;
    }

    /// The dearest vertices are opened first. Those of the other tree, and
    /// those on the way to a gate, are opened last: a gate there is nearly
    /// free. False if a gate is out of reach.
    bool find_gates(side own)
    {
        m_gate_finder.bar_band(own);
        m_work += m_band.step_count() / 2;
        for (index vertex = 0; vertex < m_band.size(); ++vertex)
            if (!m_search.reached(vertex) && !m_gate_finder.open(vertex))
                return false;
        m_gates.clear();
        m_is_on_way.assign(m_band.size(), 0);
        m_put_off.clear();
        const std::vector< index >& other = m_trees[opposite(own)].parents;
        for (auto next = m_search.order().rbegin();
             next != m_search.order().rend(); ++next)
        {
            if (m_is_on_way[*next] != 0 || other[*next] != no_index)
                m_put_off.push_back(*next);
            else if (!m_gate_finder.open(*next))
            {
                m_gates.push_back(*next);
                for (index vertex = *next;
                     std::exchange(m_is_on_way[vertex], 1) == 0
                     && vertex != m_root;)
                    vertex = m_band.tail_of(m_search.entering(vertex));
            }
        }
        const auto sorted = static_cast< std::ptrdiff_t >(m_gates.size());
        for (const index vertex : m_put_off)
            if (!m_gate_finder.open(vertex))
                m_gates.push_back(vertex);
        std::inplace_merge(m_gates.begin(), m_gates.begin() + sorted,
            m_gates.end(),
            [&](index a, index b)
            { return m_search.distance(a) > m_search.distance(b); });
        return true;
    }

    const ring_network& m_network;
    ring_band m_band;
    band_search m_search;
    gate_finder m_gate_finder;
    index m_root = 0;
    side_pair< tree > m_trees;
    std::vector< index > m_gates; // the farthest first
    std::vector< unsigned char > m_is_on_way;
    std::vector< index > m_put_off;
    std::uint64_t m_work = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
