// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_ARGUMENTS_HPP
#define NETWORK_DIVERSION_CLI_ARGUMENTS_HPP

#include "text/source_text.hpp"

#include <cstdint>
#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace diversion::cli
{

using formats::input_error;

struct option
{
    const char* name; // "long" or "long,s"
    const char* value; // one word for each value; empty for a switch
    const char* help;
    bool repeats = false;

    std::string key() const { return { name, std::strcspn(name, ",") }; }
    std::string spelling() const { return "--" + key(); }
    constexpr option with_help(const char* other) const
    {
        return { name, value, other, repeats };
    }

    friend bool operator==(const option& a, const option& b)
    {
        return a.key() == b.key();
    }
};

struct option_group
{
    const char* title; // null for options that are known only to be refused
    std::vector< option > options;
};

/// A parsed command line. The getters throw input_error for a value that does
/// not fit.
class arguments
{
public:
    arguments(const std::vector< std::string >& words,
        const std::vector< option_group >& groups);

    const std::vector< std::string >& operands() const { return m_operands; }
    bool has(const option& name) const
    {
        return m_values.count(name.key()) != 0;
    }
    std::vector< std::string > list(const option& name) const;

    /// Empty if the option is not given.
    std::string text(const option& name) const;

    std::optional< std::uint64_t > count(
        const option& name, std::uint64_t least) const;
    std::optional< double > amount(const option& name) const;

    /// The position of the value among the choices; 0 if it is not given.
    std::size_t choice(
        const option& name, const std::vector< std::string >& choices) const;

    void refuse_together(
        const option& name, const std::vector< option >& others) const;

private:
    std::vector< std::string > m_operands;
    std::map< std::string, std::vector< std::string > > m_values;
};

std::string options_help(std::vector< option_group > groups);

} // namespace diversion::cli

#endif
