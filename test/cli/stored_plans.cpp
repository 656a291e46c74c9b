// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

BOOST_FIXTURE_TEST_SUITE(stored_plans, scratch_folder)

BOOST_AUTO_TEST_CASE(
    a_plan_holds_with_and_without_the_rules_that_split_its_roads)
{
    // Under the rules, a yard and a gate split Back Lane in three.
    const std::string file
        = bridge_town()
              .way(5, { 22, 23 }, { { "highway", "service" } })
              .node(32, { { "barrier", "gate" } })
              .write(*this);
    const std::string queries
        = write("queries.csv", "source,target,edge_id\n11,41,2\n");
    for (const auto& [made, given] :
        { std::pair("--ignore-road-rules", "--road-rules"),
            std::pair("--ignore-directions", "--road-rules"),
            std::pair("--road-rules", "--ignore-road-rules") })
    {
        for (const char* name : { "plan.csv", "plan.json", "plan.geojson" })
            run(over_the_bridge(file) + words { made, "-o", path(name) });
        run({ "divert", file, "--queries", queries, made, "-o",
            path("table.csv") });
        for (const char* name :
            { "plan.csv", "plan.json", "plan.geojson", "table.csv" })
        {
            const command_result result = run(over_the_bridge(file)
                + words { given, "--closed", path(name), "--json" });
            BOOST_TEST((result.status == 0 && result.object()["cost"] == 0),
                made << ' ' << name << result.out << result.err);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_plan_of_release_1_1_means_the_streets_that_it_meant)
{
    // That release split Back Lane at the track alone, so 4_2 lay between 23
    // and
    // 31. Now the pedestrian street and the spikes split it, and 4_2 lies
    // between 12 and 13, where it would not stop the way round by way 6.
    const words line
        = over_the_bridge(
              made_up_map()
                  .way(1, { 11, 21 })
                  .way(2, { 21, 31 })
                  .way(3, { 31, 41 })
                  .way(4, { 21, 12, 13, 23, 33, 31 })
                  .way(5, { 23, 24 },
                      { { "highway", "track" },
                          { "access", "forestry;agricultural" } })
                  .way(6, { 21, 22, 13 },
                      { { "highway", "pedestrian" }, { "motorcar", "yes" } })
                  .node(12, { { "barrier", "spikes" } })
                  .write(*this))
        + words { "--road-rules", "--json", "--closed" };
    const auto cost_after = [&](const std::string& plan)
    {
        const command_result result = run(line + words { write("plan", plan) });
        BOOST_TEST_REQUIRE(result.status == 0, result.err);
        return result.object()["cost"];
    };
    BOOST_TEST(
        cost_after(
            "id,source,target,weight,role\n4_2,23,31,1,cut\n5,23,24,1,cut\n")
        == 0);
    BOOST_TEST(
        cost_after(
            R"({"status":"optimal","edges":[{"id":"4_2","source":"23","target":"31"}],"edge_id":"2","edge_source":"21"})")
        == 0);
    BOOST_TEST(
        cost_after("source,target,status,cost,edges\n11,41,optimal,1,4_2\n")
        == 0);
    BOOST_TEST(cost_after("id,source,target\n4_2,12,13\n") == 1);
    BOOST_TEST(
        cost_after(
            R"(status,edges,closures)"
            "\n"
            R"(optimal,4_2,"[{""id"":""4_2"",""source"":""12"",""target"":""13""}]")")
        == 1);
}

BOOST_AUTO_TEST_CASE(bare_piece_numbers_are_those_by_which_the_plan_holds)
{
    // Without rules 4_2 lies between 23 and 31. The track makes it the stretch
    // from 12 to 23, which way 6 passes by.
    const words line
        = over_the_bridge(made_up_map()
                              .way(1, { 11, 21 })
                              .way(2, { 21, 31 })
                              .way(3, { 31, 41 })
                              .way(4, { 21, 12, 23, 33, 31 })
                              .way(5, { 12, 13 }, { { "highway", "track" } })
                              .way(6, { 21, 22, 23 })
                              .write(*this));
    for (const char* ids : { "4_2", "4_3", "4_2 6" })
        for (const words& flags : { words(), words { "--road-rules" },
                 words { "--ignore-road-rules" },
                 words { "--ignore-directions" } })
        {
            const std::string table = write("plans.csv",
                std::string("source,target,edge_source,edge_target,edge_id,"
                            "status,edges\n11,41,21,31,2,optimal,")
                    + ids + '\n');
            BOOST_TEST(run(line + flags + words { "--closed", table, "--json" })
                           .object()["cost"]
                    == 0,
                ids << ' ' << flags.size());
        }
}

BOOST_AUTO_TEST_CASE(a_plan_without_directions_closes_both_arcs_of_its_roads)
{
    const std::string file = write("arcs.csv",
        "source,target,weight\ns,t,1\nt,s,2\nm,s,1\ns,m,2\nm,t,5\nt,m,6\n");
    const words line = { "divert", file, "--directed", "--json" };
    const words query = { "-s", "s", "-t", "t", "--edge-id", "0" };
    run(line + query + words { "--ignore-directions", "-o", path("plan.csv") });
    run(line
        + words { "--ignore-directions", "-o", path("table.csv"), "--queries",
            write("queries.csv", "source,target,edge_id\ns,t,0\n") });
    for (const char* name : { "plan.csv", "table.csv" })
        BOOST_TEST(run(line + query + words { "--closed", path(name) })
                       .object()["cost"]
                == 0,
            name);
}

BOOST_AUTO_TEST_CASE(
    a_table_of_answers_closes_only_the_direction_that_it_planned)
{
    const words line = { "divert",
        write("roads.csv", "u,v,oneway\ns,t,yes\ns,t,no\nt,s,yes\n") };
    run(line
        + words { "--queries",
            write("queries.csv", "source,target,edge_id\ns,t,0\n"), "-o",
            path("table.csv") });
    BOOST_TEST(run(line
                   + words { "-s", "t", "-t", "s", "--edge-id", "2", "--closed",
                       path("table.csv"), "--json" })
                   .object()["cost"]
        == 1);
}

BOOST_AUTO_TEST_CASE(
    a_plan_by_positions_opens_once_rows_with_one_id_are_one_road)
{
    const words line = { "divert",
        write(
            "twice.csv", "id,u,v\nx,s,m\nx,m,s\ny,m,t\ny,t,m\nz,s,t\nz,t,s\n"),
        "-s", "s" };
    run(line
        + words { "-t", "t", "--ignore-directions", "--edge-id", "4", "-o",
            path("plan.json") });
    BOOST_TEST(run(line
                   + words { "-t", "m", "--edge-id", "x", "--closed",
                       path("plan.json"), "--json" })
                   .object()["cost"]
        == 0);
}

BOOST_AUTO_TEST_CASE(a_plan_may_close_a_footway_that_the_rules_leave_out)
{
    const words table = { "divert",
        write("ways.csv",
            "id,source,target,highway\nin,p,q,tertiary\nkept,q,r,"
            "tertiary\nstairs,q,r,steps\nlane,p,r,residential\n"),
        "-s", "p", "-t", "r", "--edge-id", "kept" };
    const words layer = { "divert",
        write("lines.csv",
            "id,highway,wkt\nmain,tertiary,\"LINESTRING(0 0,4 "
            "0)\"\nlane,residential,\"LINESTRING(0 0,1 1,2 1,4 0)\"\n"
            "stairs,steps,\"LINESTRING(0 0,1 1)\"\nramp,footway,\"LINESTRING(1 "
            "1,4 0)\"\n"),
        "-s", "0,0", "-t", "4,0", "--edge-id", "main" };
    for (const words& line : { table, layer })
    {
        run(line + words { "--ignore-directions", "-o", path("plan.csv") });
        const command_result result = run(line
            + words { "--road-rules", "--closed", path("plan.csv"), "--json" });
        BOOST_TEST((result.status == 0 && result.object()["cost"] == 0
                       && contains(result.err, "carry no traffic")),
            result.out << result.err);
    }
}

BOOST_AUTO_TEST_CASE(a_table_of_answers_is_read_back_when_ids_hold_spaces)
{
    // The words "a b" could be one id or two, and only the cost tells.
    const std::string file = write("roads.csv",
        "id,source,target,weight\nthe kept,s,t,1\na b,s,t,1\nOld  "
        "Road,s,t,1\na,t,u,5\nb,t,u,5\n");
    const words line = { "divert", file, "--queries",
        write("queries.csv", "source,target,edge_id\ns,t,the kept\n") };
    run(line + words { "-o", path("plans.csv") });
    BOOST_TEST(run(line + words { "--closed", path("plans.csv"), "--json" })
                   .object()["cost"]
        == 0);
    check_fails(line
            + words { "--closed",
                write("doubt.csv", "status,cost,edges\noptimal,,a b\n") },
        "several ways");
}

BOOST_AUTO_TEST_CASE(a_route_that_loops_round_a_block_still_obeys_directions)
{
    const std::string file = write("roads.csv",
        "id,source,target,oneway\nk,m,t,no\nround,t,s,no\n1,s,m,no\n2,m,a,"
        "yes\n3,a,b,yes\n4,b,m,yes\n");
    const auto reading_of = [&](const std::string& route)
    {
        return run({ "divert", file, "--one-way", "-s", "t", "-t", "s",
                       "--edge-id", "k", "--closed",
                       write("plan.csv",
                           "id,source,target,role\nround,t,s,cut\n" + route) })
            .err;
    };
    BOOST_TEST(contains(
        reading_of(
            "k,t,m,kept\n2,m,a,route\n3,a,b,route\n4,b,m,route\n1,m,s,route\n"),
        "from its source to its target"));
    BOOST_TEST(contains(reading_of("k,t,m,kept\n1,s,m,route\n"), "both ways"));
}

BOOST_AUTO_TEST_CASE(rows_that_give_only_their_ends_find_their_edges)
{
    const words line = { "divert",
        write(
            "roads.csv", "source,target\ns,t\ns,m\nm,t\ns,n\nn,t\ns,o\no,t\n"),
        "-s", "s", "-t", "t", "--edge", "s", "t", "--json" };
    BOOST_TEST(run(line
                   + words { "--closed",
                       write("shut.csv", "source,target\nm,s\nn,t\n") })
                   .object()["cost"]
        == 1);
    check_fails(line
            + words { "--closed",
                write("wrong.csv", "source,target\nm,s\nm,n\n") },
        "matches no edge");
}

BOOST_AUTO_TEST_CASE(a_line_and_two_ends_name_a_stretch_whatever_its_number)
{
    // Each piece of the bypass between its two ends is closed, so the spur
    // leads nowhere.
    const words line = { "divert",
        write("lines.csv",
            "id,wkt\nmain,\"LINESTRING(0 0,3 0)\"\nbypass,\"LINESTRING(0 0,1 "
            "1,2 1,3 0)\"\n"
            "spur,\"LINESTRING(0 0,1 2,1 1)\"\nlane,\"LINESTRING(2 1,2 2)\"\n"),
        "-s", "0,0", "-t", "3,0", "--edge-id", "main", "--json" };
    const auto closed = [&](const std::string& row)
    {
        return line
            + words { "--closed",
                  write("plan.csv", "id,source,target\n" + row) };
    };
    BOOST_TEST(run(closed("bypass_9,\"0,0\",\"2,1\"\n")).object()["cost"] == 0);
    BOOST_TEST(run(closed("bypass_3,\"0,0\",\"1,1\"\n")).object()["cost"] == 1);
    check_fails(closed("bypass_1,\"0,0\",\"2,2\"\n"), "matches no edge");
}

BOOST_AUTO_TEST_SUITE_END()
