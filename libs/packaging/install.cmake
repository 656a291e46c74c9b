include(CMakePackageConfigHelpers)

# The headers suit any architecture. Only a program that links the compiled engine must match it.
set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/network_diversion)
install(DIRECTORY boost DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} FILES_MATCHING PATTERN "*.hpp")
install(TARGETS network_diversion EXPORT network_diversion_targets)
if(NETWORK_DIVERSION_COMPILED)
    install(TARGETS network_diversion_compiled EXPORT network_diversion_targets)
endif()
install(EXPORT network_diversion_targets NAMESPACE network_diversion:: DESTINATION ${package_folder})
write_basic_package_version_file(network_diversion-config-version.cmake
    COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES
    ${CMAKE_CURRENT_LIST_DIR}/network_diversion-config.cmake
    ${PROJECT_BINARY_DIR}/network_diversion-config-version.cmake
    DESTINATION ${package_folder})
set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/network-diversion)
file(READ LICENSE licence)
set(copyright "Copyright 2026 The network-diversion authors.\n\n${licence}")

if(NETWORK_DIVERSION_TOOLS)
    install(TARGETS network-diversion)
    install(FILES doc/network-diversion.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

    # The other libraries are linked at run time, and keep their licences with them.
    string(APPEND copyright "\nThe command has parts of Boost, under the same licence, and of these libraries compiled into it:\n")
    install(FILES ${LEAFLET_LICENCE} DESTINATION ${doc_folder} RENAME copyright.leaflet)
    string(APPEND copyright "  Leaflet, BSD-2-Clause: see copyright.leaflet\n")
    set(names libosmium protozero nlohmann-json)
    set(licences BSL-1.0 "BSD-2-Clause and Apache-2.0" MIT)
    set(packages libosmium2-dev libprotozero-dev nlohmann-json3-dev)
    foreach(name kind package IN ZIP_LISTS names licences packages)
        find_file(LICENCE_OF_${name} NAMES copyright LICENSE LICENSE.md LICENSE.MIT
            PATH_SUFFIXES share/doc/${package} share/doc/${name} share/licenses/${name})
        if(LICENCE_OF_${name})
            install(FILES ${LICENCE_OF_${name}} DESTINATION ${doc_folder} RENAME copyright.${name})
        else()
            message(WARNING "Before you distribute the command, name a licence with -DLICENCE_OF_${name}=FILE")
        endif()
        string(APPEND copyright "  ${name}, ${kind}: see copyright.${name}\n")
    endforeach()
    string(APPEND copyright "Debian has the Apache licence in /usr/share/common-licenses/Apache-2.0.\n")
endif()
file(WRITE ${PROJECT_BINARY_DIR}/copyright "${copyright}")
install(FILES ${PROJECT_BINARY_DIR}/copyright doc/releases.md DESTINATION ${doc_folder})

if(is_top_level)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_NAME network-diversion)
    # The project has no address, and a package must name one.
    set(CPACK_PACKAGE_CONTACT "The network-diversion authors <authors@network-diversion.example.org>"
        CACHE STRING "The maintainer of the Debian package")
    set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
    set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_docs.cmake)
    set(CPACK_PACKAGE_DESCRIPTION "Headers that extend Boost.Graph, and a command. Not part of Boost.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # GDAL is opened at run time, so no scan of the command finds it. This package
    # brings the library, whose own package changes its name with each version.
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS gdal-bin)
    # A dependency would force the default Boost on users of another version.
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev (>= 1.74)")
    include(CPack)
endif()
