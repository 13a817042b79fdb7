install(FILES ${CMAKE_CURRENT_LIST_DIR}/wheel_index.tcl DESTINATION ${SKBUILD_DATA_DIR}/lib/pcrit-tcl RENAME pkgIndex.tcl)
