// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(reports)

BOOST_FIXTURE_TEST_CASE(
    a_report_opens_with_what_to_do_and_where, scratch_folder)
{
    const std::string file
        = bridge_town()
              .way(5, { 21, 20, 30, 31 },
                  { { "highway", "primary_link" }, { "oneway", "yes" } })
              .relation({ { "way", "4", "" } },
                  { { "type", "route" }, { "route", "bus" }, { "ref", "7" } })
              .relation({ { "way", "4", "backward" } },
                  { { "type", "route" }, { "route", "tram" }, { "ref", "9" } })
              .write(*this);
    const std::string report = run({ "divert", file, "--one-way", "-s", "11",
                                       "-t", "41", "--edge-id", "2" })
                                   .out;
    BOOST_TEST(report.find("Close 2 roads to send traffic from High Street to "
                           "Quay over Old Bridge.\nNo plan needs fewer.\n")
            == 0U,
        report);
    for (const char* part : { "1. Back Lane, eastbound, between ",
             "on the route of bus 7\n", "2. slip road from " })
        BOOST_TEST(contains(report, part), report);
    BOOST_TEST(contains(run({ "divert", file, "--one-way", "-s", "41", "-t",
                                "11", "--edge-id", "2" })
                            .out,
        "bus 7 and tram 9"));
}

BOOST_FIXTURE_TEST_CASE(a_long_route_folds_into_ten_legs, scratch_folder)
{
    made_up_map map;
    for (int step = 1; step <= 30; ++step)
        map.way(step, { 10 * step, 10 * step + 10 },
            { { "name", "Street " + std::to_string(step) } });
    const std::string report = run({ "divert", map.write(*this), "-s", "10",
                                       "-t", "310", "--edge-id", "15" })
                                   .out;
    const std::size_t start = report.find("Route that remains:\n");
    const std::string route
        = report.substr(start, report.find("\n\n", start) - start);
    BOOST_TEST((std::count(route.begin(), route.end(), '\n') <= 10
                   && contains(route, "Street 15,")),
        report);
}

BOOST_FIXTURE_TEST_CASE(
    utilities_are_told_in_their_own_words_and_lengths, scratch_folder)
{
    const std::string water
        = run({ "divert",
                  write("water.inp",
                      "[JUNCTIONS]\na 0\nb 0\nc 0\n[PIPES]\np1 a b 100 1 1\np2 "
                      "b c 250 1 1\np3 a c 70 1 1\n[OPTIONS]\nUnits LPS\n"
                      "[COORDINATES]\na 0 0\nb 1 1\nc 2 0\n[END]\n"),
                  "-s", "a", "-t", "c", "--edge-id", "p1" })
              .out;
    BOOST_TEST((contains(water, "Close 1 pipe to send water")
                   && contains(water, "from 70 m to 350 m")),
        water);
    const std::string power
        = run({ "divert",
                  write("power.m",
                      "function mpc = power\nmpc.bus = [\n1 1;\n2 1;\n3 "
                      "1;\n];\nmpc.branch = [\n1 2 0 0 0 0 0 0 0 0 1;\n2 3 0 0 "
                      "0 0 0 0 0 0 1;\n1 3 0 0 0 0 0 0 0 0 1;\n];\n"),
                  "-s", "1", "-t", "3", "--edge", "1", "2" })
              .out;
    BOOST_TEST((contains(power, "Switch off 1 line to send power")
                   && contains(power, "No bus")),
        power);
    for (const char* word : { "street", "traffic", "road" })
        BOOST_TEST(!contains(water + power, word));
}

BOOST_FIXTURE_TEST_CASE(a_projected_layer_names_its_unit, scratch_folder)
{
    const std::string file = write("feet.geojson",
        R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:2263"}},"features":[
{"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":[[1000,0],[1300,400]]}}]})");
    const std::string report
        = run({ "divert", file, "--source-at", "1000,0", "--target-at",
                  "1300,400", "--edge-id", "0" })
              .out;
    BOOST_TEST(contains(report, "stays at 500 ft"), report);
}

BOOST_FIXTURE_TEST_CASE(
    a_page_draws_the_scenery_and_hides_the_path, scratch_folder)
{
    const std::string file
        = bridge_town()
              .way(7, { 19, 49 },
                  { { "waterway", "river" }, { "name", "Slow River" } })
              .node(55, { { "place", "village" }, { "name", "Overton" } })
              .write(*this);
    BOOST_TEST_REQUIRE(
        run({ "info", file, "-o", path("map.html") }).status == 0);
    const std::string page = read("map.html");
    BOOST_TEST((contains(page, "Slow River") && contains(page, "Overton")
        && contains(page, "\"map.osm\"") && !contains(page, file)));
}

BOOST_FIXTURE_TEST_CASE(summed_arcs_are_not_counted_as_edges, scratch_folder)
{
    const std::string report
        = run({ "divert",
                  write("arcs.csv", "source,target\ns,t\ns,m\nm,s\nm,t\nt,m\n"),
                  "--directed", "--ignore-directions", "--merge", "sum", "-s",
                  "s", "-t", "t", "--edge", "s", "t" })
              .out;
    BOOST_TEST((contains(report, "That costs 2") && !contains(report, "fewer")
                   && !contains(report, "Every edge costs")),
        report);
}

BOOST_AUTO_TEST_SUITE_END()
