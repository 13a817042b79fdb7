# What the Python and Tcl kits share: a host's model as a document, and the result under the host's names.
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/document.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(pcrit_adapter STATIC EXCLUDE_FROM_ALL ${sources})
target_include_directories(pcrit_adapter PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(pcrit_adapter SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR})
target_link_libraries(pcrit_adapter PUBLIC pcrit_abi)
if(NOT MSVC)
  # It only moves values about, and builds in half the time.
  target_compile_options(pcrit_adapter PRIVATE $<$<CONFIG:Release>:-O1>)
endif()
