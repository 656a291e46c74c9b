find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS unit_test_framework)
find_package(nlohmann_json 3.9 REQUIRED)
find_path(CGAL_INCLUDE_DIR CGAL/Surface_mesh.h)
option(NETWORK_DIVERSION_REQUIRE_CGAL "Fail instead of skipping the CGAL test" OFF)

add_library(test_support STATIC main.cpp support/environment.cpp support/instance.cpp
    support/ruled_instance.cpp)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC diversion_network Boost::unit_test_framework)
target_compile_definitions(test_support PRIVATE SHARED_FOLDER="${NETWORK_DIVERSION_SHARED}")
# Its exhaustive searches are most of a test's time, in a sanitized build too.
target_compile_options(test_support PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O2>)

function(add_test_program name)
    add_executable(${name}_test ${ARGN})
    target_link_libraries(${name}_test PRIVATE test_support)
    # The tests instantiate a great deal, and optimising it takes longer than running it.
    target_compile_options(${name}_test PRIVATE $<$<CONFIG:Release>:-O0 -UNDEBUG>)
    add_test(NAME ${name} COMMAND ${name}_test --report_level=short)
endfunction()

add_test_program(algorithms
    graph/all_edges.cpp graph/areas.cpp graph/cuts.cpp graph/directed.cpp graph/diversion.cpp
    graph/embeddings.cpp graph/general_cuts.cpp graph/large_networks.cpp graph/matching.cpp graph/nonplanar.cpp graph/paths.cpp
    graph/large_plans.cpp graph/plans.cpp graph/rings.cpp)
target_link_libraries(algorithms_test PRIVATE diversion_read diversion_write)
# These search long enough to repay some.
target_compile_options(algorithms_test PRIVATE $<$<CONFIG:Release>:-O1>)
add_test_program(models
    graph/adjacency_lists.cpp graph/applications.cpp graph/directed_models.cpp
    graph/other_models.cpp graph/weight_types.cpp)
add_test_program(threads graph/threads.cpp)
add_test_program(network network/network.cpp)
add_test_program(formats formats/graph_formats.cpp formats/listed_graphs.cpp formats/tables.cpp formats/utility_formats.cpp)
target_link_libraries(formats_test PRIVATE diversion_read diversion_write)
add_test_program(command
    cli/commands.cpp cli/map_files.cpp cli/one_way.cpp cli/ordinary_files.cpp
    cli/outputs.cpp cli/places.cpp cli/questions.cpp cli/rankings.cpp cli/reports.cpp cli/road_rules.cpp
    cli/packed_files.cpp cli/shared_cases.cpp cli/shared_files.cpp cli/stored_plans.cpp cli/traffic_models.cpp)
target_link_libraries(command_test PRIVATE diversion_cli nlohmann_json::nlohmann_json)
target_compile_definitions(command_test PRIVATE
    COMMAND_PATH="$<TARGET_FILE:network-diversion>" DOC_FOLDER="${PROJECT_SOURCE_DIR}/doc")
add_dependencies(command_test network-diversion)
# These files spend most of their time on the same headers.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(algorithms_test command_test formats_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    # GCC takes the included files for headers, in which a local fixture would be a fault.
    target_compile_options(command_test PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endif()

if(CGAL_INCLUDE_DIR)
    add_test_program(cgal graph/surface_mesh.cpp)
    target_include_directories(cgal_test SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
    target_compile_definitions(cgal_test PRIVATE CGAL_DISABLE_GMP)
elseif(NETWORK_DIVERSION_REQUIRE_CGAL)
    message(FATAL_ERROR "CGAL's headers were not found")
endif()

add_subdirectory(compile)
