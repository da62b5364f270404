#include "sheets/pairs/pairs.h"

#include "jobs/job_runner.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"

#include <grasp/expression/bindings.h>
#include <grasp/pairs/relations.h>

namespace grasp::ui {

namespace {

std::vector<std::string> sidesIn(const std::string& input)
{
    const std::size_t equals = input.find('=');
    if (equals == std::string::npos) {
        return {input};
    }
    // Blanks stand for the left side, so that an error's place is right.
    const std::size_t after = std::min(input.find_first_not_of('=', equals), input.size());
    return {input.substr(0, equals), std::string(after, ' ') + input.substr(after)};
}

PairAnswer::Side reducedSide(std::string text, const PairFunctions& functions, const JobControl& control)
{
    PairAnswer::Side side;
    side.term = readTerm(text, functions);
    side.normalForm = normalForm(side.term, functions, control);
    side.infix = termToInfix(side.normalForm);
    side.expandedLength = expandedLength(side.term, functions);
    std::erase(text, ' ');
    side.word = std::ranges::all_of(text, [](char c) { return c >= 'A' && c <= 'Z'; }) ? text : "";
    return side;
}

Shared<PairAnswer> reduce(const QString& input, const QString& definitions, const JobControl& control)
{
    constexpr std::size_t mostSteps = 60;
    const PairFunctions functions = functionsFrom(definitions);
    auto answer = std::make_shared<PairAnswer>();
    for (const std::string& text : sidesIn(input.toStdString())) {
        answer->sides.push_back(reducedSide(text, functions, control));
    }
    const Expression& longer = std::ranges::max_element(answer->sides, {}, [](const PairAnswer::Side& side) {
                                   return side.term.size();
                               })->term;
    answer->steps = reductionSteps(longer, mostSteps, functions);
    const auto general =
        longer.variables() == std::vector<std::string>{"x"} ? generalArgument(longer, functions) : std::nullopt;
    answer->rearrangement =
        general ? reductionSteps(substitute(longer, {{"x", *general}}), mostSteps, functions) : answer->steps;
    const PairAnswer::Side& largest = *std::ranges::max_element(answer->sides, {}, &PairAnswer::Side::expandedLength);
    answer->status = tr("%1 in normal form · %2 without the axioms")
                         .arg(countOf(largest.normalForm.size(), tr("element"), tr("elements")),
                              groupedDigits(largest.expandedLength));
    return answer;
}

Frames givenPanel(const QString& input, const QString& definitions)
{
    return scene::source(input + '\n' + definitions);
}

std::vector<CopyForm> pairsCopies(const PairsState& /*state*/, const Shared<PairAnswer>& answer)
{
    return {{tr("Text"), [answer](const JobControl&) { return termToInfix(answer->sides.back().normalForm); }},
            {tr("LaTeX"), [answer](const JobControl&) { return termToLatex(answer->sides.back().normalForm); }},
            {tr("Postfix"), [answer](const JobControl&) { return termToPostfix(answer->sides.back().normalForm); }}};
}

StateTable pairsTable()
{
    TableOf<PairsState> table;
    table.input("input", &PairsState::input);
    table.input("definitions", &PairsState::definitions);
    table.input("equations", &PairsState::equations);
    table.input("letters", &PairsState::letters);
    table.input("length", &PairsState::length, codec::wholeNumber(1, longestRelation));
    table.input("code", &PairsState::code);
    return table.finish();
}

SheetKind makePairsKind()
{
    using State = PairsState;
    using enum Panel::Role;
    using enum Panel::Place;
    KindOf<State, PairAnswer> kind({.key = "pairs",
                                    .name = tr("Pairs"),
                                    .purpose = tr("Pair functions, and their normal forms"),
                                    .symbol = "⟨ ,⟩",
                                    .firstState = {{"input", "SB"}},
                                    .table = pairsTable(),
                                    .mainPanel = "normal",
                                    .staging = {"question"},
                                    .makeEditor = makePairsEditor});
    kind.computedBy(reduce, &State::input, &State::definitions);
    kind.addPanel({"input", tr("Input"), Input, Paper}, givenPanel, &State::input, &State::definitions);
    kind.addPanel({"question", tr("Question"), Aside, Paper}, pairsQuestionPanel, theResult);
    kind.addPanel({"normal", tr("Normal form"), Answer, Fixed}, normalFormPanel, theResult);
    kind.addPanel({"trees", tr("Trees"), Steps}, treesPanel, theResult);
    kind.addPanel({"lengths", tr("Lengths"), Extra}, lengthsPanel, theResult);
    kind.addPanel({"equations", tr("Equations"), Extra}, verdictsPanel, &State::equations, &State::definitions,
                  &State::chosenEquation);
    kind.addPanel({"coding", tr("Coding"), Extra}, codingPanel, &State::code, &State::definitions);
    kind.addPanel({"functions", tr("Functions"), Extra}, functionsPanel, &State::definitions);
    kind.copiedBy(pairsCopies);
    return kind.finish();
}

} // namespace

const SheetKind& pairsKind()
{
    static const SheetKind kind = makePairsKind();
    return kind;
}

PairFunctions functionsFrom(const QString& definitions)
{
    PairFunctions functions;
    readField("your functions", [&] { functions.define(definitions.toStdString()); });
    return functions;
}

void searchRelations(PairsState& state, const JobControl& control)
{
    const std::string letters = state.letters.isEmpty() ? "SB" : state.letters.toUpper().toStdString();
    state.equations.clear();
    state.chosenEquation.reset();
    for (const auto& [left, right] : findRelations(letters, state.length, functionsFrom(state.definitions), control)) {
        state.equations += toQt(left) + " = " + toQt(right) + '\n';
    }
    if (state.equations.isEmpty()) {
        state.remark = tr("There are no relations up to this length.");
    }
}

} // namespace grasp::ui
