// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"
#include "text/input_file.hpp"

using namespace testing;

namespace
{

struct packing_folder : scratch_folder
{
    /// The parts are files of the folder, or patterns for them.
    std::string zip(const std::string& name, const std::string& parts) const
    {
        const shell_result done = shell("cd '" + path("")
            + "' && python3 -m zipfile -c " + name + ' ' + parts);
        BOOST_TEST_REQUIRE(done.status == 0, done.output);
        return path(name);
    }

    std::string workbook(const std::string& rows)
    {
        for (const char* folder : { "xl/_rels", "xl/sheets" })
            std::filesystem::create_directories(path(folder));
        write("xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Roads' "
            "r:id='a'/></sheets></workbook>");
        write("xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='t/worksheet' "
            "Target='/xl/sheets/1.xml'/><Relationship Id='b' "
            "Type='t/sharedStrings' Target='strings.xml'/><Relationship Id='c' "
            "Type='t/styles' Target='styles.xml'/></Relationships>");
        write("xl/strings.xml",
            "<sst><si><t>source</t></si><si><t>target</t></si><si><r><t>wei</"
            "t></r><r><t>ght</t></r><rPh><t>x</t></rPh></si></sst>");
        write("xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0 "
            "\"days\"'/></numFmts><cellXfs><xf numFmtId='164'/><xf "
            "numFmtId='14'/></cellXfs></styleSheet>");
        write("xl/sheets/1.xml",
            "<worksheet><sheetData><row><c t='s'><v>0</v></c><c "
            "t='s'><v>1</v></c><c t='s'><v>2</v></c></row>"
                + rows + "</sheetData></worksheet>");
        return zip("book.xlsx", "xl");
    }
};

json facts_of(const words& line)
{
    const command_result result = run(words { "info", "--json" } + line);
    BOOST_TEST_REQUIRE(result.status == 0, result.err);
    return result.object();
}

std::string osm_with(const std::string& rest)
{
    return "<?xml version='1.0'?>\r\n<osm version='0.6'>\r\n<node id='1' "
           "lat='50' lon='8'/><node id='2' lat='50' lon='8.1'/><node id='3' "
           "lat='50.1' lon='8'/>"
           "<way id='1' version='1'><center lat='50' lon='8'/><nd ref='1'/><nd "
           "ref='2'/><tag k='highway' v='primary'/></way>"
        + rest + "</osm>";
}

} // namespace

BOOST_AUTO_TEST_SUITE(packed_files)

BOOST_FIXTURE_TEST_CASE(a_zip_is_read_if_it_holds_one_network_and_lists_several,
    packing_folder, *needs_program("python3"))
{
    write("link.csv", "source,target\na,b\nb,c\n");
    write("node.csv", "id,x,y\na,0,0\n");
    write("README.txt", "two words\n");
    write("town.osm", osm_with(""));
    BOOST_TEST(
        facts_of({ zip("one.zip", "link.csv node.csv README.txt") })["edges"]
        == 2);
    const std::string both = zip("two.zip", "link.csv town.osm");
    check_fails({ "info", both }, R"("link.csv", "town.osm")");
    BOOST_TEST(facts_of({ both, "--layer", "town" })["format"] == "osm");
    BOOST_TEST(
        run({ "info", both, "--layer", "town.osm", "-o", path("a.html") })
            .status
        == 0);
    check_fails({ "info", both, "--layer", "x" }, "there is no layer");

    std::string bytes = read("one.zip");
    check_fails({ "info", write("cut.zip", bytes.substr(0, 100)) }, "damaged");
    bytes[bytes.find("PK\1\2") + 16] ^= 1;
    bytes[14] ^= 1;
    check_fails(
        { "info", write("flipped.zip", bytes), "--layer", "link" }, "damaged");
}

BOOST_FIXTURE_TEST_CASE(a_zip_may_have_metadata_names_of_windows_and_wide_sizes,
    packing_folder, *needs_program("python3"))
{
    write("MXller.csv", "source,target\na,b\nb,c\n");
    for (const char* name : { "a.shp.iso.xml", "about.xml", "Thumbs.db" })
        write(name, "<metadata/>");
    zip("a.zip", "*.csv *.xml *.db");
    std::string bytes = read("a.zip");
    for (std::size_t at = 0; (at = bytes.find("MXller")) != std::string::npos;)
        bytes[at + 1] = '\x81';
    BOOST_TEST(facts_of({ write("b.zip", bytes) })["edges"] == 2);
    BOOST_TEST(facts_of({ path("b.zip"), "--layer", "Müller" })["edges"] == 2);

    // Under this limit every size and offset goes into the Zip64 field.
    const shell_result done = shell("cd '" + path("")
        + "' && python3 -c \"import zipfile as z; z.ZIP64_LIMIT = 0; "
          "z.main(['-c', 'c.zip', 'about.xml', 'MXller.csv'])\"");
    BOOST_TEST_REQUIRE(
        contains(read("c.zip"), "\xFF\xFF\xFF\xFF"), done.output);
    BOOST_TEST(facts_of({ path("c.zip") })["edges"] == 2);
}

