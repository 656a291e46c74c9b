// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"

using namespace testing;

namespace
{

std::string way(int id, const std::vector< int >& nodes,
    const std::vector< std::pair< std::string, std::string > >& tags)
{
    std::ostringstream text;
    text << "<way id='" << id << "'>";
    for (const int node : nodes)
        text << "<nd ref='" << node << "'/>";
    for (const auto& [key, value] : tags)
        text << "<tag k='" << key << "' v='" << value << "'/>";
    return text.str() + "</way>\n";
}

/// Nodes 1 to 5 lie along the equator, a hundredth of a degree apart, and 6
/// north of 3.
struct village : scratch_folder
{
    std::string xml = write("village.osm",
        "<?xml version='1.0'?>\n<osm version='0.6'>\n"
        "<node id='1' lat='0' lon='0.01'/><node id='2' lat='0' "
        "lon='0.02'/><node id='3' lat='0' lon='0.03'/>"
        "<node id='4' lat='0' lon='0.04'/><node id='5' lat='0' "
        "lon='0.05'/><node id='6' lat='0.01' lon='0.03'/>\n"
            + way(10, { 1, 2, 2, 3, 4, 99, 5 },
                { { "highway", "primary" }, { "name", "High Street" },
                    { "capacity", "7" } })
            + way(11, { 3, 6 },
                { { "highway", "residential" }, { "oneway", "-1" },
                    { "oneway:bicycle", "no" }, { "bridge", "viaduct" } })
            + way(12, { 6, 4 }, { { "highway", "motorway" } })
            + way(13, { 2, 6 }, { { "highway", "footway" } })
            + way(14, { 1, 6 },
                { { "highway", "tertiary" }, { "access", "private" } })
            + way(15, { 4, 5 }, { { "highway", "cycleway" } })
            + way(16, { 1, 2, 6, 1 }, { { "building", "yes" } }) + "</osm>\n");

    /// Each edge's weight by its id.
    static std::map< std::string, double > weights(const words& line)
    {
        std::map< std::string, double > found;
        for (const json& edge :
            run(words { "dual", "--json" } + line).objects())
            found[edge["id"]] = edge["weight"];
        return found;
    }

    static std::string ids(const words& line)
    {
        std::string text;
        for (const auto& [id, weight] : weights(line))
            text.append(id).append(" ");
        return text;
    }
};

/// A triangle of lines in UTM, and ogr2ogr to convert it.
struct layers : scratch_folder
{
    std::string table = write("roads.csv",
        "id,name,weight,WKT\n1,2020-01-02,2.5,\"LINESTRING(500000 "
        "4000000,500100 4000000)\"\n"
        "2,Stra\u00DFe,3,\"MULTILINESTRING((500100 4000000,500100 "
        "4000100))\"\n3,c,4,\"LINESTRING(500100 4000100,500000 4000000)\"\n");
    words query = { "--source-at", "500000,4000000", "--target-at",
        "500100,4000100", "--edge-id", "1", "--json" };

    std::string convert(
        const std::string& name, const std::string& options = "") const
    {
        const shell_result done = shell("ogr2ogr " + path(name) + ' ' + table
            + " -a_srs EPSG:32633 -oo KEEP_GEOM_COLUMNS=NO -oo "
              "AUTODETECT_TYPE=YES "
            + options);
        BOOST_TEST_REQUIRE(done.status == 0, done.output);
        return path(name);
    }
};

/// Skips a test in a build without GDAL, except in CI.
boost::unit_test::precondition needs_gdal()
{
    return needs_program("gdal-config");
}

} // namespace

BOOST_AUTO_TEST_SUITE(map_files)

