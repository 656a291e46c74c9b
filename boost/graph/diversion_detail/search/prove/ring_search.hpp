// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_SEARCH_HPP

#include <boost/graph/diversion_detail/core/dijkstra.hpp>
#include <boost/graph/diversion_detail/core/parallel_for.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_breeder.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_packing.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Improves a packing of rings, a round at a time: it balances the amounts, and
/// offers a path and the children of some rings. Prices grow steeper whenever
/// new rings gain little.
class ring_search
{
public:
    ring_search(const ring_network& network,
        large_vector< std::uint32_t > capacities, std::uint64_t seed)
        : m_network(network)
        , m_packing(std::move(capacities), network.crossings())
        , m_random(seed)
    {
        for (const index end : network.ends.values)
        {
            m_around_kept_edge.inside.push_back(end);
            for (const index dart : network.incidence[end])
                m_around_kept_edge.outside.push_back(network.graph.head(dart));
        }
    }

    const ring_packing& packing() const { return m_packing; }

    /// Returns its work, which like its result is the same on any threads.
    std::uint64_t run_round(unsigned threads)
    {
        using namespace tuning;
        const std::uint64_t before = m_work;
        const bool is_saturated = m_yield < yield_of_saturation;
        if (is_saturated)
            m_steepness = (std::min)(
                m_steepness * growth_of_steepness, double(last_steepness));
        m_packing.balance(m_steepness,
            is_saturated ? learning_when_saturated : usual_learning, m_random);
        if (static_cast< double >(m_path_work + m_network.graph.dart_count())
            <= share_for_paths * static_cast< double >(m_work))
            offer_path();
        double yield = 0;
        for (int brood = 0; brood < broods_of_a_round; ++brood)
            yield += offer_brood(threads) / broods_of_a_round;
        m_yield = (m_yield + yield) / 2;
        m_work += m_packing.take_work();
        return m_work - before;
    }

    /// Gets the most out of the rings at hand, which leaves poorer prices for
    /// finding more.
    void finish()
    {
        for (int round = 0; round < tuning::finishing_rounds; ++round)
            m_packing.balance(
                m_steepness, tuning::finishing_learning, m_random);
    }

private:
    /// The cheapest path between two vertices that are known to be on different
    /// sides.
    void offer_path()
    {
        side_pair< index > first = m_network.terminals;
        side_pair< index > second = m_network.ends;
        if (!m_network.is_directed)
            first = second = m_random.below(2) == 0 ? first : second;
        if (!m_paths)
            m_paths = std::make_unique< dijkstra< std::uint64_t > >(
                m_network.graph.vertex_count);
        dijkstra< std::uint64_t >& search = *m_paths;
        search.clear();
        search.add_start(first[side::source]);
        search.add_start(second[side::source]);
        std::uint64_t work = 0;
        index vertex = search.settle_next();
        for (; vertex != no_index && vertex != first[side::target]
             && vertex != second[side::target];
             vertex = search.settle_next())
            for (const index dart : m_network.incidence[vertex])
            {
                const float price = m_packing.prices()[m_network.road_of(dart)];
                work += 2;
                if (price < 1)
                    search.reach(m_network.graph.head(dart),
                        search.distance(vertex) + ring_band::length_at(price),
                        dart);
            }
        m_path_work += work;
        m_work += work;
        ring path;
        for (; vertex != no_index && !search.is_start(vertex);
             vertex = m_network.graph.tail(search.entering(vertex)))
            path.roads.insert(path.roads.end(), m_network.crossings(),
                m_network.road_of(search.entering(vertex)));
        m_packing.offer(std::move(path));
    }

    /// Every scale is equally likely.
    double draw_from(const tuning::range& sizes)
    {
        return sizes.least
            * std::pow(sizes.most / sizes.least, m_random.fraction());
    }

    /// Large amounts lie where there is room for more. Null if no ring has any.
    const ring_outline* draw_parent()
    {
        const ring_outline* parent = nullptr;
        double total = 0;
        for (const ring_packing::packed_ring& packed : m_packing.rings())
        {
            const double chance
                = packed.amount * packed.amount * std::sqrt(packed.amount);
            if (chance > 0 && packed.outline.size() != 0
                && m_random.fraction() * (total += chance) <= chance)
                parent = &packed.outline;
        }
        return parent;
    }

    /// Breeds some rings at the same prices. Returns how far below 1 they are,
    /// on average.
    double offer_brood(unsigned threads)
    {
        using namespace tuning;
        const double most = (std::min)(
            double(most_band_vertices), double(m_network.graph.vertex_count));
        const double size = draw_from(
            m_yield < yield_of_filling ? bands_to_refine : bands_to_fill);
        std::array< ring_breeder::order, lane_count > orders {};
        std::size_t vertices = 0;
        for (ring_breeder::order& next : orders)
        {
            const ring_outline* const parent
                = m_random.fraction() <= share_without_parent ? nullptr
                                                              : draw_parent();
            // Near a motorway the first ring may lie far out.
            next.parent = parent != nullptr ? parent : &m_around_kept_edge;
            next.band_vertices = static_cast< std::size_t >(parent != nullptr
                    ? (std::min)(most,
                        size
                            * static_cast< double >(
                                parent->size() + outline_of_a_block))
                    : draw_from({ (std::min)(most, double(outline_of_a_block)),
                        most }));
            next.root = m_random.below(no_index);
            next.first = m_random.below(2) == 0 ? side::source : side::target;
            vertices += next.band_vertices;
        }
        std::array< ring, lane_count > children;
        share_out(lane_count,
            vertices < least_vertices_for_threads ? 1 : threads,
            [&](std::size_t number, std::size_t worker)
            {
                if (!m_breeders[worker])
                    m_breeders[worker]
                        = std::make_unique< ring_breeder >(m_network);
                children[number] = m_breeders[worker]->breed(
                    orders[number], m_packing.prices());
            });
        double yield = 0;
        for (ring& child : children)
            yield += m_packing.offer(std::move(child)) / lane_count;
        for (const auto& breeder : m_breeders)
            m_work += breeder ? breeder->take_work() : 0;
        m_work += lane_count * (m_packing.rings().size() + work_of_any_child);
        return yield;
    }

    const ring_network& m_network;
    ring_packing m_packing;
    random_source m_random;
    ring_outline m_around_kept_edge;
    std::array< std::unique_ptr< ring_breeder >, tuning::lane_count >
        m_breeders; // by thread
    std::unique_ptr< dijkstra< std::uint64_t > > m_paths;
    double m_steepness = tuning::first_steepness;
    double m_yield = 1; // of the latest broods
    std::uint64_t m_work = 0;
    std::uint64_t m_path_work = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
