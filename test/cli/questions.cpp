// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

namespace
{
/// With a second way round the bridge, which a service road meets halfway.
struct two_lanes : scratch_folder
{
    std::string file = bridge_town()
                           .way(5, { 21, 20, 30, 31 })
                           .way(6, { 20, 10 }, { { "highway", "service" } })
                           .write(*this);
    words divert = over_the_bridge(file);

    json answer(const words& options) const
    {
        const command_result result
            = run(divert + options + words { "--json" });
        BOOST_TEST_REQUIRE(result.status != 2, result.err);
        return result.object();
    }
};
} // namespace

BOOST_AUTO_TEST_SUITE(questions)

BOOST_FIXTURE_TEST_CASE(
    a_stored_plan_needs_no_more_closures_in_any_reading, two_lanes)
{
    for (const char* name :
        { "plan.json", "plan.csv", "plan.geojson", "plan.gpkg" })
        for (const words& made : { words(), words { "--ignore-directions" },
                 words { "--one-way", "--ignore-road-rules" } })
        {
            BOOST_TEST_REQUIRE(
                run(divert + made + words { "-o", path(name) }).status == 0);
            for (const words& checked :
                { words(), words { "--ignore-directions" },
                    words { "--one-way", "--ignore-road-rules" } })
                BOOST_TEST(
                    answer(checked + words { "--closed", path(name) })["cost"]
                        == 0,
                    name << made.size() << checked.size());
        }
}

BOOST_FIXTURE_TEST_CASE(
    plans_in_the_forms_of_earlier_releases_still_close_their_roads, two_lanes)
{
    for (const std::string& stored :
        { write("plan.csv",
              "id,source,target,weight,role\n4,21,31,1,cut\n2,21,31,1,kept\n1,"
              "11,21,1,route\n3,31,41,1,route\n"),
            write("first.json",
                R"({"status":"optimal","cost":1,"edges":[{"id":"4","source":"21","target":"31","weight":1}],)"
                R"("route":["11","21","31","41"],"source":"11","target":"41","edge_id":"2","weight_column":null})"),
            write("second.json",
                R"({"status":"optimal","cost":1,"lower_bound":1,"edges":[{"id":"4","source":"21","target":"31",)"
                R"("weight":1,"name":"Back Lane","direction":"eastbound","position":[10.0025,50.002]}],"route":["11","21","31","41"]})"),
            write("plan.geojson",
                R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{"id":"4","source":"21",)"
                R"("target":"31","weight":1,"role":"cut","answer":1,"status":"optimal","cost":1,"name":"Back Lane"},"geometry":)"
                R"({"type":"LineString","coordinates":[[10.002,50.001],[10.002,50.002],[10.003,50.002],[10.003,50.001]]}}]})") })
        BOOST_TEST((ids_of(answer({ "--one-way", "--ignore-road-rules",
                        "--closed", stored }))
                       == words { "5" }),
            stored);
}

BOOST_FIXTURE_TEST_CASE(
    an_edited_plan_shows_the_way_round_that_it_leaves, two_lanes)
{
    const words closed = { "--one-way", "--closed",
        write("plan.csv", "id,source,target\n5,21,31\n") };
    BOOST_TEST((ids_of(answer(closed)) == words { "4" }));
    const std::string report = run(divert + closed).out;
    BOOST_TEST((contains(report, "Close 1 road more")
                   && contains(report, "alone leave a way round")
                   && contains(report, "Back Lane")),
        report);
    BOOST_TEST(
        answer({ "--closed",
            write("drawn.geojson",
                R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{},
"geometry":{"type":"LineString","coordinates":[[10.0025,50.0019],[10.0025,50.0021]]}}]})"),
            "--closed", "5" })["cost"]
        == 0);
    check_fails(
        divert + words { "--closed", write("wrong.csv", "id\n4\n77\n") },
        "wrong.csv:3: the closure with the id \"77\"");
    check_fails(divert + words { "--closed", "4,77" }, "\"77\"");
}

