// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RULED_NETWORK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RULED_NETWORK_HPP

#include <boost/graph/diversion_detail/plan/plan_request.hpp>
#include <boost/graph/diversion_detail/rules/main_part.hpp>
#include <boost/graph/diversion_detail/rules/turn_graph_builder.hpp>
#include <boost/graph/diversion_detail/search/general_diversion.hpp>
#include <functional>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A value that is made when a thread first asks for it.
template < typename Value >
class on_demand
{
public:
    on_demand() = default;
    on_demand(const on_demand& other)
    {
        const std::lock_guard< std::mutex > lock(other.m_mutex);
        m_value = other.m_value;
    }
    on_demand& operator=(const on_demand& other)
    {
        m_value = on_demand(other).m_value;
        return *this;
    }
    ~on_demand() = default;

    /// The value is made anew next time unless it `is_final()`.
    template < typename Make, typename IsFinal >
    std::shared_ptr< const Value > get(Make make, IsFinal is_final) const
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        if (m_value)
            return m_value;
        std::shared_ptr< const Value > made = make();
        m_value = is_final() ? made : nullptr;
        return made;
    }

    void forget() { m_value = nullptr; }

private:
    mutable std::mutex m_mutex;
    mutable std::shared_ptr< const Value > m_value;
};

/// A graph and its rules, with what the queries on them share. Threads may use
/// the const members at once.
template < typename Cost >
class ruled_network
{
public:
    using answer = bounded< flat_plan, Cost >;
    explicit ruled_network(priced_graph< Cost > whole)
        : m_whole(
            std::make_shared< const priced_graph< Cost > >(std::move(whole)))
        , m_rules(m_whole->graph, m_whole->is_directed)
    {
    }

    /// The same graph and rules, with each edge at `cost_of(edge)`, and if
    /// `all_can_be_cut`, closable. This one must outlive it.
    template < typename CostOf >
    ruled_network repriced(CostOf cost_of, bool all_can_be_cut = true) const
    {
        auto whole = std::make_shared< priced_graph< Cost > >(*m_whole);
        for (index dart = 0; dart < whole->graph.dart_count(); ++dart)
            if (whole->passages[dart] == passage::closable
                || (all_can_be_cut && whole->passages[dart] != passage::absent))
            {
                whole->passages[dart] = passage::closable;
                whole->costs[dart] = cost_of(edge_of(dart));
            }
        ruled_network other = *this;
        other.m_whole = std::move(whole);
        other.m_prepared.forget();
        return other;
    }

    const priced_graph< Cost >& whole() const { return *m_whole; }
    const turn_rules& rules() const { return m_rules; }

    turn_rules& change_rules()
    {
        m_ways.forget();
        m_routes.forget();
        return m_rules;
    }

    std::shared_ptr< const prepared_network< Cost > > prepared(
        const stop_request& interrupted) const
    {
        return m_prepared.get(
            [&] {
                return std::make_shared< prepared_network< Cost > >(
                    *m_whole, interrupted);
            },
            [&] { return !interrupted(); });
    }

    /// Bans on U-turns count at those junctions.
    turn_graph turn_graph_with(const std::vector< bool >& bans_u_turns) const
    {
        return turn_graph_builder(
            m_whole->graph, m_whole->incidence, m_rules, bans_u_turns)
            .build();
    }

    /// A turn graph that is exact for those travellers.
    const turn_graph& turns_for(admission who) const
    {
        const bool bans_u_turns = who == admission::everyone;
        return *(bans_u_turns ? m_routes : m_ways)
                    .get(
                        [&]
                        {
                            return bans_u_turns && !m_rules.bans_u_turns()
                                ? shared_ways()
                                : build_turns(bans_u_turns);
                        },
                        [] { return true; });
    }

    /// Calls `use` with the graph of the ways round, which without rules need
    /// not be built.
    template < typename Use >
    auto with_ways(Use use) const
    {
        return m_rules.empty() ? use(*m_whole)
                               : use(turns_for(admission::ways_round));
    }

    /// Whether every answer of the search under `search/` is a plan for it.
    bool needs_no_relaxing(const demand& asked) const
    {
        return m_rules.empty() && asked.is_single_pair();
    }

    edge_flags flags_of(const std::vector< index >& edges) const
    {
        edge_flags flags(m_whole->graph.edge_count(), 0);
        set_flags(flags, edges);
        return flags;
    }

    /// Without directions or rules, a plan that keeps every terminal's route
    /// harms nobody, and the measure is then empty.
    harm_measure harm_of(const plan_request& request) const
    {
        if (!m_whole->is_directed && m_rules.empty()
            && std::none_of(request.demands.begin(), request.demands.end(),
                [](const demand& asked)
                {
                    return asked.has_area() || asked.one_suffices[side::source]
                        || asked.one_suffices[side::target];
                }))
            return {};
        return with_ways(
            [&](const auto& ways) {
                return diversion_detail::harm_on(
                    ways, flags_of(request.closed));
            });
    }

    /// By junction, whether a way round gets there.
    std::vector< bool > reached_from(const std::vector< index >& junctions,
        const edge_flags& is_closed) const
    {
        return with_ways(
            [&](const auto& ways)
            {
                breadth_first search(ways.graph, ways.incidence);
                for (const index junction : junctions)
                    search.add_start(junction);
                search.resume(no_index,
                    [&](index dart)
                    { return ways.lets_round(dart, is_closed); });
                std::vector< bool > is_reached(ways.junction_count());
                for (index junction = 0; junction < is_reached.size();
                     ++junction)
                    ways.for_each_vertex(junction,
                        [&](index vertex)
                        {
                            if (search.reached(vertex))
                                is_reached[junction] = true;
                        });
                return is_reached;
            });
    }

private:
    std::shared_ptr< const turn_graph > build_turns(bool bans_u_turns) const
    {
        return std::make_shared< const turn_graph >(turn_graph_with(
            std::vector< bool >(m_whole->graph.vertex_count, bans_u_turns)));
    }

    std::shared_ptr< const turn_graph > shared_ways() const
    {
        return m_ways.get(
            [&] { return build_turns(false); }, [] { return true; });
    }

    std::shared_ptr< const priced_graph< Cost > > m_whole;
    turn_rules m_rules;

    on_demand< prepared_network< Cost > > m_prepared;
    on_demand< turn_graph > m_ways;
    on_demand< turn_graph > m_routes;
};

} // namespace diversion_detail
} // namespace boost

#endif
