cgram_add_tests()
target_link_libraries(libcgram.view PRIVATE failing_allocations)
