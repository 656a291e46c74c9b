// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_SEARCH_LANES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_SEARCH_LANES_HPP

#include <boost/graph/diversion_detail/core/parallel_for.hpp>
#include <boost/graph/diversion_detail/search/best_diversion.hpp>
#include <boost/graph/diversion_detail/search/search_options.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>

#include <algorithm>
#include <deque>

namespace boost
{
namespace diversion_detail
{

/// Lets a fixed number of searches work apart, on threads or in turn. They hear
/// of each other's answers only between rounds, so the result does not depend
/// on the threads.
template < typename Cost >
class search_lanes
{
public:
    struct lane
    {
        best_diversion< Cost > best;
        work_meter meter;
        double due = 0; // on its meter, by the end of the round
        double most = 0; // where a step that runs over is stopped

        double spent() const { return static_cast< double >(meter.spent()); }
        bool is_behind() const { return spent() < due && !meter.exhausted(); }

        /// Lets it do more, between rounds.
        template < typename Work >
        void work_alone(double more, Work work)
        {
            due += more;
            meter.allow((most += more) - spent());
            work();
        }

        /// Does something that is not counted against the lane's share.
        template < typename Work >
        void for_free(Work work)
        {
            const double before = spent();
            work();
            due += spent() - before;
            meter.allow(most - before);
        }
    };

    search_lanes(const diversion_kernel< Cost >& kernel,
        const search_options< Cost >& options)
        : m_threads(options.threads)
    {
        while (m_lanes.size() < tuning::lane_count)
            m_lanes.push_back({ best_diversion< Cost >(kernel),
                work_meter(kernel.graph, options.stop) });
    }

    lane& operator[](std::size_t number) { return m_lanes[number]; }

    /// Work before the first round is not counted against it.
    void begin()
    {
        for (lane& own : m_lanes)
            own.due = own.spent();
        share_best();
    }

    /// The last lane gets `last_share` of the round's work and of what is
    /// `left` in all, and the others share the rest. Then each does
    /// `work(number)`.
    template < typename Work >
    void run_round(double round, double left, double last_share, Work work)
    {
        for (lane& own : m_lanes)
        {
            const double share = &own == &m_lanes.back()
                ? last_share
                : (1 - last_share) / (tuning::lane_count - 1);
            own.most = own.due + share * left;
            own.due += share * round;
            own.meter.allow(own.most - own.spent());
        }
        parallel_for(m_lanes.size(), m_threads, work);
        share_best();
    }

private:
    void share_best()
    {
        for (const lane& other : m_lanes)
            m_lanes.front().best.adopt(other.best);
        for (lane& other : m_lanes)
            other.best.adopt(m_lanes.front().best);
    }

    std::deque< lane > m_lanes;
    unsigned m_threads;
};

} // namespace diversion_detail
} // namespace boost

#endif
