// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/readers.hpp"
#include "support/command.hpp"
#include "support/instance.hpp"
#include "text/table_rows.hpp"

#include <fstream>
#include <random>

using namespace testing;
namespace formats = diversion::formats;
namespace fs = std::filesystem;

namespace
{

std::string network_file(const std::string& name)
{
    for (const fs::directory_entry& entry :
        fs::recursive_directory_iterator(shared_path("data")))
        if (const fs::path& file = entry.path();
            (file.stem() == name && file.extension() != ".csv")
            || file.filename() == name + ".osm.pbf"
            || file.filename() == name + ".osm.gz")
            return file;
    throw std::runtime_error("no network is named " + name);
}

/// Checks the printed edges against the file, by a search of the test's own.
bool is_valid(const diversion::network& net, const std::string& command,
    const json& answer)
{
    const auto vertex = [&](const char* field)
    { return net.vertices.find(answer[field].get< std::string >()).value(); };
    const diversion::edge_directory directory(net);
    instance p
        = { net.vertices.size(), {}, vertex("source"), vertex("target") };
    p.is_directed = net.is_directed;
    for (diversion::edge_number e = 0; e < net.edge_count(); ++e)
    {
        const bool is_open
            = net.is_open(e, { vertex("source"), vertex("target") });
        p.edges.push_back({ net.edges[e].source,
            is_open ? net.edges[e].target : net.edges[e].source, 1 });
    }
    // Both directions of a road may have one id.
    const auto edge_of = [&](const json& id, const json& source)
    {
        const diversion::edge_number first
            = directory.find(id.get< std::string >()).value();
        return net.is_directed
                && net.vertices[net.edges[first].source]
                    != source.get< std::string >()
            ? directory.namesake(first).value()
            : first;
    };
    p.b = answer.contains("edge_id")
        ? edge_of(answer["edge_id"], answer.value("edge_source", json()))
        : 0;
    edge_set edges;
    double sum = 0;
    for (const json& edge : answer["edges"])
    {
        edges.push_back(edge_of(edge["id"], edge["source"]));
        sum += net.edges[edges.back()].weight;
    }
    return sum == answer["cost"]
        && (command == "divert"
                ? is_diversion(p, edges)
                : is_simple_path(with_marks(p, command != "detour"), edges,
                    command != "even-path"));
}

std::vector< json > check_table(const fs::path& table)
{
    const std::string kind = table.stem().extension().string().substr(1);
    const std::string command = kind == "one-way" ? "divert" : kind;
    const std::string file = network_file(table.stem().stem());
    formats::read_options options;
    words line = { command, file, "--queries", table, "--json" };
    options.obeys = kind == "one-way" ? diversion::obedience::directions
                                      : diversion::obedience::nothing;
    line = line
        + (kind == "one-way" ? words { "--one-way", "--ignore-road-rules" }
                             : words { "--ignore-directions" });
    if (contains(file, ".graphml"))
        line = line + words { "--weight", options.weight = "length" };
    const diversion::network net
        = formats::read_network(formats::input_file(file), options).net;
    std::vector< json > answers = run(line).objects();

    const formats::source_text source = formats::input_file(table).text();
    const formats::table_shape shape = formats::find_table_shape(source,
        [](const words& names)
        { return formats::find_column(names, { "cost" }).has_value(); });
    const formats::column_number proved
        = formats::find_column(shape.header, { "proved" });

    std::size_t row = 0;
    for (formats::table_rows rows(source, shape); rows.next(); ++row)
    {
        const json& answer = answers.at(row);
        const std::optional< double > listed = formats::parse_plain_number(
            rows.cells()[*formats::find_column(shape.header, { "cost" })]);
        BOOST_TEST_CONTEXT(table << ':' << rows.line())
        {
            BOOST_TEST_REQUIRE(
                listed.has_value() == (answer["status"] != "infeasible"));
            if (!listed)
                continue;
            BOOST_TEST(is_valid(net, command, answer));
            BOOST_TEST(answer["cost"].get< double >() <= *listed * (1 + 1e-9));
            BOOST_TEST(
                answer.value("lower_bound", 0.0) <= *listed * (1 + 1e-9));
            if (proved && rows.cells()[*proved] == "yes"
                && contains(table, "/city/"))
                BOOST_TEST(answer["status"] == "optimal");
            if (!proved || rows.cells()[*proved] == "yes")
                BOOST_TEST(
                    answer["cost"].get< double >() >= *listed * (1 - 1e-9));
        }
    }
    BOOST_TEST((row != 0 && row == answers.size()));
    return answers;
}

/// The answers to a table of queries, by default the map's own. The shared
/// driver must accept their plans.
std::vector< json > driven_plans(const std::string& map,
    const std::string& factor = "", const std::string& table = "")
{
    const std::string file = network_file(map);
    const command_result result = run(
        words { "divert", file, "--json", "--queries",
            table.empty() ? shared_path("road-rules/" + map + ".road-rules.csv")
                          : table }
        + (factor.empty() ? words() : words { "--within", factor }));
    const scratch_folder folder;
    const shell_result driven = shell("/usr/bin/python3 -B '"
        + shared_path("road-rules/check_plan.py") + "' '" + file + "' " + factor
        + " < " + folder.write("plans", result.out));
    std::vector< json > answers = result.objects();
    const std::string count = std::to_string(table.empty()
            ? static_cast< std::ptrdiff_t >(answers.size())
            : std::count_if(answers.begin(), answers.end(),
                [](const json& answer) { return !answer["cost"].is_null(); }));
    BOOST_TEST(
        (driven.status == 0 && contains(driven.output, count + " of " + count)),
        map << ": " << driven.output);
    return answers;
}

} // namespace

