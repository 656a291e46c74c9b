// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"

#include <algorithm>

using namespace testing;

BOOST_FIXTURE_TEST_SUITE(rankings, scratch_folder)

BOOST_AUTO_TEST_CASE(by_diversion_cost_an_edge_s_own_weight_plays_no_part)
{
    const words cuts = { "cuts",
        write("roads.csv",
            "id,source,target,weight\nbridge,s,a,50\np,a,t,2\nq,a,b,3\nr,b,t,"
            "4\n"),
        "-s", "s", "-t", "t", "--json" };
    BOOST_TEST(run(cuts + words { "--top", "1" }).object()["cost"] == 5);
    for (const words& mode : { words {}, words { "--directed", "--one-way" },
             words { "--protect", "bridge" } })
    {
        const words by_edge = cuts + mode + words { "--by", "diversion-cost" };
        std::string order;
        for (const json& cut : run(by_edge).objects())
            order += cut["edge_id"].get< std::string >() + '='
                + cut["diversion_cost"].dump() + ' ';
        BOOST_TEST(order == "bridge=0 q=2 r=2 p=3 ");
        BOOST_TEST(run(by_edge + words { "--top", "1" }).object()["edge_id"]
            == "bridge");
        BOOST_TEST(
            run(by_edge + words { "--top", "1" }).object()["cost"] == 50);
        BOOST_TEST(
            run(by_edge + words { "--budget", "2" }).objects().size() == 3U);
    }
    check_fails(cuts + words { "--by", "weight" }, "diversion-cost");
}

BOOST_AUTO_TEST_CASE(people_get_the_first_cuts_and_a_table_every_cost, *slow())
{
    run({ "generate", "grid", "40", "-o", path("grid.geojson") });
    const words cuts = { "cuts", path("grid.geojson"), "-s", "41", "-t", "1500",
        "--by", "diversion-cost" };
    const std::string report = run(cuts + words { "-o", path("all.csv") }).out;
    BOOST_TEST(contains(report, "\n100. Diversion cost "));
    BOOST_TEST(!contains(report, "\n101. "));
    BOOST_TEST(contains(report, "These are the first 100. --top"));
    const std::string table = read("all.csv");
    BOOST_TEST(std::count(table.begin(), table.end(), '\n') == 1 + 2 * 40 * 39);
    BOOST_TEST(!contains(table, ",\n"));

    BOOST_TEST(contains(run(cuts + words { "--top", "101" }).out, "\n101. "));
    BOOST_TEST(run(cuts + words { "--json" }).objects().size() == 2U * 40 * 39);
    run(cuts + words { "-o", path("all.html") });
    BOOST_TEST(contains(read("all.html"), R"("listsAllCuts":false)"));
}

BOOST_AUTO_TEST_CASE(
    a_planar_ranking_stops_at_its_time_limit_and_claims_no_more)
{
    run({ "generate", "grid", "12", "-o", path("grid.in") });
    const words cuts = { "cuts", path("grid.in"), "-s", "13", "-t", "130",
        "--by", "diversion-cost" };
    run(cuts + words { "--time-limit", "0", "-o", path("stopped.csv") });
    BOOST_TEST(contains(read("stopped.csv"), ",unknown,0\n"));
    BOOST_TEST(!contains(read("stopped.csv"), "infeasible"));
    BOOST_TEST(run(cuts + words { "--time-limit", "0", "--json" })
                   .objects()
                   .front()["complete"]
        == false);

    run(cuts + words { "-o", path("whole.csv") });
    run(cuts + words { "--time-limit", "1000", "-o", path("in_time.csv") });
    BOOST_TEST(read("in_time.csv") == read("whole.csv"));
}

BOOST_AUTO_TEST_CASE(generated_weights_may_be_inverse_lengths)
{
    run({ "generate", "delaunay", "35", "--weights", "inverse-length", "-o",
        path("points.geojson") });
    const json features = json::parse(read("points.geojson"))["features"];
    BOOST_TEST(features.size() > 35U);
    for (const json& feature : features)
    {
        const auto line = feature["geometry"]["coordinates"]
                              .get< std::vector< std::vector< double > > >();
        BOOST_TEST(std::abs(feature["properties"]["weight"].get< double >()
                           * std::hypot(
                               line[0][0] - line[1][0], line[0][1] - line[1][1])
                       - 1)
            < 1e-9);
    }
}

BOOST_AUTO_TEST_SUITE_END()
