find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS unit_test_framework)
find_path(CGAL_INCLUDE_DIR CGAL/Surface_mesh.h)
option(NETWORK_DIVERSION_REQUIRE_CGAL "Fail instead of skipping the CGAL test" OFF)
option(NETWORK_DIVERSION_SLOW_TESTS "Also run the tests of large inputs, and compile the headers alone and among others" OFF)

add_library(test_support STATIC main.cpp support/environment.cpp support/instance.cpp
    support/ruled_instance.cpp)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC network_diversion Boost::unit_test_framework)
# Boost 1.74's own headers include ones that it has deprecated.
target_compile_definitions(test_support PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS
    PRIVATE SHARED_FOLDER="${NETWORK_DIVERSION_SHARED}")
# Its exhaustive searches are most of a test's time, in a sanitized build too.
target_compile_options(test_support PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O2>)

# add_test_program(NAME LIBRARY SOURCE...)
function(add_test_program name library)
    add_executable(${name}_test ${ARGN})
    target_link_libraries(${name}_test PRIVATE test_support ${library})
    # The tests instantiate a great deal, and optimising it takes longer than running it.
    target_compile_options(${name}_test PRIVATE $<$<CONFIG:Release>:-O0 -UNDEBUG>)
    add_test(NAME ${name} COMMAND ${name}_test --report_level=short
        $<$<NOT:$<BOOL:${NETWORK_DIVERSION_SLOW_TESTS}>>:--run_test=!@slow> COMMAND_EXPAND_LISTS)
endfunction()

# Their files spend most of their time on the same headers.
function(build_as_one_unit name)
    if(NOT DEFINED CMAKE_UNITY_BUILD)
        set_target_properties(${name}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
        # GCC takes the included files for headers, in which a local fixture would be a fault.
        target_compile_options(${name}_test PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    endif()
endfunction()

add_test_program(algorithms network_diversion::compiled
    graph/adoptable_plans.cpp
    graph/all_edges.cpp graph/all_paths.cpp graph/areas.cpp graph/changes.cpp graph/cuts.cpp graph/directed.cpp
    graph/diversion.cpp graph/drawings.cpp graph/embeddings.cpp graph/general_cuts.cpp graph/large_networks.cpp
    graph/large_plans.cpp graph/matching.cpp graph/nonplanar.cpp graph/paths.cpp graph/plans.cpp graph/rings.cpp)
build_as_one_unit(algorithms)
# These search long enough to repay some.
target_compile_options(algorithms_test PRIVATE $<$<CONFIG:Release>:-O1>)
add_test_program(models network_diversion::compiled
    graph/adjacency_lists.cpp graph/applications.cpp graph/directed_models.cpp
    graph/other_models.cpp graph/own_weights.cpp graph/views.cpp graph/weight_types.cpp)
build_as_one_unit(models)
add_test_program(threads network_diversion::compiled graph/threads.cpp)

add_test_program(precision network_diversion graph/extended_precision.cpp)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "86|AMD64")
    target_compile_options(precision_test PRIVATE -O2 -mfpmath=387)
endif()

if(CGAL_INCLUDE_DIR)
    add_test_program(cgal network_diversion::compiled graph/arrangement.cpp graph/surface_mesh.cpp)
    build_as_one_unit(cgal)
    target_include_directories(cgal_test SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
    target_compile_definitions(cgal_test PRIVATE CGAL_DISABLE_GMP)
    target_compile_options(cgal_test PRIVATE $<$<CXX_COMPILER_ID:GNU>:-frounding-math>)
elseif(NETWORK_DIVERSION_REQUIRE_CGAL)
    message(FATAL_ERROR "CGAL's headers were not found")
else()
    add_test(NAME cgal COMMAND ${CMAKE_COMMAND} -E echo "Skipped: CGAL's headers were not found")
    set_tests_properties(cgal PROPERTIES SKIP_REGULAR_EXPRESSION Skipped)
endif()

add_subdirectory(compile)

if(TARGET network-diversion)
    find_package(nlohmann_json 3.9 REQUIRED)
    add_test_program(network diversion_network network/network.cpp)
    add_test_program(formats "diversion_read;diversion_write"
        formats/graph_formats.cpp formats/listed_graphs.cpp formats/tables.cpp formats/utility_formats.cpp)
    build_as_one_unit(formats)
    add_test_program(command "diversion_cli;nlohmann_json::nlohmann_json"
        cli/adoptable_plans.cpp
        cli/commands.cpp cli/doubts.cpp cli/exports.cpp cli/map_files.cpp cli/obedience.cpp cli/one_way.cpp
        cli/ordinary_files.cpp cli/outputs.cpp
        cli/packed_files.cpp cli/places.cpp cli/questions.cpp cli/rankings.cpp cli/reports.cpp cli/road_rules.cpp
        cli/road_tags.cpp cli/shared_cases.cpp cli/shared_files.cpp cli/stored_plans.cpp cli/traffic_models.cpp
        cli/true_reports.cpp)
    build_as_one_unit(command)
    target_compile_definitions(command_test PRIVATE
        COMMAND_PATH="$<TARGET_FILE:network-diversion>" DOC_FOLDER="${PROJECT_SOURCE_DIR}/doc")
    add_dependencies(command_test network-diversion)
endif()
