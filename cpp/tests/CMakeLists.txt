enable_language(C)
find_package(Threads REQUIRED)
set(fixtures ${PROJECT_SOURCE_DIR}/tests/fixtures)
add_compile_options(-Wall -Wextra)

add_library(msb_test_support STATIC file_bytes.cpp)
target_link_libraries(msb_test_support PUBLIC msb::core)

# Each suite is test_<suite>.cpp. It runs in the folder of the fixtures, and prints only failures.
foreach(suite book dual model_file paths price sobol solver timeline two_factors)
  add_executable(test_${suite} test_${suite}.cpp)
  target_link_libraries(test_${suite} PRIVATE msb_test_support Threads::Threads)
  add_test(NAME ${suite} COMMAND test_${suite} WORKING_DIRECTORY ${fixtures})
endforeach()
target_sources(test_sobol PRIVATE ../src/pricing/sobol_directions.cpp)  # which the library does not export
target_include_directories(test_sobol PRIVATE ../src)

add_executable(test_c_interface test_c_interface.c)
set_target_properties(test_c_interface PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF LINKER_LANGUAGE CXX)
target_link_libraries(test_c_interface PRIVATE msb::core)
add_test(NAME c_interface COMMAND test_c_interface WORKING_DIRECTORY ${fixtures})

# The library itself must never print.
get_property(all_tests DIRECTORY PROPERTY TESTS)
set_tests_properties(${all_tests} PROPERTIES FAIL_REGULAR_EXPRESSION ".")

# Without MSB_FUZZER these are only compiled.
foreach(input model_file request)
  add_library(msb_fuzz_${input} OBJECT fuzz_${input}.cpp)
  target_link_libraries(msb_fuzz_${input} PUBLIC msb_test_support)
  if(MSB_FUZZER)
    add_executable(fuzz_${input} $<TARGET_OBJECTS:msb_fuzz_${input}>)
    target_link_libraries(fuzz_${input} PRIVATE msb_test_support)
    target_link_options(fuzz_${input} PRIVATE -fsanitize=fuzzer)
  endif()
endforeach()
