pcrit_suite(dynamics pcrit_dynamics)
