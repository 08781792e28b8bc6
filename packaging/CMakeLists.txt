# What is installed. The component Programs is the Debian package; Library is the CMake package.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Programs)
set(data ${CMAKE_INSTALL_DATADIR})
set(documents ${data}/doc/paretour)

install(TARGETS paretour-cli)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/samples DESTINATION ${data}/paretour)
install(FILES ${PROJECT_SOURCE_DIR}/README.md linux/copyright DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})

add_custom_command(OUTPUT paretour-cli.1
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:paretour-cli>
        -DPROJECT_VERSION=${PROJECT_VERSION} -DPARETOUR_RELEASE_DATE=${PARETOUR_RELEASE_DATE}
        -DTEMPLATE=${CMAKE_CURRENT_SOURCE_DIR}/linux/paretour-cli.1.in
        -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/man_page.cmake
    DEPENDS paretour-cli linux/paretour-cli.1.in cmake/man_page.cmake
    VERBATIM)
add_custom_target(man_page ALL DEPENDS paretour-cli.1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/paretour-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

if(PARETOUR_WINDOW)
    set(id org.paretour.Paretour)
    configure_file(linux/paretour.1.in paretour.1 @ONLY)
    configure_file(linux/${id}.metainfo.xml.in ${id}.metainfo.xml @ONLY)
    install(TARGETS paretour)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/paretour.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${id}.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES linux/${id}.desktop DESTINATION ${data}/applications)
    install(FILES linux/${id}.xml DESTINATION ${data}/mime/packages)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/paretour.svg
        DESTINATION ${data}/icons/hicolor/scalable/apps RENAME ${id}.svg)
endif()

set(headers ${CMAKE_INSTALL_INCLUDEDIR}/paretour)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Paretour)
install(TARGETS paretour_solver EXPORT ParetourTargets
    ARCHIVE COMPONENT Library
    FILE_SET HEADERS DESTINATION ${headers} COMPONENT Library
    FILE_SET included DESTINATION ${headers} COMPONENT Library)
install(EXPORT ParetourTargets NAMESPACE Paretour:: DESTINATION ${package} COMPONENT Library)
write_basic_package_version_file(ParetourConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/ParetourConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/ParetourConfigVersion.cmake
    DESTINATION ${package} COMPONENT Library)
install(DIRECTORY example DESTINATION ${documents} COMPONENT Library)

if(PARETOUR_WINDOW AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    include(cmake/debian.cmake)
endif()
