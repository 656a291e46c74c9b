// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/reading.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(listed_graphs)

BOOST_AUTO_TEST_CASE(pajek_has_edges_arcs_lists_and_matrices)
{
    BOOST_TEST(edges_of("% c\r\n*Network n\r\n*Vertices 4\r\n1 \"a b\" 0 "
                        "1\r\n*Arcs\r\n*Edges :1 \"x\"\r\n1 2 3 c Blue\r\n2 3 "
                        "l \"Mill Lane\" [1-2]\r\n*Edgeslist\r\n3 1 4\r\n")
        == "1-2:3 2-3:1 3-1:1 3-4:1");
    const std::string matrix = "*vertices 3\n*matrix\n0 2 0\n5 0 1\n";
    BOOST_TEST(edges_of(matrix + "0 0 0\n") == "1-2:5 2-3:1");
    BOOST_TEST(read(matrix + "0 0 0\n").net.is_one_way(1));
    BOOST_TEST(
        edges_of(
            "*Vertices 3 1\n*Matrix\n4 6\n*Partition p\n*Vertices 3\n1\n2\n2\n")
        == "1-2:4 1-3:6");
    check_refused(matrix, 4, "cut off");
    check_refused("*Vertices 2\n*Edges\n1 3\n", 3, "from 1 to 2");
    check_refused("*Vertices 2\n*Edges\n1 2 x\n", 3, "not a number");
    check_refused("*Vertices 2\n*Edges\n1 2\n*Network b\n", 4, "second");
}

BOOST_AUTO_TEST_CASE(pajek_labels_that_are_the_numbers_of_others_are_the_names)
{
    BOOST_TEST(
        edges_of(
            "*Vertices 3\n1 \"2\"\n2 \"0\"\n3 \"1\"\n*Edges\n1 2 5\n2 3 9\n")
        == "2-0:5 0-1:9");
    BOOST_TEST(read("*Vertices 2\n1 \"Mill\"\n2 \"Inn\"\n*Edges\n1 2\n")
                   .net.display_name(1)
        == "2 (Inn)");
}

BOOST_AUTO_TEST_CASE(metis_lists_each_edge_from_both_ends)
{
    BOOST_TEST(edges_of("% c\n5 4\n3 4\n\n% d\n1 4\n1 3 5\n4\n")
        == "1-3:1 1-4:1 3-4:1 4-5:1");
    BOOST_TEST(edges_of("3 2 111 2\n1 9 9 2 5\n1 9 9 1 5 3 7\n1 9 9 2 7\n")
        == "1-2:5 2-3:7");
    const read_options metis = with(&read_options::format, "metis");
    check_refused("3 2\n2\n1 3\n", 3, "do not list each other", metis);
    check_refused("2 1 1\n2 5\n1 6\n", 2, "do not list each other", metis);
    check_refused("2 2\n2\n1\n", 1, "declares 2 edges", metis);
    check_refused("2 1\n2\n1\n1\n", 4, "one more", metis);
}

BOOST_AUTO_TEST_CASE(gml_has_entities_lists_and_no_lines)
{
    const std::string start
        = "Creator \"x graph [\" Version 2 graph [ node [ id 1 label "
          "\"&Eacute;&szlig;&yuml;&omega;&hellip;&x;\" ] node [ id 2 ] edge [ "
          "source 1 target 2 ";
    BOOST_TEST(read(start + "] ]").net.vertex_labels[0] == "Éßÿω…&x;");
    check_refused(start + "weight 2 weight 3 ] ]", 1, "[2, 3]");
    check_refused(
        start + "weight 2 a 1 weight 300 weight 4 ] ]", 1, "[2, 300, 4]");
    BOOST_TEST(edges_of(start + "weight \"_networkx_list_start\" weight 3 ] ]")
        == "1-2:3");
}

