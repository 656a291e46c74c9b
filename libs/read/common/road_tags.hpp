// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_ROAD_TAGS_HPP
#define NETWORK_DIVERSION_READ_COMMON_ROAD_TAGS_HPP

#include "network/opposite_arcs.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>

// What OpenStreetMap's tags mean, whether they come from a map or from the
// columns of a table. For cars, doubt makes a road minor.

namespace diversion::formats
{

/// A tag's value by its key; empty if there is none.
using tag_lookup = std::function< std::string_view(const char*) >;

enum class travel_mode
{
    driving,
    walking,
    cycling
};

// Without road rules.

/// Whether the public may pass a way by that means.
bool is_passable(const tag_lookup& tag, travel_mode mode);

/// `unstated` where the tags `oneway`, `junction` and `highway` decide, as they
/// do for cars.
direction stated_direction(const tag_lookup& tag, travel_mode mode);

/// For a way whose `oneway` says nothing.
bool implies_one_way(std::string_view junction, std::string_view highway);

/// What people call a way.
std::string street_name(const tag_lookup& tag);

// Kinds of `highway`.

bool is_arterial(std::string_view highway);
bool is_for_cars(std::string_view highway);

/// Whether it is in use in OpenStreetMap, for cars or not.
bool is_known_highway(std::string_view highway);

// Road rules.

/// The keys besides `highway`, `barrier` and `oneway` that say who may drive.
std::vector< std::string > rule_keys();

/// Whether that value of `oneway` is for a road whose direction changes.
bool is_reversible(std::string_view oneway);

road_grades grades_of_road(const tag_lookup& tag);

/// For a node that has the tag `barrier`.
road_grade grade_of_barrier(const tag_lookup& tag);

struct restriction_kind
{
    bool is_the_only_way; // or else the move is banned
    bool is_about_u_turn;
    bool is_certain; // it holds for every car at all times
};

/// Nothing for a relation that keeps no car from a turn.
std::optional< restriction_kind > restriction_kind_of(const tag_lookup& tag);

/// Which roads and barriers there are for cars, and so where edges end.
struct rulebook
{
    road_grades (*of_road)(const tag_lookup&) = grades_of_road;
    road_grade (*of_barrier)(const tag_lookup&) = grade_of_barrier;
};

} // namespace diversion::formats

#endif
