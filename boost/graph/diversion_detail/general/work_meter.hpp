// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_WORK_METER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_WORK_METER_HPP

#include <cstdint>
#include <functional>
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
    work_meter(double allowance, std::function< bool() > interrupted)
        : m_allowance(allowance)
        , m_interrupted(std::move(interrupted))
    {
    }

    void spend(std::uint64_t work) { m_spent += work; }
    std::uint64_t spent() const { return m_spent; }

    bool exhausted()
    {
        m_stopped = m_stopped || static_cast< double >(m_spent) >= m_allowance
            || m_interrupted();
        return m_stopped;
    }

private:
    double m_allowance;
    std::function< bool() > m_interrupted;
    std::uint64_t m_spent = 0;
    bool m_stopped = false;
};

} // namespace diversion_detail
} // namespace boost

#endif
