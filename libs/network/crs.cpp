// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"

#include <regex>

namespace diversion
{

std::string crs_name(std::string_view text)
{
    // The patterns look at one end of the text, since their matcher recurses.
    constexpr std::size_t examined = 200;
    const std::string start(text.substr(0, examined));
    const std::string end(text.substr(text.size() - start.size()));
    const auto has = [&](const char* part)
    { return start.find(part) != std::string::npos; };
    if (text.empty() || text == "EPSG:0")
        return {};
    if (text.size() < examined
        && (has("CRS84") || (has("+proj=longlat") && has("=WGS84")))
        && !has("["))
        return std::string(wgs84);

    static const std::regex code(
        R"((?:\+init=|urn:ogc:def:crs:)?epsg:(?:[\d.]*:)?(\d+)(?: \+\w+(?:=crs)?)*)",
        std::regex::icase);
    static const std::regex authority(
        R"re((?:ID|AUTHORITY)\["EPSG", ?"?(\d+)"?\]\]\s*$)re");
    static const std::regex zone(R"(\+zone=(\d\d?)\b)");
    std::smatch found;
    if (std::regex_match(start, found, code)
        || std::regex_search(end, found, authority))
        return "EPSG:" + found.str(1);
    if (has("+proj=utm") && has("=WGS84")
        && (!has("+units=") || has("+units=m"))
        && std::regex_search(start, found, zone))
    {
        constexpr int northern_zones = 32600;
        constexpr int southern_zones = 32700;
        return "EPSG:"
            + std::to_string((has("+south") ? southern_zones : northern_zones)
                + std::stoi(found.str(1)));
    }
    return std::string(text);
}

} // namespace diversion
