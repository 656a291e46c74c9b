// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_JSON_SOURCE_HPP
#define NETWORK_DIVERSION_READ_COMMON_JSON_SOURCE_HPP

#include "text/source_text.hpp"
#include "text/text.hpp"

#include <nlohmann/json.hpp>

#include <functional>

namespace diversion::formats
{

using json = nlohmann::ordered_json;

/// Null if there is none.
const json& member(const json& object, const char* name);

/// GIS tools store whole numbers as reals, so 7.0 and 7 are one text. Null is
/// empty.
std::string text_of(const json& value);

/// The reference system that a GeoJSON document names; empty if none.
std::string crs_of_geojson(const json& document);

/// How to read a document without ever holding its whole tree.
struct json_handlers
{
    /// Members of the document that are lists of objects, and members to keep.
    /// All others are dropped.
    words lists;
    words kept;
    /// For each object of such a list, with the list's name and the object's
    /// line.
    std::function< void(std::string_view, const json&, std::size_t) > on_item;
    /// For the rest of each document, in which the lists are empty.
    std::function< void(const json&, std::size_t) > on_document;
};

/// Reads each JSON document of a file, which may hold a sequence of them.
/// Python's NaN reads as null, and its Infinity as "inf".
void read_json(const source_text& source, const json_handlers& handlers);

} // namespace diversion::formats

#endif
