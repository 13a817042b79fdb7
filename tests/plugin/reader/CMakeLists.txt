pcrit_suite(reader pcrit_reader)
