// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/layer_choice.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace diversion::formats
{

std::size_t choose_layer(const input_file& file, const column_names& names,
    const std::string& asked, const std::function< int(std::size_t) >& suits,
    std::vector< std::string >& notes)
{
    if (!asked.empty())
    {
        const column_number found = find_named_column(names, asked);
        if (!found)
            file.fail("there is no layer " + in_quotes(asked)
                + "; the layers are " + quoted_list(names));
        return *found;
    }
    if (names.size() == 1)
        return 0;

    std::vector< int > fits(names.size());
    for (std::size_t number = 0; number < names.size(); ++number)
        fits[number] = suits(number);
    const auto best = std::max_element(fits.begin(), fits.end());
    column_names candidates;
    for (std::size_t number = 0; number < names.size(); ++number)
        if (fits[number] == *best)
            candidates.push_back(names[number]);
    if (*best == 0)
        file.fail("none of the layers " + quoted_list(names)
            + " looks like a network; name one with --layer");
    if (candidates.size() > 1)
        file.fail("the layers " + quoted_list(candidates)
            + " could each be the network; name one with --layer");
    notes.push_back("read the layer " + in_quotes(candidates.front()) + " of "
        + std::to_string(names.size()) + "; --layer takes another");
    return static_cast< std::size_t >(best - fits.begin());
}

} // namespace diversion::formats
