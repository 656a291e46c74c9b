// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_INVOCATION_HPP
#define NETWORK_DIVERSION_CLI_INVOCATION_HPP

#include "cli/arguments.hpp"
#include "cli/progress.hpp"
#include "network/results.hpp"
#include "network/scenery.hpp"
#include "read/read_options.hpp"
#include "text/input_file.hpp"
#include "text/text.hpp"

#include <functional>

namespace diversion::cli
{

enum exit_status
{
    answered = 0,
    no_solution = 1,
    bad_input = 2
};

struct console
{
    std::ostream& out;
    std::ostream& err;
    bool err_is_terminal = false;
};

/// One run of a subcommand: its options, its input, and where results go. Notes
/// wait for the results, so that a failure prints one message and no more.
class invocation
{
public:
    using writer = std::function< void(std::ostream&) >;

    invocation(arguments given, const console& streams);

    const arguments& args() const { return m_args; }
    progress_line& progress() { return m_progress; }
    unsigned threads() const { return m_threads; }
    void note(std::string text) { m_notes.push_back(std::move(text)); }

    /// The extension of -o in lower case, which picks what the file gets.
    const std::string& output_kind() const { return m_output_kind; }
    bool wants_json() const;
    bool wants_page() const
    {
        return formats::is_one_of(m_output_kind, { ".html", ".htm" });
    }
    bool wants_picture() const
    {
        return m_output_kind == ".svg" || wants_page();
    }
    void refuse_output_kinds(formats::words kinds) const;

    formats::loaded_network load_network(
        formats::arc_use arcs = formats::arc_use::if_needed,
        bool only_describes = false);

    /// A file beside the network's: nodes, queries or closures.
    formats::input_file open(const std::string& path) const;

    /// Makes sure that the network has the positions that -o needs.
    void prepare_positions(network& net);

    /// Writes to -o if it is given, else to standard output.
    void emit(const writer& write);

    exit_status emit_results(const network& net, const results& found);

    /// Writes the network's page if -o asks for one, and `write` goes to
    /// standard output instead.
    void emit_beside_page(network& net, const writer& write);

    void emit_network(network& net);

private:
    void check_options_against(const formats::loaded_network& loaded);
    void prepare_features(const network& net);
    std::vector< std::string > divert_words(
        const network& net, result_kind kind) const;
    writer file_writer(const network& net, const results& found) const;
    void write_to_file(const writer& write);
    void write_to_console(const writer& write);

    arguments m_args;
    console m_streams;
    unsigned m_threads;
    std::string m_output_kind;
    std::vector< std::string > m_notes;
    scenery m_scenery; // read only for a page
    progress_line m_progress;
};

} // namespace diversion::cli

#endif
