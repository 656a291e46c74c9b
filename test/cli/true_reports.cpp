// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/readers.hpp"
#include "support/command.hpp"
#include "write/landmarks.hpp"

#include <cstring>
#include <random>
#include <set>

using namespace testing;

// The sentences of many random reports, held against the map.

namespace
{

namespace formats = diversion::formats;

struct real_town
{
    explicit real_town(const std::string& name)
        : file(shared_path("data/maps/" + name))
    {
        formats::read_options options;
        options.arcs = formats::arc_use::always;
        net = formats::read_network(formats::input_file(file), options).net;
        for (diversion::edge_number edge = 0; edge < net.edge_count(); ++edge)
            for (const diversion::vertex_number end :
                { net.edges[edge].source, net.edges[edge].target })
                junctions[street_of(edge)].insert(end);
    }

    /// A road without a name is a street of its own.
    std::string street_of(diversion::edge_number edge) const
    {
        const std::string name = formats::street_name_of(net.edge_label(edge));
        return name.empty() ? net.line_id(edge) : name;
    }

    std::string random_queries(int count) const
    {
        std::mt19937 random(2);
        std::string table = "source,target,edge_id\n";
        for (int field = 0; field < 3 * count;)
            if (const auto edge = static_cast< diversion::edge_number >(
                    random() % net.edge_count());
                net.grade(edge) == diversion::road_grade::through)
                table += ++field % 3 == 0
                    ? net.edge_id(edge) + '\n'
                    : std::string(net.vertices[net.edges[edge].source]) + ',';
        return table;
    }

    bool meet(const std::string& street, const std::string& other) const
    {
        const auto found = junctions.find(other);
        return found != junctions.end()
            && std::any_of(found->second.begin(), found->second.end(),
                [&](diversion::vertex_number end)
                { return junctions.at(street).count(end) != 0; });
    }

    /// Whether the text opens with two streets that meet that one. A name may
    /// hold the word that parts them.
    bool names_cross_streets(const std::string& street, const std::string& text,
        const std::string& word) const
    {
        for (std::size_t middle = text.find(word); middle != std::string::npos;
             middle = text.find(word, middle + 1))
            for (std::size_t end = middle + word.size(); end <= text.size();
                 ++end)
                if ((end == text.size() || text[end] == ',')
                    && meet(street, text.substr(0, middle))
                    && meet(street,
                        text.substr(
                            middle + word.size(), end - middle - word.size())))
                    return true;
        return false;
    }

