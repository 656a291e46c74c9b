// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/areas.hpp"
#include "network/geometry.hpp"
#include "network/wkt.hpp"
#include "read/maps/features.hpp"
#include "text/text.hpp"
#include "write/street_wording.hpp"

#include <filesystem>

namespace diversion::cli
{

namespace
{
std::vector< area > areas_of(const network& net, const std::string& option,
    const std::string& value, const std::string& encoding)
{
    std::error_code unknown;
    if (const std::vector< std::string > numbers = formats::split(value, ',');
        numbers.size() > 1 && !std::filesystem::exists(value, unknown))
    {
        const std::optional< point > centre
            = formats::parse_point(numbers[0], numbers[1]);
        const double radius
            = formats::parse_plain_number(formats::trimmed(numbers.back()))
                  .value_or(0);
        if (numbers.size() != 3 || !centre || !(radius > 0)
            || std::isinf(radius))
            throw input_error(option
                + " takes a file of polygons, or X,Y,RADIUS such as "
                  "-8.63,41.15,400, not "
                + formats::in_quotes(value));
        return { circle_around(net, *centre, radius) };
    }
    auto file = formats::input_file::companion(value, encoding);
    std::vector< area > areas;
    for (formats::loose_feature& next :
        formats::read_features(file, net).features)
        if (next.is_area)
            areas.push_back({ std::move(next.parts) });
    if (areas.empty())
        file.fail("it holds no polygon, which " + option + " needs");
    return areas;
}
} // namespace

std::vector< area > read_areas(const network& net, const std::string& option,
    const std::vector< std::string >& values, const std::string& encoding)
{
    std::vector< area > all;
    for (const std::string& value : values)
    {
        if (!net.has_coordinates())
            throw input_error(option
                + " needs vertices with coordinates; add them with --nodes "
                  "FILE");
        const std::vector< area > areas
            = areas_of(net, option, value, encoding);
        if (vertices_in(net, areas).empty())
        {
            const box extent = extent_of(net.positions);
            throw input_error(option + " " + formats::in_quotes(value)
                + " holds no vertex; the network lies between "
                + formats::street_wording::place(extent.low) + " and "
                + formats::street_wording::place(extent.high));
        }
        all.insert(all.end(), areas.begin(), areas.end());
    }
    return all;
}

} // namespace diversion::cli
