// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_READ_OPTIONS_HPP
#define NETWORK_DIVERSION_READ_READ_OPTIONS_HPP

#include "network/network.hpp"
#include "network/opposite_arcs.hpp"
#include "read/common/record_filter.hpp"
#include "read/common/road_tags.hpp"

#include <memory>
#include <string>
#include <vector>

namespace diversion::formats
{

/// When a network whose directions are obeyed has an arc for each of them.
enum class arc_use
{
    always,
    if_needed, ///< unless all roads are alike both ways, and no rule binds
    for_paths, ///< the same, but minor roads and barriers need no arcs
    never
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
    bool wants_lengths = false; // reads a column of them
    std::vector< std::string >
        protect; // each a column, a condition or edge ids
    std::vector< std::string > avoid; // the same
    std::vector< condition > where;
    std::optional< double > default_weight;
    bool directed = false;
    merge_rule merge = merge_rule::max;
    obedience obeys = obedience::road_rules; // at most
    arc_use arcs = arc_use::if_needed;
    bool has_direction_letters = false; // F and T are no truth values
    bool as_written = false; // settles every doubt for the file's own word
    bool only_describes = false; // so that gaps between lines are no error
    bool ids_are_rows = false;
    rulebook rules;
    /// Only the edges' ids and ends count, as a stored plan may name them. No
    /// link is switched off, no weight is read, and nothing is in doubt.
    bool is_for_old_ids = false;

    char decimal_mark = 0;
    std::string layer;
    std::optional< travel_mode > travel;
    std::optional< double > snap;

    bool directions_bind() const
    {
        return obeys != obedience::nothing && arcs != arc_use::never;
    }
};

/// Thrown by a reader that learns only from the whole file how to read it.
struct read_again : std::exception
{
    explicit read_again(read_options better)
        : options(std::make_shared< read_options >(std::move(better)))
    {
    }

    std::shared_ptr< const read_options > options;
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
};

struct loaded_network
{
    network net;
    file_description file;
};

} // namespace diversion::formats

#endif
