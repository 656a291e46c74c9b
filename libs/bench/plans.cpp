// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "plan/planner.hpp"
#include "text/text.hpp"

#include <nlohmann/json.hpp>

#include <fstream>
#include <numeric>
#include <set>

namespace diversion::bench
{

namespace
{

constexpr const char* porto = "maps/porto_portugal.osm.pbf";

struct timed_plan
{
    double seconds;
    nlohmann::json fields;

    bool exists() const { return !fields["cost"].is_null(); }
};

/// Places, since an edge's id depends on which roads are read.
std::vector< std::string > random_places(const network& net, test_bed& bed)
{
    std::vector< std::string > words;
    for (const char* option : { "--source-at", "--target-at", "--edge-at" })
    {
        const point& place = net.positions[bed.random_question().s];
        words.insert(words.end(),
            { option,
                formats::exact_number(place.x) + ','
                    + formats::exact_number(place.y) });
    }
    return words;
}

void measure_rules(
    const settings& given, const std::filesystem::path& file, std::size_t count)
{
    const network net = load(given.data / file, "", true);
    test_bed bed(net);
    std::vector< double > ratios;
    std::vector< double > gaps;
    std::size_t proved = 0;
    while (ratios.size() < count)
    {
        const std::vector< std::string > places = random_places(net, bed);
        const auto divert = [&](const char* flag)
        {
            std::vector< std::string > line = { given.command, "divert",
                given.data / file, flag, "--json", "--threads", "1" };
            line.insert(line.end(), places.begin(), places.end());
            const double time
                = run_process(line, given.scratch / "plan.json").seconds;
            return timed_plan { time,
                nlohmann::json::parse(
                    std::ifstream(given.scratch / "plan.json")) };
        };
        const timed_plan plain = divert("--ignore-road-rules");
        if (!plain.exists() || plain.fields["cost"] == 0)
            continue;
        const timed_plan ruled = divert("--road-rules");
        if (!ruled.exists() || ruled.fields["cost"] == 0)
            continue;
        ratios.push_back(ruled.seconds / plain.seconds);
        gaps.push_back(100
            * (1
                - ruled.fields["lower_bound"].get< double >()
                    / ruled.fields["cost"].get< double >()));
        proved += ruled.fields["status"] == "optimal" ? 1 : 0;
    }
    print_row(
        { file.stem().stem(), figure(median(ratios)), share(proved, count),
            figure(median(gaps)), median(ratios) <= 2 ? "met" : "**missed**" });
}

std::vector< vertex_number > nearest_to(
    vertex_number middle, const network& net, std::size_t size)
{
    const point centre = net.positions[middle];
    const auto distance = [&](vertex_number vertex)
    {
        return std::hypot(net.positions[vertex].x - centre.x,
            net.positions[vertex].y - centre.y);
    };
    std::vector< vertex_number > nearest(net.vertices.size());
    std::iota(nearest.begin(), nearest.end(), 0);
    std::sort(nearest.begin(), nearest.end(),
        [&](vertex_number left, vertex_number right)
        { return distance(left) < distance(right); });
    nearest.resize(size);
    return nearest;
}

query with_source_area(query asked, const network& net, std::size_t size)
{
    asked.sources = { {}, {}, nearest_to(asked.sources.front(), net, size) };
    return asked;
}

/// Of the plans that strand someone.
struct access_tally
{
    std::size_t mended = 0;
    std::size_t proved = 0;
    std::size_t ruled_out = 0;
    double cost_before = 0;
    double cost_after = 0;
    std::vector< double > times;

    void add(const answer& plain, const answer& kept, double time)
    {
        times.push_back(time);
        ruled_out += kept.status == answer_status::infeasible ? 1 : 0;
        if (!kept.cost)
            return;
        ++mended;
        proved += kept.status == answer_status::optimal ? 1 : 0;
        cost_before += plain.cost.value();
        cost_after += *kept.cost;
    }

