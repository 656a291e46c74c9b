find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_path(CGRAPH_INCLUDE_DIR graphviz/cgraph.h REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)

add_library(diversion_network STATIC
    network/embedding.cpp
    network/generators.cpp
    network/geometry.cpp
    network/layout.cpp
    network/name_table.cpp
    network/network.cpp
    network/network_graph.cpp
    network/opposite_arcs.cpp
    network/results.cpp)
target_include_directories(diversion_network PUBLIC .)
target_link_libraries(diversion_network PUBLIC network_diversion)

file(GLOB format_sources CONFIGURE_DEPENDS text/*.cpp read/*.cpp write/*.cpp draw/*.cpp)
add_library(diversion_formats STATIC ${format_sources})
target_include_directories(diversion_formats SYSTEM PRIVATE ${CGRAPH_INCLUDE_DIR})
target_link_libraries(diversion_formats
    PUBLIC diversion_network
    PRIVATE EXPAT::EXPAT Iconv::Iconv nlohmann_json::nlohmann_json ${CGRAPH_LIBRARY})

add_library(diversion_cli STATIC
    cli/arguments.cpp
    cli/command_line.cpp
    cli/cuts.cpp
    cli/detour.cpp
    cli/divert.cpp
    cli/diverters.cpp
    cli/dual.cpp
    cli/generate.cpp
    cli/info.cpp
    cli/invocation.cpp
    cli/output_file.cpp
    cli/parity_path.cpp
    cli/path_command.cpp
    cli/planarity.cpp
    cli/progress.cpp
    cli/queries.cpp)
target_compile_definitions(diversion_cli PRIVATE NETWORK_DIVERSION_VERSION="${PROJECT_VERSION}")
target_link_libraries(diversion_cli PUBLIC diversion_formats PRIVATE Boost::program_options)

add_executable(network-diversion cli/allocation.cpp cli/main.cpp)
target_link_libraries(network-diversion PRIVATE diversion_cli)
set_target_properties(network-diversion PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(NETWORK_DIVERSION_BENCHMARKS)
    add_subdirectory(bench)
endif()
