// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/islands.hpp"
#include "network/network_graph.hpp"
#include "text/text.hpp"
#include "write/writers.hpp"

#include <boost/range/iterator_range_core.hpp>
#include <map>
#include <numeric>

namespace diversion::formats
{

namespace
{
/// Coefficients by variable, since a row may name each variable only once.
using linear_sum = std::map< std::string, double >;

/// One direction of the traffic, with the letters of its variables.
struct lp_trip
{
    query asked;
    char side;
    char source_flow;
    char target_flow;

    std::string side_of(vertex_number vertex) const
    {
        return side + std::to_string(vertex);
    }
};

std::vector< edge_number > edges_of_program(
    const network& net, const answer& found)
{
    return found.study_area && found.cost
        ? found.study_area->edges
        : net.open_edges(found.asked.terminals());
}

class lp_writer
{
public:
    lp_writer(std::ostream& out, const network& net, const answer& found)
        : m_out(out)
        , m_net(net)
        , m_found(found)
        , m_graph(net, edges_of_program(net, found))
        , m_trips { { found.asked, 'z', 'f', 'g' } }
    {
        if (!found.asked.return_edge
            || (!net.is_directed
                && found.asked.return_edge == found.asked.edge))
            return;
        m_trips.push_back({ found.asked.reversed(), 'y', 'p', 'q' });
        for (lp_trip& trip : m_trips)
            trip.asked.opposite_edge.reset();
    }

    void write(std::optional< double > budget)
    {
        write_key();
        linear_sum cost
            = { { m_trips[0].side_of(m_trips[0].asked.sources.front()), 0 } };
        for (const directed_link e : boost::make_iterator_range(edges(m_graph)))
            if (can_cut(e))
                cost[cut_of(e)] = m_net.edges[e.edge()].weight;
        m_out << "Minimize\n cost:";
        write_sum(cost);
        m_out << "\nSubject To\n";
        if (budget && std::isfinite(*budget))
            write_row(cost, "<=", *budget);
        limit_avoided_edges();
        if (m_found.asked.keeps_access)
            keep_access();
        for (const lp_trip& trip : m_trips)
        {
            const std::vector< vertex_number > sources
                = trip.asked.sources.all();
            const std::vector< vertex_number > targets
                = trip.asked.targets.all();
            for (const vertex_number source : sources)
                write_row({ { trip.side_of(source), 1 } }, "=", 1);
            for (const vertex_number target : targets)
                write_row({ { trip.side_of(target), 1 } }, "=", 0);
            write_sides(trip);
            write_flow(trip, true, sources);
            write_flow(trip, false, targets);
        }
        m_out << "Binaries\n";
        for (const lp_trip& trip : m_trips)
            for (vertex_number vertex = 0; vertex < m_net.vertices.size();
                 ++vertex)
                m_out << ' ' << trip.side_of(vertex) << '\n';
        m_out << "End\n";
    }

private:
    static std::string cut_of(directed_link e)
    {
        return 'c' + std::to_string(e.edge());
    }

    bool is_ordinary(const lp_trip& trip, directed_link e) const
    {
        return e.edge() != trip.asked.edge
            && e.edge() != trip.asked.opposite_edge
            && source(e, m_graph) != target(e, m_graph);
    }

    bool can_cut(directed_link e) const
    {
        return m_net.can_cut(e.edge())
            && std::all_of(m_trips.begin(), m_trips.end(),
                [&](const lp_trip& trip) { return is_ordinary(trip, e); });
    }

    // Each variable is named above its first row: CBC's parser recurses on a
    // run of comments.
    void write_key()
    {
        m_out << "\\ Network diversion. zV is 1 if vertex V is on the source's "
                 "side; cE is 1 if\n"
                 "\\ edge E is cut; f and g carry a unit from each terminal to "
                 "the kept edge\n"
                 "\\ within the terminal's side.\n"
              << (m_trips.size() > 1
                         ? "\\ y, p and q are the same for the way back.\n"
                         : "");
    }

