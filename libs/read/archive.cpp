// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/archive.hpp"
#include "read/common/layer_choice.hpp"
#include "read/readers.hpp"
#include "read/recognise.hpp"
#include "read/tables/edge_header.hpp"
#include "text/text.hpp"

#include <filesystem>
#include <utility>

namespace diversion::formats
{

namespace
{

/// Such as roads.shp.xml, or the US Census Bureau's roads.shp.ea.iso.xml.
bool is_metadata(std::string_view name)
{
    return is_one_of(name, { "thumbs.db", "desktop.ini" })
        || ends_with(name, ".iso.xml") || ends_with(name, ".aux.xml")
        || (ends_with(name, ".xml")
            && name.find(".shp.") != std::string_view::npos);
}

/// Without what goes with a Shapefile, what systems leave behind, and what is
/// written for people.
column_names data_members(const input_file& file)
{
    const zip_archive& archive = *file.as_archive();
    if (archive.members().count("mimetype") != 0
        || archive.members().count("[Content_Types].xml") != 0)
        file.fail("the file is an office document other than .xlsx; save the "
                  "sheet as .xlsx or CSV");
    column_names paths;
    for (const auto& [path, facts] : archive.members())
    {
        const std::filesystem::path name
            = std::filesystem::path(lower_case(path)).filename();
        if (facts.size != 0 && !starts_with(path, "__MACOSX/")
            && !starts_with(name.string(), ".") && !is_metadata(name.string())
            && !is_one_of(name.stem().string(),
                { "readme", "license", "licence", "copyright" })
            && !is_one_of(name.extension().string(),
                { ".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix",
                    ".fbn", ".fbx", ".ain", ".aih", ".atx", ".ixs", ".mxs",
                    ".lock", ".qpj", ".qmd", ".qml", ".lyr", ".md", ".pdf",
                    ".doc", ".docx", ".htm", ".html", ".png", ".jpg" }))
            paths.push_back(path);
    }
    if (paths.empty())
        file.fail("the archive holds no file that could be a network");
    return paths;
}

/// By its form alone, so that a network with a bad record does not give way to
/// another. Any few columns could be edges without a header.
int fit_as_network(input_file file, const read_options& options)
{
    if (is_shapefile(file))
    {
        // Lines, with and without heights or measures.
        constexpr std::size_t shape_type = 32;
        return file.start().size() <= shape_type
                || file.start()[shape_type] % 10 == 3
            ? 2
            : 0;
    }
    try
    {
        const std::string_view format = format_of(file);
        // All other XML goes by that name.
        if (format == "graphml")
            return xml_root(file.text().text) == "graphml" ? 2 : 0;
        if (format != "csv")
            return format.empty() ? 1 : 2;
        const table_shape shape = find_edge_table_shape(file.text(), options);
        if (!shape.header.empty())
            return 2;
        return shape.width <= 3 ? 1 : 0;
    }
    catch (const input_error&)
    {
        return 0;
    }
}

} // namespace

bool is_archive(input_file& file)
{
    return starts_with(file.start(), "PK\x03\x04") && !is_workbook(file);
}

input_file network_member(const input_file& archive, read_options& options,
    std::vector< std::string >& notes)
{

    const column_names paths = data_members(archive);
    column_names named;
    const std::string asked = options.layer.substr(0, options.layer.find(':'));
    for (const std::string& path : paths)
        if (const std::filesystem::path parts = path; is_one_of(asked,
                { path, parts.filename().string(), parts.stem().string() }))
            named.push_back(path);
    if (named.size() == 1)
    {
        input_file member = archive.member(named.front());
        // A file often has the name of one of its own layers.
        if (paths.size() > 1
            || options.layer != std::filesystem::path(named.front()).stem()
            || !(is_geopackage(member) || is_workbook(member)))
            options.layer.erase(0, asked.size() + 1);
        return member;
    }
    if (paths.size() == 1)
        return archive.member(paths.front());
    const auto suits = [&](std::size_t number)
    { return fit_as_network(archive.member(paths[number]), options); };
    return archive.member(paths[choose_layer(
        archive, paths, std::exchange(options.layer, {}), suits, notes)]);
}

input_file sole_member(const input_file& archive)
{

    const column_names paths = data_members(archive);
    if (paths.size() > 1)
        archive.fail("the archive holds " + quoted_list(paths)
            + "; unpack the one that is meant");
    return archive.member(paths.front());
}

} // namespace diversion::formats
