#include "scene/typeset/matrix_layout.h"

#include "scene/typeset/expression_layout.h"

#include <grasp/expression/writing.h>
#include <grasp/numbers/decimal.h>

#include <QObject>

namespace grasp::ui {

namespace {

/// Nothing where it would not make the matrix easier to read.
std::optional<Expression> sharedDenominator(const Matrix& matrix, MatrixStyle style)
{
    if (style == MatrixStyle::Entries || style == MatrixStyle::Decimals) {
        return std::nullopt;
    }
    const std::size_t longestSharedNumber = style == MatrixStyle::Readable ? 5 : SIZE_MAX;
    Expression bottom = matrix.denominator();
    const bool single = bottom.size() == 1;
    if (matrix.rows() * matrix.columns() == 1 ||
        (single && (bottom.text(0) == "1" || bottom.text(0).size() > longestSharedNumber))) {
        return std::nullopt;
    }
    return bottom;
}

Formula summaryOf(const Matrix& matrix)
{
    const QString words = QObject::tr("%1 × %2, too large to typeset").arg(matrix.rows()).arg(matrix.columns());
    return Formula::fenced(Formula::text(words), Fence::Square);
}

/// The rows or the columns to show. Nothing stands for the dots.
std::vector<std::optional<std::size_t>> shownLines(std::size_t count, std::size_t kept)
{
    if (kept == 1 && count > 3) {
        // Four equal corners would pass for a constant matrix.
        return {0, 1, std::nullopt};
    }
    std::vector<std::optional<std::size_t>> lines;

    for (std::size_t k = 0; k < count; ++k) {
        if (k == kept && count > 2 * kept + 1) {
            lines.emplace_back();
            k = count - kept;
        }
        lines.emplace_back(k);
    }
    return lines;
}

/// Whether an entry that is shown differs from its decimal.
bool losesDigits(const Matrix& matrix, std::size_t kept)
{
    for (const std::optional<std::size_t> r : shownLines(matrix.rows(), std::min<std::size_t>(kept, 16))) {
        for (const std::optional<std::size_t> c : shownLines(matrix.columns(), std::min<std::size_t>(kept, 16))) {
            const std::optional<Rational> exact = r && c ? matrix.fraction(*r, *c) : Rational();
            if (!exact || Rational::parseDecimal(toDecimal(*exact, 6).toString()) != exact) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

Expression entryIn(MatrixStyle style, const Matrix& matrix, Cell cell)
{
    if (style == MatrixStyle::Decimals) {
        return matrix.roundedEntry(cell.row, cell.column, 6);
    }
    return style == MatrixStyle::Entries ? matrix.entry(cell.row, cell.column)
                                         : matrix.numerator(cell.row, cell.column);
}

std::optional<Formula> typesetIfSmall(const Matrix& matrix, MatrixStyle style, std::size_t kept)
{
    constexpr std::size_t mostEntries = 256;
    constexpr std::size_t mostTerms = 700;
    constexpr std::size_t mostCharactersInRow = 220;
    const auto rows = shownLines(matrix.rows(), kept);
    const auto columns = shownLines(matrix.columns(), kept);
    const std::size_t shown = rows.size() * columns.size();
    const bool asNumbers = style == MatrixStyle::Decimals && matrix.variables().empty();
    if (shown > mostEntries || (!asNumbers && matrix.terms() * shown > mostTerms * matrix.rows() * matrix.columns())) {
        return std::nullopt;
    }
    const auto denominator = sharedDenominator(matrix, style);
    const MatrixStyle entryStyle = denominator || style == MatrixStyle::Decimals ? style : MatrixStyle::Entries;
    std::size_t characters = 0;
    const auto entries =
        Grid<Formula>::generate(rows.size(), columns.size(), [&](std::size_t r, std::size_t c) -> Formula {
            if (!rows[r] || !columns[c]) {
                const QStringView down = columns[c] ? u"⋮" : u"⋱";
                return Formula::text(rows[r] ? u"⋯" : down);
            }
            const Expression entry = entryIn(entryStyle, matrix, {*rows[r], *columns[c]});
            characters += toInfix(entry).size();
            return printed(entry).tag(static_cast<int>(*rows[r] * matrix.columns() + *columns[c]));
        });
    if (characters > mostCharactersInRow * std::max<std::size_t>(rows.size(), 2)) {
        return std::nullopt;
    }
    Formula body = Formula::matrix(entries);
    if (!denominator) {
        return body;
    }
    const Formula product = Formula::fraction(Formula::text(u"1"), printed(*denominator)) + Formula::gap(0.05) + body;
    // Left alone on its line, a short factor would pass for the answer.
    return denominator->size() == 1 ? product.unbroken() : product;
}

Formula typeset(const Matrix& matrix, MatrixStyle style)
{
    return typesetIfSmall(matrix, style).value_or(summaryOf(matrix));
}

Formula equated(const QString& name, const Matrix& matrix, MatrixStyle style, std::size_t kept)
{
    std::optional<Formula> value = typesetIfSmall(matrix, style, kept);
    bool rounded = false;
    if (!value && matrix.variables().empty()) {
        value = typesetIfSmall(matrix, MatrixStyle::Decimals, kept);
        rounded = value.has_value();
    }
    if (!value && kept == allLines) {
        value = typesetIfSmall(matrix, style, 2);
    }
    rounded = rounded || (style == MatrixStyle::Decimals && losesDigits(matrix, kept));
    return (Formula::label(name + (rounded ? u'≈' : u'=')) + value.value_or(summaryOf(matrix))).unbroken();
}

Formula printedMatrix(const Grid<Expression>& entries)
{
    return Formula::matrix(entries.map([](const Expression& entry) { return printed(entry); }));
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
