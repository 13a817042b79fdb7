find_package(benchmark CONFIG)
if(NOT benchmark_FOUND)
  return()
endif()

add_executable(bench_calls EXCLUDE_FROM_ALL calls.cpp cubic_elements.cpp twist_elements.cpp)
target_link_libraries(bench_calls PRIVATE pcrit_loader benchmark::benchmark)
target_compile_definitions(bench_calls PRIVATE PLUGIN_FILE="$<TARGET_FILE:pcrit>")

add_executable(bench_yaml_pass EXCLUDE_FROM_ALL yaml_pass.cpp)
target_link_libraries(bench_yaml_pass PRIVATE yaml-cpp::yaml-cpp)

add_custom_target(benchmarks DEPENDS bench_calls bench_yaml_pass pcrit pcrit_cli)
