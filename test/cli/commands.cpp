// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/command.hpp"
#include "support/instance.hpp"

#include <set>

using namespace testing;

namespace
{

constexpr const char* complete_five
    = "source,target\n1,2\n1,3\n1,4\n1,5\n2,3\n2,4\n2,5\n3,4\n3,5\n4,5\n5,6\n";

} // namespace

BOOST_FIXTURE_TEST_SUITE(commands, small_town)

BOOST_AUTO_TEST_CASE(divert_prints_the_cut_the_cost_and_the_route)
{
    const command_result result = run(divert + words { "--json" });
    const json answer = result.object();
    BOOST_TEST(result.status == 0);
    BOOST_TEST(answer["status"] == "optimal");
    BOOST_TEST(answer["cost"] == 9);
    BOOST_TEST(answer["edges"].size() == 2U);
    BOOST_TEST(answer["edges"][0]["id"].is_string());
    BOOST_TEST(answer["route"].size() == 4U);
    const std::string report = run(divert).out;
    BOOST_TEST(
        (contains(report, "Cost 9") && contains(report, "column \"weight\"")
            && contains(report, "depot > ")),
        report);
}

BOOST_AUTO_TEST_CASE(no_solution_is_exit_status_one_but_not_within_a_table)
{
    const command_result result
        = run(words { "divert", "--edge", "port", "pier" } + terminals
            + words { "--json" });
    BOOST_TEST(result.status == 1);
    BOOST_TEST((result.object()["status"] == "infeasible"
        && result.object()["cost"].is_null()));
    BOOST_TEST(run(divert + words { "--budget", "9" }).status == 0);
    BOOST_TEST(run(divert + words { "--budget", "8.99" }).status == 1);

    const command_result table = run({ "divert", roads, "--json", "--queries",
        write("q.csv",
            "note,source,target,edge_id\nx,depot,port,r6\ny,depot,pier,"
            "r6\n") });
    BOOST_TEST(table.status == 0);
    BOOST_TEST((table.objects().at(0)["cost"].is_null()
        && table.objects().at(1)["cost"] == 0));
}

BOOST_AUTO_TEST_CASE(protection_and_probabilities_change_the_cut)
{
    const auto ids = [&](const words& more)
    {
        const json answer = run(divert + more + words { "--json" }).object();
        std::set< std::string > found;
        for (const json& edge : answer["edges"])
            found.insert(edge["id"].get< std::string >());
        return words(found.begin(), found.end());
    };
    BOOST_TEST(ids({ "--protect", "fixed" }) == (words { "r1", "r4" }));
    BOOST_TEST(ids({ "--protect", "r1,r6" }) == (words { "r2", "r3" }));
    BOOST_TEST(
        run(divert + words { "--protect", "r1", "--protect", "fixed" }).status
        == 1);
    const json likeliest
        = run(divert + words { "--probability", "risk", "--json" }).object();
    BOOST_TEST(likeliest["probability"].get< double >() == 0.5,
        boost::test_tools::tolerance(1e-12));
    BOOST_TEST(likeliest["log_probability"].get< double >() == std::log(0.5));
    BOOST_TEST(contains(
        run(divert + words { "--probability", "risk" }).out, "lower bound"));
    check_fails(divert + words { "--probability", "weight" },
        "roads.csv:2: probability \"3\"");
    check_fails(divert + words { "--protect", "r9" }, "\"r9\"");
    check_fails(divert + words { "--protect", "risk" }, "roads.csv:2:");
}

BOOST_AUTO_TEST_CASE(the_path_commands_answer)
{
    const auto cost = [&](const char* command, const words& more)
    {
        return run(words { command, "--json" } + terminals + more)
            .object()["cost"];
    };
    BOOST_TEST(cost("odd-path", {}) == 16);
    BOOST_TEST(cost("even-path", {}) == 7);
    BOOST_TEST(cost("detour", { "--edge-id", "r5" }) == 16);
    BOOST_TEST(cost("detour", { "--via", "ford" }) == 11);
    BOOST_TEST(cost("detour", { "--via", "pier" }).is_null());
}

