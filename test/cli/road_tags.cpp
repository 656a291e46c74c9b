// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/made_up_map.hpp"

using namespace testing;

namespace
{

using tags = made_up_map::tags;

/// Who may pass: nobody, a way round alone, or the route too.
using grade_name = std::string;

struct tag_folder : scratch_folder
{
    /// `as_lane` has the place in question on a way round the bridge, and
    /// `as_quay` on the only route.
    template < typename AsLane, typename AsQuay >
    grade_name grade_of(AsLane as_lane, AsQuay as_quay)
    {
        const auto cost = [](const std::string& file)
        {
            return run(
                over_the_bridge(file) + words { "--road-rules", "--json" })
                .object()["cost"];
        };
        const bool leads_round = cost(as_lane()) == 1;
        if (cost(as_quay()).is_null())
            return leads_round ? "minor" : "shut";
        return leads_round ? "through" : "a route, but no way round";
    }

    static made_up_map up_to_the_bridge()
    {
        return made_up_map()
            .way(1, { 11, 21 })
            .way(2, { 21, 31 })
            .way(9, { 41, 51 });
    }

    grade_name of_way(const tags& own, bool backwards)
    {
        const auto along = [&](std::vector< int > nodes) {
            return backwards ? std::vector(nodes.rbegin(), nodes.rend())
                             : nodes;
        };
        return grade_of(
            [&]
            {
                return up_to_the_bridge()
                    .way(3, { 31, 41 })
                    .way(4, along({ 21, 22, 31 }), own)
                    .write(*this);
            },
            [&] {
                return up_to_the_bridge()
                    .way(3, along({ 31, 41 }), own)
                    .write(*this);
            });
    }

    grade_name of_row(tags own, bool backwards)
    {
        own.emplace("highway", "residential");
        std::string table = "id,source,target";
        std::string plain;
        std::string tagged;
        for (const auto& [key, value] : own)
        {
            table += ',' + key;
            plain += key == "highway" ? ",residential" : ",";
            tagged += ",\"" + value + '"';
        }
        table += "\n1,11,21" + plain + "\n2,21,31" + plain + "\n9,41,51" + plain
            + '\n';
        return grade_of(
            [&]
            {
                return write("a.csv",
                    table + "3,31,41" + plain
                        + (backwards ? "\n4,31,21" : "\n4,21,31") + tagged
                        + '\n');
            },
            [&]
            {
                return write("a.csv",
                    table + (backwards ? "3,41,31" : "3,31,41") + tagged
                        + '\n');
            });
    }

    grade_name of_barrier(const tags& own)
    {
        return grade_of([&]
            { return bridge_town().node(22, own).write(*this); },
            [&]
            {
                return up_to_the_bridge()
                    .way(3, { 31, 32, 41 })
                    .node(32, own)
                    .write(*this);
            });
    }

    grade_name of_turn(tags own)
    {
        own.emplace("type", "restriction");
        const auto from_high_street_into = [&](made_up_map map, const char* way)
        {
            return map
                .relation({ { "way", "1", "from" }, { "node", "21", "via" },
                              { "way", way, "to" } },
                    own)
                .write(*this);
        };
        const tags one_way = { { "oneway", "yes" } };
        const made_up_map town = made_up_map()
                                     .way(1, { 11, 21 }, one_way)
                                     .way(2, { 21, 31 }, one_way)
                                     .way(3, { 31, 41 });
        return grade_of(
            [&]
            {
                return from_high_street_into(
                    made_up_map(town).way(4, { 21, 22, 31 }, one_way), "4");
            },
            [&] { return from_high_street_into(town, "2"); });
    }
};

std::string text_of(const tags& own) { return json(own).dump(); }

} // namespace

BOOST_FIXTURE_TEST_SUITE(road_tags, tag_folder)

