pcrit_suite(tables pcrit_tables)