BOOST_AUTO_TEST_CASE(cuts_come_cheapest_first_and_shares_add_up)
{
    const words cuts = words { "cuts", "--json" } + terminals;
    const std::vector< json > all
        = run(cuts + words { "-o", path("all.csv") }).objects();
    BOOST_TEST_REQUIRE(all.size() == 3U);
    BOOST_TEST(
        (all[0]["cost"] == 8 && all[1]["cost"] == 10 && all[2]["cost"] == 16
            && all[2]["answer_for"] == json::array({ "r5" })));
    BOOST_TEST(run(cuts + words { "--top", "2" }).objects().size() == 2U);
    BOOST_TEST(run(cuts + words { "--budget", "7" }).status == 1);
    BOOST_TEST(
        contains(read("all.csv"), "diversion_cost\nr3,depot,ford,5,3\n"));

    const auto rows_of = [&](const std::string& name)
    { return diversion::formats::split(read(name), '\n'); };
    std::set< std::string > merged;
    for (const char* share : { "1/3", "2/3", "3/3" })
    {
        BOOST_TEST(
            run(cuts + words { "--shard", share, "-o", path("share.csv") })
                .status
            == 0);
        const words rows = rows_of("share.csv");
        BOOST_TEST(rows.size() == 4U);
        merged.insert(rows.begin(), rows.end());
    }
    const words whole = rows_of("all.csv");
    BOOST_TEST((merged == std::set< std::string >(whole.begin(), whole.end())));
    check_fails(cuts + words { "--shard", "4/3" }, "--shard");
}

BOOST_AUTO_TEST_CASE(
    every_embedding_gives_the_cost_and_auto_ignores_a_bad_drawing)
{
    for (const char* method :
        { "auto", "boyer-myrvold", "left-right", "coordinates" })
        BOOST_TEST(
            run(divert
                + words { "--json", "--nodes", nodes, "--embedding", method })
                .object()["cost"]
            == 9);
    const words crossed = { "info",
        write("k4.in",
            "4 6\n0 0 0\n1 0 1\n2 1 1\n3 1 0\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n"),
        "--json" };
    BOOST_TEST(run(crossed).object()["planar"] == true);
    check_fails(crossed + words { "--embedding", "coordinates" }, "crossings");
    check_fails(divert + words { "--embedding", "coordinates" }, "--nodes");
}

BOOST_AUTO_TEST_CASE(
    a_network_that_is_not_planar_is_answered_or_refused_with_a_witness)
{
    const words query
        = { write("k5.csv", complete_five), "-s", "1", "-t", "2" };
    const words general
        = words { "divert", "--edge", "3", "4", "--json" } + query;
    const command_result result = run(general);
    BOOST_TEST(
        (result.object()["status"] == "optimal" && result.object()["cost"] == 5
            && result.object()["lower_bound"] == 5));
    BOOST_TEST(contains(result.err, "not planar"));
    BOOST_TEST(run(general + words { "--budget", "4" }).status == 1);
    check_fails(general + words { "--planar-only" },
        "These 10 edges form a Kuratowski subgraph");
    check_fails({ "dual", query.front() }, "not planar");
}

BOOST_AUTO_TEST_CASE(zones_carry_traffic_only_as_terminals)
{
    const std::string file = write("z.tntp",
        "<NUMBER OF NODES> 5\n<FIRST THRU NODE> 3\n<END OF METADATA>\n1 3 1 "
        ";\n1 5 1 ;\n3 4 7 ;\n4 5 7 ;\n2 3 1 ;\n");
    const auto answers
        = run({ "even-path", file, "--json", "--ignore-directions", "--queries",
                  write("q.csv", "source,target\n3,5\n1,4\n2,4\n") })
              .objects();
    BOOST_TEST((answers.at(0)["cost"] == 14 && answers.at(1)["cost"] == 8
        && answers.at(2)["cost"] == 8));
    BOOST_TEST(
        run({ "divert", file, "-s", "3", "-t", "5", "--edge", "1", "3" }).status
        == 1);
}

BOOST_AUTO_TEST_CASE(generated_networks_read_back_and_have_the_right_dual)
{
    for (const char* name :
        { "grid.csv", "grid.in", "grid.dot", "grid.geojson" })
    {
        BOOST_TEST(
            run({ "generate", "grid", "4", "--seed", "3", "-o", path(name) })
                .status
            == 0);
        const json facts = run({ "info", path(name), "--json" }).object();
        BOOST_TEST((facts["vertices"] == 16 && facts["edges"] == 24
                       && facts["components"] == 1 && facts["planar"] == true),
            name);
    }
    BOOST_TEST(run({ "generate", "grid", "4", "--seed", "3" }).out
        == read("grid.csv"));
    const json dual = run(
        { "info", write("dual.csv", run({ "dual", path("grid.csv") }).out),
            "--json" })
                          .object();
    BOOST_TEST((dual["vertices"] == 10 && dual["edges"] == 24
        && dual["parallel_edges"] == 4));
    check_fails({ "generate", "grid", "100000" }, "limit");
}

