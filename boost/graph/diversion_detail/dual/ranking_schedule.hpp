// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_RANKING_SCHEDULE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_RANKING_SCHEDULE_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/diversion_detail/dual/link_solver.hpp>

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// No value here changes a cost. Work is counted in the arcs that a search
/// scans.
struct ranking_tuning
{
    /// A pass takes this many times as long over an arc as a single query.
    std::uint64_t pass_weight = 4;
    /// Rounds with a radius may take one part in so many of the work of a round
    /// without. A full ranking of a city gains nothing by them.
    std::uint64_t local_share = 32;
    /// They may always take this much, which is some microseconds.
    std::uint64_t free_work = 1000;
    /// Hardly any query takes less, so with less to spend on each none is
    /// tried.
    std::uint64_t least_query_work = 32;
    /// A pass on the cover takes as long as this many queries.
    std::size_t queries_a_cover_pass = 8;
    /// What may be kept for tracing: all the passes of a network of a million
    /// edges.
    std::size_t kept_bytes = std::size_t(256) << 20;
};

/// How much of each kind of work a ranking took.
struct ranking_effort
{
    std::size_t local_rounds = 0;
    std::size_t whole_rounds = 0;
    std::size_t cover_passes = 0;
    std::size_t queries_for_doubts = 0;
    std::size_t queries_for_passes = 0;
};

/// Settles links in rounds of passes. The radius doubles while that is cheap,
/// which settles the cheap cuts first, and all of them where every cut is
/// local. Then one round without a radius settles the rest. Single queries take
/// over wherever they prove cheaper.
///
/// The course depends on nothing but the graph and the terminals. So of two
/// equal cuts a link gets the same one on any number of threads, in any shard,
/// and however early the caller stops.
template < typename Cost >
class ranking_schedule
{
public:
    /// `is_asked(link)` may spare links their last query. `goes_on` hears the
    /// share of the links that are done.
    ranking_schedule(ranked_dual< Cost >& dual, const ranking_tuning& tuning,
        unsigned threads, std::function< bool(index) > is_asked,
        std::function< bool(double) > goes_on)
        : m_links(dual.links())
        , m_tuning(tuning)
        , m_is_asked(std::move(is_asked))
        , m_solver(dual, threads, tuning.kept_bytes,
              [this, goes_on](double share)
              { return goes_on(share_done(share)); })
        , m_whole_work(
              std::uint64_t(m_links.root_count()) * m_links.arcs().items.size())
        , m_local_work(
              (std::max)(m_whole_work / tuning.local_share, tuning.free_work))
    {
    }

    link_solver< Cost >& solver() { return m_solver; }
    const ranking_effort& effort() const { return m_effort; }

    bool is_finished() const
    {
        return m_is_finished || m_solver.is_stopped()
            || m_solver.findings().open_count() == 0;
    }

    /// Each link that is not settled has a dearer diversion than this, and a
    /// whole cut dearer than twice this.
    const optional< Cost >& radius() const { return m_radius; }

    void advance()
    {
        BOOST_TRY { take_step(); }
        BOOST_CATCH(const std::overflow_error&)
        {
            // A pass sums far more than the answers need, which a small exact
            // type may not hold.
            forget_round();
            ask_for_the_last_time(open_links());
        }
        BOOST_CATCH_END
    }

private:
    static optional< Cost > no_limit(index) { return none; }

    double share_done(double share_of_step) const
    {
        const double open = m_solver.findings().open_count();
        return 1
            - open * (m_is_in_whole_sweep ? 1 - share_of_step : 1)
            / m_links.link_count();
    }

    void take_step()
    {
        const bool is_last = m_spent >= m_local_work;
        try_queries(m_tuning.pass_weight * (is_last ? m_whole_work : m_spent));
        if (is_finished())
            return;
        if (is_last)
        {
            ++m_effort.whole_rounds;
            m_is_in_whole_sweep = true;
            m_solver.sweep(none, endless_work);
            m_is_in_whole_sweep = false;
            return prove(none);
        }
        // Even a small radius may take in everything. The round is then broken
        // off, so that queries get their try before much is spent.
        const std::uint64_t allowance = (std::min)(
            m_local_work - m_spent, 4 * m_spent + m_links.arcs().items.size());
        const auto swept = m_solver.sweep(m_next_radius, allowance);
        m_spent += (std::min)(swept.work, allowance) + 1;
        if (swept.work > allowance)
            return forget_round();
        ++m_effort.local_rounds;
        if (!swept.frontier)
            return prove(none);
        prove(m_next_radius);
        m_radius = m_next_radius;
        m_next_radius
            = (std::max)(Cost(m_next_radius + m_next_radius), *swept.frontier);
    }

