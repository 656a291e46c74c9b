find_library(LEMON_LIBRARY lemon REQUIRED)

add_executable(network-diversion-bench
    command.cpp
    compiling.cpp
    cuts.cpp
    embedding.cpp
    harness.cpp
    main.cpp
    metropolis.cpp
    searches.cpp
    paper.cpp
    paths.cpp
    peak_allocation.cpp
    planar.cpp
    plans.cpp
    readers.cpp
    time_limits.cpp
    views.cpp)
target_link_libraries(network-diversion-bench PRIVATE diversion_cli network_diversion::compiled Boost::iostreams ${LEMON_LIBRARY} ${LIBZIP_LIBRARY})
target_compile_definitions(network-diversion-bench PRIVATE
    COMMAND_PATH="$<TARGET_FILE:network-diversion>"
    COMPILER_PATH="${CMAKE_CXX_COMPILER}"
    SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
    SHARED_FOLDER="${NETWORK_DIVERSION_SHARED}")
add_dependencies(network-diversion-bench network-diversion)
