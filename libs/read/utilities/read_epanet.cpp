// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/declared_nodes.hpp"
#include "read/readers.hpp"
#include "text/row_scanner.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

/// Split only when it is used, as its cells take ten times the memory.
struct entry
{
    std::size_t line;
    std::string_view text;
};

using word_list = std::vector< std::string >;

/// Sections may come in any order, and again.
using section_map = std::map< std::string, std::vector< entry > >;

section_map read_sections(const source_text& source)
{
    section_map sections;
    std::string name;
    line_reader lines(source.text);
    for (std::string_view line; name != "[end]" && lines.next(line);)
    {
        line = trimmed(line.substr(0, line.find(';')));
        if (starts_with(line, "["))
            name = lower_case(line.substr(0, line.find(']') + 1));
        else if (!line.empty()
            && is_one_of(name,
                { "[junctions]", "[reservoirs]", "[tanks]", "[pipes]",
                    "[pumps]", "[valves]", "[status]", "[coordinates]",
                    "[vertices]", "[options]", "[controls]", "[rules]" }))
            sections[name].push_back({ lines.number(), line });
    }
    return sections;
}

struct water_link
{
    const entry* given;
    const char* type;
    bool is_closed = false;
    bool is_one_way = false;
    bool regulates_pressure
        = false; // and so shuts against reverse flow, unless it is held open
    polyline bends = {};
};

class epanet_reader
{
public:
    epanet_reader(const source_text& source, const read_options& options)
        : m_source(source)
        , m_sections(read_sections(source))
        , m_collector(source, options, "epanet")
        , m_nodes(m_collector)
    {
    }

    loaded_network read()
    {
        for (const char* section : { "[junctions]", "[reservoirs]", "[tanks]" })
            for (const entry& node : m_sections[section])
                m_nodes.declare(words_of(node)[0], node.line);
        for (const entry& place : m_sections["[coordinates]"])
        {
            const word_list words = words_of(place);
            if (const auto vertex = m_collector.net().vertices.find(words[0]))
                m_collector.place(*vertex, point_of(words, place.line));
        }
        list_links("[pipes]", "pipe", 3);
        list_links("[pumps]", "pump", 3);
        list_links("[valves]", "valve", 5);
        for (const entry& status : m_sections["[status]"])
            apply_status(status);
        apply_controls();
        for (const entry& bend : m_sections["[vertices]"])
        {
            const word_list words = words_of(bend);
            if (const auto link = m_ids.find(words[0]))
                m_links[*link].bends.push_back(point_of(words, bend.line));
        }

        column_layout layout;
        layout.names = { "id", "type", "length", "diameter", "roughness",
            "minor_loss", "valve_type", "setting" };
        layout.kind = 1;
        layout.has_own_names = true;
        m_collector.net().carries = trade::water;
        m_collector.net().unit = length_unit();
        m_collector.set_columns(layout);
        for (const water_link& link : m_links)
            add(link);
        if (const auto closed = std::count_if(m_links.begin(), m_links.end(),
                [](const water_link& link) { return link.is_closed; }))
            m_collector.note("left out "
                + counted(static_cast< std::size_t >(closed), "closed link"));
        if (m_without_length != 0 && m_collector.options().wants_lengths)
            m_source.fail("--within needs lengths, and the file has "
                + counted(m_without_length, "pipe") + " without one");
        if (m_without_length != 0)
            m_collector.note("distances leave out "
                + counted(m_without_length, "pipe") + " without a length");
        return m_collector.finish();
    }

private:
    /// It follows from the unit of flow.
    const char* length_unit()
    {
        bool is_metric = false;
        for (const entry& option : m_sections["[options]"])
        {
            cell_list words;
            split_words(option.text, words);
            if (words.size() > 1 && lower_case(words[0]) == "units")
                is_metric = is_one_of(lower_case(words[1]),
                    { "lps", "lpm", "mld", "cmh", "cmd", "cms", "si" });
        }
        return is_metric ? "m" : "ft";
    }

    word_list words_of(const entry& given) const
    {
        row_scanner scanner(given.text, ' ');
        cell_list cells;
        if (const char* fault = scanner.read_row(cells))
            m_source.fail(given.line, fault);
        return { cells.begin(), cells.end() };
    }

    point point_of(const word_list& words, std::size_t line) const
    {
        const std::optional< point > found
            = words.size() < 3 ? std::nullopt : parse_point(words[1], words[2]);
        if (!found)
            m_source.fail(line, "expected an id and two finite numbers");
        return *found;
    }

