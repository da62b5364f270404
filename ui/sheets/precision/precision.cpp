#include "sheets/precision/precision.h"

#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/matrix_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/names_mode.h"

#include <grasp/expression/reading.h>

namespace grasp::ui {

namespace {

QJsonObject hilbertExample()
{
    // The least multiple that makes all the entries whole, and so exact in double precision.
    constexpr std::int64_t multiple = 2'329'089'562'800;
    constexpr std::size_t order = 15;
    const Cells a = Cells::generate(order, order, [](std::size_t r, std::size_t c) {
        return std::to_string(multiple / static_cast<std::int64_t>(r + c + 1));
    });
    const Cells b = Cells::generate(
        order, 1, [](std::size_t r, std::size_t) { return std::to_string(2 * std::min(r + 1, order - r)); });
    return {{"cells", cellsToJson(a)}, {"b", cellsToJson(b)}};
}

/// A subject that has never had an input starts from its example.
QJsonObject examplesFor(const QJsonObject& stored)
{
    static const std::map<QString, QJsonObject> examples{
        {"numbers", {{"numbers", "1e10" + QString("\n50").repeated(100)}}},
        {"polynomial",
         {{"polynomial", "23616x^5 - 161522x^4 + 401773x^3 - 406754x^2 + 87511x + 66576"}, {"x", "1.78"}}},
        {"expression",
         {{"expression", "333.75b^6 + a^2(11a^2 b^2 - b^6 - 121b^4 - 2) + 5.5b^8 + a/(2b)"},
          {"values", "a=77617, b=33096"}}},
        {"expanded", {{"expanded", "(2^30 + 1)(2^-30 + 3)/7"}}},
        {"bounded", {{"bounded", "x(1 - x)"}, {"ranges", "x=0.4:0.6"}}},
        {"cells", hilbertExample()}};
    QJsonObject implied;
    for (const auto& [input, example] : examples) {
        for (const QString& key : stored.contains(input) ? QStringList() : example.keys()) {
            if (!stored.contains(key)) {
                implied[key] = example[key];
            }
        }
    }
    return implied;
}

Machine machineOf(const PrecisionQuestion& question)
{
    return Machine(FloatSystem::parse(question.system.isEmpty() ? "double" : question.system.toStdString()),
                   {question.rounding, question.mu});
}

QString describeMachine(const PrecisionQuestion& question)
{
    const FloatSystem system = machineOf(question).system();
    const QString range =
        system.exponents
            ? tr("exponents from %1 to %2").arg(system.exponents->least).arg(system.exponents->most).replace('-', u'−')
            : tr("any exponent");
    return tr("Base %1 · %2 digits · %3 · rounding: %4")
        .arg(system.base)
        .arg(system.digits)
        .arg(range, choiceOf(roundingChoices(), question.rounding).name.toLower());
}

Shared<PrecisionResult> study(const PrecisionQuestion& question, const JobControl& control)
{
    const Machine machine = machineOf(question);
    auto result = std::make_shared<PrecisionResult>();
    result->subject = question.subject;
    result->status = describeMachine(question);
    switch (question.subject) {
    case Subject::Sum: studySums(machine, question, *result, control); break;
    case Subject::Polynomial: studyPolynomial(machine, question, *result, control); break;
    case Subject::Expression: studyErrors(machine, question, *result, control); break;
    case Subject::System: studySystem(machine, question, *result, control); break;
    case Subject::Expansions: studyExpansions(machine, question, *result, control); break;
    case Subject::Intervals: studyIntervals(machine, question, *result, control); break;
    }
    return result;
}

void forgetOtherPolynomial(PrecisionState& state, const PrecisionResult* earlier, const PrecisionResult& result)
{
    state.chosenRoot.reset();
    if (earlier && earlier->allRoots != result.allRoots) {
        state.forgetPlotView();
    }
}

/// The first lines of a list, with a run of equal ones written once.
QString withRepeatsCounted(const QString& list)
{
    constexpr qsizetype longestRead = 100'000;
    const QStringList lines = list.left(longestRead).split('\n', Qt::SkipEmptyParts);
    QStringList runs;
    for (auto first = lines.begin(); first != lines.end();) {
        const auto end = std::find_if(first, lines.end(), [&](const QString& line) { return line != *first; });
        runs += first->simplified() + (end - first > 1 ? tr(" (%1 times)").arg(end - first) : QString());
        first = end;
    }
    return runs.join(",  ") + (list.size() > longestRead ? " …" : "");
}

Frames problemPanel(const PrecisionQuestion& question, const JobControl& control)
{
    Scene given = scene::source(withRepeatsCounted(question.text));
    if (question.subject != Subject::Sum && question.subject != Subject::System) {
        PrecisionResult reading;
        const Formula place = question.at.isEmpty()
                                  ? Formula()
                                  : Formula::gap(1) + Formula::text(tr("at")) + Formula::space(0.4) +
                                        Formula::label(question.at.left(200).replace('-', u'−')).unbroken();
        given = scene::math(asWritten(expressionIn(question, reading)) + place).scaled(0.7, 1).aligned(Qt::AlignLeft);
    } else if (question.subject == Subject::System) {
        const Matrix a = question.matrix.read(Names::Words, control);
        const Matrix b = question.rightSide.isGiven() ? question.rightSide.read(Names::Words, control)
                                                      : Matrix::fromCells(exampleRightSide(a.rows()));
        given = scene::matrices({{"A", a}, {"b", b}}, MatrixStyle::Entries, 1);
    }
    return scene::column({given, scene::remark(describeMachine(question), Qt::AlignLeft)}).scaled(1, 1.5);
}

std::vector<CopyForm> precisionCopies(const PrecisionState& state, const Shared<PrecisionResult>& result)
{
    if (result->subject != state.subject()) {
        return {};
    }
    return {{tr("Text"), [result](const JobControl&) { return result->table.toText().toStdString(); }}};
}

std::vector<Destination> precisionDestinations(const PrecisionState& state, const PrecisionResult& /*result*/)
{
    const QJsonObject input{{"input", state.question().text}, {"names", choiceOf(namesChoices(), state.names).key}};
    switch (state.subject()) {
    case Subject::Sum: return {};
    case Subject::System: return {{tr("Inverse"), "inverse", {{"cells", cellsToJson(*state.matrix.cells)}}}};
    default: return {{tr("Expression"), "expression", input}, {tr("Derivative"), "derivative", input}};
    }
}

StateTable precisionTable()
{
    using State = PrecisionState;
    TableOf<State> table;
    table.input("system", &State::system);
    table.input("rounding", &State::rounding, codec::oneOf(roundingChoices()));
    table.input("mu", &State::mu, codec::wholeNumber(1, highestMu));
    table.input("names", &State::names, codec::oneOf(namesChoices()));
    table.input("numbers", &State::numbers);
    table.input("polynomial", &State::polynomial);
    table.input("x", &State::x);
    table.input("expression", &State::expression);
    table.input("values", &State::values);
    table.matrix("cells", &State::matrix, &State::matrixAsText);
    table.matrix("b", &State::rightSide, &State::rightSideAsText);
    table.input("guard", &State::guard, codec::wholeNumber(0, highestCount));
    table.input("expanded", &State::expanded);
    table.input("expandedAt", &State::expandedAt);
    table.input("terms", &State::terms, codec::wholeNumber(1, highestCount));
    table.input("bounded", &State::bounded);
    table.input("ranges", &State::ranges);
    table.view("noise", &State::noise, codec::flag());
    table.view("selected", &State::selected, codec::object());
    table.view("systemView", &State::systemView, codec::oneOf(systemViewChoices()));
    table.implied = examplesFor;
    return table.finish();
}

SheetKind makePrecisionKind()
{
    using State = PrecisionState;
    using Result = PrecisionResult;
    using enum Panel::Role;
    using enum Panel::Place;
    KindOf<State, Result> kind({.key = "precision",
                                .name = tr("Precision"),
                                .purpose = tr("What rounding does to sums, polynomials and systems"),
                                .symbol = "ε",
                                .firstState = {{"system", "single"}, {"names", "letters"}},
                                .table = precisionTable(),
                                .staging = {"input"},
                                .makeEditor = makePrecisionEditor});
    kind.computedBy(study, &State::question);
    kind.settledBy(forgetOtherPolynomial);
    kind.addPanel({"input", tr("Input"), Input, Paper}, problemPanel, &State::question);
    kind.addPanel({"sums", tr("Sums by method"), Answer, Fixed}, sumsPanel, &Result::sums);
    kind.addPanel({"sum", tr("Sum"), Steps}, passesPanel, &Result::sums);
    kind.addPanel({"polynomial", tr("Polynomial")}, noisePanel, &Result::polynomial, &State::noise, &State::plot);
    kind.addPanel({"roots", tr("Values and roots"), Answer, Fixed}, rootsPanel, &Result::polynomial,
                  &State::chosenRoot);
    kind.addPanel({"formula", tr("Formula"), Aside, Fixed}, analysedFormulaPanel, &Result::errors, &State::selected);
    kind.addPanel({"expression", tr("Expression")}, lossesPanel, &Result::errors, &State::selected);
    kind.addPanel({"accuracy", tr("Accuracy"), Answer, Fixed}, accuracyPanel, &Result::errors, &State::selected);
    kind.addPanel({"system", tr("Linear system"), Answer}, systemPanel, &Result::system, &State::systemView);
    kind.addPanel({"expansions", tr("Expansions"), Answer}, arithmeticPanel, &Result::expansions);
    kind.addPanel({"intervals", tr("Intervals"), Answer}, arithmeticPanel, &Result::intervals);
    kind.copiedBy(precisionCopies);
    kind.sentBy(precisionDestinations);
    return kind.finish();
}

} // namespace

const SheetKind& precisionKind()
{
    static const SheetKind kind = makePrecisionKind();
    return kind;
}

Choices<Rounding::Mode> roundingChoices()
{
    using enum Rounding::Mode;
    return {{Nearest, "nearest", tr("Nearest, ties to even")},
            {NearestAway, "nearest-away", tr("Nearest, ties away")},
            {Down, "down", tr("Down")},
            {Up, "up", tr("Up")},
            {TowardsZero, "zero", tr("Towards zero")},
            {AwayFromZero, "away", tr("Away from zero")},
            {Mu, "mu", tr("Up from the digit μ")}};
}

Choices<SystemView> systemViewChoices()
{
    return {{SystemView::Digits, "digits", tr("Correct digits")}, {SystemView::Steps, "steps", tr("Bareiss’s steps")}};
}

Subject PrecisionState::subject() const
{
    static const std::map<QString, Subject> subjects{{"polynomial", Subject::Polynomial},
                                                     {"expression", Subject::Expression},
                                                     {"system", Subject::System},
                                                     {"expansions", Subject::Expansions},
                                                     {"intervals", Subject::Intervals}};
    return subjects.contains(tab) ? subjects.at(tab) : Subject::Sum;
}

PrecisionQuestion PrecisionState::question() const
{
    switch (subject()) {
    case Subject::Polynomial: return {subject(), system, rounding, mu, polynomial, x, names};
    case Subject::Expression: return {subject(), system, rounding, mu, expression, values, names};
    case Subject::System: return {subject(), system, rounding, mu, {}, {}, {}, matrix, rightSide};
    case Subject::Expansions: return {subject(), system, rounding, mu, expanded, expandedAt, names, {}, {}, terms};
    case Subject::Intervals: return {subject(), system, rounding, mu, bounded, ranges, names};
    case Subject::Sum: break;
    }
    return {.subject = subject(), .system = system, .rounding = rounding, .mu = mu, .text = numbers, .count = guard};
}

void restoreExample(PrecisionState& state)
{
    const Shared<SheetState> fresh = precisionKind().table.read({}).state;
    const auto& example = static_cast<const PrecisionState&>(*fresh);
    switch (state.subject()) {
    case Subject::Sum: state.numbers = example.numbers; break;
    case Subject::Polynomial: std::tie(state.polynomial, state.x) = std::tie(example.polynomial, example.x); break;
    case Subject::Expression:
        std::tie(state.expression, state.values) = std::tie(example.expression, example.values);
        break;
    case Subject::Expansions: state.expanded = example.expanded; break;
    case Subject::Intervals: std::tie(state.bounded, state.ranges) = std::tie(example.bounded, example.ranges); break;
    case Subject::System: std::tie(state.matrix, state.rightSide) = std::tie(example.matrix, example.rightSide); break;
    }
}

Expression expressionIn(const PrecisionQuestion& question, PrecisionResult& result)
{
    const Reading reading = read(question.text.toStdString(), ReadOptions{Notation::Infix, question.names});

    addWarnings(result, reading.warnings, reading.names,
                [](Names other) { return assign(&PrecisionState::names, other); });
    return reading.expression;
}

} // namespace grasp::ui
