// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/name_resolver.hpp"

#include "cli/areas.hpp"
#include "cli/options.hpp"
#include "cli/street_corners.hpp"
#include "network/islands.hpp"
#include "network/locator.hpp"
#include "network/opposite_arcs.hpp"
#include "network/wkt.hpp"
#include "text/text.hpp"
#include "write/street_wording.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace diversion::cli
{

namespace
{

using formats::in_quotes;
using formats::input_error;
using formats::named_query;

class name_resolver
{
public:
    name_resolver(const network& net, query_form form, const arguments& args)
        : m_net(net)
        , m_form(form)
        , m_args(args)
    {
    }

    query resolve(const named_query& named)
    {
        m_origin = named.origin;
        return completed(
            { { { terminal_of(named.source, named.source_at, "source") } },
                { { terminal_of(named.target, named.target_at, "target") } } },
            named);
    }

    query resolve_options(const named_query& named)
    {
        m_origin = named.origin;
        return completed({ terminals_of("source", flag::source, flag::source_at,
                               flag::source_area),
                             terminals_of("target", flag::target,
                                 flag::target_at, flag::target_area) },
            named);
    }

private:
    query completed(query asked, const named_query& named)
    {
        leave_all_islands(asked.sources.named, asked.targets.named);
        refuse_shared_terminal(asked);
        asked.sources.one_suffices = m_args.has(flag::any_source);
        asked.keeps_access = m_args.has(flag::keep_access);
        set_edges(asked, named);
        return asked;
    }

    terminal_list terminals_of(const std::string& role, const option& by_name,
        const option& by_place, const option& by_area)
    {
        terminal_list list;
        std::set< vertex_number > listed;
        const auto add = [&](const terminal& next)
        {
            if (listed.insert(next.vertex).second)
                list.named.push_back(next);
        };
        for (const std::string& name : m_args.list(by_name))
            add(terminal_of(name, "", role));
        for (const std::string& at : m_args.list(by_place))
            add(terminal_of("", at, role));
        list.areas = read_areas(m_net, by_area.spelling(), m_args.list(by_area),
            m_args.text(flag::encoding));
        if (!list.areas.empty())
            list.in_areas = vertices_in(m_net, list.areas);
        return list;
    }

    /// A vertex of an area may be on an island itself, so it moves no other
    /// terminal.
    void leave_all_islands(std::vector< terminal >& sources,
        std::vector< terminal >& targets) const
    {
        if (sources.empty() || targets.empty())
            return;
        if (sources.front().picked || targets.front().picked)
            leave_islands(
                m_net, m_locator.value(), sources.front(), targets.front());
        for (auto source = sources.begin() + 1; source != sources.end();
             ++source)
            if (terminal fixed = { targets.front().vertex }; source->picked)
                leave_islands(m_net, m_locator.value(), *source, fixed);
        for (auto target = targets.begin() + 1; target != targets.end();
             ++target)
            if (terminal fixed = { sources.front().vertex }; target->picked)
                leave_islands(m_net, m_locator.value(), fixed, *target);
    }

    void refuse_shared_terminal(const query& asked) const
    {
        if (!asked.has_areas())
            return;
        std::vector< vertex_number > all = asked.terminals();
        std::sort(all.begin(), all.end());
        if (const auto shared = std::adjacent_find(all.begin(), all.end());
            shared != all.end())
            fail("an area holds both a source and a target, as vertex "
                + in_quotes(m_net.vertices[*shared])
                + " is both; draw it smaller");
    }

    void set_return_edge(query& asked)
    {
        query back;
        if (m_args.has(flag::return_edge_at))
            set_edge_by_place(back, m_args.text(flag::return_edge_at));
        else if (m_args.has(flag::return_edge_id))
            set_edge_by_id(back,
                { m_origin, "", "", {}, m_args.text(flag::return_edge_id),
                    {} });
        else if (!m_net.is_directed)
            back.edge = asked.edge;
        else if (m_net.is_one_way(*asked.edge))
            fail("edge " + in_quotes(m_net.edge_id(*asked.edge))
                + " runs one way only, so --both-ways needs another for the "
                  "way back; give it with --return-edge-id or "
                  "--return-edge-at");
        else
        {
            back.edge = m_net.opposite_arcs[*asked.edge];
            back.opposite_edge
                = asked.opposite_edge ? asked.edge : std::nullopt;
        }
        asked.return_edge = back.edge;
        asked.opposite_return_edge = back.opposite_edge;
    }

    void set_edges(query& asked, const named_query& named)
    {
        if (!names_an_edge(m_form))
            return;
        if (!named.edge_at.empty() && (named.edge_id || named.edge_ends))
            fail(
                "the query gives the edge both by name and by place; keep one");
        if (!named.edge_at.empty())
            set_edge_by_place(asked, named.edge_at);
        else if (named.edge_id)
            set_edge_by_id(asked, named);
        else if (named.edge_ends)
            asked.edge
                = edge_by_ends(named.edge_ends->first, named.edge_ends->second);
        if (named.via && m_form == query_form::with_edge_or_vertex)
            asked.via = vertex(*named.via);
        if (asked.edge && asked.via)
            fail("the query names both an edge and a vertex to pass; keep one");
        if (!asked.edge && !asked.via)
            fail("the query names no edge; fill in the columns edge_source and "
                 "edge_target, edge_id, or edge_at");
        if (m_args.has(flag::both_ways))
            set_return_edge(asked);
    }

    [[noreturn]] void fail(const std::string& cause) const
    {
        throw input_error(m_origin + ": " + cause);
    }

    std::string remark_on_rules() const
    {
        return m_net.obeyed == obedience::road_rules
            ? "; the road rules decide which roads count and where they are "
              "split, unless --ignore-road-rules is given"
            : "";
    }

    vertex_number vertex(const std::string& name)
    {
        if (const auto found = m_net.vertices.find(name))
            return *found;
        if (m_by_label.empty())
            for (vertex_number next = 0; next < m_net.vertex_labels.size();
                 ++next)
                if (const auto [entry, is_new]
                    = m_by_label.emplace(m_net.vertex_labels[next], next);
                    !is_new)
                    entry->second = no_number;
        if (const auto labelled = m_by_label.find(name);
            labelled != m_by_label.end() && !name.empty())
        {
            if (labelled->second == no_number)
                fail("several vertices have the label " + in_quotes(name)
                    + "; use the id of one");
            return labelled->second;
        }
        if (!m_net.record_labels.empty() && name.find('&') != std::string::npos)
            return junction_of_streets(m_net, name, m_origin);
        fail("there is no vertex " + in_quotes(name)
            + "; the nearest names are "
            + formats::quoted_list(m_net.vertices.nearest(name, 3))
            + remark_on_rules());
    }

    point place(const std::string& text)
    {
        const std::vector< std::string > numbers = formats::split(text, ',');
        const std::optional< point > found = numbers.size() == 2
            ? formats::parse_point(
                formats::trimmed(numbers[0]), formats::trimmed(numbers[1]))
            : std::nullopt;
        if (!found)
            fail("a place is two numbers X,Y, longitude first, such as "
                 "-8.63,41.15, not "
                + in_quotes(text));
        if (!m_locator && (!m_net.has_coordinates() || m_net.edges.empty()))
            fail("a query by place needs edges with coordinates; add them with "
                 "--nodes FILE");
        if (!m_locator)
            m_locator.emplace(m_net);
        if (!m_locator->is_far_off(*found))
            return *found;

        using formats::street_wording;
        const std::string fault = "the place " + street_wording::place(*found)
            + " is far off the network";
        if (const point swapped = { found->y, found->x };
            !m_locator->is_far_off(swapped))
            fail(fault
                + "; longitude, or x, comes before latitude, so swap them: "
                + street_wording::place(swapped));
        fail(fault + ", which lies between "
            + street_wording::place(m_locator->extent().low) + " and "
            + street_wording::place(m_locator->extent().high)
            + "; give it in the file's own coordinates");
    }

    terminal terminal_of(
        const std::string& name, const std::string& at, const std::string& role)
    {
        if (at.empty())
            return { vertex(name) };
        if (!name.empty())
            fail("the query gives the " + role
                + " both by name and by place; keep one");
        const point asked = place(at);
        const locator::find found = m_locator->nearest_vertex(asked);
        return { found.number, found.picked };
    }

    void set_edge_by_place(query& asked, const std::string& at)
    {
        const point given = place(at);
        const locator::find found = m_locator->nearest_edge(given);
        asked.edge = found.number;
        asked.edge_pick = found.picked;
        if (m_net.is_directed && !m_net.is_one_way(found.number))
            asked.opposite_edge = m_net.opposite_arcs[found.number];
    }

    [[noreturn]] void fail_against_direction(edge_number edge) const
    {
        const link& ends = m_net.edges[edge];
        fail("edge " + in_quotes(m_net.edge_id(edge))
            + " is given against its direction: it runs only from "
            + in_quotes(m_net.vertices[ends.source]) + " to "
            + in_quotes(m_net.vertices[ends.target])
            + "; swap its ends, or use --ignore-directions");
    }

    [[noreturn]] void fail_without_id(const std::string& id) const
    {
        std::vector< std::string > pieces(m_directory->find_all(id).size());
        if (pieces.empty())
            fail("there is no edge with the id " + in_quotes(id)
                + remark_on_rules());
        for (std::size_t piece = 0; piece < pieces.size(); ++piece)
            pieces[piece]
                = id + m_net.piece_separator + std::to_string(piece + 1);
        fail("line " + in_quotes(id)
            + " is split where it meets others; pick one of its pieces "
            + formats::quoted_list(pieces));
    }

    void set_edge_by_id(query& asked, const named_query& named)
    {
        const std::string& id = *named.edge_id;
        if (const std::string doubt = m_net.doubt_about_id(id);
            !doubt.empty() && !named.edge_ends)
            fail(doubt);
        if (!m_directory)
            m_directory.emplace(m_net);
        asked.edge = m_directory->find(id);
        if (!asked.edge)
            fail_without_id(id);
        asked.opposite_edge = m_directory->namesake(*asked.edge);
        if (!named.edge_ends)
            return;
        const link& ends = m_net.edges[*asked.edge];
        const vertex_number from = vertex(named.edge_ends->first);
        if (ordered(from, vertex(named.edge_ends->second))
            != ordered(ends.source, ends.target))
            fail("edge " + in_quotes(id) + " does not join "
                + in_quotes(named.edge_ends->first) + " and "
                + in_quotes(named.edge_ends->second));
        const std::optional< edge_number > other
            = std::exchange(asked.opposite_edge, std::nullopt);
        if (!m_net.is_directed || from == ends.source)
            return;
        if (!other)
            fail_against_direction(*asked.edge);
        asked.edge = other;
    }

    static std::pair< vertex_number, vertex_number > ordered(
        vertex_number a, vertex_number b)
    {
        return std::minmax(a, b);
    }

    edge_number edge_by_ends(const std::string& from, const std::string& to)
    {
        const vertex_number first = vertex(from);
        std::vector< edge_number > found = m_by_ends.find(first, vertex(to));
        const std::string ends = in_quotes(from) + " and " + in_quotes(to);
        if (found.empty())
            fail("no edge joins " + ends + remark_on_rules());
        const auto against = std::stable_partition(found.begin(), found.end(),
            [&](edge_number edge) {
                return !m_net.is_directed || m_net.edges[edge].source == first;
            });
        if (against == found.begin())
            fail_against_direction(found.front());
        found.erase(against, found.end());
        if (found.size() == 1)
            return found.front();
        std::vector< std::string > ids;
        ids.reserve(found.size());
        for (const edge_number edge : found)
            ids.push_back(m_net.edge_id(edge));
        fail(formats::counted(found.size(), "edge") + " join " + ends
            + ", with the ids " + formats::quoted_list(ids)
            + "; pick one with --edge-id or an edge_id column"
            + (!m_net.is_directed
                        && sample_mirrored_records(m_net, {})
                               .is_mostly_mirrored()
                    ? ", or add --directed if the file lists two-way roads "
                      "twice"
                    : ""));
    }

    const network& m_net;
    query_form m_form;
    const arguments& m_args;
    std::string m_origin;
    std::unordered_map< std::string_view, vertex_number >
        m_by_label; // no_number if several have it
    std::optional< edge_directory > m_directory;
    edges_by_ends m_by_ends = edges_by_ends(m_net);
    std::optional< locator > m_locator;
};

} // namespace

std::vector< query > resolve_names(const network& net, query_form form,
    const arguments& args, const std::vector< named_query >& queries)
{
    name_resolver names(net, form, args);
    std::vector< query > resolved;
    resolved.reserve(queries.size());
    for (const named_query& named : queries)
        resolved.push_back(names.resolve(named));
    return resolved;
}

query resolve_options(const network& net, query_form form,
    const arguments& args, const std::string& file)
{
    named_query named = { formats::printable(file), "", "", {}, {}, {} };
    if (args.has(flag::edge))
        named.edge_ends.emplace(
            args.list(flag::edge)[0], args.list(flag::edge)[1]);
    if (args.has(flag::edge_id))
        named.edge_id = args.text(flag::edge_id);
    if (args.has(flag::via))
        named.via = args.text(flag::via);
    named.edge_at = args.text(flag::edge_at);

    return name_resolver(net, form, args).resolve_options(named);
}

} // namespace diversion::cli
