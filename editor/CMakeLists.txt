cgram_require(ADWAITA "libadwaita-1>=1.2" libadwaita-1-dev CGRAM_EDITOR)
cgram_require(GTK "gtk4>=4.8" libgtk-4-dev CGRAM_EDITOR)
cgram_require(GLIB "gio-2.0>=2.72" libglib2.0-dev CGRAM_EDITOR)
cgram_require(FONTCONFIG fontconfig libfontconfig-dev CGRAM_EDITOR)

# Neither of these has a pkg-config file.
find_program(GLIB_COMPILE_RESOURCES glib-compile-resources)
find_path(UNISTRING_INCLUDE_DIR uniname.h)
find_library(UNISTRING_LIBRARY unistring)
if(NOT GLIB_COMPILE_RESOURCES OR NOT UNISTRING_INCLUDE_DIR OR NOT UNISTRING_LIBRARY)
  message(FATAL_ERROR "glib-compile-resources or libunistring was not found. Install them (Debian: "
                      "libglib2.0-dev-bin libunistring-dev), or configure with -DCGRAM_EDITOR=OFF.")
endif()

# The session has no GTK, so that it is tested with no display.
file(GLOB session_sources CONFIGURE_DEPENDS session/*.c)
add_library(cgram_session STATIC ${session_sources})
target_include_directories(cgram_session PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(cgram_session PUBLIC cgram_importers cgram_live cgram_core PkgConfig::GLIB m)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.ui *.css *.svg)
set(desktop ${PROJECT_SOURCE_DIR}/data/desktop/local.cgram.Editor)
list(JOIN resources "</file>\n    <file>" resource_files)
configure_file(resources.xml.in resources.xml @ONLY)
add_custom_command(OUTPUT resources.c
  COMMAND ${GLIB_COMPILE_RESOURCES} --generate-source --sourcedir=${CMAKE_CURRENT_SOURCE_DIR}
          --target=resources.c resources.xml
  DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/resources.xml ${resources} ${desktop}.svg
  VERBATIM)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/resources.c PROPERTIES COMPILE_OPTIONS -w)

file(GLOB sources CONFIGURE_DEPENDS *.c widgets/*.c)
add_executable(cgram-editor ${sources} ${CMAKE_CURRENT_BINARY_DIR}/resources.c)
target_include_directories(cgram-editor SYSTEM PRIVATE ${UNISTRING_INCLUDE_DIR})
file(RELATIVE_PATH locale_dir ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LOCALEDIR})
target_compile_definitions(cgram-editor PRIVATE
  G_LOG_DOMAIN="cgram-editor" GETTEXT_PACKAGE="cgram" LOCALE_DIR_FROM_PROGRAM="${locale_dir}"
  # Holds the code to the oldest versions supported, whichever are installed.
  GDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8 ADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2)
target_link_libraries(cgram-editor PRIVATE cgram_session cgram_exporters PkgConfig::ADWAITA
                      PkgConfig::GTK PkgConfig::FONTCONFIG ${UNISTRING_LIBRARY})

install(TARGETS cgram-editor COMPONENT editor)
install(FILES ${desktop}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT editor)
install(FILES ${desktop}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo COMPONENT editor)
install(FILES ${desktop}.mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages
        RENAME local.cgram.Editor.xml COMPONENT editor)
install(FILES ${desktop}.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
        COMPONENT editor)
install(FILES ${PROJECT_SOURCE_DIR}/docs/man/cgram-editor.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
        COMPONENT editor)