    void print(const std::string& name) const
    {
        print_row({ name, std::to_string(times.size()), std::to_string(mended),
            std::to_string(proved), std::to_string(ruled_out),
            mended == 0 ? "" : figure(100 * (cost_after / cost_before - 1)),
            times.empty() ? "" : figure(median(times)) });
    }
};

/// On 200 random trips that have a plan.
void try_keeping_access(
    const network& net, const std::vector< access_tally* >& tallies)
{
    const planner plans(net, net.open_edges());
    test_bed bed(net);
    for (int trips = 0; trips < 200;)
    {
        query asked = bed.random_query();
        if (net.grade(*asked.edge) != road_grade::through)
            continue;
        answer plain;
        const double time = seconds([&] { plain = plans.divert(asked, {}); });
        trips += plain.cost ? 1 : 0;
        if (plain.effects.cut_off.all().empty())
            continue;
        asked.keeps_access = true;
        answer kept;
        const double ratio
            = seconds([&] { kept = plans.divert(asked, {}); }) / time;
        for (access_tally* tally : tallies)
            tally->add(plain, kept, ratio);
    }
}

} // namespace

void road_rules_section(const settings& given)
{
    print_header({ "Map", "Time against `--ignore-road-rules`",
        "Proved optimal", "Median gap, %", "At most twice the time" });
    for (const char* town : { "maps/Helsinki.osm.pbf", "maps/moscow.osm.gz",
             "maps/monaco.osm.gz", "maps/north-bayreuth.osm.gz",
             "maps/andorra.osm.pbf", "maps/baltimore.osm.pbf" })
        measure_rules(given, town, 15);
    measure_rules(given, porto, 7);
}

void access_section(const settings& given)
{
    print_header({ "Map", "Plans that strand someone", "Mended",
        "Of those, proved cheapest", "Ruled out", "More closures, %",
        "Median time against the plain query" });
    access_tally all;
    for (const char* town : { "Helsinki.osm.pbf", "monaco.osm.gz",
             "moscow.osm.gz", "north-bayreuth.osm.gz", "andorra.osm.pbf" })
    {
        access_tally own;
        try_keeping_access(
            load_with_rules(given.data / "maps" / town), { &own, &all });
        own.print(std::filesystem::path(town).stem().stem());
    }
    all.print("All");
    print_target_header();
    print_at_least("Mended or ruled out, %",
        100.0 * static_cast< double >(all.mended + all.ruled_out)
            / static_cast< double >(all.times.size()),
        80);
    print_at_most("Median time against the plain query", median(all.times), 5);
}

void top_cuts_section(const settings& given)
{
    const auto timed = [&](std::vector< std::string > line)
    {
        line.insert(line.begin(), given.command);
        line.insert(line.end(),
            { given.data / porto, "--ignore-road-rules", "--json", "--threads",
                "1", "--source-at", "-8.6291,41.1579", "--target-at",
                "-8.6060,41.1240" });
        return run_process(line, given.scratch / "cuts.json").seconds;
    };
    const double query = timed({ "divert", "--edge-at", "-8.6403,41.1472" });
    const double ranking = timed({ "cuts", "--top", "20" });
    double together = 0;
    std::ifstream cuts(given.scratch / "cuts.json");
    for (std::string line; std::getline(cuts, line);)
        together += nlohmann::json::parse(line)["cost"].get< double >();
    print_target_header();
    print_at_most(
        "`cuts --ignore-road-rules --top 20` on Porto, against one `divert`",
        ranking / query, 10);
    print_at_most("What those cuts cost together", together, 60);
}

void questions_section(const settings& given)
{
    const network net = load_with_rules(given.data / porto);
    const planner plans(net, net.open_edges());
    const auto solve
        = [&](const query& asked, std::optional< double > within = {})
    {
        answer found;
        const double time
            = seconds([&] { found = plans.divert(asked, {}, within); });
        return std::pair(time, found);
    };

    test_bed bed(net);
    std::vector< double > within;
    std::vector< double > area;
    std::vector< double > both;
    std::size_t unions = 0;
    std::size_t no_dearer = 0;
    while (both.size() < 9)
    {
        query asked = bed.random_query();
        if (net.is_one_way(*asked.edge)
            || net.grade(*asked.edge) != road_grade::through)
            continue;
        const auto [time, there] = solve(asked);
        if (!there.cost)
            continue;
        within.push_back(solve(asked, 1.5).first / time);
        area.push_back(solve(with_source_area(asked, net, 500)).first / time);

        asked.return_edge = net.opposite_arcs[*asked.edge];
        const auto [time_together, together] = solve(asked);
        both.push_back(time_together / time);
        query reversed = asked.reversed();
        reversed.return_edge.reset();
        const answer back = solve(reversed).second;
        std::set< edge_number > joined(there.cut.begin(), there.cut.end());
        joined.insert(back.cut.begin(), back.cut.end());
        const std::vector< edge_number > closed(joined.begin(), joined.end());
        if (back.cost && plans.route(asked, closed)
            && plans.route(reversed, closed))
        {
            ++unions;
            no_dearer += together.cost && together.cut.size() <= closed.size()
                ? 1
                : 0;
        }
    }
    std::vector< double > within_nearby;
    while (within_nearby.size() < 15)
    {
        query asked = bed.random_query();
        const std::vector< vertex_number > district = nearest_to(
            net.edges[*asked.edge].source, net, net.vertices.size() / 20);
        for (terminal_list* end : { &asked.sources, &asked.targets })
            end->named = { { district[bed.random() % district.size()] } };
        if (const auto [time, whole] = solve(asked); whole.cost)
            within_nearby.push_back(solve(asked, 1.5).first / time);
    }
    print_target_header();
    print_at_most("`--within 1.5`, against the whole city, with s and t in the "
                  "twentieth of it nearest to b",
        median(within_nearby), 0.2);
    print_at_most("The same with s and t anywhere", median(within), 0.2);
    print_at_most(
        "A source area of 500 junctions, against one source", median(area), 3);
    print_at_most("`--both-ways`, against one direction", median(both), 3);
    print_row({ "Its plans that cost no more than two separate ones together, "
                "where those are valid",
        share(no_dearer, unions), "all",
        no_dearer == unions ? "met" : "**missed**" });
}

} // namespace diversion::bench
