#include "sheets/matrices/matrices.h"

#include "scene/parts/text.h"
#include "scene/typeset/strings.h"

#include <grasp/linalg/matrix_text.h>

namespace grasp::ui {

namespace {

Shared<Worksheet> workOut(const QString& input, const SliderValues& values, const JobControl& control)
{
    auto worksheet = std::make_shared<Worksheet>();
    worksheet->text = input.toStdString();
    SliderSet moved{{}, values};
    for (const auto& [name, value] : values) {
        moved.names.push_back(name.toStdString());
    }
    Calculation calculation = calculate(worksheet->text, {}, moved.bindings(), control);
    worksheet->lines = std::move(calculation.lines);
    worksheet->sliders = {std::move(calculation.variables), values};
    const auto isFaulty = [](const CalculatedLine& line) { return line.error.has_value(); };
    const auto faults = static_cast<std::size_t>(std::ranges::count_if(worksheet->lines, isFaulty));
    worksheet->status = tr("Exact · ") + countOf(worksheet->lines.size(), tr("line"), tr("lines")) +
                        (faults > 0 ? tr(" · %1 with a fault").arg(faults) : QString());
    return worksheet;
}

std::vector<CopyForm> worksheetCopies(const MatricesState& /*state*/, const Shared<Worksheet>& worksheet)
{
    const auto latex = [worksheet](const JobControl& control) {
        return worksheetPanel(worksheet).at(0, control).scene.toLatex().toStdString();
    };
    std::vector<CopyForm> forms{{tr("LaTeX"), latex, "tex"}};
    const auto hasValue = [](const CalculatedLine& line) { return line.value && !line.comparison; };
    const auto last = std::find_if(worksheet->lines.rbegin(), worksheet->lines.rend(), hasValue);
    if (last != worksheet->lines.rend()) {
        const auto in = [matrix = *last->value](MatrixFormat format, const JobControl& control) {
            return write(matrix, format, {}, control);
        };
        forms.push_back({tr("Last Result as CSV"), std::bind_front(in, MatrixFormat::Csv), "csv"});
        forms.push_back({tr("Last Result for MATLAB"), std::bind_front(in, MatrixFormat::Matlab)});
    }
    return forms;
}

std::vector<Destination> worksheetDestinations(const MatricesState& /*state*/, const Worksheet& worksheet)
{
    constexpr qsizetype longestName = 30;
    std::vector<Destination> destinations;
    for (const CalculatedLine& line : worksheet.lines) {
        const std::optional<QJsonArray> cells = line.value ? cellsIfFew(*line.value) : std::nullopt;
        if (cells && !line.comparison && !line.isSizeless) {
            const QString formula = toQt(worksheet.text.substr(line.span.begin, line.span.size())).simplified();
            const QString name = line.name.empty() ? formula.left(longestName) : toQt(line.name);
            destinations.push_back(
                {tr("Inverse, of %1").arg(name), "inverse", {{"cells", *cells}, {"names", "words"}}});
        }
    }
    return destinations;
}

SheetKind makeMatricesKind()
{
    using State = MatricesState;
    using enum Panel::Role;
    using enum Panel::Place;
    TableOf<State> table;
    table.input("input", &State::input);
    table.view("sliders", &State::sliders, codec::sliders());
    const QString first = "A = [1 1; 0 0]\nP = A*pinv(A)\nP^2 == P\npinv(A*A) == pinv(A)*pinv(A)\n";
    KindOf<State, Worksheet> kind({.key = "matrices",
                                   .name = tr("Matrices"),
                                   .purpose = tr("Calculate with several matrices, and prove identities"),
                                   .symbol = "AB",
                                   .firstState = {{"input", first}},
                                   .table = table.finish(),
                                   .mainPanel = "worksheet",
                                   .staging = {.panel = "lines"},
                                   .makeEditor = makeMatricesEditor});
    kind.computedBy(workOut, &State::input, &State::sliders);
    kind.addPanel({"input", tr("Input"), Input, Paper}, scene::source, &State::input);
    kind.addPanel({"worksheet", tr("Matrices"), Detail, Fixed}, worksheetPanel, theResult);
    kind.addPanel({"lines", tr("Lines"), Aside, Paper}, linesPanel, theResult);
    kind.copiedBy(worksheetCopies);
    kind.sentBy(worksheetDestinations);
    return kind.finish();
}

} // namespace

const SheetKind& matricesKind()
{
    static const SheetKind kind = makeMatricesKind();
    return kind;
}

} // namespace grasp::ui
