add_library(fuzz_targets OBJECT expressions.cpp rules.cpp pairs.cpp tables.cpp spreadsheets.cpp outlines.cpp
    workspaces.cpp notes.cpp formulas.cpp entry.cpp)
grasp_sources(fuzz_targets)
target_link_libraries(fuzz_targets PUBLIC grasp::ui)

if(GRASP_FUZZ)
    add_executable(grasp_fuzz)
    target_link_libraries(grasp_fuzz PRIVATE fuzz_targets)
    target_link_options(grasp_fuzz PRIVATE -fsanitize=fuzzer)
endif()
