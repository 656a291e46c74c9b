// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"

#include <regex>

using namespace testing;

namespace
{

/// The cheaper way over the bridge without directions, mill to ford, leads on
/// only against a one-way street.
struct one_way_town : scratch_folder
{
    std::string roads = write("roads.csv",
        "id,source,target,weight,oneway,fixed\nr1,depot,mill,3,no,\nr2,mill,"
        "port,1,yes,\nr3,depot,ford,2,no,\n"
        "r4,ford,port,6,-1,\nbridge,mill,ford,7,no,\nr6,depot,port,20,reverse,"
        "\nr7,mill,depot,1,true,\n");
    std::string nodes = write(
        "nodes.csv", "id,x,y\ndepot,0,0\nmill,1,1\nford,1,-1\nport,2,0\n");
    words divert = { "divert", roads, "-s", "depot", "-t", "port" };
    words obeying = divert + words { "--one-way" };

    /// Such as "a>b:1 b>a:2", from the digraph that -o writes.
    std::string arcs_of(
        const std::string& content, const words& more = {}) const
    {
        run(words { "divert", write("input", content), "--one-way", "-s", "1",
                "-t", "2", "--edge-id", "0", "-o", path("arcs.dot") }
            + more);
        static const std::regex arc(
            R"re("(\w+)" -> "(\w+)" \[id="\w+", cost="([\d.]+)")re");
        const std::string written = read("arcs.dot");
        std::string arcs;
        for (std::sregex_iterator next(written.begin(), written.end(), arc),
             end;
             next != end; ++next)
            arcs += next->format(arcs.empty() ? "$1>$2:$3" : " $1>$2:$3");
        return arcs;
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(one_way, one_way_town)

BOOST_AUTO_TEST_CASE(an_answer_closes_one_direction_and_leaves_a_legal_route)
{
    const json answer
        = run(obeying + words { "--edge", "ford", "mill", "--json" }).object();
    BOOST_TEST(answer["status"] == "optimal");
    BOOST_TEST(answer["edges"]
        == json::parse(
            R"([{"id":"r1","source":"depot","target":"mill","weight":3}])"));
    BOOST_TEST(
        answer["route"] == json::array({ "depot", "ford", "mill", "port" }));
    BOOST_TEST(!answer.contains("legal_route"));
    BOOST_TEST(run(obeying + words { "--edge", "mill", "ford" }).status == 1);
    const std::string report
        = run(obeying + words { "--edge", "ford", "mill" }).out;
    BOOST_TEST((contains(report, "1. depot > mill")
                   && contains(report, "1: id r1, cost 3\n")),
        report);
}

BOOST_AUTO_TEST_CASE(the_id_of_a_two_way_road_means_its_cheaper_direction)
{
    const json answer
        = run(obeying + words { "--edge-id", "bridge", "--json" }).object();
    BOOST_TEST((answer["cost"] == 3 && answer["status"] == "optimal"
        && answer["edge_source"] == "ford" && answer["edge_target"] == "mill"));

    const std::string table = write("q.csv",
        "source,target,edge_id,edge_source,edge_target\ndepot,port,bridge,mill,"
        "ford\ndepot,port,bridge,ford,mill\n");
    const std::vector< json > rows
        = run({ "divert", roads, "--one-way", "--queries", table, "--json" })
              .objects();
    BOOST_TEST(
        (rows.at(0)["status"] == "infeasible" && rows.at(1)["cost"] == 3));
}

BOOST_AUTO_TEST_CASE(budgets_protection_and_probabilities_apply_to_arcs)
{
    const words query = obeying + words { "--edge-id", "bridge", "--json" };
    BOOST_TEST(run(query + words { "--budget", "2" }).object()["status"]
        == "infeasible");
    BOOST_TEST(run(query + words { "--budget", "3" }).object()["cost"] == 3);
    BOOST_TEST(run(query + words { "--protect", "r1" }).object()["status"]
        == "infeasible");
    BOOST_TEST(run({ "divert", roads, "--one-way", "-s", "mill", "-t", "depot",
                       "--edge", "ford", "depot", "--protect", "r1" })
                   .status
        == 1);

    const std::string risks
        = write("p.csv", "u,v,p\ns,t,1\ns,a,0.5\na,s,0.9\na,t,0.25\n");
    BOOST_TEST(
        run({ "divert", risks, "--directed", "--one-way", "--probability", "p",
                "-s", "s", "-t", "t", "--edge", "s", "t", "--json" })
                .object()["probability"]
                .get< double >()
            == 0.5,
        boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(each_format_gives_its_arcs)
{
    BOOST_TEST(arcs_of("u,v,weight\n1,2,4\n2,1,5\n", { "--directed" })
        == "1>2:4 2>1:5");
    BOOST_TEST(arcs_of("u,v,one_way\n1,2,1\n2,3,0\n3,4,-1\n4,5,\n")
        == "1>2:1 2>3:1 3>2:1 4>3:1 4>5:1 5>4:1");
    BOOST_TEST(
        arcs_of("u,v,directed\n1,2,true\n2,3,false\n") == "1>2:1 2>3:1 3>2:1");
    BOOST_TEST(arcs_of("u,v,cost,reverse_cost\n1,2,4,5\n2,3,-1,6\n3,4,7,-1\n")
        == "1>2:4 2>1:5 3>2:6 3>4:7");
    BOOST_TEST(arcs_of("u,v,cost,reverse_cost,cap,reverse_cap\n1,2,4,5,80,"
                       "90\n2,3,-1,6,-1,70\n",
                   { "--weight", "cap" })
        == "1>2:80 2>1:90 3>2:70");
    BOOST_TEST(arcs_of("p sp 3 3\na 1 2 4\na 2 1 5\na 2 3 6\n")
        == "1>2:4 2>1:5 2>3:6");
    BOOST_TEST(
        arcs_of("digraph { 1 -> 2; 2 -> 3 [dir=back]; 3 -> 4 [dir=both] }")
        == "1>2:1 3>2:1 3>4:1 4>3:1");
    BOOST_TEST(
        arcs_of("graph { 1 -- 2 [dir=forward]; 2 -- 3 [dir=back]; 3 -- 4 }")
        == "1>2:1 3>2:1 3>4:1 4>3:1");
    BOOST_TEST(
        arcs_of(
            R"(<graphml><graph edgedefault="directed"><node id="1"/><node id="2"/><node id="3"/>
        <edge source="1" target="2"/><edge source="2" target="3" directed="false"/></graph></graphml>)")
        == "1>2:1 2>3:1 3>2:1");
}

BOOST_AUTO_TEST_CASE(a_zone_is_passed_only_as_a_terminal)
{
    const std::string links = write("z.tntp",
        "<NUMBER OF NODES> 4\n<FIRST THRU NODE> 3\n<END OF METADATA>\n"
        "1 3 5 ;\n3 4 6 ;\n1 4 7 ;\n3 2 1 ;\n2 4 1 ;\n1 2 1 ;\n");
    BOOST_TEST(run({ "divert", links, "--one-way", "-s", "1", "-t", "4",
                       "--edge", "3", "4", "--json" })
                   .object()["cost"]
        == 7);
}

BOOST_AUTO_TEST_CASE(
    where_directions_are_ignored_the_route_still_obeys_them_if_it_can)
{
    BOOST_TEST(
        run(divert
            + words { "--edge-id", "bridge", "--json", "--ignore-directions" })
            .object()["cost"]
        == 23);

    const std::string longer
        = write("l.csv", "u,v,oneway\ns,m,-1\ns,a,yes\na,m,no\nm,t,yes\n");
    const json legal = run({ "divert", longer, "-s", "s", "-t", "t", "--edge",
                               "m", "t", "--json", "--ignore-directions" })
                           .object();
    BOOST_TEST((legal["route"] == json::array({ "s", "a", "m", "t" })));
    BOOST_TEST(run({ "info", roads, "--json" }).object()["one_way_edges"] == 4);
}

BOOST_AUTO_TEST_CASE(pictures_show_arrows_and_lines_run_the_way_that_is_closed)
{
    run(obeying
        + words {
            "--edge-id", "bridge", "--nodes", nodes, "-o", path("a.svg") });
    BOOST_TEST((contains(read("a.svg"), ">one-way<")
        && contains(read("a.svg"), "stroke=\"#777777\"")));
    const std::string drawn = write("w.csv",
        "u,v,oneway,geometry\nx,y,no,\"LINESTRING (0 0, 5 7, 1 1)\"\n");
    run({ "divert", drawn, "--one-way", "-s", "y", "-t", "x", "--edge-id", "0",
        "-o", path("a.geojson") });
    BOOST_TEST(
        json::parse(read("a.geojson"))["features"][0]["geometry"]["coordinates"]
        == json::parse("[[1,1],[5,7],[0,0]]"));
}

BOOST_AUTO_TEST_CASE(what_cannot_obey_directions_says_why)
{
    check_fails(obeying + words { "--edge", "port", "mill" },
        "against its direction: it runs only from \"mill\" to \"port\"");
    check_fails({ "divert", roads, "--one-way", "--queries",
                    write("q.csv",
                        "source,target,edge_id,edge_source,edge_target\ndepot,"
                        "port,r4,ford,port\n") },
        "q.csv:2: edge \"r4\" is given against its direction");
    check_fails({ "divert", write("plain.csv", "u,v\na,b\n"), "--one-way", "-s",
                    "a", "-t", "b", "--edge-id", "0" },
        "add --directed");
    for (const char* command : { "odd-path", "even-path", "detour" })
        check_fails(
            { command, roads, "-s", "depot", "-t", "port", "--one-way" },
            "NP-hard");
}

BOOST_AUTO_TEST_SUITE_END()
