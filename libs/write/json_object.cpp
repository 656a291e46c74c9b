// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/json_object.hpp"

#include "text/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace diversion::formats
{

std::string json_string(std::string_view text)
{
    const auto is_plain = [](char letter) {
        return letter >= ' ' && letter <= '~' && letter != '"'
            && letter != '\\';
    };
    if (std::all_of(text.begin(), text.end(), is_plain))
        return '"' + std::string(text) + '"';
    // Only a file's path can be other than UTF-8.
    return nlohmann::json(text).dump(
        -1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string json_number(std::optional< double > value)
{
    return value && std::isfinite(*value) ? exact_number(*value) : "null";
}

json_object& json_object::raw(std::string_view name, std::string_view json)
{
    m_members.append(m_members.empty() ? "\"" : ",\"")
        .append(name)
        .append("\":")
        .append(json);
    return *this;
}

json_object edge_object(const network& net, edge_number edge)
{
    const link& ends = net.edges[edge];
    json_object object;
    object.text("id", net.edge_id(edge))
        .text("source", net.vertices[ends.source])
        .text("target", net.vertices[ends.target])
        .number("weight", ends.weight);
    if (net.weights_from_probabilities)
        object.raw("probability", rounded_number(std::exp(-ends.weight)));
    return object;
}

} // namespace diversion::formats
