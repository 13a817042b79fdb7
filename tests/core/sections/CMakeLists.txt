pcrit_suite(sections pcrit_sections)
