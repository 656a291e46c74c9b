// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/invocation.hpp"
#include "cli/options.hpp"
#include "cli/output_file.hpp"
#include "draw/pictures.hpp"
#include "network/geometry.hpp"
#include "network/layout.hpp"
#include "network/placement.hpp"
#include "write/writers.hpp"

#include <filesystem>
#include <sstream>

namespace diversion::cli
{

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
    if (formats::is_one_of(m_output_kind, { ".geojson", ".gpkg" }))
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
    if (formats::is_one_of(m_output_kind, { ".dot", ".gv" }))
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
