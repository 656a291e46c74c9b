// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/reading.hpp"

using namespace testing;
using namespace std::string_literals;
using names = std::vector< std::string >;

BOOST_AUTO_TEST_SUITE(tables)

BOOST_AUTO_TEST_CASE(one_table_reads_alike_however_it_was_saved)
{
    for (const char* text :
        { "source,target,weight\nmill,ford,1.5\nford,port,2\n",
            "\xEF\xBB\xBFSource;Target;Weight\r\nmill;ford;1,5\r\nford;port;2",
            "FROM\tTO\tCost (EUR)\rmill\tford\t1.5\rford\tport\t2\r",
            "u   v weight\n mill  ford\t1.5 \nford port 2\n",
            "\"A\",\"B\",\"weight\"\n\"mill\", \"ford\" "
            ",\"1,5\"\n\"ford\",\"port\",\"2\"\n",
            ",init_node,term_node,note,weight\n0,mill,ford,\"two\nlines\",15e-"
            "1\n1,ford,port,,+2\n",
            "weight|to|from\n1.5|ford|mill\n2|port|ford\n",
            "Roads from A to B,,\n\n# made in "
            "2020\nsource,target,weight,\n,,\nmill,ford,1.5,\n% half "
            "way\nford,port,2,\n\n",
            "sep=;\nsource;target;length\nmill;ford;1.5\nsource;target;"
            "length\nford;port;2\n",
            "# source target weight\nmill ford 1.5\nford port 2\n",
            "mill,ford,1.5\nford,port,2\n",
            "Some roads\nmill;ford;1,5\nford;port;2\n",
            "mill ford 1,5\nford port 2,0\n" })
        BOOST_TEST(edges_of(text) == "mill-ford:1.5 ford-port:2",
            text << " gave " << edges_of(text));
}

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_names)
{
    const std::string expected = "é-€:1";
    BOOST_TEST(edges_of("é,€\n") == expected);
    check_refused("\xE9,\x80\n", 1, "--encoding windows-1252");
    const read_options western = with(&read_options::encoding, "windows-1252");
    BOOST_TEST(edges_of("\xE9,\x80\n", western) == expected);
    BOOST_TEST(edges_of("\xEF\xBB\xBFé,€\n", western) == expected);
    BOOST_TEST(edges_of("\xFF\xFE\xE9\0,\0\xAC\x20"s) == expected);
    BOOST_TEST(edges_of("\xFE\xFF\0\xE9\0,\x20\xAC"s) == expected);
    check_refused("a\0,\0b\0\n\0"s, 1, "--encoding utf-16le");
    BOOST_TEST(edges_of("\xE9\0,\0\xAC\x20"s,
                   with(&read_options::encoding, "utf-16le"))
        == expected);
    BOOST_TEST(
        edges_of("\xE9,\xA4\n", with(&read_options::encoding, "ISO-8859-15"))
        == expected);
    check_refused("\xFF\xFE\xE9\0,\0\xAC"s, 1, "cut off");
    check_refused("a,b\nc,d\0\n"s, 2, "not text");
    check_refused("é,b\nc,\xE9\n", 2, "not UTF-8");
}

BOOST_AUTO_TEST_CASE(short_names_are_vertices_when_they_act_as_vertices)
{
    BOOST_TEST(edges_of("A,B,3\nB,C,4\n") == "A-B:3 B-C:4");
    BOOST_TEST(edges_of("a,b\nb,c\n") == "a-b:1 b-c:1");
    BOOST_TEST(edges_of("s,u\nu,v\nx,y\n") == "s-u:1 u-v:1 x-y:1");
    BOOST_TEST(edges_of("u,v\n1,2\n") == "1-2:1");
    BOOST_TEST(edges_of("start,end,5\nstart,x,1\n") == "start-end:5 start-x:1");
    BOOST_TEST(edges_of("from,to,2020\nx,y,1\n") == "x-y:1");
    BOOST_TEST(edges_of("source,target\nsource,x\n") == "source-x:1");
    check_refused("start,x\nstart,end\n", 1, "header is below");
    BOOST_TEST(edges_of("from,to\n#1,#2\n007,7\n") == "#1-#2:1 007-7:1");
    BOOST_TEST(edges_of("Old Mill Road,New Ford Lane,2\n")
        == "Old Mill Road-New Ford Lane:2");
    BOOST_TEST(edges_of("from,to\n\"a,\"\"b\"\"\",c\n") == "a,\"b\"-c:1");
}

BOOST_AUTO_TEST_CASE(columns_can_be_named_or_numbered)
{
    const std::string text = "x,here,there,km\n9,a,b,4\n";
    check_refused(text, 1, "--columns");
    BOOST_TEST(
        edges_of(
            text, with(&read_options::columns, names { "here", "THERE", "km" }))
        == "a-b:4");
    BOOST_TEST(
        edges_of(text, with(&read_options::columns, names { "2", "3", "1" }))
        == "a-b:9");
    check_refused(text, 1, "\"here\"",
        with(&read_options::columns, names { "hear", "there" }));
    check_refused("0,1,2,3\n", 1, "--columns");
    check_refused("from,to,km\na,b,1\n", 1, "no column \"miles\"",
        with(&read_options::weight, "miles"));
    BOOST_TEST(contains(
        notes_of("from,to,km,lanes\na,b,7,2\n"), "every edge costs 1"));
}

