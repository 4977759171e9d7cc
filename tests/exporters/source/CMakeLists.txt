cgram_add_tests(cgram_exporters)
target_link_libraries(exporters.source.memory PRIVATE failing_allocations)
set_tests_properties(exporters.source.printer PROPERTIES RESOURCE_LOCK install)

add_executable(export-display-model display_model.c)
target_link_libraries(export-display-model PRIVATE reference_fields)

# test_avr.py builds this itself, without the sanitizers; the target is for clang-tidy.
add_library(export-board OBJECT EXCLUDE_FROM_ALL board.c)