    /// A pipe's status is its eighth value, or its seventh in place of a minor
    /// loss.
    static std::string_view status_of(
        std::string_view type, const word_list& words)
    {
        if (type != "pipe" || words.size() < 7)
            return {};
        if (!looks_numeric(words[6]))
            return words[6];
        return words.size() > 7 ? std::string_view(words[7])
                                : std::string_view();
    }

    /// EPANET knows a keyword by its start. Empty if the word is none of them.
    static std::string_view keyword(
        std::string_view word, formats::words choices)
    {
        for (const std::string_view choice : choices)
            if (starts_with(lower_case(word), choice))
                return choice;
        return {};
    }

    /// After its ends, a pump has keywords with their values. A pattern sets
    /// its speed anew.
    static bool stands_still(const word_list& words)
    {
        bool has_no_speed = false;
        for (std::size_t word = 3; word + 1 < words.size(); word += 2)
        {
            const std::string_view key
                = keyword(words[word], { "spee", "patt" });
            if (key == "patt")
                return false;
            if (key == "spee")
                has_no_speed = parse_plain_number(words[word + 1]) == 0.0;
        }
        return has_no_speed;
    }

    /// Rows may be short, but one that ends the file without a line feed is
    /// more likely cut off.
    bool ends_file(const entry& given) const
    {
        return given.text.data() + given.text.size()
            == m_source.text.data() + m_source.text.size();
    }

    void list_links(
        const char* section, const char* type, std::size_t least_cells)
    {
        for (const entry& given : m_sections[section])
        {
            const word_list words = words_of(given);
            if (words.size() < (type == std::string_view("pump") ? 4 : 6)
                && ends_file(given))
                m_source.fail(given.line,
                    "the last row is short, so the file may be cut off; end a "
                    "whole one with [END]");
            if (words.size() < least_cells)
                m_source.fail(given.line,
                    std::string("a ") + type + " needs at least "
                        + counted(least_cells, "value")
                        + "; one is missing, or the file is cut off");
            if (m_ids.intern(words[0]) != m_links.size())
                m_source.fail(given.line,
                    "link " + in_quotes(words[0]) + " is declared twice");
            const std::string_view given_status = status_of(type, words);
            const std::string_view status
                = keyword(given_status, { "open", "closed", "cv" });
            if (status.empty() && !given_status.empty())
                m_source.fail(given.line,
                    "the status " + in_quotes(given_status)
                        + " is not Open, Closed or CV");
            const bool regulates = type == std::string_view("valve")
                && !keyword(words[4], { "prv", "psv" }).empty();
            m_links.push_back({ &given, type,
                status == "closed"
                    || (type == std::string_view("pump")
                        && stands_still(words)),
                type == std::string_view("pump") || status == "cv" || regulates,
                regulates });
        }
    }

    /// EPANET takes a range by the numbers that the ids start with, if both its
    /// ends have one, and else by their letters.
    std::vector< std::uint32_t > links_between(
        const std::string& first, const std::string& last)
    {
        const auto number_of = [](const std::string& id)
        { return std::strtoll(id.c_str(), nullptr, 10); };
        for (auto link = static_cast< std::uint32_t >(m_by_text.size());
             link < m_ids.size(); ++link)
            m_by_number.emplace(
                number_of(m_by_text.emplace(m_ids[link], link).first->first),
                link);
        std::vector< std::uint32_t > links;
        const auto gather
            = [&](const auto& sorted, const auto& low, const auto& high)
        {
            for (auto next = sorted.lower_bound(low);
                 next != sorted.end() && next->first <= high; ++next)
                links.push_back(next->second);
        };
        if (number_of(first) > 0 && number_of(last) > 0)
            gather(m_by_number, number_of(first), number_of(last));
        else
            gather(m_by_text, first, last);
        return links;
    }

    void apply_status(const entry& status)
    {
        const word_list words = words_of(status);
        const std::string_view word
            = keyword(words.back(), { "open", "closed", "active" });
        if (words.size() < 2 || words.size() > 3
            || (word.empty() && !looks_numeric(words.back())))
            m_source.fail(status.line,
                "expected a link or two that bound a range, and Open, Closed "
                "or a setting");
        const std::optional< std::uint32_t > single = m_ids.find(words[0]);
        if (words.size() == 2 && !single)
            m_source.fail(status.line,
                "this names link " + in_quotes(words[0])
                    + ", which the file does not declare");
        for (const std::uint32_t link : words.size() == 2
                ? std::vector { single.value() }
                : links_between(words[0], words[1]))
        {
            // A range passes over check valves.
            if (words.size() == 2
                || m_links[link].type != std::string_view("pipe")
                || !m_links[link].is_one_way)
                set_status(
                    m_links[link], word, parse_plain_number(words.back()));
        }
    }

