#include "scene/parts/buttons.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/tex/phrase.h"
#include "scene/tex/reader.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/matrices/matrices.h"

namespace grasp::ui {

namespace {

Formula formulaFrom(const std::string& latex)
{
    return tex::read(toQt(latex), tex::Style::Display).formula;
}

/// Numbers with sines in them are long and say little, so they are rounded.
bool readsBetterRounded(const Matrix& matrix, bool slidersMoved)
{
    return slidersMoved && !matrix.isNumeric() && matrix.variables().empty();
}

Formula valueFormula(const Matrix& matrix, MatrixStyle style, std::size_t kept)
{
    if (matrix.rows() * matrix.columns() == 1) {
        return printed(style == MatrixStyle::Decimals ? matrix.roundedEntry(0, 0, 6) : matrix.entry(0, 0));
    }
    std::optional<Formula> whole = typesetIfSmall(matrix, style, kept);
    return whole ? *whole : typesetIfSmall(matrix, style, 2).value_or(typeset(matrix, style));
}

/// The entries in which a comparison fails, counted row by row.
std::vector<bool> differingEntries(const Matrix& difference)
{
    std::vector<bool> differs;
    for (std::size_t r = 0; r < difference.rows(); ++r) {
        for (std::size_t c = 0; c < difference.columns(); ++c) {
            differs.push_back(difference.fraction(r, c) != Rational());
        }
    }
    return differs;
}

Scene comparisonScene(const CalculatedLine& line, std::size_t kept)
{
    const bool holds = line.comparison->difference.isZero();
    const Formula relation = Formula::label(holds ? u"=" : u"≠");
    const Formula claim = formulaFrom(line.sides[0]) + relation + formulaFrom(line.sides[1]);
    if (holds) {
        const Formula verdict = Formula::verdict(true) + Formula::text(tr("proved")).scaled(0.8);
        return scene::math(claim + Formula::gap(1) + verdict.unbroken().tag(0),
                           [](int tag) { return tag == 0 ? colour::good : colour::text; });
    }
    const Formula values = valueFormula(*line.value, MatrixStyle::Entries, kept) + relation +
                           valueFormula(line.comparison->right, MatrixStyle::Entries, kept);
    const auto colouring = [differs = differingEntries(line.comparison->difference)](int tag) {
        return tag >= 0 && std::cmp_less(tag, differs.size()) && differs[tag] ? colour::bad : colour::text;
    };
    return scene::math(claim + Formula::text(u":") + Formula::gap(1) + values.unbroken(), colouring);
}

Scene resultScene(const CalculatedLine& line, bool slidersMoved, std::size_t kept)
{
    const bool rounded = readsBetterRounded(*line.value, slidersMoved);
    const MatrixStyle exact = line.isLiteral ? MatrixStyle::Entries : MatrixStyle::Readable;
    Formula shown = line.name.empty() ? Formula() : typesetName(line.name);
    if (!line.isLiteral) {
        shown += (shown.isEmpty() ? Formula() : Formula::label(u"=")) + formulaFrom(line.sides[0]);
    }
    if (!shown.isEmpty()) {
        shown += Formula::label(rounded ? u"≈" : u"=");
    }
    const Formula value = valueFormula(*line.value, rounded ? MatrixStyle::Decimals : exact, kept);
    if (!line.isSizeless) {
        return scene::math(shown + value);
    }
    return scene::math(shown + Formula::fenced(value) + Formula::label(u"I"));
}

Scene lineScene(const Shared<Worksheet>& worksheet, std::size_t index)
{
    const CalculatedLine& line = worksheet->lines[index];
    std::vector<scene::Item> parts;
    if (line.error) {
        parts.emplace_back(scene::source(toQt(worksheet->text.substr(line.span.begin, line.span.size())).trimmed()));
        parts.emplace_back(scene::paragraph({{.text = asSentence(line.error->what()), .colour = colour::bad}}));
    } else if (line.value) {
        const Scene formula = scene::withMatrices([worksheet, &line](std::size_t kept) {
            const Scene shown = line.comparison ? comparisonScene(line, kept)
                                                : resultScene(line, !worksheet->sliders.bindings().empty(), kept);
            return shown.scaled(0.7, 1);
        });
        parts.emplace_back(formula.aligned(Qt::AlignLeft));
    }
    if (!line.exceptions.conditions.empty() || !line.exceptions.complete) {
        const QString scope = readableFormula(toQt(line.exceptions.sentence));
        parts.emplace_back(scene::remark(tr("This holds %1.").arg(scope), Qt::AlignLeft));
    }
    if (!line.comment.empty()) {
        const Colour ink = line.value ? colour::muted : colour::text;
        parts.emplace_back(scene::paragraph(phraseWithMath(toQt(line.comment), Font(), ink)));
    }
    return scene::column(std::move(parts), 2).aligned(Qt::AlignLeft);
}

Scene slidersScene(const SliderSet& sliders)
{
    const Scene rows = sliders.toScene([](const QString& name, double value) -> Change {
        return [=](MatricesState& state) { state.sliders[name] = value; };
    });
    if (rows.isEmpty()) {
        return {};
    }
    const Scene release =
        scene::tools({{tr("Symbols"), assign(&MatricesState::sliders, {}), sliders.bindings().empty()}});
    const Scene all = scene::row({{rows, 1}, scene::withWidth(92, release.aligned(Qt::AlignLeft))}, 14);
    return sliders.bindings().empty() ? scene::whereMouseWorks(all) : all;
}

Scene pageWith(const Shared<Worksheet>& worksheet, std::span<const Scene> lines)
{
    return scene::column({slidersScene(worksheet->sliders), {scene::board({lines.begin(), lines.end()}, 12), 1}}, 12)
        .aligned(Qt::AlignTop | Qt::AlignLeft);
}

std::vector<Scene> lineScenes(const Shared<Worksheet>& worksheet)
{
    constexpr std::size_t mostLines = 200;
    std::vector<Scene> lines;
    for (std::size_t k = 0; k < std::min(worksheet->lines.size(), mostLines); ++k) {
        lines.push_back(lineScene(worksheet, k));
    }
    if (worksheet->lines.size() > mostLines) {
        lines.push_back(scene::remark(tr("Only the first %1 lines are shown.").arg(mostLines), Qt::AlignLeft));
    }
    return lines;
}

} // namespace

Frames worksheetPanel(const Shared<Worksheet>& worksheet)
{
    if (worksheet->lines.empty()) {
        return scene::onScreenOnly(
            scene::remark(tr("Type a line such as A = [1 2; 3 4], and then one such as pinv(A).")));
    }
    return pageWith(worksheet, lineScenes(worksheet)).scaled(1, 1.25);
}

Frames linesPanel(const Shared<Worksheet>& worksheet)
{
    const auto lines = std::make_shared<const std::vector<Scene>>(lineScenes(worksheet));
    return {std::max<std::size_t>(lines->size(), 1), [worksheet, lines](std::size_t index, const JobControl&) {
                return Frame{pageWith(worksheet, std::span(*lines).first(std::min(index + 1, lines->size())))};
            }};
}

} // namespace grasp::ui
