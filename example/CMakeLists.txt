file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_executable(example_${name} ${source})
    # These two show that the headers alone give the answers on their pages.
    if(name MATCHES "^(nonplanar_)?network_diversion$")
        target_link_libraries(example_${name} PRIVATE network_diversion)
    else()
        target_link_libraries(example_${name} PRIVATE network_diversion::compiled)
    endif()
    target_compile_options(example_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    set_target_properties(example_${name} PROPERTIES CXX_STANDARD 14)

    # The manual must show each example as it is, with what it prints.
    set(page ${PROJECT_SOURCE_DIR}/doc/reference/${name}.md)
    if(name STREQUAL "library_tutorial")
        set(page ${PROJECT_SOURCE_DIR}/doc/library-tutorial.md)
    elseif(name MATCHES "^(diversion_effects|diversion_obstacle|local_diversion)$")
        set(page ${PROJECT_SOURCE_DIR}/doc/reference/general_diversion_solver.md)
    endif()
    add_test(NAME example_${name} COMMAND ${CMAKE_COMMAND}
        -DPROGRAM=$<TARGET_FILE:example_${name}> -DSOURCE=${source} -DPAGE=${page}
        -P ${PROJECT_SOURCE_DIR}/test/example_matches_page.cmake)
endforeach()
add_test(NAME example_in_readme COMMAND ${CMAKE_COMMAND}
    -DPROGRAM=$<TARGET_FILE:example_network_diversion>
    -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/network_diversion.cpp
    -DPAGE=${PROJECT_SOURCE_DIR}/README.md
    -P ${PROJECT_SOURCE_DIR}/test/example_matches_page.cmake)
