// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_LEAST_HARM_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_LEAST_HARM_HPP

#include <boost/graph/diversion_detail/search/best_diversion.hpp>
#include <boost/graph/diversion_detail/search/flow/terminal_cut.hpp>
#include <boost/graph/diversion_detail/search/reduce/reductions.hpp>
#include <boost/graph/diversion_detail/search/search_options.hpp>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The two minimum cuts between the halves of a diversion's route that lie
/// nearest to one half. They are sought in the whole graph, as a kernel hides
/// the ties along a chain. They may even be cheaper than the diversion.
template < typename Cost >
std::vector< std::vector< index > > extreme_cuts(
    const priced_graph< Cost >& whole, const flat_query& query,
    const std::vector< index >& cut, const deadline& stop)
{
    std::vector< index > same(whole.graph.vertex_count);
    std::iota(same.begin(), same.end(), 0);
    diversion_kernel< Cost > kernel
        = diversion_detail::blank_kernel(whole, same, query);
    diversion_detail::add_edges(kernel, whole, same,
        [&](index edge) { return edge != query.kept_edge; });

    side_list fixed(same.size(), side::open);
    side half = fixed[query.source] = side::source;
    for (const index dart :
        whole.search_without(cut, query.source, query.target, true)
            .path_to(query.target))
    {
        half = edge_of(dart) == query.kept_edge ? side::target : half;
        fixed[whole.graph.head(dart)] = half;
    }
    work_meter meter(kernel.graph, stop);
    terminal_cut< Cost > flow(kernel, meter);
    flow.reset(fixed);
    std::vector< std::vector< index > > cuts;
    if (!stop.has_passed() && flow.solve())
        for (const side own : { side::source, side::target })
        {
            best_diversion< Cost > minimal(kernel);
            minimal.offer(flow.sides(own));
            cuts.push_back(kernel.closures_of(minimal.sides()));
        }
    return cuts;
}

/// Chooses by `options.harm` among ties, and then among that one's extreme
/// cuts.
template < typename Cost >
std::vector< index > least_harmful(const priced_graph< Cost >& whole,
    const flat_query& query, const diversion_kernel< Cost >& kernel,
    const std::vector< side_list >& ties, const search_options< Cost >& options)
{
    std::vector< index > chosen = kernel.closures_of(ties.front());
    if (!options.harm || chosen.empty() || options.stop.has_passed())
        return chosen;
    std::size_t least = options.harm(chosen);
    const auto goes_on
        = [&] { return least != 0 && !options.stop.has_passed(); };
    const auto offer = [&](const std::vector< index >& cut)
    {
        if (cut == chosen || whole.cost_of(chosen) < whole.cost_of(cut))
            return;
        const std::size_t harm = options.harm(cut);
        if (harm < least || whole.cost_of(cut) < whole.cost_of(chosen))
        {
            least = harm;
            chosen = cut;
        }
    };
    for (auto sides = ties.begin() + 1; sides != ties.end() && goes_on();
         ++sides)
        offer(kernel.closures_of(*sides));
    if (goes_on())
        for (const auto& cut :
            diversion_detail::extreme_cuts(whole, query, chosen, options.stop))
            if (!options.stop.has_passed())
                offer(cut);
    return chosen;
}

} // namespace diversion_detail
} // namespace boost

#endif
