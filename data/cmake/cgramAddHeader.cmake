# cgram_add_header(<target> INPUT <file>... [OUTPUT <name>] [PREFIX <prefix>] [FORMAT <format>]
#                  [VIEW] [PLAYER] [LANGUAGE <tag>...] [SPLIT] [OPTIONS <flag>...])
#
# Lets <target> #include "<stem of file>.h", and regenerates that header whenever an input changes.
# Whoever includes this file sets the global property CGRAM_TOOL to the host's cgram, and
# CGRAM_TOOL_TARGET to the target that builds it, if any.

cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

# Rewrites cgram.d in <state> as build.d, with paths relative to <base>. CMake drops a depfile's
# escapes, and Ninja has none for characters such as &. So a file with such a character in its path
# is named through a link in <state>.
function(_cgram_rewrite_depfile state base output)
  file(READ "${state}/cgram.d" rules)
  string(REGEX MATCH ": [^\n]*" rule "${rules}")
  string(REGEX MATCHALL "([^ \\]|\\\\.)+" paths "${rule}")
  list(POP_FRONT paths)
  file(RELATIVE_PATH rule "${base}" "${output}")
  string(REPLACE " " "\\ " rule "${rule}:")
  foreach(path IN LISTS paths)
    string(REGEX REPLACE "\\\\([ #:])" "\\1" path "${path}")
    string(REPLACE "$$" "$" path "${path}")
    cmake_path(ABSOLUTE_PATH path)
    if(path MATCHES "..[]#$&:%'\"`*?<>|^\\[]")
      string(MD5 link "${path}")
      file(CREATE_LINK "${path}" "${state}/${link}" RESULT failure SYMBOLIC)
      # Where links are not allowed, the header is still right, but is made at every build.
      if(NOT failure)
        file(RELATIVE_PATH path "${base}" "${state}/${link}")
      endif()
    endif()
    string(REPLACE " " "\\ " path "${path}")
    string(APPEND rule " ${path}")
  endforeach()
  file(WRITE "${state}/build.d" "${rule}\n")
endfunction()

# Adds the command that makes <header> from <input>, and <source> unless that is empty. The other
# arguments are flags for cgram.
function(_cgram_add_command input header source)
  get_property(tool GLOBAL PROPERTY CGRAM_TOOL)
  get_property(tool_target GLOBAL PROPERTY CGRAM_TOOL_TARGET)
  cmake_path(GET header PARENT_PATH header_folder)
  cmake_path(GET header FILENAME name)
  string(MD5 hash "${header}")
  set(state ${CMAKE_BINARY_DIR}/CMakeFiles/cgram/${hash})
  set(outputs ${header} ${source})
  set(base ${CMAKE_CURRENT_BINARY_DIR})
  set(depfile ${state}/build.d)

  cmake_policy(PUSH)
  if(CMAKE_GENERATOR MATCHES "Ninja")
    # A depfile must name the first output, and Ninja may be unable to read the header's path there.
    list(PREPEND outputs ${state}/cgram.d)
    # CMake would give Ninja the depfile's full path with the $ not escaped.
    if(CMAKE_BINARY_DIR MATCHES "[$]")
      cmake_policy(SET CMP0116 OLD)
      set(base ${CMAKE_BINARY_DIR})
      file(RELATIVE_PATH depfile ${base} ${depfile})
    endif()
  endif()
  # CMake does not escape a colon for Make. The depfile names the input too.
  set(depends ${input})
  if(CMAKE_GENERATOR MATCHES "Makefiles" AND input MATCHES "..:")
    set(depends)
  endif()
  list(GET outputs 0 first)
  add_custom_command(OUTPUT ${outputs}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${header_folder} ${state}
    COMMAND ${tool} export ${input} ${ARGN} -o ${header} --depfile ${state}/cgram.d
    COMMAND ${CMAKE_COMMAND} -Dstate=${state} -Dbase=${base} -Doutput=${first}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${depends} ${tool} ${tool_target}
    DEPFILE ${depfile}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMENT "Making ${name}"
    VERBATIM)
  cmake_policy(POP)
