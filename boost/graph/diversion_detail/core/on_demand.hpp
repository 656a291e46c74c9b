// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_ON_DEMAND_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_ON_DEMAND_HPP

#include <functional>
#include <memory>
#include <mutex>

namespace boost
{
namespace diversion_detail
{

/// A value that is made when a thread first asks for it. Copies share it.
template < typename Value >
class on_demand
{
public:
    /// One that `is_cut_short()` is made anew next time.
    template < typename Make >
    std::shared_ptr< const Value > get(
        Make make, const std::function< bool() >& is_cut_short = {}) const
    {
        const std::lock_guard< std::mutex > lock(m_slot->mutex);
        std::shared_ptr< const Value > value = m_slot->value;
        if (!value)
        {
            value = make();
            m_slot->value = is_cut_short && is_cut_short() ? nullptr : value;
        }
        return value;
    }

    /// The copies keep theirs.
    void forget()
    {
        if (m_slot.use_count() > 1 || m_slot->value)
            *this = on_demand();
    }

private:
    struct slot
    {
        std::mutex mutex;
        std::shared_ptr< const Value > value;
    };

    std::shared_ptr< slot > m_slot = std::make_shared< slot >();
};

} // namespace diversion_detail
} // namespace boost

#endif
