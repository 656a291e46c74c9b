// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_ids.hpp"

#include "text/text.hpp"

#include <utility>

namespace diversion::formats
{

namespace
{

bool are_distinct(
    const network& net, const std::vector< record_origin >& origins)
{
    const auto position_of = [&](edge_number edge)
    {
        return origins.empty() ? net.record_of(edge)
                               : origins[net.record_of(edge)].position;
    };
    std::vector< std::uint32_t > owner(net.record_ids.size(), no_number);
    for (edge_number edge = 0; edge < net.edge_count(); ++edge)
    {
        const std::uint32_t id = net.id_of_record[net.record_of(edge)];
        if (owner[id] == no_number)
            owner[id] = position_of(edge);
        // The two directions of a road may share an id.
        const bool is_other_half = net.is_directed && !net.is_one_way(edge)
            && position_of(net.opposite_arcs[edge]) == owner[id];
        if (net.record_ids[id].empty()
            || (owner[id] != position_of(edge) && !is_other_half))
            return false;
    }
    return true;
}

/// An id that most edges share is a key among parallel edges, and names none.
void keep_shadowed_ids(
    network& net, const std::vector< record_origin >& origins)
{
    std::vector< std::size_t > uses(net.record_ids.size());
    for (const std::uint32_t id : net.id_of_record)
        if (2 * ++uses[id] > net.id_of_record.size() + 1
            && !net.record_ids[id].empty())
            return;
    for (std::uint32_t record = 0; record < net.id_of_record.size(); ++record)
        if (const std::string_view id
            = net.record_ids[net.id_of_record[record]];
            !id.empty()
            && parse_count(id)
                != (origins.empty() ? record : origins[record].position))
            net.shadowed_ids.intern(id);
    net.why_ids_are_positions = "the file's edge ids repeat or are missing";
}

/// Long enough that no id of the file could be that of a piece.
std::string piece_separator_for(const name_table& ids)
{
    std::size_t length = 1;
    for (std::uint32_t id = 0; id < ids.size(); ++id)
    {
        const std::string_view stem
            = ids[id].substr(0, ids[id].find_last_not_of("0123456789") + 1);
        if (stem.size() < ids[id].size())
            length = std::max(length, stem.size() - stem.find_last_not_of('_'));
    }
    std::string separator(length, '_');
    return separator;
}

} // namespace

bool settle_ids(network& net, const std::vector< record_origin >& origins)
{
    const bool are_usable
        = net.id_of_record.empty() || are_distinct(net, origins);
    if (!are_usable)
    {
        keep_shadowed_ids(net, origins);
        net.id_of_record.clear();
        net.record_ids = {};
    }
    if (origins.empty())
        return are_usable;

    const name_table own_ids = std::exchange(net.record_ids, {});
    const std::vector< std::uint32_t > own
        = std::exchange(net.id_of_record, {});
    const std::string separator = piece_separator_for(own_ids);
    for (std::size_t record = 0; record < origins.size(); ++record)
    {
        std::string id = own.empty() ? std::to_string(origins[record].position)
                                     : std::string(own_ids[own[record]]);
        if (origins[record].piece != 0)
        {
            id += separator + std::to_string(origins[record].piece);
            net.piece_separator = separator;
        }
        net.id_of_record.push_back(net.record_ids.intern(id));
    }
    return are_usable;
}

} // namespace diversion::formats
