// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/closures.hpp"

#include "cli/options.hpp"
#include "network/route_finder.hpp"
#include "read/plans/closure_matcher.hpp"
#include "read/plans/stored_plan.hpp"

#include <filesystem>
#include <map>
#include <set>

namespace diversion::cli
{

namespace
{
using formats::closure_matcher;
using formats::matched_closure;
using formats::road_set;
using formats::stored_closure;

/// What a stored plan may leave unsaid.
struct plan_reading
{
    std::optional< road_set > numbering; // of the pieces, if they have no ends
    bool is_both_ways;
};

class closure_marker
{
public:
    closure_marker(invocation& run, formats::loaded_network& loaded)
        : m_run(run)
        , m_loaded(loaded)
        , m_net(loaded.net)
        , m_matcher(loaded.net)
    {
        m_net.is_closed.resize(m_net.edges.size());
        for (const formats::other_edge& other : loaded.other_edges)
            for (const std::string& key : { key_of(other.id, "", ""),
                     key_of("", other.source, other.target),
                     key_of(other.id.substr(0, other.id.rfind('_')), "", "") })
                m_others[key].insert(&other);
    }

    void mark_entry(const std::string& entry)
    {
        std::error_code unknown;
        if (entry == "-"
            || (std::filesystem::exists(entry, unknown)
                && by_id(entry).empty()))
            return mark_plan(entry);
        for (const std::string& id : by_id(entry).empty()
                ? formats::split(entry, ',')
                : std::vector { entry })
        {
            if (const std::string doubt = m_net.doubt_about_id(id);
                !doubt.empty())
                throw input_error("--closed: " + doubt);
            const std::vector< matched_closure > found = by_id(id);
            if (found.empty() && is_left_out(id))
                m_run.note("--closed names " + formats::in_quotes(id)
                    + ", which carries no traffic here");
            else if (found.empty())
                throw input_error("--closed names " + formats::in_quotes(id)
                    + ", which is neither a file nor the id of an edge in "
                    + formats::printable(m_loaded.file.name));
            for (const matched_closure& next : found)
                m_net.is_closed[next.edge] = true;
        }
    }

private:
    static std::string key_of(const std::string& id, const std::string& source,
        const std::string& target)
    {
        const auto bare = [](const std::string& text)
        { return text.substr(formats::starts_with(text, "'") ? 1 : 0); };
        return id.empty() ? '\n' + std::min(bare(source), bare(target)) + '\n'
                + std::max(bare(source), bare(target))
                          : bare(id);
    }

    bool is_left_out(const std::string& id) const
    {
        const auto others = m_others.find(key_of(id, "", ""));
        return !id.empty() && others != m_others.end()
            && std::all_of(others->second.begin(), others->second.end(),
                [&](const formats::other_edge* other)
                {
                    const auto [first, last] = m_loaded.records_on(other->span);
                    return first == last;
                });
    }

    /// The ways to read some words as ids, each of which may be several words.
    /// It finds a few at most, as only one can be meant.
    std::vector< std::vector< std::string > > ids_in(
        const std::vector< std::string >& words)
    {
        constexpr std::size_t most_words_of_an_id = 32;
        constexpr std::size_t most_readings = 64;
        std::vector< std::vector< std::vector< std::string > > > up_to(
            words.size() + 1);
        up_to[0].emplace_back();
        for (std::size_t first = 0; first < words.size(); ++first)
        {
            std::string id;
            for (std::size_t last = first; !up_to[first].empty()
                 && last < std::min(words.size(), first + most_words_of_an_id);
                 ++last)
            {
                id += (last == first ? "" : " ") + words[last];
                if (id.empty()
                    || (by_id(id).empty()
                        && m_others.count(key_of(id, "", "")) == 0))
                    continue;
                for (auto reading = up_to[first].begin();
                     reading != up_to[first].end()
                     && up_to[last + 1].size() < most_readings;
                     ++reading)
                    up_to[last + 1].emplace_back(*reading).push_back(id);
            }
            up_to[first] = {};
        }
        return up_to.back();
    }

    /// Of several readings, that which has the plan's cost.
    std::vector< std::string > listed_ids(const formats::stored_plan& plan)
    {
        std::vector< std::vector< std::string > > readings
            = ids_in(formats::split(plan.id_list, ' '));
        if (readings.empty())
        {
            formats::cell_list words;
            formats::split_words(plan.id_list, words);
            return { words.begin(), words.end() };
        }
        const auto has_other_cost = [&](const std::vector< std::string >& ids)
        {
            double sum = 0;
            for (const std::string& id : ids)
                sum += by_id(id).empty()
                    ? 0
                    : m_net.edges[by_id(id).front().edge].weight;
            return !plan.cost || std::abs(sum - *plan.cost) > 1e-9 * sum;
        };
        if (readings.size() > 1)
            readings.erase(std::remove_if(readings.begin(), readings.end(),
                               has_other_cost),
                readings.end());
        if (readings.size() != 1)
            plan.source.fail(plan.line_of_list,
                "the ids in " + formats::in_quotes(plan.id_list)
                    + " hold spaces, and can be read in several ways; write "
                      "the plan of this one query, or as JSON");
        return readings.front();
    }

