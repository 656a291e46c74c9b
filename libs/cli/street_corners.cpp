// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/street_corners.hpp"

#include "read/common/look_alikes.hpp"
#include "read/common/value_lists.hpp"
#include "write/street_wording.hpp"

#include <set>

namespace diversion::cli
{

namespace
{

using formats::in_quotes;

/// The ends of the edges that have the name, alone or in a list.
std::set< vertex_number > ends_of_street(
    const network& net, std::string_view name)
{
    const std::string wanted = formats::common_spelling(name);
    std::map< std::string_view, bool > has_name; // by label
    std::set< vertex_number > ends;
    for (edge_number edge = 0; edge < net.edge_count() && !wanted.empty();
         ++edge)
    {
        const auto [known, is_new]
            = has_name.emplace(net.edge_label(edge), false);
        if (is_new)
            known->second = formats::has_value(known->first,
                [&](std::string_view value)
                {
                    std::vector< std::string > parts
                        = formats::split(value, ';');
                    parts.emplace_back(value);
                    return std::any_of(parts.begin(), parts.end(),
                        [&](const std::string& part)
                        { return formats::common_spelling(part) == wanted; });
                });
        if (known->second)
            ends.insert({ net.edges[edge].source, net.edges[edge].target });
    }
    return ends;
}

std::string unknown_street(const network& net, std::string_view name)
{
    name_table streets;
    for (edge_number edge = 0; edge < net.edge_count(); ++edge)
        if (!net.edge_label(edge).empty())
            streets.intern(net.edge_label(edge));
    return "there is no street " + in_quotes(name) + "; the nearest names are "
        + formats::quoted_list(streets.nearest(name, 3));
}

} // namespace

vertex_number junction_of_streets(
    const network& net, const std::string& text, const std::string& origin)
{
    std::string fault;
    // A name may hold the sign too.
    for (std::size_t sign = text.find('&'); sign != std::string::npos;
         sign = text.find('&', sign + 1))
    {
        const std::string_view first
            = formats::trimmed(std::string_view(text).substr(0, sign));
        const std::string_view second
            = formats::trimmed(std::string_view(text).substr(sign + 1));
        const std::set< vertex_number > on_first = ends_of_street(net, first);
        const std::set< vertex_number > on_second = ends_of_street(net, second);
        if (on_first.empty() || on_second.empty())
        {
            fault = fault.empty()
                ? unknown_street(net, on_first.empty() ? first : second)
                : fault;
            continue;
        }
        std::vector< vertex_number > shared;
        std::set_intersection(on_first.begin(), on_first.end(),
            on_second.begin(), on_second.end(), std::back_inserter(shared));
        if (shared.size() == 1)
            return shared.front();
        std::vector< std::string > junctions;
        junctions.reserve(shared.size());
        for (const vertex_number vertex : shared)
            junctions.push_back(in_quotes(net.vertices[vertex])
                + (net.is_placed(vertex) ? " at "
                            + formats::street_wording::place(
                                net.positions[vertex])
                                         : ""));
        fault = in_quotes(first) + " and " + in_quotes(second)
            + (shared.empty()
                    ? " do not meet"
                    : " meet at " + formats::counted(shared.size(), "junction")
                        + ": " + formats::joined(junctions, "; ")
                        + "; give the name or the place of one");
    }
    throw formats::input_error(origin + ": " + fault);
}

} // namespace diversion::cli