BOOST_FIXTURE_TEST_CASE(
    ways_are_split_at_the_junctions_of_their_traffic, village)
{
    BOOST_TEST(ids({ xml }) == "10_1 10_2 11 12 ");
    BOOST_TEST(ids({ xml, "--travel", "walking" }) == "10_1 10_2 10_3 11 13 ");
    BOOST_TEST(ids({ xml, "--travel", "cycling" }) == "10_1 10_2 11 15 ");
    BOOST_TEST(ids({ xml, "--where", "highway!=residential" }) == "10 12 ");
    BOOST_TEST(run({ "info", xml, "--json" }).object()["one_way_edges"] == 2);
    BOOST_TEST(run({ "info", xml, "--json", "--travel", "cycling" })
                   .object()["one_way_edges"]
        == 0);
    BOOST_TEST(contains(
        run({ "info", xml }).err, "1 way with nodes that the file lacks"));
}

BOOST_FIXTURE_TEST_CASE(length_and_tags_are_columns, village)
{
    BOOST_TEST(weights({ xml })["10_1"] == 1);
    // A degree of the equator is 111,319.49 m.
    BOOST_TEST(weights({ xml, "--weight", "length" })["10_1"] == 2226.3898,
        boost::test_tools::tolerance(1e-7));
    check_fails({ "info", xml, "--weight", "capacity" }, "way 11: the weight");
    const words line = { "divert", xml, "-s", "1", "-t", "4", "--edge-id",
        "10_2", "--json", "--protect", "12", "--ignore-directions" };
    BOOST_TEST(run(line).object()["edges"][0]["id"] == "11");
    BOOST_TEST(run(line + words { "--protect", "bridge" }).status == 1);
}

BOOST_FIXTURE_TEST_CASE(every_packing_of_a_map_reads_alike_or_is_called_damaged,
    village, *needs_program("osmium"))
{
    BOOST_TEST_REQUIRE(shell("cd " + path("")
                           + "; osmium cat village.osm -o v.pbf && gzip -k "
                             "v.pbf village.osm && bzip2 -k village.osm && "
                             "iconv -t UTF-16 village.osm > wide.osm")
                           .status
        == 0);
    for (const char* name : { "village.osm", "wide.osm", "v.pbf", "v.pbf.gz",
             "village.osm.gz", "village.osm.bz2" })
        BOOST_TEST_CONTEXT(name)
        {
            BOOST_TEST(ids({ path(name) }) == ids({ xml }));
            BOOST_TEST(contains(
                shell("cat " + path(name) + " | " COMMAND_PATH " info - --json")
                    .output,
                "\"edges\":4"));
            check_fails({ "info",
                            write("short",
                                read(name).substr(0, read(name).size() - 9)) },
                std::filesystem::path(name).extension() == ".osm"
                    ? "cut off"
                    : "damaged or incomplete");
        }
}

BOOST_FIXTURE_TEST_CASE(damage_that_no_checksum_covers_is_noticed, village,
    *needs_program("osmium"))
{
    BOOST_TEST_REQUIRE(shell("osmium cat " + xml
                           + " -f pbf,pbf_compression=none -o " + path("v.pbf"))
                           .status
        == 0);
    const std::string whole = read("v.pbf");
    const auto check = [&](const std::string& bytes, const char* fault) {
        check_fails({ "info", write("bad.pbf", bytes) }, fault);
    };
    check(whole + std::string(2, '\0'), "block 4 is cut off");
    check(whole + std::string(500, '\0'), "block 4 has no header");
    check(whole + whole, "block 4 is not of the type");
    std::string untyped = whole;
    untyped[whole.rfind("OSMData") - 2] = '\x12';
    check(untyped, "block 3 is not of the type");
    std::string with_zero = whole;
    with_zero[whole.find("Street")] = '\0';
    check(with_zero, "a tag of way 10 holds a zero byte");
}

