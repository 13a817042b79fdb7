pcrit_suite(jibs pcrit_buckling)
