find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)

pcrit_library(model)
pcrit_library(sections pcrit_model Boost::headers)
pcrit_library(buckling pcrit_sections Eigen3::Eigen)
pcrit_library(deflection pcrit_buckling)
pcrit_library(dynamics pcrit_deflection)
pcrit_library(frames pcrit_deflection)
pcrit_library(nonlinear pcrit_frames)
pcrit_library(motion pcrit_nonlinear)
pcrit_library(twist pcrit_frames)
pcrit_library(codes pcrit_twist)
pcrit_library(assessment pcrit_codes pcrit_dynamics pcrit_motion)

target_include_directories(pcrit_frames SYSTEM PRIVATE ${SPECTRA_INCLUDE_DIR})
# Leaves out the parts of Eigen that are under the LGPL.
target_compile_definitions(pcrit_buckling PUBLIC EIGEN_MPL2_ONLY)
