// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_PROOF_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_PROOF_HPP

#include <boost/graph/diversion_detail/search/prove/ring_packing.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// What a packing's rings prove, summed afresh in integers, so that it holds
/// whatever the amounts are: each diversion costs at least `paid`, which is the
/// amounts less all overloads, plus the room that is left on the roads it
/// closes.
class ring_proof
{
public:
    /// No capacity exceeds the limit, which is positive.
    ring_proof(const ring_packing& packing, std::uint32_t limit)
        : m_packing(packing)
        , m_ticks(most_ticks / limit)
    {
        const double scale = best_scale() * static_cast< double >(m_ticks)
            / packing.crossings();
        for (const ring_packing::used_road& road : packing.used_roads())
            m_rooms.push_back(ticks(packing.capacities()[road.number]));
        std::vector< std::int64_t > amounts(packing.rings().size(), 0);
        for (std::size_t ring = 0; ring < amounts.size(); ++ring)
            if (packing.rings()[ring].amount * scale > 0)
                add(ring,
                    amounts[ring] = static_cast< std::int64_t >(
                        (std::min)(packing.rings()[ring].amount * scale,
                            double(most_ticks))));
        for (int sweep = 0; sweep < tuning::sweeps_of_a_proof; ++sweep)
            for (std::size_t ring = 0; ring < amounts.size(); ++ring)
            {
                const std::int64_t step
                    = (std::max)(step_to_fill(ring), -amounts[ring]);
                amounts[ring] += step;
                add(ring, step);
            }
        for (const std::int64_t room : m_rooms)
            if (m_paid > 0 && room < 0)
                m_paid += room;
    }

    std::int64_t ticks(std::uint32_t grains) const { return grains * m_ticks; }

    /// In ticks. Unless it is positive, nothing is proved.
    std::int64_t paid() const { return m_paid; }

    /// In ticks, by road.
    large_vector< std::int64_t > rooms() const
    {
        large_vector< std::int64_t > all;
        all.reserve(m_packing.capacities().size());
        for (const std::uint32_t capacity : m_packing.capacities())
            all.push_back(ticks((
                std::min< std::int64_t >)(capacity, 2 * most_ticks / m_ticks)));
        for (std::size_t used = 0; used < m_rooms.size(); ++used)
            all[m_packing.used_roads()[used].number] = m_rooms[used];
        return all;
    }

    /// Rounded up, as each diversion costs whole grains.
    std::int64_t grains(std::int64_t ticks) const
    {
        return ticks > 0 ? (ticks - 1) / m_ticks + 1 : 0;
    }

    std::uint64_t work() const { return m_visits / tuning::shares_for_a_dart; }

private:
    // Leaves room for the sum of millions of rings.
    static constexpr std::int64_t most_ticks = std::int64_t(1) << 40;

    /// The factor for all amounts beyond which the overloads grow faster than
    /// they do.
    double best_scale()
    {
        double gain = 0;
        for (const ring_packing::packed_ring& packed : m_packing.rings())
            gain += packed.amount * m_packing.crossings();
        std::vector< std::pair< double, double > > filled_at;
        for (const ring_packing::used_road& road : m_packing.used_roads())
            if (road.load > 0)
                filled_at.emplace_back(m_packing.capacities()[road.number]
                        / road.load * m_packing.crossings(),
                    -road.load);
        // Few roads fill before that.
        const std::greater<> later;
        std::make_heap(filled_at.begin(), filled_at.end(), later);
        m_visits += 4 * filled_at.size();
        double scale = 0;
        for (const double least = gain * 1e-6;
             gain > least && !filled_at.empty(); filled_at.pop_back())
        {
            std::pop_heap(filled_at.begin(), filled_at.end(), later);
            scale = filled_at.back().first;
            gain += filled_at.back().second;
        }
        return scale;
    }

    void add(std::size_t ring, std::int64_t amount)
    {
        m_paid += amount * m_packing.crossings();
        for (const ring_packing::share& part : m_packing.rings()[ring].shares)
            m_rooms[part.used] -= amount * part.darts;
        m_visits += 2 * m_packing.rings()[ring].shares.size();
    }

    /// A ring gains until as many of its darts are full as cross a cut.
    std::int64_t step_to_fill(std::size_t ring) const
    {
        std::array< std::int64_t, 2 > least = { { most_ticks, most_ticks } };
        for (const ring_packing::share& part : m_packing.rings()[ring].shares)
            for (std::uint32_t dart = 0; dart < part.darts
                 && m_rooms[part.used] < least[1] * part.darts;
                 ++dart)
            {
                least[1] = m_rooms[part.used] / part.darts;
                if (least[1] < least[0])
                    std::swap(least[0], least[1]);
            }
        return least[m_packing.crossings() - 1];
    }

    const ring_packing& m_packing;
    std::int64_t m_ticks; // in a grain
    std::vector< std::int64_t >
        m_rooms; // by used road; negative for an overload
    std::int64_t m_paid = 0;
    std::uint64_t m_visits = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
