#include "sheets/pairs/pair_answer.h"

#include "jobs/job_runner.h"

#include <grasp/expression/bindings.h>

#include <algorithm>

namespace grasp::ui {

PairFunctions functionsFrom(const std::string& definitions)
{
    PairFunctions functions;
    readField("your functions", [&] { functions.define(definitions); });
    return functions;
}

std::shared_ptr<const PairAnswer> PairAnswer::of(const std::string& input, const std::string& definitions,
                                                 const JobControl& control)
{
    constexpr std::size_t mostSteps = 60;
    auto answer = std::make_shared<PairAnswer>();
    answer->functions = functionsFrom(definitions);
    const std::size_t equals = input.find('=');
    std::vector texts{input.substr(0, equals)};
    if (equals != std::string::npos) {
        // Blanks stand for the left side, so that an error's place is right.
        const std::size_t after = std::min(input.find_first_not_of('=', equals), input.size());
        texts.push_back(std::string(after, ' ') + input.substr(after));
    }
    for (std::string& text : texts) {
        Side& side = answer->sides.emplace_back();
        side.term = readTerm(text, answer->functions);
        side.normalForm = normalForm(side.term, answer->functions, control);
        side.infix = termToInfix(side.normalForm);
        side.expandedLength = expandedLength(side.term, answer->functions);
        std::erase(text, ' ');
        side.word = std::ranges::all_of(text, [](char c) { return c >= 'A' && c <= 'Z'; }) ? text : "";
    }
    const Expression& longer =
        std::ranges::max_element(answer->sides, {}, [](const Side& side) { return side.term.size(); })->term;
    answer->steps = reductionSteps(longer, mostSteps, answer->functions);
    const auto general =
        longer.variables() == std::vector<std::string>{"x"} ? generalArgument(longer, answer->functions) : std::nullopt;
    answer->rearrangement =
        general ? reductionSteps(substitute(longer, {{"x", *general}}), mostSteps, answer->functions) : answer->steps;
    return answer;
}

} // namespace grasp::ui
