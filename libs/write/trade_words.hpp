// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_TRADE_WORDS_HPP
#define NETWORK_DIVERSION_WRITE_TRADE_WORDS_HPP

#include "network/network.hpp"

namespace diversion::formats
{

/// How the people who run a network speak of it.
struct trade_words
{
    const char* edge;
    const char* vertex;
    const char* vertices;
    const char* flow;
    const char* close; // as a command
    const char* passing; // the preposition for the kept edge
    const char* trip;
    const char* way_round;

    // To a power engineer an open line is off, and a closed one is on.
    const char* open = "open";
    const char* closed = "closed";
    const char* closure = "closure";
    const char* reopen = "open"; // as a command
};

inline trade_words words_of(const network& net)
{
    if (net.carries == trade::water)
        return { "link", "node", "nodes", "water", "Close", "through", "path",
            "bypass" };
    if (net.carries == trade::power)
        return { "line", "bus", "buses", "power", "Switch off", "through",
            "path", "bypass", "in service", "switched off", "outage",
            "restore" };
    if (net.carries == trade::roads
        || (net.vertex_names_are_codes && !net.record_labels.empty()))
        return { "road", "junction", "junctions", "traffic", "Close", "over",
            "trip", "way round" };
    return { "edge", "vertex", "vertices", "traffic", "Close", "over", "trip",
        "way round" };
}

} // namespace diversion::formats

#endif
