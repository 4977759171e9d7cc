add_library(cli_faults MODULE faults.c)
# It runs while a sanitizer is still starting up.
target_compile_options(cli_faults PRIVATE -fno-sanitize=all -fno-profile-arcs)
target_link_options(cli_faults PRIVATE -fno-sanitize=all)
target_link_libraries(cli_faults PRIVATE ${CMAKE_DL_LIBS})

cgram_add_tests()
target_sources(cli.repeat_filter PRIVATE ${PROJECT_SOURCE_DIR}/cli/repeat_filter.c)
