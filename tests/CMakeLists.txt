cgram_require(CMOCKA cmocka libcmocka-dev BUILD_TESTING)

# Debian's own Python comes first: only it sees Debian's python3-* packages.
find_program(CGRAM_PYTHON python3 HINTS /usr/bin)
if(NOT CGRAM_PYTHON)
  message(FATAL_ERROR "python3 was not found. Install it, or configure with -DBUILD_TESTING=OFF.")
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
set(test_environment
    CGRAM_SOURCE_DIR=${PROJECT_SOURCE_DIR} CGRAM_BUILD_DIR=${PROJECT_BINARY_DIR}
    CGRAM_SANITIZE=$<BOOL:${CGRAM_SANITIZE}> PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support
    PYTHONDONTWRITEBYTECODE=1 LC_ALL=C.UTF-8)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC support ${PROJECT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC cgram_core PkgConfig::CMOCKA)

add_library(failing_allocations INTERFACE)
target_link_options(failing_allocations INTERFACE -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc)

# Makes a test, "<folder>.<name>", of each test_<name>.c and test_<name>.py in the calling folder.
# The C ones link the libraries given.
function(cgram_add_tests)
  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_SOURCE_DIR})
  string(REPLACE "/" "." folder ${folder})
  file(GLOB files CONFIGURE_DEPENDS test_*.c test_*.py)
  foreach(file IN LISTS files)
    get_filename_component(stem ${file} NAME_WE)
    string(REGEX REPLACE "^test_" "${folder}." name ${stem})
    if(file MATCHES "\\.c$")
      add_executable(${name} ${file})
      target_link_libraries(${name} PRIVATE test_support ${ARGN})
      add_test(NAME ${name} COMMAND ${name})
    else()
      add_test(NAME ${name} COMMAND ${CGRAM_PYTHON} ${file} -v)
      set_tests_properties(${name} PROPERTIES LABELS python)
    endif()
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" TIMEOUT 900)
  endforeach()
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(TRANSFORM folders REPLACE "/CMakeLists.txt" "")
if(NOT CGRAM_EDITOR)
  list(REMOVE_ITEM folders editor)
endif()
foreach(folder IN LISTS folders)
  add_subdirectory(${folder})
endforeach()