    void forget_round()
    {
        m_solver.findings().settle_cycles(
            [](index, const Cost&) { return false; });
    }

    /// No node of a cycle is further from its root than the diversion costs, or
    /// than half the whole cut. So up to this, a round has seen all the link's
    /// diversions.
    Cost reach(index link, const Cost& radius) const
    {
        return m_links.is_blocked(link) || radius < m_links.weight(link)
            ? radius
            : Cost(radius + (radius - m_links.weight(link)));
    }

    /// Clears up the doubts that a sweep has left, and settles what is then
    /// proved.
    void prove(const optional< Cost >& radius)
    {
        link_findings< Cost >& findings = m_solver.findings();
        const auto is_in_reach = [&](index link, const Cost& cost)
        { return !radius || !(reach(link, *radius) < cost); };
        findings.drop_doubts(is_in_reach);
        // At worst, the cover takes as long as the queries that it fails to
        // save.
        std::size_t queries_left = findings.links_in_doubt().size();
        const auto is_worth_it = [&](index pass, std::size_t count)
        {
            const std::size_t price
                = m_solver.sheets_to_try(pass) * m_tuning.queries_a_cover_pass;
            if (price > (std::min)(count, queries_left))
                return false;
            queries_left -= price;
            m_effort.cover_passes += m_solver.sheets_to_try(pass);
            return true;
        };
        for (auto groups = findings.take_groups(is_worth_it); !groups.empty();
             groups = findings.take_groups(is_worth_it))
        {
            m_solver.uncross(groups, radius);
            findings.drop_doubts(is_in_reach);
        }
        if (m_solver.is_stopped())
            return forget_round();

        const std::vector< index > in_doubt = findings.links_in_doubt();
        m_effort.queries_for_doubts += in_doubt.size();
        for (const index link : in_doubt)
            findings.drop_cycle(link);
        findings.settle_cycles(is_in_reach);
        if (!radius)
            return ask_for_the_last_time(in_doubt);
        m_solver.ask(in_doubt,
            [&](index link) { return optional< Cost >(reach(link, *radius)); });
    }

    void ask_for_the_last_time(std::vector< index > links)
    {
        links.erase(std::remove_if(links.begin(), links.end(),
                        [&](index link) { return !m_is_asked(link); }),
            links.end());
        m_solver.ask(links, no_limit);
        m_is_finished = true;
    }

    std::vector< index > open_links() const
    {
        std::vector< index > links;
        for (index link = 0; link < m_links.link_count(); ++link)
            if (!m_solver.findings().is_settled(link))
                links.push_back(link);
        return links;
    }

    /// Asks for the open links one by one, for as long as it seems that all of
    /// them will take no more than that much work.
    void try_queries(std::uint64_t work)
    {
        const std::uint64_t work_each = work / m_solver.findings().open_count();
        if (work_each < m_tuning.least_query_work)
            return;
        // Neighbours take alike, so the links are drawn from many lanes in
        // turn.
        constexpr std::size_t lanes = 16;
        constexpr std::size_t largest_batch = 1024;
        const std::vector< index > open = open_links();
        const std::size_t length = (open.size() + lanes - 1) / lanes;
        std::vector< index > batch;
        std::uint64_t spent = 0;
        for (std::size_t turn = 0, asked = 0; asked < open.size()
             && spent <= work_each * (std::max)(asked, lanes);
             asked += batch.size())
        {
            const std::size_t size
                = (std::min)({ asked + 1, largest_batch, open.size() - asked });
            for (batch.clear(); batch.size() < size; ++turn)
                if (turn % lanes * length + turn / lanes < open.size())
                    batch.push_back(open[turn % lanes * length + turn / lanes]);
            // A query that alone takes all that is left ends the try, so it
            // need not be finished.
            spent += m_solver.ask(batch, no_limit,
                work_each * (std::max)(asked + size, lanes) - spent);
            m_effort.queries_for_passes += size;
        }
    }

    const link_graph< Cost >& m_links;
    ranking_tuning m_tuning;
    std::function< bool(index) > m_is_asked;
    link_solver< Cost > m_solver;
    std::uint64_t m_whole_work;
    std::uint64_t m_local_work;
    std::uint64_t m_spent = 0;
    optional< Cost > m_radius;
    Cost m_next_radius {};
    bool m_is_in_whole_sweep = false;
    bool m_is_finished = false;
    ranking_effort m_effort;
};

} // namespace diversion_detail
} // namespace boost

#endif
