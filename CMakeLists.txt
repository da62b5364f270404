cmake_minimum_required(VERSION 3.25)
project(grasp VERSION 0.1.0 DESCRIPTION "Polish notation and exact arithmetic for lectures" LANGUAGES CXX)

option(GRASP_BUILD_APPS "Build the workbench and the command line" ${PROJECT_IS_TOP_LEVEL})
option(GRASP_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(cmake/grasp_sources.cmake)

add_subdirectory(engine)
if(GRASP_BUILD_APPS)
    add_subdirectory(ui)
    add_subdirectory(app)
endif()
if(GRASP_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
