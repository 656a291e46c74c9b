// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/reading.hpp"

using namespace testing;
using diversion::point;

namespace
{

std::string graphml(
    const std::string& body, const std::string& direction = "undirected")
{
    return R"(<?xml version="1.0"?><graphml xmlns:y="y"><key id="w" for="edge" attr.name="weight"/><key id="g" for="edge" attr.name="geometry"/>)"
           R"(<key id="o" for="edge" attr.name="oneway"/><key id="y" yfiles.type="graphics"/><graph edgedefault=")"
        + direction + R"("><node id="a"/><node id="b"/>)" + body
        + "</graph></graphml>";
}

std::string arc(const std::string& ends, const std::string& weight,
    const std::string& line, const std::string& one_way)
{
    return R"(<edge id="0" source=")" + ends.substr(0, 1) + R"(" target=")"
        + ends.substr(1) + R"("><data key="w">)" + weight
        + R"(</data><data key="g">LINESTRING ()" + line
        + R"x()</data><data key="o">)x" + one_way + "</data></edge>";
}

std::string lines(const std::string& features)
{
    return R"({"type":"FeatureCollection","features":[)" + features + "]}";
}

std::string line(const std::string& properties, const std::string& coordinates)
{
    return R"({"type":"Feature","properties":{)" + properties
        + R"(},"geometry":{"type":"LineString","coordinates":)" + coordinates
        + "}}";
}

std::string tntp(const std::string& links)
{
    return "<NUMBER OF NODES> 4\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> "
           "3\n<END OF METADATA>\n\n~\tInit node\tTerm "
           "node\tCapacity\tLength\t;\n"
        + links;
}

} // namespace

BOOST_AUTO_TEST_SUITE(graph_formats)

BOOST_AUTO_TEST_CASE(both_forms_of_the_papers_files_are_read)
{
    BOOST_TEST(
        edges_of("% roads\n3 2\n0 1 2.5 % short\n1 2 4\n") == "0-1:2.5 1-2:4");
    BOOST_TEST(edges_of("3\n0 1\n1 2\n") == "0-1:1 1-2:1");
    BOOST_TEST(edges_of("3 2\n0 1\n1 2\n") == "0-1:1 1-2:1");
    BOOST_TEST((read("2 1\n0 0 0\n1 3 4\n0 1 5\n").net.positions.at(1)
        == point { 3, 4 }));
    BOOST_TEST(contains(notes_of("3 2\n0 1\n1 2\n"), "--format csv"));
    BOOST_TEST(edges_of("1 2\n2 3\n") == "1-2:1 2-3:1");
    check_refused("3 3\n0 1 2\n1 2 4\n", 1, "cut off");
    check_refused("3 2\n0 1 2\n1 3 4\n", 3, "out of range");
    check_refused("3 2\n0 1 2\n1 2\n", 3, "missing");
}

BOOST_AUTO_TEST_CASE(a_pace_file_lists_bare_edges)
{
    BOOST_TEST(edges_of("c a path\np tw 3 3\n1 2\nc twice\n2 1\n2 3\n")
        == "1-2:1 2-1:1 2-3:1");
    check_refused("p tw 3 2\n1 2\n", 1, "cut off");
    check_refused("p tw 3 1\n1 2 5\n", 2, "expected \"U V\"");
    check_refused("p tw 3 1\n0 2\n", 2, "out of range");
}

BOOST_AUTO_TEST_CASE(dimacs_edges_are_joined_only_if_all_stand_twice)
{
    BOOST_TEST(edges_of("c roads\np sp 3 3\na 1 2 5\na 2 1 6\na 2 3 1\n")
        == "1-2:6 2-3:1");
    BOOST_TEST(edges_of("p edge 2 2\ne 0 1\ne 1 0\n") == "0-1:1");
    BOOST_TEST(
        edges_of("p edge 3 3\ne 0 1\ne 1 0\ne 1 2\n") == "0-1:1 1-0:1 1-2:1");
    check_refused("p sp 3 3\na 1 2 5\n", 1, "cut off");
    check_refused("p edge 3 2\ne 1 2\n", 1, "cut off");
    BOOST_TEST(contains(notes_of("p edge 3 2\ne 0 1\n"), "declares 2 edges"));
    BOOST_TEST(edges_of("p edge 2\ne 0 1\n") == "0-1:1");
    check_refused("p edge 2 1\ne 0 2\n", 2, "out of range");
}

