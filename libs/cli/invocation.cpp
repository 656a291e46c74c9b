// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/invocation.hpp"

#include "cli/options.hpp"
#include "cli/output_file.hpp"
#include "write/writers.hpp"

#include <algorithm>
#include <filesystem>

namespace diversion::cli
{

using formats::is_one_of;

constexpr std::uint64_t max_threads = 1024;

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

} // namespace diversion::cli
