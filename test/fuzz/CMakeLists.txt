target_compile_options(diversion_formats PRIVATE -O1 -fsanitize=fuzzer-no-link)

add_library(fuzz_target OBJECT read_any.cpp)
target_link_libraries(fuzz_target PUBLIC diversion_formats)
foreach(format IN ITEMS any csv in tntp dimacs graphml dot geojson node-link edgelist gml mtx epanet matpower
        osm pbf nodes queries)
    file(CONFIGURE OUTPUT ${format}.cpp CONTENT "const char* fuzzed_format = \"${format}\";\n")
    add_executable(fuzz_${format} ${CMAKE_CURRENT_BINARY_DIR}/${format}.cpp)
    target_link_libraries(fuzz_${format} PRIVATE fuzz_target)
    target_link_options(fuzz_${format} PRIVATE -fsanitize=fuzzer)
    list(APPEND fuzzers fuzz_${format})
endforeach()
add_custom_target(fuzzers DEPENDS ${fuzzers})