BOOST_AUTO_TEST_CASE(tntp_uses_capacity_and_leaves_zones_out)
{
    const std::string text
        = tntp("\t1\t2\t900\t3\t;\n\t2\t3\t100\t4\t;\n\t3\t2\t200\t\t;\n");
    check_refused(text, 9, "missing");
    const std::string whole
        = tntp("\t1\t2\t900\t3\t;\n\t2\t3\t100\t4\t;\n\t3\t2\t200\t5\t;\n");
    BOOST_TEST(edges_of(whole) == "1-2:900 2-3:200");
    BOOST_TEST(edges_of(whole, with(&read_options::weight, "length"))
        == "1-2:3 2-3:5");
    BOOST_TEST(read(whole).net.open_edges().size() == 1U);
    BOOST_TEST(read(whole).net.open_edges({ 0, 2 }).size() == 2U);
    check_refused(tntp("\t1\t2\t900\t3\t;\n"), 3, "cut off");
    check_refused(whole.substr(0, whole.size() - 3), 9, "cut off");
}

BOOST_AUTO_TEST_CASE(graphml_pairs_each_road_with_its_own_opposite)
{
    const std::string north = "0 0, 1 1, 2 0";
    const std::string south = "0 0, 1 -1, 2 0";
    BOOST_TEST(edges_of(graphml(arc("ab", "1", north, "False")
                       + arc("ab", "7", south, "False")
                       + arc("ba", "8", "2 0, 1 -1, 0 0", "False")
                       + arc("ba", "2", "2 0, 1 1, 0 0", "False"),
                   "directed"))
        == "a-b:2 a-b:8");
    BOOST_TEST(edges_of(graphml(arc("ab", "1", north, "True")
                       + arc("ba", "7", "2 0, 1 -1, 0 0", "True"),
                   "directed"))
        == "a-b:1 b-a:7");
}

BOOST_AUTO_TEST_CASE(graphml_takes_defaults_and_the_drawings_of_yed)
{
    BOOST_TEST(
        edges_of(
            R"(<graphml><key id="i" for="edge" attr.name="weight"><default>4</default></key><key id="f" for="edge" attr.name="weight"/>)"
            R"(<graph><node id="a&amp;"/><node id="b"/><edge source="a&amp;" target="b"/><edge source="b" target="b"><data key="f">.5</data></edge></graph></graphml>)")
        == "a&-b:4 b-b:0.5");
    const diversion::network net = read(
        graphml(
            R"(<node id="n"><data key="y"><y:ShapeNode><y:Geometry x="0" y="10" width="4" height="2"/><y:NodeLabel>Mill<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>)"
            R"(<edge source="a" target="n"><data key="y"><y:EdgeLabel>6<y:Placement/></y:EdgeLabel></data></edge>)"),
        with(&read_options::weight, "label"))
                                       .net;
    BOOST_TEST(net.display_name(2) == "n (Mill)");
    BOOST_TEST((net.positions.at(2) == point { 2, -11 }));
    BOOST_TEST(net.edges.at(0).weight == 6);
}

BOOST_AUTO_TEST_CASE(faulty_graphml_is_refused)
{
    check_refused(
        graphml("\n<edge source=\"a\" target=\"c\"/>"), 2, "does not declare");
    check_refused(
        graphml("\n" + arc("ab", "wide", "0 0, 1 1", "")), 2, "not a number");
    check_refused(graphml(arc("ab", "1", "0 0, 1 1", "")
                      + "\n\n<edge source=\"a\" target=\"b\"/>"),
        3, "missing");
    check_refused(graphml("\n<node id=\"c\"/>").substr(0, 300), 2, "cut off");
    check_refused(graphml("<hyperedge/>"), 1, "hyperedges");
    check_refused("<svg></svg>", 1, "not GraphML");
    check_refused(
        R"(<!DOCTYPE graphml [<!ENTITY e SYSTEM "other.xml">]><graphml>&e;</graphml>)",
        1, "entities are not loaded");
}

BOOST_AUTO_TEST_CASE(dot_is_read_as_graphviz_reads_it)
{
    BOOST_TEST(edges_of("/* roads */ graph \"A town\" { edge [weight=2]\n a -- "
                        "\"b c\" -- d; d -- { e f } [weight=\"1.5\"] }")
        == "a-b c:2 b c-d:2 d-e:1.5 d-f:1.5");
    BOOST_TEST(edges_of("digraph{a->b[weight=1];b->a[weight=3]}") == "a-b:3");
    BOOST_TEST((read("graph { a [pos=\"1,2!\"]; a -- b }").net.positions.at(0)
        == point { 1, 2 }));
    check_refused("graph {\n a -- b [weight=1]\n\n b -- c [weight=far]\n\n c "
                  "-- d [weight=1]\n}",
        4, "not a number");
    check_refused("graph {\n a -- b\n b --", 3, "cut off");
    check_refused("graph { a -- b } /* ", 1, "never closed");
    check_refused("graph { a -- b } graph { c -- d }", 1, "second graph");
    BOOST_TEST(edges_of("graph { x -- y }") == "x-y:1");
}

