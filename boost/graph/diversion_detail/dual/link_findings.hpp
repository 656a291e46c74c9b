// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_FINDINGS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_FINDINGS_HPP

#include <boost/graph/diversion_detail/dual/pair_forest.hpp>
#include <boost/optional.hpp>

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// What passes have found out about each link: the cheapest simple cycle, and
/// the doubts, which are pairs of paths that are cheaper still but cross. A
/// link's cycle is proved once no doubt is left. Nothing here depends on the
/// order in which the passes report.
template < typename Cost >
class link_findings
{
public:
    static constexpr index by_query = no_index - 1;

    struct cycle
    {
        Cost cost {}; ///< without the link
        index pass
            = no_index; ///< or `by_query`; `no_index` if there is no cycle
        path_pair paths {};
    };

    /// The links whose paths in one pass cross at one node, in order.
    struct doubt_group
    {
        index pass;
        index crossing;
        std::vector< index > links;
    };

    explicit link_findings(index link_count)
        : m_best(link_count)
        , m_is_settled(link_count)
        , m_open_count(link_count)
    {
    }

    const cycle& best(index link) const { return m_best[link]; }
    bool is_settled(index link) const { return m_is_settled[link]; }
    index open_count() const { return m_open_count; }

    /// Of two equal cycles, that of the earlier pass is the better.
    bool is_bettered_by(index link, const Cost& cost, index pass) const
    {
        const cycle& known = m_best[link];
        return (known.pass == no_index || cost < known.cost
                   || (pass < known.pass && !(known.cost < cost)))
            && !m_is_settled[link];
    }

    void add_cycle(index link, cycle better)
    {
        if (m_best[link].pass == no_index)
            m_with_cycle.push_back(link);
        m_best[link] = std::move(better);
    }

    void add_doubt(index link, const Cost& bound, index pass, index crossing)
    {
        m_doubts.push_back({ bound, link, pass, crossing });
        if (m_doubts.size() < m_doubt_limit)
            return;
        drop_doubts([](index, const Cost&) { return true; });
        m_doubt_limit += m_doubts.size();
    }

    /// Drops the doubts that a cycle has met, and those of which `matters(link,
    /// bound)` is false.
    template < typename Matters >
    void drop_doubts(Matters matters)
    {
        m_doubts.erase(
            std::remove_if(m_doubts.begin(), m_doubts.end(),
                [&](const doubt& own)
                {
                    const cycle& known = m_best[own.link];
                    return (known.pass != no_index && !(own.bound < known.cost))
                        || !matters(own.link, own.bound);
                }),
            m_doubts.end());
    }

    /// Removes and returns the groups for which `is_worth_it(pass, count)`.
    /// Only a link's least doubt counts, as its cycle may well meet the others.
    template < typename IsWorthIt >
    std::vector< doubt_group > take_groups(IsWorthIt is_worth_it)
    {
        std::sort(m_doubts.begin(), m_doubts.end());
        std::map< std::pair< index, index >, std::size_t > counts;
        for (std::size_t next = 0; next < m_doubts.size(); ++next)
            if (next == 0 || m_doubts[next - 1].link != m_doubts[next].link)
                ++counts[m_doubts[next].group()];
        std::vector< doubt_group > groups;
        std::map< std::pair< index, index >, std::size_t > number_of_group;
        for (const auto& count : counts)
            if (is_worth_it(count.first.first, count.second))
            {
                number_of_group[count.first] = groups.size();
                groups.push_back({ count.first.first, count.first.second, {} });
            }
        std::vector< doubt > left;
        for (const doubt& own : m_doubts)
        {
            const auto number = number_of_group.find(own.group());
            if (number == number_of_group.end())
                left.push_back(own);
            else
                groups[number->second].links.push_back(own.link);
        }
        m_doubts.swap(left);
        return groups;
    }

    std::vector< index > links_in_doubt() const
    {
        std::vector< index > links;
        links.reserve(m_doubts.size());
        for (const doubt& own : m_doubts)
            links.push_back(own.link);
        std::sort(links.begin(), links.end());
        links.erase(std::unique(links.begin(), links.end()), links.end());
        return links;
    }

    /// Forgets the link's cycle, so that `settle_cycles` passes it over.
    void drop_cycle(index link) { m_best[link].pass = no_index; }

    /// Settles each link of whose cycle `is_proved(link, cost)`, and forgets
    /// all else.
    template < typename IsProved >
    void settle_cycles(IsProved is_proved)
    {
        for (const index link : m_with_cycle)
            if (m_best[link].pass != no_index
                && is_proved(link, m_best[link].cost))
                settle(link);
            else
                drop_cycle(link);
        m_with_cycle.clear();
        m_doubts.clear();
    }

    void settle_by_query(index link, const optional< Cost >& cost)
    {
        if (cost)
            m_best[link] = { *cost, by_query, {} };
        settle(link);
    }

    /// The links that were settled with a cycle since the last call.
    std::vector< index > take_settled() { return std::exchange(m_settled, {}); }

private:
    struct doubt
    {
        Cost bound;
        index link;
        index pass;
        index crossing;

        std::pair< index, index > group() const { return { pass, crossing }; }
        friend bool operator<(const doubt& a, const doubt& b)
        {
            return std::tie(a.link, a.bound, a.pass)
                < std::tie(b.link, b.bound, b.pass);
        }
    };

    void settle(index link)
    {
        BOOST_ASSERT(!m_is_settled[link]);
        m_is_settled[link] = true;
        --m_open_count;
        if (m_best[link].pass != no_index)
            m_settled.push_back(link);
    }

    large_vector< cycle > m_best;
    std::vector< bool > m_is_settled;
    index m_open_count;
    std::vector< index > m_with_cycle; // and not settled
    std::vector< index > m_settled;
    std::vector< doubt > m_doubts;
    std::size_t m_doubt_limit = m_best.size(); // at which those that are met go
};

} // namespace diversion_detail
} // namespace boost

#endif
