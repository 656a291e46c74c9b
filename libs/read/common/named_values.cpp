// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/named_values.hpp"

#include "read/common/road_tags.hpp"

#include <algorithm>

namespace diversion::formats
{

void named_values::add(
    const std::string& option, std::size_t column, condition wanted)
{
    wanted.is_negated = false;
    if (!wanted.value.empty())
        m_unseen.emplace_back(sought { option, column, wanted })
            .test.add(column, wanted);
}

void named_values::see(const cell_list& cells)
{
    m_unseen.erase(std::remove_if(m_unseen.begin(), m_unseen.end(),
                       [&](const sought& next) {
                           return next.test.matches(
                               cells, record_filter::share::some_value);
                       }),
        m_unseen.end());
}

void named_values::refuse_unseen(const source_text& source,
    column_number highway_column, std::vector< std::string >& notes) const
{
    for (const sought& next : m_unseen)
    {
        const std::string fault = next.option + " names the value "
            + in_quotes(next.wanted.value) + ", which no edge has in column "
            + in_quotes(next.wanted.column);
        if (next.column != highway_column
            || !is_known_highway(lower_case(next.wanted.value)))
            source.fail(fault + "; mend its spelling, or leave it out");
        notes.push_back(fault);
    }
}

} // namespace diversion::formats
