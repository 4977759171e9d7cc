# macOS on Apple's processors, with zig, which carries that system's headers.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_VERSION 22)
set(CMAKE_SYSTEM_PROCESSOR arm64)

find_program(ZIG zig REQUIRED)
set(CMAKE_C_COMPILER ${ZIG} cc -target aarch64-macos.13.0)
foreach(language C ASM)
  set(CMAKE_${language}_ARCHIVE_CREATE "\"${ZIG}\" ar qcs <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_FINISH "")
endforeach()
# Only installing a shared library would run it.
set(CMAKE_INSTALL_NAME_TOOL true)
# For libiconv.tbd.
set(CMAKE_EXE_LINKER_FLAGS_INIT "-L\"${CMAKE_CURRENT_LIST_DIR}\"")
set(CMAKE_SHARED_LINKER_FLAGS_INIT ${CMAKE_EXE_LINKER_FLAGS_INIT})

include(${CMAKE_CURRENT_LIST_DIR}/search.cmake)
