find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS iostreams program_options)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_path(CGRAPH_INCLUDE_DIR graphviz/cgraph.h REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)
find_path(PROTOZERO_INCLUDE_DIR protozero/version.hpp REQUIRED)
find_package(GDAL 3 QUIET)

# Compiled one by one, the files spend half their time on the same headers and
# templates. With -DCMAKE_UNITY_BUILD=OFF, a change to one rebuilds only that one.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

file(GLOB network_sources CONFIGURE_DEPENDS network/*.cpp)
add_library(diversion_network STATIC ${network_sources})
target_include_directories(diversion_network PUBLIC .)
target_link_libraries(diversion_network PUBLIC network_diversion)
# Boost 1.74's own headers include ones that it has deprecated.
target_compile_definitions(diversion_network PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS)

file(GLOB_RECURSE format_sources CONFIGURE_DEPENDS text/*.cpp read/*.cpp write/*.cpp draw/*.cpp)
include(draw/page/embed.cmake)
add_library(diversion_formats STATIC ${page_template_source})
if(GDAL_FOUND)
    # GDAL is opened at run time, under the name of the version whose headers these are.
    get_filename_component(gdal_file ${GDAL_LIBRARY} REALPATH)
    string(REGEX MATCH "libgdal[.](so[.][0-9]+|[0-9]+[.]dylib)" gdal_soname ${gdal_file})
    set_property(SOURCE text/gdal_library.cpp PROPERTY COMPILE_DEFINITIONS GDAL_SONAME="${gdal_soname}")
    target_include_directories(diversion_formats SYSTEM PRIVATE ${GDAL_INCLUDE_DIRS})
    list(FILTER format_sources EXCLUDE REGEX "/without_gdal[.]cpp$")
else()
    list(FILTER format_sources EXCLUDE REGEX "/gdal_[a-z]+[.]cpp$")
endif()
target_sources(diversion_formats PRIVATE ${format_sources})
# libosmium adds up a PBF file's deltas unchecked, so a damaged one can overflow them.
set_property(SOURCE read/maps/osm_source.cpp PROPERTY COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-fwrapv>)
target_include_directories(diversion_formats SYSTEM PRIVATE
    ${CGRAPH_INCLUDE_DIR} ${OSMIUM_INCLUDE_DIR} ${PROTOZERO_INCLUDE_DIR})
target_link_libraries(diversion_formats
    PUBLIC diversion_network
    PRIVATE Boost::iostreams EXPAT::EXPAT Iconv::Iconv nlohmann_json::nlohmann_json ZLIB::ZLIB
        ${CGRAPH_LIBRARY} ${CMAKE_DL_LIBS})

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER cli_sources EXCLUDE REGEX "/(allocation|main)[.]cpp$")
add_library(diversion_cli STATIC ${cli_sources})
# It takes as long as the rest of the command, and so gets a core of its own.
set_property(SOURCE cli/general_planner.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(diversion_cli PRIVATE NETWORK_DIVERSION_VERSION="${PROJECT_VERSION}")
target_link_libraries(diversion_cli PUBLIC diversion_formats PRIVATE Boost::program_options)

add_executable(network-diversion cli/allocation.cpp cli/main.cpp)
target_link_libraries(network-diversion PRIVATE diversion_cli)
set_target_properties(network-diversion PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(NETWORK_DIVERSION_BENCHMARKS)
    add_subdirectory(bench)
endif()
