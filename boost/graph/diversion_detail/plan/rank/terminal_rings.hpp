// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_TERMINAL_RINGS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_TERMINAL_RINGS_HPP

#include <boost/graph/diversion_detail/core/dijkstra.hpp>
#include <boost/graph/diversion_detail/search/cost_estimates.hpp>
#include <boost/graph/diversion_detail/search/random_source.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>
#include <boost/optional.hpp>

#include <cmath>

namespace boost
{
namespace diversion_detail
{

/// Rings that grow outward from the two terminals, each as close to them as it
/// can be. Each takes all that one of its darts has left. That is a weak
/// packing, but its first rings bound every edge outside them at once.
template < typename Cost >
class terminal_rings
{
public:
    /// A dart with less than `least_room` left, as an estimate, is spent.
    terminal_rings(const diversion_kernel< Cost >& kernel,
        const cost_estimates< Cost >& estimates, work_meter& meter,
        random_source& random, double least_room)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_estimates(estimates)
        , m_meter(meter)
        , m_random(random)
        , m_search(kernel.graph, kernel.incidence)
        , m_mainland(kernel.graph, kernel.incidence)
        , m_inside(kernel.graph, kernel.incidence)
        , m_ways(kernel.graph.vertex_count)
        , m_labels(kernel.graph.vertex_count)
        , m_is_chosen(kernel.graph.dart_count(), 0)
        , m_room(kernel.costs)
        , m_left(kernel.graph.dart_count())
        , m_least_room(least_room)
    {
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            estimate_room(dart);
        for (int spare = 0; spare < tuning::spare_pivots; ++spare)
            m_pivots.push_back(
                static_cast< index >(m_random.below(m_graph.vertex_count)));

        m_meter.spend(m_graph.dart_count());
    }

    /// False if no further ring is found.
    bool add_ring()
    {
        for (; !m_pivots.empty(); m_pivots.pop_back())
            if (find_gates(m_pivots.back()))
            {
                connect_gates();
                return pay();
            }
        return false;
    }

    /// A diversion costs this much, if no ring has enclosed an end of its kept
    /// edge.
    const Cost& value() const { return m_value; }

    /// Whether a half that ends at the vertex need not have passed a gate of
    /// the last ring.
    bool encloses(index vertex) const
    {
        return m_inside.reached(vertex) && !m_mainland.reached(vertex);
    }

private:
    struct label
    {
        index depth = 0; // steps from the inside
        index last_walk = 0; // of `choose_paths`
        bool is_on_ring = false;
        bool is_wanted = false;
    };

    void estimate_room(index dart)
    {
        const double left = m_kernel.passages[dart] == passage::uncuttable
            ? HUGE_VAL
            : m_estimates.of(m_room[dart]);
        m_left[dart]
            = left > 0 && left >= m_least_room ? static_cast< float >(left) : 0;
    }

    /// The mainland is what still has room to the pivot and back. The gates are
    /// where the terminals first meet it.
    bool find_gates(index pivot)
    {
        m_search.search(
            pivot, no_index, [&](index dart) { return m_left[dart] != 0; });
        m_mainland.search(pivot, no_index,
            [&](index dart) {
                return m_left[twin_of(dart)] != 0
                    && m_search.reached(m_graph.head(dart));
            });
        m_inside.clear();
        for (const index vertex : m_kernel.terminals.values)
            m_inside.add_start(vertex);
        m_inside.resume(no_index,
            [&](index dart)
            {
                return !m_mainland.reached(m_graph.tail(dart))
                    && edge_of(dart) != kept_edge;
            });
        m_meter.spend_on_vertices(
            2 * m_search.order().size() + m_inside.order().size());
        m_gates.clear();
        for (const index vertex : m_inside.order())
            if (m_mainland.reached(vertex))
                m_gates.push_back(vertex);

        m_search.clear();
        for (const index vertex : m_inside.order())
        {
            m_search.add_start(vertex);
            m_labels[vertex].depth = 0;
        }
        const std::size_t measured = 2 * m_inside.order().size()
            + tuning::outside_per_gate * m_gates.size();
        m_search.resume(no_index,
            [&](index dart)
            {
                m_labels[m_graph.head(dart)].depth
                    = m_labels[m_graph.tail(dart)].depth + 1;
                return m_search.order().size() < measured;
            });
        m_meter.spend_on_vertices(m_search.order().size());
        return m_gates.size() > 1;
    }

