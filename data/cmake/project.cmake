# What the folders' build files share.

include(${CMAKE_CURRENT_LIST_DIR}/libraries.cmake)

macro(cgram_set_build_flags)
  set(CMAKE_C_STANDARD 11)
  set(CMAKE_C_STANDARD_REQUIRED ON)
  set(CMAKE_C_EXTENSIONS OFF)
  set(CMAKE_C_VISIBILITY_PRESET hidden)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  add_compile_definitions(_GNU_SOURCE $<$<PLATFORM_ID:Darwin>:_DARWIN_C_SOURCE>)
  add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wformat=2)
  # Unlike GCC, clang asks for every member even in tables that name their fields.
  add_compile_options($<$<C_COMPILER_ID:Clang,AppleClang>:-Wno-missing-field-initializers>)
  if(WIN32)
    add_compile_options("SHELL:-include \"${PROJECT_SOURCE_DIR}/system/windows/libc.h\"")
    # One file that needs no DLL beside it, with as much stack as on the other systems.
    add_link_options(-static LINKER:--stack,8388608)
  endif()
  if(CGRAM_STRICT)
    add_compile_options(-Werror)
  endif()
  if(CGRAM_SANITIZE OR CGRAM_FUZZ)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
  endif()
  if(CGRAM_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
  endif()
  if(CGRAM_COVERAGE)
    add_compile_options(--coverage)
    add_link_options(--coverage)
  endif()
endmacro()

# Builds files, given by their paths from the project's root, into `target` as the table
#   const struct cgram_asset <table>[]
# of libcgram/asset.h, which ends with a NULL path.
function(cgram_embed target table)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${table}.c)
  set(script ${PROJECT_SOURCE_DIR}/data/cmake/embed.cmake)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE inputs)
  list(JOIN ARGN "," paths)
  add_custom_command(OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DPATHS=${paths} -DTABLE=${table}
            -DOUTPUT=${output} -P ${script}
    DEPENDS ${inputs} ${script}
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
endfunction()
