// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/plans/closures.hpp"

#include "network/islands.hpp"
#include "read/plans/numberings.hpp"
#include "text/text.hpp"

#include <filesystem>

namespace diversion::formats
{

namespace
{

/// What a stored plan may leave unsaid.
struct plan_reading
{
    std::optional< numbering > numbered; // of the pieces, if they have no ends
    bool is_both_ways;
};

class closure_marker
{
public:
    closure_marker(input_file& file, const read_options& options,
        bool expects_rules, loaded_network& loaded)
        : m_encoding(options.encoding)
        , m_expects_rules(expects_rules)
        , m_file(loaded.file)
        , m_net(loaded.net)
        , m_numberings(file, options, loaded)
    {
        m_net.is_closed.resize(m_net.edges.size());
    }

    void mark_entry(const std::string& entry)
    {
        std::error_code unknown;
        if (entry == "-"
            || (std::filesystem::exists(entry, unknown)
                && by_id(entry).empty()))
            return mark_plan(entry);
        for (const std::string& id :
            by_id(entry).empty() ? split(entry, ',') : std::vector { entry })
        {
            if (const std::string doubt = m_net.doubt_about_id(id);
                !doubt.empty())
                throw input_error("--closed: " + doubt);
            const std::vector< matched_closure > found = by_id(id);
            const auto elsewhere = m_numberings.match({ id });
            if (elsewhere && elsewhere->empty())
                m_file.notes.push_back("--closed names " + in_quotes(id)
                    + ", which carries no traffic here");
            else if (found.empty())
                throw input_error("--closed names " + in_quotes(id)
                    + ", which is neither a file nor the id of an edge in "
                    + printable(m_file.name));
            for (const matched_closure& next : found)
                m_net.is_closed[next.edge] = true;
        }
    }

private:
    /// The ways to read some words as ids, each of which may be several words.
    /// It finds a few at most, as only one can be meant.
    std::vector< std::vector< std::string > > ids_in(
        const std::vector< std::string >& words, bool asks_other_roads)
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
                if (by_id(id).empty()
                    && !(asks_other_roads && m_numberings.match({ id })))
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
    std::vector< std::string > listed_ids(const stored_plan& plan)
    {
        std::vector< std::vector< std::string > > readings
            = ids_in(split(plan.id_list, ' '), false);
        if (readings.empty() && !plan.id_list.empty())
            readings = ids_in(split(plan.id_list, ' '), true);
        if (readings.empty())
        {
            cell_list words;
            split_words(plan.id_list, words);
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
                "the ids in " + in_quotes(plan.id_list)
                    + " hold spaces, and can be read in several ways; write "
                      "the plan of this one query, or as JSON");
        return readings.front();
    }

    std::vector< matched_closure > by_id(const std::string& id)
    {
        return m_numberings.own().match({ id });
    }

    /// The likeliest first.
    std::vector< plan_reading > readings_of(const stored_plan& plan)
    {
        std::vector< std::optional< numbering > > possible;
        std::array in_order = all_numberings;
        if (m_expects_rules)
            std::swap(in_order[0], in_order[1]);
        for (const numbering used : in_order)
        {
            const auto fits = [&](const stored_closure& closure)
            { return m_numberings.has_whole_edge(used, closure); };
            if (!plan.id_list.empty() && m_net.vertex_names_are_codes
                && (plan.kept.id.empty() || fits(plan.kept))
                && std::all_of(
                    plan.closures.begin(), plan.closures.end(), fits))
                possible.emplace_back(used);
        }
        possible.resize(std::max< std::size_t >(possible.size(), 1));

        const bool has_directions = lists_a_reversed_arc(plan);
        std::vector< plan_reading > readings;
        for (const std::optional< numbering >& used : possible)
        {
            if (has_directions || !plan.route_ignores_directions)
                readings.push_back({ used, false });
            if (!has_directions)
                readings.push_back({ used, true });
        }
        return readings;
    }