    std::vector< matched_closure > by_id(const std::string& id)
    {
        return m_matcher.match({ id, "", "", {}, std::nullopt, 0 });
    }

    bool is_edge_of(road_set roads, const stored_closure& closure)
    {
        if (roads == m_loaded.roads)
            return m_matcher.has_whole_edge(closure);
        const auto& others = m_others[key_of(closure.id, "", "")];
        return std::any_of(others.begin(), others.end(),
            [&](const formats::other_edge* other)
            {
                return other->roads == roads && other->id == closure.id
                    && runs_backwards(closure, other->source, other->target);
            });
    }

    /// The likeliest first.
    std::vector< plan_reading > readings_of(const formats::stored_plan& plan)
    {
        std::vector< std::optional< road_set > > numberings;
        std::array sets
            = { road_set::plain, road_set::ruled_in_1_1, road_set::ruled };
        if (m_run.args().has(flag::road_rules))
            std::swap(sets[0], sets[1]);
        for (const road_set roads : sets)
            if (!plan.id_list.empty()
                && (plan.kept.id.empty() || is_edge_of(roads, plan.kept))
                && std::all_of(plan.closures.begin(), plan.closures.end(),
                    [&](const stored_closure& closure)
                    { return is_edge_of(roads, closure); }))
                numberings.emplace_back(roads);
        numberings.resize(std::max< std::size_t >(numberings.size(), 1));

        const bool has_directions = lists_a_reversed_arc(plan);
        std::vector< plan_reading > readings;
        for (const std::optional< road_set >& numbering : numberings)
        {
            if (has_directions || !plan.route_ignores_directions)
                readings.push_back({ numbering, false });
            if (!has_directions)
                readings.push_back({ numbering, true });
        }
        return readings;
    }

    /// Whether the plan, so read, leaves its own trip no way round on through
    /// roads.
    bool holds(const formats::stored_plan& plan, plan_reading reading)
    {
        const std::optional< vertex_number > source
            = m_net.vertices.find(plan.trip_source);
        const std::optional< vertex_number > target
            = m_net.vertices.find(plan.trip_target);
        if (!source || !target || plan.kept.id.empty())
            return false;
        std::vector< edge_number > shut
            = find_edges(plan.kept, { reading.numbering, true }, plan.source)
                  .value_or(std::vector< edge_number >());
        for (const stored_closure& closure : plan.closures)
            for (const edge_number edge :
                edges_of(closure, reading, plan.source))
                shut.push_back(edge);
        for (edge_number edge = 0; m_net.rules && edge < m_net.edge_count();
             ++edge)
            if (m_net.grade(edge) != road_grade::through)
                shut.push_back(edge);
        const network_graph g(m_net, m_net.open_edges({ *source, *target }));
        return route_finder(g, false)
            .shortest(*source, *target, shut, true, false)
            .empty();
    }

    void mark_plan(const std::string& path)
    {
        formats::input_file file = m_run.open(path);
        formats::stored_plan plan = formats::read_stored_plan(file, m_net);
        for (const stored_closure& closure : plan.closures)
            if (const std::string doubt = m_net.doubt_about_id(closure.id);
                !doubt.empty() && closure.source.empty())
                plan.source.fail(closure.line, doubt);
        for (const std::string& id : listed_ids(plan))
            plan.closures.push_back(
                { id, "", "", {}, std::nullopt, plan.line_of_list });
        if (plan.closures.empty())
            m_run.note(formats::printable(path) + " holds no closures");
        const std::vector< plan_reading > readings = readings_of(plan);
        const auto holding = std::find_if(readings.begin(), readings.end(),
            [&](plan_reading next)
            { return readings.size() == 1 || holds(plan, next); });
        const plan_reading reading
            = holding == readings.end() ? readings.front() : *holding;
        bool is_guessed = false;
        std::size_t absent = 0;
        for (const stored_closure& closure : plan.closures)
        {
            const std::vector< edge_number > edges
                = edges_of(closure, reading, plan.source);
            absent += edges.empty() ? 1 : 0;
            for (const edge_number edge : edges)
            {
                m_net.is_closed[edge] = true;
                is_guessed |= m_net.is_directed && !closure.is_both_ways
                    && !closure.source.empty() && !m_net.is_one_way(edge);
            }
        }
        if (is_guessed)
            m_run.note(formats::printable(path)
                + " is read as closing each road "
                + (reading.is_both_ways ? "both ways"
                                        : "from its source to its target")
                + "; a column both_ways of yes or no decides");
        if (absent != 0)
            m_run.note("of " + formats::printable(path) + ", "
                + formats::counted(absent, "closure is", "closures are")
                + " on roads that carry no traffic that way here");
    }

