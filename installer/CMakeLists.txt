include(GNUInstallDirs)

install(TARGETS scarp scarp-planner)
install(FILES ../resources/sample/wrenfold.json DESTINATION "${CMAKE_INSTALL_DATADIR}/scarp")
install(DIRECTORY "${SCARP_EXAMPLE_FOLDER}" DESTINATION "${CMAKE_INSTALL_DATADIR}/scarp")
install(PROGRAMS ../resources/sample/worked-example DESTINATION "${CMAKE_INSTALL_DATADIR}/scarp/example")
install(DIRECTORY ../docs/ DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/scarp/manual")
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

install(FILES org.scarp.Planner.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES org.scarp.Planner.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
install(FILES org.scarp.Planner.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
install(FILES ../resources/icons/scarp.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps" RENAME org.scarp.Planner.svg)
install(FILES copyright DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/scarp")

set(SCARP_MAINTAINER "The Scarp developers <developers@scarp.invalid>" CACHE STRING "The package's maintainer")

# Debian wants these packed at the highest level, and without a time stamp.
function(install_packed file destination)
    configure_file(${file} ${file} @ONLY)
    execute_process(COMMAND gzip -9nf "${CMAKE_CURRENT_BINARY_DIR}/${file}" COMMAND_ERROR_IS_FATAL ANY)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${file}.gz" DESTINATION "${destination}")
endfunction()
install_packed(scarp.1 "${CMAKE_INSTALL_MANDIR}/man1")
install_packed(scarp-planner.1 "${CMAKE_INSTALL_MANDIR}/man1")
install_packed(changelog "${CMAKE_INSTALL_DATADIR}/doc/scarp")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME scarp)
set(CPACK_PACKAGE_CONTACT "${SCARP_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "planner for refuse, gritting and sweeping rounds")
set(CPACK_PACKAGE_DESCRIPTION "Scarp plans rounds when the quantity on each street is uncertain. It shows
how often a lorry fills up early and what that costs, and prints trip sheets.
It has a window and a command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while running, and so escapes dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, qt6-qpa-plugins, qt6-translations-l10n")
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    # Debian 13 has the plugin that draws the icons in a package of its own.
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins")
endif()
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
