# What is in a release's folder is frozen: a later release must pass with it as it is.
foreach(release IN ITEMS version-1 release-2)
  set(program compatibility.${release}.program)
  add_executable(${program} ${release}/program.c)
  target_link_libraries(${program} PRIVATE cgram::cgram)
  add_test(NAME ${program} COMMAND ${program}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${release})
endforeach()

add_subdirectory(release-2)
# clang-tidy checks the runtime in its own files, and not again in the generated headers.
target_include_directories(compatibility.firmware SYSTEM PRIVATE
                           ${CMAKE_CURRENT_BINARY_DIR}/release-2/cgram-headers/compatibility.firmware)

cgram_add_tests()
