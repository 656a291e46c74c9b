// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

namespace
{

struct obeyed_folder : scratch_folder
{
    json facts_of(const std::string& table, const words& flags = {}) const
    {
        const command_result result
            = run(words { "info", write("a.csv", table), "--json" } + flags);
        BOOST_TEST_REQUIRE(result.status == 0, result.err);
        return result.object();
    }

    /// Whether a reaches b, and whether b reaches a, by the first row's edge.
    std::string ways_by(const std::string& table, const words& flags = {}) const
    {
        std::string ways;
        for (const auto& [from, to] :
            { std::pair("a", "b"), std::pair("b", "a") })
        {
            const command_result result
                = run(words { "divert", write("a.csv", table), "-s", from, "-t",
                          to, "--edge-id", "0" }
                    + flags);
            BOOST_TEST_REQUIRE(result.status != 2, result.err);
            ways += result.status == 0 ? std::string(from) + to : "";
        }
        return ways;
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(obedience, obeyed_folder)

BOOST_AUTO_TEST_CASE(the_report_and_the_json_say_what_was_obeyed)
{
    const words line = over_the_bridge(
        bridge_town().way(5, { 22, 31 }, { { "oneway", "yes" } }).write(*this));
    for (const auto& [flags, name, sentence] :
        { std::tuple(
              words(), "road_rules", "Directions and road rules are obeyed.\n"),
            std::tuple(words { "--ignore-road-rules" }, "directions",
                "Directions are obeyed, and road rules are ignored.\n"),
            std::tuple(words { "--ignore-directions" }, "nothing",
                "Directions and road rules are ignored, so every road is "
                "two-way.\n") })
    {
        BOOST_TEST(contains(run(line + flags).out, sentence));
        BOOST_TEST(
            run(line + flags + words { "--json" }).object()["obeyed"] == name);
        BOOST_TEST(
            run(words { "info", line[1], "--json" } + flags).object()["obeyed"]
            == name);
    }
    check_fails(
        line + words { "--one-way", "--ignore-directions" }, "together");
    check_fails(
        line + words { "--road-rules", "--ignore-road-rules" }, "together");
}

BOOST_AUTO_TEST_CASE(every_subcommand_takes_the_opt_outs_on_any_file)
{
    const std::string file = write("a.csv", "u,v\na,b\nb,c\na,c\n");
    const words ends = { file, "-s", "a", "-t", "c" };
    const words edge = { "--edge", "a", "b" };
    for (const words& line : { words { "divert" } + ends + edge,
             words { "detour" } + ends + edge, words { "cuts" } + ends,
             words { "odd-path" } + ends, words { "even-path" } + ends,
             words { "info", file }, words { "dual", file } })
        for (const char* flag :
            { "--ignore-directions", "--ignore-road-rules" })
        {
            const command_result result = run(line + words { flag });
            BOOST_TEST((result.status == 0 && result.out == run(line).out),
                line[0] << flag);
        }
}

BOOST_AUTO_TEST_CASE(the_planar_tools_are_refused_only_where_something_binds)
{
    const words two_way = over_the_bridge(
        bridge_town()
            .way(5, { 21, 20, 31 }, { { "highway", "footway" } })
            .write(*this));
    BOOST_TEST(
        run(two_way + words { "--planar-only", "--json" }).object()["cost"]
        == 1);
    BOOST_TEST(
        run(two_way + words { "--one-way", "-o", path("a.lp") }).status == 0);

    const words gated = over_the_bridge(
        bridge_town().node(22, { { "barrier", "gate" } }).write(*this));
    for (const words& option :
        { words { "--planar-only" }, words { "--embedding", "left-right" },
            words { "--merge", "sum" } })
    {
        check_fails(gated + option, "--ignore-directions");
        BOOST_TEST(
            run(gated + option + words { "--ignore-directions" }).status == 0);
    }
    check_fails(gated + words { "-o", path("a.lp") }, "--ignore-road-rules");
    BOOST_TEST(run({ "dual", gated[1] }).out
        == run({ "dual", gated[1], "--ignore-directions" }).out);
}

BOOST_AUTO_TEST_CASE(a_route_may_leave_and_enter_its_own_yards_only)
{
    // The depot at 10 lies behind a gate, and the quay's yard is at 51.
    const std::string file
        = bridge_town()
              .way(5, { 10, 20, 11 }, { { "highway", "service" } })
              .node(20, { { "barrier", "gate" } })
              .way(6, { 41, 51 }, { { "highway", "service" } })
              .way(7, { 51, 61 }, { { "highway", "service" } })
              .way(8, { 61, 71 })
              .write(*this);
    const auto plan
        = [&](const char* from, const char* to, const words& more = {})
    {
        return run(words { "divert", file, "-s", from, "-t", to, "--edge-id",
                       "2", "--json" }
            + more)
            .object();
    };
    BOOST_TEST(plan("10", "51")["route"]
        == json({ "10", "20", "11", "21", "31", "41", "51" }));
    BOOST_TEST(plan("10", "51", { "--both-ways" })["cost"] == 2);
    BOOST_TEST(plan("10", "71")["reason"] == "no_route");
    BOOST_TEST(
        run({ "cuts", file, "-s", "10", "-t", "51", "--top", "1", "--json" })
            .object()["cost"]
        == 1);
    BOOST_TEST(run({ "divert", file, "--source-at", "10.001,50", "-t", "41",
                       "--edge-id", "2", "--json" })
                   .object()["source"]
        == "10");
    const std::vector< json > rows
        = run({ "divert", file, "--json", "--queries",
                  write("q.csv",
                      "source,target,edge_id\n10,51,2\n11,61,2\n11,41,2\n") })
              .objects();
    BOOST_TEST((rows.at(0)["cost"] == 1 && rows.at(1)["cost"].is_null()
        && rows.at(2)["cost"] == 1));
}

BOOST_AUTO_TEST_CASE(a_path_on_two_way_roads_keeps_to_those_of_a_route)
{
    const std::string file
        = bridge_town()
              .way(5, { 21, 20, 30, 31 }, { { "highway", "service" } })
              .way(6, { 11, 10 }, { { "highway", "service" } })
              .node(22, { { "barrier", "bollard" } })
              .write(*this);
    const auto status_by = [&](const char* from, const words& way) {
        return run(words { "detour", file, "-s", from, "-t", "41" } + way)
            .status;
    };
    BOOST_TEST(status_by("10", { "--edge-id", "2" }) == 0);
    BOOST_TEST(status_by("11", { "--edge-id", "5" }) == 1);
    BOOST_TEST(status_by("11", { "--edge-id", "4_2" }) == 1);
    BOOST_TEST(status_by("22", { "--edge-id", "4_2" }) == 0);
    BOOST_TEST(status_by("11", { "--via", "22" }) == 1);
    BOOST_TEST(
        status_by("11", { "--edge-id", "4", "--ignore-road-rules" }) == 0);
}

BOOST_AUTO_TEST_CASE(
    t_and_f_are_truth_values_unless_the_layer_has_direction_codes)
{
    BOOST_TEST(ways_by("u,v,oneway\na,b,T\nb,c,F\n") == "ab");
    BOOST_TEST(ways_by("u,v,oneway\na,b,F\nb,c,T\n") == "abba");
    BOOST_TEST(ways_by("u,v,oneway\na,b,T\nb,c,B\n") == "ba");
    BOOST_TEST(ways_by("u,v,oneway,fclass\na,b,F,motorway\n") == "ab");
    BOOST_TEST(ways_by("u,v,dir_travel\na,b,T\nb,c,F\n") == "ba");
}

BOOST_AUTO_TEST_CASE(a_direction_is_understood_or_refused)
{
    for (const auto& [value, ways] :
        { std::pair("1", "ab"), std::pair("-1", "ba"), std::pair("0", "abba"),
            std::pair("One-way", "ab"), std::pair("two way", "abba"),
            std::pair("NE", "abba"), std::pair("Southbound", "abba"),
            std::pair("270", "abba") })
        BOOST_TEST(
            ways_by(std::string("u,v,direction\na,b,") + value + '\n') == ways,
            value);
    for (const char* table : { "u,v,oneway\na,b,ja\n", "u,v,direction\na,b,2\n",
             "u,v,direction\na,b,sens unique\n",
             "u,v,direction\na,b,NB\nb,c,both\n", "u,v,oneway\na,b,FT\nb,c,N\n",
             "u,v,directed\na,b,maybe\n" })
    {
        check_fails({ "info", write("a.csv", table) }, "no known direction");
        BOOST_TEST(ways_by(table, { "--ignore-directions" }) == "abba");
    }
    const words line
        = over_the_bridge(made_up_map()
                              .way(1, { 11, 21 })
                              .way(2, { 21, 31 }, { { "oneway", "yes;no" } })
                              .way(3, { 31, 41 })
                              .write(*this));
    BOOST_TEST(run(line).status == 1);
    check_fails(line + words { "--ignore-road-rules" }, "yes;no");
}

BOOST_AUTO_TEST_CASE(
    an_arc_that_is_not_one_way_and_has_no_opposite_is_a_whole_road)
{
    BOOST_TEST(ways_by("u,v,oneway\na,b,False\nb,c,True\n", { "--directed" })
        == "abba");
    BOOST_TEST(
        ways_by("u,v,oneway\na,b,\nb,c,True\n", { "--directed" }) == "ab");
    BOOST_TEST(ways_by("digraph { a -> b [oneway=no] }") == "abba");
}

BOOST_AUTO_TEST_CASE(roads_that_are_listed_twice_count_once)
{
    const std::string twice = "u,v\na,b\nb,a\nb,c\nc,b\nc,a\na,c\n";
    BOOST_TEST(facts_of(twice)["edges"] == 3);
    BOOST_TEST(facts_of(twice, { "--ignore-directions" })["edges"] == 6);
    BOOST_TEST(facts_of("u,v,key,oneway\na,b,0,False\nb,a,0,False\nb,c,0,"
                        "True\nc,d,0,True\nd,a,0,True\n")["edges"]
        == 4);
    for (const char* more : { "c,d\n", "c,d\nd,e\ne,f\nf,g\ng,h\nh,i\ni,a\n" })
        check_fails({ "info", write("a.csv", twice + more) }, "--directed");

    // One half of a road may be shut to cars.
    const json halved = facts_of(
        "u,v,key,oneway,reversed,highway,motor_vehicle:backward\n"
        "a,b,0,False,False,primary,no\nb,a,0,False,True,primary,no\n");
    BOOST_TEST((halved["edges"] == 1 && halved["one_way_edges"] == 1));
}

BOOST_AUTO_TEST_CASE(a_dual_with_many_opposite_rows_reads_back_whole)
{
    for (const char* dual : { "source,target,weight,id\n0,1,1,a\n1,0,2,b\n0,2,"
                              "3,c\n2,0,4,d\n1,2,5,e\n",
             "3 5\n0 1 1\n1 0 2\n0 2 3\n2 0 4\n1 2 5\n" })
        BOOST_TEST(facts_of(dual)["edges"] == 5);
}

BOOST_AUTO_TEST_CASE(rules_bind_only_where_the_classes_are_those_for_cars)
{
    for (const char* table :
        { "u,v,highway\na,b,footway\nb,c,steps\n",
            "u,v,highway\na,b,A1\nb,c,\n",
            "u,v,highway\na,b,local\nb,c,primary\n",
            "u,v,highway\na,b,\nb,c,primary\n", "u,v,barrier\na,b,0\nb,c,1\n" })
    {
        const json facts = facts_of(table);
        BOOST_TEST(
            (facts["edges"] == 2 && facts["obeyed"] == "nothing"), table);
    }
    BOOST_TEST(
        facts_of("u,v,Highway\na,b,Footway\nb,c,PRIMARY\n")["edges"] == 1);
    BOOST_TEST(
        facts_of("u,v,highway,waterway\na,b,,river\nb,c,primary,\n")["edges"]
        == 1);
    BOOST_TEST(facts_of("u,v,access\na,b,private\nb,c,\n")["edges"] == 1);
    check_fails(
        { "info",
            write("a.csv",
                "u,v,highway\na,b,residental\nb,c,primary\nc,d,footway\n") },
        "\"residental\"");
    check_fails({ "info",
                    write("a.csv",
                        "u,v,highway,access\na,b,,\nb,c,primary,private\n") },
        "--ignore-road-rules");
}

BOOST_AUTO_TEST_SUITE_END()
