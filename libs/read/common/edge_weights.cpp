// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_weights.hpp"

#include <boost/graph/likeliest_diversion.hpp>
#include <cmath>

namespace diversion::formats
{

edge_weights::edge_weights(const source_text& source,
    const read_options& options, bool points_may_group,
    std::optional< double > fallback)
    : m_source(source)
    , m_numbers(options.decimal_mark, points_may_group)
    , m_are_probabilities(options.weight_is_probability)
    , m_fallback(options.default_weight || m_are_probabilities
              ? options.default_weight
              : fallback)
{
}

double edge_weights::weight_of_probability(double probability)
{
    return boost::failure_weight(probability);
}

double edge_weights::read(
    std::string_view cell, const std::string& column, std::size_t line)
{
    const std::string_view noun
        = m_are_probabilities ? "probability" : "weight";
    if (cell.empty())
    {
        if (!m_fallback)
            m_source.fail(line,
                "the " + std::string(noun) + " in column " + in_quotes(column)
                    + " is missing; fill the cell, give --default-weight, or "
                      "pick another column with --"
                    + std::string(noun));
        m_numbers.skip();
        return *m_fallback;
    }
    const double value = m_numbers.read(cell, line);
    if (value >= 0 && (!m_are_probabilities || value <= 1))
        return value + 0.0;

    const char* fault
        = m_are_probabilities ? " is outside [0, 1]" : " is negative";
    m_source.fail(line,
        std::string(noun) + ' ' + in_quotes(cell) + " in column "
            + in_quotes(column)
            + (std::isnan(value) ? " is not a number" : fault)
            + "; fix the cell or pick another column with --"
            + std::string(noun));
}

} // namespace diversion::formats