BOOST_FIXTURE_TEST_CASE(a_file_in_a_zip_has_the_limit_of_any_file,
    packing_folder, *needs_program("python3"))
{
    write("big.csv", std::string(5000, 'a'));
    zip("big.zip", "big.csv");
    const diversion::formats::input_file file(
        "big.zip", read("big.zip"), "", 4000);
    BOOST_CHECK_EXCEPTION(file.member("big.csv"),
        diversion::formats::input_error,
        [](const auto& error) { return contains(error.what(), "limit"); });
}

BOOST_FIXTURE_TEST_CASE(
    a_zipped_shapefile_keeps_its_columns_and_a_pointer_is_refused,
    packing_folder, *needs_program("python3") * needs_program("ogr2ogr"))
{
    write("lines.csv", "name,WKT\nMill Lane,\"LINESTRING(0 0,1 1)\"\n");
    write("stops.csv", "name,WKT\nMill,POINT(0 0)\n");
    for (const std::string name : { "lines", "stops" })
        BOOST_TEST_REQUIRE(shell("ogr2ogr -select name '" + path(name + ".shp")
                               + "' '" + path(name + ".csv") + '\'')
                               .status
            == 0);
    BOOST_TEST(facts_of({ zip("a.zip", "*.shp *.shx *.dbf"), "--where",
                   "name=Mill Lane" })["edges"]
        == 1);
    write("lines.dbf",
        "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n");
    check_fails({ "info", path("lines.shp") }, "Git LFS");
    check_fails(
        { "info", zip("b.zip", "lines.shp lines.shx lines.dbf") }, "Git LFS");
    check_fails({ "info", write("c.csv", "/annex/objects/MD5E-s9--00.csv\n") },
        "git-annex");
}

BOOST_FIXTURE_TEST_CASE(
    gzip_may_have_several_members_and_padding, scratch_folder)
{
    shell("cd '" + path("")
        + "' && (echo source,target | gzip; echo a,b | gzip) > a.gz");
    BOOST_TEST(facts_of({ write(
                   "b.gz", read("a.gz") + std::string(70000, '\0')) })["edges"]
        == 1);
    check_fails({ "info", write("c.gz", read("a.gz") + "c,d\n") }, "damaged");
}

BOOST_FIXTURE_TEST_CASE(the_cells_of_a_workbook_are_read_as_they_are_shown,
    packing_folder, *needs_program("python3"))
{
    const std::string ends
        = "<row r='7'><c t='inlineStr'><is><r><t>Mill "
          "</t></r><r><t>Lane</t></r></is></c><c><v>2.2000000000000002</v></c>";
    const std::string book = workbook(ends
        + "<c><f>1+2</f><v>3</v></c></row><row r='1048576'><c r='XFD1048576' "
          "s='1'/></row>");
    BOOST_TEST(
        run({ "odd-path", book, "-s", "Mill Lane", "-t", "2.2", "--json" })
            .object()["cost"]
        == 3);
    std::filesystem::copy_file(book, path("Roads.xlsx"));
    for (const char* layer : { "Roads", "Roads.xlsx", "Roads:Roads" })
        BOOST_TEST(
            facts_of({ zip("a.zip", "Roads.xlsx"), "--layer", layer })["edges"]
            == 1);
    check_fails({ "info", workbook(ends + "<c s='1'><v>45658</v></c></row>") },
        ":7: weight \"2025/01/01\"");
    check_fails(
        { "info",
            workbook(
                "<row><c "
                "t='e'><v>#N/A</v></c><c><v>1</v></c><c><v>1</v></c></row>") },
        "#N/A");
    std::string strays;
    for (int row = 0; row < 2000; ++row)
        strays += "<row><c r='XFD'><v>1</v></c></row>";
    check_fails({ "info", workbook(strays) }, "stray cells");
}

BOOST_FIXTURE_TEST_CASE(
    osm_xml_gives_one_whole_state_of_the_map_or_is_refused, scratch_folder)
{
    const auto file = [&](const std::string& rest)
    { return write("a.osm", osm_with(rest)); };
    const std::string road
        = "<nd ref='2'/><nd ref='3'/><tag k='highway' v='primary'/></way>";
    BOOST_TEST(
        facts_of({ file("<way id='2'>" + road
            + "<way id='1'/><remark>runtime remark: fine</remark>") })["edges"]
        == 2);
    BOOST_TEST(
        facts_of({ file("<way id='2' action='delete'>" + road) })["edges"]
        == 1);
    for (const std::string& later : { "<way id='1' version='2'>" + road,
             std::string(
                 "<way id='2'/><way id='1' version='2' visible='false'/>"),
             std::string(
                 "<node id='4' version='1'/><node id='4' version='2'/>") })
        check_fails({ "info", file(later) }, "history");
    check_fails(
        { "info", file("<remark> runtime error: out of memory </remark>") },
        "out of memory");
    check_fails({ "info",
                    file("<way id='2' user='"
                        + std::string(std::size_t(19) << 20, 'a') + "'/>") },
        "limit of 16 MiB");
}

BOOST_AUTO_TEST_SUITE_END()
