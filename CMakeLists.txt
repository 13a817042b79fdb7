cmake_minimum_required(VERSION 3.22)
project(pcrit VERSION 1.0.0 DESCRIPTION "Member stability for structural analysis programs" LANGUAGES C CXX)

if(SKBUILD AND PCRIT_PREBUILT)
  # sdk_shim/package/wheel.sh: the wheel takes what that finished build installs.
  install(SCRIPT ${PCRIT_PREBUILT}/cmake_install.cmake ALL_COMPONENTS)
  if(EXISTS ${PCRIT_PREBUILT}/lib/pcrit/pkgIndex.tcl)
    include(sdk_shim/tcl/wheel_index.cmake)
  endif()
  return()
endif()

option(PCRIT_TESTS "Build the tests" OFF)
option(PCRIT_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# The build tree has the installed layout, so that the command finds the plugin the same way in both.
set(CMAKE_INSTALL_LIBDIR lib CACHE PATH "Libraries, relative to the prefix")
include(GNUInstallDirs)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR})

if(WIN32)
  set(CMAKE_SHARED_LIBRARY_PREFIX "")
  set(CMAKE_SHARED_MODULE_PREFIX "")
  set(CMAKE_IMPORT_LIBRARY_PREFIX "")
  set(CMAKE_IMPORT_LIBRARY_SUFFIX .lib)
endif()
if(MINGW)
  # With the runtime inside, a program or DLL needs only those that come with Windows.
  add_link_options(-static)
endif()

if(NOT MSVC)
  add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:-Wall;-Wextra;-Wpedantic;-Wshadow;-Werror=switch;-fno-math-errno>")
  # In a unity build GCC takes the sources for headers, and warns of their file-local types.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
  if(PCRIT_WERROR)
    add_compile_options($<$<COMPILE_LANGUAGE:C,CXX>:-Werror>)
  endif()
endif()

find_package(Boost 1.74 CONFIG REQUIRED)
find_package(Threads REQUIRED)
find_package(Eigen3 3.4 CONFIG REQUIRED)
find_package(yaml-cpp 0.7 CONFIG REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

# A folder of sources as one static library. It sees the headers of its own layer and of what it links.
function(pcrit_library folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(pcrit_${folder} STATIC ${sources})
  target_include_directories(pcrit_${folder} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(pcrit_${folder} PUBLIC ${ARGN})
endfunction()

add_library(pcrit_abi INTERFACE)
target_include_directories(pcrit_abi INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/sdk_shim/include>
                                               $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

add_subdirectory(core)
add_subdirectory(plugin)
add_subdirectory(sdk_shim)
if(PCRIT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
