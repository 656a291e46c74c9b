// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEST_SUPPORT_READING_HPP
#define NETWORK_DIVERSION_TEST_SUPPORT_READING_HPP

#include "read/readers.hpp"
#include "support/environment.hpp"
#include "text/text.hpp"

namespace testing
{

using diversion::formats::loaded_network;
using diversion::formats::read_options;

/// With these, a network has one edge for each road.
inline read_options without_directions()
{
    read_options options;
    options.obeys = diversion::obedience::nothing;
    return options;
}

inline loaded_network read(const std::string& bytes,
    const read_options& options = without_directions())
{
    return diversion::formats::read_network(
        { "f", bytes, options.encoding }, options);
}

/// Such as "a-b:1.5 b-c:2".
inline std::string edges_of(const std::string& bytes,
    const read_options& options = without_directions())
{
    const diversion::network net = read(bytes, options).net;
    std::vector< std::string > parts;
    for (const diversion::link& e : net.edges)
        parts.push_back(
            std::string(net.vertices[e.source])
                .append("-")
                .append(net.vertices[e.target])
                .append(":")
                .append(diversion::formats::exact_number(e.weight)));
    return diversion::formats::joined(parts, " ");
}

inline std::string notes_of(const std::string& bytes,
    const read_options& options = without_directions())
{
    return diversion::formats::joined(read(bytes, options).file.notes, "\n");
}

/// Checks that the message starts with the file and the line, unless that is 0,
/// and names the cause.
inline void check_refused(const std::string& bytes, int line,
    const std::string& cause,
    const read_options& options = without_directions())
{
    std::string message = "no error";
    try
    {
        read(bytes, options);
    }
    catch (const diversion::formats::input_error& error)
    {
        message = error.what();
    }
    BOOST_TEST((diversion::formats::starts_with(message,
                    line == 0 ? "f: " : "f:" + std::to_string(line) + ": ")
                   && contains(message, cause)),
        bytes.substr(0, 200) << " gave " << message);
}

template < typename Value, typename Given >
read_options with(Value read_options::*field, Given value)
{
    read_options options = without_directions();
    options.*field = value;
    return options;
}

} // namespace testing

#endif
