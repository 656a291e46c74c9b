// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/html_entities.hpp"
#include "text/text.hpp"

#include <boost/locale/utf.hpp>

#include <charconv>
#include <map>

namespace diversion::formats
{

namespace
{

namespace utf = boost::locale::utf;

std::map< std::string_view, utf::code_point > named_entities()
{
    // Each run names consecutive code points, with - for one that has no name.
    const std::initializer_list<
        std::pair< utf::code_point, std::string_view > >
        runs = { { 34, "quot - - - amp apos " }, { 60, "lt - gt " },
            { 160,
                "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf "
                "laquo not shy reg macr deg plusmn sup2 sup3 acute micro "
                "para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
                "iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil "
                "Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH "
                "Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave "
                "Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc "
                "atilde auml aring aelig ccedil egrave eacute ecirc euml "
                "igrave iacute icirc iuml eth ntilde ograve oacute ocirc "
                "otilde ouml divide oslash ugrave uacute ucirc uuml yacute "
                "thorn yuml " },
            { 338, "OElig oelig " }, { 352, "Scaron scaron " },
            { 376, "Yuml " },
            { 913,
                "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa "
                "Lambda Mu Nu Xi Omicron Pi Rho - Sigma Tau Upsilon Phi Chi "
                "Psi Omega " },
            { 945,
                "alpha beta gamma delta epsilon zeta eta theta iota kappa "
                "lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon "
                "phi chi psi omega " },
            { 8211,
                "ndash mdash - - - lsquo rsquo sbquo - ldquo rdquo bdquo - "
                "dagger Dagger bull - - - hellip " },
            { 8364, "euro " }, { 8482, "trade " } };
    std::map< std::string_view, utf::code_point > named;
    std::vector< std::string_view > names;
    for (auto [letter, run] : runs)
    {
        split_words(run, names);
        for (const std::string_view name : names)
            named.emplace(name, letter++);
    }
    named.erase("-");
    return named;
}

} // namespace

std::string without_entities(std::string_view text)
{
    constexpr std::size_t longest_entity = 10;
    static const auto named = named_entities();
    std::string plain;
    for (std::size_t position = 0; position < text.size(); ++position)
    {
        const std::size_t end = text[position] == '&'
            ? text.substr(position, longest_entity).find(';')
            : std::string_view::npos;
        const std::string_view name = end == std::string_view::npos
            ? ""
            : text.substr(position + 1, end - 1);
        utf::code_point letter = named.count(name) != 0 ? named.at(name) : 0;
        if (starts_with(name, "#"))
        {
            const bool is_hex = starts_with(name, "#x");
            std::from_chars(name.data() + (is_hex ? 2 : 1),
                name.data() + name.size(), letter, is_hex ? 16 : 10);
        }
        if (letter == 0 || !utf::is_valid_codepoint(letter))
            plain += text[position];
        else
        {
            utf::utf_traits< char >::encode(letter, std::back_inserter(plain));
            position += end;
        }
    }
    return plain;
}

} // namespace diversion::formats
