cmake_minimum_required(VERSION 3.18)

set(version_header ${CMAKE_CURRENT_SOURCE_DIR}/boost/graph/network_diversion_version.hpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${version_header})
file(STRINGS ${version_header} version REGEX "^#define .*_VERSION [0-9]+$")
string(REGEX MATCH "[0-9]+$" version "${version}")
math(EXPR major "${version} / 100000")
math(EXPR minor "${version} / 100 % 1000")
math(EXPR patch "${version} % 100")
project(network_diversion VERSION ${major}.${minor}.${patch} LANGUAGES CXX
    DESCRIPTION "Network diversion and shortest odd paths for Boost.Graph")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(NETWORK_DIVERSION_TOOLS "Build the network-diversion command" ${is_top_level})
option(NETWORK_DIVERSION_COMPILED "Build and install network_diversion::compiled, even if nothing here links it" ${is_top_level})
option(NETWORK_DIVERSION_EXAMPLES "Build the examples" ${is_top_level})
option(NETWORK_DIVERSION_TESTS "Build the tests" OFF)
option(NETWORK_DIVERSION_BENCHMARKS "Build the benchmarks" OFF)
option(NETWORK_DIVERSION_FUZZERS "Build the libFuzzer targets (Clang)" OFF)
option(NETWORK_DIVERSION_INSTALL "Add install rules" ${is_top_level})
option(NETWORK_DIVERSION_WERROR "Treat warnings as errors" OFF)

set(NETWORK_DIVERSION_SHARED "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH
    "Real networks and right answers for tests and benchmarks; optional")

# Boost's own package file comes first; FindBoost knows a bare include folder.
if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 CONFIG QUIET)
endif()
if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 REQUIRED)
endif()
find_package(Threads REQUIRED)
include(GNUInstallDirs)

add_library(network_diversion INTERFACE)
add_library(network_diversion::network_diversion ALIAS network_diversion)
target_include_directories(network_diversion INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(network_diversion INTERFACE cxx_std_14)
target_link_libraries(network_diversion INTERFACE Boost::headers Threads::Threads)
# Where Boost is a subdirectory, each of its libraries has its own headers, and Boost::headers has none.
target_link_libraries(network_diversion INTERFACE $<TARGET_NAME_IF_EXISTS:boost_graph>)

if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic $<$<BOOL:${NETWORK_DIVERSION_WERROR}>:-Werror>)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Boost's Boyer-Myrvold code draws this warning once it is inlined.
    add_compile_options(-Wno-maybe-uninitialized)
endif()

add_subdirectory(libs/engine)
if(NETWORK_DIVERSION_TOOLS OR NETWORK_DIVERSION_BENCHMARKS OR NETWORK_DIVERSION_FUZZERS)
    add_subdirectory(libs)
endif()
if(NETWORK_DIVERSION_TESTS)
    enable_testing()
endif()
if(NETWORK_DIVERSION_EXAMPLES)
    add_subdirectory(example)
endif()
if(NETWORK_DIVERSION_TESTS)
    add_subdirectory(test)
endif()
if(NETWORK_DIVERSION_FUZZERS)
    add_subdirectory(test/fuzz)
endif()
if(NETWORK_DIVERSION_INSTALL)
    include(libs/packaging/install.cmake)
endif()
