# Finding libraries: by pkg-config, or else by CMake's own packages, or else by their files.

find_package(PkgConfig QUIET)

# Sets `found` to a target for the library, if CMake can find it without pkg-config.
function(cgram_find_without_pkg_config name found)
  # For each library: CMake's package and its target. Then, for when there is no such package: a
  # header, the library's name, and the macro that a static library needs.
  set(PNG_facts PNG PNG::PNG)
  set(FREETYPE_facts Freetype Freetype::Freetype)
  set(UTF8PROC_facts utf8proc utf8proc::utf8proc utf8proc.h utf8proc UTF8PROC_STATIC)
  set(YAML_facts yaml yaml yaml.h yaml YAML_DECLARE_STATIC)
  set(CMOCKA_facts cmocka cmocka::cmocka cmocka.h cmocka CMOCKA_STATIC)
  if(NOT ${name}_facts)
    return()
  endif()
  list(POP_FRONT ${name}_facts package target header library static_definition)

  find_package(${package} QUIET)
  if(NOT TARGET ${target} AND header)
    find_path(${name}_HEADER_FOLDER ${header})
    find_library(${name}_LIBRARY_FILE ${library})
    if(${name}_HEADER_FOLDER AND ${name}_LIBRARY_FILE)
      add_library(${target} INTERFACE IMPORTED)
      target_include_directories(${target} INTERFACE ${${name}_HEADER_FOLDER})
      target_link_libraries(${target} INTERFACE ${${name}_LIBRARY_FILE})
      target_compile_definitions(${target} INTERFACE ${static_definition})
    endif()
  endif()
  if(TARGET ${target})
    set(${found} ${target} PARENT_SCOPE)
  endif()
endfunction()

# Makes the target PkgConfig::<name>, with or without pkg-config. If the library is missing, it
# stops, and names the Debian package. `option` is the CMake option that avoids the library, or "".
function(cgram_require name module debian_package option)
  if(TARGET PkgConfig::${name})
    return()
  endif()
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(${name} QUIET IMPORTED_TARGET GLOBAL ${module})
  endif()
  if(TARGET PkgConfig::${name})
    return()
  endif()

  cgram_find_without_pkg_config(${name} target)
  if(NOT target)
    if(NOT PKG_CONFIG_FOUND)
      string(APPEND debian_package " and pkgconf")
    endif()
    if(option)
      set(way_out ", or configure with -D${option}=OFF")
    endif()
    message(FATAL_ERROR "${module} was not found. Install it (Debian: ${debian_package})${way_out}.")
  endif()
  # An imported target is visible only in this folder, so an ordinary target wraps it.
  add_library(cgram_needs_${name} INTERFACE)
  target_link_libraries(cgram_needs_${name} INTERFACE ${target})
  add_library(PkgConfig::${name} ALIAS cgram_needs_${name})
endfunction()
