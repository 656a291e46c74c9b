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
    BOOST_TEST(divert(sumo_network(""), "--one-way")["cost"] == 2);
    BOOST_TEST(
        divert(sumo_network(""), "--one-way")["obeys_road_rules"] == true);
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
    const json facts = run({ "info", file, "--json" }).object();
    BOOST_TEST((facts["format"] == "sumo" && facts["vertices"] == 6
                   && facts["one_way_edges"] == 7),
        facts);
    run({ "odd-path", file, "-s", "s", "-t", "a", "-o", path("a.geojson") });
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
    BOOST_TEST(divert(matsim_network(""), "--one-way")["cost"] == 2);
    const json facts = run({ "info", path("model.xml"), "--json" }).object();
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

BOOST_AUTO_TEST_SUITE_END()
