// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_MERGED_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_MERGED_SEARCH_HPP

#include <boost/graph/diversion_detail/search/improve/route_search.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A search on a kernel whose vertices stand for groups of a larger one's. The
/// best diversion must part no group, and a route must lead through each.
template < typename Cost >
struct merged_search
{
    merged_search(diversion_kernel< Cost > merged,
        const std::vector< index >& group,
        best_diversion< Cost >& unmerged_best, const deadline& stop)
        : kernel(std::move(merged))
        , best(kernel)
        , meter(kernel.graph, stop)
        , m_group(group)
        , m_unmerged_best(unmerged_best)
    {
        side_list sides(kernel.graph.vertex_count);
        for (index vertex = 0; vertex < group.size(); ++vertex)
            sides[group[vertex]] = unmerged_best.sides()[vertex];
        best.offer(std::move(sides));
    }

    /// Until the meter is exhausted.
    void search_routes(
        const side_pair< side_list >& first_sides, std::uint64_t seed)
    {
        const cost_estimates< Cost > estimates(kernel);
        route_search< Cost > routes(
            kernel, estimates, first_sides, best, meter, seed);
        while (!meter.exhausted())
            routes.step();
    }

    void offer_unmerged()
    {
        side_list sides(m_group.size());
        for (index vertex = 0; vertex < m_group.size(); ++vertex)
            sides[vertex] = best.sides()[m_group[vertex]];
        m_unmerged_best.offer(std::move(sides));
    }

    const diversion_kernel< Cost > kernel;
    best_diversion< Cost > best;
    work_meter meter;

private:
    const std::vector< index >& m_group;
    best_diversion< Cost >& m_unmerged_best;
};

} // namespace diversion_detail
} // namespace boost

#endif
