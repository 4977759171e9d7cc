# The command again, with macOS's files in place of Linux's. They are plain POSIX.
file(GLOB macos_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/system/macos/*.c)
add_executable(cgram_as_on_macos $<TARGET_OBJECTS:cgram_cli> ${macos_sources})
target_link_libraries(cgram_as_on_macos PRIVATE $<TARGET_PROPERTY:cgram_cli,LINK_LIBRARIES>)
add_dependencies(cgram_as_on_macos cgram_cli)

cgram_add_tests()
# Its boards are those of the live tests.
if(NOT CGRAM_LIVE)
  set_tests_properties(system.posix PROPERTIES DISABLED ON)
endif()
# It builds a cgram of its own, so running it in the plain build is enough.
if(CGRAM_SANITIZE OR CGRAM_COVERAGE OR CGRAM_FUZZ)
  set_tests_properties(system.small_build PROPERTIES DISABLED ON)
endif()
