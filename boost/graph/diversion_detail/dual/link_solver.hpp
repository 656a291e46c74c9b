// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_SOLVER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_SOLVER_HPP

#include <boost/graph/diversion_detail/core/parallel_for.hpp>
#include <boost/graph/diversion_detail/dual/link_findings.hpp>
#include <boost/graph/diversion_detail/dual/link_searches.hpp>

#include <algorithm>
#include <atomic>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Runs passes and queries on any number of threads, gathers what they find,
/// and can trace the diversion of a settled link afterwards.
template < typename Cost >
class link_solver
{
public:
    /// Hears the share of a step that is done, from one thread at a time, and
    /// returns whether to go on.
    using watcher = std::function< bool(double) >;
    /// Gets a link, its diversion in order, and the node at which that begins.
    using path_visitor
        = std::function< void(index, std::vector< index >&, index) >;

    /// Up to `kept_bytes` are spent so that tracing need not search again.
    link_solver(ranked_dual< Cost >& dual, unsigned threads,
        std::size_t kept_bytes, watcher goes_on)
        : m_dual(dual)
        , m_threads(threads)
        , m_room(kept_bytes)
        , m_goes_on(std::move(goes_on))
        , m_findings(dual.links().link_count())
    {
    }

    link_findings< Cost >& findings() { return m_findings; }
    const link_findings< Cost >& findings() const { return m_findings; }
    const pass_scope< Cost >& scope_of(index pass) const
    {
        return m_passes[pass].scope;
    }
    bool is_stopped() const { return m_is_stopped; }

    struct sweep_result
    {
        std::uint64_t work; ///< beyond the allowance if it was broken off
        optional< Cost > frontier; ///< the least of any pass
    };

    /// A pass from each root.
    sweep_result sweep(const optional< Cost >& radius, std::uint64_t allowance)
    {
        const auto first = static_cast< index >(m_passes.size());
        for (index root = 0; root < m_dual.links().root_count(); ++root)
            m_passes.push_back({ { root, radius, {} }, {} });
        std::atomic< std::uint64_t > work(0);
        optional< Cost > frontier;
        run_watched(m_dual.links().root_count(),
            [&](index root, link_searches< Cost >& searches)
            {
                const std::uint64_t before = work;
                const index pass = first + root;
                pair_search< Cost >& search = searches.for_pass(scope_of(pass));
                if (before > allowance
                    || (work += search.grow_tree(
                            scope_of(pass), allowance - before))
                        > allowance)
                    return;
                const auto& opened = search.open_links();
                const std::lock_guard< std::mutex > lock(m_mutex);
                if (search.frontier()
                    && !(frontier && *frontier < *search.frontier()))
                    frontier = search.frontier();
                gather(pass, search, opened);
            });
        return { work, frontier };
    }

    /// Puts passes on the cover in the place of each group's pass. A simple
    /// cycle meets the crossing in one sheet at most. While the sheets are
    /// alike, either copy may go, as one of the cycle's two lifts avoids it;
    /// after that, each must be tried.
    void uncross(
        const std::vector< typename link_findings< Cost >::doubt_group >&
            groups,
        const optional< Cost >& radius)
    {
        m_dual.build_cover();
        const auto first = static_cast< index >(m_passes.size());
        std::vector< const std::vector< index >* > links;
        for (const auto& group : groups)
            for (index sheet = 0; sheet < sheets_to_try(group.pass); ++sheet)
            {
                pass_scope< Cost > scope = scope_of(group.pass);
                scope.radius = radius;
                scope.deleted_copies.push_back(2 * group.crossing + sheet);
                m_passes.push_back({ std::move(scope), {} });
                links.push_back(&group.links);
            }
        run_watched(links.size(),
            [&](index number, link_searches< Cost >& searches)
            {
                const index pass = first + number;
                const auto lifted
                    = searches.lift(scope_of(pass), *links[number]);
                const std::lock_guard< std::mutex > lock(m_mutex);
                for (const auto& own : lifted)
                    if (m_findings.is_bettered_by(
                            own.opened.link, own.opened.bound, pass))
                        add_finding(pass, own.opened, own.crossing);
                keep_forest(pass, searches.for_pass(scope_of(pass)).forest());
            });
    }

    index sheets_to_try(index pass) const
    {
        return scope_of(pass).is_on_cover() ? 2 : 1;
    }

    /// A single query for each link, up to `limit_of(link)` and that much work
    /// each. Returns their work.
    template < typename LimitOf >
    std::uint64_t ask(const std::vector< index >& links, LimitOf limit_of,
        std::uint64_t most_work = endless_work)
    {
        std::uint64_t work = 0;
        run_watched(links.size(),
            [&](index number, link_searches< Cost >& searches)
            {
                const index link = links[number];
                parity_search< Cost >& search = searches.for_queries();
                const std::uint64_t before = search.work();
                std::vector< index > path;
                const search_outcome outcome
                    = m_dual.ask(link, limit_of(link), search, path, most_work);
                const std::lock_guard< std::mutex > lock(m_mutex);
                work += search.work() - before;
                if (outcome == search_outcome::impossible)
                    m_findings.settle_by_query(link, none);
                if (outcome != search_outcome::found)
                    return;
                m_findings.settle_by_query(link, search.path_cost());
                if (take_room(
                        sizeof(*m_paths.begin()) + path.size() * sizeof(index)))
                    m_paths.emplace(link, std::move(path));
            });
        return work;
    }

