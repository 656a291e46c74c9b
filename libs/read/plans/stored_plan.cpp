// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/plans/stored_plan.hpp"
#include "read/common/json_source.hpp"
#include "text/text.hpp"

#include <set>

namespace diversion::formats
{

namespace
{
stored_closure closure_of(const loose_feature& row)
{
    stored_closure closure = { row.field("id"), row.field("source"),
        row.field("target"),
        row.parts.size() == 1 && !row.is_area ? row.parts.front() : polyline(),
        std::nullopt, row.line };
    if (!row.field("bothways").empty())
        closure.is_both_ways = parse_flag(row.field("bothways"));
    else if (!row.field("direction").empty())
        closure.is_both_ways = !ends_with(row.field("direction"), "bound");
    return closure;
}

/// The cell holds the edges of the answer's JSON.
void add_listed_closures(const loose_feature& row, stored_plan& plan)
{
    const json edges = json::parse(
        row.field("closures"),
        [](int level, json::parse_event_t, json&) { return level < 3; }, false);
    if (!edges.is_array()
        || !std::all_of(edges.begin(), edges.end(),
            [](const json& edge) { return member(edge, "id").is_string(); }))
        plan.source.fail(row.line,
            "the column closures must list edges as the command's JSON does");
    for (const json& edge : edges)
        plan.closures.push_back(
            { text_of(member(edge, "id")), text_of(member(edge, "source")),
                text_of(member(edge, "target")), {}, false, row.line });
}

bool has_two_without_one(const std::multiset< std::string >& vertices,
    const std::multiset< std::string >& others)
{
    return std::any_of(vertices.begin(), vertices.end(),
        [&](const std::string& vertex)
        { return vertices.count(vertex) > 1 && others.count(vertex) == 0; });
}

/// Empty if there is none.
std::string first_not_among(const std::multiset< std::string >& vertices,
    const std::multiset< std::string >& others)
{
    const auto found = std::find_if(vertices.begin(), vertices.end(),
        [&](const std::string& vertex) { return others.count(vertex) == 0; });
    return found == vertices.end() ? "" : *found;
}

} // namespace

stored_plan read_stored_plan(input_file& file, const network& net)
{
    const feature_list list = read_features(file, net);
    stored_plan plan = { list.source, {} };
    std::set< std::string > answers;
    std::multiset< std::string > starts;
    std::multiset< std::string > ends;
    for (const loose_feature& row : list.features)
    {
        const std::string role = lower_case(trimmed(row.field("role")));
        const bool is_whole_answer
            = row.fields.count("edges") != 0 && row.fields.count("status") != 0;
        if (row.fields.count("diversioncost") != 0)
            plan.source.fail("this is a ranking of edges, and no plan; write "
                             "the plan with divert");
        if (is_whole_answer || !row.field("answer").empty())
            answers.insert(is_whole_answer ? std::to_string(row.line)
                                           : row.field("answer"));

        if (is_whole_answer && !row.field("closures").empty())
            add_listed_closures(row, plan);
        else if (is_whole_answer)
        {
            plan.id_list = row.fields.at("edges");
            plan.cost = parse_plain_number(row.field("cost"));
            plan.line_of_list = row.line;
            starts = { row.field("source") };
            ends = { row.field("target") };
            plan.kept = { row.field("edgeid"), row.field("edgesource"),
                row.field("edgetarget"), {}, std::nullopt, row.line };
        }
        else if (is_one_of(role, { "route", "kept" }))
        {
            starts.insert(row.field("source"));
            ends.insert(row.field("target"));
            if (role == "kept")
                plan.kept = closure_of(row);
        }
        else if (is_one_of(role, { "cut", "" }))
            plan.closures.push_back(closure_of(row));
        else if (role != "cut_off")
            plan.source.fail(row.line,
                "the role " + in_quotes(role)
                    + " is unknown; a closure has the role cut, or none");
    }
    if (answers.size() > 1)
        plan.source.fail("it holds " + counted(answers.size(), "plan")
            + "; keep the one that is meant");
    plan.route_ignores_directions = has_two_without_one(starts, ends)
        || has_two_without_one(ends, starts);
    plan.trip_source = first_not_among(starts, ends);
    plan.trip_target = first_not_among(ends, starts);
    return plan;
}

} // namespace diversion::formats
