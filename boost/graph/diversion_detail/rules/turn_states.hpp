// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_STATES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_STATES_HPP

#include <boost/graph/diversion_detail/rules/turn_rules.hpp>

#include <algorithm>
#include <tuple>
#include <vector>

namespace boost
{
namespace diversion_detail
{

// A. V. Aho and M. J. Corasick, "Efficient string matching: an aid to
// bibliographic search" (1975).

/// What a traveller must remember to obey the rules on runs. Its *state* is the
/// longest run behind it that begins some rule, or else its last dart. Darts
/// are the states with their own numbers, and the *deep* states, of several
/// darts, follow.
class turn_states
{
public:
    struct step
    {
        index dart;
        index state; ///< afterwards
        admission admits;
        bool is_u_turn; ///< which is banned too, wherever such bans count
    };

    turn_states(const flat_graph& graph, const turn_rules& rules)
        : m_rules(rules)
        , m_dart_count(graph.dart_count())
    {
        for (index run = 0; run < rules.runs().size(); ++run)
            m_longer.push_back(
                { rules.runs()[run][0], rules.runs()[run][1], run, 2 });

        // The states go by their lengths, so the suffixes of each come before
        // it.
        while (m_steps.size() < count())
        {
            std::vector< prefix > level;
            level.swap(m_longer);
            std::sort(level.begin(), level.end());
            auto next = level.cbegin();
            for (const index last = count(); m_steps.size() < last;)
                next = add_state(next, level.cend());
        }
    }

    index count() const
    {
        return m_dart_count + static_cast< index >(m_deep.size());
    }
    bool is_deep(index state) const { return state >= m_dart_count; }

    index last_dart(index state) const
    {
        return is_deep(state) ? m_deep[state - m_dart_count].dart : state;
    }

    /// Those that some rule concerns, in the order of their darts.
    iterator_range< const step* > steps(index state) const
    {
        return m_steps[state];
    }

private:
    /// The first darts of a run: a state, and one more.
    struct prefix
    {
        index state;
        index dart;
        index run;
        index length;

        friend bool operator<(const prefix& a, const prefix& b)
        {
            return std::tie(a.state, a.dart) < std::tie(b.state, b.dart);
        }
    };

    struct deep_state
    {
        index dart;
        index suffix; // the longest that is a state too
    };

    /// A state has the steps of its suffix, and those of the prefixes that
    /// extend it.
    template < typename Iterator >
    Iterator add_state(Iterator next, Iterator end)
    {
        const index state = m_steps.size();
        std::vector< step > inherited;
        if (is_deep(state))
        {
            const auto known = steps(m_deep[state - m_dart_count].suffix);
            inherited.assign(known.begin(), known.end());
        }
        auto known = inherited.begin();
        while (next != end && next->state == state)
        {
            for (; known != inherited.end() && known->dart < next->dart;
                 ++known)
                m_steps.items.push_back(*known);
            step taken = known != inherited.end() && known->dart == next->dart
                ? *known++
                : step { next->dart, next->dart, admission::everyone, false };
            for (const index suffix = taken.state; next != end
                 && next->state == state && next->dart == taken.dart;
                 ++next)
                extend(taken, suffix, *next);
            m_steps.items.push_back(taken);
        }
        m_steps.items.insert(m_steps.items.end(), known, inherited.end());
        m_steps.close_list();
        return next;
    }

    void extend(step& taken, index suffix, const prefix& part)
    {
        const auto darts = m_rules.runs()[part.run];
        if (m_rules.is_u_turn(part.run))
            taken.is_u_turn = true;
        else if (part.length == darts.size())
            taken.admits
                = (std::min)(taken.admits, m_rules.admits_on(part.run));
        else
        {
            if (taken.state == suffix)
            {
                taken.state = count();
                m_deep.push_back({ taken.dart, suffix });
            }
            m_longer.push_back(
                { taken.state, darts[part.length], part.run, part.length + 1 });
        }
    }

    const turn_rules& m_rules;
    index m_dart_count;
    std::vector< deep_state > m_deep;
    packed_lists< step > m_steps;
    std::vector< prefix >
        m_longer; // which extend the states of the next length
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_STATES_HPP