    /// Whether the plan, so read, leaves its own trip no way round on through
    /// roads.
    bool holds(const stored_plan& plan, plan_reading reading)
    {
        const std::optional< vertex_number > source
            = m_net.vertices.find(plan.trip_source);
        const std::optional< vertex_number > target
            = m_net.vertices.find(plan.trip_target);
        if (!source || !target || plan.kept.id.empty())
            return false;
        std::vector< edge_number > shut
            = find_edges(plan.kept, { reading.numbered, true }, plan.source)
                  .value_or(std::vector< edge_number >());
        for (const stored_closure& closure : plan.closures)
            for (const edge_number edge :
                edges_of(closure, reading, plan.source))
                shut.push_back(edge);
        std::vector< bool > is_open(m_net.edges.size());
        for (const edge_number edge : m_net.open_edges({ *source, *target }))
            is_open[edge] = m_net.grade(edge) == road_grade::through;
        for (const edge_number edge : shut)
            is_open[edge] = false;
        return !reached_along_directions(
            m_net, marked_edges(is_open), *source)[*target];
    }

    void mark_plan(const std::string& path)
    {
        input_file file = input_file::companion(path, m_encoding);
        stored_plan plan = read_stored_plan(file, m_net);
        for (const stored_closure& closure : plan.closures)
            if (const std::string doubt = m_net.doubt_about_id(closure.id);
                !doubt.empty() && closure.source.empty())
                plan.source.fail(closure.line, doubt);
        for (const std::string& id : listed_ids(plan))
            plan.closures.push_back(
                { id, "", "", {}, std::nullopt, plan.line_of_list });
        if (plan.closures.empty())
            m_file.notes.push_back(printable(path) + " holds no closures");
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
            m_file.notes.push_back(printable(path)
                + " is read as closing each road "
                + (reading.is_both_ways ? "both ways"
                                        : "from its source to its target")
                + "; a column both_ways of yes or no decides");
        if (absent != 0)
            m_file.notes.push_back("of " + printable(path) + ", "
                + counted(absent, "closure is", "closures are")
                + " on roads that carry no traffic that way here");
    }

    /// A plan that ignores directions lists each road as the file does.
    bool lists_a_reversed_arc(const stored_plan& plan)
    {
        return m_net.is_directed && !m_net.records.empty()
            && std::any_of(plan.closures.begin(), plan.closures.end(),
                [&](const stored_closure& closure)
                {
                    const std::vector< matched_closure > found
                        = m_numberings.own().match(closure);
                    return found.size() == 1 && !found[0].backwards
                        && !m_net.is_one_way(found[0].edge)
                        && m_net.records[found[0].edge].is_reversed;
                });
    }

    std::vector< edge_number > edges_of(const stored_closure& closure,
        plan_reading reading, const source_text& source)
    {
        reading.is_both_ways
            = closure.is_both_ways.value_or(reading.is_both_ways);
        std::optional< std::vector< edge_number > > edges
            = find_edges(closure, reading, source);
        if (!edges)
            source.fail(closure.line,
                "the closure"
                    + (closure.id.empty()
                            ? ""
                            : " with the id " + in_quotes(closure.id))
                    + (closure.source.empty()
                            ? ""
                            : " from " + in_quotes(closure.source) + " to "
                                + in_quotes(closure.target))
                    + " matches no edge of " + printable(m_file.name)
                    + "; give it an edge's id, or its source and target");

        return std::move(*edges);
    }

    std::optional< std::vector< edge_number > > find_edges(
        const stored_closure& closure, plan_reading reading,
        const source_text& source)
    {
        const bool is_both_ways = reading.is_both_ways;
        const auto found = reading.numbered
            ? m_numberings.match(*reading.numbered, closure)
            : m_numberings.match(closure);
        if (!found)
            return std::nullopt;
        std::vector< edge_number > edges;
        if (closure.id.empty() && !closure.source.empty()
            && m_numberings.own().match(closure).size() > 1)
            source.fail(closure.line,
                "several edges join "
                    + quoted_list({ closure.source, closure.target })
                    + "; give the id of one");
        for (const auto [edge, backwards] : *found)
        {
            if (!m_net.is_directed || !backwards || is_both_ways)
                edges.push_back(edge);
            if (m_net.is_directed && (backwards || is_both_ways)
                && !m_net.is_one_way(edge))
                edges.push_back(m_net.opposite_arcs[edge]);
        }
        return edges;
    }

    std::string m_encoding;
    bool m_expects_rules;
    file_description& m_file;
    network& m_net;
    numberings m_numberings;
};

} // namespace

void mark_closures(const std::vector< std::string >& entries, input_file& file,
    const read_options& options, bool was_planned_with_rules,
    loaded_network& loaded)
{
    closure_marker marker(file, options, was_planned_with_rules, loaded);
    for (const std::string& entry : entries)
        marker.mark_entry(entry);
}

} // namespace diversion::formats
