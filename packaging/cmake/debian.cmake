# The settings with which CPack builds paretour_VERSION_ARCH.deb.
set(PARETOUR_MAINTAINER "Paretour maintainers <maintainers@paretour.example>"
    CACHE STRING "Whom the Debian package names as its maintainer")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME paretour)
set(CPACK_PACKAGE_CONTACT "${PARETOUR_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "vehicle route planner that shows the trade-offs")
set(CPACK_PACKAGE_DESCRIPTION "\
Paretour plans delivery routes, and shows the trade-off between cost, fairness
to drivers, waiting and vehicles, beside route maps and a matrix of how
different the plans are. It covers capacitated, open, multi-depot and
time-window routing, reads spreadsheets, and prints route sheets.

This package has the desktop program and the command line.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Paretour;Programs;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_documents.cmake)
set(CPACK_PARETOUR_RELEASE_DATE ${PARETOUR_RELEASE_DATE})

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads the plugin for the display at run time, where dpkg-shlibdeps cannot see it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "parallel")
include(CPack)
