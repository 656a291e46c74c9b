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

add_library(diversion_formats STATIC
    formats/attributed_edges.cpp
    formats/columns.cpp
    formats/direction_columns.cpp
    formats/edge_collector.cpp
    formats/json_object.cpp
    formats/map_view.cpp
    formats/number_column.cpp
    formats/query_table.cpp
    formats/read_counted_list.cpp
    formats/read_dimacs.cpp
    formats/read_dot.cpp
    formats/read_edge_table.cpp
    formats/read_geojson.cpp
    formats/read_graphml.cpp
    formats/read_network.cpp
    formats/read_nodes.cpp
    formats/read_tntp.cpp
    formats/row_scanner.cpp
    formats/source_text.cpp
    formats/svg_canvas.cpp
    formats/table_rows.cpp
    formats/table_shape.cpp
    formats/text.cpp
    formats/wkt.cpp
    formats/wording.cpp
    formats/write_counted_list.cpp
    formats/write_csv.cpp
    formats/write_dot.cpp
    formats/write_geojson.cpp
    formats/write_json.cpp
    formats/write_lp.cpp
    formats/write_report.cpp
    formats/write_svg.cpp)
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
