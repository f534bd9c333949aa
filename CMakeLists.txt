cmake_minimum_required(VERSION 3.20)
project(msb VERSION 0.1.0 LANGUAGES CXX)

option(MSB_PYTHON "Build the Python extension" OFF)
option(MSB_OPENMP "Use OpenMP threads where the compiler has them" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

add_subdirectory(cpp)
