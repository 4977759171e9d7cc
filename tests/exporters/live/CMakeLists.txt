# fakes.py finds both of these in the build folder by name.
add_library(fake_devices MODULE
  fake/preload.c fake/bench.c fake/devices.c fake/event_log.c fake/gpio.c fake/i2c.c)
target_include_directories(fake_devices PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fake_devices PRIVATE cgram_core)
target_link_options(fake_devices PRIVATE LINKER:--exclude-libs,ALL)
# Fortified headers define the same functions that this library replaces.
target_compile_options(fake_devices PRIVATE -U_FORTIFY_SOURCE)

add_executable(fake_print_state fake/print_state.c fake/event_log.c)
target_include_directories(fake_print_state PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fake_print_state PRIVATE cgram_core)

cgram_add_tests(cgram_live)