    /// A number is a valve's setting or a pump's speed, and a speed of 0 stops
    /// it. A pipe ignores one.
    static void set_status(water_link& link, std::string_view word,
        std::optional< double > setting)
    {
        const std::string_view type = link.type;
        if (type == "pipe" && !is_one_of(word, { "open", "closed" }))
            return;
        link.is_closed = word == "closed" || (type == "pump" && setting == 0.0);
        if (link.regulates_pressure)
            link.is_one_way = word != "open";
    }

    /// A link that the file's controls or rules may open is a way round.
    void apply_controls()
    {
        for (const entry& control : m_sections["[controls]"])
            if (const word_list words = words_of(control); words.size() > 2)
                let_open(words[1], words[2]);
        bool is_action = false;
        for (const entry& clause : m_sections["[rules]"])
        {
            // As in THEN PUMP 9 STATUS IS OPEN. An AND continues its part.
            const word_list words = words_of(clause);
            if (lower_case(words[0]) != "and")
                is_action = !keyword(words[0], { "then", "else" }).empty();
            if (is_action && words.size() > 5)
                let_open(words[2], words[5]);
        }
        if (m_opened.empty())
            return;
        m_collector.note("the file's controls open "
            + counted(m_opened.size(), "closed link") + ", such as "
            + in_quotes(m_ids[*m_opened.begin()])
            + (obeys_controls()
                    ? "; such links count as open"
                    : "; without the file's rules, such links are left out"));
    }

    bool obeys_controls() const
    {
        return m_collector.options().obeys == obedience::road_rules;
    }

    /// A control's number, unlike a status, opens a pipe too.
    void let_open(const std::string& id, const std::string& value)
    {
        const std::optional< std::uint32_t > number = m_ids.find(id);
        const std::string_view word = keyword(value, { "open", "closed" });
        if (!number || word == "closed"
            || (parse_plain_number(value) == 0.0
                && m_links[*number].type != std::string_view("valve")))
            return;
        water_link& link = m_links[*number];
        if (link.is_closed)
            m_opened.insert(*number);
        if (!obeys_controls())
            return;
        link.is_closed = false;
        if (link.regulates_pressure && word == "open")
            link.is_one_way = false;
    }

    void add(const water_link& link)
    {
        word_list given = words_of(*link.given);
        m_without_length
            += link.type == std::string_view("pipe") && given.size() == 3 ? 1
                                                                          : 0;
        given.resize(std::max< std::size_t >(given.size(), 6));
        const vertex_number from
            = m_collector.vertex(given[1], link.given->line);
        const vertex_number to = m_collector.vertex(given[2], link.given->line);
        for (const vertex_number end : { from, to })
            m_nodes.require_declared(end, link.given->line);
        if (link.is_closed && !m_collector.options().is_for_old_ids)
            return m_collector.skip_record();

        const std::string_view type = link.type;
        const std::string_view loss
            = given.size() > 6 && parse_plain_number(given[6])
            ? std::string_view(given[6])
            : "0";
        const std::string valve_type
            = type == "valve" ? lower_case(given[4]) : "";
        cell_list cells = { given[0], type, "", "", "", "", "", "" };
        if (type == "pipe")
            cells = { given[0], type, given[3], given[4], given[5], loss, "",
                "" };
        else if (type == "valve")
            cells = { given[0], type, "", given[3], "", loss, valve_type,
                given[5] };
        if (m_collector.begin_record(cells,
                link.is_one_way ? direction::forwards : direction::both,
                link.given->line))
            m_collector.add_edge(from, to, shape_of(link, from, to));
    }

    polyline shape_of(
        const water_link& link, vertex_number from, vertex_number to)
    {
        const network& net = m_collector.net();
        if (link.bends.empty() || !net.is_placed(from) || !net.is_placed(to))
            return {};
        polyline shape = link.bends;
        shape.insert(shape.begin(), net.positions[from]);
        shape.push_back(net.positions[to]);
        return shape;
    }

    const source_text& m_source;
    section_map m_sections;
    edge_collector m_collector;
    declared_nodes m_nodes;
    name_table m_ids;
    std::vector< water_link > m_links;
    std::map< std::string, std::uint32_t >
        m_by_text; // these two once a range needs them
    std::multimap< long long, std::uint32_t > m_by_number;
    std::set< std::uint32_t > m_opened;
    std::size_t m_without_length = 0;
};

} // namespace

loaded_network read_epanet(
    const source_text& source, const read_options& options)
{
    return epanet_reader(source, options).read();
}

} // namespace diversion::formats
