# Compiled modules differ between compilers, so hosts compile the source, and this build needs no Fortran.
install(FILES pcrit_abi.f90 pcrit.f90 DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pcrit)
