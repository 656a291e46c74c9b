// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

#include <fstream>
#include <set>

using namespace testing;

namespace
{

/// The way round the bridge is the one-way Back Lane, with a junction half way,
/// and then Side Street, which a bus takes.
made_up_map lane_town()
{
    const made_up_map::tags lane
        = { { "oneway", "yes" }, { "name", "Back Lane" } };
    return made_up_map()
        .way(1, { 11, 21 }, { { "name", "High Street" } })
        .way(2, { 21, 31 }, { { "name", "Old Bridge" } })
        .way(3, { 31, 41 }, { { "name", "Quay" } })
        .way(4, { 21, 22 }, lane)
        .way(5, { 22, 23 }, lane)
        .way(6, { 23, 33, 31 },
            { { "name", "Side Street" }, { "highway", "primary" } })
        .way(7, { 23, 13, 11 },
            { { "oneway", "yes" }, { "name", "Mill &amp; Forge Row" } })
        .relation({ { "way", "6", "" } },
            { { "type", "route" }, { "route", "bus" }, { "ref", "8" } });
}

struct town_folder : scratch_folder
{
    words line
        = over_the_bridge(lane_town().write(*this)) + words { "--one-way" };

    json answer(const words& more) const
    {
        return run(line + more + words { "--json" }).object();
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(adoptable_plans, town_folder)

BOOST_AUTO_TEST_CASE(the_options_combine_and_say_what_they_cost)
{
    BOOST_TEST((ids_of(answer({})) == words { "6" }));
    for (const char* rule : { "transit", "highway=primary", "6" })
    {
        const json spared = answer({ "--avoid", rule });
        BOOST_TEST((spared["avoided_closures"] == 0
                       && ids_of(spared) != words { "6" }),
            spared);
        const json both = answer({ "--avoid", rule, "--keep-access" });
        BOOST_TEST((both["avoided_closures"] == 1 && both["status"] == "optimal"
                       && ids_of(both) == words { "6" }),
            both);

        const words impossible = { "--protect", rule, "--keep-access" };
        BOOST_TEST(answer(impossible)["reason"] == "access");
        const std::string report = run(line + impossible).out;
        BOOST_TEST((contains(report, "on Back Lane")
                       && contains(report, "--avoid in place of --protect")),
            report);
    }
    BOOST_TEST(contains(run(line + words { "--avoid", "highway=trunk" }).err,
        "\"trunk\", which no edge has"));
    BOOST_TEST(contains(run(line + words { "--protect", "bridge" }).err,
        "--protect \"bridge\" matches no edge"));
}

BOOST_AUTO_TEST_CASE(the_picker_spares_only_classes_that_the_file_has)
{
    const std::string file = write("a.csv",
        "source,target,highway\ns,a,primary\na,t,residential\n"
        "s,b,primary_link\nb,t,residential\n");
    const words divert = { "divert", file, "--ignore-directions", "-s", "s",
        "-t", "t", "--edge-id", "1" };
    run(divert + words { "-o", path("a.html") });
    BOOST_TEST(contains(read("a.html"),
        R"("rules":["highway=primary","highway=primary_link"])"));
    BOOST_TEST((ids_of(run(divert
                    + words { "--avoid=highway=primary",
                        "--avoid=highway=primary_link", "--json" })
                           .object())
        == words { "3" }));
}

BOOST_AUTO_TEST_CASE(
    trips_that_can_only_share_a_direction_have_no_route_through_the_edge)
{
    const words line = { "divert",
        write("ring.csv",
            "id,source,target,oneway\nroad,x,y,no\n1,east,x,yes\n2,west,x,"
            "yes\n3,y,east,yes\n4,y,west,yes\n"),
        "-s", "east", "-t", "west", "--edge-id", "road", "--both-ways",
        "--json" };
    for (const words& more :
        { words {}, words { "--budget", "9" }, words { "--keep-access" },
            words { "--protect", "1" }, words { "--within", "2" },
            words { "--avoid", "2", "--budget", "9" } })
    {
        const json found = run(line + more).object();
        BOOST_TEST((found["status"] == "infeasible"
                       && found["reason"] == "no_route_through_edge"),
            found);
    }
}

BOOST_AUTO_TEST_CASE(integer_programs_of_the_options_have_the_same_optimum,
    *needs_program("cbc"))
{
    const std::string file = write("a.csv",
        "id,source,target,weight,oneway,main\nk,a,c,9,no,0\n1,s,a,9,no,0\n2,c,"
        "t,9,no,0\n3,s,m,1,yes,1\n4,m,n,3,yes,0\n5,n,t,4,no,1\n6,n,s,9,yes,"
        "0\n7,w,t,2,no,0\n8,w,s,7,yes,0\n");
    std::set< double > costs;
    for (const words& more : { words {}, words { "--keep-access" },
             words { "--avoid", "main" }, words { "-s", "w", "--any-source" },
             words { "-s", "w", "--any-source", "--keep-access", "--avoid",
                 "main", "--both-ways" } })
    {
        const json found
            = run(words { "divert", file, "--one-way", "-s", "s", "-t", "t",
                      "--edge-id", "k", "--json", "-o", path("a.lp") }
                + more)
                  .object();
        const std::optional< double > optimum = solve_with_cbc(path("a.lp"));
        BOOST_TEST(
            (optimum ? found["cost"] == *optimum : found["cost"].is_null()),
            found);
        costs.insert(optimum.value_or(-1));
    }
    BOOST_TEST(costs.size() >= 4U);
}

BOOST_AUTO_TEST_CASE(a_plan_that_is_given_back_shows_its_harm)
{
    const words there = { "divert", line[1], "--one-way", "-s", "22", "-t",
        "31", "--edge-id", "2" };
    const std::string planned
        = run(there + words { "--protect", "5", "-o", path("plan.csv") }).out;
    const std::string given
        = run(there + words { "--closed", path("plan.csv") }).out;
    const std::size_t start = planned.find("The trip grows from");
    BOOST_TEST(contains(given,
                   planned.substr(start, planned.find(".\n", start) - start)
                       + ", by the given closures."),
        given);

    const json stranding = answer({ "--closed", "4" });
    BOOST_TEST(
        (stranding["cut_off"]["unreachable"].empty()
            && stranding["cut_off_by_all"]["unreachable"] == json { "22" }),
        stranding);
    const std::string report = run(line + words { "--closed", "4" }).out;
    BOOST_TEST((contains(report, "1 junction loses its way in, on Back Lane")
                   && contains(report, "frontage")),
        report);
}

BOOST_AUTO_TEST_CASE(tables_say_where_the_closures_are_and_what_they_do)
{
    run(line + words { "-o", path("plan.csv") });
    BOOST_TEST(
        contains(read("plan.csv"),
            "role,name,direction,cross_streets,x,y\n6,23,31,1,cut,Side "
            "Street,southbound,between Back Lane and Old Bridge,10.003,"),
        read("plan.csv"));
    run({ "divert", line[1], "--ignore-road-rules", "--queries",
        write("queries.csv", "source,target,edge_id\n11,41,2\n"), "-o",
        path("plans.csv") });
    BOOST_TEST((contains(read("plans.csv"),
                    "edges,length,length_before,stranded,stranded_junctions,"
                    "transit_lines,closures\n")
                   && contains(read("plans.csv"), ",0,,bus 8,")),
        read("plans.csv"));
    run({ "cuts", line[1], "-s", "11", "-t", "41", "--ignore-directions", "-o",
        path("ranking.csv") });
    BOOST_TEST((contains(read("ranking.csv"), "diversion_cost,name\n")
                   && contains(read("ranking.csv"), ",Old Bridge\n")),
        read("ranking.csv"));
}

BOOST_AUTO_TEST_CASE(a_junction_goes_by_two_streets)
{
    const auto from = [&](const std::string& source) -> words
    {
        return { "divert", line[1], "-s", source, "-t", "41", "--edge-id", "2",
            "--json" };
    };
    BOOST_TEST(run(from("high street&Old Bridge")).object()["source"] == "21");
    BOOST_TEST(
        run(from("Mill & Forge Row & High Street")).object()["source"] == "11");
    check_fails(from("High Street & Quay"), "do not meet");
    check_fails(from("High Street & Old Brige"),
        "no street \"Old Brige\"; the nearest names are \"Old Bridge\"");
    bridge_town().write(*this);
    check_fails(from("Back Lane & Old Bridge"),
        R"("21" at 10.002,50.001; "31" at 10.003,50.001)");
}

BOOST_AUTO_TEST_CASE(a_power_engineer_reads_of_circuits_in_service)
{
    const std::string file
        = write("lines.csv", "bus0,bus1,risk\n1,2,0.5\n1,2,0.2\n1,2,0.1\n");
    const std::string report
        = run({ "divert", file, "-s", "1", "-t", "2", "--edge-id", "0",
                  "--probability", "risk", "--budget", "5" })
              .out;
    for (const char* part : { "through line 1 - 2 (circuit 1 of 3)",
             "2. line 1 - 2 (circuit 3 of 3)", "a probability of 0.02,",
             "id 2, probability 0.1\n", "at least 0.006738" })
        BOOST_TEST(contains(report, part), part << " in " << report);
    BOOST_TEST((!contains(report, "log") && !contains(report, "ost")), report);
    BOOST_TEST(
        !contains(run({ "cuts", file, "-s", "1", "-t", "2" }).out, "open"));
}

BOOST_AUTO_TEST_CASE(costs_are_rounded_and_many_bus_lines_are_counted)
{
    made_up_map map = bridge_town();
    for (int number = 1; number <= 50; ++number)
        map.relation({ { "way", "4", "" } },
            { { "type", "route" }, { "route", "bus" },
                { "ref", std::to_string(number) } });
    const std::string report = run(
        over_the_bridge(map.write(*this)) + words { "--weight", "length" })
                                   .out;
    BOOST_TEST((contains(report, "bus 4, bus 5 and 45 more lines")
                   && contains(report, "That costs about 294.2,")),
        report);
}

BOOST_AUTO_TEST_CASE(real_towns_keep_access_at_no_more_than_the_listed_costs,
    *slow() * needs_shared_data())
{
    const json nobody
        = { { "unreachable", json::array() }, { "trapped", json::array() } };
    for (const std::string map : { "monaco", "moscow" })
    {
        const std::string table
            = shared_path("town/" + map + ".keep-access.csv");
        std::ifstream rows(table);
        std::string row;
        std::getline(rows, row);
        const std::vector< json > plans = run(
            { "divert", shared_path("data/maps/" + map + ".osm.gz"),
                "--road-rules", "--keep-access", "--json", "--queries", table })
                                              .objects();
        for (std::size_t number = 0; std::getline(rows, row); ++number)
            BOOST_TEST((plans.at(number)["cut_off"] == nobody
                           && plans.at(number)["cost"]
                               <= std::stod(row.substr(row.rfind(',') + 1))),
                row);
    }
    const json tie = run({ "divert", shared_path("data/maps/monaco.osm.gz"),
                             "--road-rules", "-s", "25211212", "-t", "25193208",
                             "--edge-id", "166399480", "--json" })
                         .object();
    BOOST_TEST((tie["cost"] == 3 && tie["cut_off"] == nobody));
}

BOOST_AUTO_TEST_SUITE_END()
