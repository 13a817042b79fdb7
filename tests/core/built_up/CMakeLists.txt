pcrit_suite(built_up pcrit_buckling)
