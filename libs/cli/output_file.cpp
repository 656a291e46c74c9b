// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/output_file.hpp"

#include "text/source_text.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace diversion::cli
{

namespace
{

namespace fs = std::filesystem;
using file_status = struct stat;

[[noreturn]] void fail(const std::string& path, int error)
{
    throw formats::input_error(formats::printable(path) + ": cannot write it: "
        + std::generic_category().message(error == 0 ? EIO : error));
}

/// Such as /dev/fd/3, whose file belongs to whoever opened it.
bool is_descriptor(const fs::path& path)
{
    std::error_code error;
    const fs::path folder
        = fs::weakly_canonical(fs::absolute(path).parent_path(), error);
    return folder == "/dev/fd"
        || (folder.filename() == "fd"
            && formats::starts_with(folder.string(), "/proc/"));
}

/// Renaming onto a link would replace the link and not the file.
fs::path followed(fs::path path)
{
    std::error_code error;
    for (int hops = 0;
         hops < 40 && !is_descriptor(path) && fs::is_symlink(path, error);
         ++hops)
        path = path.parent_path() / fs::read_symlink(path, error);
    return fs::absolute(path);
}

void write_stream(const std::string& path, const std::string& shown,
    const std::function< void(std::ostream&) >& write)
{
    errno = 0;
    std::ofstream out;
    out.exceptions(std::ios::badbit | std::ios::failbit);
    try
    {
        out.open(path, std::ios::binary | std::ios::app);
        write(out);
        out.close();
    }
    catch (const std::ios::failure&)
    {
        fail(shown, errno);
    }
}

/// While it lives, a signal that would end the program removes a file first.
class removal_on_signal
{
public:
    explicit removal_on_signal(const char* path)
    {
        doomed = path;
        for (std::size_t next = 0; next < signals.size(); ++next)
        {
            sigaction(signals.at(next), nullptr, &m_earlier.at(next));
            if (m_earlier.at(next).sa_handler == SIG_DFL)
                static_cast< void >(
                    std::signal(signals.at(next), remove_and_end));
        }
    }

    ~removal_on_signal()
    {
        for (std::size_t next = 0; next < signals.size(); ++next)
            sigaction(signals.at(next), &m_earlier.at(next), nullptr);
    }

    removal_on_signal(const removal_on_signal&) = delete;
    removal_on_signal& operator=(const removal_on_signal&) = delete;

private:
    using action = struct sigaction;
    static constexpr std::array signals = { SIGINT, SIGTERM, SIGHUP };

    static void remove_and_end(int number)
    {
        unlink(doomed);
        static_cast< void >(std::signal(number, SIG_DFL));
        static_cast< void >(std::raise(number));
    }

    static inline std::atomic< const char* > doomed = nullptr;
    std::array< action, signals.size() > m_earlier {};
};

mode_t default_mode()
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

} // namespace

void check_output_path(const std::string& path,
    const std::vector< std::string >& inputs, bool writes_text)
{
    file_status existing {};
    if (stat(path.c_str(), &existing) != 0)
    {
        if (errno != ENOENT
            || access(followed(path).parent_path().c_str(), W_OK) != 0)
            fail(path, errno);
        return;
    }
    if (S_ISDIR(existing.st_mode))
        fail(path, EISDIR);
    for (const std::string& input : inputs)
    {
        file_status read {};
        const bool exists = (input == "-" ? fstat(STDIN_FILENO, &read)
                                          : stat(input.c_str(), &read))
            == 0;
        if (exists && S_ISREG(read.st_mode) && read.st_dev == existing.st_dev
            && read.st_ino == existing.st_ino)
            throw formats::input_error(formats::printable(path)
                + ": -o would overwrite an input; name another file");
    }
    if (access(path.c_str(), W_OK) != 0)
        fail(path, errno);
    if (!writes_text || !holds_data(path))
        return;
    std::array< char, 1024 > start {};
    std::ifstream file(path, std::ios::binary);
    if (std::count(start.begin(),
            start.begin() + file.read(start.data(), start.size()).gcount(),
            '\0')
        != 0)
        throw formats::input_error(formats::printable(path)
            + ": -o would overwrite a file of another kind; name another, or "
              "delete it first");
}

bool holds_data(const std::string& path)
{
    file_status existing {};
    return path != "-" && stat(path.c_str(), &existing) == 0
        && S_ISREG(existing.st_mode) && existing.st_size != 0
        && !is_descriptor(followed(path));
}

bool is_standard_output(const std::string& path)
{
    return path == "-"
        || (is_descriptor(followed(path)) && followed(path).filename() == "1");
}

void write_file(
    const std::string& path, const std::function< void(std::ostream&) >& write)
{
    file_status existing {};
    const bool exists = stat(path.c_str(), &existing) == 0;
    if (exists && (!S_ISREG(existing.st_mode) || is_descriptor(followed(path))))
        return write_stream(path, path, write);

    const fs::path destination = followed(path);
    std::string temporary
        = destination.parent_path() / ".network-diversion-XXXXXX";
    const removal_on_signal removal(temporary.c_str());
    const int descriptor = mkstemp(temporary.data());
    if (descriptor < 0)
        fail(path, errno);
    try
    {
        write_stream(temporary, path, write);
        // Some file systems have no modes, and that is no reason to fail.
        static_cast< void >(fchmod(
            descriptor, exists ? existing.st_mode & 0777 : default_mode()));
        if (fsync(descriptor) != 0
            || rename(temporary.c_str(), destination.c_str()) != 0)
            fail(path, errno);
    }
    catch (...)
    {
        close(descriptor);
        unlink(temporary.c_str());
        throw;
    }
    close(descriptor);
}

} // namespace diversion::cli
