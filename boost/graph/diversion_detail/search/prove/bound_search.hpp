// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_BOUND_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_BOUND_SEARCH_HPP

#include <boost/graph/diversion_detail/search/prove/ring_packing.hpp>
#include <boost/graph/diversion_detail/search/prove/side_branching.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>

#include <memory>

namespace boost
{
namespace diversion_detail
{

/// Raises the lower bound, by packings of rings and by the branching that they
/// then help to prune.
template < typename Cost >
class bound_search
{
public:
    bound_search(const diversion_kernel< Cost >& kernel,
        const cost_estimates< Cost >& estimates,
        side_branching< Cost >& branching, const best_diversion< Cost >& best,
        work_meter& meter, std::uint64_t seed)
        : m_kernel(kernel)
        , m_estimates(estimates)
        , m_branching(branching)
        , m_best(best)
        , m_meter(meter)
        , m_random(seed)
    {
    }

    void step()
    {
        using namespace tuning;
        const bool branches = m_packings == 2
            || m_ring_work > ring_work_for_branching
                    * (m_branching_work
                        - passes_before_rings * m_kernel.graph.dart_count());
        const std::uint64_t before = m_meter.spent();
        branches ? m_branching.step() : add_ring();
        (branches ? m_branching_work : m_ring_work)
            += static_cast< double >(m_meter.spent() - before);
    }

private:
    /// Rings around the kept edge give the higher bound. The second packing is
    /// around the terminals, for the branching.
    void add_ring()
    {
        const bool is_around_terminals = m_packings == 1;
        const double best = m_estimates.of(*m_best.cost());
        if (!m_rings)
        {
            const side_pair< index > ends = m_kernel.kept_ends(false);
            const side_pair< index >& goals
                = is_around_terminals ? ends : m_kernel.terminals;
            m_rings = std::make_unique< ring_packing< Cost > >(m_kernel,
                m_estimates, m_meter, m_random,
                is_around_terminals ? m_kernel.terminals : ends,
                std::vector< index >(goals.values.begin(), goals.values.end()),
                best / tuning::most_rings);
        }
        if (m_rings->add_ring())
        {
            m_branching.raise_bound(m_rings->value());
            if (is_around_terminals
                && m_estimates.of(m_rings->value()) * tuning::most_stages
                    > best * static_cast< double >(m_stages.size() + 1))
                m_stages.push_back({ m_rings->value(), m_rings->room() });
            return;
        }
        m_branching.prune_by(std::exchange(m_stages, {}));
        m_rings.reset();
        ++m_packings;
    }

    const diversion_kernel< Cost >& m_kernel;
    const cost_estimates< Cost >& m_estimates;
    side_branching< Cost >& m_branching;
    const best_diversion< Cost >& m_best;
    work_meter& m_meter;
    random_source m_random;
    std::unique_ptr< ring_packing< Cost > > m_rings;
    std::vector< ring_stage< Cost > > m_stages;
    int m_packings = 0;
    double m_branching_work = 0;
    double m_ring_work = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
