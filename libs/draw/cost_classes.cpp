// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/cost_classes.hpp"

#include "text/text.hpp"
#include "write/palette.hpp"

#include <algorithm>

namespace diversion::formats
{

std::vector< cost_class > cost_classes(const results& all)
{
    const std::vector< double >& costs = all.diversion_costs;
    std::vector< edge_number > edges;
    std::copy_if(all.ranked.begin(), all.ranked.end(),
        std::back_inserter(edges),
        [&](edge_number edge) { return std::isfinite(costs[edge]); });
    std::sort(edges.begin(), edges.end(),
        [&](edge_number a, edge_number b) { return costs[a] < costs[b]; });

    std::vector< cost_class > classes;
    for (std::size_t first = 0, last = 0; first < edges.size(); first = last)
    {
        last += std::max< std::size_t >(
            1, (edges.size() - first) / (cost_colors.size() - classes.size()));
        while (
            last < edges.size() && costs[edges[last]] == costs[edges[last - 1]])
            ++last;
        const std::string low = rounded_number(costs[edges[first]], 4);
        const std::string high = rounded_number(costs[edges[last - 1]], 4);
        classes.push_back({ cost_colors.at(classes.size()),
            low == high ? low : joined({ low, high }, " - "),
            { edges.data() + first, edges.data() + last } });
    }
    return classes;
}

} // namespace diversion::formats
