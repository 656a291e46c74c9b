// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/cost_classes.hpp"

#include "text/text.hpp"
#include "write/palette.hpp"
#include "write/wording.hpp"

#include <algorithm>

namespace diversion::formats
{

std::vector< cost_class > cost_classes(const network& net, const results& all)
{
    std::vector< edge_number > edges;
    std::vector< double > costs;
    for (const ranking_row& row : all.ranking)
        if (row.cost)
        {
            edges.push_back(row.edge);
            costs.push_back(*row.cost);
        }

    std::vector< cost_class > classes;
    for (std::size_t first = 0, last = 0; first < edges.size(); first = last)
    {
        last += std::max< std::size_t >(
            1, (edges.size() - first) / (cost_colors.size() - classes.size()));
        while (last < edges.size() && costs[last] == costs[last - 1])
            ++last;
        const auto text_of = [&](double cost)
        {
            return net.weights_from_probabilities ? chance_text(cost, 3)
                                                  : rounded_cost(cost);
        };
        const std::string low = text_of(costs[first]);
        const std::string high = text_of(costs[last - 1]);
        classes.push_back({ cost_colors.at(classes.size()),
            low == high ? low : joined({ low, high }, " - "),
            { edges.data() + first, edges.data() + last } });
    }
    return classes;
}

} // namespace diversion::formats
