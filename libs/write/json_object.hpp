// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_JSON_OBJECT_HPP
#define NETWORK_DIVERSION_WRITE_JSON_OBJECT_HPP

#include "network/results.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace diversion::formats
{

std::string json_string(std::string_view text);

/// JSON has no infinity, so that is null too.
std::string json_number(std::optional< double > value);

inline std::string json_point(const point& place)
{
    return '[' + json_number(place.x) + ',' + json_number(place.y) + ']';
}

template < typename Items, typename ToJson >
std::string json_array(const Items& items, ToJson to_json)
{
    std::string text = "[";
    for (const auto& item : items)
        text.append(text.size() > 1 ? "," : "").append(to_json(item));
    return text + ']';
}

/// Builds one object on one line, in the order of the calls.
class json_object
{
public:
    json_object& raw(std::string_view name, std::string_view json);
    json_object& text(std::string_view name, std::string_view value)
    {
        return raw(name, json_string(value));
    }
    json_object& text_or_null(std::string_view name, std::string_view value)
    {
        return value.empty() ? raw(name, "null") : text(name, value);
    }
    json_object& number(std::string_view name, std::optional< double > value)
    {
        return raw(name, json_number(value));
    }
    json_object& count(std::string_view name, std::size_t value)
    {
        return raw(name, std::to_string(value));
    }
    json_object& flag(std::string_view name, bool value)
    {
        return raw(name, value ? "true" : "false");
    }
    std::string str() const { return '{' + m_members + '}'; }

private:
    std::string m_members;
};

/// An edge's id, ends and weight.
json_object edge_object(const network& net, edge_number edge);

} // namespace diversion::formats

#endif
