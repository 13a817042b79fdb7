pcrit_suite(loader pcrit_loader)
target_include_directories(test_loader PRIVATE ${PROJECT_SOURCE_DIR}/core)

# Three libraries from one source: two plugins that tell when they are unloaded, and one without an entry.
foreach(name first second no_entry)
  add_library(witness_${name} MODULE witness.c)
  target_link_libraries(witness_${name} PRIVATE pcrit_abi)
  target_compile_definitions(witness_${name} PRIVATE WITNESS_ID="${name}")
  set_target_properties(witness_${name} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/lib)
  string(TOUPPER ${name} macro)
  target_compile_definitions(test_loader PRIVATE WITNESS_${macro}="$<TARGET_FILE:witness_${name}>")
  add_dependencies(test_loader witness_${name})
endforeach()
target_compile_definitions(witness_no_entry PRIVATE pcrit_plugin_entry=another_name)
