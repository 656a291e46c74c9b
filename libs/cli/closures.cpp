// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/closures.hpp"
#include "network/locator.hpp"
#include "network/stretches.hpp"
#include "read/tables/stored_plan.hpp"

#include <filesystem>

namespace diversion::cli
{

namespace
{
using formats::stored_closure;

/// A stored closure as an edge of one reading of the file.
struct matched_closure
{
    edge_number edge;
    bool backwards; // it is listed from the edge's target to its source
};

/// Spreadsheets keep the apostrophe that guards a cell, or drop it.
bool is_name(std::string_view stored, std::string_view name)
{
    return stored == name
        || (formats::starts_with(stored, "'") && stored.substr(1) == name);
}

class closure_matcher
{
public:
    explicit closure_matcher(const network& net)
        : m_net(net)
        , m_directory(net)
    {
    }

    /// Each piece of a split line; nothing if no edge fits all that is given.
    std::vector< matched_closure > match(const stored_closure& closure)
    {
        std::vector< matched_closure > forwards;
        std::vector< matched_closure > backwards;
        const auto fits = [&](const std::string& stored, vertex_number end)
        { return stored.empty() || is_name(stored, m_net.vertices[end]); };
        for (const edge_number edge : candidates(closure))
        {
            const link& ends = m_net.edges[edge];
            if (fits(closure.source, ends.source)
                && fits(closure.target, ends.target))
                forwards.push_back({ edge, false });
            else if (fits(closure.source, ends.target)
                && fits(closure.target, ends.source))
                backwards.push_back({ edge, true });
        }
        return forwards.empty() ? backwards : forwards;
    }

private:
    std::vector< edge_number > candidates(const stored_closure& closure)
    {
        if (closure.id.empty())
            return closure.source.empty() || closure.target.empty()
                ? along(closure.shape)
                : m_net.all_edges();
        std::vector< edge_number > edges = m_directory.find_all(closure.id);
        if (edges.empty() && closure.id.front() == '\'')
            edges = m_directory.find_all(closure.id.substr(1));
        for (const edge_number edge : std::vector(edges))
            if (const std::optional< edge_number > other
                = m_directory.namesake(edge))
                edges.push_back(*other);
        return edges;
    }

    /// The road that a drawn line follows or crosses at its middle.
    std::vector< edge_number > along(const polyline& shape)
    {
        if (shape.size() < 2 || !m_net.has_coordinates() || m_net.edges.empty())
            return {};
        if (!m_locator)
            m_locator.emplace(m_net);
        const locator::find found
            = m_locator->nearest_edge(along_line(shape, 0.5).place);
        if (!(found.picked.distance <= ruler(m_net).length(shape) / 2))
            return {};
        if (!m_net.is_directed || m_net.is_one_way(found.number))
            return { found.number };
        return { found.number, m_net.opposite_arcs[found.number] };
    }

    const network& m_net;
    edge_directory m_directory;
    std::optional< locator > m_locator;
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
            const std::vector< matched_closure > found = by_id(id);
            if (found.empty())
                throw input_error("--closed names " + formats::in_quotes(id)
                    + ", which is neither a file nor the id of an edge in "
                    + formats::printable(m_loaded.file.name));
            for (const matched_closure& next : found)
                m_net.is_closed[next.edge] = true;
        }
    }

private:
    /// The file as it is read with the road rules if this run is without,
    /// and the other way round.
    struct other_reading
    {
        other_reading(network read, const network& own)
            : net(std::move(read))
            , matcher(net)
            , stretches(net, own)
        {
        }

        network net;
        closure_matcher matcher;
        stretch_finder stretches;
    };

    std::vector< matched_closure > by_id(const std::string& id)
    {
        return m_matcher.match({ id, "", "", {}, std::nullopt, 0 });
    }

    void mark_plan(const std::string& path)
    {
        formats::input_file file(path);
        const formats::stored_plan plan
            = formats::read_stored_plan(file, m_net);
        if (plan.closures.empty())
            m_run.note(formats::printable(path) + " holds no closures");
        const bool is_both_ways
            = plan.route_ignores_directions && !lists_a_reversed_arc(plan);
        bool is_guessed = false;
        std::size_t absent = 0;
        for (const stored_closure& closure : plan.closures)
        {
            const std::vector< edge_number > edges = edges_of(closure,
                closure.is_both_ways.value_or(is_both_ways), plan.source);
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
                + (is_both_ways ? "both ways" : "from its source to its target")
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
        bool is_both_ways, const formats::source_text& source)
    {
        std::vector< edge_number > edges;
        const std::vector< matched_closure > own = m_matcher.match(closure);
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
        return own.empty() ? stretches_of(closure, is_both_ways, source)
                           : edges;
    }

    std::vector< edge_number > stretches_of(const stored_closure& closure,
        bool is_both_ways, const formats::source_text& source)
    {
        if (!m_other && m_loaded.file.has_road_tags)
            m_other.emplace(
                m_run.reload_network(m_net.rules ? formats::rule_use::none
                                                 : formats::rule_use::obey),
                m_net);
        const std::vector< matched_closure > found = m_other
            ? m_other->matcher.match(closure)
            : std::vector< matched_closure >();
        if (found.empty())
            source.fail(closure.line,
                "the closure"
                    + (closure.id.empty()
                            ? ""
                            : " with the id " + formats::in_quotes(closure.id))
                    + (closure.source.empty()
                            ? ""
                            : " from " + formats::in_quotes(closure.source)
                                + " to " + formats::in_quotes(closure.target))
                    + " matches no edge of "
                    + formats::printable(m_loaded.file.name)
                    + "; give it an edge's id, or its source and target");
        std::vector< edge_number > edges;
        for (const matched_closure& next : found)
            for (const bool backwards : { false, true })
                if (backwards == next.backwards || is_both_ways)
                    for (const edge_number edge :
                        m_other->stretches.along(next.edge, backwards))
                        edges.push_back(edge);
        return edges;
    }

    invocation& m_run;
    const formats::loaded_network& m_loaded;
    network& m_net;
    closure_matcher m_matcher;
    std::optional< other_reading > m_other;
};
} // namespace

void apply_closures(invocation& run, formats::loaded_network& loaded)
{
    if (!run.args().has("closed"))
        return;
    closure_marker marker(run, loaded);
    for (const std::string& entry : run.args().list("closed"))
        marker.mark_entry(entry);
}

} // namespace diversion::cli
