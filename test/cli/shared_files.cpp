// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/readers.hpp"
#include "support/command.hpp"
#include "text/table_rows.hpp"
#include "text/text.hpp"

#include <fstream>

using namespace testing;
namespace formats = diversion::formats;
namespace fs = std::filesystem;

namespace
{

bool holds(const json& actual, const json& expected)
{
    if (expected.is_object())
        return std::all_of(expected.items().begin(), expected.items().end(),
            [&](const auto& entry)
            {
                return actual.contains(entry.key())
                    && holds(actual[entry.key()], entry.value());
            });
    if (expected.is_array())
        return actual.is_array()
            && std::equal(actual.begin(), actual.end(), expected.begin(),
                expected.end(), holds);
    if (expected.is_number() && actual.is_number())
        return std::abs(actual.get< double >() - expected.get< double >())
            <= 1e-9 * std::abs(expected.get< double >());
    return actual == expected;
}

/// What the upgrade to 2.0 adds to a command line of 1.x.
words upgraded(const words& line)
{
    const auto has = [&](const char* flag)
    { return std::count(line.begin(), line.end(), flag) != 0; };
    if (has("--road-rules"))
        return line;
    return line
        + words { has("--one-way") ? "--ignore-road-rules"
                                   : "--ignore-directions" };
}

std::vector< json > cases_in(const fs::path& folder)
{
    std::vector< json > cases;
    std::ifstream lines(folder / "expected.jsonl");
    for (std::string line; std::getline(lines, line);)
        cases.push_back(json::parse(line));
    BOOST_TEST(!cases.empty());
    return cases;
}

void check_case(const fs::path& folder, const json& listed, words line)
{
    for (std::string& word : line)
        if (const fs::path file = folder / word; fs::is_regular_file(file))
            word = file;
    const command_result result = run(line + words { "--json" });
    const char* const refusal = listed.contains("error") ? "error" : "or_error";
    if (result.status == 2 && listed.contains(refusal))
    {
        const std::string cause = result.err.substr(
            result.err.find(':', result.err.find(folder.string())));
        BOOST_TEST(
            contains(formats::lower_case(cause),
                formats::lower_case(listed[refusal].get< std::string >())),
            listed << " gave " << result.err);
    }
    else
        BOOST_TEST((result.status != 2 && listed.contains("expect")
                       && holds(result.objects().at(0), listed["expect"])),
            listed << " gave " << result.out << result.err);
}

json describe(const fs::path& file)
{
    const words options = contains(file, "gmns")
        ? words { "--json", "--directed" }
        : words { "--json" };
    const command_result result
        = run(upgraded(words { "info", file } + options));
    BOOST_TEST_REQUIRE(result.status == 0, result.err);
    return result.object();
}

double total_length(const fs::path& file)
{
    formats::read_options options;
    options.weight = "length";
    options.obeys = diversion::obedience::nothing;
    double sum = 0;
    for (const diversion::link& edge :
        formats::read_network(formats::input_file(file), options).net.edges)
        sum += edge.weight;
    return sum;
}

} // namespace

BOOST_AUTO_TEST_SUITE(shared_files)

BOOST_AUTO_TEST_CASE(small_files_get_their_listed_answers, *needs_shared_data())
{
    for (const char* name : { "files", "more-files", "road-rules/small",
             "questions", "plan-faults", "tags-and-exports", "town" })
        for (const json& listed : cases_in(shared_path(name)))
            check_case(shared_path(name), listed, upgraded(listed["args"]));
}

BOOST_AUTO_TEST_CASE(answers_are_right_without_a_flag, *needs_shared_data())
{
    for (const char* name : { "defaults", "solver-faults" })
        for (const json& listed : cases_in(shared_path(name)))
            check_case(shared_path(name), listed, listed["args"]);
    int exports = 0;
    for (const json& listed : cases_in(shared_path("field-files")))
        if (formats::is_one_of(listed["args"][1].get< std::string >(),
                { "logical-oneway.zip", "osmnx-edges.csv" }))
        {
            check_case(shared_path("field-files"), listed, listed["args"]);
            ++exports;
        }
    BOOST_TEST(exports == 2);
}

BOOST_AUTO_TEST_CASE(
    output_destroys_nothing, *needs_shared_data() * needs_program("ogr2ogr"))
{
    const shell_result result = shell("PRODUCT='" COMMAND_PATH "' bash '"
        + shared_path("defaults/writes.sh") + "'");
    BOOST_TEST(result.status == 0, result.output);
}

BOOST_AUTO_TEST_CASE(
    real_networks_have_their_listed_counts, *slow() * needs_shared_data())
{
    const formats::source_text source
        = formats::input_file(shared_path("data/counts.csv")).text();
    const formats::table_shape shape = formats::find_table_shape(
        source, [](const words& names) { return names[0] == "file"; });
    std::size_t count = 0;
    for (formats::table_rows rows(source, shape); rows.next(); ++count)
    {
        const fs::path file
            = shared_path("data/" + std::string(rows.cells()[0]));
        if (fs::is_directory(file))
            continue;
        const json facts = describe(file);
        for (std::size_t column = 1; column <= 4; ++column)
            BOOST_TEST(
                facts[shape.header[column]].dump() == rows.cells()[column],
                file << ' ' << shape.header[column] << ": " << facts);
        if (const auto listed = formats::parse_plain_number(rows.cells()[6]))
            BOOST_TEST(
                std::abs(total_length(file) - *listed) < 0.05 + 1e-7 * *listed,
                file << ' ' << total_length(file));
    }
    BOOST_TEST(count != 0);
}

BOOST_AUTO_TEST_CASE(
    snapping_joins_soho_and_a_note_suggests_it, *needs_shared_data())
{
    const words line
        = { "info", shared_path("data/maps/soho/Soho_Network.shp"), "--json" };
    BOOST_TEST(contains(run(line).err, "--snap 0.5"));
    BOOST_TEST(
        run(line + words { "--snap", "0.5" }).object()["components"] == 1);
    BOOST_TEST(run({ "info", shared_path("data/maps/nairobi-roads.geojson"),
                       "--json", "--snap", "0.5", "--ignore-road-rules" })
                   .object()["components"]
        == 14);
}

BOOST_AUTO_TEST_SUITE_END()
