// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_PACKING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_PACKING_HPP

#include <boost/graph/diversion_detail/search/prove/ring.hpp>
#include <boost/graph/diversion_detail/search/random_source.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Gives rings amounts, so that their sum is high and the roads' loads stay
/// near their capacities: a linear program, solved by the exponential method of
/// multipliers. A road's price rises steeply with its load, and a ring gains
/// while its roads cost less than 1 together. All this only steers; see
/// `ring_proof`.
class ring_packing
{
public:
    /// The capacity of a road that no diversion of interest closes.
    static constexpr std::uint32_t unlimited = no_index;

    /// A road that some ring has taken.
    struct used_road
    {
        index number;
        float price = 0;
        float log_price = 0;
        float slope = 0; // of that, by the load
        float log_price_when_full = 0;
        double load = 0;
    };

    struct share
    {
        index used; // a place among the used roads
        std::uint32_t darts; // of the road that are in the ring
    };

    struct packed_ring
    {
        std::vector< share > shares;
        ring_outline outline;
        double amount = 0;
        int idle_rounds = 0;
    };

    /// Each dart of a road has its capacity, in grains.
    ring_packing(large_vector< std::uint32_t > capacities, index crossings)
        : m_capacities(std::move(capacities))
        , m_crossings(crossings)
        , m_place(m_capacities.size(), no_index)
    {
        m_prices.reserve(m_capacities.size());
        for (const std::uint32_t capacity : m_capacities)
            m_prices.push_back(capacity == 0 ? 1 : 0);
    }

    index crossings() const { return m_crossings; }
    const large_vector< std::uint32_t >& capacities() const
    {
        return m_capacities;
    }
    const large_vector< float >& prices() const { return m_prices; }
    const std::vector< used_road >& used_roads() const { return m_used; }
    const std::vector< packed_ring >& rings() const { return m_rings; }

    /// What it has done since the last call.
    std::uint64_t take_work()
    {
        return std::exchange(m_visits, 0) / tuning::shares_for_a_dart;
    }

    /// Takes the ring if it gains, and returns how far below 1 its price was.
    double offer(ring found)
    {
        packed_ring packed = { {}, std::move(found.outline) };
        std::sort(found.roads.begin(), found.roads.end());
        double price = 0;
        for (const index road : found.roads)
        {
            if (m_capacities[road] == unlimited)
                continue;
            const index used = use(road);
            price += m_used[used].price;
            if (packed.shares.empty() || packed.shares.back().used != used)
                packed.shares.push_back({ used, 0 });
            ++packed.shares.back().darts;
        }
        if (packed.shares.empty() || price > tuning::dearest_new_ring)
            return 0;
        for (int step = 0; step < tuning::steps_for_a_new_ring; ++step)
            adjust(packed);
        for (const share& part : packed.shares)
            publish(m_used[part.used]);
        m_rings.push_back(std::move(packed));
        return 1 - price;
    }

    /// One round on the rings at hand. `learning` is the part of a road's
    /// present price, by its logarithm, that it comes to have when it is just
    /// full.
    void balance(double steepness, double learning, random_source& random)
    {
        m_steepness = steepness;
        for (used_road& road : m_used)
        {
            road.log_price_when_full = static_cast< float >(
                (std::max)(tuning::least_log_price_when_full,
                    (std::min)(0.0,
                        road.log_price_when_full
                            + learning * log_price_over_full(road))));
            reprice(road);
        }
        for (int sweep = 0; sweep < tuning::sweeps_of_a_round; ++sweep)
            for (std::size_t left = m_rings.size(); left != 0; --left)
            {
                std::swap(m_rings[left - 1], m_rings[random.below(left)]);
                adjust(m_rings[left - 1]);
            }
        for (packed_ring& packed : m_rings)
            packed.idle_rounds = packed.amount > 0 ? 0 : packed.idle_rounds + 1;
        m_rings.erase(
            std::remove_if(m_rings.begin(), m_rings.end(),
                [](const packed_ring& packed)
                { return packed.idle_rounds > tuning::most_idle_rounds; }),
            m_rings.end());
        for (const used_road& road : m_used)
            publish(road);
        m_visits += 4 * m_used.size();
    }

private:
    double capacity_of(const used_road& road) const
    {
        return double(m_crossings) * m_capacities[road.number];
    }

    double log_price_over_full(const used_road& road) const
    {
        return m_steepness * (road.load / capacity_of(road) - 1);
    }

    static void set_log_price(used_road& road, float log_price)
    {
        // Sums of prices, also times their slopes, then fit in a float.
        road.log_price = log_price;
        road.price = std::exp((std::max)(-50.0F, (std::min)(log_price, 3.0F)));
    }

    void reprice(used_road& road) const
    {
        road.slope = static_cast< float >(m_steepness / capacity_of(road));
        set_log_price(road,
            static_cast< float >(
                road.log_price_when_full + log_price_over_full(road)));
    }

    void publish(const used_road& road) { m_prices[road.number] = road.price; }

    index use(index road)
    {
        if (m_place[road] == no_index)
        {
            m_place[road] = static_cast< index >(m_used.size());
            m_used.push_back({ road });
            reprice(m_used.back());
        }
        return m_place[road];
    }

    /// One step of Newton's method on the logarithm of the ring's price.
    void adjust(packed_ring& packed)
    {
        float price = 0;
        float growth = 0;
        for (const share& part : packed.shares)
        {
            const auto darts = static_cast< float >(part.darts);
            price += darts * m_used[part.used].price;
            growth += darts * darts * m_used[part.used].price
                * m_used[part.used].slope;
        }
        m_visits += packed.shares.size();
        double step = (std::max)(
            -std::log(double(price)) * price / growth, -packed.amount);
        if (step == 0 || std::abs(price - 1) < tuning::price_tolerance)
            return;
        // A small road that is still cheap shows in no derivative.
        for (const share& part : packed.shares)
        {
            const used_road& road = m_used[part.used];
            const double most = (std::max)(tuning::least_rise,
                -tuning::rise_towards_full_price * road.log_price);
            if (step * part.darts * road.slope > most)
                step = most / (part.darts * double(road.slope));
        }
        packed.amount += step;
        for (const share& part : packed.shares)
        {
            used_road& road = m_used[part.used];
            road.load += step * part.darts;
            set_log_price(road,
                road.log_price
                    + static_cast< float >(step * part.darts) * road.slope);
        }
        m_visits += 3 * packed.shares.size();
    }

    large_vector< std::uint32_t > m_capacities;
    index m_crossings;
    large_vector< float > m_prices; // by road; 0 until it is used
    large_vector< index > m_place; // by road, among the used ones
    std::vector< used_road > m_used;
    std::vector< packed_ring > m_rings;
    double m_steepness = tuning::first_steepness;
    std::uint64_t m_visits = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
