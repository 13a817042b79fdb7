pcrit_suite(model pcrit_model)
