// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "read/common/json_source.hpp"
#include "read/common/xml_reader.hpp"
#include "read/maps/traffic_model.hpp"
#include "read/readers.hpp"

namespace diversion::formats
{

namespace
{

/// MATSim has names of its own for some systems. Atlantis is no place on earth.
std::string crs_of_matsim(std::string_view name)
{
    using alias = std::pair< std::string_view, std::string_view >;
    constexpr std::array< alias, 13 > aliases = { { { "Atlantis", "" },
        { "WGS84", wgs84 }, { "GK4", "EPSG:31468" },
        { "DHDN_GK4", "EPSG:31468" }, { "DHDN_SoldnerBerlin", "EPSG:3068" },
        { "CH1903_LV03", "EPSG:21781" }, { "CH1903_LV03_GT", "EPSG:21781" },
        { "CH1903_LV03_Plus", "EPSG:2056" },
        { "CH1903_LV03_Plus_GT", "EPSG:2056" }, { "WGS84_SVY21", "EPSG:3414" },
        { "WGS84_TM", "EPSG:3414" }, { "NAD83_UTM17N", "EPSG:26917" },
        { "EPSG5514_KROVAK", "EPSG:5514" } } };
    for (const auto& [own, usual] : aliases)
        if (name == own)
            return std::string(usual);
    const auto number_after = [&](std::string_view prefix)
    {
        return starts_with(name, prefix)
            ? parse_count(name.substr(prefix.size(), 2))
            : std::nullopt;
    };
    if (const auto zone = number_after("WGS84_UTM"))
        return crs_name("+proj=utm +datum=WGS84 +zone=" + std::to_string(*zone)
            + (ends_with(name, "S") ? " +south" : ""));
    if (const auto meridian = number_after("SA_Lo"))
        return "+proj=tmerc +datum=WGS84 +lon_0=" + std::to_string(*meridian);
    if (is_one_of(name, { "WGS84_Albers", "WGS84_SA_Albers" }))
        return std::string("+proj=aea +datum=WGS84 ")
            + (name == "WGS84_Albers" ? "+lon_0=25 +lat_1=20 +lat_2=-23"
                                      : "+lon_0=24 +lat_1=-18 +lat_2=-32");
    return crs_name(name);
}

class matsim_reader : xml_reader
{
public:
    matsim_reader(const source_text& source, const read_options& options)
        : xml_reader(source.name)
        , m_source(source)
        , m_model(source, options, "matsim")
    {
    }

    loaded_network read()
    {
        parse(m_source);
        return m_model.finish();
    }

private:
    void open(std::string_view name, const xml_attributes& attributes) override
    {
        if (depth() == 1 && name != "network")
            fail("the root element is " + in_quotes(name)
                + ", so this XML is not a MATSim network");
        m_text.clear();
        if (name == "attribute")
            m_attribute = attributes["name"];
        else if (depth() == 3 && name == "node")
            m_model.add_junction(required(attributes, "id"), attributes["x"],
                attributes["y"], line());
        else if (depth() == 3 && name == "link")
            add_link(attributes);
    }

    void add_text(std::string_view piece) override { m_text += piece; }

    void close(std::string_view name) override
    {
        if (name != "attribute")
            return;
        if (depth() == 3 && m_attribute == "coordinateReferenceSystem")
            m_model.net().crs = crs_of_matsim(trimmed(m_text));
        if (depth() != 5 || elements()[2] != "link")
            return;
        if (m_attribute == "disallowedNextLinks")
            ban_next_links();
        else
            set(m_attribute == "osm:way:name" ? "name" : m_attribute, m_text);
    }

    /// Every link is an arc, and says oneway="1" even if it is half of a road.
    void set(std::string_view column, std::string_view value)
    {
        if (!is_one_of(column, { "id", "from", "to", "oneway" }))
            m_model.set(column, value);
    }

    void add_link(const xml_attributes& attributes)
    {
        m_link = required(attributes, "id");
        m_model.add_arc(m_link, required(attributes, "from"),
            required(attributes, "to"), line());
        attributes.for_each([&](std::string_view column, std::string_view value)
            { set(column, value); });
        const std::vector< std::string > modes
            = split(attributes.find("modes").value_or("car"), ',');
        if (std::count(modes.begin(), modes.end(), "car") != 0)
            m_model.admit_cars();
    }

    /// As {"car": [["a"], ["b", "c"]]}: the runs that may not follow the link.
    void ban_next_links()
    {
        if (!m_model.wants_turns())
            return;
        const json by_mode = json::parse(
            m_text,
            [](int level, json::parse_event_t, json&) { return level < 4; },
            false);
        const auto is_run = [](const json& run)
        {
            return run.is_array() && !run.empty()
                && std::all_of(
                    run.begin(), run.end(), std::mem_fn(&json::is_string));
        };
        const json& runs = member(by_mode, "car");
        if (!by_mode.is_object()
            || !std::all_of(runs.begin(), runs.end(), is_run))
            fail("disallowedNextLinks is not a list of runs of links for each "
                 "mode");
        for (const json& run : runs)
        {
            std::vector< std::string > ids = { m_link };
            for (const json& id : run)
                ids.push_back(text_of(id));
            m_model.ban(std::move(ids));
        }
    }

    const source_text& m_source;
    traffic_model m_model;
    std::string m_link;
    std::string m_attribute;
    std::string m_text;
};

} // namespace

loaded_network read_matsim(
    const source_text& source, const read_options& options)
{
    return matsim_reader(source, options).read();
}

} // namespace diversion::formats
