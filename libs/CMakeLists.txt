find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS iostreams program_options)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_path(LIBZIP_INCLUDE_DIR zipconf.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_path(CGRAPH_INCLUDE_DIR graphviz/cgraph.h REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)
find_path(PROTOZERO_INCLUDE_DIR protozero/version.hpp REQUIRED)
find_package(GDAL 3 QUIET)

# Compiled one by one, the files spend half their time on the same headers and
# templates. With -DCMAKE_UNITY_BUILD=OFF, a change to one rebuilds only that one.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

# A folder as the library diversion_NAME. Its gdal_*.cpp and its without_gdal.cpp
# stand in for each other.
function(add_folder_library name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_library(diversion_${name} STATIC)
    if(GDAL_FOUND)
        list(FILTER sources EXCLUDE REGEX "/without_gdal[.]cpp$")
        target_include_directories(diversion_${name} SYSTEM PRIVATE ${GDAL_INCLUDE_DIRS})
    else()
        list(FILTER sources EXCLUDE REGEX "/gdal_[a-z]+[.]cpp$")
    endif()
    list(FILTER sources EXCLUDE REGEX "/cli/(allocation|main)[.]cpp$")
    target_sources(diversion_${name} PRIVATE ${sources})
endfunction()

add_folder_library(text)
target_include_directories(diversion_text PUBLIC .)
# Boost 1.74's own headers include ones that it has deprecated.
target_compile_definitions(diversion_text PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS)
target_include_directories(diversion_text SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(diversion_text PRIVATE Boost::iostreams Iconv::Iconv ZLIB::ZLIB ${LIBZIP_LIBRARY})

add_folder_library(network)
target_link_libraries(diversion_network PUBLIC diversion_text network_diversion PRIVATE ${CMAKE_DL_LIBS})
if(GDAL_FOUND)
    # GDAL is opened at run time, under the name of the version whose headers these are.
    get_filename_component(gdal_file ${GDAL_LIBRARY} REALPATH)
    string(REGEX MATCH "libgdal[.](so[.][0-9]+|[0-9]+[.]dylib)" gdal_soname ${gdal_file})
    target_compile_definitions(diversion_network PRIVATE GDAL_SONAME="${gdal_soname}")
endif()

add_folder_library(read)
# libosmium adds up a PBF file's deltas unchecked, so a damaged one can overflow them.
set_property(SOURCE read/maps/osm_source.cpp PROPERTY COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-fwrapv>)
target_include_directories(diversion_read SYSTEM PRIVATE
    ${CGRAPH_INCLUDE_DIR} ${OSMIUM_INCLUDE_DIR} ${PROTOZERO_INCLUDE_DIR})
target_link_libraries(diversion_read
    PUBLIC diversion_network
    PRIVATE EXPAT::EXPAT ICU::uc nlohmann_json::nlohmann_json ZLIB::ZLIB ${CGRAPH_LIBRARY})

add_folder_library(write)
target_link_libraries(diversion_write PUBLIC diversion_network)

add_folder_library(draw)
include(draw/page/embed.cmake)
target_sources(diversion_draw PRIVATE ${page_template_source})
target_link_libraries(diversion_draw PUBLIC diversion_write)

add_folder_library(plan)
target_link_libraries(diversion_plan PUBLIC diversion_write PRIVATE diversion_floating_point)

add_folder_library(cli)
target_compile_definitions(diversion_cli PRIVATE NETWORK_DIVERSION_VERSION="${PROJECT_VERSION}")
target_link_libraries(diversion_cli PUBLIC diversion_read diversion_plan diversion_draw PRIVATE Boost::program_options)

add_executable(network-diversion cli/allocation.cpp cli/main.cpp)
target_link_libraries(network-diversion PRIVATE diversion_cli)
set_target_properties(network-diversion PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(NETWORK_DIVERSION_BENCHMARKS)
    add_subdirectory(bench)
endif()