BOOST_AUTO_TEST_CASE(output_is_the_same_for_any_thread_count)
{
    run({ "generate", "delaunay", "300", "-o", path("d.csv") });
    std::string table = "source,target,edge_id\n";
    for (int row = 0; row < 200; ++row)
        table += std::to_string(row) + ",299," + std::to_string(4 * row) + '\n';
    const words line = { "divert", path("d.csv"), "--json", "--queries",
        write("q.csv", table), "--threads" };
    const command_result one = run(line + words { "1" });
    BOOST_TEST(one.objects().at(199)["source"] == "199");
    BOOST_TEST((one.out == run(line + words { "7" }).out));
}

BOOST_AUTO_TEST_CASE(bad_usage_gets_one_message_that_names_the_cause)
{
    check_fails({}, "name a command");
    check_fails({ "divret" }, "not a command");
    check_fails({ "info" }, "name the network's file");
    check_fails({ "info", path("none.csv") }, "none.csv: cannot open");
    check_fails({ "info", path("") }, "cannot read");
    check_fails({ "info", roads, "--format", "xls" }, "--format takes");
    check_fails({ "odd-path", roads, "-s", "Depott", "-t", "port" },
        "nearest names are \"depot\"");
    check_fails(words { "divert" } + terminals, "--edge");
    check_fails(words { "divert", "--edge", "depot", "port" } + terminals,
        "no edge joins");
    check_fails(words { "divert", "--edge-id", "r9" } + terminals,
        "no edge with the id");
    check_fails({ "divert", write("p.csv", "from,to\nx,y\ny,x\n"), "-s", "x",
                    "-t", "y", "--edge", "x", "y" },
        "ids \"0\", \"1\"");
    check_fails(
        { "divert", roads, "--queries",
            write("q.csv",
                "source,target,edge_id\ndepot,port,r1\ndepot,moon,r1\n") },
        "q.csv:3: there is no vertex");
    for (const auto& [option, value] :
        { std::pair("--budget", "-1"), std::pair("--budget", "nan"),
            std::pair("--threads", "0"), std::pair("--effort", "x"),
            std::pair("--embedding", "magic"), std::pair("--edge-id", "r1"),
            std::pair("--queries", "q.csv"), std::pair("--bud", "3") })
        check_fails(divert + words { option, value }, option);
}

BOOST_AUTO_TEST_CASE(each_command_has_help_with_an_example)
{
    const std::string overview = run({ "--help" }).out;
    for (const std::string name : { "divert", "detour", "odd-path", "even-path",
             "cuts", "dual", "info", "generate" })
    {
        BOOST_TEST(contains(overview, name));
        BOOST_TEST(contains(run({ name, "--help" }).out,
            "Example:\n  network-diversion " + name));
    }
    BOOST_TEST(contains(run({ "--version" }).out, "network-diversion 2."));
}

BOOST_AUTO_TEST_CASE(the_manual_and_the_man_page_name_every_option)
{
    const std::string manual = shell("cat '" DOC_FOLDER "/command.md'").output;
    const std::string man_page
        = shell("tr -d '\\\\' < '" DOC_FOLDER "/network-diversion.1'").output;
    for (const char* name : { "divert", "detour", "cuts", "generate" })
    {
        std::istringstream help(run({ name, "--help" }).out);
        for (std::string word; help >> word;)
            if (word.rfind("--", 0) == 0 && std::isalpha(word.back()) != 0)
                BOOST_TEST(
                    (contains(manual, word) && contains(man_page, word)), word);
    }
}

BOOST_AUTO_TEST_CASE(the_program_reads_standard_input)
{
    const shell_result result
        = shell("'" COMMAND_PATH "' even-path - -s depot -t port --json < '"
            + roads + "'");
    BOOST_TEST(json::parse(result.output)["cost"] == 7);
}

/// Runs `divert` on a grid that no search can prove, and sends it SIGTERM once
/// it shows that it catches that.
std::vector< json > interrupted_answers(
    const scratch_folder& folder, const std::string& query)
{
    std::string grid = run({ "generate", "grid", "40" }).out;
    for (int v = 0; v < 1500; v += 37)
        grid += std::to_string(v) + ',' + std::to_string(v + 82) + ",500\n";
    const shell_result result = shell("'" COMMAND_PATH "' divert '"
        + folder.write("g.csv", grid) + "' " + query
        + " --threads 1 --effort inf --json -o '" + folder.path("best.json")
        + "' & until grep -q '^SigCgt:.*[4-7c-f]...$' /proc/$!/status || ! "
          "kill -0 $!; do sleep 0.05; done; kill -TERM $!; wait $!");
    BOOST_TEST((result.status == 0 && contains(result.output, "interrupted")),
        result.output);
    return command_result { 0, folder.read("best.json"), "" }.objects();
}

