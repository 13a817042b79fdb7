find_package(Eigen3 3.4 CONFIG REQUIRED)
pcrit_suite(buckling pcrit_buckling Eigen3::Eigen)
