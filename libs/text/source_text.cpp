// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/source_text.hpp"

#include "text/text.hpp"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <array>
#include <iconv.h>

namespace diversion::formats
{

namespace
{

using namespace std::string_view_literals;

std::size_t first_invalid_utf8(std::string_view text)
{
    namespace utf = boost::locale::utf;
    constexpr std::size_t block = 64;
    const char* const end = text.data() + text.size();
    for (const char* next = text.data(); next != end;)
    {
        const char* const block_end = next
            + std::min< std::size_t >(
                block, static_cast< std::size_t >(end - next));
        unsigned char bits = 0;
        for (const char* byte = next; byte != block_end; ++byte)
            bits |= static_cast< unsigned char >(*byte);
        if (bits < 0x80)
            next = block_end;
        while (next < block_end)
        {
            const char* const start = next;
            const utf::code_point letter
                = utf::utf_traits< char >::decode(next, end);
            if (letter == utf::illegal || letter == utf::incomplete)
                return static_cast< std::size_t >(start - text.data());
        }
    }
    return std::string_view::npos;
}

std::string declared_xml_encoding(std::string_view bytes)
{
    const std::string_view declaration
        = bytes.substr(0, bytes.substr(0, 200).find("?>"));
    const std::size_t attribute = starts_with(bytes, "<?xml")
        ? declaration.find("encoding")
        : std::string_view::npos;
    if (attribute == std::string_view::npos)
        return {};
    const std::size_t start = declaration.find_first_of("\"'", attribute) + 1;
    const std::string name(declaration.substr(
        start, declaration.find_first_of("\"'", start) - start));
    // A declaration that reads as ASCII is not in a wide encoding, whatever it
    // says.
    return starts_with(folded(name), "utf16")
            || starts_with(folded(name), "utf32")
        ? ""
        : name;
}

/// A byte order mark counts first. Empty if nothing states it.
std::string stated_encoding(std::string_view bytes, const std::string& given)
{
    if (starts_with(bytes, "\xEF\xBB\xBF"))
        return "UTF-8";
    if (starts_with(bytes, "\xFF\xFE\0\0"sv))
        return "UTF-32LE";
    if (starts_with(bytes, "\0\0\xFE\xFF"sv))
        return "UTF-32BE";
    if (starts_with(bytes, "\xFF\xFE"))
        return "UTF-16LE";
    if (starts_with(bytes, "\xFE\xFF"))
        return "UTF-16BE";
    return given.empty() ? declared_xml_encoding(bytes) : given;
}

void convert_to_utf8(source_text& source)
{
    iconv_t converter = iconv_open("UTF-8", source.encoding.c_str());
    // Python's names, such as latin-1 and iso8859_15, part their words in other
    // ways.
    if (reinterpret_cast< std::intptr_t >(converter) == -1)
        converter = iconv_open("UTF-8", folded(source.encoding).c_str());
    if (reinterpret_cast< std::intptr_t >(converter) == -1)
        source.fail("the encoding " + in_quotes(source.encoding)
            + " is not known; `iconv -l` lists the names for --encoding");
    std::string bytes = std::move(source.text);
    source.text.assign(4 * bytes.size() + 4, '\0');
    char* input = bytes.data();
    char* output = source.text.data();
    std::size_t input_left = bytes.size();
    std::size_t output_left = source.text.size();
    iconv(converter, &input, &input_left, &output, &output_left);
    // Code pages with combining marks hold the last letter back.
    iconv(converter, nullptr, nullptr, &output, &output_left);
    iconv_close(converter);
    source.text.resize(source.text.size() - output_left);
    if (input_left != 0)
        source.fail(source.line_at(source.text.size()),
            "the text is cut off or is not " + source.encoding
                + "; name its encoding with --encoding");
}

void use_line_feeds(std::string& text)
{
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos)
        return;
    for (std::size_t next = kept; next < text.size(); ++next)
    {
        // Text written twice through a Windows translation ends lines in CR CR
        // LF.
        const bool ends_later = text[next] == '\r'
            && (text[next + 1] == '\n'
                || (text[next + 1] == '\r' && text[next + 2] == '\n'));
        if (!ends_later)
            text[kept++] = text[next] == '\r' ? '\n' : text[next];
    }
    text.resize(kept);
}

} // namespace

