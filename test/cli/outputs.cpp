// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"
#include "support/instance.hpp"

using namespace testing;

namespace
{

/// Names that each format could take for markup.
struct odd_names : scratch_folder
{
    std::string roads = write("odd.csv",
        "source,target\n=1+1,<b>&\n<b>&,\"q\"\"\\\"\n\"q\"\"\\\",=1+1\n=1+1,"
        "\x1B[2Jé\n");
    std::string nodes = write("nodes.csv",
        "id,x,y\n=1+1,0,0\n<b>&,1,1\n\"q\"\"\\\",2,0\n\x1B[2Jé,0,2\n");

    std::string output(const std::string& name) const
    {
        BOOST_TEST(run({ "divert", roads, "--nodes", nodes, "-s", "=1+1", "-t",
                           "q\"\\", "--edge-id", "0", "-o", path(name) })
                       .status
            == 0);
        return read(name);
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(outputs)

BOOST_FIXTURE_TEST_CASE(names_stay_text_in_every_format, odd_names)
{
    BOOST_TEST(json::parse(output("a.json"))["route"]
        == json::array({ "=1+1", "<b>&", "q\"\\" }));
    BOOST_TEST(contains(output("a.csv"), "0,\"'=1+1\",<b>&,1,kept,"));
    const std::string picture = output("a.svg");
    BOOST_TEST((contains(picture, "&lt;b&gt;&amp;") && !contains(picture, "<b>")
        && !contains(picture, "\x1B")));
    BOOST_TEST(contains(output("a.dot"),
        "\"q\\\"\\\\\" -- \"=1+1\" [id=\"2\", cost=\"1\", role=cut"));
    BOOST_TEST(
        run({ "info", path("a.dot"), "--json" }).object()["vertices"] == 4);
    const std::string report
        = run({ "odd-path", roads, "-s", "=1+1", "-t", "\x1B[2Jé" }).out;
    BOOST_TEST((contains(report, "\\x1b[2Jé") && !contains(report, "\x1B")));
}

BOOST_FIXTURE_TEST_CASE(
    gdal_reads_the_geojson, odd_names, *needs_program("ogrinfo"))
{
    BOOST_TEST(json::parse(output("a.geojson"))["features"].size() == 3U);
    const shell_result listing
        = shell("ogrinfo -ro -al '" + path("a.geojson") + "'");
    BOOST_TEST(listing.status == 0);
    for (const char* part :
        { "Feature Count: 3", "role (String) = cut", "role (String) = kept",
            "role (String) = route", "LINESTRING (0 0,1 1)" })
        BOOST_TEST(contains(listing.output, part), part);
}

BOOST_FIXTURE_TEST_CASE(geojson_keeps_the_inputs_own_geometry, scratch_folder)
{
    run({ "odd-path",
        write("w.csv", "u,v,geometry\nx,y,\"LINESTRING (0 0, 5 7, 1 1)\"\n"),
        "-s", "x", "-t", "y", "-o", path("p.geojson") });
    BOOST_TEST(
        json::parse(read("p.geojson"))["features"][0]["geometry"]["coordinates"]
        == json::parse("[[0,0],[5,7],[1,1]]"));
}

BOOST_FIXTURE_TEST_CASE(
    pictures_have_a_legend_and_large_ones_need_coordinates, small_town)
{
    BOOST_TEST(contains(
        run(divert + words { "-o", path("a.svg") }).err, "computed layout"));
    BOOST_TEST((contains(read("a.svg"), "edge to close")
        && !contains(read("a.svg"), "nan")));
    run(words { "cuts", "--nodes", nodes, "-o", path("c.svg") } + terminals);
    BOOST_TEST((contains(read("c.svg"), "3. cost 16")
        && contains(read("c.svg"), "diversion cost")));
    run({ "generate", "grid", "40", "-o", path("g.csv") });
    check_fails({ "odd-path", path("g.csv"), "-s", "0", "-t", "1", "-o",
                    path("g.svg") },
        "needs coordinates");
    check_fails(
        divert + words { "-o", path("a.geojson") }, "needs coordinates");
}

BOOST_FIXTURE_TEST_CASE(an_input_is_never_overwritten, small_town)
{
    const std::string before = read("roads.csv");
    std::filesystem::create_symlink(roads, path("link.csv"));
    check_fails(divert + words { "-o", roads }, "overwrite an input");
    check_fails(
        divert + words { "-o", path("link.csv") }, "overwrite an input");
    check_fails(
        divert + words { "--nodes", nodes, "-o", nodes }, "overwrite an input");
    BOOST_TEST(
        shell("'" COMMAND_PATH "' dual - -o '" + roads + "' < '" + roads + "'")
            .status
        == 2);
    BOOST_TEST(read("roads.csv") == before);
}

BOOST_FIXTURE_TEST_CASE(
    a_failed_write_leaves_the_earlier_file_whole, scratch_folder)
{
    const shell_result result
        = shell("ulimit -f 1; '" COMMAND_PATH "' generate grid 50 -o '"
            + write("old.csv", "earlier") + "'");
    BOOST_TEST((result.status == 2
                   && contains(result.output, "old.csv: cannot write")),
        result.output);
    BOOST_TEST(read("old.csv") == "earlier");
    BOOST_TEST(file_count() == 1U);
    check_fails({ "generate", "grid", "3", "-o", path("no/folder.csv") },
        "cannot write");
    BOOST_TEST(shell("ulimit -f 1; '" COMMAND_PATH "' generate grid 50 > '"
                   + path("piped") + "'")
                   .status
        == 2);
}

BOOST_FIXTURE_TEST_CASE(cbc_solves_the_integer_program_to_the_same_cost,
    scratch_folder, *needs_program("cbc"))
{
    for (unsigned seed = 0; seed < 150; ++seed)
    {
        const instance p = seed % 3 == 0
            ? random_planar_instance(seed, 20)
            : random_instance(seed, { 10, 28, true, 4 });
        std::ostringstream text;
        text << "u,v,weight,oneway\n";
        for (const plain_edge& e : p.edges)
            text << e.u << ',' << e.v << ','
                 << (e.weight == blocked ? "inf" : std::to_string(e.weight))
                 << ',' << (e.marked ? "yes\n" : "no\n");
        text << p.s << ',' << p.s << ",1,no\n"
             << p.t << ',' << p.t << ",1,no\n";
        const words budget
            = seed % 5 == 1 ? words { "--budget", "6" } : words();
        const json answer = run(
            words { "divert", write("p.csv", text.str()), "-s",
                std::to_string(p.s), "-t", std::to_string(p.t), "--edge-id",
                std::to_string(p.b), "--json", "-o", path("model.lp") }
            + budget + (seed < 60 ? words() : words { "--one-way" }))
                                .object();
        const std::optional< double > optimum
            = solve_with_cbc(path("model.lp"));
        BOOST_REQUIRE_MESSAGE(optimum ? answer["cost"] == std::round(*optimum)
                                      : answer["cost"].is_null(),
            p);
    }
}

BOOST_AUTO_TEST_SUITE_END()
