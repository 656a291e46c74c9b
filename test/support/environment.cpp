// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <sys/wait.h>

namespace testing
{

namespace fs = std::filesystem;

scratch_folder::scratch_folder()
{
    std::string name
        = fs::temp_directory_path() / "network-diversion-test-XXXXXX";
    if (mkdtemp(name.data()) == nullptr)
        throw std::runtime_error("cannot make " + name);
    m_path = name;
}

scratch_folder::~scratch_folder()
{
    std::error_code ignored;
    fs::remove_all(m_path, ignored);
}

std::string scratch_folder::write(
    const std::string& name, const std::string& content) const
{
    std::ofstream(path(name), std::ios::binary) << content;
    return path(name);
}

std::string scratch_folder::read(const std::string& name) const
{
    std::ostringstream content;
    content << std::ifstream(path(name), std::ios::binary).rdbuf();
    return content.str();
}

std::size_t scratch_folder::file_count() const
{
    return static_cast< std::size_t >(std::distance(
        fs::directory_iterator(m_path), fs::directory_iterator()));
}

shell_result shell(const std::string& line)
{
    std::FILE* pipe = popen(("(" + line + ") 2>&1").c_str(), "r");
    if (pipe == nullptr)
        throw std::runtime_error("cannot run " + line);
    std::string output;
    for (int letter = std::fgetc(pipe); letter != EOF;
         letter = std::fgetc(pipe))
        output += static_cast< char >(letter);
    const int status = pclose(pipe);
    return { WIFEXITED(status) ? WEXITSTATUS(status) : -1, output };
}

namespace
{

unsigned round_divisor()
{
    static const char* const given = std::getenv("TEST_ROUND_DIVISOR");
    return given == nullptr ? 1 : static_cast< unsigned >(std::stoul(given));
}

} // namespace

unsigned rounds(unsigned in_full, unsigned at_least)
{
    return std::max(in_full / round_divisor(), at_least);
}

bool is_enough(double count, unsigned too_few)
{
    return count * (round_divisor() == 1 ? 1 : 2 * round_divisor()) > too_few;
}

std::string shared_path(const std::string& name)
{
    return fs::path(SHARED_FOLDER) / name;
}

boost::unit_test::precondition needs_shared_data()
{
    return boost::unit_test::precondition(
        [folder = shared_path("cases")](boost::unit_test::test_unit_id)
        { return fs::exists(folder); });
}

boost::unit_test::precondition needs_program(const std::string& name)
{
    return boost::unit_test::precondition(
        [name](boost::unit_test::test_unit_id)
        {
            return std::getenv("CI") != nullptr
                || shell("command -v " + name).status == 0;
        });
}

std::optional< double > solve_with_cbc(const std::string& lp_file)
{
    const shell_result run
        = shell("cbc '" + lp_file + "' solve solution '" + lp_file + ".txt'");
    std::string verdict;
    std::getline(std::ifstream(lp_file + ".txt"), verdict);
    if (contains(verdict, "nfeasible"))
        return std::nullopt;
    if (!contains(verdict, "Optimal") || contains(run.output, "###"))
        throw std::runtime_error("CBC failed: " + run.output);
    return std::stod(verdict.substr(verdict.rfind(' ')));
}

} // namespace testing
