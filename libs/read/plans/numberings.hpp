// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_PLANS_NUMBERINGS_HPP
#define NETWORK_DIVERSION_READ_PLANS_NUMBERINGS_HPP

#include "read/plans/closure_matcher.hpp"
#include "read/read_options.hpp"
#include <array>
#include <memory>

namespace diversion::formats
{

/// The roads that a network is made of. They decide where its lines are split,
/// and so the ids of the pieces in a plan.
enum class numbering
{
    without_rules,
    by_rules_of_1_1,
    by_rules
};

constexpr std::array all_numberings = { numbering::without_rules,
    numbering::by_rules_of_1_1, numbering::by_rules };

/// Finds a closure that names an edge of the same file under other roads than
/// this run's. It reads the file again for those, when they are first needed.
class numberings
{
public:
    /// The file and the network must outlive it.
    numberings(
        input_file& file, read_options options, const loaded_network& loaded);

    closure_matcher& own() { return m_own; }

    /// Whether that numbering has an edge of the closure's very id and ends.
    bool has_whole_edge(numbering used, const stored_closure& closure);

    /// This run's edges along the closure, which are none if its road carries
    /// nothing here. Nothing if that numbering does not know it.
    std::optional< std::vector< matched_closure > > match(
        numbering used, const stored_closure& closure);

    /// The same under this run's numbering, or else the first that knows it.
    std::optional< std::vector< matched_closure > > match(
        const stored_closure& closure);

private:
    struct other_network
    {
        loaded_network loaded;
        closure_matcher matcher = closure_matcher(loaded.net);
    };

    bool is_own(numbering used) const;
    other_network& read(numbering used);
    std::optional< std::vector< matched_closure > > match_in(
        other_network& other, const stored_closure& closure);

    input_file& m_file;
    read_options m_options;
    const loaded_network& m_loaded;
    closure_matcher m_own;
    std::array< std::unique_ptr< other_network >, all_numberings.size() >
        m_others;
};

} // namespace diversion::formats

#endif
