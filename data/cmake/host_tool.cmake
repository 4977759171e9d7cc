# Inside a cross-compiled project, the command must still run on the host: it gets a separate
# build, which does not use that project's compiler.
include(ExternalProject)

set(host_build ${PROJECT_BINARY_DIR}/host)
set(host_tool cgram)
if(CMAKE_HOST_WIN32)
  set(host_tool cgram.exe)
endif()
set(host_options -DCGRAM_EDITOR=OFF -DCGRAM_LIVE=OFF -DBUILD_TESTING=OFF)
foreach(option CGRAM_FREETYPE CGRAM_YAML)
  if(DEFINED ${option})
    list(APPEND host_options -D${option}=${${option}})
  endif()
endforeach()
set(host_cmake ${CMAKE_COMMAND} -E env)
foreach(variable CC CFLAGS CPPFLAGS LDFLAGS CMAKE_TOOLCHAIN_FILE PKG_CONFIG_LIBDIR
                 PKG_CONFIG_SYSROOT_DIR)
  list(APPEND host_cmake --unset=${variable})
endforeach()
list(APPEND host_cmake ${CMAKE_COMMAND})

ExternalProject_Add(cgram_host_tool
  SOURCE_DIR ${PROJECT_SOURCE_DIR}
  BINARY_DIR ${host_build}
  CONFIGURE_COMMAND ${host_cmake} -S <SOURCE_DIR> -B <BINARY_DIR> -G ${CMAKE_GENERATOR}
                    -DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM} -DCMAKE_BUILD_TYPE=Debug
                    ${host_options}
  BUILD_COMMAND ${host_cmake} --build <BINARY_DIR> --target cgram_cli
  BUILD_BYPRODUCTS ${host_build}/bin/${host_tool}
  INSTALL_COMMAND "")

set_property(GLOBAL PROPERTY CGRAM_TOOL ${host_build}/bin/${host_tool})
set_property(GLOBAL PROPERTY CGRAM_TOOL_TARGET cgram_host_tool)