    std::string file;
    diversion::network net;
    std::map< std::string, std::set< diversion::vertex_number > >
        junctions; // by street
};

/// Whether a text such as "225 m" or "1.5 km" is that length, rounded.
bool is_about(const std::string& text, double metres)
{
    const bool is_long = text.substr(text.find(' '), 3) == " km";
    return std::abs(std::stod(text) * (is_long ? 1000 : 1) - metres)
        <= (is_long ? 50.001 : 0.501);
}

/// Whether each line has the length of its own street, and each folded part
/// that of the streets up to the next line.
bool are_true_legs(const words& lines, std::size_t line, const json& streets,
    std::size_t first)
{
    if (line == lines.size() || first == streets.size())
        return line == lines.size() && first == streets.size();
    const std::string label = streets[first]["name"].is_null()
        ? "unnamed road"
        : streets[first]["name"].get< std::string >();
    const std::string name = "  "
        + (formats::starts_with(label, "unnamed ")
                ? label
                : formats::street_name_of(label))
        + ", ";
    if (!formats::starts_with(lines[line], name)
        || !is_about(lines[line].substr(name.size()), streets[first]["length"]))
        return false;
    const std::size_t folded = lines[line].find(", then ", name.size());
    if (folded == std::string::npos)
        return are_true_legs(lines, line + 1, streets, first + 1);
    double sum = 0;
    for (std::size_t next = first + 1; next < streets.size(); ++next)
        if (is_about(lines[line].substr(folded + 7),
                sum += streets[next]["length"].get< double >())
            && are_true_legs(lines, line + 1, streets, next + 1))
            return true;
    return false;
}

/// Returns how many closures name their cross streets.
int check_report(const real_town& town, const words& lines, const json& plan)
{
    words closures;
    words legs;
    words ids;
    for (const std::string& line : lines)
        if (formats::starts_with(
                line, std::to_string(closures.size() + 1) + ". "))
            closures.push_back(line.substr(line.find(' ') + 1));
        else if (formats::starts_with(
                     line, "  " + std::to_string(ids.size() + 1) + ": id "))
            ids.push_back(line.substr(
                line.find("id ") + 3, line.find(',') - line.find("id ") - 3));
        else if (formats::starts_with(line, "  "))
            legs.push_back(line);
    BOOST_TEST((legs.empty()
        || are_true_legs(legs, 0, plan["by_distance"]["streets"], 0)));
    BOOST_TEST(std::set(closures.begin(), closures.end()).size() == ids.size());

    const diversion::edge_directory directory(town.net);
    int named = 0;
    for (std::size_t place = 0; place < closures.size(); ++place)
        for (const auto& [opening, word] : { std::pair(", between ", " and "),
                 std::pair("road from ", " to ") })
            if (const std::size_t start = closures[place].find(opening);
                start != std::string::npos)
            {
                BOOST_TEST(
                    town.names_cross_streets(
                        town.street_of(directory.find(ids.at(place)).value()),
                        closures[place].substr(start + std::strlen(opening)),
                        word),
                    closures[place]);
                ++named;
            }
    return named;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(true_reports, scratch_folder, *slow())

BOOST_AUTO_TEST_CASE(
    lengths_cross_streets_and_harm_are_those_of_the_map, *needs_shared_data())
{
    for (const char* name : { "Helsinki.osm.pbf", "monaco.osm.gz",
             "moscow.osm.gz", "north-bayreuth.osm.gz" })
    {
        const real_town town(name);
        const words line = { "divert", town.file, "--road-rules", "--effort",
            "0.1", "--queries", write("queries.csv", town.random_queries(80)) };
        const std::vector< json > plans
            = run(line + words { "--json" }).objects();
        std::vector< words > reports;
        std::istringstream printed(run(line).out);
        for (std::string text; std::getline(printed, text);)
        {
            if (formats::starts_with(text, "Close ")
                || formats::starts_with(text, "No plan sends")
                || formats::starts_with(text, "No plan was"))
                reports.emplace_back();
            reports.back().push_back(text);
        }
        BOOST_TEST_REQUIRE(reports.size() == plans.size());
        int named = 0;
        for (std::size_t number = 0; number < plans.size(); ++number)
            BOOST_TEST_CONTEXT(formats::joined(reports[number], "\n"))
            {
                const json& plan = plans[number];
                if (plan["cost"].is_null() || plan["edges"].empty())
                    continue;
                named += check_report(town, reports[number], plan);
                BOOST_TEST(
                    (std::count(reports[number].begin(), reports[number].end(),
                         "No junction loses its way in or out.")
                        != 0)
                    == (plan["cut_off"]["unreachable"].empty()
                        && plan["cut_off"]["trapped"].empty()));
            }
        BOOST_TEST(named > 10, name << ' ' << named);
    }
}

BOOST_AUTO_TEST_CASE(
    a_plan_that_is_given_back_reports_what_it_did_when_it_was_made,
    *needs_shared_data())
{
    const real_town town("moscow.osm.gz");
    int harmful = 0;
    for (const json& plan :
        run({ "divert", town.file, "--road-rules", "--json", "--queries",
                write("queries.csv", town.random_queries(40)) })
            .objects())
    {
        if (plan["edges"].empty())
            continue;
        const json again = run(
            { "divert", town.file, "--road-rules", "--json", "-s",
                plan["source"], "-t", plan["target"], "--edge-id",
                plan["edge_id"], "--closed", write("plan.json", plan.dump()) })
                               .object();
        BOOST_TEST(
            (again["cost"] == 0 && again["cut_off_by_all"] == plan["cut_off"]
                && again["by_distance"]["length_before_all"]
                    == plan["by_distance"]["length_before"]),
            again);
        harmful += plan["cut_off"]["trapped"].empty()
                && plan["cut_off"]["unreachable"].empty()
            ? 0
            : 1;
    }
    BOOST_TEST(harmful > 0);
}

BOOST_AUTO_TEST_SUITE_END()
