// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"

using namespace testing;

namespace
{

/// From s to t by a, then over b, or c, or the footway f.
std::string sumo_network(const std::string& more_connections)
{
    std::string text
        = R"(<net><location netOffset="-400000,-5000000" projParameter="+proj=utm +zone=33 +datum=WGS84"/><edge id=":a" function="internal"><lane/></edge>)";
    for (const std::string edge : { "sa", "ab", "bt", "ac", "ct", "af", "ft" })
        text += "<edge id='" + edge + "' from='" + edge[0] + "' to='" + edge[1]
            + "'><lane allow='pedestrian'/><lane length='2' "
            + (edge == "af" ? "disallow='all'" : "disallow='tram'")
            + "/></edge>";
    for (const char junction : std::string("sabcft"))
        text += std::string("<junction id='") + junction + "' x='"
            + std::to_string(junction) + "' y='1'/>";
    for (const std::string turn : { "sab", "abt", "act", "saf", "aft" })
        text += "<connection from='" + turn.substr(0, 2) + "' to='"
            + turn.substr(1) + "' fromLane='1' toLane='1'/>";
    return text + more_connections
        + "<junction id=':x' type='internal'/></net>";
}

std::string matsim_network(const std::string& attributes_of_sa)
{
    std::string text
        = "<!DOCTYPE network SYSTEM 'network_v2.dtd'><network><nodes>";
    for (const char node : std::string("sabcft"))
        text += std::string("<node id='") + node + "' x='"
            + std::to_string(node) + "' y='1'/>";
    text += "</nodes><links>";
    for (const std::string link :
        { "sa", "as", "ab", "bt", "ac", "ct", "af", "ft" })
        text += "<link id='" + link + "' from='" + link[0] + "' to='" + link[1]
            + "' capacity='1' oneway='1' modes='"
            + (link == "af" ? "walk" : "bus, car") + "'><attributes>"
            + (link == "sa" ? attributes_of_sa : "") + "</attributes></link>";
    return text + "</links></network>";
}

struct model_folder : scratch_folder
{
    json divert(const std::string& model, const char* flag)
    {
        return run({ "divert", write("model.xml", model), "-s", "s", "-t", "t",
                       "--edge-id", "bt", "--json", flag })
            .object();
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(traffic_models)

BOOST_FIXTURE_TEST_CASE(
    the_connections_of_sumo_between_lanes_for_cars_are_its_turns, model_folder)
{
    BOOST_TEST(divert(sumo_network(""), "--ignore-road-rules")["cost"] == 2);

    BOOST_TEST(divert(sumo_network(""), "--road-rules")["cost"] == 0);
    BOOST_TEST(
        divert(sumo_network(
                   "<connection from='sa' to='ac' fromLane='0' toLane='0'/>"),
            "--road-rules")["cost"]
        == 0);
    BOOST_TEST(
        divert(sumo_network(
                   "<connection from='sa' to='ac' fromLane='1' toLane='1'/>"),
            "--road-rules")["cost"]
        == 1);
}

BOOST_FIXTURE_TEST_CASE(
    sumo_positions_are_those_of_its_projection, scratch_folder)
{
    const std::string file = write("a.net.xml", sumo_network(""));
    const json facts
        = run({ "info", file, "--json", "--ignore-road-rules" }).object();
    BOOST_TEST((facts["format"] == "sumo" && facts["vertices"] == 6
                   && facts["one_way_edges"] == 7),
        facts);
    run({ "odd-path", file, "--ignore-directions", "-s", "s", "-t", "a", "-o",
        path("a.geojson") });
    BOOST_TEST((contains(read("a.geojson"), "32633")
                   && contains(read("a.geojson"), "400115,5000001")),
        read("a.geojson"));
    check_fails({ "info",
                    write("b.xml",
                        "<net><edge id='1' from='a' to='b'/><junction "
                        "id='a'/></net>") },
        "does not declare");
}

BOOST_FIXTURE_TEST_CASE(
    matsim_links_are_arcs_with_modes_and_banned_successors, model_folder)
{
    BOOST_TEST(divert(matsim_network(""), "--ignore-road-rules")["cost"] == 2);
    const json facts
        = run({ "info", path("model.xml"), "--json", "--ignore-road-rules" })
              .object();
    BOOST_TEST((facts["format"] == "matsim" && facts["edges"] == 7
                   && facts["one_way_edges"] == 6),
        facts);
    BOOST_TEST(divert(matsim_network(""), "--road-rules")["cost"] == 1);
    const std::string attribute = "<attribute name='disallowedNextLinks'>";
    BOOST_TEST(divert(matsim_network(attribute
                          + R"({"bus":[["ab"]],"car":[["ac"]]}</attribute>)"),
                   "--road-rules")["cost"]
        == 0);
    check_fails(
        { "info", write("b.xml", matsim_network(attribute + "{</attribute>")),
            "--road-rules" },
        "disallowedNextLinks");
}

BOOST_FIXTURE_TEST_CASE(
    a_link_is_as_long_as_it_says_whatever_its_drawing, scratch_folder)
{
    const std::string places
        = "<J id='s' x='0' y='0'/><J id='t' x='10' y='0'/>";
    const auto with = [&](const char* name)
    {
        std::string text = places;
        for (std::size_t at = 0; (at = text.find('J')) != std::string::npos;)
            text.replace(at, 1, name);
        return text;
    };
    for (const std::string& model : { "<network><nodes>" + with("node")
                 + "</nodes><links><link id='near' from='s' to='t' "
                   "length='90'/><link id='far' from='s' to='t' "
                   "length='400'/></links></network>",
             "<net><edge id='near' from='s' to='t'><lane "
             "length='90'/></edge><edge id='far' from='s' to='t'><lane "
             "length='400'/></edge>"
                 + with("junction") + "</net>" })
    {
        const words line = { "divert", write("a.xml", model), "--one-way", "-s",
            "s", "-t", "t", "--json", "--edge-id" };
        BOOST_TEST(run(line + words { "far" }).object()["by_distance"]["length"]
            == 400);
        BOOST_TEST(
            run(line + words { "near", "--within", "4" }).object()["cost"]
            == 0);
        BOOST_TEST(
            run(line + words { "near", "--within", "5" }).object()["cost"]
            == 1);
    }
}

BOOST_FIXTURE_TEST_CASE(
    a_connection_says_whether_the_way_back_is_a_u_turn, scratch_folder)
{
    const auto status = [&](const std::string& direction)
    {
        std::string text = "<net>";
        for (const std::string edge : { "sj", "jk", "kj", "jt" })
            text += "<edge id='" + edge + "' from='" + edge[0] + "' to='"
                + edge[1] + "'><lane/></edge>";
        for (const char junction : std::string("sjkt"))
            text += std::string("<junction id='") + junction + "'/>";
        text += "<connection from='sj' to='jk' dir='s'/><connection from='kj' "
                "to='jt' dir='r'/><connection from='jk' to='kj' dir='"
            + direction + "'/></net>";
        return run({ "divert", write("a.xml", text), "--road-rules", "-s", "s",
                       "-t", "t", "--edge-id", "jt", "--json" })
            .object()["status"];
    };
    BOOST_TEST(status("l") == "optimal");
    BOOST_TEST(status("t") == "infeasible");
    BOOST_TEST(status("") == "infeasible");
}

BOOST_FIXTURE_TEST_CASE(
    matsim_names_its_reference_systems_in_its_own_way, scratch_folder)
{
    for (const auto& [own, usual] : { std::pair("GK4", "EPSG:31468"),
             std::pair("WGS84_UTM35S", "EPSG:32735"),
             std::pair("CH1903_LV03_Plus", "EPSG:2056"),
             std::pair("epsg:25833", "EPSG:25833") })
    {
        std::string model = matsim_network("");
        model.insert(model.find("<nodes>"),
            "<attributes><attribute name='coordinateReferenceSystem'>"
                + std::string(own) + "</attribute></attributes>");
        BOOST_TEST(
            run({ "info", write("a.xml", model), "--json" }).object()["crs"]
            == usual);
    }
}

BOOST_AUTO_TEST_SUITE_END()