    /// A plan that ignores directions lists each road as the file does.
    bool lists_a_reversed_arc(const formats::stored_plan& plan)
    {
        return m_net.is_directed && !m_net.records.empty()
            && std::any_of(plan.closures.begin(), plan.closures.end(),
                [&](const stored_closure& closure)
                {
                    const std::vector< matched_closure > found
                        = m_matcher.match(closure);
                    return found.size() == 1 && !found[0].backwards
                        && !m_net.is_one_way(found[0].edge)
                        && m_net.records[found[0].edge].is_reversed;
                });
    }

    std::vector< edge_number > edges_of(const stored_closure& closure,
        plan_reading reading, const formats::source_text& source)
    {
        reading.is_both_ways
            = closure.is_both_ways.value_or(reading.is_both_ways);
        std::optional< std::vector< edge_number > > edges
            = find_edges(closure, reading, source);
        // Ids that repeat, and so were positions, are in use once the rows that
        // share them are one road.
        if (const auto position = formats::parse_count(closure.id); !edges
            && position && *position < m_loaded.file.records
            && !closure.source.empty() && !m_loaded.file.id_column.empty()
            && m_loaded.file.joined_pairs != 0)
            edges = find_edges({ "", closure.source, closure.target, {},
                                   std::nullopt, closure.line },
                reading, source);
        if (!edges)
            fail_to_match(closure, source);
        return std::move(*edges);
    }

    std::optional< std::vector< edge_number > > find_edges(
        const stored_closure& closure, plan_reading reading,
        const formats::source_text& source)
    {
        const bool is_both_ways = reading.is_both_ways;
        if (reading.numbering && reading.numbering != m_loaded.roads)
            return along_other_edge(closure, is_both_ways, *reading.numbering);
        const std::vector< matched_closure > own = m_matcher.match(closure);
        if (own.empty())
        {
            for (const road_set roads :
                { road_set::plain, road_set::ruled, road_set::ruled_in_1_1 })
                if (auto edges = along_other_edge(closure, is_both_ways, roads))
                    return edges;
            return std::nullopt;
        }
        std::vector< edge_number > edges;
        if (own.size() > 1 && closure.id.empty() && !closure.source.empty())
            source.fail(closure.line,
                "several edges join "
                    + formats::quoted_list({ closure.source, closure.target })
                    + "; give the id of one");
        for (const auto [edge, backwards] : own)
        {
            if (!m_net.is_directed || !backwards || is_both_ways)
                edges.push_back(edge);
            if (m_net.is_directed && (backwards || is_both_ways)
                && !m_net.is_one_way(edge))
                edges.push_back(m_net.opposite_arcs[edge]);
        }
        return edges;
    }

    /// For a plan that was made with other roads: without the rules if this run
    /// has them, or the other way round, or under those of release 1.1.
    std::optional< std::vector< edge_number > > along_other_edge(
        const stored_closure& closure, bool is_both_ways, road_set roads)
    {
        std::optional< std::vector< edge_number > > edges;
        if (closure.id.empty() && closure.source.empty())
            return edges;
        for (const formats::other_edge* other :
            m_others[key_of(closure.id, closure.source, closure.target)])
            if (const std::optional< bool > backwards
                = runs_backwards(closure, other->source, other->target);
                backwards && other->roads == roads)
                add_edges_on(other->span,
                    is_both_ways || closure.source.empty() ? std::nullopt
                                                           : backwards,
                    edges ? *edges : edges.emplace());
        return edges;
    }

    [[noreturn]] void fail_to_match(
        const stored_closure& closure, const formats::source_text& source) const
    {
        source.fail(closure.line,
            "the closure"
                + (closure.id.empty()
                        ? ""
                        : " with the id " + formats::in_quotes(closure.id))
                + (closure.source.empty()
                        ? ""
                        : " from " + formats::in_quotes(closure.source) + " to "
                            + formats::in_quotes(closure.target))
                + " matches no edge of "
                + formats::printable(m_loaded.file.name)
                + "; give it an edge's id, or its source and target");
    }

    void add_edges_on(formats::line_span span, std::optional< bool > backwards,
        std::vector< edge_number >& edges) const
    {
        const auto [first, last] = m_loaded.records_on(span);
        for (edge_number edge = m_net.first_edge_of(first);
             edge < m_net.first_edge_of(last); ++edge)
            if (!m_net.is_directed
                || backwards.value_or(m_net.records[edge].is_reversed)
                    == m_net.records[edge].is_reversed)
                edges.push_back(edge);
    }

    invocation& m_run;
    const formats::loaded_network& m_loaded;
    network& m_net;
    closure_matcher m_matcher;
    std::map< std::string, std::set< const formats::other_edge* > >
        m_others; // by their ids, their lines' ids and their ends
};
} // namespace

void apply_closures(invocation& run, formats::loaded_network& loaded)
{
    if (!run.args().has(flag::closed))
        return;
    closure_marker marker(run, loaded);
    for (const std::string& entry : run.args().list(flag::closed))
        marker.mark_entry(entry);
}

} // namespace diversion::cli
