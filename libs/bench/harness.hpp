// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_BENCH_HARNESS_HPP
#define NETWORK_DIVERSION_BENCH_HARNESS_HPP

#include "network/results.hpp"

#include <boost/graph/adjacency_list.hpp>

#include <chrono>
#include <filesystem>
#include <functional>
#include <random>
#include <string>
#include <vector>

namespace diversion::bench
{

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property< boost::edge_weight_t, double > >;
using edge = graph::edge_descriptor;
using embedding = std::vector< std::vector< edge > >;

struct settings
{
    std::filesystem::path data;
    std::filesystem::path command;
    std::filesystem::path scratch;
    std::filesystem::path plot;
};

void planar_section(const settings& given);
void threads_section(const settings& given);
void changes_section(const settings& given);
void views_section(const settings& given);
void embedding_section(const settings& given);
void command_section(const settings& given);
void readers_section(const settings& given);
void city_map_section(const settings& given);
void cuts_section(const settings& given);
void ranking_section(const settings& given);
void paths_section(const settings& given);
void paper_section(const settings& given);
void bounds_section(const settings& given);
void overpass_section(const settings& given);
void overpass_grid_section(const settings& given);
void general_cuts_section(const settings& given);
void cbc_section(const settings& given);
void one_way_section(const settings& given);
void one_way_cbc_section(const settings& given);
void road_rules_section(const settings& given);
void access_section(const settings& given);
void questions_section(const settings& given);
void metropolis_section(const settings& given);
void top_cuts_section(const settings& given);
void time_limits_section(const settings& given);
void compiling_section(const settings& given);

template < typename Work >
double seconds(Work work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration< double >(
        std::chrono::steady_clock::now() - start)
        .count();
}

double quantile(std::vector< double > values, double share);
inline double median(std::vector< double > values)
{
    return quantile(std::move(values), 0.5);
}
double median_seconds(int runs, const std::function< void() >& work);

/// The unit: a full `dijkstra_shortest_paths` from a random vertex.
double dijkstra_seconds(const graph& g, std::mt19937_64& random);

/// The median time of the work in Dijkstras. The two alternate, so that both
/// meet the same noise.
double in_dijkstras(
    const graph& g, int runs, const std::function< void() >& work);

/// The most heap memory that the work holds at once, in bytes.
std::size_t peak_allocation(const std::function< void() >& work);

struct process_cost
{
    double seconds;
    double megabytes;
};

/// Runs a program with its output in a file. Exit status 0 or 1 is success.
process_cost run_process(const std::vector< std::string >& words,
    const std::filesystem::path& output);

/// A network as the algorithms see it, with random queries on it.
class test_bed
{
public:
    explicit test_bed(const network& net);

    struct question
    {
        std::size_t s;
        std::size_t t;
        edge b;
        edge_number b_number;
    };

    question random_question();
    query random_query();
    embedding planar_embedding() const;

    graph g;
    std::mt19937_64 random;

private:
    std::vector< std::pair< edge, edge_number > > m_edges;
};

network load(const std::filesystem::path& file, const std::string& weight = {},
    bool one_way = false);
network load_with_rules(const std::filesystem::path& file);

/// Rows of a Markdown table.
void print_header(const std::vector< std::string >& names);
void print_row(const std::vector< std::string >& cells);
std::string figure(double value);
std::string share(std::size_t part, std::size_t whole);

void print_target_header();
void print_at_most(const std::string& what, double value, double target);
void print_at_least(const std::string& what, double value, double target);

} // namespace diversion::bench

#endif
