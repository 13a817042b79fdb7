find_path(RAPIDJSON_INCLUDE_DIR rapidjson/writer.h REQUIRED)
find_library(MD_LIBRARY md REQUIRED)

pcrit_library(marshal pcrit_abi pcrit_assessment Threads::Threads)
pcrit_library(providers pcrit_marshal)
pcrit_library(reader pcrit_abi pcrit_assessment yaml-cpp::yaml-cpp)
pcrit_library(tables pcrit_reader)
pcrit_library(reports pcrit_reader)
pcrit_library(pipeline pcrit_marshal pcrit_tables pcrit_reports ${MD_LIBRARY})
pcrit_library(import pcrit_pipeline)
target_include_directories(pcrit_reports SYSTEM PUBLIC ${RAPIDJSON_INCLUDE_DIR})

# Builds files into a library: `#include "NAME.inc"` gives the file NAME as a string literal.
function(pcrit_embed target)
  file(GLOB inputs CONFIGURE_DEPENDS ${ARGN})
  foreach(input IN LISTS inputs)
    get_filename_component(name ${input} NAME)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded/${name}.inc)
    add_custom_command(OUTPUT ${output} DEPENDS ${input} embed.cmake
      COMMAND ${CMAKE_COMMAND} -DINPUT=${input} -DOUTPUT=${output} -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)
    target_sources(${target} PRIVATE ${output})
  endforeach()
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
endfunction()
pcrit_embed(pcrit_reader ${PROJECT_SOURCE_DIR}/schemas/input.schema.yaml ${PROJECT_SOURCE_DIR}/examples/starter.yaml)
pcrit_embed(pcrit_reports ${PROJECT_SOURCE_DIR}/schemas/result.schema.yaml reports/html/*.css reports/html/*.js)

add_library(pcrit SHARED assess.cpp entry.cpp toolkit.cpp)
target_link_libraries(pcrit PRIVATE pcrit_providers pcrit_import)
target_compile_definitions(pcrit PRIVATE PCRIT_VERSION="${PROJECT_VERSION}")
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Hidden visibility still exports the standard library's unique symbols, and those forbid unloading.
  target_link_options(pcrit PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map LINKER:-z,defs)
  if(CMAKE_LIBRARY_ARCHITECTURE STREQUAL x86_64-linux-gnu)
    target_sources(pcrit PRIVATE older_glibc.c)
    target_link_options(pcrit PRIVATE LINKER:--wrap=hypot)
  endif()
elseif(MINGW)
  # Windows looks for a DLL beside the program.
  set_target_properties(pcrit PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR})
  # An import library in Microsoft's format, which every linker reads, in place of GNU's.
  find_program(LLVM_DLLTOOL llvm-dlltool REQUIRED)
  add_custom_command(TARGET pcrit POST_BUILD VERBATIM
    COMMAND ${LLVM_DLLTOOL} -m i386:x86-64 -d ${CMAKE_CURRENT_SOURCE_DIR}/exports.def -l $<TARGET_LINKER_FILE:pcrit>)
endif()
