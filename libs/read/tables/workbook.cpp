// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/tables/workbook.hpp"
#include "read/common/xml_reader.hpp"
#include "read/tables/sheet_cells.hpp"
#include "text/text.hpp"

#include <filesystem>
#include <set>

namespace diversion::formats
{

namespace
{

/// Hands the elements of a part to a function.
class element_lister : xml_reader
{
public:
    using visitor = std::function< void(std::string_view parent,
        std::string_view name, const xml_attributes&) >;

    element_lister(const input_file& part, visitor visit)
        : xml_reader(part.name())
        , m_visit(std::move(visit))
    {
    }

    using xml_reader::parse;

private:
    void open(std::string_view name, const xml_attributes& attributes) override
    {
        if (depth() > 1)
            m_visit(elements()[depth() - 2], name, attributes);
    }

    visitor m_visit;
};

void for_each_element(const input_file& part, element_lister::visitor visit)
{
    element_lister(part, std::move(visit)).parse(part);
}

/// By its letters outside quotes and brackets.
bool is_date_format(std::string_view code)
{
    char closing = 0;
    for (std::size_t place = 0; place < code.size(); ++place)
        if (const char letter = code[place]; closing != 0)
            closing = letter == closing ? '\0' : closing;
        else if (letter == '"' || letter == '[')
            closing = letter == '[' ? ']' : letter;
        else if (letter == '\\' || letter == '_' || letter == '*')
            ++place;
        else if (std::string_view("dDyYhH").find(letter)
            != std::string_view::npos)
            return true;
    return false;
}

std::vector< bool > read_date_styles(const input_file& part)
{
    // The formats of dates that the standard numbers.
    std::set< std::string, std::less<> > dates
        = { "14", "15", "16", "17", "18", "19", "20", "21", "22" };
    std::vector< bool > is_date;
    for_each_element(part,
        [&](std::string_view parent, std::string_view name,
            const xml_attributes& attributes)
        {
            if (parent == "numFmts" && is_date_format(attributes["formatCode"]))
                dates.emplace(attributes["numFmtId"]);
            else if (parent == "cellXfs" && name == "xf")
                is_date.push_back(dates.count(attributes["numFmtId"]) != 0);
        });
    return is_date;
}

} // namespace

workbook::workbook(const input_file& file)
    : m_file(file)

{
    std::map< std::string, std::string, std::less<> > sheet_paths;
    for_each_element(part("xl/_rels/workbook.xml.rels"),
        [&](std::string_view, std::string_view, const xml_attributes& relation)
        {
            const std::string path
                = (std::filesystem::path("/xl") / relation["Target"])
                      .lexically_normal()
                      .relative_path();
            if (ends_with(relation["Type"], "/worksheet"))
                sheet_paths.emplace(relation["Id"], path);
            else if (ends_with(relation["Type"], "/sharedStrings"))
                m_context.strings = read_shared_strings(part(path));
            else if (ends_with(relation["Type"], "/styles"))
                m_context.style_is_date = read_date_styles(part(path));
        });
    for_each_element(part("xl/workbook.xml"),
        [&](std::string_view parent, std::string_view name,
            const xml_attributes& attributes)
        {
            if (name == "workbookPr" && parent == "workbook")
                m_context.counts_from_1904
                    = is_one_of(attributes["date1904"], { "1", "true" });
            attributes.for_each(
                [&](std::string_view key, std::string_view value)
                {
                    if (const auto found = sheet_paths.find(value);
                        parent == "sheets" && ends_with(key, ":id")
                        && found != sheet_paths.end())
                    {
                        m_names.emplace_back(attributes["name"]);
                        m_paths.push_back(found->second);
                        sheet_paths.erase(found);
                    }
                });
        });
    if (m_names.empty())
        file.fail("the workbook holds no sheet of cells");
}

input_file workbook::part(const std::string& path) const
{
    if (m_file.as_archive()->members().count(path) == 0)
        m_file.fail(
            "as an Excel workbook, it is damaged or incomplete: it lacks "
            + printable(path));
    return m_file.member(path);
}

source_text workbook::sheet_as_table(std::size_t sheet) const
{
    return { m_file.name(), read_sheet(part(m_paths[sheet]), m_context) };
}

} // namespace diversion::formats
