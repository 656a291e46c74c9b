// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SEARCH_LANES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SEARCH_LANES_HPP

#include <boost/graph/diversion_detail/core/parallel_for.hpp>
#include <boost/graph/diversion_detail/general/improve/answer_search.hpp>
#include <boost/graph/diversion_detail/general/prove/bound_search.hpp>
#include <boost/graph/diversion_detail/general/search_effort.hpp>

namespace boost
{
namespace diversion_detail
{

/// Searches for bounds and for answers in a fixed number of lanes. They work
/// apart, on threads or in turn, and hear of each other's answers only between
/// rounds; so the result does not depend on the threads.
template < typename Cost >
class search_lanes
{
public:
    search_lanes(const diversion_kernel< Cost >& kernel,
        const search_effort< Cost >& effort)
        : m_kernel(kernel)
        , m_effort(effort)
        , m_estimates(kernel)
    {
        for (std::size_t number = 0; number < lane_count; ++number)
            m_lanes.push_back(
                std::make_unique< lane >(kernel, effort.interrupted));
        m_branching = std::make_unique< side_branching< Cost > >(
            kernel, best(), m_lanes[bounding]->meter);
    }

    best_diversion< Cost >& best() { return m_lanes[bounding]->best; }
    const side_branching< Cost >& branching() const { return *m_branching; }

    /// False if the work ran out before a diversion was found or ruled out.
    bool seek_diversion()
    {
        // Nothing is of use without a first diversion, so that search may go on
        // longer.
        constexpr double seeking_multiple = 40;
        m_lanes[bounding]->meter.allow(
            seeking_multiple * work_allowance(m_kernel, m_effort));
        return m_branching->seek_diversion();
    }

    /// Until there is a proof or the work is spent. Some diversion must be
    /// known.
    void improve_and_bound()
    {
        // Rounds are short at first, for easy queries, and grow to this share
        // of the whole.
        constexpr double longest_round = 1.0 / 16;
        constexpr double passes_in_first_round = 20;
        const double allowance = work_allowance(m_kernel, m_effort);
        const double longest
            = longest_round * (std::min)(allowance, usual_work(m_kernel));
        bound_search< Cost > bounds(m_kernel, m_estimates, *m_branching, best(),
            m_lanes[bounding]->meter, m_effort.seed);
        share_best();
        for (double due = 0;
             !is_settled() && due < allowance && !m_effort.interrupted();
             share_best())
        {
            const double round = (std::min)(
                longest, (std::max)(due, passes_in_first_round * darts()));
            share_out(round, due, allowance);
            due += round;
            const plane_subgraph* const base = m_base.get();
            parallel_for(lane_count, m_effort.threads,
                [&](std::size_t number)
                {
                    if (number != bounding)
                        return seek_answers(number, due, base);
                    while (!is_settled() && is_behind(bounding))
                        bounds.step();
                });
        }
    }

private:
    static constexpr std::size_t bounding = 0;
    static constexpr std::size_t planar = 1;
    static constexpr std::size_t lane_count = 4;

    struct lane
    {
        lane(const diversion_kernel< Cost >& kernel,
            std::function< bool() > interrupted)
            : best(kernel)
            , meter(kernel.graph, std::move(interrupted))
        {
        }

        best_diversion< Cost > best;
        work_meter meter;
        double due = 0; // on its meter, by the end of the round
        double most = 0; // where a step that runs over is stopped
        std::unique_ptr< answer_search< Cost > > search;
    };

    double darts() const { return m_kernel.graph.dart_count(); }

    /// For the next round, after so much work.
    double bounding_share(double done) const
    {
        // A town's answers come early, and the rest of the work can prove them;
        // not so in a city, or with a fraction of the work.
        constexpr double for_a_proof = 0.7;
        constexpr double otherwise = 0.28;
        if (!is_town(m_kernel) || m_effort.share < 1)
            return otherwise;
        // A gap that is still wide after a trial is hardly ever closed, and may
        // mean a poor answer.
        constexpr double trial = 0.25;
        constexpr double closable_gap = 0.2;
        constexpr double without_hope = 0.15;
        const bool may_be_proved = done < trial * usual_work(m_kernel)
            || m_estimates.of(m_branching->lower_bound()) >= (1 - closable_gap)
                    * m_estimates.of(*m_lanes[bounding]->best.cost());
        return may_be_proved ? for_a_proof : without_hope;
    }

