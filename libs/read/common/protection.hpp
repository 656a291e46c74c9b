// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_PROTECTION_HPP
#define NETWORK_DIVERSION_READ_COMMON_PROTECTION_HPP

#include "network/network.hpp"
#include "read/common/record_filter.hpp"

namespace diversion::formats
{

/// What the entries of --protect mean for one file: each is a column, a
/// condition on one, or edge ids.
class protection
{
public:
    protection() = default;
    protection(const std::vector< std::string >& entries,
        const column_names& names, bool is_from_osm);

    bool reads_cells() const
    {
        return !m_flags.empty() || !m_conditions.empty();
    }
    bool applies(const cell_list& cells, const source_text& source,
        std::size_t line) const;

    /// Once the ids are settled.
    void protect_listed_edges(network& net, const source_text& source) const;

private:
    struct flag_column
    {
        std::size_t number;
        std::string name;
        bool is_osm_tag;
    };

    std::vector< flag_column > m_flags;
    std::vector< record_filter > m_conditions;
    std::vector< std::string > m_ids;
};

} // namespace diversion::formats

#endif
