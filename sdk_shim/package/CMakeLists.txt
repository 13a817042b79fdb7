include(CMakePackageConfigHelpers)

set(private_folder ${CMAKE_INSTALL_LIBDIR}/pcrit)
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/pcrit)

set_target_properties(pcrit_abi PROPERTIES EXPORT_NAME abi)
set_target_properties(pcrit_loader PROPERTIES EXPORT_NAME loader)
set_target_properties(pcrit_cli PROPERTIES EXPORT_NAME cli)
if(NOT WIN32)
  # The shared libraries that the wheel and the tarball carry. On Windows they are inside the DLL.
  set(carried libyaml-cpp libmd)
  set(with_dependencies RUNTIME_DEPENDENCY_SET needed)
  set_target_properties(pcrit PROPERTIES INSTALL_RPATH $ORIGIN/pcrit)
endif()
install(TARGETS pcrit EXPORT pcrit ${with_dependencies} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS pcrit_abi pcrit_loader pcrit_cli EXPORT pcrit)
install(DIRECTORY ../include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} PATTERN detail EXCLUDE)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/schemas ${PROJECT_SOURCE_DIR}/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/pcrit
        PATTERN __pycache__ EXCLUDE)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR})

# Only the wheels and the archives ask for the component `bundled`: they must run where no library is installed.
set(licences ${CMAKE_INSTALL_DOCDIR}/licences)
set(built_in libboost-dev libcli11-dev libeigen3-dev libspectra-dev rapidjson-dev)
if(WIN32)
  list(APPEND built_in gcc-mingw-w64-base mingw-w64-common)
  install(DIRECTORY ${CMAKE_FIND_ROOT_PATH}/licences/ DESTINATION ${licences} COMPONENT bundled EXCLUDE_FROM_ALL OPTIONAL)
else()
  install(RUNTIME_DEPENDENCY_SET needed DESTINATION ${private_folder} COMPONENT bundled EXCLUDE_FROM_ALL
          PRE_INCLUDE_REGEXES ${carried} PRE_EXCLUDE_REGEXES ".")
  list(TRANSFORM carried APPEND -dev)
endif()
foreach(package IN LISTS built_in carried)
  string(REGEX REPLACE "-(dev|base|common)$" "" name ${package})
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${licences} RENAME ${name}.txt
          COMPONENT bundled EXCLUDE_FROM_ALL OPTIONAL)
endforeach()

install(EXPORT pcrit NAMESPACE pcrit:: FILE pcrit-targets.cmake DESTINATION ${cmake_folder})
configure_package_config_file(pcrit-config.cmake.in pcrit-config.cmake INSTALL_DESTINATION ${cmake_folder}
                              PATH_VARS CMAKE_INSTALL_INCLUDEDIR NO_CHECK_REQUIRED_COMPONENTS_MACRO)
write_basic_package_version_file(pcrit-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pcrit-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/pcrit-config-version.cmake
        DESTINATION ${cmake_folder})

if(WIN32)
  set(CPACK_GENERATOR ZIP)
else()
  file(RELATIVE_PATH to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
  string(REGEX REPLACE "/$" "" to_prefix ${to_prefix})
  configure_file(pcrit.pc.in pcrit.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pcrit.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
  set(CPACK_GENERATOR DEB TGZ)
endif()
set(CPACK_PACKAGE_CONTACT "The pcrit project")
set(CPACK_PACKAGE_VENDOR "The pcrit project")
set(CPACK_PACKAGE_DESCRIPTION "Critical loads, effective lengths and code checks of steel members and frames:
the pcrit command, the plugin, and kits for C, C++, Fortran and Tcl hosts.")
set(CPACK_PACKAGE_FILE_NAME pcrit-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_SOURCE_DIR}/by_generator.cmake)
include(CPack)
