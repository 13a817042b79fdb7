pcrit_suite(reports pcrit_reports)