BOOST_AUTO_TEST_CASE(a_road_has_the_same_grades_on_a_map_and_in_a_table)
{
    const std::vector< std::tuple< tags, grade_name, grade_name > > cases = {
        { {}, "through", "through" },
        { { { "access", "agricultural;forestry" } }, "shut", "shut" },
        { { { "access", "delivery; destination" } }, "minor", "minor" },
        { { { "access", "bus;permissive" } }, "through", "through" },
        { { { "motorcar", "residents" } }, "minor", "minor" },
        { { { "access", "no" }, { "motorcar", "official" } }, "through",
            "through" },
        { { { "vehicle:backward", "no" } }, "through", "shut" },
        { { { "motorcar:forward", "private" }, { "motorcar", "yes" } }, "shut",
            "through" },
        { { { "vehicle:forward", "no" }, { "motorcar", "yes" } }, "through",
            "through" },
        { { { "access", "no" },
              { "access:backward:conditional", "yes @ (Su)" } },
            "shut", "minor" },
        { { { "oneway:motorcar", "yes" } }, "through", "shut" },
        { { { "oneway", "yes" }, { "oneway:vehicle", "no" } }, "through",
            "through" },
        { { { "oneway", "no" }, { "oneway:motor_vehicle", "-1" } }, "shut",
            "through" },
        { { { "oneway", "yes" },
              { "oneway:conditional", "no @ (Sa 8:00-9:00; Su)" } },
            "through", "minor" },
        { { { "oneway", "yes" },
              { "oneway:conditional", "-1 @ (16:00-19:00)" } },
            "minor", "minor" },
        { { { "oneway:motorcar:conditional", "-1 @ (Mo)" } }, "minor",
            "through" },
        { { { "highway", "motorway" } }, "through", "shut" },
        { { { "highway", "motorway" }, { "oneway", "alternating" } }, "minor",
            "minor" },
        { { { "junction", "circular" } }, "through", "shut" },
        { { { "highway", "pedestrian" }, { "access", "yes" } }, "shut",
            "shut" },
        { { { "highway", "pedestrian" }, { "vehicle", "yes" } }, "minor",
            "minor" },
        { { { "highway", "pedestrian" }, { "motor_vehicle", "delivery" } },
            "shut", "shut" },
        { { { "highway", "pedestrian" },
              { "motorcar:conditional", "yes @ (6:00-10:00)" } },
            "minor", "minor" },
    };
    for (const auto& [own, forwards, backwards] : cases)
        BOOST_TEST_CONTEXT(text_of(own))
        {
            BOOST_TEST(of_way(own, false) == forwards);
            BOOST_TEST(of_way(own, true) == backwards);
            BOOST_TEST(of_row(own, false) == forwards);
            BOOST_TEST(of_row(own, true) == backwards);
        }
}

BOOST_AUTO_TEST_CASE(
    the_columns_of_osmnx_follow_the_ways_that_it_has_turned_or_merged)
{
    BOOST_TEST(
        of_row({ { "reversed", "True" }, { "access:forward", "no" } }, false)
        == "through");
    BOOST_TEST(
        of_row({ { "reversed", "True" }, { "access_forward", "no" } }, true)
        == "shut");
    BOOST_TEST(
        of_row({ { "reversed", "[False, True]" }, { "access:forward", "no" } },
            false)
        == "minor");
    BOOST_TEST(of_row({ { "reversed", "True" }, { "oneway", "True" } }, true)
        == "shut");
    BOOST_TEST(of_row({ { "oneway", "[False, True]" } }, true) == "minor");
    BOOST_TEST(
        of_row({ { "highway", "['tertiary', 'service']" } }, true) == "minor");
}

BOOST_AUTO_TEST_CASE(a_barrier_of_an_unknown_kind_or_with_hours_is_in_doubt)
{
    const std::vector< std::pair< tags, grade_name > > cases = {
        { { { "barrier", "block" } }, "shut" },
        { { { "barrier", "toll_booth" } }, "through" },
        { { { "barrier", "spikes" } }, "minor" },
        { { { "barrier", "block" }, { "access", "yes" } }, "through" },
        { { { "barrier", "gate" }, { "vehicle", "psv;private" } }, "shut" },
        { { { "barrier", "chain" }, { "vehicle:conditional", "yes @ (Sa)" } },
            "minor" },
        { { { "barrier", "arch" }, { "access:conditional", "no @ (Su)" } },
            "minor" },
    };
    for (const auto& [own, grade] : cases)
        BOOST_TEST(of_barrier(own) == grade, text_of(own));
}

BOOST_AUTO_TEST_CASE(a_turn_is_banned_for_certain_at_times_or_only_on_red)
{
    const std::vector< std::pair< tags, grade_name > > cases = {
        { { { "restriction", "no_left_turn" } }, "shut" },
        { { { "restriction", "no_left_turn_on_red" } }, "through" },
        { { { "restriction:conditional", "no_right_turn_on_red @ (Mo)" } },
            "through" },
        { { { "restriction:conditional", "none @ (Su); no_left_turn @ (Mo)" } },
            "minor" },
        { { { "restriction", "no_left_turn" },
              { "restriction:motorcar:conditional", "none @ (Su)" } },
            "minor" },
        { { { "restriction", "no_left_turn" }, { "except", "bus;motorcar" } },
            "through" },
    };
    for (const auto& [own, grade] : cases)
        BOOST_TEST(of_turn(own) == grade, text_of(own));
}

BOOST_AUTO_TEST_SUITE_END()
