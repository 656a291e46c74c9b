// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_TIE_BREAK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_TIE_BREAK_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/plan_search.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Exchanges a plan for one that costs no more and strands fewer junctions. It
/// changes no proof.
template < typename Cost >
class tie_break
{
public:
    tie_break(const ruled_network< Cost >& network, plan_request request,
        search_options< Cost > options, flat_plan& plan)
        : m_network(network)
        , m_ways(network.turns_for(admission::ways_round))
        , m_request(std::move(request))
        , m_options(std::move(options))
        , m_plan(plan)
    {
        for (const index edge : m_request.avoid)
            if (!std::binary_search(plan.cut.begin(), plan.cut.end(), edge))
                m_request.protect.push_back(edge);
    }

    void run()
    {
        if (m_plan.cut.empty() || m_options.stop.has_passed())
            return;
        m_before.emplace(m_ways, m_network.flags_of(m_request.closed_in_truth),
            m_network.graph().source(m_plan.cut.front()));
        m_stranded = m_before->count_losers(part_after(m_plan.cut));
        for (std::size_t number = 0; number < m_plan.kept.size() && goes_on();
             ++number)
            slide(number);
        if (goes_on()
            && m_network.graph().vertex_count <= tuning::vertices_of_a_town)
            search_for_no_harm();
    }

private:
    bool goes_on() const
    {
        return m_stranded != 0 && !m_options.stop.has_passed();
    }

    /// The first slide mostly starts from the plan itself.
    const main_part& part_after(const std::vector< index >& cut)
    {
        edge_flags is_closed = m_network.flags_of(m_request.closed_in_truth);
        set_flags(is_closed, cut);
        if (is_closed != m_judged)
            m_after.emplace(m_ways, is_closed, m_before->centre());
        m_judged = std::move(is_closed);
        return *m_after;
    }

    /// Every cut that spares these keeps the terminals' routes.
    edge_flags protected_with_routes() const
    {
        edge_flags is_protected = m_network.flags_of(m_request.protect);
        edge_flags is_closed = m_network.flags_of(m_request.closed);
        set_flags(is_closed, m_plan.cut);
        for (const demand& asked : m_request.demands)
            for (const side role : { side::source, side::target })
            {
                if (role == side::target
                    && asked.terminals[side::source].size() == 1)
                    continue;
                const traffic routes(m_network.turns_for(admission::everyone),
                    admission::everyone, role, asked.terminals[role],
                    is_closed);
                for (const index end : asked.terminals[opposite(role)])
                    for (const index dart : routes.walk_to(end))
                        is_protected[edge_of(dart)] = 1;
            }
        return is_protected;
    }

    /// The closures that the other demands need.
    std::vector< index > needed_by_others(std::size_t number) const
    {
        std::vector< demand > others = m_request.demands;
        flat_plan theirs = m_plan;
        others.erase(others.begin() + static_cast< std::ptrdiff_t >(number));
        theirs.kept.erase(
            theirs.kept.begin() + static_cast< std::ptrdiff_t >(number));
        edge_flags is_closed = m_network.flags_of(m_request.closed);
        set_flags(is_closed, m_plan.cut);
        plan_check(m_network, m_options.stop).trim(others, theirs, is_closed);
        return theirs.cut;
    }

    /// One flow knows all the minimum cuts around a demand's routes. From the
    /// one nearest to the sources, each closure that strands a junction moves
    /// on towards the targets, as far as the cost stays the same.
    void slide(std::size_t number)
    {
        const std::vector< index > others = needed_by_others(number);
        edge_decisions decided
            = { m_network.flags_of(m_request.closed), protected_with_routes() };
        set_flags(decided.is_closed, others);
        decided.is_closed[m_plan.kept[number]] = 1;
        relaxed_graph< Cost > relaxed(
            m_network, m_ways, m_request.demands[number], decided, false);
        const diversion_kernel< Cost > kernel
            = relaxed.kernel_of(std::move(relaxed.whole));
        work_meter meter(kernel.graph, m_options.stop);
        terminal_cut< Cost > flow(kernel, meter);
        flow.reset(kernel.sides_of_terminals());

        std::vector< index > best;
        best_plan< Cost > checked(m_network, m_request, m_options);
        auto least = std::make_pair(checked.cost_of(m_plan.cut), m_stranded);
        bool has_moved = true;
        for (int move = 0; move < tuning::most_slides && has_moved
             && least.second != 0 && flow.solve();
             ++move)
        {
            const side_list sides = flow.sides();
            std::vector< index > cut = relaxed.closures_of(kernel, sides);
            cut.insert(cut.end(), others.begin(), others.end());
            const main_part& after = part_after(cut);
            const std::size_t stranded = m_before->count_losers(after);
            // A search that has not proved its plan may have missed a cheaper
            // cut.
            const auto merit = std::make_pair(checked.cost_of(cut), stranded);
            if (merit < least)
            {
                least = merit;
                best = std::move(cut);
            }
            has_moved = move_past_losers(kernel, after, flow);
        }

        if (!best.empty() && checked.offer(best))
            adopt(*checked.plan(), least.second);
    }

    /// Returns whether any vertex has moved.
    bool move_past_losers(const diversion_kernel< Cost >& kernel,
        const main_part& after, terminal_cut< Cost >& flow) const
    {
        bool has_moved = false;
        const auto move = [&](index vertex)
        {
            if (flow.side_of(vertex) != side::open)
                return;
            flow.fix(vertex, side::source);
            has_moved = true;
        };
        for (const index junction : m_before->losers(after, side::source))
            m_ways.for_each_vertex(junction, move);
        for (const index junction : m_before->losers(after, side::target))
            m_ways.for_each_vertex(junction,
                [&](index vertex)
                {
                    if (flow.side_of(vertex) == side::source)
                        for (const index dart : kernel.incidence[vertex])
                            if (kernel.passages[dart] != passage::absent)
                                move(kernel.graph.head(dart));
                });

        return has_moved;
    }

    /// A plan along other routes is out of a slide's reach.
    void search_for_no_harm()
    {
        m_options.effort = (std::min)(m_options.effort, 1.0);
        if (!is_searched_to_the_end(m_network, m_options.effort))
            m_options.effort *= tuning::share_for_a_tie;
        const Cost cost = m_network.whole().cost_of(m_plan.cut);
        m_request.keeps_access = true;
        m_options.rules_out
            = [cost](const Cost& bound) { return cost < bound; };

        if (const auto found
            = plan_search< Cost >::run(m_network, m_request, m_options).answer)
            adopt(*found, 0);
    }

    void adopt(const flat_plan& other, std::size_t stranded)
    {
        if (m_network.whole().cost_of(m_plan.cut)
            < m_network.whole().cost_of(other.cut))
            return;
        m_plan.cut = other.cut;
        m_plan.kept = other.kept;
        m_plan.avoided = other.avoided;
        m_stranded = stranded;
    }

    const ruled_network< Cost >& m_network;
    const turn_graph& m_ways;
    plan_request m_request;
    search_options< Cost > m_options;
    flat_plan& m_plan;
    optional< main_part > m_before;
    optional< main_part > m_after;
    edge_flags m_judged; // the closures of that
    std::size_t m_stranded = 0; // by the plan
};

} // namespace diversion_detail
} // namespace boost

#endif
