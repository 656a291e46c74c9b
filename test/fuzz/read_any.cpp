// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// One libFuzzer target for each reader. Bad input must raise input_error and
// nothing else.

#include "read/readers.hpp"
#include "read/tables/query_table.hpp"
#include "write/writers.hpp"

#include <cstdint>
#include <cstdlib>
#include <sstream>

/// A format, or "any" to recognise it by content.
extern const char* fuzzed_format;

namespace
{

using namespace diversion;

void check(const network& net)
{
    for (const diversion::link& edge : net.edges)
        if (edge.source >= net.vertices.size()
            || edge.target >= net.vertices.size() || !(edge.weight >= 0))
            std::abort();
    std::ostringstream out;
    formats::write_edge_table(out, net);
    formats::write_edge_objects(out, net);
    if (net.has_coordinates())
        formats::write_geojson(out, net, {});
}

void read_as(
    const std::string& format, formats::input_file file, std::size_t variant)
{
    formats::read_options options;
    options.directed = variant % 2 == 0;
    options.obeys = static_cast< diversion::obedience >(variant % 3);
    options.is_for_old_ids = variant % 4 < 2;
    if (format == "queries")
        formats::read_query_table(file.text());
    else if (format == "nodes")
    {
        formats::loaded_network loaded
            = formats::read_network({ "edges", "1,2\n2,3\n", "" }, options);
        formats::read_nodes(file.text(), options, loaded);
        check(loaded.net);
    }
    else
    {
        options.format = format == "any" ? "" : format;
        check(formats::read_network(std::move(file), options).net);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    try
    {
        // A low limit, so that compressed input reaches it.
        constexpr std::uint64_t size_limit = 1 << 20;
        read_as(fuzzed_format,
            { "input", { data, data + size }, "", size_limit }, size);
    }
    catch (const formats::input_error&)
    {
        return 0;
    }
    return 0;
}
