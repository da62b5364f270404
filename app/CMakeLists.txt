find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(grasp-cli)
grasp_sources(grasp-cli cli)
target_include_directories(grasp-cli PRIVATE cli)
target_compile_definitions(grasp-cli PRIVATE GRASP_VERSION="${PROJECT_VERSION}")
target_link_libraries(grasp-cli PRIVATE grasp::engine CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(grasp)
grasp_sources(grasp workbench)
target_link_libraries(grasp PRIVATE grasp::ui)
