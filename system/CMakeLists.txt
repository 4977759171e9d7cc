if(WIN32)
  set(native windows)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(native linux)
else()
  set(native macos)
endif()
# macos/ is plain POSIX, so it also builds and is tested on Linux.
set(CGRAM_SYSTEM ${native} CACHE STRING "The folder of system/ to build: linux, macos or windows")
mark_as_advanced(CGRAM_SYSTEM)

file(GLOB sources CONFIGURE_DEPENDS *.c ${CGRAM_SYSTEM}/*.c)
add_library(cgram_system STATIC ${sources})
target_include_directories(cgram_system PUBLIC ${PROJECT_SOURCE_DIR})

if(NOT WIN32)
  file(GLOB posix_sources CONFIGURE_DEPENDS posix/*.c)
  target_sources(cgram_system PRIVATE ${posix_sources})
endif()
if(WIN32)
  # Only the command is made for Windows.
  set_target_properties(cgram PROPERTIES EXCLUDE_FROM_ALL ON)
elseif(APPLE)
  target_compile_definitions(cgram_system PRIVATE st_mtim=st_mtimespec)
  target_link_libraries(cgram_system PRIVATE iconv)
endif()

target_link_libraries(cgram_core PUBLIC cgram_system)
target_link_libraries(cgram PRIVATE cgram_system)
