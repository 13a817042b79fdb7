pcrit_suite(fuzz_replay pcrit_tables)

option(PCRIT_FUZZ "Build the libFuzzer targets, with clang and -fsanitize=fuzzer-no-link" OFF)
add_custom_target(fuzzers)
foreach(name quantity document table)
  # Every build compiles the entries, so that they cannot rot between fuzzing runs.
  add_library(fuzz_${name}_entry OBJECT libfuzzer/entry.cpp)
  target_compile_definitions(fuzz_${name}_entry PRIVATE PCRIT_FUZZ_TARGET=${name})
  if(PCRIT_FUZZ)
    add_executable(fuzz_${name} targets.cpp)
    target_link_libraries(fuzz_${name} PRIVATE fuzz_${name}_entry pcrit_tables -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${name})
  endif()
endforeach()
