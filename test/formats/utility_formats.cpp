// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/reading.hpp"

using namespace testing;
using diversion::formats::condition;

namespace
{

const std::string water
    = "[TITLE]\nA [small] town\n[PIPES]\n;id n1 n2\np1 a b 100 12 130 0 "
      "Open\np2 b c 50 8 130 CV\np3 a c 70 6 130 0 Closed\n"
      "[JUNCTIONS]\na 1\nb 1 ;note\n[TANKS]\nc 5\n[RESERVOIRS]\nr "
      "9\n[PUMPS]\nq1 r a HEAD 1\nq2 r b HEAD 1\n[VALVES]\nv c a 4 prv 30\n"
      "[STATUS]\nq2 CLOSED\np3 Open\n[CONTROLS]\nLINK p1 CLOSED AT TIME "
      "1\n[COORDINATES]\na 0 0\nb 2 0\n[VERTICES]\np1 1 1\n[END]\n";

const std::string power
    = "function mpc = c\nmpc.baseMVA = 100;\nmpc.bus = [ % buses\n 1 3;\n 2 "
      "1;\n 7 1;\n];\n"
      "mpc.branch = [\n 1 2 .1 .2 0 50 0 0 0 0 1 -360 360;\n 2 7 .1 .3 0 0 0 0 "
      "0 0 1 ...\n -360 360\n 1, 7, .1, .4, 0, 9, 0, 0, 0, 0, 0, -360, 360 ];\n"
      "mpc.bus_name = {\n'Mill''s   End';\n'B';\n'C';\n};\n";

std::string ids_of(const std::string& bytes,
    const read_options& options = without_directions())
{
    const diversion::network net = read(bytes, options).net;
    std::vector< std::string > ids;
    for (const diversion::edge_number edge : net.all_edges())
        ids.push_back(net.edge_id(edge) + (net.is_one_way(edge) ? ">" : "")
            + (net.can_cut(edge) ? "" : "!"));
    return diversion::formats::joined(ids, " ");
}

std::string packed(const std::string& program, const std::string& content)
{
    const scratch_folder folder;
    return shell(program + " -c < " + folder.write("plain", content)).output;
}

std::string refusal_of(const std::string& bytes,
    std::uint64_t size_limit = diversion::formats::max_file_size)
{
    try
    {
        diversion::formats::read_network({ "f", bytes, "", size_limit }, {});
    }
    catch (const diversion::formats::input_error& error)
    {
        return error.what();
    }
    return "no error";
}

} // namespace

BOOST_AUTO_TEST_SUITE(utility_formats)

BOOST_AUTO_TEST_CASE(epanet_has_its_open_links)
{
    BOOST_TEST(ids_of(water) == "p1 p2> p3 q1> v>");
    BOOST_TEST(contains(notes_of(water), "1 closed link"));
    BOOST_TEST(read(water).net.shape(0).size() == 3);
    read_options options = with(&read_options::weight, "diameter");
    check_refused(water, 16, "--default-weight", options);
    options.default_weight = 99;
    BOOST_TEST(edges_of(water, options) == "a-b:12 b-c:8 a-c:6 r-a:99 c-a:4");
    check_refused("[JUNCTIONS]\na 1\n[PIPES]\np a z 1 1 1\n", 4, "\"z\"");
    check_refused("[JUNCTIONS]\na 1\n[PIPES]\np a a 1", 4, "cut off");
    check_refused("[JUNCTIONS]\na 1\n[PIPES]\n\"p a a 1 1 1\n", 4, "quote");
}

BOOST_AUTO_TEST_CASE(matpower_has_its_branches_in_service)
{
    BOOST_TEST(edges_of(power, with(&read_options::weight, "rateA"))
        == "1-2:50 2-7:inf");
    BOOST_TEST(
        edges_of(power, with(&read_options::weight, "x")) == "1-2:0.2 2-7:0.3");
    BOOST_TEST(contains(notes_of(power), "1 branch out of service"));
    BOOST_TEST(read(power).net.display_name(0) == "1 (Mill's End)");
    check_refused(power.substr(0, power.find("...")), 10, "cut off");
}

