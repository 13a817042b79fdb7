pcrit_suite(buckling pcrit_buckling Eigen3::Eigen)
pcrit_yardstick(finite_elements.cpp)
