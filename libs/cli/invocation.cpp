// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/invocation.hpp"

#include "cli/options.hpp"
#include "cli/output_file.hpp"
#include "draw/pictures.hpp"
#include "network/geometry.hpp"
#include "network/layout.hpp"
#include "network/placement.hpp"
#include "read/archive.hpp"
#include "read/maps/osm_scenery.hpp"
#include "read/plans/closures.hpp"
#include "read/readers.hpp"
#include "write/writers.hpp"

#include <algorithm>
#include <filesystem>
#include <sstream>

namespace diversion::cli
{

namespace
{

using formats::is_one_of;

constexpr std::uint64_t max_threads = 1024;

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

invocation::invocation(arguments given, const console& streams)
    : m_args(std::move(given))
    , m_streams(streams)
    , m_threads(static_cast< unsigned >(std::clamp< std::uint64_t >(
          m_args.count(flag::threads, 1)
              .value_or(std::thread::hardware_concurrency()),
          1, max_threads)))
    , m_output_kind(
          formats::lower_case(std::filesystem::path(m_args.text(flag::output))
                                  .extension()
                                  .string()))
    , m_progress(streams.err_is_terminal ? &streams.err : nullptr)
{
    std::vector< std::string > inputs = m_args.operands();
    inputs.push_back(m_args.text(flag::nodes));
    inputs.push_back(m_args.text(flag::queries));
    for (const option& next :
        { flag::closed, flag::source_area, flag::target_area })
        for (const std::string& value : m_args.list(next))
            inputs.push_back(value);
    if (std::count(inputs.begin(), inputs.end(), "-") > 1)
        throw input_error("only one input can be - for standard input");
    if (m_args.has(flag::output) && m_args.text(flag::output) != "-")
        check_output_path(
            m_args.text(flag::output), inputs, m_output_kind != ".gpkg");
    if (is_one_of(m_output_kind,
            { ".png", ".jpg", ".jpeg", ".pdf", ".xlsx", ".shp", ".fgb",
                ".graphml", ".gz", ".bz2", ".xz", ".zip", ".dbf", ".shx",
                ".prj", ".cpg", ".osm", ".pbf", ".xml", ".gml", ".inp", ".tntp",
                ".qgs" }))
        throw input_error("-o cannot write " + m_output_kind
            + "; it writes .html, .svg, .geojson, .gpkg, .csv, .json, .dot and "
              ".lp");
    if (const std::string tiles = m_args.text(flag::tiles);
        m_args.has(flag::tiles)
        && (!wants_page() || !formats::starts_with(tiles, "http")
            || tiles.find("{z}") == std::string::npos))
        throw input_error(
            "--tiles gives the background of an .html page, as an address such "
            "as https://example.org/{z}/{x}/{y}.png");
    if (m_output_kind == ".gpkg")
        formats::check_geopackage_output(m_args.text(flag::output), false);
}

bool invocation::wants_json() const
{
    return m_args.has(flag::json)
        || is_one_of(m_output_kind, { ".json", ".jsonl" });
}

void invocation::refuse_output_kinds(formats::words kinds) const
{
    if (is_one_of(m_output_kind, kinds))
        throw input_error(
            "this command cannot write a " + m_output_kind + " file");
}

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
    if (wants_page() && is_one_of(loaded.file.format, { "osm", "pbf" }))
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

void invocation::prepare_features(const network& net)
{
    if (!net.has_coordinates())
        throw input_error(
            (m_output_kind == ".gpkg" ? "a GeoPackage" : "GeoJSON")
            + std::string(" needs coordinates; add them with --nodes FILE"));
    if (!net.has_all_coordinates())
        note("some vertices have no coordinates, so their edges have no "
             "geometry in the output");
    if (net.crs.empty() && !could_be_degrees(extent_of(net.positions)))
        note("the coordinates are not longitude and latitude, and the input "
             "names no CRS, so the output has none; set it in the GIS");
}

void invocation::prepare_positions(network& net)
{
    if (is_one_of(m_output_kind, { ".geojson", ".gpkg" }))
        prepare_features(net);
    if (!wants_picture() || net.has_all_coordinates())
        return;
    net.positions_are_computed = true;
    const auto placed
        = static_cast< std::size_t >(std::count_if(net.positions.begin(),
            net.positions.end(), std::mem_fn(&point::is_known)));
    if (2 * placed >= net.vertices.size())
    {
        note("the picture guesses the places of "
            + formats::counted(
                net.vertices.size() - placed, "vertex", "vertices")
            + " without coordinates");
        return guess_missing_positions(net);
    }
    if (net.vertices.size() > max_layout_size)
        throw input_error("a picture of more than "
            + std::to_string(max_layout_size)
            + " vertices needs coordinates; add them with --nodes FILE");
    net.positions = compute_layout(net);
    net.record_shapes.clear();
    note(
        std::string(placed == 0 ? "the vertices have no" : "most vertices lack")
        + " coordinates, so the picture uses a computed layout");
}

void invocation::write_to_file(const writer& write)
{
    m_progress.begin("writing");
    write_file(m_args.text(flag::output), write);
}

void invocation::write_to_console(const writer& write)
{
    m_progress.finish();
    for (const std::string& text : m_notes)
        m_streams.err << "note: " << text << '\n';
    write(m_streams.out);
}

void invocation::emit(const writer& write)
{
    if (!m_args.has(flag::output)
        || is_standard_output(m_args.text(flag::output)))
        return write_to_console(write);
    write_to_file(write);
    write_to_console([](std::ostream&) {});
}

std::vector< std::string > invocation::divert_words(
    const network& net, result_kind kind) const
{
    std::vector< std::string > words = { "network-diversion", "divert" };
    // The page may go to others, who have no use for this machine's folders.
    const auto without_folder = [](const std::string& word)
    {
        std::error_code unknown;
        const std::string name = std::filesystem::exists(word, unknown)
            ? std::filesystem::path(word).filename().string()
            : word;
        return name.size() > 1 && name.front() == '-' ? "./" + name : name;
    };
    for (const std::string& operand : m_args.operands())
        words.push_back(without_folder(operand));
    std::vector< option > kept = input_options().options;
    kept.insert(kept.end(),
        { flag::protect, flag::avoid, flag::probability, flag::closed,
            flag::any_source, flag::embedding, flag::one_way,
            flag::road_rules });
    // For a ranking these mean something else.
    if (kind == result_kind::diversions)
        kept.insert(kept.end(),
            { flag::budget, flag::effort, flag::time_limit, flag::seed });
    for (const option& next : kept)
    {
        if (m_args.has(next) && m_args.list(next).empty())
            words.push_back(next.spelling());
        for (const std::string& value : m_args.list(next))
            words.insert(words.end(),
                { next.spelling(),
                    next == flag::nodes || next == flag::closed
                        ? without_folder(value)
                        : value });
    }
    // The page names edges by the ids that it shows.
    if (net.shadowed_ids.size() != 0)
        words.push_back(flag::row_ids.spelling());
    return words;
}

invocation::writer invocation::file_writer(
    const network& net, const results& found) const
{
    const auto bound = [&](auto write)
    {
        return [&net, &found, write](std::ostream& out)
        { write(out, net, found); };
    };
    if (m_output_kind == ".svg")
        return bound(formats::write_svg);
    if (wants_page())
        return [&](std::ostream& out)
        {
            formats::write_html(out, net, found,
                { divert_words(net, found.kind), m_args.text(flag::tiles),
                    m_scenery });
        };
    if (m_output_kind == ".gpkg")
        return bound(formats::write_geopackage);
    if (m_output_kind == ".geojson")
        return bound(formats::write_geojson);
    if (is_one_of(m_output_kind, { ".dot", ".gv" }))
        return bound(formats::write_dot);
    if (m_output_kind == ".csv" && found.kind != result_kind::network)
        return bound(formats::write_csv);
    if (m_output_kind == ".lp")
        return [&](std::ostream& out)
        { formats::write_lp(out, net, found.answers.front(), found.budget); };
    return nullptr;
}

exit_status invocation::emit_results(const network& net, const results& found)
{
    const writer report = [&](std::ostream& out)
    {
        (wants_json() ? formats::write_json : formats::write_report)(
            out, net, found);
    };
    if (m_output_kind == ".gpkg")
        formats::check_geopackage_output(m_args.text(flag::output), true);
    const bool is_answered = found.from_table || found.answers.empty()
        || found.answers.front().cost;
    // An integer program is of use without a solution too.
    if (!is_answered && m_output_kind != ".lp"
        && holds_data(m_args.text(flag::output)))
    {
        note("there is no solution, so "
            + formats::printable(m_args.text(flag::output))
            + " is left as it was");
        write_to_console(report);
    }
    else if (const writer write = file_writer(net, found))
    {
        write_to_file(write);
        write_to_console(report);
    }
    else
        emit(report);
    return is_answered ? answered : no_solution;
}

void invocation::emit_beside_page(network& net, const writer& write)
{
    if (!wants_page())
        return emit(write);
    std::ostringstream text;
    write(text);
    prepare_positions(net);
    const results nothing;
    write_to_file(file_writer(net, nothing));
    write_to_console([&](std::ostream& out) { out << text.str(); });
}

void invocation::emit_network(network& net)
{
    prepare_positions(net);
    const results nothing;
    if (const writer write = file_writer(net, nothing))
        return emit(write);
    auto* write = wants_json() && m_output_kind != ".csv"
        ? formats::write_edge_objects
        : formats::write_edge_table;
    emit(
        [&](std::ostream& out) {
            (m_output_kind == ".in" ? formats::write_counted_list : write)(
                out, net);
        });
}

} // namespace diversion::cli
