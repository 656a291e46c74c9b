// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/osm_source.hpp"

#include "read/maps/osm_xml.hpp"
#include "read/maps/pbf_framing.hpp"
#include "text/text.hpp"

#include <osmium/io/pbf_input.hpp>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <future>
#include <osmium/osm/way.hpp>
#include <system_error>

namespace diversion::formats
{

namespace
{

/// Offers a PBF file's content under a path. libosmium so shares the
/// decompression and the size limit of all formats, and never sees a name that
/// it would take for a URL.
class content_pipe
{
public:
    explicit content_pipe(const input_file& file)
    {
        if (pipe(m_ends.data()) != 0)
            throw std::system_error(
                errno, std::generic_category(), "cannot make a pipe");
        m_writer = std::async(std::launch::async,
            [this, &file]
            {
                const std::unique_ptr< int, void (*)(const int*) > closer(
                    &m_ends[1], [](const int* end) { close(*end); });
                pbf_framing framing;
                bool is_whole = true;
                file.stream(
                    [&](std::string_view chunk)
                    {
                        framing.follow(chunk);
                        osmium::io::detail::reliable_write(
                            m_ends[1], chunk.data(), chunk.size());
                        return is_whole = !m_is_done;
                    });
                if (is_whole)
                    framing.finish();
            });
    }

    ~content_pipe()
    {
        drain();
        close(m_ends[0]);
    }
    content_pipe(const content_pipe&) = delete;
    content_pipe& operator=(const content_pipe&) = delete;

    std::string path() const { return "/dev/fd/" + std::to_string(m_ends[0]); }

    /// Throws what went wrong beneath the format.
    void finish()
    {
        drain();
        m_writer.get();
    }

private:
    void drain()
    {
        m_is_done = true;
        for (std::array< char, 4096 > rest {};
             read(m_ends[0], rest.data(), rest.size()) > 0;)
        {
        }
    }

    std::array< int, 2 > m_ends {};
    std::atomic< bool > m_is_done = false;
    std::future< void > m_writer;
};

/// libosmium ends each key and value with a zero byte, and lets a PBF file hold
/// more of those. With an odd count, a walk over the tags would pass their end.
void check_tags(const osmium::memory::Buffer& buffer)
{
    for (const osmium::OSMObject& object : buffer.select< osmium::OSMObject >())
        if (const osmium::TagList& tags = object.tags();
            std::count(
                tags.data() + sizeof(tags), tags.data() + tags.byte_size(), 0)
                % 2
            != 0)
            throw std::runtime_error(std::string("a tag of ")
                + osmium::item_type_to_name(object.type()) + ' '
                + std::to_string(object.id()) + " holds a zero byte");
}

/// What the work finds wrong with the data; empty if nothing.
template < typename Work >
std::string fault_of(Work work)
{
    try
    {
        work();
        return {};
    }
    catch (const input_error&)
    {
        throw;
    }
    catch (const std::bad_alloc&)
    {
        throw;
    }
    catch (const std::system_error& error)
    {
        // A thread cannot start without memory for its stack.
        if (error.code() == std::errc::resource_unavailable_try_again
            || error.code() == std::errc::not_enough_memory)
            throw std::bad_alloc();
        return error.what();
    }
    catch (const std::exception& error)
    {
        // libosmium passes on zlib's faults as text alone.
        if (ends_with(error.what(), "insufficient memory"))
            throw std::bad_alloc();
        return error.what();
    }
}

std::string read_pbf_objects(const input_file& file,
    osmium::osm_entity_bits::type kinds,
    const std::function< void(const osmium::memory::Buffer&) >& take)
{
    content_pipe content(file);
    const std::string fault = fault_of(
        [&]
        {
            // Its default pool outlives the call, and leaves two cores idle.
            osmium::thread::Pool pool(static_cast< int >(
                std::clamp(std::thread::hardware_concurrency(), 1U, 4U)));
            // The versions of the ways show a history, and those of the nodes
            // take long to read.
            osmium::io::Reader reader(osmium::io::File(content.path(), "pbf"),
                kinds,
                kinds == osmium::osm_entity_bits::node
                    ? osmium::io::read_meta::no
                    : osmium::io::read_meta::yes,
                pool);
            if (reader.header().has_multiple_object_versions())
                refuse_osm_history(file);
            while (const osmium::memory::Buffer buffer = reader.read())
            {
                check_tags(buffer);
                take(buffer);
            }
            reader.close();
        });
    // A fault beneath the format is the cause of any above it.
    const std::string beneath = fault_of([&] { content.finish(); });
    return beneath.empty() ? fault : beneath;
}

} // namespace

void refuse_osm_history(const input_file& file)
{
    file.fail("the file holds history or changes, not one state of the map; "
              "osmium time-filter makes one");
}

void read_osm_objects(const input_file& file, bool is_pbf,
    osmium::osm_entity_bits::type kinds,
    const std::function< void(const osmium::memory::Buffer&) >& take)
{
    // A history lists the versions of an object in a row.
    std::pair< osmium::item_type, osmium::object_id_type > last;
    osmium::object_version_type last_version = 0;
    const auto take_one_state = [&](const osmium::memory::Buffer& buffer)
    {
        for (const auto& object : buffer.select< osmium::OSMObject >())
        {
            const std::pair own(object.type(), object.id());
            if (own == last && are_two_versions(object.version(), last_version))
                refuse_osm_history(file);
            last = own;
            last_version = object.version();
        }
        take(buffer);
    };
    const std::string fault = is_pbf
        ? read_pbf_objects(file, kinds, take_one_state)
        : fault_of([&] { read_osm_xml_objects(file, kinds, take_one_state); });
    if (fault.find("blobs not supported") != std::string::npos)
        file.fail("its blocks are not compressed with zlib (" + printable(fault)
            + "); convert it with: osmium cat IN -o OUT.osm.pbf");
    if (!fault.empty())
        file.fail("the OpenStreetMap data is damaged or incomplete ("
            + printable(fault) + "); get the file again");
}

} // namespace diversion::formats
