// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_SEARCHES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_LINK_SEARCHES_HPP

#include <boost/graph/diversion_detail/dual/pair_search.hpp>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The graphs in which the links of one pair of terminals are searched. Threads
/// share it.
template < typename Cost >
class ranked_dual
{
public:
    /// The terminals must differ and be connected.
    ranked_dual(const flat_graph& graph, const incidence_lists& incidence,
        const prepared_dual< Cost >& dual, index source, index target)
        : m_graph(graph)
        , m_dual(dual)
        , m_source(source)
        , m_target(target)
        , m_links(graph, incidence, dual, source, target)
    {
    }

    const link_graph< Cost >& links() const { return m_links; }

    /// Most rankings never need it. Only one thread may call this at a time.
    void build_cover()
    {
        if (m_cover.size() == 0)
            m_cover = diversion_detail::double_cover(m_links.arcs());
    }
    const plane_links< Cost >& cover() const { return m_cover; }

    /// The single query. After `found`, `path` has the diversion.
    search_outcome ask(index link, const optional< Cost >& limit,
        parity_search< Cost >& search, std::vector< index >& path,
        std::uint64_t most_work = endless_work) const
    {
        auto query = m_dual.aim(m_graph,
            { m_source, m_target, m_links.lightest_edge(link) }, limit);
        if (query)
            query->across.most_work = most_work;
        const search_outcome outcome = m_dual.solve(query, search);
        if (outcome == search_outcome::found)
            path = m_dual.cut_of(search);
        return outcome;
    }

private:
    const flat_graph& m_graph;
    const prepared_dual< Cost >& m_dual;
    index m_source;
    index m_target;
    link_graph< Cost > m_links;
    plane_links< Cost > m_cover;
};

/// One thread's searches. Each takes its memory when it is first used.
template < typename Cost >
class link_searches
{
public:
    using opened_link = typename pair_search< Cost >::opened_link;

    /// The better of a link's two lifts to the cover.
    struct lifted_link
    {
        opened_link opened;
        index crossing; ///< `no_index` if its cycle is simple
    };

    explicit link_searches(const ranked_dual< Cost >& dual)
        : m_dual(dual)
    {
    }

    parity_search< Cost >& for_queries() { return m_queries; }

    pair_search< Cost >& for_pass(const pass_scope< Cost >& scope)
    {
        auto& search = scope.is_on_cover() ? m_on_cover : m_on_links;
        if (!search)
            search = std::make_unique< pair_search< Cost > >(
                scope.is_on_cover() ? m_dual.cover() : m_dual.links().arcs());
        return *search;
    }

    const large_vector< opened_link >& run_whole_pass(
        const pass_scope< Cost >& scope)
    {
        for_pass(scope).grow_tree(scope, ~std::uint64_t(0));
        return for_pass(scope).open_links();
    }

    /// Runs a pass on the cover, for those of the links that it opens.
    std::vector< lifted_link > lift(
        const pass_scope< Cost >& scope, const std::vector< index >& links)
    {
        m_slots.resize(m_dual.links().link_count(), no_index);
        m_is_passed.resize(m_dual.links().arcs().size());
        for (index slot = 0; slot < links.size(); ++slot)
            m_slots[links[slot]] = slot;
        std::vector< const opened_link* > better(links.size());
        for (const opened_link& opened : run_whole_pass(scope))
        {
            const index slot = m_slots[opened.link / 2];
            if (slot != no_index
                && (better[slot] == nullptr
                    || opened.bound < better[slot]->bound))
                better[slot] = &opened;
        }
        std::vector< lifted_link > lifted;
        for (const index link : links)
            if (const opened_link* opened
                = better[std::exchange(m_slots[link], no_index)])
                lifted.push_back({ { opened->bound, link, opened->paths },
                    crossing_on_cover(opened->paths) });
        return lifted;
    }

    /// Fills `path` with the edges from one end of the paths to the other, and
    /// returns the node at which it begins.
    index trace(const pair_forest& forest, bool is_on_cover,
        const path_pair& paths, std::vector< index >& path)
    {
        const unsigned sheet_bits = is_on_cover ? 1 : 0;
        path.clear();
        m_passed.clear();
        forest.trace(paths,
            [&](bool half, index, index link)
            {
                (half ? m_passed : path)
                    .push_back(
                        m_dual.links().lightest_edge(link >> sheet_bits));
            });
        path.insert(path.end(), m_passed.rbegin(), m_passed.rend());
        return forest.places[paths.one_end].node >> sheet_bits;
    }

private:
    index crossing_on_cover(const path_pair& paths)
    {
        index crossing = no_index;
        m_passed.clear();
        m_on_cover->forest().trace(paths,
            [&](bool, index copy, index)
            {
                if (crossing == no_index && m_is_passed[copy / 2])
                    crossing = copy / 2;
                m_is_passed[copy / 2] = true;
                m_passed.push_back(copy / 2);
            });
        for (const index node : m_passed)
            m_is_passed[node] = false;
        return crossing;
    }

    const ranked_dual< Cost >& m_dual;
    parity_search< Cost > m_queries;
    std::unique_ptr< pair_search< Cost > > m_on_links;
    std::unique_ptr< pair_search< Cost > > m_on_cover;
    std::vector< index > m_slots; // by link
    std::vector< bool > m_is_passed; // by node
    std::vector< index > m_passed;
};

} // namespace diversion_detail
} // namespace boost

#endif
