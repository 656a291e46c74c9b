// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_NAMED_VALUES_HPP
#define NETWORK_DIVERSION_READ_COMMON_NAMED_VALUES_HPP

#include "read/common/record_filter.hpp"

namespace diversion::formats
{

/// Looks for the values that conditions name. One that no record has is likely
/// misspelt, and its condition would then fail in silence.
class named_values
{
public:
    void add(const std::string& option, std::size_t column, condition wanted);
    void see(const cell_list& cells);

    /// A class of OpenStreetMap in `highway_column` is spelt right, so it only
    /// gets a note.
    void refuse_unseen(const source_text& source, column_number highway_column,
        std::vector< std::string >& notes) const;

private:
    struct sought
    {
        std::string option;
        std::size_t column;
        condition wanted;
        record_filter test = {};
    };

    std::vector< sought > m_unseen;
};

} // namespace diversion::formats

#endif
