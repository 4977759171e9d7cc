add_executable(print_catalog print_catalog.c)
target_include_directories(print_catalog PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(print_catalog PRIVATE cgram_core)

cgram_add_tests(failing_allocations)
