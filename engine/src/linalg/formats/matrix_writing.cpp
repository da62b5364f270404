#include "core/table_fields.h"
#include "core/table_reader.h"
#include "core/text.h"
#include "linalg/formats/entry_spelling.h"
#include "linalg/matrix/matrix_access.h"
#include <grasp/core/parallel.h>

#include <grasp/expression/writing.h>
#include <grasp/linalg/matrix_text.h>
#include <grasp/numbers/decimal.h>

#include <algorithm>

namespace grasp {
namespace {

struct Layout {
    std::string open;
    std::string_view betweenEntries;
    std::string_view betweenRows;
    std::string_view close;
};

Layout layoutOf(MatrixFormat format, std::size_t columns)
{
    constexpr std::size_t widestBmatrix = 10;
    if (format == MatrixFormat::Latex && columns > widestBmatrix) {
        return {R"(\left[\begin{array}{)" + std::string(columns, 'c') + "} ", " & ", R"( \\ )",
                R"( \end{array}\right])"};
    }
    switch (format) {
    case MatrixFormat::Text: return {"[ ", "  ", "\n  ", " ]"};
    case MatrixFormat::Latex: return {"\\begin{bmatrix} ", " & ", " \\\\ ", " \\end{bmatrix}"};
    case MatrixFormat::Matlab: return {"[", ", ", "; ", "]"};
    case MatrixFormat::Python: return {"Matrix([[", ", ", "], [", "]])"};
    default: return {"", ",", "\n", ""};
    }
}

/// In Python 1/3 would be rounded at once, so a fraction of numbers is spelled as a Rational.
std::string inPython(const Expression& entry)
{
    const Writing writing = write(entry, Notation::Infix);
    if (entry.op(entry.head()) == Op::Divide && entry.size() <= 4 && entry.op(0) == Op::Number &&
        entry.op(entry.head() - 1) == Op::Number) {
        return "Rational(" + std::string(writing.text).replace(writing.map.tokens.back().begin, 1, ", ") + ")";
    }
    std::vector<std::pair<std::uint32_t, std::string_view>> changes;
    for (Index i = 0; i < entry.size(); ++i) {
        if (entry.op(i) == Op::Power || entry.text(i) == "i") {
            changes.emplace_back(writing.map.tokens[i].begin, entry.op(i) == Op::Power ? "**" : "I");
        }
    }
    std::ranges::sort(changes);
    std::string text;
    std::uint32_t copied = 0;
    for (const auto& [position, spelling] : changes) {
        text.append(writing.text, copied, position - copied).append(spelling);
        copied = position + 1;
    }
    return text.append(writing.text, copied);
}

std::string entryIn(MatrixFormat format, const Expression& entry)
{
    if (format == MatrixFormat::Latex || format == MatrixFormat::Python) {
        return format == MatrixFormat::Latex ? toLatex(entry) : inPython(entry);
    }
    std::string text = toInfix(entry);
    return format == MatrixFormat::Csv && text.find(',') != std::string::npos ? '"' + text + '"' : text;
}

/// A table's reader would take such an entry for a header or for a missing value.
bool looksLikeProse(std::string_view entry)
{
    const bool isWhole = std::ranges::all_of(entry.substr(entry.starts_with('-') ? 1 : 0), isDigit);
    if (isWhole || entry.find_first_of("*+^") != std::string_view::npos) {
        return false;
    }
    const FieldKind kind = kindOf(entry);
    return kind == FieldKind::Missing || (kind == FieldKind::Word && !isMatrixSymbol(entry));
}

void layOut(const Grid<std::string>& cells, MatrixFormat format, const TextSink& sink)
{
    constexpr std::size_t widestAligned = 60;
    std::vector<std::size_t> widths(cells.columns());
    for (std::size_t k = 0; k < cells.values().size(); ++k) {
        const std::size_t size = cells.values()[k].size();
        if (format == MatrixFormat::Text && size <= widestAligned) {
            widths[k % cells.columns()] = std::max(widths[k % cells.columns()], size);
        }
    }
    const Layout layout = layoutOf(format, cells.columns());
    sink(layout.open);
    std::string line;
    for (std::size_t r = 0; r < cells.rows(); ++r) {
        line = r == 0 ? "" : layout.betweenRows;
        for (std::size_t c = 0; c < cells.columns(); ++c) {
            const std::string& cell = cells(r, c);
            line.append(c == 0 ? "" : layout.betweenEntries)
                .append(std::max(widths[c], cell.size()) - cell.size(), ' ')
                .append(cell);
        }
        sink(line);
    }
    sink(layout.close);
}

std::string marketNumber(const Rational& value, std::optional<std::size_t> digits, Cell cell)
{
    const std::string text =
        toDecimal(value, digits.value_or(value.numerator().bits() + value.denominator().bits() + 1)).toString();
    if (!digits && Rational::parseDecimal(text) != value) {
        throw Error(ErrorKind::Domain,
                    nameOfCell(cell) + " has no finite decimal, so Matrix Market needs a number of digits",
                    {.cell = cell});
    }
    return value.isInteger() && !digits ? value.toString() : text;
}

std::string inMatrixMarket(const Matrix& matrix, std::optional<std::size_t> digits)
{
    if (!matrix.isNumeric()) {
        throw Error(ErrorKind::Domain, "Matrix Market holds only numbers, and this matrix has symbols");
    }
    std::string text = std::string("%%MatrixMarket matrix array ") + (matrix.isComplex() ? "complex" : "real") +
                       " general\n" + std::to_string(matrix.rows()) + " " + std::to_string(matrix.columns());
    for (std::size_t c = 0; c < matrix.columns(); ++c) {
        for (std::size_t r = 0; r < matrix.rows(); ++r) {
            const RationalFunction entry = MatrixAccess::entry(matrix, r, c);
            const auto part = [&](const Polynomial& top) {
                return marketNumber(top.at({}) / entry.denominator.at({}), digits, {r, c});
            };
            text.append("\n").append(part(entry.real)).append(matrix.isComplex() ? " " + part(entry.imaginary) : "");
        }
    }
    return text;
}

} // namespace

void writeTo(const TextSink& sink, const Matrix& matrix, MatrixFormat format, std::optional<std::size_t> digits,
             const JobControl& control)
{
    if (format == MatrixFormat::MatrixMarket) {
        sink(inMatrixMarket(matrix, digits));
        return;
    }
    const Polynomial& bottom = MatrixAccess::written(matrix).bottom;
    // A long numeric denominator is mostly the product of the entries' short ones, and reads better left with them.
    const bool worthDrawingOut =
        !bottom.isOne() && matrix.rows() * matrix.columns() > 1 &&
        (!bottom.isConstant() || bottom.norm() < 100'000 || matrix.rows() * matrix.columns() > 2500);
    const bool drawnOut = !digits && worthDrawingOut && (format == MatrixFormat::Text || format == MatrixFormat::Latex);
    Grid<std::string> cells(matrix.rows(), matrix.columns());
    const auto writeRow = [&](std::size_t r) {
        for (std::size_t c = 0; c < matrix.columns(); ++c) {
            control.poll();
            const auto exact = drawnOut ? &Matrix::numerator : &Matrix::entry;
            cells(r, c) = entryIn(format, digits ? matrix.roundedEntry(r, c, *digits) : (matrix.*exact)(r, c));
            if ((format == MatrixFormat::Text || format == MatrixFormat::Csv) && looksLikeProse(cells(r, c))) {
                cells(r, c).insert(0, "1*");
            }
        }
    };
    // Factoring the denominator can take as long as many rows, so it is the first task.
    std::string factor;
    parallelFor(matrix.rows() + 1, control, [&](std::size_t task) {
        if (task > 0) {
            writeRow(task - 1);
        } else if (drawnOut) {
            factor = entryIn(format,
                             ExpressionBuilder().number("1").append(matrix.denominator()).apply(Op::Divide).finish());
            factor += format == MatrixFormat::Text ? " *\n" : " ";
        }
    });
    // Only a whole row of names such as V1 is taken for a header, so one marked entry is enough.
    if (format == MatrixFormat::Csv && matrix.rows() > 1 &&
        std::ranges::all_of(std::span(cells.values()).first(matrix.columns()), isNumberedName)) {
        cells(0, 0).insert(0, "1*");
    }
    sink(factor);
    layOut(cells, format, sink);
}

std::string write(const Matrix& matrix, MatrixFormat format, std::optional<std::size_t> digits,
                  const JobControl& control)
{
    std::string text;
    writeTo([&](std::string_view piece) { text += piece; }, matrix, format, digits, control);
    return text;
}

std::string write(const Grid<Expression>& entries, MatrixFormat format)
{
    std::string text;
    layOut(entries.map([format](const Expression& entry) { return entryIn(format, entry); }), format,
           [&](std::string_view piece) { text += piece; });
    return text;
}

} // namespace grasp
