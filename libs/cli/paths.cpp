// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/queries.hpp"
#include "network/route_meter.hpp"

#include <boost/graph/simple_path_solver.hpp>

namespace diversion::cli
{

namespace
{

struct prepared_paths
{
    using path_solver = boost::simple_path_solver< network_graph, double,
        boost::typed_identity_property_map< vertex_number > >;

    prepared_paths(const network& net, const std::vector< edge_number >& open,
        unsigned threads)
        : g(net, open)
        , workspaces(threads)
    {
    }

    /// Of that parity, or without one through the query's edge or vertex.
    answer find(const query& asked, std::optional< boost::path_parity > parity,
        unsigned thread)
    {
        const vertex_number source = asked.sources.front();
        const vertex_number target = asked.targets.front();
        path_solver::workspace& memory = workspaces[thread];
        std::vector< directed_link > path;
        const auto out = std::back_inserter(path);
        const boost::optional< double > cost = parity
            ? solver.parity_path(memory, source, target,
                boost::static_property_map< bool >(true), *parity, out)
            : asked.via
            ? solver.via_path(memory, source, target, *asked.via, out)
            : solver.detour_path(memory, source, target,
                directed_link::forwards(*asked.edge), out);
        if (!cost)
            return { asked };
        const std::vector< edge_number > edges = edge_numbers(path);
        return { asked, answer_status::optimal, *cost, std::nullopt, {},
            { { source, target, asked.edge, false, edges,
                meter.measure(edges) } } };
    }

    const network_graph g;
    const path_solver solver
        = boost::make_simple_path_solver(g, g.weight_map());
    const route_meter meter = route_meter(g);
    std::vector< path_solver::workspace > workspaces;
};

constexpr const char* is_hard
    = "the cheapest simple path through a given place, or of a given parity, "
      "is NP-hard on a directed network";

/// A path is a route, so it may start or end at a barrier, but passes none
/// outside a yard. That is so for zones too.
void make_zones_of_barriers(network& net)
{
    const std::vector< bool > is_in_a_yard = off_through_roads(net);
    for (vertex_number vertex = 0; vertex < is_in_a_yard.size(); ++vertex)
        if (net.rules->at(vertex)
            < (is_in_a_yard[vertex] ? road_grade::minor : road_grade::through))
        {
            net.is_zone.resize(net.vertices.size());
            net.is_zone[vertex] = true;
        }
}

std::vector< edge_number > for_routes(
    std::vector< edge_number > edges, const route_grades& grades)
{
    edges.erase(std::remove_if(edges.begin(), edges.end(),
                    [&](edge_number edge)
                    { return grades.of_edge(edge) != road_grade::through; }),
        edges.end());
    return edges;
}

exit_status run_path_command(invocation& run, std::string_view subject,
    std::optional< boost::path_parity > parity)
{
    const query_form form
        = parity ? query_form::terminals : query_form::with_edge_or_vertex;
    for (const option& next : { flag::one_way, flag::road_rules })
        if (run.args().has(next))
            throw input_error(next.spelling() + " is for diversions: " + is_hard
                + "; leave it out, or use --ignore-directions");
    check_query_options(run.args(), form);
    run.refuse_output_kinds({ ".lp" });
    formats::loaded_network loaded
        = run.load_network(formats::arc_use::for_paths);
    if (loaded.net.is_directed)
        throw input_error(formats::printable(loaded.file.name)
            + ": some edges are one-way, differ by direction or have turn "
              "restrictions, and "
            + is_hard + "; --ignore-directions takes all edges as two-way");
    make_zones_of_barriers(loaded.net);
    results all = read_queries(run, loaded, form);
    all.kind = result_kind::paths;
    all.subject = subject;
    run.prepare_positions(loaded.net);
    solve_queries(run, loaded.net, all,
        [&](const std::vector< edge_number >& open,
            const yard_terminals& yards) -> query_solver
        {
            const route_grades grades(loaded.net, yards);
            const auto paths = std::make_shared< prepared_paths >(
                loaded.net, for_routes(open, grades), run.threads());
            return { [paths, parity, grades](
                         const query& asked, unsigned thread)
                {
                    if (asked.edge
                        && grades.of_edge(*asked.edge) != road_grade::through)
                        return answer { asked };
                    return paths->find(asked, parity, thread);
                } };
        });
    return run.emit_results(loaded.net, all);
}

command parity_command(
    const char* name, const char* summary, exit_status (*run)(invocation&))
{
    return { name, summary, { "FILE -s S -t T", "FILE --queries TABLE" },
        "roads.csv -s depot -t port",
        { { "Query",
              { flag::source, flag::target, flag::source_at, flag::target_at,
                  flag::queries, flag::shard } },
            { nullptr, { flag::one_way, flag::road_rules } }, input_options() },
        run };
}

} // namespace

command odd_path_command()
{
    return parity_command("odd-path",
        "the cheapest simple path with an odd number of edges",
        [](invocation& run)
        { return run_path_command(run, "Odd path", boost::path_parity::odd); });
}

command even_path_command()
{
    return parity_command("even-path",
        "the cheapest simple path with an even number of edges",
        [](invocation& run) {
            return run_path_command(run, "Even path", boost::path_parity::even);
        });
}

command detour_command()
{
    return { "detour", "the cheapest simple path through one edge or vertex",
        { "FILE -s S -t T (--edge U V | --edge-id ID | --via V)",
            "FILE --queries TABLE" },
        "roads.csv -s depot -t port --via mill",
        { { "Query",
              { flag::source, flag::target, flag::source_at, flag::target_at,
                  flag::edge, flag::edge_id, flag::edge_at, flag::via,
                  flag::queries, flag::shard } },
            { nullptr, { flag::one_way, flag::road_rules } }, input_options() },
        [](invocation& run)
        { return run_path_command(run, "Detour", std::nullopt); } };
}

} // namespace diversion::cli
