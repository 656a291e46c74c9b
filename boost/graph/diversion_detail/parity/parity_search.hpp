// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PARITY_PARITY_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PARITY_PARITY_SEARCH_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/graph/diversion_detail/core/monotone_queue.hpp>
#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/optional.hpp>

#include <algorithm>
#include <utility>
#include <vector>

// U. Derigs, "An efficient Dijkstra-like labeling method for computing shortest
// odd/even paths" (1985), run on the graph itself with a parity bit on each
// edge, as in Y. Iwata and Y. Yamaguchi, "Finding a Shortest Non-zero Path in
// Group-Labeled Graphs". doc/algorithm.md explains it.

namespace boost
{
namespace diversion_detail
{

constexpr std::uint64_t endless_work = ~std::uint64_t(0);

template < typename Cost >
struct parity_query
{
    index source;
    index target;
    bool odd;
    index skipped_edge;
    optional< Cost > limit;
    std::uint64_t most_work = endless_work; ///< in arcs; a second limit
};

enum class search_outcome
{
    found,
    impossible,
    over_limit
};

/// Finds a cheapest simple path of a given parity. One object serves any number
/// of searches, each in time for the part of the graph that it visits.
template < typename Cost, typename Bases = union_find >
class parity_search
{
public:
    /// An arc has a `head`, an `edge` and a `weight`, and is not a loop. The
    /// limit decides when to give up and never which path is found.
    template < typename Arc, typename IsOdd >
    search_outcome run(const packed_lists< Arc >& graph, IsOdd is_odd,
        const parity_query< Cost >& query)
    {
        reset(graph.size(), query.source);
        m_target = query.target;

        const label& goal = m_labels[m_target];
        const Cost last_step = lightest_weight(graph[m_target]);
        const std::uint64_t work_before = m_work;
        while (!m_queue.empty())
        {
            if (m_work - work_before > query.most_work)
                return search_outcome::over_limit;
            const event next = next_event(graph);
            if (query.limit
                && *query.limit
                        + (is_settled(goal) ? goal.distance : *query.limit)
                    < next.key)
                return search_outcome::over_limit;
            handle(graph, is_odd, query.skipped_edge, next);
            if (stage_of(goal) >= stage_end)
                continue;
            // The target's distance is final once no vertex still to be settled
            // could better it, even over the target's lightest edge.
            if (goal.is_odd() == query.odd ? is_settled(goal)
                        || !(next.key + last_step + last_step
                            < goal.distance + goal.distance)
                                           : stage_of(goal) == in_blossom)
            {
                m_odd = query.odd;
                return search_outcome::found;
            }
        }
        return search_outcome::impossible;
    }

    /// Finds the paths of both parities to every vertex.
    template < typename Arc, typename IsOdd >
    void run_to_the_end(
        const packed_lists< Arc >& graph, IsOdd is_odd, index source)
    {
        reset(graph.size(), source);
        while (!m_queue.empty())
            handle(graph, is_odd, no_index, next_event(graph));
    }

    /// After `run_to_the_end`; null if there is no such path.
    const Cost* cost_to(index vertex, bool odd) const
    {
        const label& end = m_labels[vertex];
        if (is_settled(end) && end.is_odd() == odd)
            return &end.distance;
        return stage_of(end) == in_blossom ? &second_path_of(end).cost
                                           : nullptr;
    }

    /// The edges of a path that the search has found, from the source on.
    std::vector< index > path_to(index vertex, bool odd) const
    {
        std::vector< index > edges;
        std::vector< piece > pending = { { vertex, m_source, no_index,
            m_labels[vertex].is_odd() != odd, true } };
        while (!pending.empty())
        {
            const piece next = pending.back();
            pending.pop_back();
            if (next.leading_edge != no_index)
                edges.push_back(next.leading_edge);
            if (next.by_second_path)
                split_second_path(next, pending);
            else
                append_tree_path(next, edges);
        }
        return edges;
    }

    /// The arcs of all the vertices that this object has settled so far.
    std::uint64_t work() const { return m_work; }

    // After `found`.
    const Cost& path_cost() const
    {
        const label& goal = m_labels[m_target];
        return goal.is_odd() != m_odd ? second_path_of(goal).cost
                                      : goal.distance;
    }

    std::vector< index > path() const { return path_to(m_target, m_odd); }

private:
    struct label
    {
        Cost distance;
        index parent;
        index parent_edge;
        // Only a base needs its depth, and only any other vertex of a blossom
        // has a second path.
        index depth_or_second;
        std::uint32_t stamp; // m_epoch + stage + 1 if the tree path is odd

        bool is_odd() const { return (stamp & 1) != 0; }
    };