BOOST_AUTO_TEST_CASE(an_interrupt_prints_the_best_answer_so_far)
{
    BOOST_TEST(interrupted_answers(*this, "-s 410 -t 430 --edge 1260 1261")
                   .at(0)["status"]
        == "feasible");
}

BOOST_AUTO_TEST_CASE(an_interrupt_leaves_the_rest_of_a_table_unknown)
{
    const std::vector< json > rows = interrupted_answers(*this,
        "--queries "
            + write("q.csv",
                "source,target,edge_source,edge_target\n410,430,1260,1261\n0,1,"
                "0,1\n"));
    BOOST_TEST((rows.size() == 2 && rows[1]["status"] == "unknown"));
}

BOOST_FIXTURE_TEST_CASE(
    cuts_works_on_any_network_and_says_what_it_proved, scratch_folder)
{
    const std::string file = write("k5.csv",
        "source,target\n0,1\n0,2\n0,3\n0,4\n1,2\n1,3\n1,4\n2,3\n2,4\n3,4\n");
    const words line = { "cuts", file, "-s", "0", "-t", "4" };
    BOOST_TEST(contains(run(line + words { "--top", "2" }).out,
        "Proved: no cheaper cut is missing"));
    BOOST_TEST(run(line + words { "-o", path("r.csv") }).status == 0);
    BOOST_TEST(contains(read("r.csv"), "\n4,1,2,1,5,optimal,5\n"));
    BOOST_TEST(
        run(line + words { "--directed", "--one-way", "-o", path("r.csv") })
            .status
        == 0);
    BOOST_TEST(contains(read("r.csv"), "\n7,2,3,1,4,optimal,4\n"));
    BOOST_TEST(
        run(line + words { "--budget", "3", "--json" }).object()["status"]
        == "infeasible");
    check_fails(line + words { "--planar-only" }, "These 10 edges");
    check_fails({ "dual", file }, "--planar-only lists them all");
    check_fails({ "dual", file, "--planar-only" }, "3 - 4 (id 9)");
}

BOOST_FIXTURE_TEST_CASE(shares_of_a_table_have_every_row_once, small_town)
{
    const words line = { "odd-path", roads, "--json", "--queries",
        write("q.csv", "source,target\ndepot,mill\ndepot,ford\ndepot,port\n") };
    const std::vector< json > all = run(line).objects();
    BOOST_TEST((run(line + words { "--shard", "2/2" }).objects()
        == std::vector { all.at(0), all.at(2) }));
    BOOST_TEST(run(line + words { "--shard", "1/2" }).object() == all.at(1));
    check_fails(divert + words { "--shard", "1/2" }, "--queries");
}

BOOST_AUTO_TEST_CASE(ranking_leaves_out_an_edges_own_huge_weight)
{
    const scratch_folder folder;
    std::string rows = "source,target,weight\n";
    for (int u = 0; u < 7; ++u)
        for (int v = u + 1; v < 7; ++v)
            rows += std::to_string(u) + ',' + std::to_string(v) + ','
                + (v == 1 ? "1e18" : std::to_string(1 + (5 * u + 3 * v) % 9))
                + '\n';
    const words query
        = { folder.write("clique.csv", rows), "-s", "0", "-t", "1" };
    const json single
        = run(words { "divert", "--edge-id", "0", "--json" } + query).object();
    BOOST_TEST(single["cost"] == 20);
    run(words { "cuts", "-o", folder.path("ranking.csv") } + query);
    BOOST_TEST(
        contains(folder.read("ranking.csv"), "\n0,0,1,1e+18,20,optimal,20\n"),
        folder.read("ranking.csv"));
}

BOOST_AUTO_TEST_CASE(cuts_with_a_time_limit_search_until_the_proof, *slow())
{
    const scratch_folder folder;
    std::string rows = "source,target,weight\n";
    for (const plain_edge& e : with_overpasses(1, 130).edges)
        rows += std::to_string(e.u) + ',' + std::to_string(e.v) + ','
            + std::to_string(e.weight) + '\n';
    const words line = { "cuts", folder.write("town.csv", rows), "-s", "3",
        "-t", "70", "--json" };
    BOOST_TEST(run(line).objects().at(0)["complete"] == false);
    BOOST_TEST(
        run(line + words { "--time-limit", "3000" }).objects().at(0)["complete"]
        == true);
}

BOOST_AUTO_TEST_SUITE_END()
