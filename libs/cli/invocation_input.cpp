// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/invocation.hpp"
#include "cli/options.hpp"
#include "read/archive.hpp"
#include "read/maps/osm_scenery.hpp"
#include "read/plans/closures.hpp"
#include "read/readers.hpp"

namespace diversion::cli
{

namespace
{

formats::read_options read_options_of(
    const arguments& args, formats::arc_use arcs)
{
    args.refuse_together(
        flag::ignore_directions, { flag::one_way, flag::road_rules });
    args.refuse_together(flag::ignore_road_rules, { flag::road_rules });
    args.refuse_together(flag::probability, { flag::weight });
    formats::read_options options;
    if (args.has(flag::ignore_directions))
        options.obeys = obedience::nothing;
    else if (args.has(flag::ignore_road_rules)
        || arcs == formats::arc_use::never)
        options.obeys = obedience::directions;
    options.arcs = args.has(flag::one_way) || args.has(flag::road_rules)
        ? formats::arc_use::always
        : arcs;
    options.as_written = args.has(flag::as_written);
    options.ids_are_rows = args.has(flag::row_ids);
    options.format = args.text(flag::format);
    options.encoding = args.text(flag::encoding);
    if (args.has(flag::columns))
        options.columns = formats::split(args.text(flag::columns), ',');
    // Before an id, the weight may be left out.
    const bool skips_weight
        = options.columns.size() == 4 && options.columns[2].empty();
    if (options.columns.size() == 1 || options.columns.size() > 4
        || std::count(options.columns.begin(), options.columns.end(), "")
            != (skips_weight ? 1 : 0))
        throw input_error("--columns takes SOURCE,TARGET[,WEIGHT[,ID]], as "
                          "names or as positions from 1");
    options.weight_is_probability = args.has(flag::probability);
    options.weight = args.text(
        options.weight_is_probability ? flag::probability : flag::weight);
    options.protect = args.list(flag::protect);
    options.avoid = args.list(flag::avoid);
    options.wants_lengths = args.has(flag::within);
    for (const std::string& text : args.list(flag::where))
    {
        const std::optional< formats::condition > wanted
            = formats::parse_condition(text, options.as_written);
        if (!wanted)
            throw input_error(
                "--where takes COLUMN=VALUE or COLUMN!=VALUE, not "
                + formats::in_quotes(text));
        options.where.push_back(*wanted);
    }
    options.default_weight = args.amount(flag::default_weight);
    if (options.weight_is_probability && options.default_weight > 1)
        throw input_error("with --probability, --default-weight is a "
                          "probability, from 0 to 1");
    options.layer = args.text(flag::layer);
    options.snap = args.amount(flag::snap);
    if (options.snap && std::isinf(*options.snap))
        throw input_error("--snap takes a finite distance");
    if (args.has(flag::travel))
        options.travel = static_cast< formats::travel_mode >(
            args.choice(flag::travel, { "driving", "walking", "cycling" }));
    options.directed = args.has(flag::directed);

    options.merge = static_cast< merge_rule >(
        args.choice(flag::merge, { "max", "min", "sum" }));
    if (args.has(flag::decimal))
        options.decimal_mark
            = args.choice(flag::decimal, { "point", "comma" }) == 0 ? '.' : ',';
    return options;
}

} // namespace

formats::input_file invocation::open(const std::string& path) const
{
    return formats::input_file::companion(path, m_args.text(flag::encoding));
}

void invocation::check_options_against(const formats::loaded_network& loaded)
{
    for (const option& next :
        { flag::planar_only, flag::embedding, flag::merge })
        if (m_args.has(next) && loaded.net.is_directed)
            throw input_error(formats::printable(loaded.file.name) + ": "
                + next.spelling()
                + " is for networks without directions, and this one has "
                  "directions or road rules; leave it out, or use "
                  "--ignore-directions"
                + (loaded.net.rules
                        ? ", or --ignore-road-rules if all roads are two-way"
                        : ""));
    if (m_args.has(flag::merge) && !loaded.file.directed)
        note("--merge has no effect, as the file has no arcs; add --directed "
             "if it lists two-way roads twice");
    if (m_args.has(flag::snap) && !loaded.file.joins_lines)
        note("--snap has no effect, as the file says which vertices its edges "
             "join");
}

formats::loaded_network invocation::load_network(
    formats::arc_use arcs, bool only_describes)
{
    if (m_args.operands().size() != 1)
        throw input_error(m_args.operands().empty()
                ? "name the network's file, or - for standard input; see --help"
                : "expected one file, not "
                    + formats::quoted_list(m_args.operands())
                    + "; put quotes around a name with spaces");
    formats::read_options options = read_options_of(m_args, arcs);
    options.only_describes = only_describes;
    m_progress.begin("reading the network");
    formats::input_file input(m_args.operands().front(), options.encoding);
    formats::loaded_network loaded = formats::read_network(input, options);
    if (wants_page()
        && formats::is_one_of(loaded.file.format, { "osm", "pbf" }))
    {
        std::vector< std::string > known_notes;
        std::optional< formats::input_file > member;
        if (formats::is_archive(input))
            member = formats::network_member(input, options, known_notes);
        m_scenery = formats::read_osm_scenery(member ? *member : input);
    }

    if (m_args.has(flag::nodes))
        formats::read_nodes(
            open(m_args.text(flag::nodes)).text(), options, loaded);
    check_options_against(loaded);
    if (m_args.has(flag::closed))
        formats::mark_closures(m_args.list(flag::closed), input, options,
            m_args.has(flag::road_rules), loaded);
    m_notes.insert(
        m_notes.end(), loaded.file.notes.begin(), loaded.file.notes.end());
    return loaded;
}

} // namespace diversion::cli
