// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"

#include <csignal>
#include <set>

using namespace testing;

namespace
{

/// Four arches between a and b, listed out of their drawn order.
struct arches : scratch_folder
{
    std::string file = write("arches.csv",
        "id,source,target,geometry\n"
        "one,a,b,\"LINESTRING(0 0,5 1,10 0)\"\nthree,a,b,\"LINESTRING(0 0,5 "
        "3,10 0)\"\n"
        "two,a,b,\"LINESTRING(0 0,5 2,10 0)\"\nfour,a,b,\"LINESTRING(0 0,5 "
        "4,10 0)\"\n");
};

std::string graphml_in(const std::string& crs)
{
    return R"(<graphml><key id="crs" for="graph"/><key id="x"/><key id="y"/><graph><data key="crs">)"
        + crs
        + R"(</data><node id="a"><data key="x">500000</data><data key="y">4000000</data></node>)"
          R"(<node id="b"><data key="x">500100</data><data key="y">4000000</data></node><node id="shed"/>)"
          R"(<edge source="a" target="b"/><edge source="b" target="shed"/></graph></graphml>)";
}

} // namespace

BOOST_AUTO_TEST_SUITE(ordinary_files)

BOOST_FIXTURE_TEST_CASE(dual_has_the_faces_of_the_drawing, arches)
{
    std::map< std::string, std::set< std::string > > around;
    for (const json& edge : run({ "dual", file, "--json" }).objects())
        for (const char* end : { "source", "target" })
            around[edge[end]].insert(edge["id"].get< std::string >());
    std::set< std::set< std::string > > faces;
    for (const auto& [face, edges] : around)
        faces.insert(edges);
    const decltype(faces) drawn = { std::set< std::string > { "one", "two" },
        std::set< std::string > { "two", "three" },
        std::set< std::string > { "three", "four" },
        std::set< std::string > { "four", "one" } };
    BOOST_TEST((faces == drawn));

    const command_result picture
        = run({ "dual", file, "-o", path("dual.svg") });
    BOOST_TEST((picture.status == 0 && !contains(picture.err, "layout")));
}

BOOST_FIXTURE_TEST_CASE(
    report_names_the_parallel_edge_that_a_path_takes, scratch_folder)
{
    const std::string file = write("e.csv",
        "id,source,target,weight\nhigh,a,b,5\nlow,a,b,1\nlast,b,c,1\n");
    const std::string report
        = run({ "even-path", file, "-s", "a", "-t", "c" }).out;
    BOOST_TEST(
        (contains(report, "id low") && !contains(report, "id high")), report);
}

BOOST_FIXTURE_TEST_CASE(
    budget_equal_to_the_printed_cost_is_enough, scratch_folder)
{
    const words line
        = { "divert", write("e.csv", "s,t,5\ns,t,0.1\ns,t,0.2\n"), "--columns",
              "1,2,3", "-s", "s", "-t", "t", "--edge-id", "0", "--budget" };
    BOOST_TEST(run(line + words { "0.3" }).status == 0);
    BOOST_TEST(run(line + words { "0.29999" }).status == 1);
}

BOOST_FIXTURE_TEST_CASE(
    geojson_names_the_system_of_its_coordinates, scratch_folder)
{
    const words line = { "odd-path",
        write("g.graphml",
            graphml_in("+proj=utm +zone=33 +datum=WGS84 +units=m")),
        "-s", "a", "-t", "b", "-o", path("r.geojson") };
    BOOST_TEST(run(line).status == 0);
    BOOST_TEST(contains(read("r.geojson"), "EPSG::32633"));
    BOOST_TEST(
        contains(read("r.geojson"), "[[500000,4000000],[500100,4000000]]"));

    BOOST_TEST(run(line
                   + words { "--nodes",
                       write("n.csv", "id,lon,lat\na,15,36\nb,15.1,36\n") })
                   .status
        == 0);
    BOOST_TEST((!contains(read("r.geojson"), "crs")
        && contains(read("r.geojson"), "[[15,36],[15.1,36]]")));
}

