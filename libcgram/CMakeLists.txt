cgram_require(UTF8PROC libutf8proc libutf8proc-dev "")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c ${PROJECT_SOURCE_DIR}/runtime/*.c)
file(GLOB_RECURSE fonts CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/fonts/*.cgram ${PROJECT_SOURCE_DIR}/fonts/*.rom
     ${PROJECT_SOURCE_DIR}/fonts/*.txt)

# The project's own programs take the static library: a build server then needs one file.
add_library(cgram_core STATIC ${sources})
cgram_embed(cgram_core cgram_assets ${fonts} data/panels.txt)
target_include_directories(cgram_core PUBLIC include PRIVATE .)
target_compile_definitions(cgram_core PRIVATE CGRAM_VERSION="${PROJECT_VERSION}")
target_link_libraries(cgram_core PUBLIC PkgConfig::UTF8PROC)

add_library(cgram SHARED $<TARGET_OBJECTS:cgram_core>)
add_library(cgram::cgram ALIAS cgram)
add_dependencies(cgram cgram_core)
set_target_properties(cgram PROPERTIES VERSION ${PROJECT_VERSION}
                                       SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(cgram INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(cgram PRIVATE PkgConfig::UTF8PROC)
