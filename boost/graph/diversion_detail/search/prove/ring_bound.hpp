// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_BOUND_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_BOUND_HPP

#include <boost/graph/diversion_detail/search/prove/cost_grain.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_proof.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_search.hpp>
#include <boost/graph/diversion_detail/search/prove/tight_search.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The lower bound from rings, in a kernel's own costs.
template < typename Cost >
class ring_bound
{
public:
    /// The best diversion so far costs something, and is finite. Darts that
    /// cost more are never closed.
    ring_bound(const diversion_kernel< Cost >& kernel, const side_list& forced,
        best_diversion< Cost >& best, work_meter& meter, std::uint64_t seed)
        : m_kernel(kernel)
        , m_best(best)
        , m_meter(meter)
        , m_grain(kernel.costs, *best.cost())
        , m_limit(best_in_grains())
        , m_network(kernel, forced)
        , m_rings(m_network, capacities(), seed)
    {
        meter.spend(kernel.graph.dart_count());
    }

    const Cost& value() const { return m_value; }

    /// Whether more work of this kind is likely to raise it.
    bool is_rising() const
    {
        return m_work < tuning::patience_of_rings * m_work_at_last_rise
            + tuning::passes_of_young_rings * m_kernel.graph.dart_count();
    }

    /// Whether the best cost has fallen so far that it deserves a finer grain.
    bool is_too_coarse() const
    {
        return best_in_grains() < m_limit / tuning::fall_for_a_new_grain;
    }

    void step(unsigned threads)
    {
        spend(m_rings.run_round(threads));
        if (m_work >= m_next_proof)
            prove(m_work >= m_next_tight_search);
    }

    /// Its last step.
    void finish()
    {
        prove(false);
        m_rings.finish();
        prove(m_work
            >= m_next_tight_search / tuning::growth_between_tight_searches);
    }

private:
    std::uint32_t best_in_grains() const
    {
        return m_grain.ceiling(*m_best.cost());
    }

    large_vector< std::uint32_t > capacities() const
    {
        large_vector< std::uint32_t > all;
        all.reserve(m_network.road_count());
        for (index dart = 0; dart < m_kernel.graph.dart_count();
             dart += m_network.crossings())
            all.push_back(m_kernel.passages[dart] == passage::uncuttable
                        || *m_best.cost() < m_kernel.costs[dart]
                    ? std::uint32_t(ring_packing::unlimited)
                    : m_grain.floor(m_kernel.costs[dart]));
        return all;
    }

    void spend(std::uint64_t work)
    {
        m_meter.spend(work);
        m_work += static_cast< double >(work);
    }

    Cost cost_of(std::int64_t grains) const
    {
        return grains < best_in_grains()
            ? m_grain.times(static_cast< std::uint32_t >(grains))
            : *m_best.cost();
    }

    void prove(bool may_search)
    {
        using namespace tuning;
        const ring_proof proof(m_rings.packing(), m_limit);
        spend(proof.work());
        m_next_proof
            = m_work + static_cast< double >(proof.work()) / share_for_proofs;
        m_value = (std::max)(m_value, cost_of(proof.grains(proof.paid())));

        const auto gap = static_cast< double >(
            proof.ticks(best_in_grains()) - proof.paid());
        const auto paid = static_cast< double >(proof.paid());
        if (paid > m_paid_at_last_rise + least_rise_of_a_bound * gap)
        {
            m_paid_at_last_rise = paid;
            m_work_at_last_rise = m_work;
        }
        if (may_search && gap < widest_gap_for_tight_search * paid
            && m_best.is_beaten_by(m_value))
            search_tight_roads(proof);
    }

    /// A diversion that closes a road with much room is dear. So if the bound
    /// is near the best cost, few roads are left to choose from.
    void search_tight_roads(const ring_proof& proof)
    {
        using namespace tuning;
        const double work = share_for_tight_search * m_work;
        const large_vector< std::int64_t > rooms = proof.rooms();
        std::vector< std::int64_t > sorted; // without absent darts
        for (index road = 0; road < rooms.size(); ++road)
            if (m_rings.packing().capacities()[road] != 0)
                sorted.push_back(rooms[road]);
        const auto last = sorted.begin()
            + (std::min)(static_cast< std::ptrdiff_t >(sorted.size() - 1),
                static_cast< std::ptrdiff_t >(std::sqrt(work)));
        std::nth_element(sorted.begin(), last, sorted.end());
        // With this much, a road is in no cheaper diversion, or not among the
        // tightest.
        const std::int64_t ample = (std::max< std::int64_t >)(1,
            (std::min)(
                *last, proof.ticks(best_in_grains() - 1) - proof.paid() + 1));

        const std::uint64_t before = m_meter.spent();
        const Cost among_tight = diversion_detail::search_tight_darts(
            m_kernel,
            [&](index dart) { return rooms[m_network.road_of(dart)] < ample; },
            m_best, m_meter, work);
        m_value = (std::max)(m_value,
            (std::min)(
                among_tight, cost_of(proof.grains(proof.paid() + ample))));

        m_work += static_cast< double >(m_meter.spent() - before);
        m_next_tight_search = growth_between_tight_searches * m_work;
    }

    const diversion_kernel< Cost >& m_kernel;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    cost_grain< Cost > m_grain;
    std::uint32_t m_limit; // the first best cost, in grains
    ring_network m_network;
    ring_search m_rings;
    Cost m_value {};
    double m_work = 0;
    double m_next_proof = 0;
    double m_next_tight_search
        = tuning::passes_of_young_rings * m_kernel.graph.dart_count();
    double m_paid_at_last_rise = 0;
    double m_work_at_last_rise = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