    // Solvers limit the length of a line.
    void write_sum(const linear_sum& sum)
    {
        int written = 0;
        for (const auto& [variable, factor] : sum)
            m_out << (++written % 6 == 0 ? "\n  " : " ")
                  << (factor < 0 ? "- " : "+ ")
                  << exact_number(std::abs(factor)) << ' ' << variable;
    }

    void write_row(const linear_sum& sum, const char* relation, double bound)
    {
        m_out << " r" << m_rows++ << ':';
        write_sum(sum);
        m_out << ' ' << relation << ' ' << exact_number(bound) << '\n';
    }

    /// To as many as the plan has, for which its bound holds too.
    void limit_avoided_edges()
    {
        linear_sum count;
        for (const directed_link e : boost::make_iterator_range(edges(m_graph)))
            if (!m_net.is_avoided.empty() && m_net.is_avoided[e.edge()]
                && can_cut(e))
                count[cut_of(e)] = 1;
        if (count.empty() || !m_found.cost)
            return;
        m_out << "\\ No more avoided edges are cut than in the plan that was "
                 "found.\n";
        write_row(count,
            "<=", static_cast< double >(m_found.effects.avoided_closures));
    }

    /// Access is judged on the whole network, outside a study area too.
    void keep_access()
    {
        const std::vector< edge_number > open
            = m_net.open_edges(m_found.asked.terminals());
        const main_part before = main_part_of(m_net, open);
        m_out << "\\ i carries a unit from one vertex to each that has a way "
                 "in, and o against\n"
                 "\\ the arcs to each that has a way out. Neither passes a cut "
                 "edge.\n";
        write_access_flow('i', open, before.hub, before.has_way_in);
        write_access_flow('o', open, before.hub, before.has_way_out);
    }

    void write_access_flow(char name, const std::vector< edge_number >& open,
        vertex_number hub, const std::vector< bool >& is_served)
    {
        std::vector< linear_sum > gain(m_net.vertices.size());
        for (const edge_number edge : open)
            for (std::uint32_t way = 0; way < (m_net.is_directed ? 1 : 2);
                 ++way)
            {
                const link& ends = m_net.edges[edge];
                const std::string flow = name + std::to_string(2 * edge + way);
                const double sign = (way == 0) == (name == 'i') ? 1 : -1;
                gain[ends.target][flow] += sign;
                gain[ends.source][flow] -= sign;
            }
        for (vertex_number vertex = 0; vertex < gain.size(); ++vertex)
            if (vertex != hub && !gain[vertex].empty())
                write_row(gain[vertex], "=", is_served[vertex] ? 1 : 0);
        const auto total = static_cast< double >(gain.size());
        for (const directed_link e : boost::make_iterator_range(edges(m_graph)))
            for (std::uint32_t way = 0;
                 can_cut(e) && way < (m_net.is_directed ? 1 : 2); ++way)
                write_row({ { name + std::to_string(2 * e.edge() + way), 1 },
                              { cut_of(e), total } },
                    "<=", total);
    }

    void write_sides(const lp_trip& trip)
    {
        const link& kept = m_net.edges[*trip.asked.edge];
        linear_sum ends = { { trip.side_of(kept.source), 1 } };
        ends[trip.side_of(kept.target)] += 1;
        write_row(ends, "=", 1);
        if (m_net.is_directed && !trip.asked.opposite_edge)
            write_row({ { trip.side_of(kept.source), 1 } }, "=", 1);
        if (!m_net.is_open(*trip.asked.edge, trip.asked.terminals()))
            write_row(ends, "=", 0);

        for (const directed_link e : boost::make_iterator_range(edges(m_graph)))
        {
            if (!is_ordinary(trip, e))
                continue;
            m_out << "\\ " << cut_of(e) << " is edge "
                  << in_quotes(m_net.edge_id(e.edge())) << '\n';
            const std::string from = trip.side_of(source(e, m_graph));
            const std::string to = trip.side_of(target(e, m_graph));
            if (!can_cut(e))
            {
                write_row({ { from, 1 }, { to, -1 } },
                    m_net.is_directed ? "<=" : "=", 0);
                continue;
            }
            write_row({ { cut_of(e), 1 }, { from, -1 }, { to, 1 } }, ">=", 0);
            if (!m_net.is_directed)
                write_row(
                    { { cut_of(e), 1 }, { from, 1 }, { to, -1 } }, ">=", 0);
        }
    }

