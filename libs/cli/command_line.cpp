// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"

#include <iomanip>

namespace diversion::cli
{

namespace
{

constexpr const char* version_line
    = "network-diversion " NETWORK_DIVERSION_VERSION "\n";

std::vector< command > all_commands()
{
    return { divert_command(), detour_command(), odd_path_command(),
        even_path_command(), cuts_command(), dual_command(), info_command(),
        generate_command() };
}

void write_overview(std::ostream& out)
{
    out << "Finds the cheapest edges to remove so that s still reaches t, but "
           "only through\none edge.\n\n"
           "Usage: network-diversion COMMAND [OPTIONS]\n\nCommands:\n";
    for (const command& entry : all_commands())
        out << "  " << std::left << std::setw(11) << entry.name << entry.summary
            << '\n';
    out << "\nExample:\n  network-diversion divert " << divert_command().example
        << "\n\nnetwork-diversion COMMAND --help lists a command's options.\n"
           "Exit status: 0 an answer, 1 no solution, 2 bad input or usage.\n";
}

void write_help(std::ostream& out, const command& chosen)
{
    out << chosen.name << ": " << chosen.summary << "\n\nUsage:\n";
    for (const char* usage : chosen.usages)
        out << "  network-diversion " << chosen.name << ' ' << usage << '\n';
    out << "\nExample:\n  network-diversion " << chosen.name << ' '
        << chosen.example << '\n'
        << options_help(chosen.groups);
}

command find_command(const std::string& name)
{
    std::vector< std::string > names;
    for (command& entry : all_commands())
    {
        if (name == entry.name)
        {
            entry.groups.push_back(common_options());
            return std::move(entry);
        }
        names.emplace_back(entry.name);
    }
    throw input_error(
        (name.empty() ? "name a command"
                      : formats::in_quotes(name) + " is not a command")
        + "; the commands are " + formats::joined(names, ", ")
        + "; see --help");
}

exit_status dispatch(
    const std::vector< std::string >& words, const console& streams)
{
    const std::string first = words.empty() ? "" : words.front();
    if (first == "--version")
        streams.out << version_line;
    else if (first == "help" && words.size() > 1)
        write_help(streams.out, find_command(words[1]));
    else if (formats::is_one_of(first, { "--help", "-h", "help" }))
        write_overview(streams.out);
    else
    {
        const command chosen = find_command(first);
        arguments args({ words.begin() + 1, words.end() }, chosen.groups);
        if (args.has(flag::help))
            write_help(streams.out, chosen);
        else if (args.has(flag::version))
            streams.out << version_line;
        else
        {
            invocation run(std::move(args), streams);
            return chosen.run(run);
        }
    }
    return answered;
}

} // namespace

exit_status run_command_line(
    const std::vector< std::string >& words, const console& streams)
{
    try
    {
        const exit_status status = dispatch(words, streams);
        if (!streams.out.flush())
            throw input_error("cannot write to standard output");
        return status;
    }
    catch (const std::bad_alloc&)
    {
        streams.err
            << "network-diversion: the network does not fit in memory\n";
    }
    catch (const std::exception& error)
    {
        streams.err << "network-diversion: " << error.what() << '\n';
    }
    return bad_input;
}

} // namespace diversion::cli
