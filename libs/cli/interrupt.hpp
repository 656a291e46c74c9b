// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_INTERRUPT_HPP
#define NETWORK_DIVERSION_CLI_INTERRUPT_HPP

#include <atomic>
#include <csignal>

namespace diversion::cli
{

/// While it lives, the first SIGINT or SIGTERM only sets a flag; a second one
/// of the same kind ends the program.
class interrupt_guard
{
public:
    interrupt_guard()
    {
        action noting {};
        noting.sa_handler = [](int) { m_is_set = true; };
        noting.sa_flags = static_cast< int >(SA_RESETHAND | SA_RESTART);
        sigaction(SIGINT, &noting, &m_on_interrupt);
        sigaction(SIGTERM, &noting, &m_on_terminate);
    }

    ~interrupt_guard()
    {
        sigaction(SIGINT, &m_on_interrupt, nullptr);
        sigaction(SIGTERM, &m_on_terminate, nullptr);
        m_is_set = false;
    }

    interrupt_guard(const interrupt_guard&) = delete;
    interrupt_guard& operator=(const interrupt_guard&) = delete;

    static bool was_interrupted() { return m_is_set; }

private:
    using action = struct sigaction;

    static inline std::atomic< bool > m_is_set = false;
    action m_on_interrupt {};
    action m_on_terminate {};
};

} // namespace diversion::cli

#endif
