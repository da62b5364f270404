#include "targets.h"

#include <grasp/pairs/reduction.h>
#include <grasp/pairs/relations.h>

#include <algorithm>

void grasp::fuzz::pairs(std::string_view bytes)
{
    // Each capital can double a normal form, and building those is no test of the reader.
    const bool small = std::ranges::count_if(bytes, [](char c) { return c >= 'A' && c <= 'Z'; }) <= 12;
    if (small && bytes.find('=') != std::string_view::npos) {
        const auto isSound = [](const EquationVerdict& verdict) { return !verdict.holds || !verdict.error; };
        verify("a bad line is no true equation",
               [&] { return std::ranges::all_of(verifyEquations(bytes, {}, {.threads = 1}), isSound); });
        return;
    }
    const Expression term = readTerm(bytes);
    verify("it reads back", [&] { return termToInfix(readTerm(termToInfix(term))) == termToInfix(term); });
    verify("a normal form stays", [&] { return !small || normalForm(normalForm(term)) == normalForm(term); });
}
