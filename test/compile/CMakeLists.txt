# These are compiled and never run; building them is the check.
file(GLOB public_headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/boost/graph/*.hpp)
foreach(header IN LISTS public_headers)
    get_filename_component(name ${header} NAME_WE)
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "#include <${header}>\n")
    list(APPEND header_sources ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endforeach()

# The archetypes come after every header of Boost.Graph that needs no other library.
get_target_property(boost_folder Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
file(GLOB own_headers RELATIVE ${boost_folder} ${boost_folder}/boost/graph/*.hpp)
list(FILTER own_headers EXCLUDE REGEX "accounting|edmunds|leda|stanford|use_mpi")
list(TRANSFORM own_headers REPLACE ".+" "#include <\\0>\n")
list(JOIN own_headers "" own_includes)
file(CONFIGURE OUTPUT after_boost_graph.cpp CONTENT "#define BOOST_ALLOW_DEPRECATED_HEADERS
#define BOOST_BIND_GLOBAL_PLACEHOLDERS
${own_includes}#include \"${CMAKE_CURRENT_SOURCE_DIR}/archetypes.cpp\"\n")

add_library(compile_checks OBJECT ${CMAKE_CURRENT_BINARY_DIR}/after_boost_graph.cpp
    archetypes.cpp directed.cpp ${header_sources})
target_compile_definitions(compile_checks PRIVATE DIRECTION=undirectedS)
target_compile_options(compile_checks PRIVATE -O0)
target_link_libraries(compile_checks PRIVATE network_diversion)
set_target_properties(compile_checks PROPERTIES CXX_STANDARD 14)

foreach(variant IN ITEMS WITH_EMBEDDING WITHOUT_EMBEDDING)
    string(TOLOWER directed_graph_is_refused_${variant} name)
    add_test(NAME ${name} COMMAND ${CMAKE_CXX_COMPILER} -std=c++14 -fsyntax-only
        -I${PROJECT_SOURCE_DIR} -I${boost_folder} -DDIRECTION=directedS -D${variant}
        ${CMAKE_CURRENT_SOURCE_DIR}/directed.cpp)
    set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "needs an undirected graph.*directed_network_diversion")
endforeach()
