// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_PALETTE_HPP
#define NETWORK_DIVERSION_WRITE_PALETTE_HPP

#include <array>
#include <string_view>

// Okabe and Ito's colours, and steps of viridis: both stay apart under the
// common kinds of colour blindness. Roles also differ in width and dashes.

namespace diversion::formats
{

constexpr std::string_view cut_color = "#D55E00";
constexpr std::string_view kept_color = "#009E73";
constexpr std::string_view route_color = "#0072B2";
constexpr std::string_view cut_off_color = "#CC79A7";
constexpr std::string_view way_back_color = "#56B4E9";
constexpr std::string_view way_round_color = "#E69F00";
constexpr std::string_view before_color = "#333333";
constexpr std::string_view closed_color = "#7A2E00";
constexpr std::string_view area_color = "#7B3FA0";
constexpr std::string_view road_color = "#B8B8B8";
constexpr std::string_view one_way_color = "#777777";
constexpr std::array< std::string_view, 5 > cost_colors
    = { "#440154", "#3B528B", "#21918C", "#5EC962", "#E8D21D" };

} // namespace diversion::formats

#endif