BOOST_AUTO_TEST_CASE(gml_keeps_parallel_edges_labels_and_places)
{
    const std::string file
        = "Creator \"x\"\ngraph [\n node [ id 1 label \"K&#246;ln &amp; co\" "
          "Longitude 7 Latitude 51 ]\n node [ id 2 ]\n"
          " edge [ source 1 target 2 weight 2 ]\n edge [ source 1 target 2 "
          "weight 3 ]\n]\n";
    BOOST_TEST(edges_of(file) == "1-2:2 1-2:3");
    BOOST_TEST(read(file).net.display_name(0) == "1 (K\u00F6ln & co)");
    BOOST_TEST(read(file).net.positions[0].y == 51);
    check_refused(
        "graph [\n node [ id 1 ]\n edge [ source 1 target 3 ]\n]", 3, "\"3\"");
    check_refused("graph [\n node [ id 1 ]", 2, "cut off");
}

BOOST_AUTO_TEST_CASE(matrix_market_leaves_out_the_diagonal)
{
    const std::string banner = "%%MatrixMarket matrix coordinate real ";
    BOOST_TEST(
        edges_of(banner + "symmetric\n% c\n3 3 3\n1 1 -4\n2 1 1.5\n3 2 2\n")
        == "2-1:1.5 3-2:2");
    BOOST_TEST(edges_of(banner + "general\n2 2 2\n1 2 1\n2 1 5\n") == "1-2:5");
    BOOST_TEST(read(banner + "general\n2 1\n0 1\n").file.format == "in");
    check_refused(banner + "general\n2 2 1\n1 2 -1\n", 3, "magnitude");
    check_refused(banner + "general\n2 3 1\n1 2 1\n", 2, "not square");
    check_refused(banner + "general\n2 2 2\n1 2 1\n", 2, "cut off");
}

BOOST_AUTO_TEST_CASE(networkx_files_keep_their_attributes)
{
    BOOST_TEST(
        edges_of(
            R"({"edges":[{"source":1,"target":"b","weight":2.5,"x":{"y":[1]}}],"nodes":[{"id":1},{"id":"b"}]})")
        == "1-b:2.5");
    BOOST_TEST(
        ids_of(
            R"({"directed":true,"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0,"target":1}]})")
        == "0>");
    BOOST_TEST(edges_of("a b {'name': 'x, y: z', 'weight': np.float64(2)}\n(0, "
                        "1) b {'weight': 3}\n")
        == "a-b:2 (0, 1)-b:3");
    check_refused("a b {}\nb c {'weight': 3\n", 2, "cut off");
}

BOOST_AUTO_TEST_CASE(usual_names_of_the_ends_are_known)
{
    for (const std::string ends :
        { "bus0,bus1", "start_node_name,end_node_name",
            "from_node_id,to_node_id", "from_node_,to_node_id" })
        BOOST_TEST(edges_of("gid," + ends + ",kind\n7,S,T,x\n8,A,B,y\n")
            == "S-T:1 A-B:1");
    BOOST_TEST(
        ids_of("gid,source,target,cost,reverse_cost\n7,1,2,1,-1\n8,2,3,1,1\n")
        == "7> 8");
}

BOOST_AUTO_TEST_CASE(gmns_capacity_is_the_weight_only_without_gaps)
{
    const std::string links
        = "link_id,from_node_id,to_node_id,directed,capacity\n1,a,b,1,900\n";
    BOOST_TEST(edges_of(links) == "a-b:900");
    BOOST_TEST(edges_of(links + "2,b,c,0, \n") == "a-b:1 b-c:1");
    BOOST_TEST(contains(notes_of(links + "2,b,c,0, \n"), "every edge costs 1"));
    check_refused("source,target,capacity\na,b,900\nb,c,\n", 3, "missing");
}

BOOST_AUTO_TEST_CASE(row_below_other_rows_is_never_the_header)
{
    check_refused(
        "left,right,kind\nS,T,x\nT,A,y\nA,B,z\nB,S,w\n", 1, "--columns");
    BOOST_TEST(edges_of("Mill,Start\nStart,End\nEnd,Mill\n")
        == "Mill-Start:1 Start-End:1 End-Mill:1");
}

