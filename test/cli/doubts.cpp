// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

namespace
{

struct doubtful_folder : scratch_folder
{
    /// From a to b, by the first row's edge.
    words divert(const std::string& table, const std::string& id = "0") const
    {
        return { "divert", write("a.csv", table), "-s", "a", "-t", "b",
            "--edge-id", id };
    }

    static json cost_of(const words& line)
    {
        const command_result result = run(line + words { "--json" });
        BOOST_TEST_REQUIRE(result.status != 2, result.err);
        return result.object()["cost"];
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(doubts, doubtful_folder)

BOOST_AUTO_TEST_CASE(
    a_condition_takes_any_spelling_of_a_value_that_some_edge_has)
{
    const words line
        = divert("u,v,cost,kind\na,b,1,road\na,c,2,Brücke\nc,b,5,road\n");
    BOOST_TEST(cost_of(line + words { "--protect", "kind=BRÜCKE" }) == 5);
    BOOST_TEST(cost_of(line + words { "--where", "kind!=brücke" }) == 0);
    for (const char* option : { "--protect", "--avoid", "--where" })
        for (const char* wrong : { "kind=brucke", "kind!=brucke" })
            check_fails(line + words { option, wrong }, "\"brucke\"");
    check_fails(
        line + words { "--protect", "kind=ROAD", "--as-written" }, "\"ROAD\"");
    check_fails(line + words { "--protect", "transit" }, "no bus or tram line");
}

BOOST_AUTO_TEST_CASE(a_position_does_not_stand_in_for_another_edges_id)
{
    const std::string table
        = "id,u,v,cost\n1,a,b,1\n2,a,b,2\n7,a,b,4\n7,a,b,8\n";
    check_fails(divert(table, "1"), "repeat");
    for (const char* option : { "--protect", "--avoid", "--closed" })
        check_fails(divert(table) + words { option, "2" }, "--row-ids");
    check_fails(
        divert(table) + words { "--closed", write("shut.csv", "id\n2\n") },
        "--row-ids");
    BOOST_TEST(cost_of(divert(table, "1") + words { "--row-ids" }) == 13);

    check_fails(
        { "info", bridge_town().write(*this), "--row-ids" }, "by their ids");

    run(divert(table) + words { "-o", path("plan.csv") });
    BOOST_TEST(
        cost_of(divert(table) + words { "--closed", path("plan.csv") }) == 0);
    BOOST_TEST(
        cost_of(divert("id,u,v\n0,a,b\n1,a,b\n0,b,c\n0,c,d\n0,d,e\n", "1"))
        == 1);
}

BOOST_AUTO_TEST_CASE(a_lone_column_is_the_cost_unless_its_name_says_otherwise)
{
    const auto with_column = [&](const std::string& name)
    { return divert("u,v," + name + "\na,b,3\na,b,4\n"); };
    for (const char* name : { "price", "km", "Länge" })
        BOOST_TEST(cost_of(with_column(name)) == 4, name);
    for (const char* name : { "osmid", "way_id", "OBJECTID", "Pipe No." })
        BOOST_TEST(cost_of(with_column(name)) == 1, name);
    for (const char* name : { "p_fail", "Reliability", "year" })
        check_fails(with_column(name), name);
    BOOST_TEST(
        cost_of(with_column("year") + words { "--columns", "1,2" }) == 1);
}

BOOST_AUTO_TEST_CASE(rows_of_units_and_totals_are_no_edges)
{
    const std::string rows = "a,b,1\na,c,2\nc,b,3\nc,d,4\n";
    for (const char* total :
        { "Total,all,11\n", "Summe,alle,10\n", "x,\u2013,3\n" })
    {
        const words line = divert("u,v,km\n" + rows + total);
        check_fails(line, "a.csv:6:");
        BOOST_TEST(cost_of(line + words { "--as-written" }) == 2);
    }
    check_fails(
        divert("u,v,km,lanes\nname,name,km,count\na,b,1,2\n"), "a.csv:2:");
    BOOST_TEST(cost_of(divert("u,v,km\n" + rows + "Total,d,10\nx,y,3\n")) == 2);
}

BOOST_AUTO_TEST_CASE(
    lines_that_miss_by_a_hair_are_refused_and_heights_that_do_are_one)
{
    const auto layer = [&](const std::string& end)
    {
        return words { "divert",
            write("l.csv",
                "wkt\n\"LINESTRING Z(8 50 0,8.002 50 0)\"\n\"LINESTRING Z(8 50 "
                "0,8.001 50.001 0,"
                    + end + ")\"\n"),
            "--source-at", "8,50", "--target-at", "8.0019,49.9999", "--edge-id",
            "0" };
    };
    const words gap = layer("8.002 50.00000001 0");
    check_fails(gap, "--snap 0.5");
    BOOST_TEST(cost_of(gap + words { "--snap", "0.5" }) == 1);
    BOOST_TEST(cost_of(gap + words { "--as-written" }) == 0);
    BOOST_TEST(contains(run({ "info", gap[1] }).err, "--snap 0.5"));
    BOOST_TEST(cost_of(layer("8.002 50 0.02")) == 1);
    BOOST_TEST(
        run({ "info", layer("8.002 50 1")[1], "--json" }).object()["vertices"]
        == 3);
}

BOOST_AUTO_TEST_CASE(one_gap_is_found_at_the_end_of_a_large_layer)
{
    std::string lines = "wkt\n";
    for (int x = 0; x < 31'000; ++x)
        lines += "\"LINESTRING(" + std::to_string(x) + " 0,"
            + std::to_string(x + 1) + " 0)\"\n";
    check_fails(
        { "dual",
            write("l.csv", lines + "\"LINESTRING(31000.001 0,31005 0)\"\n") },
        "--snap");
}

BOOST_AUTO_TEST_CASE(within_does_not_count_edges_in_place_of_lengths_with_a_gap)
{
    const words within = { "--within", "2" };
    check_fails(divert("u,v,cost,length\na,b,1,9\na,b,1,\n") + within,
        "only some edges");
    BOOST_TEST(cost_of(divert("u,v,cost\na,b,1\na,b,1\n") + within) == 1);
}

BOOST_AUTO_TEST_CASE(files_beside_a_network_may_have_its_encoding_or_be_utf_8)
{
    const words line = { "divert", write("a.csv", "u,v\n\xE9,b\n\xE9,c\nc,b\n"),
        "--encoding", "windows-1252" };
    for (const std::string name : { "\xE9", "é" })
        BOOST_TEST(
            cost_of(line
                + words { "--queries",
                    write("q.csv", "source,target,edge_id\n" + name + ",b,0\n"),
                    "--closed",
                    write("shut.csv", "source,target\n" + name + ",c\n") })
            == 0);
}

BOOST_AUTO_TEST_CASE(
    output_replaces_only_its_own_kind, *needs_program("ogr2ogr"))
{
    const words line = over_the_bridge(bridge_town().write(*this));
    const std::string bytes("PK\3\4\0\0", 6);
    check_fails(
        line + words { "-o", write("project.qgz", bytes) }, "another kind");
    check_fails(
        line + words { "-o", write("text.gpkg", "notes") }, "would erase");

    const words grid = { "generate", "grid", "2", "-o", path("grid.gpkg") };
    BOOST_TEST((run(grid).status == 0 && run(grid).status == 0));
    check_fails(line + words { "-o", path("grid.gpkg") }, "would erase");

    const words plan = line + words { "-o", path("plan.gpkg") };
    BOOST_TEST(run(plan + words { "--budget", "0" }).status == 1);
    BOOST_TEST((run(plan).status == 0 && run(plan).status == 0));
    BOOST_TEST(
        shell("ogrinfo -q -sql 'ALTER TABLE edges ADD COLUMN remark TEXT' "
            + path("plan.gpkg"))
            .status
        == 0);
    check_fails(plan, "would erase");
    BOOST_TEST(read("project.qgz") == bytes);
}

BOOST_AUTO_TEST_SUITE_END()