void source_text::fail(std::size_t line, const std::string& cause) const
{
    if (record_noun != nullptr)
        fail(line == 0 ? cause
                       : record_noun
                    + (' '
                        + std::to_string(static_cast< std::ptrdiff_t >(line)))
                    + ": " + cause);
    throw input_error(
        printable(name) + ':' + std::to_string(line) + ": " + cause);
}

void source_text::fail(const std::string& cause) const
{
    throw input_error(printable(name) + ": " + cause);
}

void source_text::fail_too_deep(std::size_t line) const
{
    fail(line,
        "the nesting is deeper than the limit of " + std::to_string(max_nesting)
            + " levels");
}

std::size_t source_text::line_at(std::size_t offset) const
{
    return count_lines(std::string_view(text).substr(0, offset));
}

bool is_utf8(std::string_view text)
{
    return first_invalid_utf8(text) == std::string_view::npos;
}

source_text decode(
    std::string name, std::string bytes, const std::string& encoding)
{
    source_text source = { std::move(name), std::move(bytes) };

    const std::string stated = stated_encoding(source.text, encoding);
    if (!stated.empty())
        source.encoding = stated;
    const bool claims_utf8
        = is_one_of(folded(source.encoding), { "utf8", "utf8sig" });
    const std::size_t invalid = claims_utf8 ? first_invalid_utf8(source.text)
                                            : std::string_view::npos;
    if (invalid != std::string_view::npos)
        source.fail(source.line_at(invalid),
            std::string(invalid + 4 > source.text.size()
                    ? "the text is cut off or is"
                    : "the text here is")
                + " not UTF-8; mend it, or name its encoding, as in --encoding "
                  "windows-1252");
    if (!claims_utf8)
        convert_to_utf8(source);

    while (starts_with(source.text, "\xEF\xBB\xBF"))
        source.text.erase(0, 3);
    if (!source.text.empty() && source.text.back() == '\x1A')
        source.text.pop_back(); // the end-of-file mark of DOS
    use_line_feeds(source.text);
    if (const std::size_t zero = source.text.find('\0');
        zero != std::string::npos)
        source.fail(source.line_at(zero),
            "the file holds a zero byte, so it is not text");
    if (trimmed(source.text).empty())
        source.fail(1, "the file is empty");
    return source;
}

void refuse_binary(const source_text& named, std::string_view start,
    const std::string& encoding)
{
    using signature = std::pair< std::string_view, const char* >;
    constexpr const char* packed = "compressed in a way that is not read; "
                                   "unpack it, or use gzip, bzip2 or xz, once";
    constexpr std::array< signature, 10 > known = {
        { { "PK\x03\x04", "a zip archive, which is not read here; unpack it" },
            { "\xD0\xCF\x11\xE0",
                "an old or locked workbook; save it as .xlsx or CSV" },
            { "\x1F\x8B", packed },
            { "\xFD"
              "7zXZ",
                packed },
            { "\x28\xB5\x2F\xFD", packed }, { "7z\xBC\xAF", packed },
            { "PAR1\x15", "Parquet, which is not read; save the table as CSV" },
            { "MATLAB 5.0 MAT-file",
                "a MAT-file, which is not read; MATPOWER's savecase writes a "
                "case as .m" },
            { "%PDF-", "a PDF document, not a network" },
            { "\x89PNG", "a picture, not a network" } }
    };
    for (const auto& [magic, what] : known)
        if (starts_with(start, magic))
            named.fail(std::string("the file is ") + what);

    // Text has a stray control character at most, where random bytes have one
    // in twelve.
    constexpr std::size_t sample_size = 1024;
    const std::string name = folded(stated_encoding(start, encoding));
    const bool is_wide = starts_with(name, "utf16")
        || starts_with(name, "utf32") || starts_with(name, "ucs");
    const std::string_view sample = start.substr(0, sample_size);
    const auto is_control = [](char letter)
    {
        return static_cast< unsigned char >(letter) < '\t'
            || (letter > '\r' && letter < '\x1A');
    };
    if (!is_wide && std::count_if(sample.begin(), sample.end(), is_control) > 2)
        named.fail(1,
            "the file is binary, not text, and in no format that is read; if "
            "it is UTF-16 without a byte order mark, add --encoding utf-16le");
}

} // namespace diversion::formats
