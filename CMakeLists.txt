cmake_minimum_required(VERSION 3.21)
project(cgram VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Custom characters for HD44780-family character LCDs")

include(data/cmake/cgramAddHeader.cmake)
if(CMAKE_CROSSCOMPILING AND NOT PROJECT_IS_TOP_LEVEL)
  include(data/cmake/host_tool.cmake)
  return()
endif()
set_property(GLOBAL PROPERTY CGRAM_TOOL cgram_cli)

include(CMakeDependentOption)
include(GNUInstallDirs)
include(data/cmake/project.cmake)

# Inside another project (FetchContent), only what makes headers is built unless it asks for more.
option(CGRAM_EDITOR "Build cgram-editor (needs GTK 4 and libadwaita)" ${PROJECT_IS_TOP_LEVEL})
cmake_dependent_option(CGRAM_LIVE "Build --gpio, --i2c and --lcd (needs libgpiod)"
                       ${PROJECT_IS_TOP_LEVEL} "CMAKE_SYSTEM_NAME STREQUAL Linux" OFF)
option(CGRAM_FREETYPE "Import fonts (needs FreeType)" ON)
option(CGRAM_YAML "Import ESPHome's YAML and cgram's JSON (needs libyaml)" ON)
option(CGRAM_STRICT "Treat warnings as errors" OFF)
option(CGRAM_SANITIZE "Build with ASan and UBSan" OFF)
option(CGRAM_FUZZ "Link the fuzz targets with libFuzzer (needs clang)" OFF)
option(CGRAM_COVERAGE "Count the lines that the tests run" OFF)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests (needs cmocka and Python)" ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

cgram_set_build_flags()

add_subdirectory(libcgram)
add_subdirectory(system)
add_subdirectory(exporters)
add_subdirectory(importers)
add_subdirectory(cli)
if(CGRAM_EDITOR)
  add_subdirectory(editor)
endif()
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(data)
endif()

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
