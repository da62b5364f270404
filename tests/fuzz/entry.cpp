#include "targets.h"

#include <cstdlib>
#include <map>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size)
{
    using namespace grasp::fuzz;
    static const char* const name = std::getenv("GRASP_FUZZ_TARGET");
    static const auto target = std::map<std::string, void (*)(std::string_view)>{
        {"expressions", expressions},   {"rules", rules},       {"pairs", pairs},           {"tables", tables},
        {"spreadsheets", spreadsheets}, {"outlines", outlines}, {"workspaces", workspaces}, {"notes", notes},
        {"formulas", formulas}}.at(name ? name : "expressions");
    try {
        target({bytes, size});
    } catch (const grasp::Error& error) {
        verify("the place lies in order",
               [&] { return !error.place().span || error.place().span->begin <= error.place().span->end; });
    }
    return 0;
}
