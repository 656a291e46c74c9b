// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/path_command.hpp"
#include "cli/options.hpp"

namespace diversion::cli
{

namespace
{

struct prepared_paths
{
    prepared_paths(const network& net, const std::vector< edge_number >& open,
        unsigned threads)
        : g(net, open)
        , workspaces(threads)
    {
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

} // namespace

exit_status run_path_command(invocation& run, std::string_view subject,
    query_form form, path_finder find_path)
{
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
            return { [paths, find_path, grades](
                         const query& asked, unsigned thread)
                {
                    if (asked.edge
                        && grades.of_edge(*asked.edge) != road_grade::through)
                        return answer { asked };
                    std::vector< directed_link > path;
                    const boost::optional< double > cost
                        = find_path(paths->solver, paths->workspaces[thread],
                            asked, std::back_inserter(path));
                    if (!cost)
                        return answer { asked };
                    const std::vector< edge_number > edges = edge_numbers(path);
                    return answer { asked, answer_status::optimal, *cost,
                        std::nullopt, {},
                        { { asked.sources.front(), asked.targets.front(),
                            asked.edge, false, edges,
                            paths->meter.measure(edges) } } };
                } };
        });
    return run.emit_results(loaded.net, all);
}

} // namespace diversion::cli