    // Stages. A stamp from an earlier search wraps round to far beyond them.
    static constexpr std::uint32_t reached = 0;
    static constexpr std::uint32_t settled = 2;
    static constexpr std::uint32_t in_blossom = 4;
    static constexpr std::uint32_t stage_end = 6;

    /// The cheapest path of the parity that the tree path lacks: to the far end
    /// of a blossom's edge, across it, and backwards up from the near end.
    struct second_path
    {
        Cost cost;
        index edge;
        index near_end;
        index far_end;
        bool near_by_second_path;
        bool far_by_second_path;
    };

    /// Settles `vertex` if there is no arc; else a blossom on its arc.
    struct event
    {
        Cost key;
        index vertex;
        index arc;
    };

    // Flags in event::vertex: that end's second path made the key.
    static constexpr index tail_by_second_path = index(1) << 31;
    static constexpr index head_by_second_path = index(1) << 30;

    /// The part of a path to `end` that starts at its tree ancestor `start`.
    struct piece
    {
        index end;
        index start;
        index leading_edge;
        bool by_second_path;
        bool forwards;
    };

    /// A vertex's arcs were fetched when it was reached, so what they lead to
    /// can be fetched shortly before its turn. A hub has too many events for
    /// that.
    template < typename Arc >
    BOOST_FORCEINLINE event next_event(const packed_lists< Arc >& graph)
    {
        constexpr std::size_t few_arcs = 8;
        return m_queue.pop(
            [&](const event& soon)
            {
                const index vertex = soon.vertex & max_element_count;
                diversion_detail::prefetch(&m_labels[vertex]);
                if (graph[vertex].size() <= few_arcs)
                    for (const Arc& arc : graph[vertex])
                    {
                        diversion_detail::prefetch(&m_labels[arc.head]);
                        diversion_detail::prefetch(&graph.starts[arc.head]);
                    }
            });
    }

    template < typename Arc, typename IsOdd >
    BOOST_FORCEINLINE void handle(const packed_lists< Arc >& graph,
        IsOdd is_odd, index skipped_edge, const event& next)
    {
        if (next.arc != no_index)
            form_blossom(graph, is_odd, skipped_edge, next);
        else if (stage_of(m_labels[next.vertex]) == reached)
            settle(graph, is_odd, skipped_edge, next.vertex);
    }

    void reset(index vertex_count, index source)
    {
        m_epoch += stage_end;
        if (m_epoch > no_index - 2 * stage_end)
        {
            m_labels.clear();
            m_epoch = stage_end;
        }
        if (m_labels.size() < vertex_count)
            m_labels.resize(vertex_count);
        m_bases.reset(vertex_count);
        m_second_paths.clear();
        // Growing it would hold two copies at the height of the search.
        m_second_paths.reserve(vertex_count);
        m_queue.clear();
        m_source = source;
        m_labels[source] = { Cost(), no_index, no_index, 0, m_epoch };
        m_queue.push({ Cost(), source, no_index });
    }

    std::uint32_t stage_of(const label& vertex) const
    {
        return (vertex.stamp - m_epoch) & ~std::uint32_t(1);
    }

    const second_path& second_path_of(const label& vertex) const
    {
        return m_second_paths[vertex.depth_or_second];
    }

    bool is_settled(const label& vertex) const
    {
        return stage_of(vertex) - settled < stage_end - settled;
    }

    template < typename Arcs >
    static Cost lightest_weight(const Arcs& arcs)
    {
        const auto lightest = std::min_element(arcs.begin(), arcs.end(),
            [](const auto& a, const auto& b) { return a.weight < b.weight; });
        return lightest == arcs.end() ? Cost() : lightest->weight;
    }

    template < typename Arc, typename IsOdd >
    void settle(const packed_lists< Arc >& graph, IsOdd is_odd,
        index skipped_edge, index vertex)
    {
        label* const labels = m_labels.data();
        const std::uint32_t epoch = m_epoch;
        const Cost own_distance = labels[vertex].distance;
        const std::uint32_t own_parity = (labels[vertex].stamp += settled) & 1;
        const auto arcs = graph[vertex];
        m_work += arcs.size();
        if (m_improving.size() < arcs.size())
            m_improving.resize(arcs.size());

        // Whether an arc improves its head is a coin toss, so this loop notes
        // it without a branch; blossoms are rare enough to predict.
        index* const improving = m_improving.data();
        std::size_t count = 0;
        index position = graph.starts[vertex];
        for (const Arc* arc = arcs.begin(); arc != arcs.end();
             ++arc, ++position)
        {
            const label& there = labels[arc->head];
            // The head's stage, plus one if the arc disagrees.
            const std::uint32_t state = (there.stamp - epoch) ^ own_parity
                ^ std::uint32_t(is_odd(*arc));
            improving[count] = position;
            count += unsigned(state >= stage_end)
                | unsigned(own_distance + arc->weight < there.distance);
            if (state - (settled + 1) >= stage_end - (settled + 1)
                || arc->edge == skipped_edge)
                continue;
            if (state == in_blossom)
                m_queue.push(
                    { own_distance + arc->weight + second_path_of(there).cost,
                        vertex | head_by_second_path, position });
            else
                m_queue.push({ own_distance + arc->weight + there.distance,
                    vertex, position });
        }

        const index depth = labels[vertex].depth_or_second + 1;
        for (std::size_t next = 0; next != count; ++next)
        {
            const Arc& arc = graph.items[improving[next]];
            label& there = labels[arc.head];
            const Cost distance = own_distance + arc.weight;
            // An earlier arc may have been parallel to this one.
            if (arc.edge == skipped_edge
                || (unsigned(there.stamp - epoch < stage_end)
                       & unsigned(!(distance < there.distance)))
                    != 0)
                continue;
            there = { distance, vertex, arc.edge, depth,
                epoch + (own_parity ^ std::uint32_t(is_odd(arc))) };
            m_queue.push({ distance + distance, arc.head, no_index });
            diversion_detail::prefetch(graph[arc.head]);
        }
    }

