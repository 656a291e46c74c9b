// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"

#include "read/readers.hpp"
#include "text/text.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/left_right_planar_test.hpp>

#include <fstream>
#include <iostream>
#include <sys/wait.h>

namespace diversion::bench
{

double quantile(std::vector< double > values, double share)
{
    std::sort(values.begin(), values.end());
    return values.at(static_cast< std::size_t >(
        std::lround(share * static_cast< double >(values.size() - 1))));
}

double median_seconds(int runs, const std::function< void() >& work)
{
    std::vector< double > times(runs);
    std::generate(times.begin(), times.end(), [&] { return seconds(work); });
    return median(times);
}

double dijkstra_seconds(const graph& g, std::mt19937_64& random)
{
    std::vector< double > distances(num_vertices(g));
    std::vector< std::size_t > parents(num_vertices(g));
    const std::size_t start
        = source(*std::next(edges(g).first,
                     static_cast< std::ptrdiff_t >(random() % num_edges(g))),
            g);
    return seconds(
        [&]
        {
            boost::dijkstra_shortest_paths(g, start,
                boost::predecessor_map(parents.data())
                    .distance_map(distances.data()));
        });
}

double in_dijkstras(
    const graph& g, int runs, const std::function< void() >& work)
{
    std::mt19937_64 random(num_edges(g));
    std::vector< double > units;
    std::vector< double > times;
    for (int run = 0; run < runs; ++run)
    {
        if (runs <= 20 || run % (runs / 10) == 0)
            units.push_back(dijkstra_seconds(g, random));
        times.push_back(seconds(work));
    }
    return median(times) / median(units);
}

// A child's own peak starts at its parent's, so GNU time stands between them.
process_cost run_process(const std::vector< std::string >& words,
    const std::filesystem::path& output)
{
    const std::string usage = output.string() + ".usage";
    const std::string notes = output.string() + ".notes";
    const auto in_shell = [](const std::string& word)
    { return " '" + boost::replace_all_copy(word, "'", R"('\'')") + '\''; };
    std::string line
        = "exec time --quiet --format=%M --output" + in_shell(usage);
    for (const std::string& word : words)
        line += in_shell(word);
    line += " >" + in_shell(output) + " 2>" + in_shell(notes);
    int status = -1;
    const double time = seconds([&] { status = std::system(line.c_str()); });

    double kibibytes = 0;
    if (!WIFEXITED(status) || WEXITSTATUS(status) > 1
        || !(std::ifstream(usage) >> kibibytes))
        throw std::runtime_error("this failed: " + line + "\n"
            + formats::input_file(notes).text().text);
    return { time, kibibytes * 1024 / 1e6 };
}

test_bed::test_bed(const network& net)
    : g(net.vertices.size())
    , random(net.edges.size())
{
    for (const edge_number number : net.open_edges())
        m_edges.emplace_back(
            add_edge(net.edges[number].source, net.edges[number].target,
                net.edges[number].weight, g)
                .first,
            number);
}

test_bed::question test_bed::random_question()
{
    const auto vertex = [&]
    {
        std::size_t v = 0;
        do
            v = random() % num_vertices(g);
        while (out_degree(v, g) == 0);
        return v;
    };
    const auto& [b, number] = m_edges[random() % m_edges.size()];
    return { vertex(), vertex(), b, number };
}

query test_bed::random_query()
{
    const question asked = random_question();
    query made = query::between(static_cast< vertex_number >(asked.s),
        static_cast< vertex_number >(asked.t));
    made.edge = asked.b_number;
    return made;
}

embedding test_bed::planar_embedding() const
{
    embedding lists(num_vertices(g));
    if (!boost::left_right_planarity_test(g, lists.data()))
        throw std::runtime_error("a network that should be planar is not");
    return lists;
}

network load(
    const std::filesystem::path& file, const std::string& weight, bool one_way)
{
    formats::read_options options;
    options.weight = weight;
    options.obeys = one_way ? obedience::directions : obedience::nothing;
    options.arcs = one_way ? formats::arc_use::always : formats::arc_use::never;
    return formats::read_network(formats::input_file(file), options).net;
}

network load_with_rules(const std::filesystem::path& file)
{
    return formats::read_network(formats::input_file(file), {}).net;
}

void print_row(const std::vector< std::string >& cells)
{
    std::cout << "| " << formats::joined(cells, " | ") << " |" << std::endl;
}

void print_header(const std::vector< std::string >& names)
{
    std::cout << '\n';
    print_row(names);
    print_row(std::vector< std::string >(names.size(), "---"));
}

std::string figure(double value)
{
    return value >= 100 ? formats::exact_number(std::round(value))
                        : formats::rounded_number(value, 3);
}

std::string share(std::size_t part, std::size_t whole)
{
    return std::to_string(part) + " of " + std::to_string(whole);
}

void print_target_header()
{
    print_header({ "What", "Measured", "Target", "" });
}

void print_at_most(const std::string& what, double value, double target)
{
    print_row({ what, figure(value), "at most " + figure(target),
        value <= target ? "met" : "**missed**" });
}

void print_at_least(const std::string& what, double value, double target)
{
    print_row({ what, figure(value), "at least " + figure(target),
        value >= target ? "met" : "**missed**" });
}

} // namespace diversion::bench
