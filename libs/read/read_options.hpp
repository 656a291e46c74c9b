// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_READ_OPTIONS_HPP
#define NETWORK_DIVERSION_READ_READ_OPTIONS_HPP

#include "network/network.hpp"
#include "network/opposite_arcs.hpp"
#include "read/common/record_filter.hpp"

#include <string>
#include <vector>

namespace diversion::formats
{

enum class travel_mode
{
    driving,
    walking,
    cycling
};

enum class rule_use
{
    none,
    obey,
    check ///< as obey, but the roads that `none` reads all stay, if shut
};

/// An empty string leaves the choice to the reader.
struct read_options
{
    std::string format;
    std::string encoding;
    std::vector< std::string >
        columns; // source, target, then weight and id if given
    std::string weight;
    bool weight_is_probability = false;
    bool ignores_weights = false; // leaves their cells unread
    bool wants_lengths = false; // reads a column of them
    std::vector< std::string >
        protect; // each a column, a condition or edge ids
    std::vector< condition > where;
    std::optional< double > default_weight;
    bool directed = false;
    merge_rule merge = merge_rule::max;
    bool one_way = false; // keep each arc as an edge
    rule_use road_rules = rule_use::none;
    char decimal_mark = 0;
    std::string layer;
    std::optional< travel_mode > travel;
    std::optional< double > snap;
};

/// How a file was understood.
struct file_description
{
    std::string name;
    std::string format;
    std::string encoding;
    std::string delimiter;
    std::vector< std::string > columns;
    std::string source_column;
    std::string target_column;
    std::string id_column;
    std::size_t records = 0;
    std::size_t joined_pairs = 0;
    std::size_t unused_numbers
        = 0; // vertices only because a header counts them
    bool directed = false;
    std::vector< std::string > notes;
    bool joins_lines = false; // by their positions
    bool has_road_tags = false;
};

struct loaded_network
{
    network net;
    file_description file;
};

} // namespace diversion::formats

#endif
