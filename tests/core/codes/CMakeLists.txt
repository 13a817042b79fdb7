pcrit_suite(codes pcrit_codes)
