pcrit_suite(buckling pcrit_buckling Eigen3::Eigen)
