// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEST_SUPPORT_COMMAND_HPP
#define NETWORK_DIVERSION_TEST_SUPPORT_COMMAND_HPP

#include "cli/commands.hpp"
#include "support/environment.hpp"

#include <nlohmann/json.hpp>

#include <sstream>

namespace testing
{

using json = nlohmann::json;
using words = std::vector< std::string >;

struct command_result
{
    int status;
    std::string out;
    std::string err;

    std::vector< json > objects() const
    {
        std::vector< json > parsed;
        std::istringstream lines(out);
        for (std::string line; std::getline(lines, line);)
            parsed.push_back(json::parse(line));
        return parsed;
    }

    json object() const { return json::parse(out); }
};

inline words operator+(words first, const words& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

inline command_result run(const words& line)
{
    std::ostringstream out;
    std::ostringstream err;
    const int status = diversion::cli::run_command_line(line, { out, err });
    return { status, out.str(), err.str() };
}

/// Exit status 2, no results, and one line that names the cause.
inline void check_fails(const words& line, const std::string& cause)
{
    const command_result result = run(line);
    BOOST_TEST(
        (result.status == 2 && result.out.empty() && contains(result.err, cause)
            && result.err.find('\n') + 1 == result.err.size()),
        "expected \"" << cause << "\", got " << result.status << ' '
                      << result.err);
}

/// A square with one diagonal, and a dead end.
struct small_town : scratch_folder
{
    std::string roads = write("roads.csv",
        "id,source,target,weight,risk,fixed\nr1,depot,mill,3,0.5,no\nr2,mill,"
        "port,4,0.1,no\nr3,depot,ford,5,0.2,yes\n"
        "r4,ford,port,6,1,no\nr5,mill,ford,7,0,no\nr6,port,pier,1,0.5,no\n");
    std::string nodes = write("nodes.csv",
        "id,x,y\ndepot,0,0\nmill,1,1\nford,1,-1\nport,2,0\npier,3,0\n");
    words terminals = { roads, "-s", "depot", "-t", "port" };
    words divert
        = words { "divert" } + terminals + words { "--edge", "mill", "ford" };
};

} // namespace testing

#endif
