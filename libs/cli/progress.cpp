// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/progress.hpp"

#include <chrono>

namespace diversion::cli
{

progress_line::progress_line(std::ostream* terminal)
{
    if (terminal != nullptr)
        m_ticker = std::thread([this, terminal] { show(*terminal); });
}

void progress_line::begin(std::string activity, std::size_t total)
{
    const std::lock_guard lock(m_mutex);
    m_activity = std::move(activity);
    m_cost = HUGE_VAL;
    report(0, total);
}

void progress_line::finish()
{
    {
        const std::lock_guard lock(m_mutex);
        m_finished = true;
    }
    m_wake.notify_one();
    if (m_ticker.joinable())
        m_ticker.join();
}

void progress_line::show(std::ostream& terminal)
{
    constexpr const char* wipe = "\r\x1B[K";
    std::unique_lock lock(m_mutex);
    int ticks = 0;
    while (!m_wake.wait_for(
        lock, std::chrono::milliseconds(500), [&] { return m_finished; }))
    {
        terminal << wipe << m_activity;
        if (m_total > 1)
            terminal << ": " << m_done << " of " << m_total;
        if (const double cost = m_cost; cost < HUGE_VAL)
            terminal << ", best cost so far " << cost;
        terminal << " (" << ++ticks / 2 << " s)" << std::flush;
    }
    if (ticks != 0)
        terminal << wipe << std::flush;
}

} // namespace diversion::cli
