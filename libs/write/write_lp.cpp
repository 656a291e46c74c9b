// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/network_graph.hpp"
#include "text/text.hpp"
#include "write/writers.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <map>

namespace diversion::formats
{

namespace
{

/// Coefficients by variable, since a row may name each variable only once.
using linear_sum = std::map< std::string, double >;

std::string side_of(vertex_number vertex)
{
    return 'z' + std::to_string(vertex);
}

class lp_writer
{
public:
    lp_writer(std::ostream& out, const network& net, const query& asked)
        : m_out(out)
        , m_net(net)
        , m_asked(asked)
        , m_graph(net, net.open_edges(asked.source, asked.target))
    {
    }

    void write(std::optional< double > budget)
    {
        write_key();
        linear_sum cost = { { side_of(m_asked.source), 0 } };
        for (const directed_link e : boost::make_iterator_range(edges(m_graph)))
            if (is_ordinary(e) && m_net.can_cut(e.edge()))
                cost[cut_of(e)] = m_net.edges[e.edge()].weight;
        m_out << "Minimize\n cost:";
        write_sum(cost);
        m_out << "\nSubject To\n";
        if (budget && std::isfinite(*budget))
            write_row(cost, "<=", *budget);
        write_sides();
        write_flow('f', m_asked.source);
        write_flow('g', m_asked.target);
        m_out << "Binaries\n";
        for (vertex_number vertex = 0; vertex < m_net.vertices.size(); ++vertex)
            m_out << ' ' << side_of(vertex) << '\n';
        m_out << "End\n";
    }

private:
    const link& kept() const { return m_net.edges[*m_asked.edge]; }
    static std::string cut_of(directed_link e)
    {
        return 'c' + std::to_string(e.edge());
    }
    bool is_ordinary(directed_link e) const
    {
        return e.edge() != m_asked.edge && e.edge() != m_asked.opposite_edge
            && source(e, m_graph) != target(e, m_graph);
    }

    // Each variable is named above its first row: CBC's parser recurses on a
    // run of comments.
    void write_key()
    {
        m_out << "\\ Network diversion. zV is 1 if vertex V is on the source's "
                 "side; cE is 1 if\n"
                 "\\ edge E is cut; f and g carry a unit from each terminal to "
                 "the kept edge\n"
                 "\\ within the terminal's side.\n";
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

    void write_sides()
    {
        write_row({ { side_of(m_asked.source), 1 } }, "=", 1);
        write_row({ { side_of(m_asked.target), 1 } }, "=", 0);
        linear_sum ends = { { side_of(kept().source), 1 } };
        ends[side_of(kept().target)] += 1;
        write_row(ends, "=", 1);
        if (m_net.is_directed && !m_asked.opposite_edge)
            write_row({ { side_of(kept().source), 1 } }, "=", 1);
        for (const directed_link e : boost::make_iterator_range(edges(m_graph)))
        {
            if (!is_ordinary(e))
                continue;
            m_out << "\\ " << cut_of(e) << " is edge "
                  << in_quotes(m_net.edge_id(e.edge())) << '\n';
            const std::string from = side_of(source(e, m_graph));
            const std::string to = side_of(target(e, m_graph));
            if (!m_net.can_cut(e.edge()))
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
    void write_flow(char name, vertex_number terminal)
    {
        const double sign = name == 'f' ? 1 : -1;
        const double offset = name == 'f' ? 0 : 1;
        for (vertex_number vertex = 0; vertex < m_net.vertices.size(); ++vertex)
        {
            const bool absorbs
                = vertex == kept().source || vertex == kept().target;
            linear_sum balance = { { side_of(vertex), absorbs ? sign : 0 } };
            linear_sum inflow = { { side_of(vertex), -sign } };
            for (const directed_link e :
                boost::make_iterator_range(out_edges(vertex, m_graph)))
            {
                if (!is_ordinary(e))
                    continue;
                const std::string entering = name + std::to_string(e.code ^ 1);
                // The target's flow runs against the arcs.
                const bool leaves = e.is_reversed() == (name == 'g');
                if (leaves || !m_net.is_directed)
                    balance[name + std::to_string(e.code)] = 1;
                if (!leaves || !m_net.is_directed)
                {
                    balance[entering] = -1;
                    inflow[entering] = 1;
                }
            }
            if (name == 'f')
                m_out << "\\ " << side_of(vertex) << " is vertex "
                      << in_quotes(m_net.vertices[vertex]) << '\n';
            write_row(balance, "=",
                (vertex == terminal ? 1 : 0) - (absorbs ? offset : 0));
            write_row(inflow, "<=", offset);
        }
    }

    std::ostream& m_out;
    const network& m_net;
    const query& m_asked;
    network_graph m_graph;
    std::size_t m_rows = 0;
};

} // namespace

void write_lp(std::ostream& out, const network& net, const query& asked,
    std::optional< double > budget)
{
    lp_writer(out, net, asked).write(budget);
}

} // namespace diversion::formats
