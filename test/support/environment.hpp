// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEST_SUPPORT_ENVIRONMENT_HPP
#define NETWORK_DIVERSION_TEST_SUPPORT_ENVIRONMENT_HPP

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <optional>
#include <string>

namespace testing
{

/// A folder that is removed with all that it holds.
class scratch_folder
{
public:
    scratch_folder();
    ~scratch_folder();
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;

    std::string path(const std::string& name) const { return m_path / name; }
    std::string write(
        const std::string& name, const std::string& content) const;
    std::string read(const std::string& name) const;
    std::size_t file_count() const;

private:
    std::filesystem::path m_path;
};

struct shell_result
{
    int status;
    std::string output; // both streams
};

shell_result shell(const std::string& line);

inline bool contains(const std::string& text, const std::string& part)
{
    return text.find(part) != std::string::npos;
}

/// How many random cases to try: that many, or the share of them that
/// TEST_ROUND_DIVISOR leaves for a slow build.
unsigned rounds(unsigned in_full, unsigned at_least = 0);

/// Whether more than that many random cases were of some kind, so that a test
/// means something. A share of the cases is a small sample, and must have half
/// its share.
bool is_enough(double count, unsigned too_few);

/// Marks a test of large inputs, which `--run_test=!@slow` leaves out.
inline boost::unit_test::label slow()
{
    return boost::unit_test::label("slow");
}

std::string shared_path(const std::string& name);

/// Skips a test where the real networks are not at hand.
boost::unit_test::precondition needs_shared_data();

/// Skips a test without an outside program, except in CI.
boost::unit_test::precondition needs_program(const std::string& name);

/// The optimum of an integer program; nothing if CBC proves it infeasible.
std::optional< double > solve_with_cbc(const std::string& lp_file);

} // namespace testing

#endif