endfunction()

function(cgram_add_header target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "VIEW;PLAYER;SPLIT" "OUTPUT;PREFIX;FORMAT"
                        "INPUT;LANGUAGE;OPTIONS")
  list(LENGTH arg_INPUT input_count)
  if(NOT TARGET ${target} OR input_count EQUAL 0 OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Call it as cgram_add_header(<existing target> INPUT <file>...).")
  endif()
  if(input_count GREATER 1 AND (arg_OUTPUT OR arg_PREFIX))
    message(FATAL_ERROR "cgram_add_header: OUTPUT and PREFIX go with one INPUT only.")
  endif()

  set(flags ${arg_OPTIONS})
  if(arg_PREFIX)
    list(APPEND flags --prefix ${arg_PREFIX})
  endif()
  if(arg_FORMAT)
    list(APPEND flags --format ${arg_FORMAT})
  endif()
  if(arg_PLAYER)
    list(APPEND flags --player)
  endif()
  if(arg_VIEW)
    list(APPEND flags --view)
  endif()
  foreach(tag IN LISTS arg_LANGUAGE)
    list(APPEND flags --language ${tag})
  endforeach()

  get_target_property(type ${target} TYPE)
  set(include_scope PUBLIC)
  set(source_scope PRIVATE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(include_scope INTERFACE)
    set(source_scope INTERFACE)
  endif()
  # CMake ignores a .c file in a project that has only C++.
  get_property(enabled GLOBAL PROPERTY ENABLED_LANGUAGES)
  set(source_extension .c)
  if(arg_FORMAT STREQUAL "arduino" OR NOT "C" IN_LIST enabled)
    set(source_extension .cpp)
  endif()

  set(folder ${CMAKE_CURRENT_BINARY_DIR}/cgram-headers/${target})
  foreach(input IN LISTS arg_INPUT)
    cmake_path(ABSOLUTE_PATH input NORMALIZE)
    cmake_path(GET input STEM LAST_ONLY stem)
    set(name ${stem}.h)
    if(arg_OUTPUT)
      set(name ${arg_OUTPUT})
    endif()
    set(header ${folder}/${name})
    get_property(made GLOBAL PROPERTY CGRAM_HEADERS)
    if("${target}/${name}" IN_LIST made)
      message(FATAL_ERROR "cgram_add_header: ${target} already has ${name}. "
                          "Give ${input} a call of its own, with another OUTPUT and PREFIX.")
    endif()
    set_property(GLOBAL APPEND PROPERTY CGRAM_HEADERS "${target}/${name}")
    if(arg_SPLIT)
      cmake_path(REPLACE_EXTENSION header LAST_ONLY ${source_extension} OUTPUT_VARIABLE source)
      _cgram_add_command(${input} ${header} ${source} ${flags} --source ${source})
      target_sources(${target} ${source_scope} ${source})
      set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES GENERATED ON)
    else()
      _cgram_add_command(${input} ${header} "" ${flags})
    endif()

    # The header needs its own target: a custom command works only for targets of the same folder,
    # and <target> may be in another.
    string(MAKE_C_IDENTIFIER "${target}_${name}" maker)
    if(TARGET ${maker})
      string(MD5 hash "${target}/${name}")
      string(APPEND maker _${hash})
    endif()
    add_custom_target(${maker} DEPENDS ${header})
    add_dependencies(${target} ${maker})
  endforeach()
  target_include_directories(${target} ${include_scope} $<BUILD_INTERFACE:${folder}>)
endfunction()

# The build runs this file as a script, after each export.
if(CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE)
  _cgram_rewrite_depfile("${state}" "${base}" "${output}")
endif()

cmake_policy(POP)
