# Installing, and the packages: two for Debian, or an archive.
# The editor's folder installs its own files.
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME cli)
# Under share/, because a cross build looks there too. It does not look in the host's lib/.
set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/cgram)

configure_package_config_file(cmake/cgramConfig.cmake.in cgramConfig.cmake
  INSTALL_DESTINATION ${package_folder} PATH_VARS CMAKE_INSTALL_BINDIR)
write_basic_package_version_file(cgramConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/cgram.pc.in cgram.pc @ONLY)

install(TARGETS cgram_cli)
install(FILES cmake/cgramAddHeader.cmake ${CMAKE_CURRENT_BINARY_DIR}/cgramConfig.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/cgramConfigVersion.cmake DESTINATION ${package_folder})
install(FILES ../LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ../docs/ examples TYPE DOC PATTERN man EXCLUDE)
if(NOT WIN32)
  install(TARGETS cgram EXPORT cgramTargets)
  install(EXPORT cgramTargets NAMESPACE cgram:: DESTINATION ${package_folder})
  install(DIRECTORY ../libcgram/include/ TYPE INCLUDE)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/cgram.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
  install(FILES ../docs/man/cgram.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES completion/cgram DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()
if(CGRAM_LIVE)
  install(FILES udev/55-cgram.rules DESTINATION lib/udev/rules.d)
endif()

# A command with its libraries built in must carry their licences.
if(CGRAM_LICENCES)
  install(DIRECTORY ${CGRAM_LICENCES}/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences)
endif()

if(WIN32)
  set(CPACK_GENERATOR ZIP)
  set(CPACK_PACKAGE_FILE_NAME cgram-${PROJECT_VERSION}-windows)
elseif(APPLE)
  set(CPACK_GENERATOR TGZ)
else()
  set(CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The cgram authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_CLI_PACKAGE_NAME cgram)
set(CPACK_DEBIAN_CLI_DESCRIPTION "The cgram command, its library and its CMake package.")
set(CPACK_DEBIAN_EDITOR_PACKAGE_NAME cgram-editor)
set(CPACK_DEBIAN_EDITOR_DESCRIPTION "The editor for glyphs and screens.")
set(CPACK_DEBIAN_EDITOR_PACKAGE_DEPENDS "adwaita-icon-theme, librsvg2-common")
set(CPACK_DEBIAN_EDITOR_PACKAGE_RECOMMENDS cgram)
include(CPack)
