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
        // Atlantis is MATSim's word for no place on earth.
        if (depth() == 3 && m_attribute == "coordinateReferenceSystem"
            && trimmed(m_text) != "Atlantis")
            m_model.net().crs = trimmed(m_text) == "WGS84"
                ? std::string(wgs84)
                : crs_name(trimmed(m_text));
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