    double length_of(index dart, index beyond) const
    {
        using namespace tuning;
        if (m_is_chosen[dart] != 0)
            return 0;
        return (1
                   + length_per_step_outward
                       * m_labels[m_search.reached(beyond)
                               ? beyond
                               : m_search.order().back()]
                             .depth)
            * (m_is_chosen[twin_of(dart)] != 0 ? length_going_back : 1)
            * (m_left[twin_of(dart)] < m_left[dart] ? length_finishing_an_edge
                                                    : 1);
    }

    /// Dijkstra's algorithm from the ring, or against the darts for the
    /// target's way, until it has found the gates. Returns the last of them.
    index search_from_ring(
        side way, std::size_t ring_size, const std::vector< index >& gates)
    {
        m_ways.clear();
        for (std::size_t place = 0; place < ring_size; ++place)
            m_ways.add_start(m_ring[place]);
        for (const index gate : gates)
            m_labels[gate].is_wanted = true;

        for (std::size_t missing = gates.size();;)
        {
            const index vertex = m_ways.settle_next();
            if (std::exchange(m_labels[vertex].is_wanted, false)
                && --missing == 0)
                return vertex;
            m_meter.spend(3 * m_kernel.incidence[vertex].size());
            for (const index dart : m_kernel.incidence[vertex])
                if (m_left[along(way, dart)] != 0)
                    m_ways.reach(m_graph.head(dart),
                        m_ways.distance(vertex)
                            + length_of(along(way, dart), m_graph.head(dart)),
                        dart);
        }
    }

    void add_to_ring(index vertex)
    {
        if (!std::exchange(m_labels[vertex].is_on_ring, true))
            m_ring.push_back(vertex);
    }

    void choose_paths(side way, const std::vector< index >& gates)
    {
        ++m_walks;
        for (index vertex : gates)
            while (!m_ways.is_start(vertex)
                && std::exchange(m_labels[vertex].last_walk, m_walks)
                    != m_walks)
            {
                const index dart = m_ways.entering(vertex);
                if (std::exchange(m_is_chosen[along(way, dart)], 1) == 0)
                    m_chosen.push_back(along(way, dart));
                add_to_ring(vertex);
                vertex = m_graph.tail(dart);
            }
    }

    /// Adds ways out to gates and back: first to the farthest ones, which pass
    /// most others, and then to all that are left.
    void connect_gates()
    {
        add_to_ring(m_gates[m_random.below(m_gates.size())]);
        for (int ear = 0;; ++ear)
        {
            m_gates.erase(
                std::remove_if(m_gates.begin(), m_gates.end(),
                    [&](index gate) { return m_labels[gate].is_on_ring; }),
                m_gates.end());
            if (m_gates.empty())
                return;
            const std::size_t ring_size = m_ring.size();
            const index farthest
                = search_from_ring(side::source, ring_size, m_gates);
            const std::vector< index > joined = ear < tuning::single_ears
                ? std::vector< index > { farthest }
                : m_gates;
            choose_paths(side::source, joined);
            search_from_ring(side::target, ring_size, joined);
            choose_paths(side::target, joined);
        }
    }

    bool pay()
    {
        optional< Cost > amount;
        for (const index dart : m_chosen)
            if (m_kernel.passages[dart] == passage::closable
                && (!amount || m_room[dart] < *amount))
                amount = m_room[dart];
        for (const index dart : std::exchange(m_chosen, {}))
        {
            m_is_chosen[dart] = 0;
            if (m_kernel.passages[dart] != passage::closable)
                continue;
            m_room[dart] = m_room[dart] - *amount;
            estimate_room(dart);
        }
        for (const index vertex : std::exchange(m_ring, {}))
            m_labels[vertex].is_on_ring = false;
        if (amount)
            m_value = m_value + *amount;
        return amount.has_value();
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    const cost_estimates< Cost >& m_estimates;
    work_meter& m_meter;
    random_source& m_random;
    breadth_first m_search;
    breadth_first m_mainland;
    breadth_first m_inside;
    dijkstra< double > m_ways;
    std::vector< label > m_labels;
    std::vector< unsigned char > m_is_chosen; // by dart
    large_vector< Cost > m_room;
    std::vector< float >
        m_left; // an estimate of the room; zero once it is spent

    std::vector< index > m_pivots;
    std::vector< index > m_gates;
    std::vector< index > m_ring;
    std::vector< index > m_chosen;
    index m_walks = 0;
    double m_least_room;
    Cost m_value {};
};

} // namespace diversion_detail
} // namespace boost

#endif
