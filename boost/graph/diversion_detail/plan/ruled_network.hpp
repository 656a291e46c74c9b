// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RULED_NETWORK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RULED_NETWORK_HPP

#include <boost/graph/diversion_detail/rules/main_part.hpp>
#include <boost/graph/diversion_detail/rules/turn_graph.hpp>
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

/// All traffic from the sources to the targets shall pass one of the edges.
struct demand
{
    side_pair< std::vector< index > > terminals;
    std::vector< index > kept;
    std::size_t most_routes = 1; // to list in the answer

    /// Further terminals, which need no route.
    side_pair< std::vector< index > > unrouted = {};

    /// Where ways round start and end.
    side_pair< std::vector< index > > ends() const
    {
        side_pair< std::vector< index > > all = terminals;
        for (const side own : { side::source, side::target })
            all[own].insert(
                all[own].end(), unrouted[own].begin(), unrouted[own].end());
        return all;
    }

    bool has_one_pair() const
    {
        const auto all = ends();
        return all[side::source].size() == 1 && all[side::target].size() == 1;
    }
};

struct plan_request
{
    std::vector< demand > demands;
    std::vector< index > closed = {}; // already
    std::vector< index > protect = {};
    std::vector< index > start = {};
};

/// What is settled about the caller's edges.
struct edge_decisions
{
    edge_flags is_closed;
    edge_flags is_protected;
};

inline plan_request request_for(const flat_query& query)
{
    const side_pair< std::vector< index > > terminals
        = { { { { query.source }, { query.target } } } };
    return { { { terminals, { query.kept_edge } } } };
}

struct flat_plan
{
    std::vector< index > cut; // in order
    std::vector< index > kept; // by demand
};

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
    using planner = answer (*)(const ruled_network&, const plan_request&,
        const search_options< Cost >&);

    explicit ruled_network(priced_graph< Cost > whole)
        : m_whole(
            std::make_shared< const priced_graph< Cost > >(std::move(whole)))
        , m_rules(m_whole->graph, m_whole->is_directed)
    {
    }

    /// The same graph at other costs. The original must outlive it.
    ruled_network(const ruled_network& original, priced_graph< Cost > whole)
        : ruled_network(original)
    {
        m_whole
            = std::make_shared< const priced_graph< Cost > >(std::move(whole));
        m_prepared.forget();
    }

    const priced_graph< Cost >& whole() const { return *m_whole; }
    const turn_rules& rules() const { return m_rules; }

    /// Whoever adds rules brings the search for them, so that other programs
    /// need not compile it.
    turn_rules& change_rules(planner search)
    {
        m_planner = search;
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

    turn_graph turn_graph_with(const std::vector< bool >& is_strict) const
    {
        return turn_graph_builder(
            m_whole->graph, m_whole->incidence, m_rules, is_strict)
            .build();
    }

    /// A turn graph that is exact for those travellers.
    const turn_graph& turns_for(admission who) const
    {
        const bool is_strict = who == admission::everyone;
        return *(is_strict ? m_routes : m_ways)
                    .get(
                        [&]
                        {
                            return is_strict && !m_rules.minds_turning_round()
                                ? shared_ways()
                                : build_turns(is_strict);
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

    edge_flags flags_of(const std::vector< index >& edges) const
    {
        edge_flags flags(m_whole->graph.edge_count(), 0);
        set_flags(flags, edges);
        return flags;
    }

    /// Without directions or rules, the cut of one query harms nobody.
    harm_measure harm_after(const std::vector< index >& closed) const
    {
        if (!m_whole->is_directed && m_rules.empty())
            return {};
        return with_ways(
            [&](const auto& ways) { return harm_on(ways, flags_of(closed)); });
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

    answer solve(
        const flat_query& query, const search_options< Cost >& options) const
    {
        return m_planner != nullptr
            ? m_planner(*this, request_for(query), options)
            : solve_without_rules(query, options);
    }

    answer solve_without_rules(
        const flat_query& query, const search_options< Cost >& options) const
    {
        auto found = find_general_diversion(
            *prepared(options.interrupted), query, options);
        if (!found.answer)
            return { none, found.lower_bound };
        return { flat_plan { std::move(*found.answer), { query.kept_edge } },
            found.lower_bound };
    }

private:
    std::shared_ptr< const turn_graph > build_turns(bool is_strict) const
    {
        return std::make_shared< const turn_graph >(turn_graph_with(
            std::vector< bool >(m_whole->graph.vertex_count, is_strict)));
    }

    std::shared_ptr< const turn_graph > shared_ways() const
    {
        return m_ways.get(
            [&] { return build_turns(false); }, [] { return true; });
    }

    std::shared_ptr< const priced_graph< Cost > > m_whole;
    turn_rules m_rules;
    planner m_planner = nullptr;
    on_demand< prepared_network< Cost > > m_prepared;
    on_demand< turn_graph > m_ways;
    on_demand< turn_graph > m_routes;
};

} // namespace diversion_detail
} // namespace boost

#endif
