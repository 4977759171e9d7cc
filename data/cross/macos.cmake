# macOS on Apple's processors, with zig, which carries that system's headers.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_VERSION 22)
set(CMAKE_SYSTEM_PROCESSOR arm64)

find_program(ZIG zig REQUIRED)
set(CMAKE_C_COMPILER ${CMAKE_CURRENT_LIST_DIR}/macos-cc)
foreach(language C ASM)
  set(CMAKE_${language}_ARCHIVE_CREATE "\"${ZIG}\" ar qcs <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_FINISH "")
endforeach()
# CMake requires this tool, but runs it only to install a shared library.
set(CMAKE_INSTALL_NAME_TOOL true)
set(ZLIB_LIBRARY ${CMAKE_CURRENT_LIST_DIR}/libz.tbd CACHE FILEPATH "")
# For libiconv.tbd.
set(CMAKE_EXE_LINKER_FLAGS_INIT "-L\"${CMAKE_CURRENT_LIST_DIR}\"")
set(CMAKE_SHARED_LINKER_FLAGS_INIT ${CMAKE_EXE_LINKER_FLAGS_INIT})

include(${CMAKE_CURRENT_LIST_DIR}/search.cmake)
