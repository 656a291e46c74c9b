// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_BOUND_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_BOUND_SEARCH_HPP

#include <boost/graph/diversion_detail/search/prove/ring_bound.hpp>
#include <boost/graph/diversion_detail/search/prove/side_branching.hpp>
#include <boost/graph/diversion_detail/search/search_options.hpp>

#include <algorithm>
#include <memory>

namespace boost
{
namespace diversion_detail
{

/// Raises the lower bound, by rings and by branching.
template < typename Cost >
class bound_search
{
public:
    bound_search(const diversion_kernel< Cost >& kernel,
        side_branching< Cost >& branching, best_diversion< Cost >& best,
        work_meter& meter, std::uint64_t seed)
        : m_kernel(kernel)
        , m_branching(branching)
        , m_best(best)
        , m_meter(meter)
        , m_seed(seed)
    {
        if (!diversion_detail::is_metropolis(kernel))
            m_lead_of_branching = -(std::min)(
                tuning::passes_before_rings * kernel.graph.dart_count(),
                double(tuning::most_work_before_rings));
    }

    bool has_stalled() const { return m_rings && !m_rings->is_rising(); }

    void step(unsigned threads)
    {
        const bool branches = m_lead_of_branching < 0;
        const std::uint64_t before = m_meter.spent();
        branches ? m_branching.step() : pack_rings(threads);
        const auto work = static_cast< double >(m_meter.spent() - before);
        const double share = has_stalled() ? tuning::branching_share_after_rings
            : diversion_detail::is_town(m_kernel)
            ? tuning::branching_share_in_a_town
            : 0;
        m_lead_of_branching += work * ((branches ? 1 : 0) - share);
    }

    /// The last step, once the work is spent.
    void finish()
    {
        if (!m_rings)
            return;
        m_rings->finish();
        m_branching.raise_bound(m_rings->value());
    }

private:
    void pack_rings(unsigned threads)
    {
        if (!m_rings || m_rings->is_too_coarse())
        {
            m_rings.reset();
            m_rings = std::make_unique< ring_bound< Cost > >(m_kernel,
                m_branching.first_sides()[side::source], m_best, m_meter,
                m_seed);
        }
        m_rings->step(threads);
        m_branching.raise_bound(m_rings->value());
    }

    const diversion_kernel< Cost >& m_kernel;
    side_branching< Cost >& m_branching;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
    std::uint64_t m_seed;
    std::unique_ptr< ring_bound< Cost > > m_rings;
    double m_lead_of_branching = 0; // in work, over its share
};

} // namespace diversion_detail
} // namespace boost

#endif