BOOST_AUTO_TEST_CASE(one_rule_gives_all_ends_of_node_link_json_their_nodes)
{
    const std::string links
        = R"("links":[{"source":0,"target":1},{"source":1,"target":2}]})";
    BOOST_TEST(
        edges_of(R"({"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],)" + links)
        == "a-b:1 b-c:1");
    BOOST_TEST(edges_of(R"({"nodes":[{"id":1},{"id":2},{"id":3}],)" + links)
        == "1-2:1 2-3:1");
    BOOST_TEST(edges_of(R"({"nodes":[{"id":2},{"id":0},{"id":1}],)" + links)
        == "0-1:1 1-2:1");
    const auto named = read(
        R"({"multigraph":false,"nodes":[{"name":2},{"name":0},{"name":1}],)"
        + links)
                           .net;
    BOOST_TEST((named.vertices[0] == "2" && named.edges[1].target == 0));
    check_refused(
        R"({"nodes":[{"id":"a"},{"id":"b"}],)" + links, 1, "does not declare");

    const std::string without_ids
        = R"({"nodes":[{"name":"a"},{"name":"b"},{"name":"c"}],"links":)";
    BOOST_TEST(
        edges_of(without_ids
            + R"([{"source":0,"target":"c"},{"source":"b","target":2}]})")
        == "0-2:1 1-2:1");
    check_refused(without_ids + R"([{"source":"a","target":"d"}]})", 1,
        "\"d\", which the file does not declare");
}

BOOST_AUTO_TEST_CASE(names_that_look_alike_are_refused_unless_they_are_meant)
{
    for (const char* twin : { "KÖLN", "Ko\u0308ln", " Köln " })
    {
        const std::string graph
            = std::string("graph { a -- \"Köln\"; b -- \"") + twin + "\"; ";
        check_refused(graph + '}', 0, "differ only in case");
        check_refused(graph + "a -- b }", 0, "--as-written");
        BOOST_TEST(read(graph + '}', with(&read_options::as_written, true))
                       .net.vertices.size()
            == 4U);
    }
    BOOST_TEST(notes_of("source,target\na,Köln\nb,Koln\n") == "");
    check_refused("source,target\na,2\n2.0,b\n", 0, "\"2\" and \"2.0\"");
    check_refused("source,target\na,7003\n7.003E+03,b\n", 0, "7003");
    BOOST_TEST(edges_of("source,target\n1.2,1.2.0\n") == "1.2-1.2.0:1");
}

BOOST_AUTO_TEST_CASE(the_error_of_a_formula_is_no_vertex)
{
    check_refused("source,target\na,b\nb,#REF!\n", 3, "#REF!");
    BOOST_TEST(
        edges_of("source,target,weight,note\na,#1,2,#N/A\n") == "a-#1:2");
}

BOOST_AUTO_TEST_CASE(columns_of_cross_streets_do_not_name_nodes)
{
    const auto block = [](const std::array< const char*, 4 >& ends)
    {
        return std::string("from,to,wkt\n") + ends[0]
            + ",\"LINESTRING(0 0,9 0)\"\n" + ends[1]
            + ",\"LINESTRING(0 9,9 9)\"\n" + ends[2]
            + ",\"LINESTRING(0 0,0 9)\"\n" + ends[3]
            + ",\"LINESTRING(9 0,9 9)\"\n";
    };
    BOOST_TEST(edges_of(block({ "W,E", "W,E", "S,N", "S,N" }))
        == "0,0-9,0:1 0,9-9,9:1 0,0-0,9:1 9,0-9,9:1");
    BOOST_TEST(
        read("source,target" + block({ "W,E", "W,E", "S,N", "S,N" }).substr(7))
            .net.vertices[0]
        == "W");
    BOOST_TEST(edges_of(block({ "a,b", "d,c", "a,c", "b,d" }))
        == "a-b:1 d-c:1 a-c:1 b-d:1");
}

BOOST_AUTO_TEST_SUITE_END()
