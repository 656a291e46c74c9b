// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_PROGRESS_HPP
#define NETWORK_DIVERSION_CLI_PROGRESS_HPP

#include <atomic>
#include <cmath>
#include <condition_variable>
#include <mutex>
#include <ostream>
#include <string>
#include <thread>

namespace diversion::cli
{

/// One line on a terminal that says what long work is doing. Silent for the
/// first half second, and without a terminal.
class progress_line
{
public:
    explicit progress_line(std::ostream* terminal);
    ~progress_line() { finish(); }
    progress_line(const progress_line&) = delete;
    progress_line& operator=(const progress_line&) = delete;

    void begin(std::string activity, std::size_t total = 0);
    void advance() { ++m_done; }

    void report(std::size_t done, std::size_t total)
    {
        m_done = done;
        m_total = total;
    }

    void report_cost(double cost) { m_cost = cost; }

    /// Wipes the line and shows no more.
    void finish();

private:
    void show(std::ostream& terminal);

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::string m_activity;
    std::atomic< std::size_t > m_done = 0;
    std::atomic< std::size_t > m_total = 0;
    std::atomic< double > m_cost = HUGE_VAL; // the best so far
    bool m_finished = false;
    std::thread m_ticker;
};

} // namespace diversion::cli

#endif
