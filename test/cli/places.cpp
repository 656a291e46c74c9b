// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"

using namespace testing;

namespace
{

/// A block with a direct road, and a way round of few long edges and one of
/// many short ones.
struct block : scratch_folder
{
    std::string file = write("block.csv",
        "source,target,name,oneway,wkt\n"
        "a,d,Direct,no,\"LINESTRING(-8.600 41.1,-8.597 41.1)\"\n"
        "a,b,Hill,no,\"LINESTRING(-8.600 41.1,-8.600 41.101)\"\n"
        "b,d,Far,no,\"LINESTRING(-8.600 41.101,-8.599 41.109,-8.597 41.1)\"\n"
        "b,c,Near,yes,\"LINESTRING(-8.600 41.101,-8.598 41.101)\"\n"
        "c,d,Near,no,\"LINESTRING(-8.598 41.101,-8.597 41.1)\"\n");
    words line = { "divert", file, "--source-at", "-8.6001,41.1", "--target-at",
        "-8.597,41.1", "--edge-at", "-8.6001,41.1006" };
};

json snapped(const std::string& lines, const std::string& distance)
{
    const scratch_folder folder;
    const json facts = run({ "info", folder.write("l.csv", "wkt\n" + lines),
                               "--snap", distance, "--json" })
                           .object();
    return { facts["vertices"], facts["edges"], facts["components"] };
}

} // namespace

BOOST_AUTO_TEST_SUITE(places)

BOOST_FIXTURE_TEST_CASE(
    answer_has_the_picks_the_closures_and_the_shortest_route, block)
{
    const json found = run(line + words { "--one-way", "--json" }).object();
    BOOST_TEST((found["source"] == "a" && found["edge_source"] == "a"
        && found["edge_target"] == "b"));
    BOOST_TEST(found["source_distance"].get< double >() == 8.4,
        boost::test_tools::tolerance(0.01));
    BOOST_TEST(found["route"] == json({ "a", "b", "d" }));
    BOOST_TEST((found["edges"][0]["name"] == "Direct"
        && found["edges"][0]["direction"] == "eastbound"));
    BOOST_TEST(found["edges"][0]["position"] == json({ -8.5985, 41.1 }));
    const json& route = found["by_distance"];
    BOOST_TEST((route["edges"] == json({ "1", "3", "4" })
        && route["streets"].size() == 2 && route["unit"] == "m"));
    BOOST_TEST(route["length_before"].get< double >() == 252.0,
        boost::test_tools::tolerance(0.001));

    const std::string report = run(line + words { "--one-way" }).out;
    for (const char* part : { "source a on ", "8.4 m from -8.6001,41.1",
             "1. Direct, eastbound", "1: id 0, at -8.5985,41.1",
             "from 252 m to 418 m", "  Near, 307 m" })
        BOOST_TEST(contains(report, part), part << " in " << report);
}

BOOST_FIXTURE_TEST_CASE(shortest_route_obeys_one_way_streets, block)
{
    const json found = run(
        { "divert", file, "-s", "d", "-t", "a", "--edge", "b", "a", "--json" })
                           .object();
    BOOST_TEST(found["by_distance"]["edges"] == json({ "2", "1" }));
}

BOOST_FIXTURE_TEST_CASE(places_may_be_columns_of_a_table, block)
{
    const std::string table = write("q.csv",
        "source_at,target,edge_at\n\"-8.6001,41.1\",d,\"-8.6001, 41.1006\"\n");
    BOOST_TEST(run({ "divert", file, "--queries", table, "--json" })
                   .object()["edge_id"]
        == "1");
}

BOOST_FIXTURE_TEST_CASE(place_that_cannot_be_meant_is_refused, block)
{
    const words start
        = { "odd-path", file, "--ignore-directions", "-t", "d", "--source-at" };
    check_fails(start + words { "41.1,-8.6" }, "swap them: -8.6,41.1");
    check_fails(start + words { "-9.1,38.7" }, "lies between");
    check_fails(start + words { "1e300,-1e300" }, "far off");
    check_fails(start + words { "-8.6" }, "two numbers");
    check_fails(
        start + words { "-8.6,41.1", "-s", "a" }, "only divert takes several");
    check_fails({ "odd-path", write("bare.csv", "source,target\nc,d\n"), "-t",
                    "d", "--source-at", "0,0" },
        "coordinates");
}

BOOST_AUTO_TEST_CASE(snapping_joins_ends_to_lines_and_nothing_else)
{
    const std::string street = "\"LINESTRING(0 0,10 0)\"\n";
    BOOST_TEST(
        snapped(
            street + "\"LINESTRING(7 0.2,7 5)\"\n\"LINESTRING(3 -0.2,3 -5)\"\n",
            "0.5")
        == json({ 6, 5, 1 }));
    BOOST_TEST(snapped(street + "\"LINESTRING(7 0.6,7 5)\"\n", "0.5")
        == json({ 4, 2, 2 }));
    // Lines that only cross, a stub that is joined already, a ring that nearly
    // closes, and a bridge.
    BOOST_TEST(snapped(street + "\"LINESTRING(5 -5,5 5)\"\n", "0.5")
        == json({ 4, 2, 2 }));
    BOOST_TEST(
        snapped(
            "\"LINESTRING(0 0,5 0,10 0)\"\n\"LINESTRING(5 0,5 0.3)\"\n", "0.5")
        == json({ 4, 3, 1 }));
    BOOST_TEST(snapped("\"LINESTRING(0 0,9 0,9 9,0 0.2)\"\n", "0.5")
        == json({ 1, 1, 1 }));
    BOOST_TEST(
        snapped(
            "\"LINESTRING Z(0 0 0,10 0 0)\"\n\"LINESTRING Z(7 0.2 6,7 5 6)\"\n",
            "0.5")
        == json({ 4, 2, 2 }));
}

BOOST_FIXTURE_TEST_CASE(computed_layout_gives_no_distances, small_town)
{
    const json found
        = run(divert + words { "--json", "-o", path("plan.html") }).object();
    BOOST_TEST((!found.contains("by_distance")
        && !found["edges"][0].contains("position")));
    BOOST_TEST(contains(read("plan.html"), "\"computed\":true"));
    BOOST_TEST(contains(read("plan.html"),
        "Redistribution and use in source and binary forms"));
}

BOOST_AUTO_TEST_SUITE_END()
