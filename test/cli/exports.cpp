// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

namespace
{

json answer_to(const words& line)
{
    const command_result result = run(line + words { "--json" });
    BOOST_TEST_REQUIRE(result.status != 2, result.err);
    return result.object();
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(exports, scratch_folder)

BOOST_AUTO_TEST_CASE(an_undirected_street_of_osmnx_runs_from_its_from_to_its_to)
{
    for (const std::string& file :
        { write("a.graphml",
              "<graphml><key id='oneway'/><key id='from'/><key "
              "id='to'/><graph><node id='7'/><node id='8'/><edge source='7' "
              "target='8'><data key='oneway'>True</data><data "
              "key='from'>8</data><data "
              "key='to'>7</data></edge></graph></graphml>"),
            write("a.json",
                R"({"multigraph":true,"nodes":[{"id":7},{"id":8}],"links":[{"source":7,"target":8,"oneway":true,"from":8,"to":7}]})"),
            write("a.gml",
                R"(graph [ node [ id 0 label "7" ] node [ id 1 label "8" ] edge [ source 0 target 1 oneway 1 from 8 to 7 ] ])"),
            write("a.csv", "source,target,oneway,from,to\n7,8,True,8,7\n") })
        for (const char* flag : { "--one-way", "--road-rules" })
        {
            const words line = { "divert", file, flag, "--edge-id", "0" };
            BOOST_TEST(
                answer_to(line + words { "-s", "8", "-t", "7" })["cost"] == 0,
                file);
            BOOST_TEST(answer_to(line + words { "-s", "7", "-t", "8" })["cost"]
                           .is_null(),
                file);
        }
}

BOOST_AUTO_TEST_CASE(
    a_list_is_kept_if_all_its_values_are_and_protected_if_any_is)
{
    for (const std::string list :
        { "['primary', 'trunk']", R"([""primary"",""trunk""])",
            "(2:primary,trunk)", "['primary' 'trunk']" })
    {
        const words line = { "divert",
            write("a.csv",
                "u,v,highway,name,bridge\ns,t,primary,,\ns,t,\"" + list
                    + R"(","['Hill, The', ""King's Way""]","['no', 'no']")"
                    + '\n'),
            "-s", "s", "-t", "t", "--edge-id", "0" };
        const auto cost
            = [&](const words& more) { return answer_to(line + more)["cost"]; };
        BOOST_TEST(
            cost({ "--where", "highway=primary", "--where", "highway=trunk" })
            == 1);
        BOOST_TEST(cost({ "--where", "highway!=service" }) == 1);
        BOOST_TEST(cost({ "--where", "highway!=trunk" }) == 0);
        BOOST_TEST(
            contains(run(line + words { "--where", "highway=primary" }).err,
                "only some match"));
        BOOST_TEST(cost({ "--protect", "bridge" }) == 1);
        for (const char* rule : { "highway=trunk", "highway!=primary",
                 "name=Hill, The", "name=King's Way" })
            BOOST_TEST(
                cost({ "--protect", rule }).is_null(), list << ' ' << rule);
    }
}

BOOST_AUTO_TEST_CASE(
    a_link_that_is_switched_off_is_left_out_and_may_stand_in_a_plan)
{
    const auto line_for = [&](const std::string& column, const std::string& on,
                              const std::string& off) -> words
    {
        return { "divert",
            write("a.csv",
                "bus0,bus1," + column + "\na,b," + off + "\na,b," + on
                    + "\na,b," + on + '\n'),
            "-s", "a", "-t", "b", "--edge-id", "1" };
    };
    for (const auto& [column, on, off] : { std::tuple("in_service", "1", "0"),
             std::tuple("initial_status", "Open", "Closed"),
             std::tuple("active", "True", "False") })
    {
        const words line = line_for(column, on, off);
        BOOST_TEST((ids_of(answer_to(line)) == words { "2" }));
        BOOST_TEST(contains(run(line).err, "switched off"));
        BOOST_TEST(
            answer_to(
                line + words { "--where", std::string(column) + "!=" })["cost"]
            == 2);
        BOOST_TEST(answer_to(line + words { "--closed", "0,2" })["cost"] == 0);
        BOOST_TEST(answer_to(line
                       + words { "--closed",
                           write("plan.csv",
                               "id,source,target\n0,a,b\n2,a,b\n") })["cost"]
            == 0);
    }
    const words in_doubt = line_for("status", "open", "closed");
    check_fails(in_doubt, "--where \"status!=closed\"");
    BOOST_TEST(
        answer_to(in_doubt + words { "--where", "status!=closed" })["cost"]
        == 1);
    check_fails(line_for("in_service", "yes", "perhaps"), "\"perhaps\"");
}

BOOST_AUTO_TEST_CASE(
    a_pump_at_speed_zero_is_shut_until_a_pattern_or_a_status_starts_it)
{
    const auto edges = [&](const std::string& rest)
    {
        return answer_to({ "info",
            write("a.inp",
                "[JUNCTIONS]\nx\ny\n[PIPES]\n1 x y 5 5 5\n[PUMPS]\nP x y HEAD "
                "c " + rest
                    + "\n[END]\n") })["edges"];
    };
    BOOST_TEST(edges("speed 0.0") == 1);
    BOOST_TEST(edges("SPEED 0.5") == 2);
    BOOST_TEST(edges("SPEED 0 PATTERN day") == 2);
    BOOST_TEST(edges("SPEED 0\n[STATUS]\nP Open") == 2);
}

BOOST_AUTO_TEST_CASE(kilometre_posts_are_no_nodes)
{
    // Two roads of two sections each leave one place, and meet again.
    const auto facts = [&](const std::string& header, const words& posts)
    {
        const words shapes
            = { "0 0,10 10", "10 10,30 0", "0 0,10 -10", "10 -10,30 0" };
        std::string table = header + ",wkt\n";
        for (std::size_t row = 0; row < shapes.size(); ++row)
            table += posts[row] + ",\"LINESTRING(" + shapes[row] + ")\"\n";
        return answer_to({ "info", write("a.csv", table) });
    };
    for (const words& posts :
        { words { "0,1.4", "1.4,3.7", "0,1.5", "1.5,3.8" },
            words { "0,14", "14,36", "0,15", "15,38" },
            words { "1,2", "2,3", "40,50", "50,90" } })
    {
        const json found = facts("start,end", posts);
        BOOST_TEST((found["vertices"] == 4 && found["source_column"].is_null()),
            found);
    }
    BOOST_TEST(
        facts("start,end", { "1,2", "2,3", "1,4", "4,3" })["source_column"]
        == "start");
    BOOST_TEST(
        facts("start,end", { "1,2", "2,3", "1,4", "4,50" })["vertices"] == 5);
    BOOST_TEST(facts("from_node,to_node",
                   { "1,2", "2,3", "40,50", "50,90" })["vertices"]
        == 6);
}

BOOST_AUTO_TEST_CASE(formats_that_are_not_read_are_named)
{
    const std::vector< std::pair< std::string, std::string > > cases = {
        { "id;From;To\nFrom;0;2\nTo;2;0\n", "adjacency matrix" },
        { "\"x\" \"y\" \"z\"\n\"x\" 0 1 0\n\"z\" 0 1 0\n\"y\" 1 0 1\n",
            "adjacency matrix" },
        { "0,4,1\n4,0,2\n1,2,0\n", "adjacency matrix" },
        { R"({"format_version":"1.0","elements":{"nodes":[],"edges":[]}})",
            "Cytoscape" },
        { "[\n { \"data\": { \"id\": \"a\" } }]", "Cytoscape" },
        { R"({"version":0.6,"osm3s":{},"elements":[]})", "Overpass" },
        { "<edges><edge id='1' from='a' to='b'/></edges>", "netconvert" },
        { R"({"type":"Feature","properties":{"subtype":"road","connectors":[]},"geometry":{"type":"LineString","coordinates":[[1,1],[2,2]]}})",
            "Overture" },
    };
    for (const auto& [content, name] : cases)
        check_fails({ "info", write("a.txt", content) }, name);
    BOOST_TEST(
        answer_to({ "info", path("a.txt"), "--format", "geojson" })["edges"]
        == 1);
    BOOST_TEST(
        answer_to({ "info", write("b.csv", "0,1,5\n1,2,3\n2,0,4\n") })["edges"]
        == 3);
    check_fails(
        { "cuts", path("b.csv"), "-s", "0", "-t", "1", "--closed",
            write("a.add.xml", "<additional><rerouter id='r'/></additional>") },
        "rerouter");
}

BOOST_AUTO_TEST_CASE(pajek_has_coded_letters_and_several_relations)
{
    const std::string file = write("a.net",
        "*Vertices 3\n1 \"&#197;by\"\n2 b\n3 c\n*Edges :7 \"ferry\"\n1 3 9\n4: "
        "1 2 2\n*Edgeslist\n4:2 3\n");
    BOOST_TEST(
        answer_to({ "even-path", file, "-s", "Åby", "-t", "c" })["cost"] == 3);
    BOOST_TEST(
        answer_to({ "info", file, "--where", "relation=7" })["edges"] == 1);
}

BOOST_AUTO_TEST_CASE(an_index_with_gaps_is_not_taken_for_positions)
{
    for (const auto& [table, columns] :
        { std::pair(",u,v,cost\n0,a,b,1\n5,a,b,1\n", "u,v,cost,1"),
            std::pair("Unnamed: 0,u,v\n0,a,b\n5,a,b\n", "u,v,,1") })
    {
        const words line = { "divert", write("a.csv", table), "-s", "a", "-t",
            "b", "--edge-id", "5" };
        check_fails(line, "--columns '" + std::string(columns) + '\'');
        BOOST_TEST((ids_of(answer_to(line + words { "--columns", columns }))
            == words { "0" }));
    }
    BOOST_TEST(answer_to({ "divert", write("b.csv", ",u,v\n0,a,b\n1,a,b\n"),
                   "-s", "a", "-t", "b", "--edge-id", "1" })["cost"]
        == 1);
}

BOOST_AUTO_TEST_CASE(
    names_that_look_alike_get_a_note_in_a_connected_network_too)
{
    const auto is_noted = [&](const std::string& one, const std::string& other)
    {
        return contains(run({ "info",
                                write("a.csv",
                                    "source,target\nhub," + one + "\nhub,"
                                        + other + '\n') })
                            .err,
            "spell them alike");
    };
    BOOST_TEST(is_noted("YARD", "Yard"));
    BOOST_TEST(is_noted("old mill", "old  mill"));
    BOOST_TEST(is_noted("A 7", "a7"));
    BOOST_TEST(is_noted("caf\u00E9", "cafe\u0301"));
    BOOST_TEST(!is_noted("n1 2", "n12"));
}

BOOST_AUTO_TEST_CASE(a_geopackage_of_an_unknown_plane_claims_no_degrees,
    *needs_program("python3") * needs_program("ogrinfo"))
{
    const auto system_of = [&](const std::string& crs)
    {
        run({ "odd-path",
            write("a.json",
                R"({"graph":{"crs":")" + crs
                    + R"("},"nodes":[{"id":1,"x":0,"y":0},{"id":2,"x":500,"y":9}],"links":[{"source":1,"target":2}]})"),
            "-s", "1", "-t", "2", "-o", path("a.gpkg") });
        return shell("python3 -c \"import sqlite3; print(*sqlite3.connect('"
            + path("a.gpkg")
            + "').execute('select srs_id from gpkg_contents').fetchone())\"")
            .output;
    };
    BOOST_TEST(system_of("") == "-1\n");
    BOOST_TEST(answer_to({ "info", path("a.gpkg") })["crs"].is_null());
    BOOST_TEST(system_of("the town's own") == "-1\n");
    BOOST_TEST(system_of("EPSG:25832") == "25832\n");
}

BOOST_AUTO_TEST_SUITE_END()
