// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/arguments.hpp"

#include "text/text.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include <algorithm>
#include <sstream>

namespace diversion::cli
{

namespace
{

namespace po = boost::program_options;
using formats::in_quotes;

/// Takes an exact number of words, so that an operand may follow `--edge U V`.
class fixed_words : public po::untyped_value
{
public:
    explicit fixed_words(std::string names)
        : m_names(std::move(names))
    {
    }
    std::string name() const override { return m_names; }
    unsigned min_tokens() const override
    {
        return m_names.empty()
            ? 0
            : static_cast< unsigned >(formats::split(m_names, ' ').size());
    }
    unsigned max_tokens() const override { return min_tokens(); }

private:
    std::string m_names;
};

po::options_description describe(const std::vector< option_group >& groups)
{
    po::options_description all;
    for (const option_group& group : groups)
    {
        po::options_description described(
            group.title == nullptr ? "" : group.title);
        for (const option& entry : group.options)
            described.add_options()(
                entry.name, new fixed_words(entry.value), entry.help);
        all.add(described);
    }
    return all;
}

bool repeats(const std::vector< option_group >& groups, const std::string& name)
{
    return std::any_of(groups.begin(), groups.end(),
        [&](const option_group& group)
        {
            return std::any_of(group.options.begin(), group.options.end(),
                [&](const option& entry)
                { return entry.repeats && name == entry.key(); });
        });
}

} // namespace

arguments::arguments(const std::vector< std::string >& words,
    const std::vector< option_group >& groups)
{
    const po::options_description described = describe(groups);
    std::vector< po::option > parsed;
    try
    {
        // An abbreviation that works today would clash with tomorrow's option.
        const int style = po::command_line_style::unix_style
            ^ po::command_line_style::allow_guessing;
        parsed = po::command_line_parser(words)
                     .options(described)
                     .style(style)
                     .run()
                     .options;
    }
    catch (const po::error& error)
    {
        throw input_error(formats::printable(error.what()) + "; see --help");
    }
    for (const po::option& given : parsed)
    {
        if (m_values.count(given.string_key) != 0
            && !repeats(groups, given.string_key))
            throw input_error("--" + given.string_key + " is given twice");
        if (std::find(given.value.begin(), given.value.end(), "")
            != given.value.end())
            throw input_error(
                (given.string_key.empty() ? "an operand"
                                          : "--" + given.string_key)
                + " is empty");
        std::vector< std::string >& values = given.string_key.empty()
            ? m_operands
            : m_values[given.string_key];
        values.insert(values.end(), given.value.begin(), given.value.end());
    }
}

std::vector< std::string > arguments::list(const option& name) const
{
    return has(name) ? m_values.at(name.key()) : std::vector< std::string >();
}

std::string arguments::text(const option& name) const
{
    return has(name) ? m_values.at(name.key()).front() : "";
}

std::optional< std::uint64_t > arguments::count(
    const option& name, std::uint64_t least) const
{
    const std::optional< std::uint64_t > value
        = formats::parse_count(text(name));
    if (has(name) && !(value >= least))
        throw input_error(name.spelling() + " takes a whole number from "
            + std::to_string(least) + ", not " + in_quotes(text(name)));
    return value;
}

std::optional< double > arguments::amount(const option& name) const
{
    const std::optional< double > value
        = formats::parse_plain_number(text(name));
    if (has(name) && !(value >= 0))
        throw input_error(name.spelling()
            + " takes a number from 0, such as 2.5, not "
            + in_quotes(text(name)));
    return value;
}

std::size_t arguments::choice(
    const option& name, const std::vector< std::string >& choices) const
{
    const auto found = has(name)
        ? std::find(choices.begin(), choices.end(), text(name))
        : choices.begin();
    if (found == choices.end())
        throw input_error(name.spelling() + " takes one of "
            + formats::joined(choices, ", ") + ", not "
            + in_quotes(text(name)));
    return static_cast< std::size_t >(found - choices.begin());
}

void arguments::refuse_together(
    const option& name, const std::vector< option >& others) const
{
    const auto other = std::find_if(others.begin(), others.end(),
        [&](const option& next) { return has(next); });
    if (has(name) && other != others.end())
        throw input_error(name.spelling() + " and " + other->spelling()
            + " cannot be used together");
}

std::string options_help(std::vector< option_group > groups)
{
    groups.erase(
        std::remove_if(groups.begin(), groups.end(),
            [](const option_group& group) { return group.title == nullptr; }),
        groups.end());
    std::ostringstream text;
    text << describe(groups);
    return text.str();
}

} // namespace diversion::cli
