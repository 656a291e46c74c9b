// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/readers.hpp"
#include "bench/harness.hpp"

#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_stream.hpp>
#include <zip.h>

#include <fstream>
#include <map>

namespace diversion::bench
{

namespace
{

/// A ring in one format. In a part, $ is the number of a vertex, @ that of the
/// next, ~ that of the one before, and ^ the count.
struct ring_pattern
{
    const char* name;
    const char* head;
    const char* vertex;
    const char* middle;
    const char* edge;
    const char* tail;
};

std::string ring_text(const ring_pattern& pattern, std::size_t size)
{
    std::string text;
    const auto add = [&](std::string_view part, std::size_t number)
    {
        for (const char letter : part)
            if (letter == '~')
                text += std::to_string((number + size - 2) % size + 1);
            else if (letter == '$' || letter == '@' || letter == '^')
                text += std::to_string(letter == '$' ? number
                        : letter == '@'              ? number % size + 1
                                                     : size);
            else
                text += letter;
    };
    add(pattern.head, 0);
    for (std::size_t number = 1; number <= size; ++number)
        add(pattern.vertex, number);
    add(pattern.middle, 0);
    for (std::size_t number = 1; number <= size; ++number)
        add(pattern.edge, number);
    add(pattern.tail, size);
    return text;
}

template < typename Compressor >
std::string compressed(const std::string& text)
{
    std::string bytes;
    boost::iostreams::filtering_ostream out;
    out.push(Compressor());
    out.push(boost::iostreams::back_inserter(bytes));
    out << text;
    out.reset();
    return bytes;
}

std::string zipped(
    const settings& given, const std::map< std::string, std::string >& members)
{
    const std::string path = given.scratch / "ring.zip";
    zip_t* const archive
        = zip_open(path.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [name, content] : members)
        zip_set_file_compression(archive,
            static_cast< zip_uint64_t >(zip_file_add(archive, name.c_str(),
                zip_source_buffer(archive, content.data(), content.size(), 0),
                0)),
            ZIP_CM_DEFLATE, 1);
    zip_close(archive);
    std::ifstream file(path, std::ios::binary);
    return { std::istreambuf_iterator< char >(file), {} };
}

void print_growth(const std::string& name,
    const std::function< std::string(std::size_t) >& content)
{
    constexpr std::size_t small = 100'000;
    std::vector< double > times;
    for (const std::size_t size : { small, 10 * small })
    {
        const std::string bytes = content(size);
        times.push_back(median_seconds(3,
            [&] {
                formats::read_network({ name, bytes, "" }, {});
            }));
    }
    print_row({ name, figure(times[0]), figure(times[1]),
        figure(times[1] / times[0]) });
}

} // namespace

void readers_section(const settings& given)
{
    const std::vector< ring_pattern > patterns = {
        { "csv", "source,target,weight\n", "", "", "$,@,1\n", "" },
        { "csv, names with #", "source,target,weight\n", "", "", "#$,v$,1\n",
            "v1,#2,1\n" },
        { "csv, lines", "wkt\n", "", "", "\"LINESTRING($ 0,$ ^,@ 0)\"\n", "" },
        { "epanet", "[JUNCTIONS]\n", "$ 0\n", "[PIPES]\n", "p$ $ @ 1 1 1\n",
            "" },
        { "matpower", "mpc.bus = [\n", "$ 1;\n", "];\nmpc.branch = [\n",
            "$ @ 0 0 0 0 0 0 0 0 1;\n", "];\n" },
        { "gml", "graph [\n", "node [ id $ ]\n", "",
            "edge [ source $ target @ ]\n", "]\n" },
        { "mtx", "%%MatrixMarket matrix coordinate real symmetric\n^ ^ ^\n", "",
            "", "$ @ 1\n", "" },
        { "node-link", R"({"nodes":[)", R"({"id":$},)",
            R"({"id":0}],"links":[)", R"({"source":$,"target":@},)",
            R"({"source":0,"target":1}]})" },
        { "pajek", "*Vertices ^\n", "$ \"v$\"\n", "*Edges\n", "$ @ 1\n", "" },
        { "metis", "^ ^\n", "~ @\n", "", "", "" },
        { "sumo", "<net>", "<edge id='$' from='$' to='@'><lane/></edge>\n", "",
            "<junction id='$' x='$' y='0'/>\n", "</net>" },
        { "matsim", "<network><nodes>", "<node id='$' x='$' y='0'/>\n",
            "</nodes><links>", "<link id='$' from='$' to='@'/>\n",
            "</links></network>" },
        { "osm", "<osm version='0.6'>", "<node id='$' lat='1' lon='0.$'/>\n",
            "",
            "<way id='$'><nd ref='$'/><nd ref='@'/><tag k='highway' "
            "v='primary'/></way>\n",
            "</osm>" },
        { "edgelist", "", "", "", "$ @ {'weight': 1}\n", "" }
    };
    print_header(
        { "Format", "100,000 edges, s", "1,000,000 edges, s", "Ratio" });
    for (const ring_pattern& pattern : patterns)
        print_growth(pattern.name,
            [&](std::size_t size) { return ring_text(pattern, size); });
    print_growth("csv, gzip",
        [&](std::size_t size)
        {
            return compressed< boost::iostreams::gzip_compressor >(
                ring_text(patterns[0], size));
        });
    print_growth("csv, zip",
        [&](std::size_t size) {
            return zipped(
                given, { { "ring.csv", ring_text(patterns[0], size) } });
        });
    print_growth("xlsx",
        [&](std::size_t size)
        {
            return zipped(given,
                { { "xl/workbook.xml",
                      "<w><sheets><s name='a' r:id='1'/></sheets></w>" },
                    { "xl/_rels/workbook.xml.rels",
                        "<r><r Id='1' Type='/worksheet' Target='s'/></r>" },
                    { "xl/s",
                        ring_text(
                            { "", "<w><sheetData>", "", "",
                                "<row><c><v>$</v></c><c><v>@</v></c></row>",
                                "</sheetData></w>" },
                            size) } });
        });
    print_growth("csv, bzip2",
        [&](std::size_t size)
        {
            return compressed< boost::iostreams::bzip2_compressor >(
                ring_text(patterns[0], size));
        });
}

} // namespace diversion::bench
