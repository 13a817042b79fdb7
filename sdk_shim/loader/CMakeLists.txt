add_library(pcrit_loader STATIC library.cpp registration.cpp)
target_compile_definitions(pcrit_loader PRIVATE BOOST_DLL_USE_STD_FS)
target_compile_features(pcrit_loader INTERFACE cxx_std_17)
target_link_libraries(pcrit_loader PUBLIC pcrit_abi PRIVATE $<BUILD_INTERFACE:Boost::headers> ${CMAKE_DL_LIBS})