BOOST_FIXTURE_TEST_CASE(
    closures_keep_the_exact_planar_path_and_serve_tables_and_cuts, two_lanes)
{
    BOOST_TEST((ids_of(answer({ "--closed", "4", "--planar-only",
                    "--ignore-road-rules" }))
        == words { "5" }));
    BOOST_TEST(run({ "divert", file, "--closed", "4", "--json", "--queries",
                       write("asked.csv", "source,target,edge_id\n11,41,2\n") })
                   .object()["cost"]
        == 1);
    BOOST_TEST((ids_of(run({ "cuts", file, "-s", "11", "-t", "41", "--closed",
                               "4", "--json", "--ignore-road-rules" })
                           .objects()
                           .back())
        == words { "2", "5" }));
}

BOOST_FIXTURE_TEST_CASE(
    an_area_is_a_circle_or_polygons_in_their_own_system, two_lanes)
{
    const words line = { "divert", file, "--one-way", "-t", "41", "--edge-id",
        "2", "--source-area" };
    const std::string mercator = write("area.geojson",
        R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:3857"}},
"features":[{"type":"Feature","properties":{},"geometry":{"type":"Polygon","coordinates":
[[[1113250,6446400],[1113470,6446400],[1113470,6446500],[1113250,6446500],[1113250,6446400]]]}}]})");
    for (const std::string& area :
        { std::string("10.0015,50.001,50"), mercator })
    {
        const command_result result
            = run(line + words { area, "--json", "-o", path("plan.svg") });
        BOOST_TEST_REQUIRE(result.status == 0, result.err);
        BOOST_TEST((result.object()["sources"] == words { "11", "21" }
                       && result.object()["cost"] == 2),
            result.out);
        BOOST_TEST(contains(read("plan.svg"), ">area<"));
    }
    check_fails(line + words { "11,51,50" }, "holds no");
    check_fails(line + words { "10.002,50.001,500" }, "both");
}

BOOST_FIXTURE_TEST_CASE(
    both_ways_join_a_road_in_one_line_and_give_both_trips, two_lanes)
{
    BOOST_TEST(answer({ "--one-way", "--both-ways" })["cost"] == 4);
    const std::string report
        = run(divert + words { "--one-way", "--both-ways" }).out;
    BOOST_TEST((contains(report, "Close 2 roads")
                   && contains(report, "Back Lane, both ways")
                   && contains(report, "Route back")),
        report);
}

BOOST_FIXTURE_TEST_CASE(a_long_way_round_stays_open_and_is_reported, two_lanes)
{
    const json near_plan = answer({ "--road-rules", "--within", "1.5" });
    BOOST_TEST(
        (near_plan["cost"] == 0 && near_plan["study_area"] == 4), near_plan);
    BOOST_TEST(
        contains(run(divert + words { "--road-rules", "--within", "1.5" }).out,
            "stays open is 438 m long"));
    BOOST_TEST(answer({ "--road-rules", "--within", "3" })["cost"] == 2);
    check_fails(divert + words { "--within", "1" }, "--within");
}

BOOST_FIXTURE_TEST_CASE(
    integer_programs_of_every_question_have_the_same_optimum, scratch_folder,
    *needs_program("cbc"))
{
    std::ostringstream rows;
    rows << "source,target,weight,length,oneway\n";
    for (int vertex = 0; vertex < 16; ++vertex)
        for (const int step : { 1, 4 })
            if (step == 1 ? vertex % 4 != 3 : vertex < 12)
                rows << vertex << ',' << vertex + step << ','
                     << 1 + (7 * vertex + step) % 5 << ",1,"
                     << (vertex == 2 ? "yes\n" : "no\n");
    const words line = { "divert", write("grid.csv", rows.str()), "-s", "4",
        "-t", "11", "--edge", "5", "6", "--json" };
    for (const words& question :
        { words { "-s", "12" }, words { "--one-way", "-s", "0", "-t", "15" },
            words { "--one-way", "--both-ways" }, words { "--within", "1.2" },
            words { "--closed", "0", "-t", "3" } })
    {
        const command_result result
            = run(line + question + words { "-o", path("plan.lp") });
        BOOST_TEST_REQUIRE(result.status == 0, result.err);
        BOOST_TEST(solve_with_cbc(path("plan.lp")).value_or(-1)
                == result.object()["cost"].get< double >(),
            question[0] << ' ' << question[1]);
    }
}

BOOST_AUTO_TEST_SUITE_END()
