add_library(reference_fields STATIC reference_fields.c)
target_include_directories(reference_fields PUBLIC .)
target_link_libraries(reference_fields PUBLIC cgram_core)

cgram_add_tests(reference_fields)
set_tests_properties(runtime.tutorial PROPERTIES RESOURCE_LOCK install)
# It preloads the fake bus into CMake and the compiler too, which cannot load an instrumented one.
if(CGRAM_SANITIZE OR CGRAM_COVERAGE OR CGRAM_FUZZ)
  set_tests_properties(runtime.tutorial PROPERTIES DISABLED ON)
endif()

add_executable(runtime-model run_model.c)
target_link_libraries(runtime-model PRIVATE cgram_core)

# The fuzz target runs a real header, and compares it with libcgram's view of the same file.
set(fuzzed ${CMAKE_CURRENT_SOURCE_DIR}/fuzzed/menu.cgram)
set(header ${CMAKE_CURRENT_BINARY_DIR}/fuzzed/menu.h)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/fuzzed)
add_custom_command(OUTPUT ${header} COMMAND cgram_cli export ${fuzzed} --view -o ${header}
                   DEPENDS cgram_cli ${fuzzed} fuzzed/cs.po VERBATIM)
add_custom_target(fuzzed_header DEPENDS ${header})
add_dependencies(fuzz_runtime fuzzed_header)
target_include_directories(fuzz_runtime SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/fuzzed)
target_compile_definitions(fuzz_runtime PRIVATE FUZZED_FILE="${fuzzed}")
