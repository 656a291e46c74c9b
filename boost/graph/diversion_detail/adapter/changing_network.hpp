// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_CHANGING_NETWORK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_CHANGING_NETWORK_HPP

#include <boost/graph/diversion_detail/adapter/plane_network.hpp>
#include <boost/graph/diversion_detail/dual/dual_changes.hpp>

#include <atomic>
#include <mutex>

namespace boost
{
namespace diversion_detail
{

/// A plane network whose weights change and whose edges close. The next query
/// catches up with all changes at once, so many of them in a row take no longer
/// than one each.
template < typename Graph, typename Weight, typename VertexIndexMap >
class changing_network
{
    using network = plane_network< Graph, Weight, VertexIndexMap >;
    using changes = dual_changes< typename network::cost >;

public:
    using workspace = typename changes::workspace;

    template < typename PlanarEmbedding, typename WeightMap >
    changing_network(const Graph& g, const PlanarEmbedding& embedding,
        WeightMap weight, VertexIndexMap vertex_index)
        : m_network(g, embedding, weight, vertex_index)
    {
    }

    edge_finder< Graph, VertexIndexMap >& graph() { return m_network.graph; }
    const edge_finder< Graph, VertexIndexMap >& graph() const
    {
        return m_network.graph;
    }

    void set_weight(index edge, const Weight& weight)
    {
        diversion_detail::require_weight(graph(), edge, weight);
        if (!m_network.costs.assign(
                edge, weight, diversion_detail::is_infinite(weight)))
            changes::reprice_all(m_network.dual, m_network.costs);
        m_changes.reprice(
            m_network.dual, graph().flat(), m_network.costs, edge);
        m_gate.is_stale = !m_changes.empty();
    }

    void set_closed(index edge, bool is_closed)
    {
        m_changes.set_closed(edge, is_closed);
        m_gate.is_stale = true;
    }

    template < typename OutputIterator >
    optional< Weight > solve(workspace& memory, const flat_query& query,
        const optional< Weight >& budget, OutputIterator out) const
    {
        if (!diversion_detail::budget_can_be_met(budget))
            return none;
        catch_up();
        const auto& dual = m_network.dual;
        const auto aimed = dual.aim(
            graph().flat(), query, m_network.costs.search_limit(budget));
        return m_network.write(m_changes.empty()
                ? dual.solve(aimed, memory.search)
                : m_changes.solve(
                    dual, graph().flat(), query.kept_edge, aimed, memory),
            memory.search, budget, out);
    }

private:
    /// Lets one of several threads catch up while the others wait.
    struct gate
    {
        std::atomic< bool > is_stale { false };
        std::mutex mutex;

        gate() = default;
        gate(const gate& other) noexcept
            : is_stale(other.is_stale.load())
        {
        }
        gate& operator=(const gate& other) noexcept
        {
            is_stale = other.is_stale.load();
            return *this;
        }
        ~gate() = default;
    };

    void catch_up() const
    {
        if (!m_gate.is_stale)
            return;
        const std::lock_guard< std::mutex > lock(m_gate.mutex);
        if (m_gate.is_stale)
            m_changes.apply(m_network.dual, graph().flat(), m_network.costs);
        m_gate.is_stale = false;
    }

    mutable network m_network;
    mutable changes m_changes;
    mutable gate m_gate;
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_CHANGING_NETWORK_HPP