    /// For links that are settled with a cycle. Several threads call `visit` at
    /// once.
    void trace(const std::vector< index >& links, const path_visitor& visit)
    {
        const auto by_query = static_cast< index >(m_passes.size());
        packed_lists< index > by_pass;
        by_pass.assign(by_query + 1,
            [&](auto add)
            {
                for (const index link : links)
                    add((std::min)(m_findings.best(link).pass, by_query), link);
            });
        // A pass that must be run again is run once; other work is shared out
        // in pieces.
        constexpr index piece_size = 256;
        packed_lists< index > pieces;
        for (index pass = 0; pass <= by_query; ++pass)
            for (const index& link : by_pass[pass])
            {
                pieces.items.push_back(link);
                if (&link == &by_pass[pass].back()
                    || (pieces.items.size() % piece_size == 0
                        && (pass == by_query || is_kept(pass))))
                    pieces.close_list();
            }
        run_watched(pieces.size(),
            [&](index piece, link_searches< Cost >& searches)
            { trace_piece(pieces[piece], searches, visit); });
    }

private:
    using opened_link = typename pair_search< Cost >::opened_link;
    using task = std::function< void(index, link_searches< Cost >&) >;

    struct pass_record
    {
        pass_scope< Cost > scope;
        pair_forest forest; // empty unless it is kept
    };

    void run(std::size_t count, const task& work)
    {
        while (m_searches.size() < (std::min)(count, thread_count(m_threads)))
            m_searches.push_back(
                std::make_unique< link_searches< Cost > >(m_dual));
        share_out(count, m_threads,
            [&](std::size_t number, std::size_t worker)
            { work(static_cast< index >(number), *m_searches[worker]); });
    }

    void run_watched(std::size_t count, const task& work)
    {
        double done = 0;
        run(count,
            [&](index number, link_searches< Cost >& searches)
            {
                if (m_is_stopped)
                    return;
                work(number, searches);
                const std::lock_guard< std::mutex > lock(m_mutex);
                if (!m_goes_on(++done / static_cast< double >(count)))
                    m_is_stopped = true;
            });
    }

    void gather(index pass, const pair_search< Cost >& search,
        const large_vector< opened_link >& links)
    {
        constexpr std::size_t lookahead = 16;
        bool is_of_use = false;
        for (std::size_t next = 0; next < links.size(); ++next)
        {
            if (next + lookahead < links.size())
                diversion_detail::prefetch(
                    &m_findings.best(links[next + lookahead].link));
            const opened_link& opened = links[next];
            if (!m_findings.is_bettered_by(opened.link, opened.bound, pass))
                continue;
            const index crossing = search.crossing_of(opened.paths);
            if (crossing == no_index && search.share_a_stem(opened.paths))
                continue;
            add_finding(pass, opened, crossing);
            is_of_use = true;
        }
        if (is_of_use)
            keep_forest(pass, search.forest());
    }

    void add_finding(index pass, const opened_link& opened, index crossing)
    {
        if (crossing == no_index)
            m_findings.add_cycle(
                opened.link, { opened.bound, pass, opened.paths });
        else
            m_findings.add_doubt(opened.link, opened.bound, pass, crossing);
    }

    bool take_room(std::size_t bytes)
    {
        const bool fits = bytes <= m_room;
        m_room -= fits ? bytes : 0;
        return fits;
    }

    void keep_forest(index pass, const pair_forest& forest)
    {
        if (take_room(forest.places.size() * sizeof(pair_forest::place)))
            m_passes[pass].forest = forest;
    }

    bool is_kept(index pass) const
    {
        return !m_passes[pass].forest.places.empty();
    }

    /// The links have one pass in common, or were all settled by queries.
    void trace_piece(iterator_range< const index* > links,
        link_searches< Cost >& searches, const path_visitor& visit) const
    {
        std::vector< index > path;
        const index pass = m_findings.best(links.front()).pass;
        if (pass == link_findings< Cost >::by_query)
        {
            for (const index link : links)
            {
                const auto kept = m_paths.find(link);
                if (kept != m_paths.end())
                    path = kept->second;
                else
                    m_dual.ask(link, none, searches.for_queries(), path);
                visit(link, path,
                    m_dual.links().first_node(
                        m_dual.links().lightest_edge(link)));
            }
            return;
        }
        const pass_scope< Cost >& scope = scope_of(pass);
        if (!is_kept(pass))
            searches.run_whole_pass(scope);
        const pair_forest& forest = is_kept(pass)
            ? m_passes[pass].forest
            : searches.for_pass(scope).forest();
        for (const index link : links)
            visit(link, path,
                searches.trace(forest, scope.is_on_cover(),
                    m_findings.best(link).paths, path));
    }

    ranked_dual< Cost >& m_dual;
    unsigned m_threads;
    std::size_t m_room;
    watcher m_goes_on;
    std::atomic< bool > m_is_stopped { false };
    std::vector< std::unique_ptr< link_searches< Cost > > > m_searches;

    std::mutex m_mutex;
    link_findings< Cost > m_findings;
    std::vector< pass_record > m_passes;
    std::map< index, std::vector< index > > m_paths; // that queries found
};

} // namespace diversion_detail
} // namespace boost

#endif
