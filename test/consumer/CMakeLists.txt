# A user's project. .ci/packaging copies it out of the checkout, with an example
# as its main.cpp, and builds it once for each value of WAY.
cmake_minimum_required(VERSION 3.18)
project(consumer CXX)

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
