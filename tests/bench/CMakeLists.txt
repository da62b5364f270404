find_package(benchmark REQUIRED)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/engine/cmake)
find_package(FLINT REQUIRED)

add_executable(bench_loops)
grasp_sources(bench_loops loops)
target_link_libraries(bench_loops PRIVATE grasp::engine benchmark::benchmark_main FLINT::FLINT)

add_executable(bench_window)
grasp_sources(bench_window window)
target_link_libraries(bench_window PRIVATE ui_driver)

# The script peers/build makes the other programs that take part.
add_custom_target(benchmarks DEPENDS bench_loops bench_window grasp grasp-cli)
