#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/precision/float_system.h>

#include <algorithm>
#include <array>
#include <vector>

namespace grasp {

FloatSystem FloatSystem::parse(std::string_view text)
{
    constexpr std::int64_t widestExponent = 1'000'000;
    const auto named = std::to_array<std::pair<std::string_view, FloatSystem>>(
        {{"half", {2, 11, Range{-13, 16}}}, {"single", {2, 24, Range{-125, 128}}}, {"double", {}}});
    for (const auto& [name, system] : named) {
        if (equalIgnoringCase(trimmed(text), name)) {
            return system;
        }
    }
    std::vector<std::int64_t> numbers;
    for (const std::string_view part : split(text, ',')) {
        const auto number = Integer::parse(trimmed(part));
        numbers.push_back(number ? number->toInt64().value_or(INT64_MAX) : INT64_MIN);
    }
    if ((numbers.size() != 2 && numbers.size() != 4) || std::ranges::min(numbers) == INT64_MIN) {
        throw Error(ErrorKind::Syntax,
                    "a system is half, single, double or BASE,DIGITS[,EMIN,EMAX], not " + inQuotes(text));
    }
    if (numbers.size() == 4) {
        requireWithin(static_cast<double>(std::max(std::abs(numbers[2]), std::abs(numbers[3]))), widestExponent,
                      "the range of exponents", "place");
    }
    const FloatSystem system{numbers[0], numbers[1],
                             numbers.size() == 4 ? std::optional(Range{numbers[2], numbers[3]}) : std::nullopt, false};
    return Machine(system).system();
}

Rounding Rounding::parse(std::string_view text, const FloatSystem& system)
{
    constexpr auto names = std::to_array<std::string_view>({"nearest", "nearest-away", "down", "up", "zero", "away"});
    if (const auto* found = std::ranges::find(names, text); found != names.end()) {
        return {static_cast<Mode>(found - names.begin())};
    }
    const auto mu = text.starts_with("mu=") ? Integer::parse(text.substr(3)) : std::nullopt;
    if (!mu) {
        throw Error(ErrorKind::Syntax,
                    "a rounding is nearest, nearest-away, down, up, zero, away or mu=K, not " + inQuotes(text));
    }
    return Machine(system, {Mode::Mu, mu->toInt64().value_or(0)}).rounding();
}

} // namespace grasp