    template < typename Arc, typename IsOdd >
    void form_blossom(const packed_lists< Arc >& graph, IsOdd is_odd,
        index skipped_edge, const event& cause)
    {
        const Arc& link = graph.items[cause.arc];
        second_path way = { Cost(), link.edge, cause.vertex & max_element_count,
            link.head, (cause.vertex & tail_by_second_path) != 0,
            (cause.vertex & head_by_second_path) != 0 };
        index near_base = m_bases.find(way.near_end);
        index far_base = m_bases.find(way.far_end);
        m_passed.clear();
        while (near_base != far_base)
        {
            // Depth decides, not distance: along zero-weight edges a parent and
            // its child are equally far.
            if (m_labels[near_base].depth_or_second
                < m_labels[far_base].depth_or_second)
            {
                std::swap(near_base, far_base);
                std::swap(way.near_end, way.far_end);
                std::swap(way.near_by_second_path, way.far_by_second_path);
            }
            label& passed = m_labels[near_base];
            way.cost = cause.key - passed.distance;
            passed.depth_or_second
                = static_cast< index >(m_second_paths.size());
            passed.stamp += in_blossom - settled;
            m_second_paths.push_back(way);
            m_passed.push_back(near_base);
            near_base = m_bases.find(passed.parent);
        }
        for (const index vertex : m_passed)
            m_bases.join(vertex, near_base);
        for (const index vertex : m_passed)
            extend_second_path(graph, is_odd, skipped_edge, vertex, near_base);
    }

    template < typename Arc, typename IsOdd >
    void extend_second_path(const packed_lists< Arc >& graph, IsOdd is_odd,
        index skipped_edge, index vertex, index base)
    {
        const label& here = m_labels[vertex];
        const Cost& cost = second_path_of(here).cost;
        for (index position = graph.starts[vertex];
             position != graph.starts[vertex + 1]; ++position)
        {
            const Arc& arc = graph.items[position];
            const label& there = m_labels[arc.head];
            if (arc.edge != skipped_edge && is_settled(there)
                && (here.is_odd() != is_odd(arc)) == there.is_odd()
                && m_bases.find(arc.head) != base)
                m_queue.push({ cost + arc.weight + there.distance,
                    vertex | tail_by_second_path, position });
        }
    }

    void split_second_path(
        const piece& whole, std::vector< piece >& pending) const
    {
        const second_path& way = second_path_of(m_labels[whole.end]);
        const piece far_part = { way.far_end, whole.start, no_index,
            way.far_by_second_path, whole.forwards };
        const piece near_part = { way.near_end, whole.end, no_index,
            way.near_by_second_path, !whole.forwards };
        pending.push_back(whole.forwards ? near_part : far_part);
        pending.back().leading_edge = way.edge;
        pending.push_back(whole.forwards ? far_part : near_part);
    }

    void append_tree_path(const piece& part, std::vector< index >& edges) const
    {
        const auto known = static_cast< std::ptrdiff_t >(edges.size());
        for (index vertex = part.end; vertex != part.start;
             vertex = m_labels[vertex].parent)
            edges.push_back(m_labels[vertex].parent_edge);
        if (part.forwards)
            std::reverse(edges.begin() + known, edges.end());
    }

    large_vector< label > m_labels;
    large_vector< second_path > m_second_paths;
    std::vector< index > m_passed;
    std::vector< index > m_improving;
    monotone_queue< event > m_queue;
    Bases m_bases;
    std::uint64_t m_work = 0;
    std::uint32_t m_epoch = 0;
    index m_source = 0;
    index m_target = 0;
    bool m_odd = false;
};

} // namespace diversion_detail
} // namespace boost

#endif
