if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  message(FATAL_ERROR "msb's kernels use GNU vector types: build with GCC or Clang (clang-cl on Windows).")
endif()

set(msb_warnings -Wall -Wextra -Wno-psabi)
if(MSVC)  # clang-cl, which takes GCC's options only behind a prefix
  set(msb_gnu /clang:)
  list(TRANSFORM msb_warnings PREPEND ${msb_gnu})
endif()
set(msb_options ${msb_warnings} ${msb_gnu}-fno-math-errno ${msb_gnu}-fno-trapping-math)

# Only what the public headers declare is exported. Each of them says so with a pragma.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# Sources built once per instruction set. Those in the second list fuse no multiply with an add,
# so that a seed gives the same paths, bit for bit, on every processor.
set(msb_kernel_sources
  src/kernels/along_z.cpp
  src/kernels/control.cpp
  src/kernels/factorise.cpp
  src/kernels/gram.cpp
  src/kernels/jumps.cpp
  src/kernels/multiply.cpp
  src/kernels/poisson_steps.cpp
  src/kernels/step_back.cpp
  src/kernels/step_batch.cpp
  src/kernels/step_forward.cpp
  src/kernels/table.cpp
  src/kernels/variance.cpp
)
set(msb_reproducible_sources
  src/kernels/advance.cpp
  src/kernels/blend.cpp
  src/kernels/draws.cpp
  src/kernels/monitor.cpp
  src/kernels/sampling.cpp
)
set(msb_sources
  src/base/execution.cpp
  src/base/team.cpp
  src/math/axis.cpp
  src/math/black.cpp
  src/math/hull.cpp
  src/math/elimination.cpp
  src/math/matrix.cpp
  src/math/ramps.cpp
  src/math/random.cpp
  src/math/resample.cpp
  src/state/corridors.cpp
  src/state/state_space.cpp
  src/model/jump.cpp
  src/model/jump_mesh.cpp
  src/model/market.cpp
  src/model/model.cpp
  src/model/poisson.cpp
  src/model/prior.cpp
  src/model/span.cpp
  src/model/span_jumps.cpp
  src/model/spot_axis.cpp
  src/model/table_axes.cpp
  src/model/two_factor.cpp
  src/pde/backward.cpp
  src/pde/forward.cpp
  src/pde/grid.cpp
  src/pde/jump_counts.cpp
  src/pde/jump_stage.cpp
  src/pde/step_operator.cpp
  src/pde/tangents.cpp
  src/events/event.cpp
  src/events/landings.cpp
  src/events/remesh.cpp
  src/events/spot_jump.cpp
  src/events/vix_draw.cpp
  src/chain/density.cpp
  src/chain/kept_laws.cpp
  src/chain/model_events.cpp
  src/chain/outlook.cpp
  src/chain/tables.cpp
  src/chain/timeline.cpp
  src/chain/vix.cpp
  src/paths/bridges.cpp
  src/paths/instants.cpp
  src/paths/leaps.cpp
  src/paths/schedule.cpp
  src/paths/second_factor.cpp
  src/paths/simulate.cpp
  src/pricing/aggregate.cpp
  src/pricing/assets.cpp
  src/pricing/barrier_claims.cpp
  src/pricing/barrier_hedge.cpp
  src/pricing/basket.cpp
  src/pricing/claim.cpp
  src/pricing/contract.cpp
  src/pricing/controls.cpp
  src/pricing/dividend_swap.cpp
  src/pricing/exercise.cpp
  src/pricing/live_claim.cpp
  src/pricing/note_claims.cpp
  src/pricing/note_pde.cpp
  src/pricing/path_pricer.cpp
  src/pricing/payoffs.cpp
  src/pricing/pde_price.cpp
  src/pricing/price.cpp
  src/pricing/regression.cpp
  src/pricing/sampler.cpp
  src/pricing/scores.cpp
  src/pricing/sobol_directions.cpp
  src/pricing/survivors.cpp
  src/risk/book.cpp
  src/risk/doubts.cpp
  src/risk/moves.cpp
  src/risk/own_move.cpp
  src/risk/runs.cpp
  src/risk/smile_moves.cpp
  src/risk/spot_greeks.cpp
  src/risk/stencil.cpp
  src/dual/basis.cpp
  src/dual/dual.cpp
  src/dual/hessian.cpp
  src/dual/inverse.cpp
  src/dual/other_priors.cpp
  src/io/container.cpp
  src/io/decimals.cpp
  src/io/json.cpp
  src/io/model_file.cpp
  src/request/calendar.cpp
  src/request/fields.cpp
  src/request/markets.cpp
  src/request/payoff_terms.cpp
  src/request/request.cpp
  src/request/trade_reader.cpp
  src/capi/adapters.cpp
  src/capi/c_interface.cpp
  src/capi/states.cpp
)

# The files of a folder are compiled as one, which saves parsing the same headers and instantiating the same templates
# for each. So a name in an unnamed namespace must be unique in its folder, which .ci/unique_names.py checks.
function(msb_unite name)
  set(text "")
  foreach(source IN LISTS ARGN)
    string(APPEND text "#include \"${source}\"\n")
  endforeach()
  string(REPLACE "src/" "" text "${text}")
  file(CONFIGURE OUTPUT united/${name}.cpp CONTENT "${text}")