BOOST_AUTO_TEST_SUITE(shared_cases, *slow())

BOOST_AUTO_TEST_CASE(every_table_gets_its_listed_costs, *needs_shared_data())
{
    for (const fs::directory_entry& table :
        fs::directory_iterator(shared_path("cases")))
        check_table(table);
}

BOOST_AUTO_TEST_CASE(
    one_way_tables_get_their_listed_costs, *needs_shared_data())
{
    const auto table = [](const std::string& name)
    { return shared_path("one-way/" + name + ".one-way.csv"); };
    for (const char* town :
        { "Anaheim_net", "berlin-mitte-center_net", "berlin-tiergarten_net" })
        check_table(table(town));
    check_table(table("maisons-laffitte"));
    check_table(table("Goldcoast_network_2016_01"));
}

BOOST_AUTO_TEST_CASE(
    cities_get_their_listed_costs_and_most_get_a_proof, *needs_shared_data())
{
    for (const std::string city : { "Philadelphia_net", "porto_portugal" })
        for (const std::string& table : { "city/" + city + ".divert.csv",
                 "one-way/" + city + ".one-way.csv" })
        {
            const std::vector< json > answers = check_table(shared_path(table));
            std::size_t proved = 0;
            for (const json& answer : answers)
            {
                proved += answer["status"] == "optimal" ? 1 : 0;
                BOOST_TEST(answer["lower_bound"].get< double >()
                        >= 0.8 * answer["cost"].get< double >(),
                    table);
            }
            BOOST_TEST(3 * proved > 2 * answers.size(), table);
        }
}

BOOST_AUTO_TEST_CASE(
    a_city_is_proved_by_length_and_on_a_motorway, *needs_shared_data())
{
    const words porto = { "divert", network_file("porto_portugal"), "--json" };
    // These lengths have no common divisor, so rings alone never meet the cost.
    const json by_length = run(porto
        + words { "--ignore-directions", "--weight", "length", "-s",
            "264119624", "-t", "1332274186", "--edge", "1700404348",
            "1700404324" })
                               .objects()
                               .at(0);
    BOOST_TEST(by_length["status"] == "optimal");
    // No ring lies within thousands of junctions of this road.
    const json far_out = run(porto
        + words { "-s", "1486919633", "-t", "1318762362", "--edge-at",
            "-8.6297548,41.2072496" })
                             .objects()
                             .at(0);
    BOOST_TEST((far_out["status"] == "optimal" && far_out["cost"] == 15));
}

BOOST_AUTO_TEST_CASE(plans_hold_by_the_road_rules_of_real_maps,
    *needs_shared_data() * needs_program("python3"))
{
    int proved_nearby = 0;
    for (const std::string map : { "Helsinki", "monaco", "moscow", "andorra",
             "baltimore", "north-bayreuth" })
    {
        std::ifstream table(
            shared_path("road-rules/" + map + ".road-rules.csv"));
        std::string row;
        std::getline(table, row);
        double total = 0;
        for (const json& plan : driven_plans(map))
        {
            std::getline(table, row);
            BOOST_TEST(
                plan["cost"] <= std::stod(row.substr(row.rfind(',') + 1)),
                map << ' ' << row);
            total += plan["cost"].get< double >();
        }
        if (map == "Helsinki" || map == "monaco" || map == "moscow")
            continue;
        for (const json& plan : driven_plans(map, "1.5"))
        {
            total -= plan["cost"].get< double >();
            proved_nearby += plan["study_area_bound"] == plan["cost"] ? 1 : 0;
        }
        BOOST_TEST(total >= 0, map);
    }
    BOOST_TEST(proved_nearby >= 24);
}

BOOST_AUTO_TEST_CASE(the_plans_of_random_queries_hold_by_the_road_rules,
    *needs_shared_data() * needs_program("python3"))
{
    for (const std::string map :
        { "Helsinki", "monaco", "moscow", "north-bayreuth" })
    {
        const diversion::network net
            = formats::read_network(formats::input_file(network_file(map)), {})
                  .net;
        std::mt19937 random(1);
        // Terminals lie on minor roads too, and so have yards.
        const auto any_vertex = [&] { return random() % net.vertices.size(); };
        const auto any_street = [&]
        {
            for (;;)
                if (const auto edge = static_cast< diversion::edge_number >(
                        random() % net.edge_count());
                    net.grade(edge) == diversion::road_grade::through)
                    return edge;
        };
        std::string table = "source,target,edge_id\n";
        for (int row = 0; row < 100; ++row)
        {
            for (int terminal = 0; terminal < 2; ++terminal)
                table.append(net.vertices[any_vertex()]) += ',';
            table += net.edge_id(any_street()) + '\n';
        }
        const scratch_folder folder;
        BOOST_TEST(
            driven_plans(map, "", folder.write("queries.csv", table)).size()
            == 100U);
    }
}

BOOST_AUTO_TEST_CASE(
    ten_cheapest_cuts_of_a_city_are_proved, *needs_shared_data())
{
    const std::vector< json > cuts
        = run({ "cuts", network_file("Philadelphia_net"), "-s", "3441", "-t",
                  "12471", "--top", "10", "--json", "--ignore-directions" })
              .objects();
    BOOST_TEST(cuts.size() == 10U);
    for (const json& cut : cuts)
        BOOST_TEST((cut["status"] == "optimal" && cut["complete"] == true));
}

BOOST_AUTO_TEST_SUITE_END()
