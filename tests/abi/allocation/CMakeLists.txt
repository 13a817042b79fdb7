pcrit_suite(abi_allocation abi_scene)
# The library must bind to this program's allocator.
set_target_properties(test_abi_allocation PROPERTIES ENABLE_EXPORTS ON)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  target_compile_definitions(test_abi_allocation PRIVATE PCRIT_SANITIZED)
endif()
