// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_BAND_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_BAND_HPP

#include <boost/graph/diversion_detail/search/prove/ring.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>
#include <boost/range/irange.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The vertices around a ring's outline, as a small graph of their own with the
/// prices for lengths. Its numbers go on to the *rim*, the further vertices
/// that its edges lead to.
class ring_band
{
public:
    struct step
    {
        index head;
        /// Of the dart that traffic takes when that side steps along.
        side_pair< std::uint16_t > length;
    };

    /// No ring is worth having at this length, which is a price of 1.
    static constexpr index too_long = tuning::length_of_full_price;

    /// Each step costs a little, so that rings stay short.
    static std::uint16_t length_at(float price)
    {
        return static_cast< std::uint16_t >(
            1 + (std::min)(price, 1.0F) * too_long);
    }

    explicit ring_band(const ring_network& network)
        : m_network(network)
        , m_number(network.graph.vertex_count, no_index)
    {
    }

    /// Takes the outline and the nearest other vertices, up to that many in
    /// all.
    void surround(const ring_outline& outline, std::size_t most,
        const large_vector< float >& prices)
    {
        for (const index vertex : m_origin)
            m_number[vertex] = no_index;
        m_origin.clear();
        m_is_inside.clear();
        m_steps.starts.resize(1);
        m_steps.items.clear();
        m_darts.clear();
        m_routes.clear();
        for (const index vertex : outline.inside)
            number_of(vertex, true);
        for (const index vertex : outline.outside)
            number_of(vertex, false);
        most = (std::max)(most, m_origin.size());
        while (size() < (std::min)(most, m_origin.size()))
            add_steps_of(size(), most, prices);
    }

    index size() const { return m_steps.size(); }
    index size_with_rim() const
    {
        return static_cast< index >(m_origin.size());
    }
    index step_count() const { return m_steps.starts.back(); }

    /// The numbers of the steps from a vertex.
    integer_range< index > steps_of(index vertex) const
    {
        return { m_steps.starts[vertex], m_steps.starts[vertex + 1] };
    }
    const step& operator[](index number) const { return m_steps.items[number]; }
    index dart_of(index number) const { return m_darts[number]; }
    index tail_of(index number) const
    {
        return m_number[m_network.graph.tail(m_darts[number])];
    }

    /// Whether the side's half of the route may take the step, on its way from
    /// the terminal to the kept edge.
    bool leads_on(side own, index number) const
    {
        return m_routes[number][own];
    }

    index origin(index vertex) const { return m_origin[vertex]; }
    /// `no_index` for a vertex of the kernel that is further away.
    index find(index vertex) const { return m_number[vertex]; }
    bool is_inside(index vertex) const { return m_is_inside[vertex] != 0; }

private:
    index number_of(index vertex, bool is_inside)
    {
        if (m_number[vertex] == no_index)
        {
            m_number[vertex] = size_with_rim();
            m_origin.push_back(vertex);
            m_is_inside.push_back(is_inside ? 1 : 0);
        }
        return m_number[vertex];
    }

    void add_steps_of(
        index vertex, std::size_t most, const large_vector< float >& prices)
    {
        for (const index dart : m_network.incidence[m_origin[vertex]])
        {
            if (edge_of(dart) == kept_edge)
                continue;
            const index head
                = number_of(m_network.graph.head(dart), is_inside(vertex));
            const auto length = [&](index taken) {
                return length_at(
                    head < most ? prices[m_network.road_of(taken)] : 1);
            };
            m_steps.items.push_back(
                { head, { { { length(dart), length(twin_of(dart)) } } } });
            m_darts.push_back(dart);
            m_routes.push_back({ { { m_network.bears_route[dart] != 0,
                m_network.bears_route[twin_of(dart)] != 0 } } });
        }
        m_steps.close_list();
    }

    const ring_network& m_network;
    large_vector< index > m_number; // by vertex of the kernel
    std::vector< index > m_origin;
    std::vector< unsigned char > m_is_inside;
    packed_lists< step > m_steps;
    std::vector< index > m_darts; // by step
    std::vector< side_pair< bool > > m_routes; // by step
};

} // namespace diversion_detail
} // namespace boost

#endif
