// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_DEADLINE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_DEADLINE_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>
#include <functional>
#include <memory>
#include <mutex>
#include <utility>

namespace boost
{
namespace diversion_detail
{

/// The end of a query's time, by its limit or by the caller's wish. It is made
/// once, and its copies share it, on any threads.
///
/// Once it has passed, a few more searches and passes over the graph may begin,
/// so that the query can still find an answer and check it. All parts of the
/// query draw on that one grace, and a refusal is final.
class deadline
{
public:
    deadline() = default;

    /// `is_due` is called by one thread at a time, and no more once it has said
    /// yes.
    explicit deadline(std::function< bool() > is_due)
    {
        m_state->is_due = std::move(is_due);
    }

    bool has_passed() const
    {
        const std::lock_guard< std::mutex > lock(m_state->mutex);
        m_state->has_passed
            = m_state->has_passed || (m_state->is_due && m_state->is_due());
        return m_state->has_passed;
    }

    bool refuses_search(const flat_graph& graph) const
    {
        using namespace tuning;
        return refuses(m_state->for_searches, graph, passes_around_a_search,
            searches_after_a_stop * passes_around_a_search);
    }

    bool refuses_passes(const flat_graph& graph, double passes = 1) const
    {
        return refuses(
            m_state->for_checks, graph, passes, tuning::passes_after_a_stop);
    }

private:
    struct state
    {
        std::mutex mutex;
        std::function< bool() > is_due;
        bool has_passed = false;
        // The passes since then. Searches cannot use up those of their checks.
        double for_searches = 0;
        double for_checks = 0;
    };

    bool refuses(double& granted, const flat_graph& graph, double passes,
        double most_on_any_graph) const
    {
        if (!has_passed())
            return false;
        const std::lock_guard< std::mutex > lock(m_state->mutex);
        granted += passes;
        return granted > most_on_any_graph
            && granted * (1 + graph.dart_count()) > tuning::work_after_a_stop;
    }

    std::shared_ptr< state > m_state = std::make_shared< state >();
};

} // namespace diversion_detail
} // namespace boost

#endif
