#include "sheets/expression/analysis.h"

#include <algorithm>

namespace grasp::ui {

std::shared_ptr<const Analysis> Analysis::of(std::string source, Notation notation, Parentheses style)
{
    auto analysis = std::make_shared<Analysis>();
    analysis->reading = read(source, notation);
    analysis->source = std::move(source);
    analysis->notation = notation;
    analysis->style = style;
    const Expression& expression = analysis->expression();
    for (const Notation each : {Notation::Infix, Notation::Postfix, Notation::Prefix}) {
        analysis->writings[static_cast<std::size_t>(each)] = write(expression, each, {style});
    }
    analysis->parents = expression.parents();
    analysis->reasons = bracketReasons(expression, style);
    analysis->depth = std::ranges::max(expression.depths()) + 1;
    analysis->needlessPairs = static_cast<std::size_t>(std::ranges::count_if(
        analysis->reading.brackets, [](const BracketPair& pair) { return !keepsParentheses(pair.reason); }));
    return analysis;
}

} // namespace grasp::ui
