find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

add_executable(engine_tests)
grasp_sources(engine_tests engine)
target_link_libraries(engine_tests PRIVATE grasp::engine GTest::gmock_main rapidcheck)
target_precompile_headers(engine_tests PRIVATE <gmock/gmock.h> <random>)
gtest_discover_tests(engine_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS engine ENVIRONMENT RC_PARAMS=seed=1)
