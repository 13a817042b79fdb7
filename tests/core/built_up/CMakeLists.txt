pcrit_suite(built_up pcrit_buckling)
pcrit_yardstick(bar_model.cpp)