BOOST_AUTO_TEST_CASE(geojson_lines_join_by_properties_or_else_by_their_ends)
{
    BOOST_TEST(
        edges_of(lines(line(R"("u":1,"v":2.0,"weight":"4")", "[[0,0],[1,1]]")
            + ',' + line(R"("u":"2","v":3,"weight":5)", "[[9,9],[2,2]]")))
        == "1-2:4 2-3:5");
    const std::string bare = lines(line("", "[[0,0],[5,5],[1.5,1,99]]") + ','
        + line("", "[[1.50,1.0],[3,2]]"));
    BOOST_TEST(edges_of(bare) == "0,0-1.5,1:1 1.5,1-3,2:1");
    BOOST_TEST(read(bare).net.shape(0).size() == 3U);
    check_refused(lines(line(R"("weight":1)", "[[0,0],[1,1]]") + ",\n"
                      + line(R"("weight":null)", "[[0,0],[1,1]]")),
        2, "missing");
    check_refused(lines("\n" + line("", "[[0,0]]")), 2, "two positions");
    check_refused(bare.substr(0, bare.size() - 9), 1, "cut off");
    check_refused("{\"nodes\":[]}", 1, "not GeoJSON");
}

BOOST_AUTO_TEST_CASE(huge_claims_and_deep_nesting_are_refused_at_once)
{
    check_refused("4000000000 1\n0 1 1\n", 1, "limit");
    check_refused("900000000\n0 1\n", 1, "limit");
    check_refused("p sp 2 9000000000\n", 1, "limit");
    check_refused(
        "<NUMBER OF NODES> 9000000000\n<END OF METADATA>\n", 1, "limit");
    std::string elements;
    for (int depth = 0; depth < 100000; ++depth)
        elements += "<a>";
    check_refused("<graphml>" + elements, 1, "nesting");
    check_refused("{\"a\":" + std::string(100000, '['), 1, "nesting");
    check_refused("graph " + std::string(100000, '{'), 1, "nesting");
}

BOOST_AUTO_TEST_CASE(every_real_network_loads_as_it_is, *needs_shared_data())
{
    struct expected
    {
        const char* file;
        const char* nodes;
        std::size_t records;
    };
    for (const auto& [file, nodes, records] :
        { expected { "musae-github.in", "", 289003 },
            expected { "power-bcspwr09.in", "", 2394 },
            expected { "roads/oldenburg-edges.csv", "roads/oldenburg-nodes.csv",
                7035 },
            expected { "roads/maisons-laffitte.graphml", "", 2256 },
            expected { "tntp/anaheim.geojson", "", 914 },
            expected { "tntp/munich_net.tntp", "", 1872 },
            expected {
                "tntp/SiouxFalls_net.csv", "tntp/SiouxFalls_node.csv", 76 },
            expected {
                "tntp/SiouxFalls_net.tntp", "tntp/SiouxFalls_node.tntp", 76 },
            expected { "tntp/ChicagoSketch_net.tntp",
                "tntp/ChicagoSketch_node.tntp", 2950 },
            expected { "tntp/Goldcoast_network_2016_01.tntp",
                "tntp/Goldcoast_nodes_2016_01.tntp", 11140 },
            expected { "tntp/Philadelphia_net.tntp",
                "tntp/Philadelphia_node.tntp", 40003 },
            expected { "tntp/berlin-mitte-center_net.tntp",
                "tntp/berlin-mitte-center_node.tntp", 871 },
            expected { "tntp/berlin-tiergarten_net.tntp",
                "tntp/berlin-tiergarten_node.tntp", 766 } })
    {
        namespace formats = diversion::formats;
        loaded_network loaded = formats::read_network(
            formats::input_file(shared_path("data/") + file),
            without_directions());
        BOOST_TEST(loaded.file.records == records, file);
        if (*nodes == '\0')
            continue;
        formats::read_nodes(
            formats::input_file(shared_path("data/") + nodes).text(), {},
            loaded);
        BOOST_TEST(loaded.net.has_coordinates(), file);
    }
}

BOOST_AUTO_TEST_SUITE_END()