BOOST_FIXTURE_TEST_CASE(
    gis_formats_read_alike_or_are_called_damaged, layers, *needs_gdal())
{
    for (const std::string name : { "a.shp", "a.gpkg", "a.fgb" })
        BOOST_TEST_CONTEXT(name)
        {
            const std::string file = convert(name, "-nlt PROMOTE_TO_MULTI");
            BOOST_TEST(
                run(words { "divert", file } + query).object()["cost"] == 4);
            BOOST_TEST(contains(
                run(words { "detour", file } + query).out, "Stra\u00DFe"));
            BOOST_TEST(run({ "info", file, "--json" }).object()["crs"]
                == "EPSG:32633");
            write(name,
                read(name).substr(
                    0, read(name).size() - (name == "a.gpkg" ? 5000 : 20)));
            check_fails({ "info", file }, "damaged or incomplete");
        }
}

BOOST_FIXTURE_TEST_CASE(
    layer_is_chosen_only_without_doubt, layers, *needs_gdal())
{
    const std::string file
        = convert("a.gpkg", "-nln roads -nlt PROMOTE_TO_MULTI");
    convert("a.gpkg", "-update -nln notes -nlt NONE");
    BOOST_TEST(contains(run({ "info", file }).err, "read the layer \"roads\""));
    convert("a.gpkg", "-update -nln rails -where 'id < 3'");
    check_fails({ "info", file }, "--layer");
    BOOST_TEST(
        run({ "info", file, "--layer", "rails", "--json" }).object()["edges"]
        == 2);
    check_fails({ "info", file, "--layer", "rivers" }, "the layers are");
    check_fails({ "info", table, "--layer", "rails" }, "--layer is for");
}

BOOST_FIXTURE_TEST_CASE(sheet_is_an_edge_table, layers, *needs_gdal())
{
    table = write("about.csv", "Made by,Year\nus,2026\n");
    const std::string file = convert("a.xlsx");
    table = write(
        "edges.csv", "from,to,weight\n\"Mill, old\",7,1.234\n7,Ford,2\n");
    convert("a.xlsx", "-update");
    BOOST_TEST(
        run({ "even-path", file, "-s", "Mill, old", "-t", "Ford", "--json" })
            .object()["cost"]
        == 3.234);
    check_fails({ "info", write("b.xlsx", read("a.xlsx").substr(0, 900)) },
        "damaged or incomplete");
}

BOOST_FIXTURE_TEST_CASE(no_other_driver_is_used, layers, *needs_gdal())
{
    const std::string file = write("v.gpkg",
        "<OGRVRTDataSource><OGRVRTLayer name='roads'><SrcDataSource>" + table
            + "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
    check_fails({ "info", file, "--format", "gpkg" }, "as a GeoPackage");
}

BOOST_FIXTURE_TEST_CASE(
    geopackage_has_the_answer_in_the_system_of_the_input, layers, *needs_gdal())
{
    const std::string file = write("srid.csv",
        "id,name,wkt\n1,2020-01-02,\"SRID=32633;LINESTRING(500000 "
        "4000000,500100 4000100)\"\n2,b,\"LINESTRING(500000 4000000,500100 "
        "4000000,500100 4000100)\"\n");
    BOOST_TEST(
        run(words { "divert", file, "-o", path("plan.gpkg") } + query).status
        == 0);
    const std::string listed = shell("ogrinfo -al " + path("plan.gpkg")).output;
    for (const char* part : { "UTM zone 33N", "role (String) = cut",
             "name (String) = 2020-01-02", "(500000 4000000,500100 4000100)" })
        BOOST_TEST(contains(listed, part), part << " in " << listed);
    BOOST_TEST(
        run(words { "divert", table, "-o", path("bare.gpkg") } + query).status
        == 0);
    BOOST_TEST(
        !contains(shell("ogrinfo -al " + path("bare.gpkg")).output, "WGS 84"));
}

BOOST_AUTO_TEST_CASE(command_starts_without_gdal, *needs_program("ldd"))
{
    const std::string linked = shell("ldd " COMMAND_PATH).output;
    BOOST_TEST((contains(linked, "libc.") && !contains(linked, "gdal")));
}

BOOST_AUTO_TEST_SUITE_END()
