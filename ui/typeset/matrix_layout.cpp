#include "typeset/matrix_layout.h"

#include "typeset/expression_layout.h"
#include "typeset/strings.h"

#include <grasp/expression/writing.h>
#include <grasp/linalg/matrix_text.h>

#include <QObject>

namespace grasp::ui {

PreparedMatrix PreparedMatrix::of(const Matrix& matrix, MatrixStyle style)
{
    constexpr std::size_t mostEntries = 256;
    constexpr std::size_t mostTerms = 700;
    constexpr std::size_t mostCharactersInRow = 220;
    constexpr std::size_t longestSharedNumber = 5;
    PreparedMatrix prepared{matrix.rows(), matrix.columns()};
    if (matrix.rows() * matrix.columns() > mostEntries || matrix.terms() > mostTerms) {
        return prepared;
    }
    if (const Expression bottom = matrix.denominator();
        style == MatrixStyle::CommonDenominator && bottom.text(bottom.head()) != "1") {
        const bool unwieldy = bottom.size() == 1 && bottom.text(0).size() > longestSharedNumber;
        prepared.denominator = unwieldy || prepared.rows * prepared.columns == 1 ? std::nullopt : std::optional(bottom);
    }
    prepared.entries = Grid<Expression>::generate(matrix.rows(), matrix.columns(), [&](std::size_t r, std::size_t c) {
        if (style == MatrixStyle::Decimals) {
            return matrix.roundedEntry(r, c, 6);
        }
        return prepared.denominator ? matrix.numerator(r, c) : matrix.entry(r, c);
    });
    std::size_t characters = 0;
    for (const Expression& entry : prepared.entries.values()) {
        characters += toInfix(entry).size();
    }
    return characters > mostCharactersInRow * std::max<std::size_t>(matrix.rows(), 2)
               ? PreparedMatrix{matrix.rows(), matrix.columns()}
               : prepared;
}

Formula PreparedMatrix::typeset() const
{
    if (!fits()) {
        return Formula::fenced(Formula::text(QObject::tr("%1 × %2, too large to typeset").arg(rows).arg(columns)),
                               Fence::Square);
    }
    int position = 0;
    const Formula body = Formula::matrix(
        entries.map([&](const Expression& entry) -> Formula { return printed(entry).tag(position++); }));
    return denominator ? Formula::fraction(Formula::text(u"1"), printed(*denominator)) + Formula::gap(0.05) + body
                       : body;
}

QString PreparedMatrix::description() const
{
    return toQt((denominator ? "1/(" + toInfix(*denominator) + ")*" : "") + write(entries, MatrixFormat::Matlab));
}

std::vector<PreparedStep> PreparedStep::of(std::span<const MatrixStep> steps, const JobControl& control)
{
    std::vector<PreparedStep> prepared;
    for (const MatrixStep& step : steps) {
        prepared.push_back({toQt(step.title), asSentence(step.sentence), {}});
        for (const auto& [name, value, scalar] : step.shown) {
            control.poll();
            PreparedMatrix matrix = PreparedMatrix::of(value);
            const bool rounded = !matrix.fits() && value.isNumeric();
            prepared.back().shown.push_back(
                {toQt(name), rounded ? PreparedMatrix::of(value, MatrixStyle::Decimals) : std::move(matrix), scalar,
                 rounded});
        }
    }
    return prepared;
}

Formula PreparedStep::typeset() const
{
    std::vector<Formula> parts;
    parts.reserve(shown.size());
    for (const auto& [name, value, scalar, rounded] : shown) {
        parts.push_back(Formula::label(name + (rounded ? u'≈' : u'=')).unbroken() +
                        (scalar && value.fits() ? printed(value.entries(0, 0)) : value.typeset().unbroken()));
    }
    return inRow(parts);
}

Formula inRow(std::span<const Formula> formulas)
{
    Formula line;
    for (const Formula& formula : formulas) {
        line += line.isEmpty() ? formula : Formula::gap(1.6) + formula;
    }
    return line;
}

} // namespace grasp::ui
