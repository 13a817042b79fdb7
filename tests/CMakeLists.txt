find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS unit_test_framework)

add_library(test_main OBJECT support/main.cpp)
target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

# Every source in the calling folder as one Boost.Test program, test_NAME, linked to the other arguments.
function(pcrit_suite name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE test_main ${ARGN})
  # Optimising the tests themselves costs more time than it saves.
  target_compile_options(test_${name} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)
  set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  add_test(NAME ${name} COMMAND test_${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

# A source that is only the yardstick of a suite, and would take minutes under the sanitizers.
function(pcrit_yardstick source)
  if(NOT MSVC)
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "-O1;-fno-sanitize=all;-DNDEBUG")
  endif()
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt core/*/CMakeLists.txt plugin/*/CMakeLists.txt
                                   sdk_shim/*/CMakeLists.txt)
foreach(suite IN LISTS suites)
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()

# What starts threads: the batch call, members side by side, and a force table read while its cases are checked.
add_test(NAME threaded_members WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/examples
         COMMAND pcrit_cli check headframe.yaml derrick-jib.yaml beam-columns.yaml --jobs 4 --format html)
add_test(NAME threaded_forces WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/examples/forces
         COMMAND pcrit_cli check members.yaml --forces sap2000.csv --governing --jobs 4 --format csv)
set_tests_properties(threaded_members threaded_forces PROPERTIES LABELS threads)
add_custom_target(threaded_tests DEPENDS c_host pcrit_cli)