    void share_out(double round, double done, double allowance)
    {
        const double for_bounds = bounding_share(done);
        for (std::size_t number = 0; number < lane_count; ++number)
        {
            lane& own = *m_lanes[number];
            const double share = number == bounding
                ? for_bounds
                : (1 - for_bounds) / (lane_count - 1);
            if (done == 0)
                own.due = static_cast< double >(own.meter.spent());
            own.most = own.due + share * (allowance - done);
            own.due += share * round;
            own.meter.allow(
                own.most - static_cast< double >(own.meter.spent()));
        }
    }

    bool is_behind(std::size_t number) const
    {
        const lane& own = *m_lanes[number];
        return static_cast< double >(own.meter.spent()) < own.due
            && !own.meter.exhausted();
    }

    bool is_settled() const
    {
        return m_branching->has_proof()
            || (m_effort.limit && *m_effort.limit < m_branching->lower_bound());
    }

    void share_best()
    {
        for (const std::unique_ptr< lane >& other : m_lanes)
            best().adopt(other->best);
        for (const std::unique_ptr< lane >& other : m_lanes)
            other->best.adopt(best());
    }

    /// A lane's first run cannot be cut short, so it waits until that much work
    /// is due. The planar lane always gets its turn.
    bool may_start(std::size_t number, double due) const
    {
        constexpr double passes_of_a_run = 20;
        constexpr double passes_before_planar = 400;
        constexpr double latest_share_for_planar = 0.1;
        return number == planar
            ? due >= (std::min)(passes_before_planar * darts(),
                  latest_share_for_planar * work_allowance(m_kernel, m_effort))
            : m_lanes[number]->due >= passes_of_a_run * darts();
    }

    /// The first subgraph has an allowance of its own, which road networks
    /// leave room in. A graph that is far from planar gets none.
    void start_planar()
    {
        constexpr double passes_over_a_town = 2000;
        constexpr double work_for_a_city = 1.5e8;
        constexpr double further_passes = 200;
        constexpr double fewest_useful_passes = 20;
        const double work = m_effort.factor * m_effort.share
            * (std::min)(passes_over_a_town * darts(),
                work_for_a_city + further_passes * darts());
        if (work < fewest_useful_passes * darts())
            return;
        lane& own = *m_lanes[planar];
        const std::uint64_t before = own.meter.spent();
        own.meter.allow(work);
        m_base = own.search->find_plane_subgraph();
        own.due += static_cast< double >(own.meter.spent() - before);
        own.meter.allow(own.most - static_cast< double >(before));
        if (m_base)
            own.search->run_on(*m_base);
    }

    /// `base` is the first planar subgraph, if it was known when the round
    /// began.
    void seek_answers(
        std::size_t number, double due, const plane_subgraph* base)
    {
        // By lane: the shares of corridors, of the best answer and of planar
        // variants.
        constexpr std::array< typename answer_search< Cost >::share_list,
            lane_count >
            starts = { { {}, { { 0, 0.3, 1 } }, { { 1, 0.3, 0 } },
                { { 1, 0.5, 1 } } } };
        lane& own = *m_lanes[number];
        if (!own.search)
        {
            if (!may_start(number, due))
                return;
            own.search = std::make_unique< answer_search< Cost > >(m_kernel,
                m_estimates, m_branching->first_sides(), own.best, own.meter,
                m_effort.seed * lane_count + number);
            if (number == planar && !m_effort.guide.empty())
                own.search->run_from_guide(m_effort.guide);
            if (number == planar)
                start_planar();
        }
        while (is_behind(number))
            own.search->step(starts[number], base);
    }

    const diversion_kernel< Cost >& m_kernel;
    const search_effort< Cost >& m_effort;
    cost_estimates< Cost > m_estimates;
    std::vector< std::unique_ptr< lane > > m_lanes;
    std::unique_ptr< side_branching< Cost > > m_branching;
    std::unique_ptr< plane_subgraph > m_base;
};

} // namespace diversion_detail
} // namespace boost

#endif
