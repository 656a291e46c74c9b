# These are compiled and never run; building them is the check.
file(GLOB public_headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/boost/graph/*.hpp)
foreach(header IN LISTS public_headers)
    get_filename_component(name ${header} NAME_WE)
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "#include <${header}>\nstatic_assert(BOOST_GRAPH_NETWORK_DIVERSION_VERSION > 0, \"\");\n")
    list(APPEND header_sources ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endforeach()

file(READ ${PROJECT_SOURCE_DIR}/boost/graph/diversion.hpp umbrella)
foreach(header IN LISTS public_headers)
    if(NOT umbrella MATCHES "<${header}>" AND NOT header MATCHES "/diversion.hpp")
        message(SEND_ERROR "boost/graph/diversion.hpp lacks ${header}")
    endif()
endforeach()

# The archetypes come after every header of Boost.Graph that needs no other library.
get_target_property(boost_folder Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
file(GLOB own_headers RELATIVE ${boost_folder} ${boost_folder}/boost/graph/*.hpp)
list(FILTER own_headers EXCLUDE REGEX "accounting|edmunds|leda|stanford|use_mpi")
list(TRANSFORM own_headers REPLACE ".+" "#include <\\0>\n")
list(JOIN own_headers "" own_includes)

# They also come after the macros of Qt and Windows. An empty macro can change
# what code means and still compile, so those names are poisoned instead; the
# headers of others come before that, as they are not ours to mend.
file(GLOB_RECURSE all_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/boost/*.hpp)
foreach(header IN LISTS all_headers ITEMS archetypes.cpp)
    file(STRINGS ${header} lines REGEX "^#include <")
    list(APPEND foreign_includes ${lines})
endforeach()
list(REMOVE_DUPLICATES foreign_includes)
list(JOIN public_headers "|" ours)
list(FILTER foreign_includes EXCLUDE REGEX "diversion_detail|sys/mman|${ours}")
list(JOIN foreign_includes "\n" foreign_includes)
file(CONFIGURE OUTPUT after_boost_graph.cpp CONTENT "#define BOOST_ALLOW_DEPRECATED_HEADERS
#define BOOST_BIND_GLOBAL_PLACEHOLDERS
${own_includes}${foreign_includes}
#pragma GCC poison emit signals slots foreach forever near far small interface IN OUT ERROR
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) < (b) ? (b) : (a))
#include \"${CMAKE_CURRENT_SOURCE_DIR}/archetypes.cpp\"\n")

add_library(compile_checks OBJECT misuse.cpp)
if(NETWORK_DIVERSION_SLOW_TESTS)
    target_sources(compile_checks PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/after_boost_graph.cpp ${header_sources})
endif()
target_compile_options(compile_checks PRIVATE -O0)
target_link_libraries(compile_checks PRIVATE network_diversion)
set_target_properties(compile_checks PROPERTIES CXX_STANDARD 14)

function(expect_one_error mistake message)
    string(TOLOWER ${mistake}_is_refused name)
    add_test(NAME ${name} COMMAND ${CMAKE_CXX_COMPILER} -std=c++14 -fsyntax-only
        -I${PROJECT_SOURCE_DIR} -I${boost_folder} -D${mistake} ${CMAKE_CURRENT_SOURCE_DIR}/misuse.cpp)
    set_tests_properties(${name} PROPERTIES
        PASS_REGULAR_EXPRESSION "${message}" FAIL_REGULAR_EXPRESSION "error: .*error: ")
endfunction()
expect_one_error(DIRECTED_GRAPH "needs an undirected graph.*directed_network_diversion.*make_undirected_view")
expect_one_error(LAMBDA_AS_WEIGHTS "make_function_property_map")
expect_one_error(CONTAINER_AS_OUTPUT "back_inserter")
expect_one_error(NO_WEIGHTS "has no edge_weight property")
expect_one_error(NO_WEIGHTS_IN_ROWS "has no edge_weight property")
expect_one_error(NAMED_PARAMETER "take no named parameters")
expect_one_error(NO_VERTEX_INDEX "has no vertex_index property")
expect_one_error(OPTIONS_OF_ANOTHER_ALGORITHM "the options of this algorithm")
expect_one_error(OPTIONS_FOR_OTHER_WEIGHTS "the options of this algorithm")
