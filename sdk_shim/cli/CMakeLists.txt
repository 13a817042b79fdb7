find_package(CLI11 2.1 CONFIG REQUIRED)

# system.h, for this system.
if(WIN32)
  file(GLOB sources CONFIGURE_DEPENDS windows/*.cpp)
else()
  file(GLOB sources CONFIGURE_DEPENDS posix/*.cpp)
endif()
add_library(pcrit_system OBJECT ${sources})
target_link_libraries(pcrit_system PUBLIC pcrit_abi)
# A program exports nothing, and clang-tidy does not know MinGW's flag for this.
set_target_properties(pcrit_system PROPERTIES VISIBILITY_INLINES_HIDDEN OFF)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(pcrit_cli ${sources})
target_link_libraries(pcrit_cli PRIVATE pcrit_system pcrit_loader CLI11::CLI11)
add_dependencies(pcrit_cli pcrit)
set_target_properties(pcrit_cli PROPERTIES OUTPUT_NAME pcrit
                                           RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR})

if(WIN32)
  set(to_plugin .)
else()
  file(RELATIVE_PATH to_plugin ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR} ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
endif()
target_compile_definitions(pcrit_cli PRIVATE PCRIT_VERSION="${PROJECT_VERSION}"
                                             PCRIT_PLUGIN_PATH="${to_plugin}/$<TARGET_FILE_NAME:pcrit>")
