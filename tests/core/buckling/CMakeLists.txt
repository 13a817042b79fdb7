pcrit_suite(buckling pcrit_buckling Eigen3::Eigen)

# The dense eigensolver is only the yardstick, and takes minutes under the sanitizers.
if(NOT MSVC)
  set_source_files_properties(finite_elements.cpp PROPERTIES COMPILE_OPTIONS "-O1;-fno-sanitize=all;-DNDEBUG")
endif()
