# cgram_add_header(<target> INPUT <file>... [OUTPUT <name>] [PREFIX <prefix>] [FORMAT <format>]
#                  [PLAYER] [OPTIONS <flag>...])
#
# Lets <target> #include "<stem of file>.h", and makes that again whenever an input changes.
# Whoever includes this file sets the global property CGRAM_TOOL to the host's cgram, and
# CGRAM_TOOL_TARGET to the target that builds it, if any.

cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

# Rewrites cgram.d in <state> as build.d, with paths relative to <base>. CMake drops a depfile's
# escapes, and Ninja has none for characters such as &. So a file with such a character in its path
# is named through a link in <state>.
function(_cgram_rewrite_depfile state base output)
  file(READ "${state}/cgram.d" rules)
  string(REGEX MATCH "^[^\n]*" rule "${rules}")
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

# Adds the command that makes <header> from <input>. The other arguments are flags for cgram.
function(_cgram_add_command input header)
  get_property(tool GLOBAL PROPERTY CGRAM_TOOL)
  get_property(tool_target GLOBAL PROPERTY CGRAM_TOOL_TARGET)
  cmake_path(GET header PARENT_PATH header_folder)
  cmake_path(GET header FILENAME name)
  string(MD5 hash "${header}")
  set(state ${CMAKE_BINARY_DIR}/CMakeFiles/cgram/${hash})
  set(outputs ${header})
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
  cmake_parse_arguments(PARSE_ARGV 1 arg "PLAYER" "OUTPUT;PREFIX;FORMAT" "INPUT;OPTIONS")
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
    _cgram_add_command(${input} ${header} ${flags})

    # A target of its own, since a command belongs to this folder and <target> may not.
    string(MAKE_C_IDENTIFIER "${target}_${name}" maker)
    if(TARGET ${maker})
      string(MD5 hash "${target}/${name}")
      string(APPEND maker _${hash})
    endif()
    add_custom_target(${maker} DEPENDS ${header})
    add_dependencies(${target} ${maker})
  endforeach()

  get_target_property(type ${target} TYPE)
  set(scope PUBLIC)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(scope INTERFACE)
  endif()
  target_include_directories(${target} ${scope} $<BUILD_INTERFACE:${folder}>)
endfunction()

# The build runs this file as a script, after each export.
if(CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE)
  _cgram_rewrite_depfile("${state}" "${base}" "${output}")
endif()

cmake_policy(POP)
