cgram_require(PNG libpng libpng-dev "")

file(GLOB sources CONFIGURE_DEPENDS *.c source/*.c source/firmware/*.c image/*.c)
add_library(cgram_exporters STATIC ${sources})
file(GLOB templates CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} source/templates/*.in
     ${PROJECT_SOURCE_DIR}/runtime/*.[ch])
cgram_embed(cgram_exporters cgram_templates ${templates})
target_include_directories(cgram_exporters PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(cgram_exporters PUBLIC cgram_core PRIVATE PkgConfig::PNG)

add_subdirectory(live)
