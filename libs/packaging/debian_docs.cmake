# Run by CPack on the staged files. Debian asks for a changelog, and for it and
# the man page to be compressed.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(changelog ${share}/doc/${CPACK_PACKAGE_NAME}/changelog)
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${changelog} "${CPACK_PACKAGE_NAME} (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * See releases.md in this folder.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
file(GLOB man_pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9n ${changelog} ${man_pages} COMMAND_ERROR_IS_FATAL ANY)
