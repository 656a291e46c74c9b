// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_WORK_METER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_WORK_METER_HPP

#include <boost/graph/diversion_detail/search/deadline.hpp>

#include <cstdint>
#include <utility>

namespace boost
{
namespace diversion_detail
{

/// Counts work in darts visited, so that a search stops at the same point on
/// every run unless the caller interrupts it.
class work_meter
{
public:
    work_meter(const flat_graph& graph, deadline stop)
        : m_deadline(std::move(stop))
        , m_mean_degree(1 + graph.dart_count() / graph.vertex_count)
    {
    }

    /// Lets the search do this much more work.
    void allow(double work)
    {
        m_allowance = static_cast< double >(m_spent) + work;
    }

    void spend(std::uint64_t work) { m_spent += work; }
    void spend_on_vertices(std::uint64_t count)
    {
        spend(count * m_mean_degree);
    }
    std::uint64_t spent() const { return m_spent; }

    const deadline& stop() const { return m_deadline; }
    bool exhausted() const
    {
        return m_deadline.has_passed()
            || static_cast< double >(m_spent) >= m_allowance;
    }

private:
    double m_allowance = 0;
    deadline m_deadline;
    std::uint64_t m_mean_degree;
    std::uint64_t m_spent = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif
