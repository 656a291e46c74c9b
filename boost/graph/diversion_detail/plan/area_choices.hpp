// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_CHOICES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_CHOICES_HPP

#include <boost/graph/diversion_detail/plan/area_routes.hpp>
#include <boost/graph/diversion_detail/plan/plan_search.hpp>

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Which candidates count for a demand with areas: of those that the named
/// terminals can use, the ones that serve most of the areas. A quick test says
/// whom each may serve. Only if no plan comes of that do searches decide.
template < typename Cost >
class area_choices
{
public:
    enum class verdict
    {
        stands,
        corrected,
        undecided
    };

    area_choices(const ruled_network< Cost >& network,
        const plan_request& request, const demand& asked, const deadline& stop)
        : m_closed(request.closed)
        , m_asked(asked)
    {
        if (!asked.has_area())
            return;
        const edge_flags is_closed = network.flags_of(request.closed);

        // Under rules, one route may pass an edge in both directions.
        const bool has_two_ways
            = !network.is_directed() && network.rules().empty();
        for (const index edge : asked.kept)
            for (index way = 0;
                 way < (has_two_ways ? 2 : 1) && is_closed[edge] == 0
                 && !stop.refuses_passes(
                     network.graph(), tuning::passes_of_a_trip);
                 ++way)
            {
                const index dart = has_two_ways ? 2 * edge + way : no_index;
                add_choice({ network, is_closed, edge, dart }, { edge, dart });
            }
    }

    /// Demands in which the vertices that are served have become terminals.
    std::vector< demand > best() const
    {
        if (!m_asked.has_area())
            return { m_asked };
        std::vector< demand > demands;
        const std::size_t most = most_served();
        for (const choice& next : m_choices)
        {
            if (next.count() != most)
                continue;
            demand made = serving(next.edge, next.served);
            const auto same = std::find_if(demands.begin(), demands.end(),
                [&](const demand& other)
                { return other.terminals.values == made.terminals.values; });
            if (same == demands.end())
                demands.push_back(std::move(made));
            else if (same->kept.back() != next.edge)
                same->kept.push_back(next.edge);
        }
        return demands;
    }

    /// Checks by a search that one of the best choices has a plan for all whom
    /// it claims to serve, and corrects the claims of those that have none.
    verdict verify(const ruled_network< Cost >& costless,
        const search_options< Cost >& options)
    {
        m_is_undecided = false;
        const std::size_t most = most_served();
        bool has_changed = false;
        for (choice& next : m_choices)
        {
            if (next.count() != most)
                continue;
            if (next.is_verified
                || plan_for(costless, next, next.served, options))
                return verdict::stands;
            if (!correct(costless, next, options))
                return verdict::undecided;
            has_changed = true;
        }
        m_choices.erase(
            std::remove_if(m_choices.begin(), m_choices.end(),
                [](const choice& next) { return next.edge == no_index; }),
            m_choices.end());
        return !has_changed ? verdict::stands : verdict::corrected;
    }

private:
    using vertex_lists = side_pair< std::vector< index > >;

    struct choice
    {
        index
            edge; // `no_index` once the named terminals prove unable to use it
        index dart;
        vertex_lists served = {};
        bool is_verified = false;

        std::size_t count() const
        {
            return served[side::source].size() + served[side::target].size();
        }
    };

    std::size_t most_served() const
    {
        std::size_t most = 0;
        for (const choice& next : m_choices)
            most = (std::max)(most, next.count());
        return most;
    }

    void add_choice(const area_routes& routes, choice added)
    {
        for (const side role : { side::source, side::target })
        {
            const std::vector< index > routed
                = routes.may_have_route(m_asked, role);
            if (routed.empty()
                || (!m_asked.one_suffices[role]
                    && std::any_of(m_asked.terminals[role].begin(),
                        m_asked.terminals[role].end(),
                        [&](index named) {
                            return !std::binary_search(
                                routed.begin(), routed.end(), named);
                        })))
                return;
            std::set_intersection(routed.begin(), routed.end(),
                m_asked.unrouted[role].begin(), m_asked.unrouted[role].end(),
                std::back_inserter(added.served[role]));
        }
        m_choices.push_back(std::move(added));
    }

