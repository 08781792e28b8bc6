# Run by CPack on the staged files: Debian wants a changelog, and that and man pages compressed.
set(share "${CPACK_TEMPORARY_INSTALL_DIRECTORY}/usr/share")
set(changelog "${share}/doc/paretour/changelog")
execute_process(COMMAND date --utc --rfc-email --date ${CPACK_PARETOUR_RELEASE_DATE}
    OUTPUT_VARIABLE date COMMAND_ERROR_IS_FATAL ANY)
file(WRITE "${changelog}" "paretour (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Release ${CPACK_PACKAGE_VERSION}.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}")
file(CHMOD "${changelog}" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
execute_process(COMMAND gzip --best --no-name man/man1/paretour.1 man/man1/paretour-cli.1 "${changelog}"
    WORKING_DIRECTORY "${share}" COMMAND_ERROR_IS_FATAL ANY)
