include(CMakePackageConfigHelpers)

# The library is headers alone, so its package suits any architecture.
set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/network_diversion)
install(DIRECTORY boost DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} FILES_MATCHING PATTERN "*.hpp")
install(TARGETS network_diversion EXPORT network_diversion_targets)
install(EXPORT network_diversion_targets NAMESPACE network_diversion:: DESTINATION ${package_folder})
write_basic_package_version_file(network_diversion-config-version.cmake
    COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES
    ${CMAKE_CURRENT_LIST_DIR}/network_diversion-config.cmake
    ${PROJECT_BINARY_DIR}/network_diversion-config-version.cmake
    DESTINATION ${package_folder})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/network-diversion RENAME copyright)

if(NETWORK_DIVERSION_TOOLS)
    install(TARGETS network-diversion)
    install(FILES doc/network-diversion.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(is_top_level)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_NAME network-diversion)
    set(CPACK_PACKAGE_CONTACT "The network-diversion authors")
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