BOOST_AUTO_TEST_CASE(the_column_decides_what_a_mark_means_or_it_is_an_error)
{
    BOOST_TEST(edges_of("a;b;1,234\nb;c;0,5\n") == "a-b:1.234 b-c:0.5");
    BOOST_TEST(edges_of("a;b;1.234\nb;c;2.000,5\n") == "a-b:1234 b-c:2000.5");
    BOOST_TEST(
        edges_of("a\tb\t1,234\nb\tc\t2,000.5\n") == "a-b:1234 b-c:2000.5");
    BOOST_TEST(edges_of("a;b;1 234,5\nb;c;1'000\n") == "a-b:1234.5 b-c:1000");
    BOOST_TEST(edges_of("a,b,1.234\n") == "a-b:1.234");
    check_refused("a;b;7\nb;c;1,234\n", 2, "ambiguous");
    check_refused("a;b;1.234\n", 1, "ambiguous");
    check_refused("a,b,2.5\nb,c,\"1,234\"\n", 2, "ambiguous");
    BOOST_TEST(edges_of("a;b;1,234\n", with(&read_options::decimal_mark, ','))
        == "a-b:1.234");
    BOOST_TEST(edges_of("a;b;1,234\n", with(&read_options::decimal_mark, '.'))
        == "a-b:1234");
}

BOOST_AUTO_TEST_CASE(a_bad_row_is_refused_with_its_line)
{
    const std::string start = "source,target,weight\na,b,1\n";
    for (const auto& [row, cause] :
        { std::pair("b,c,n/a", "\"n/a\" in column \"weight\" is not a number"),
            std::pair("b,c,-1", "negative"), std::pair("b,c,", "missing"),
            std::pair("b,c,nan", "not a number"),
            std::pair("b,c,1e999", "not a number"),
            std::pair("b,c,0x10", "not a number"),
            std::pair("b,c,1.2.3", "not a number"), std::pair("b,c", "cut off"),
            std::pair("b,c,1,5", "4 cells"),
            std::pair("b,,1", "name is missing"),
            std::pair("b,\"c,1", "never closed"),
            std::pair("#b,c,1", "may be a comment") })
        check_refused(start + row, 3, cause);
    check_refused("", 1, "empty");
    check_refused("source,target\n", 1, "no edges");
    check_refused("from,to,weight,weight\na,b,1,2\n", 1, "two columns");
    check_refused("x,y,1\nfrom,to,weight\na,b,1\n", 1, "header is below");
}

BOOST_AUTO_TEST_CASE(opposite_rows_are_joined_only_on_request)
{
    const std::string text
        = "from,to,weight\na,b,1\nb,a,4\na,b,2\nb,c,3\nc,b,3\n";
    BOOST_TEST(read(text).net.edges.size() == 5U);

    read_options options = with(&read_options::directed, true);
    BOOST_TEST(edges_of(text, options) == "a-b:4 a-b:2 b-c:3");
    BOOST_TEST(contains(notes_of(text, options), "direction is ignored"));
    options.merge = diversion::merge_rule::min;
    BOOST_TEST(edges_of(text, options) == "a-b:1 a-b:2 b-c:3");
    options.merge = diversion::merge_rule::sum;
    BOOST_TEST(edges_of(text, options) == "a-b:5 a-b:2 b-c:6");

    const diversion::network net = read(text, options).net;
    BOOST_TEST(net.edge_id(2) == "3");
    BOOST_TEST(diversion::edge_directory(net).find("4").value() == 2U);
}

BOOST_AUTO_TEST_CASE(ids_are_the_files_own_unless_they_repeat)
{
    BOOST_TEST(read("id,from,to\nx,a,b\ny,b,c\n").net.edge_id(1) == "y");
    BOOST_TEST(read("id,from,to\nx,a,b\nx,b,c\n").net.edge_id(1) == "1");
    BOOST_TEST(contains(notes_of("id,from,to\nx,a,b\nx,b,c\n"), "ids repeat"));
}

BOOST_AUTO_TEST_CASE(node_files_give_coordinates_in_every_form)
{
    const auto place_of_two = [](const std::string& nodes)
    {
        loaded_network loaded = read("1,2\n");
        diversion::formats::read_nodes(
            diversion::formats::decode("n", nodes), {}, loaded);
        return loaded.net.positions.at(1);
    };
    for (const char* nodes : { "id,x,y\n1,0,0\n2,-3.5,4\n",
             "lat;lon;Node\n0;0;1\n4;-3,5;2\n", "1 0 0\n2 -3.5 4\n9 9 9\n",
             "Node \tX \tY \t;\n1\t0\t \t0\t;\n2\t-3.5\t \t4\t; \n",
             "c places\np aux sp co 2\nv 1 0 0\nv 2 -3.5 4\n" })
        BOOST_TEST(
            (place_of_two(nodes) == diversion::point { -3.5, 4 }), nodes);
    for (const char* nodes : { "id,x,y\n2,east,4\n", "id,x,y\n2,1,1\n2,3,3\n",
             "id,x,y\n7,1,1\n", "p aux sp co 3\nv 1 0 0\nv 2 1 1\n" })
        BOOST_CHECK_THROW(place_of_two(nodes), diversion::formats::input_error);
}

BOOST_AUTO_TEST_SUITE_END()