BOOST_AUTO_TEST_CASE(lines_join_and_split_where_they_share_a_position)
{
    const std::string cross
        = "id,weight,wkt\nx,5,\"LINESTRING(0 0,1 1,2 2)\"\ny,7,\"LINESTRING(0 "
          "2,1 1,2 0)\"\nover,1,\"LINESTRING(0 1,2 1)\"\n";
    BOOST_TEST(
        edges_of(cross) == "0,0-1,1:5 1,1-2,2:5 0,2-1,1:7 1,1-2,0:7 0,1-2,1:1");
    BOOST_TEST(ids_of(cross) == "x_1 x_2 y_1 y_2 over");
    BOOST_TEST(ids_of(cross + "x_1,1,\"LINESTRING(8 8,9 9)\"\n")
        == "x__1 x__2 y__1 y__2 over x_1");
    BOOST_TEST(
        ids_of("wkt\n\"LINESTRING(1 0,0 0,0 1)\"\n\"LINESTRING(-0 -0,5 5)\"\n")
        == "0_1 0_2 1");

    const std::string levels
        = "wkt\n\"LINESTRING Z(0 0 0,1 1 0)\"\n\"LINESTRING Z(1 1 5,2 2 5)\"\n";
    BOOST_TEST(read(levels).net.vertices.size() == 4);
    BOOST_TEST(contains(notes_of(levels), "different heights"));
}

BOOST_AUTO_TEST_CASE(where_and_protect_go_by_values)
{
    const std::string roads = "source,target,highway,bridge\na,b,primary,"
                              "viaduct\nb,c,path,\nc,d,service,no\n";
    const auto where = [](std::vector< condition > conditions)
    { return with(&read_options::where, conditions); };
    BOOST_TEST(ids_of(roads, where({ { "highway", "path", true } })) == "0 2");
    BOOST_TEST(ids_of(roads,
                   where({ { "highway", "path" }, { "highway", "service" },
                       { "bridge", "no", true } }))
        == "1");
    BOOST_TEST(
        ids_of(roads,
            with(&read_options::protect,
                std::vector< std::string > { "bridge", "highway=service" }))
        == "0! 1 2!");
}

