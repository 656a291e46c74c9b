// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_EDGE_WEIGHTS_HPP
#define NETWORK_DIVERSION_READ_COMMON_EDGE_WEIGHTS_HPP

#include "read/read_options.hpp"
#include "text/columns.hpp"
#include "text/number_column.hpp"

namespace diversion::formats
{

/// Reads one weight for each edge, and checks it.
class edge_weights
{
public:
    /// `fallback` is the format's own weight for an empty cell.
    edge_weights(const source_text& source, const read_options& options,
        bool points_may_group, std::optional< double > fallback);

    double read(
        std::string_view cell, const std::string& column, std::size_t line);

    /// Mends the numbers whose marks turned out to group digits, and turns
    /// probabilities into weights. `weight_at(position)` is a reference.
    template < typename WeightAt >
    void settle(std::size_t count, WeightAt weight_at) const
    {
        for (const auto& [row, value] : m_numbers.finish(m_source))
            weight_at(row) = value;
        for (std::size_t row = 0; m_are_probabilities && row < count; ++row)
            weight_at(row) = weight_of_probability(weight_at(row));
    }

private:
    static double weight_of_probability(double probability);

    const source_text& m_source;
    number_column m_numbers;
    bool m_are_probabilities;
    std::optional< double > m_fallback;
};

} // namespace diversion::formats

#endif