    /// A vertex is inside the flow's side to the extent `offset + sign * z`.
    void write_flow(const lp_trip& trip, bool is_from_sources,
        const std::vector< vertex_number >& terminals)
    {
        const bool one_suffices
            = (is_from_sources ? trip.asked.sources : trip.asked.targets)
                  .one_suffices;
        const char name = is_from_sources ? trip.source_flow : trip.target_flow;
        const std::vector< vertex_number >& excused
            = m_found.effects.without_route;
        std::vector< double > supply(m_net.vertices.size());
        linear_sum shares; // of the one unit, where the terminals may share it
        const auto share_of = [&](vertex_number vertex) {
            return std::string { 'u', name } + std::to_string(vertex);
        };
        for (const vertex_number terminal : terminals)
            if (one_suffices)
                shares[share_of(terminal)] = 1;
            else if (!std::binary_search(
                         excused.begin(), excused.end(), terminal))
                supply[terminal] = 1;
        if (one_suffices)
            write_row(shares, "=", 1);
        const double total = one_suffices
            ? 1
            : std::accumulate(supply.begin(), supply.end(), 0.0);
        const double sign = is_from_sources ? total : -total;
        const double offset = is_from_sources ? 0 : total;
        const link& kept = m_net.edges[*trip.asked.edge];
        for (vertex_number vertex = 0; vertex < m_net.vertices.size(); ++vertex)
        {
            const bool absorbs = vertex == kept.source || vertex == kept.target;
            linear_sum balance
                = { { trip.side_of(vertex), absorbs ? sign : 0 } };
            linear_sum inflow = { { trip.side_of(vertex), -sign } };
            for (const directed_link e :
                boost::make_iterator_range(out_edges(vertex, m_graph)))
                if (is_ordinary(trip, e))
                    add_flow(e, name, is_from_sources, total, balance, inflow);
            if (shares.count(share_of(vertex)) != 0)
                balance[share_of(vertex)] = -1;
            if (is_from_sources)
                m_out << "\\ " << trip.side_of(vertex) << " is vertex "
                      << in_quotes(m_net.vertices[vertex]) << '\n';
            write_row(balance, "=", supply[vertex] - (absorbs ? offset : 0));
            write_row(inflow, "<=", offset);
        }
    }

    /// The targets' flow runs against the arcs.
    void add_flow(directed_link e, char name, bool is_from_sources,
        double total, linear_sum& balance, linear_sum& inflow)
    {
        const bool leaves = e.is_reversed() != is_from_sources;
        if (leaves || !m_net.is_directed)
            balance[name + std::to_string(e.code)] = 1;
        if (leaves && m_net.is_directed)
            return;
        const std::string entering = name + std::to_string(e.code ^ 1);
        balance[entering] = -1;
        inflow[entering] = 1;
        // The other trip may close an edge inside this one's side.
        if (m_trips.size() > 1 && can_cut(e))
            write_row({ { entering, 1 }, { cut_of(e), total } }, "<=", total);
    }

    std::ostream& m_out;
    const network& m_net;
    const answer& m_found;
    network_graph m_graph;
    std::vector< lp_trip > m_trips;
    std::size_t m_rows = 0;
};
} // namespace

void write_lp(std::ostream& out, const network& net, const answer& found,
    std::optional< double > budget)
{
    lp_writer(out, net, found).write(budget);
}

} // namespace diversion::formats