BOOST_AUTO_TEST_CASE(
    any_format_may_be_compressed, *needs_program("bzip2") * needs_program("xz"))
{
    for (const char* program : { "gzip", "bzip2", "xz" })
    {
        BOOST_TEST(ids_of(packed(program, water)) == ids_of(water));
        BOOST_TEST(edges_of(packed(program, "1,2\n") + packed(program, "2,3\n"))
            == "1-2:1 2-3:1");
        const std::string whole = packed(program, power);
        for (const std::size_t lost :
            { std::size_t(1), std::size_t(6), whole.size() / 2 })
            BOOST_TEST(
                contains(refusal_of(whole.substr(0, whole.size() - lost)),
                    "damaged or incomplete"),
                program << ' ' << lost);
        BOOST_TEST(contains(
            refusal_of(packed(program, std::string(1 << 20, '1')), 100'000),
            "expands to more than the limit"));
    }
}

BOOST_AUTO_TEST_CASE(binary_file_is_never_called_cut_off)
{
    for (const std::string& bytes :
        { std::string("\x80\x04\x95\x01\x02\x03\x00 pickle", 14),
            std::string("PAR1\x15\x04"), std::string("\x28\xB5\x2F\xFD\x01") })
    {
        const std::string message = refusal_of(bytes);
        BOOST_TEST(
            (contains(message, "the file is") && !contains(message, "cut off")),
            message);
    }
}

BOOST_AUTO_TEST_CASE(dot_that_expands_far_past_its_size_is_refused)
{
    std::string group = "{";
    for (int node = 0; node < 1000; ++node)
        group += " n" + std::to_string(node);
    check_refused(
        "graph { " + group + "} -- " + group + "} }", 1, "past the limit");
}

BOOST_AUTO_TEST_CASE(epanet_statuses_follow_its_own_reader)
{
    const std::string model
        = "A model\n[JUNCTIONS]\na\nb\nc\n[PIPES]\n9 a b\n10 b c 5\npx a c 1 1 "
          "1 0 Closed 7\npy c a 1 1 1 CV\n[VALVES]\nv a b 1 PRV 3\nw b c 1 "
          "psv\nx c b 1 TCV 0\n[STATUS]\n";
    const auto links = [&](const char* statuses)
    {
        const diversion::network net = read(model + statuses).net;
        std::string ids;
        for (const diversion::edge_number edge : net.all_edges())
            ids += net.edge_id(edge) + (net.is_one_way(edge) ? "> " : " ");
        return ids;
    };
    BOOST_TEST(links("") == "9 10 py> v> w> x ");
    BOOST_TEST(links("2 10 Closed\nv Open\nw 4\npx 1\n") == "py> v w> x ");
    BOOST_TEST(links("pa pz Closed\nv w Closed\n") == "9 10 py> x ");
    BOOST_TEST(contains(notes_of(model), "1 pipe without a length"));
    check_refused("[JUNCTIONS]\na\nb\n[PIPES]\n1 a b 1", 5, "cut off");
}

BOOST_AUTO_TEST_CASE(
    a_matpower_statement_is_refused_if_it_may_change_the_network)
{
    const std::string grid
        = "mpc.v = 'a;b'; mpc.bus = ... %c\n[1 3; 2 1; 3 4]; mpc.bus_name = "
          "{\"a \"\"b\"\"\"; 'c'; 'd'};\n"
          "mpc.branch = [1 2 0 1 0 0 0 0 0 0 1; 2 3 0 1 0 0 0 0 0 0 1];";
    BOOST_TEST(edges_of(grid) == "1-2:1");
    BOOST_TEST(read(grid).net.vertex_labels[0] == "a \"b\"");
    for (const char* statement : { " k = 1; mpc.branch(k, 11) = 0;",
             "if x, mpc.bus(2, BUS_TYPE) = 4; end", "mpc.branch(1, :) = [];",
             "mpc.branch(:, [BR_R ...\n T_BUS]) = y';", "mpc = prune(mpc);",
             "mpc.branch(:, column) = 0;" })
        check_refused(grid + statement, 3, "statement may change");
    for (const char* statement :
        { "mpc.branch(:, [BR_R, BR_X]) = mpc.branch(:, [BR_R BR_X]) / 2;",
            "mpc.bus(:, 3) = 0; % mpc.bus(1, 2) = 4;",
            "k = mpc.branch(1, 11);" })
        BOOST_TEST(edges_of(grid + statement) == "1-2:1", statement);
    check_refused(grid + "mpc.branch(:, BR_X) = 2;", 3,
        "values of the branches", with(&read_options::weight, "x"));
    BOOST_TEST(edges_of(grid + "mpc = prune(mpc);",
                   with(&read_options::as_written, true))
        == "1-2:1");
}

BOOST_AUTO_TEST_CASE(a_dc_line_in_service_is_an_edge_rated_by_its_most_power)
{
    BOOST_TEST(
        edges_of(
            "mpc.bus = [1 3; 2 1; 3 1];\nmpc.branch = [1 2 0 1 0 7 0 0 0 0 "
            "1];\n"
            "mpc.dcline = [2 3 1 0 0 0 0 1 1 0 90; 1 3 0 0 0 0 0 1 1 0 80];",
            with(&read_options::weight, "rateA"))
        == "1-2:7 2-3:90");
}

BOOST_AUTO_TEST_CASE(a_closed_link_counts_if_a_control_or_a_rule_may_open_it)
{
    const auto count_with
        = [](const std::string& section, const read_options& options = {})
    {
        return read("[JUNCTIONS]\na\nb\n[PIPES]\np a b 1 1 1 0 Open\nq a b 1 1 "
                    "1 0 Closed\n"
                + section + "\n[END]\n",
            options)
            .net.edges.size();
    };
    const std::string rule = "[RULES]\nRULE 1\nIF TANK t LEVEL BELOW 1\n";
    for (const std::string& section :
        std::vector< std::string > { "[CONTROLS]\nlink q open at time 6",
            "[CONTROLS]\nLINK q 1 IF NODE a BELOW 2",
            rule + "THEN PIPE p STATUS IS CLOSED\nAND PIPE q STATUS IS OPEN",
            rule + "THEN PIPE q STATUS IS CLOSED\nELSE LINK q STATUS = OPEN" })
    {
        BOOST_TEST(count_with(section) == 2U, section);
        BOOST_TEST(count_with(section, without_directions()) == 1U, section);
    }
    for (const std::string& section :
        std::vector< std::string > { "[CONTROLS]\nLINK q CLOSED AT TIME 6",
            "[CONTROLS]\nLINK q 0 AT TIME 6",
            rule + "AND PIPE q STATUS IS OPEN\nTHEN PIPE p STATUS IS OPEN" })
        BOOST_TEST(count_with(section) == 1U, section);
}

BOOST_AUTO_TEST_SUITE_END()