endfunction()

set(msb_united ${CMAKE_CURRENT_BINARY_DIR}/united)
add_library(msb_core)
foreach(folder pricing pde math risk dual chain request io model events paths capi state base)  # the slowest first
  set(sources ${msb_sources})
  list(FILTER sources INCLUDE REGEX "^src/${folder}/")
  msb_unite(${folder} ${sources})
  target_sources(msb_core PRIVATE ${msb_united}/${folder}.cpp)
endforeach()
# These only steer the loops or read text, so they are built for a short compilation.
set_source_files_properties(${msb_united}/risk.cpp ${msb_united}/request.cpp ${msb_united}/capi.cpp
  PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:${msb_gnu}-O1>)

msb_unite(kernels ${msb_kernel_sources})
msb_unite(reproducible ${msb_reproducible_sources})
set_source_files_properties(${msb_united}/kernels.cpp PROPERTIES COMPILE_OPTIONS ${msb_gnu}-ffp-contract=fast)
set_source_files_properties(${msb_united}/reproducible.cpp PROPERTIES COMPILE_OPTIONS ${msb_gnu}-ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)  # which interleaves independent chains of operations only when asked to
  set_property(SOURCE ${msb_united}/reproducible.cpp APPEND PROPERTY COMPILE_OPTIONS -fschedule-insns -fsched-pressure)
endif()

add_library(msb::core ALIAS msb_core)
target_include_directories(msb_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_include_directories(msb_core SYSTEM PRIVATE third_party/eigen third_party/json)
# Eigen's namespace is renamed, so that the linker cannot mix its templates with those of a host's own Eigen.
target_compile_definitions(msb_core PRIVATE Eigen=msb_eigen EIGEN_DONT_PARALLELIZE MSB_VERSION="${PROJECT_VERSION}")
target_compile_features(msb_core PUBLIC cxx_std_17)
target_compile_options(msb_core PRIVATE ${msb_options} ${msb_gnu}-ffp-contract=off)

function(msb_add_target name)
  add_library(msb_${name} OBJECT ${msb_united}/kernels.cpp ${msb_united}/reproducible.cpp)
  target_include_directories(msb_${name} PRIVATE include src)
  target_compile_definitions(msb_${name} PRIVATE MSB_TARGET=${name})
  target_compile_options(msb_${name} PRIVATE ${msb_options} ${ARGN})
  target_sources(msb_core PRIVATE $<TARGET_OBJECTS:msb_${name}>)
endfunction()

msb_add_target(baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64" AND NOT CMAKE_OSX_ARCHITECTURES MATCHES "arm64")
  msb_add_target(avx2 -mavx2 -mfma)
  if(MSB_AVX512)
    msb_add_target(avx512 -mavx2 -mfma -mavx512f -mavx512dq -mavx512vl -mavx512bw
      ${msb_gnu}-mprefer-vector-width=512)
    set_property(SOURCE ${msb_united}/base.cpp APPEND PROPERTY COMPILE_DEFINITIONS MSB_AVX512)
  endif()
  target_compile_definitions(msb_core PRIVATE MSB_X86_TARGETS)
  if(MSVC)  # __builtin_cpu_supports lives in a library that clang-cl does not link by itself
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} /clang:--rtlib=compiler-rt /clang:-print-libgcc-file-name
      OUTPUT_VARIABLE msb_builtins OUTPUT_STRIP_TRAILING_WHITESPACE)
    file(TO_CMAKE_PATH "${msb_builtins}" msb_builtins)
    target_link_libraries(msb_core PRIVATE "${msb_builtins}")
  endif()
endif()

if(MSB_OPENMP)
  find_package(OpenMP COMPONENTS CXX)
endif()
if(MSB_OPENMP AND OpenMP_CXX_FOUND)
  set(msb_has_openmp TRUE)
  target_link_libraries(msb_core PRIVATE OpenMP::OpenMP_CXX)
else()
  set(msb_has_openmp FALSE)
  target_compile_options(msb_core PRIVATE -Wno-unknown-pragmas)
endif()

# The standard library marks its templates for export, so the linker is told to keep our copies of them.
if(BUILD_SHARED_LIBS AND NOT APPLE AND NOT WIN32)
  target_link_options(msb_core PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/cmake/exports.map")
endif()

include(cmake/install.cmake)

if(MSB_PYTHON)
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 CONFIG REQUIRED)
  pybind11_add_module(_core NO_EXTRAS
    bindings/basics.cpp
    bindings/basket.cpp
    bindings/book.cpp
    bindings/model.cpp
    bindings/bridges.cpp
    bindings/dual.cpp
    bindings/module.cpp
    bindings/payoffs.cpp
    bindings/price.cpp
    bindings/solver.cpp
    bindings/fitting.cpp
  )
  set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 6)  # pybind11 is slow to parse
  target_link_libraries(_core PRIVATE msb::core)
  target_include_directories(_core PRIVATE src)
  target_compile_options(_core PRIVATE ${msb_warnings} $<$<CONFIG:Release>:-O1>)
  install(TARGETS _core LIBRARY DESTINATION msb COMPONENT python)
endif()
