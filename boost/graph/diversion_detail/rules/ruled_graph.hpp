// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_RULED_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_RULED_GRAPH_HPP

#include <boost/graph/diversion_detail/core/on_demand.hpp>
#include <boost/graph/diversion_detail/rules/turn_graph_builder.hpp>
#include <memory>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A graph and its rules, with the turn graphs that its queries share. Threads
/// may use the const members at once.
class ruled_graph
{
public:
    /// The graph and its lists must outlive it.
    ruled_graph(const flat_graph& graph, const incidence_lists& incidence,
        bool is_directed)
        : m_graph(&graph)
        , m_incidence(&incidence)
        , m_rules(graph, is_directed)
    {
    }

    const flat_graph& graph() const { return *m_graph; }
    bool is_directed() const { return m_rules.is_directed(); }
    const turn_rules& rules() const { return m_rules; }

    turn_rules& change_rules()
    {
        m_ways.forget();
        m_routes.forget();
        return m_rules;
    }

    /// Bans on U-turns count at those junctions.
    turn_graph turn_graph_with(const std::vector< bool >& bans_u_turns) const
    {
        return m_rules.empty()
            ? unsplit_turn_graph(graph(), *m_incidence, m_rules)
            : turn_graph_builder(graph(), m_rules, bans_u_turns).build();
    }

    /// A turn graph that is exact for those travellers.
    const turn_graph& turns_for(admission who) const
    {
        const bool bans_u_turns
            = who == admission::everyone && m_rules.bans_u_turns();
        const auto build = [&]
        {
            return std::make_shared< turn_graph >(turn_graph_with(
                std::vector< bool >(graph().vertex_count, bans_u_turns)));
        };
        return *(bans_u_turns ? m_routes : m_ways).get(build);
    }

    edge_flags flags_of(const std::vector< index >& edges) const
    {
        edge_flags flags(graph().edge_count(), 0);
        set_flags(flags, edges);
        return flags;
    }

private:
    const flat_graph* m_graph;
    const incidence_lists* m_incidence;
    turn_rules m_rules;
    on_demand< turn_graph > m_ways;
    on_demand< turn_graph > m_routes;
};

} // namespace diversion_detail
} // namespace boost

#endif
