# A host project that knows only the installed package. docs/embedding.md says how to build it.
cmake_minimum_required(VERSION 3.20)
project(msb_example LANGUAGES C CXX)

find_package(msb 0.1 REQUIRED)

add_executable(calibrate calibrate.cpp)
target_link_libraries(calibrate PRIVATE msb::core)

add_executable(price_book price_book.cpp)
target_link_libraries(price_book PRIVATE msb::core)

add_executable(solve solve.cpp)
target_link_libraries(solve PRIVATE msb::core)

add_executable(paths paths.c)
target_link_libraries(paths PRIVATE msb::core)