BOOST_FIXTURE_TEST_CASE(pair_of_numbers_is_no_formula, scratch_folder)
{
    run({ "odd-path", write("e.csv", "wkt\n\"LINESTRING(-1.5 2,-0.5 2)\"\n"),
        "--source=-1.5,2", "--target=-0.5,2", "-o", path("r.csv") });
    BOOST_TEST(contains(read("r.csv"), ",\"-1.5,2\",\"-0.5,2\""));
}

BOOST_FIXTURE_TEST_CASE(
    split_line_is_protected_and_listed_by_its_bare_id, scratch_folder)
{
    const words line = { "divert",
        write("e.csv",
            "id,weight,wkt\nlong,1,\"LINESTRING(0 0,1 0,2 "
            "0)\"\nspur,1,\"LINESTRING(1 0,1 1)\"\nround,9,\"LINESTRING(0 0,1 "
            "-1,2 0)\"\n"),
        "-s", "0,0", "-t", "2,0", "--json" };
    check_fails(line + words { "--edge-id", "long" }, R"("long_1", "long_2")");
    BOOST_TEST(
        run(line + words { "--edge-id", "round" }).object()["cost"] == 1);
    BOOST_TEST(
        run(line + words { "--edge-id", "round", "--protect", "long" }).status
        == 1);
}

BOOST_FIXTURE_TEST_CASE(
    standard_output_by_another_name_is_appended_to, small_town)
{
    shell(COMMAND_PATH " info " + roads + " -o /dev/stdout >> "
        + write("log", "earlier\n"));
    BOOST_TEST(read("log").substr(0, 13) == "earlier\nFile:");
}

BOOST_FIXTURE_TEST_CASE(termination_leaves_no_temporary_file, scratch_folder)
{
    const shell_result killed = shell("cd " + path("")
        + "; " COMMAND_PATH " generate grid 1500 -o big.in & "
          "until ls -A | grep -q .; do sleep 0.01; done; kill $!; wait $!");
    BOOST_TEST(killed.status == 128 + SIGTERM);
    BOOST_TEST(file_count() == 0);
}

BOOST_FIXTURE_TEST_CASE(
    program_has_no_long_run_of_comments_to_crash_cbc, scratch_folder)
{
    run({ "generate", "grid", "60", "-o", path("g.in") });
    run({ "divert", path("g.in"), "-s", "0", "-t", "5", "--edge", "1", "2",
        "-o", path("g.lp") });
    std::istringstream lines(read("g.lp"));
    std::size_t longest = 0, in_a_row = 0, count = 0;
    for (std::string line; std::getline(lines, line); ++count)
        longest
            = std::max(longest, in_a_row = line[0] == '\\' ? in_a_row + 1 : 0);
    BOOST_TEST((count > 7000 && longest < 1000));
}

BOOST_FIXTURE_TEST_CASE(
    unread_formats_are_named_with_a_tool_that_converts_them, scratch_folder)
{
    const std::vector< std::array< const char*, 3 > > files = {
        { "LGL", "igraph", "# a\nb 2\nc\n# b\nc\n# c\nd\n" },
        { "adjacency list", "NetworkX", "# by NetworkX\na b c\nb c\nc d\nd\n" },
        { "adjacency list", "NetworkX",
            "a: b, c\nb: a, c\nc: a, b, d\nd: c\n" },
        { "SWMM", "QGIS",
            "[TITLE]\n[JUNCTIONS]\na 1\n[CONDUITS]\n;;Name\n1 a b 4\n2 b c "
            "4\n3 c a 4\n[WEIRS]\n4 c d\n" }
    };
    for (const auto& [format, tool, content] : files)
        for (const char* word : { format, tool })
            check_fails({ "info", write("a.txt", content) }, word);
}

BOOST_AUTO_TEST_SUITE_END()
