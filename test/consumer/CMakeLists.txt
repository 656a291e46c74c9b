# A user's project. .ci/packaging copies it out of the checkout, with an example
# as its main.cpp, and builds it once for each value of WAY.
cmake_minimum_required(VERSION 3.18)
project(consumer CXX)

# Boost's own CMake build, as far as it matters here: only the target of Boost.Graph
# gives its headers, and it does not depend on Boost.Rational.
if(BOOST_IS_A_SUBDIRECTORY)
    foreach(library IN ITEMS headers graph)
        add_library(boost_${library} INTERFACE)
        add_library(Boost::${library} ALIAS boost_${library})
    endforeach()
    file(WRITE ${PROJECT_BINARY_DIR}/absent/boost/graph/graph_traits.hpp
        "#ifndef HAS_BOOST_GRAPH\n#error Boost::graph is not linked\n#endif\n#include_next <boost/graph/graph_traits.hpp>\n")
    file(WRITE ${PROJECT_BINARY_DIR}/absent/boost/rational.hpp "#error Boost::rational is not linked\n")
    target_include_directories(boost_headers INTERFACE ${PROJECT_BINARY_DIR}/absent)
    target_compile_definitions(boost_graph INTERFACE HAS_BOOST_GRAPH)
endif()

if(WAY STREQUAL "find_package")
    find_package(network_diversion 1.0 REQUIRED)
elseif(WAY STREQUAL "add_subdirectory")
    add_subdirectory(${REPOSITORY} network_diversion)
else()
    include(FetchContent)
    FetchContent_Declare(network_diversion GIT_REPOSITORY file://${REPOSITORY} GIT_TAG ${REVISION})
    FetchContent_MakeAvailable(network_diversion)
endif()

foreach(unwanted IN ITEMS network-diversion diversion_text test_support example_planar_dual Boost::program_options)
    if(TARGET ${unwanted})
        message(FATAL_ERROR "using the headers brought in ${unwanted}")
    endif()
endforeach()

add_executable(consumer main.cpp)
set(LIBRARY network_diversion CACHE STRING "Or compiled")
target_link_libraries(consumer PRIVATE network_diversion::${LIBRARY})
if(LIBRARY STREQUAL "compiled")
    add_library(plugin SHARED main.cpp)
    target_link_libraries(plugin PRIVATE network_diversion::compiled -Wl,--no-undefined)
endif()
