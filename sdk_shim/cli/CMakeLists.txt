find_package(CLI11 2.1 CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(pcrit_cli ${sources})
target_link_libraries(pcrit_cli PRIVATE pcrit_loader CLI11::CLI11)
add_dependencies(pcrit_cli pcrit)
set_target_properties(pcrit_cli PROPERTIES OUTPUT_NAME pcrit
                                           RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR})

file(RELATIVE_PATH to_libraries ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR} ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
target_compile_definitions(pcrit_cli PRIVATE PCRIT_VERSION="${PROJECT_VERSION}"
  PCRIT_PLUGIN_PATH="${to_libraries}/${CMAKE_SHARED_MODULE_PREFIX}pcrit${CMAKE_SHARED_MODULE_SUFFIX}")
