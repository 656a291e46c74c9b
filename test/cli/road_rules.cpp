// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(road_rules)

BOOST_FIXTURE_TEST_CASE(
    a_minor_road_is_a_way_round_unless_the_rules_are_ignored, scratch_folder)
{
    const words line = over_the_bridge(
        bridge_town()
            .way(5, { 21, 20, 30, 31 },
                { { "highway", "service" }, { "name", "Yard" } })
            .write(*this));
    BOOST_TEST((
        ids_of(run(line + words { "--json" }).object()) == words { "4", "5" }));
    BOOST_TEST(
        (ids_of(run(line + words { "--ignore-road-rules", "--json" }).object())
            == words { "4" }));
}

BOOST_FIXTURE_TEST_CASE(
    info_counts_the_rules_and_notes_broken_restrictions, scratch_folder)
{
    const made_up_map::tags no_left
        = { { "type", "restriction" }, { "restriction", "no_left_turn" } };
    const std::string file
        = bridge_town()
              .way(5, { 21, 20, 30, 31 }, { { "highway", "track" } })
              .node(22, { { "barrier", "bollard" } })
              .relation({ { "way", "1", "from" }, { "node", "21", "via" },
                            { "way", "4", "to" } },
                  no_left)
              .relation({ { "way", "1", "from" }, { "node", "21", "via" },
                            { "way", "3", "to" } },
                  no_left)
              .relation({ { "way", "99", "from" }, { "node", "21", "via" },
                            { "way", "4", "to" } },
                  no_left)
              .write(*this);
    const command_result result
        = run({ "info", file, "--road-rules", "--json" });
    const json facts = result.object();
    BOOST_TEST((facts["minor_roads"] == 1 && facts["barriers"] == 1
                   && facts["restrictions"] == 1),
        facts);
    BOOST_TEST(contains(result.err, "ignored 2 turn restrictions"), result.err);
}

BOOST_FIXTURE_TEST_CASE(tags_count_as_the_columns_of_a_table, scratch_folder)
{
    const std::string file = write("roads.csv",
        "id,source,target,fclass,access,oneway\n1,11,21,primary,,F\n2,31,21,"
        "primary,,T\n3,31,41,primary,,B\n"
        "alley,21,31,service,,B\nprivate,21,31,residential,private,B\npath,21,"
        "31,footway,,B\nback,31,21,primary,,F\n");
    BOOST_TEST(
        (ids_of(run(over_the_bridge(file) + words { "--road-rules", "--json" })
                    .object())
            == words { "alley" }));
    const command_result plain = run(
        over_the_bridge(file) + words { "--ignore-road-rules", "--json" });
    BOOST_TEST(
        (ids_of(plain.object()) == words { "alley", "private", "path" }));
}

BOOST_FIXTURE_TEST_CASE(
    the_direction_columns_of_gis_exports_are_known, scratch_folder)
{
    for (const char* rows :
        { "a,b,FT\nc,b,TF\nc,a,both\n", "a,b,forward\nc,b,Backward\nc,a,B\n" })
    {
        const words line = { "divert",
            write("lines.csv", std::string("source,target,direction\n") + rows),
            "--one-way", "--json" };
        BOOST_TEST(
            run(line + words { "-s", "a", "-t", "c", "--edge", "b", "c" })
                .object()["cost"]
            == 1);
        BOOST_TEST(
            run(line + words { "-s", "c", "-t", "a", "--edge", "c", "a" })
                .object()["cost"]
            == 0);
    }
}

BOOST_FIXTURE_TEST_CASE(no_solution_gives_its_reason, scratch_folder)
{
    const std::string file
        = bridge_town().way(5, { 77, 78 }).way(6, { 41, 42 }).write(*this);
    const auto check
        = [&](const words& query, const char* reason, const char* advice)
    {
        const words line
            = words { "divert", file, "--road-rules", "-s", "11" } + query;
        BOOST_TEST(run(line + words { "--json" }).object()["reason"] == reason);
        const command_result report = run(line);
        BOOST_TEST(
            (report.status == 1 && contains(report.out, advice)), report.out);
    };
    check({ "-t", "77", "--edge-id", "2" }, "no_route",
        "another source or target");
    check(
        { "-t", "41", "--edge-id", "6" }, "no_route_through_edge", "pick one");
    check({ "-t", "41", "--edge-id", "2", "--protect", "4" },
        "protected_way_round", "Back Lane");
    check({ "-t", "41", "--edge-id", "2", "--budget", "0.5" }, "budget",
        "--budget");
}

BOOST_FIXTURE_TEST_CASE(
    a_place_passes_over_an_island_only_for_a_route, scratch_folder)
{
    const words line
        = { "divert", bridge_town().way(5, { 12, 13 }).write(*this),
              "--road-rules", "--source-at", "10.001,50.0019" };
    const words across = line + words { "-t", "41", "--edge-id", "2" };
    BOOST_TEST(run(across + words { "--json" }).object()["source"] == "11");
    BOOST_TEST(contains(run(across).out, "The nearer"));
    BOOST_TEST(run(line + words { "-t", "13", "--edge-id", "5", "--json" })
                   .object()["source"]
        == "12");
}

BOOST_FIXTURE_TEST_CASE(
    junctions_that_are_cut_off_reach_every_output, scratch_folder)
{
    const words line
        = over_the_bridge(
              made_up_map()
                  .way(1, { 11, 21 })
                  .way(2, { 21, 31 })
                  .way(3, { 31, 41 })
                  .way(4, { 21, 22 },
                      { { "oneway", "yes" }, { "name", "Back Lane" } })
                  .way(5, { 22, 31 }, { { "oneway", "yes" } })
                  .write(*this))
        + words { "--road-rules", "--protect", "5" };
    BOOST_TEST(run(line + words { "--json" }).object()["cut_off"]
        == json::parse(R"({"unreachable":["22"],"trapped":[]})"));
    BOOST_TEST(contains(run(line + words { "-o", path("plan.geojson") }).out,
        "1 junction loses its way in, on Back Lane"));
    BOOST_TEST(contains(read("plan.geojson"), "unreachable"));
}

BOOST_FIXTURE_TEST_CASE(
    cuts_obey_the_rules_and_an_integer_program_is_refused, scratch_folder)
{
    const std::string file
        = bridge_town()
              .way(5, { 21, 20, 30, 31 }, { { "highway", "service" } })
              .write(*this);
    const std::vector< json > cuts = run(
        { "cuts", file, "--road-rules", "-s", "11", "-t", "41", "--json" })
                                         .objects();
    BOOST_TEST_REQUIRE(cuts.size() == 3U);
    BOOST_TEST((ids_of(cuts.back()) == words { "2", "4", "5" }));
    check_fails(
        over_the_bridge(file) + words { "--road-rules", "-o", path("plan.lp") },
        "turn");
}

BOOST_FIXTURE_TEST_CASE(
    a_junction_of_thousands_of_roads_is_no_obstacle, scratch_folder)
{
    std::string roads = "source,target,highway\n0,1,primary\n";
    for (int spoke = 0; spoke < 10000; ++spoke)
        roads += "hub," + std::to_string(spoke) + ",residential\n";
    const json found
        = run({ "divert", write("hub.csv", roads), "-s", "0", "-t", "2",
                  "--edge", "0", "1", "--json", "--road-rules" })
              .object();
    BOOST_TEST(found["cost"] == 1);
}

BOOST_AUTO_TEST_SUITE_END()