    demand serving(index edge, const vertex_lists& served) const
    {
        demand made = { m_asked.terminals, { edge }, {}, m_asked.one_suffices };
        for (const side role : { side::source, side::target })
        {
            made.terminals[role].insert(made.terminals[role].end(),
                served[role].begin(), served[role].end());
            std::set_difference(m_asked.unrouted[role].begin(),
                m_asked.unrouted[role].end(), served[role].begin(),
                served[role].end(), std::back_inserter(made.unrouted[role]));
        }
        return made;
    }

    /// Closures that leave routes for the named terminals and for those. A side
    /// without any takes one of its area.
    optional< flat_plan > plan_for(const ruled_network< Cost >& costless,
        const choice& by, vertex_lists served,
        const search_options< Cost >& options)
    {
        side_pair< bool > one_suffices = m_asked.one_suffices;
        for (const side role : { side::source, side::target })
            if (m_asked.terminals[role].empty() && served[role].empty())
            {
                served[role] = m_asked.unrouted[role];
                one_suffices[role] = true;
            }
        demand made = serving(by.edge, served);
        made.one_suffices = one_suffices;

        // To give the kept edge's ends their sides fixes its direction.
        for (const side role : { side::source, side::target })
            if (by.dart != no_index)
                made.unrouted[role].push_back(
                    costless.graph().tail(along(role, by.dart)));
        const auto found = plan_search< Cost >::run(
            costless, { { made }, m_closed }, options);
        m_effort_spent += found.effort_spent;
        m_is_undecided = !found.answer && found.lower_bound;
        return found.answer;
    }

    /// Takes from a choice all that it cannot serve even alone. False if the
    /// work runs out first.
    bool correct(const ruled_network< Cost >& costless, choice& by,
        const search_options< Cost >& options)
    {
        optional< flat_plan > latest = plan_for(costless, by, {}, options);
        if (!latest)
            by.edge = no_index;
        for (const side role : { side::source, side::target })
        {
            std::vector< index > in_doubt = std::exchange(by.served[role], {});
            while (by.edge != no_index && !in_doubt.empty() && !m_is_undecided)
            {
                if (options.stop.has_passed()
                    || m_effort_spent > options.effort)
                    return false;
                vertex_lists alone;
                alone[role] = { in_doubt.back() };
                latest = plan_for(costless, by, alone, options);
                if (latest)
                    move_served(
                        costless, *latest, role, in_doubt, by.served[role]);
                else
                    in_doubt.pop_back();
            }
            std::sort(by.served[role].begin(), by.served[role].end());
        }
        by.is_verified = true;
        return !m_is_undecided;
    }

    /// A plan for one vertex serves many others too.
    void move_served(const ruled_network< Cost >& network,
        const flat_plan& plan, side role, std::vector< index >& from,
        std::vector< index >& to) const
    {
        edge_flags is_closed = network.flags_of(m_closed);
        set_flags(is_closed, plan.cut);
        const traffic routes(network.turns_for(admission::everyone),
            admission::everyone, opposite(role),
            m_asked.terminals[opposite(role)].empty()
                ? m_asked.unrouted[opposite(role)]
                : m_asked.terminals[opposite(role)],
            is_closed);
        const auto first = std::stable_partition(from.begin(), from.end(),
            [&](index junction) { return !routes.meets(junction); });
        BOOST_ASSERT(first != from.end());
        to.insert(to.end(), first, from.end());
        from.erase(first, from.end());
    }

    const std::vector< index >& m_closed;
    const demand& m_asked;
    std::vector< choice > m_choices;
    double m_effort_spent = 0;
    bool m_is_undecided = false; // by the latest search
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_CHOICES_HPP
