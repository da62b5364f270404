#include "linalg/calculator/functions.h"

#include "core/table_reader.h"
#include "core/text.h"
#include "linalg/calculator/formula.h"
#include "linalg/matrix/matrix_access.h"

#include <grasp/calculus/derivative.h>
#include <grasp/core/limits.h>
#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/inverse.h>
#include <grasp/linalg/solve.h>
#include <grasp/linalg/subspaces.h>

#include <algorithm>

namespace grasp {
namespace {

using Arguments = std::span<const FormulaValue>;

const Matrix& sized(const FormulaValue& value)
{
    if (value.sizeless) {
        throw Error(ErrorKind::Domain, "the size of I cannot be told here; write eye(n)");
    }
    return value.matrix;
}

std::int64_t wholeArgument(const FormulaValue& value, const std::string& what)
{
    const std::optional<Rational> number = value.isScalar() ? value.matrix.fraction(0, 0) : std::nullopt;
    if (!number || !number->isInteger()) {
        throw Error(ErrorKind::Domain, what + " must be a whole number");
    }
    requireWithin(abs(*number).toDouble(), limits::numberBits, what, "unit");
    return number->numerator().toInt64().value();
}

std::size_t sideIn(const FormulaValue& value)
{
    const std::int64_t side = wholeArgument(value, "a size");
    if (side < 1) {
        throw Error(ErrorKind::Domain, "a size must be at least 1");
    }
    return static_cast<std::size_t>(side);
}

Matrix filledWith(std::string_view digit, Arguments sizes)
{
    requireMatrixSize(sideIn(sizes.front()), sideIn(sizes.back()));
    return Matrix::fromCells({sideIn(sizes.front()), sideIn(sizes.back()), std::string(digit)});
}

template <InverseKind Kind>
FormulaValue inverseOfKind(Arguments arguments, const JobControl& control)
{
    const Matrix inverse = invert(arguments[0].matrix, {.kind = Kind, .control = control}).matrix;
    return {inverse, arguments[0].sizeless, {inverse}};
}

/// The rank of a matrix with variables drops at the poles of its inverse.
std::vector<Matrix> hazardsOfRank(const Matrix& matrix, const JobControl& control)
{
    return matrix.variables().empty() ? std::vector<Matrix>()
                                      : std::vector{invert(matrix, {.control = control}).matrix};
}

/// Blocks along the diagonal, a vector's entries on it, or the diagonal of a matrix.
FormulaValue diagonalOf(Arguments arguments, const JobControl& /*control*/)
{
    std::vector<Matrix> blocks(arguments.size());
    std::ranges::transform(arguments, blocks.begin(), sized);
    if (const Matrix only = blocks[0]; blocks.size() == 1) {
        const bool isVector = only.rows() == 1 || only.columns() == 1;
        blocks.resize(isVector ? only.rows() * only.columns() : std::min(only.rows(), only.columns()));
        requireMatrixSize(blocks.size(), blocks.size());
        for (std::size_t k = 0; k < blocks.size(); ++k) {
            blocks[k] = blockOf(only, {k % only.rows(), k % only.columns()}, 1, 1);
        }
        if (!isVector) {
            return {stacked(blocks)};
        }
    }
    std::size_t width = 0;
    for (const Matrix& block : blocks) {
        width += block.columns();
    }
    const Matrix identity = identityOf(width);
    std::size_t column = 0;
    for (Matrix& block : blocks) {
        const std::size_t columns = block.columns();
        block = block * blockOf(identity, {column, 0}, columns, width);
        column += columns;
    }
    return {stacked(blocks)};
}

struct MatrixFunction {
    std::string_view name;
    std::size_t least;
    std::size_t most;
    /// Null for those that take a variable's name, which the calculator applies itself.
    FormulaValue (*apply)(Arguments, const JobControl&);
};

constexpr auto matrixFunctions = std::to_array<MatrixFunction>({
    {"pinv", 1, 1, inverseOfKind<InverseKind::MoorePenrose>},
    {"drazin", 1, 1, inverseOfKind<InverseKind::Drazin>},
    {"group", 1, 1, inverseOfKind<InverseKind::Group>},
    {"inv", 1, 1, inverseOfKind<InverseKind::Ordinary>},
    {"transpose", 1, 1,
     [](Arguments a, const JobControl&) { return FormulaValue{a[0].matrix.transposed(), a[0].sizeless}; }},
    {"adjoint", 1, 1,
     [](Arguments a, const JobControl&) { return FormulaValue{a[0].matrix.adjoint(), a[0].sizeless}; }},
    {"det", 1, 1,
     [](Arguments a, const JobControl& control) { return FormulaValue{scalarOf(determinant(sized(a[0]), control))}; }},
    {"rank", 1, 1,
     [](Arguments a, const JobControl& control) {
         const Rational number = static_cast<std::int64_t>(rank(sized(a[0]), control));
         return FormulaValue{scalarOf(number), false, hazardsOfRank(a[0].matrix, control)};
     }},
    {"trace", 1, 1, [](Arguments a, const JobControl&) { return FormulaValue{traceOf(sized(a[0]))}; }},
    {"rref", 1, 1,
     [](Arguments a, const JobControl& control) {
         return FormulaValue{reduceRows(sized(a[0]), 0, control).matrix, false, hazardsOfRank(a[0].matrix, control)};
     }},
    {"diag", 1, SIZE_MAX, diagonalOf},
    {"eye", 1, 2,
     [](Arguments a, const JobControl&) {
         const std::size_t rows = sideIn(a.front());
         const std::size_t columns = sideIn(a.back());
         return FormulaValue{blockOf(identityOf(std::max(rows, columns)), {}, rows, columns)};
     }},
    {"zeros", 1, 2, [](Arguments a, const JobControl&) { return FormulaValue{filledWith("0", a)}; }},
    {"ones", 1, 2, [](Arguments a, const JobControl&) { return FormulaValue{filledWith("1", a)}; }},
    {"kron", 2, 2,
     [](Arguments a, const JobControl& control) { return FormulaValue{kronecker(sized(a[0]), sized(a[1]), control)}; }},
    {"diff", 2, 2, nullptr},
    {"limit", 3, 3, nullptr},
});

FormulaValue multipliedValues(const FormulaValue& a, const FormulaValue& b, const JobControl& control)
{
    const bool leftIsFactor = a.sizeless || a.isScalar();
    const bool rightIsFactor = b.sizeless || b.isScalar();
    if (!leftIsFactor && !rightIsFactor) {
        return {product(a.matrix, b.matrix, control)};
    }
    return {kronecker(a.matrix, b.matrix, control), leftIsFactor && rightIsFactor && (a.sizeless || b.sizeless)};
}

/// A function of scalars, or a power that is not whole.
FormulaValue scalarFunction(Op op, Arguments arguments)
{
    ExpressionBuilder builder;
    for (const FormulaValue& argument : arguments) {
        if (!argument.isScalar()) {
            throw Error(ErrorKind::Domain, op == Op::Power
                                               ? "the power of a matrix must be a whole number"
                                               : std::string(info(op).name) + " takes a scalar, not a matrix");
        }
        builder.append(argument.matrix.entry(0, 0));
    }
    return {scalarOf(builder.apply(op).finish())};
}

FormulaValue raisedValue(Arguments arguments, const JobControl& control)
{
    if (arguments[0].isScalar()) {
        return scalarFunction(Op::Power, arguments);
    }
    const std::int64_t exponent = wholeArgument(arguments[1], "the power of a matrix");
    FormulaValue base = exponent < 0 ? inverseOfKind<InverseKind::Ordinary>(arguments, control) : arguments[0];
    base.matrix = power(base.matrix, static_cast<std::size_t>(std::abs(exponent)), control);
    return base;
}

/// Whether a block takes its size from its neighbours.
bool isElastic(const FormulaValue& block)
{
    return block.sizeless || (block.isScalar() && block.matrix.isZero());
}

/// Gives each identity and each 0 the size of its row and its column of blocks.
void fitBlocks(std::vector<std::vector<FormulaValue>>& rows)
{
    std::map<std::size_t, std::size_t> heights;
    std::map<std::size_t, std::size_t> widths;
    const bool aligned = std::ranges::all_of(rows, [&](const auto& row) { return row.size() == rows[0].size(); });
    const auto forEachBlock = [&](auto visit) {
        for (std::size_t r = 0; r < rows.size(); ++r) {
            for (std::size_t c = 0; c < rows[r].size(); ++c) {
                visit(rows[r][c], heights[r], widths[aligned ? c : widths.size()]);
            }
        }
    };
    forEachBlock([](const FormulaValue& block, std::size_t& height, std::size_t& width) {
        if (!isElastic(block)) {
            height = block.matrix.rows();
            width = block.matrix.columns();
        }
    });
    forEachBlock([](FormulaValue& block, std::size_t& height, std::size_t& width) {
        if (block.sizeless && std::max(height, width) > 0) {
            height = width = height > 0 ? height : width;
            block = {kronecker(block.matrix, identityOf(height))};
        }
    });
    forEachBlock([](FormulaValue& block, std::size_t height, std::size_t width) {
        if (isElastic(block) && !block.sizeless) {
            block = {zerosOf(std::max<std::size_t>(height, 1), std::max<std::size_t>(width, 1))};
        }
    });
}

} // namespace

bool isMatrixFunction(std::string_view name)
{
    return std::ranges::find(matrixFunctions, name, &MatrixFunction::name) != matrixFunctions.end();
}

std::string namesOfMatrixFunctions()
{
    std::string names;
    for (const MatrixFunction& function : matrixFunctions) {
        names.append(names.empty() ? "" : ", ").append(function.name);
    }
    return names;
}

std::pair<Matrix, Matrix> inOneSize(const FormulaValue& a, const FormulaValue& b)
{
    const auto fitted = [](const FormulaValue& value, const Matrix& other) {
        if (!isElastic(value)) {
            return value.matrix;
        }
        if (value.matrix.isZero()) {
            return zerosOf(other.rows(), other.columns());
        }
        if (other.rows() != other.columns()) {
            throw Error(ErrorKind::Domain, "I is square, so it does not fit a " + shapeOf(other) + " matrix");
        }
        return kronecker(value.matrix, identityOf(other.rows()));
    };
    return {fitted(a, b.matrix), fitted(b, a.matrix)};
}

Matrix blockMatrix(std::vector<std::vector<FormulaValue>> rows)
{
    // As in Python, a list of rows is their matrix.
    const auto isRow = [](const FormulaValue& value) { return value.isListedRow; };
    if (rows.size() == 1 && std::ranges::all_of(rows[0], isRow)) {
        const std::vector<FormulaValue> listed = std::move(rows[0]);
        rows.clear();
        for (const FormulaValue& row : listed) {
            rows.push_back({row});
        }
    }
    fitBlocks(rows);
    std::vector<Matrix> strips;
    for (const std::vector<FormulaValue>& row : rows) {
        std::vector<Matrix> blocks(row.size());
        std::ranges::transform(row, blocks.begin(), sized);
        strips.push_back(sideBySide(blocks));
    }
    return stacked(strips);
}

void requireArguments(std::string_view name, std::size_t count)
{
    const MatrixFunction& function = *std::ranges::find(matrixFunctions, name, &MatrixFunction::name);
    if (count < function.least || count > function.most) {
        const std::string least = function.least == function.most ? "" : std::to_string(function.least) + " or ";
        throw Error(ErrorKind::Syntax, std::string(name) + " takes " + least + counted(function.most, "argument"));
    }
}

FormulaValue applyToMatrices(const Expression& formula, Index i, std::span<const FormulaValue> operands,
                             const JobControl& control)
{
    const FormulaValue& first = operands.front();
    const FormulaValue& last = operands.back();
    switch (formula.op(i)) {
    case Op::Negate: return {-first.matrix, first.sizeless};
    case Op::Add:
    case Op::Subtract: {
        const auto [a, b] = inOneSize(first, last);
        return {formula.op(i) == Op::Add ? a + b : a - b,
                isElastic(first) && isElastic(last) && (first.sizeless || last.sizeless)};
    }
    case Op::Multiply: return multipliedValues(first, last, control);
    case Op::Divide: {
        if (!last.isScalar()) {
            throw Error(ErrorKind::Domain, "only a scalar can divide; multiply by inv(…) or pinv(…)");
        }
        const Matrix reciprocal = reciprocalOf(last.matrix);
        return {kronecker(reciprocal, first.matrix, control), first.sizeless, {reciprocal}};
    }
    case Op::Power: return raisedValue(operands, control);
    case Op::Call:
        requireArguments(formula.text(i), operands.size());
        return std::ranges::find(matrixFunctions, formula.text(i), &MatrixFunction::name)->apply(operands, control);
    default: return scalarFunction(formula.op(i), operands);
    }
}

Matrix derivativeOf(const Matrix& matrix, const std::string& variable, const JobControl& control)
{
    const auto derivative = [&](const Expression& entry) {
        return differentiate(entry, {&variable, 1}, 1, {.control = control}).result;
    };
    return Matrix(entriesOf(matrix).map(derivative), control);
}

Matrix limitOf(const Matrix& matrix, const std::string& variable, const std::optional<Expression>& point)
{
    const auto holdsVariable = [&](const std::string& name) {
        return isFunctionName(name) && std::ranges::binary_search(variablesIn(name), variable);
    };
    if (std::ranges::any_of(ringOf(matrix)->variables(), holdsVariable)) {
        throw Error(ErrorKind::Domain, "limits are taken of entries that are rational in " + variable);
    }
    // In lowest terms, and with no memory of what cancelled, the limit is the value.
    const auto inLowestTerms = [](const Matrix& each) {
        return MatrixAccess::make(MatrixAccess::real(each), each.isComplex());
    };
    const Expression reciprocal = ExpressionBuilder().number("1").variable(variable).apply(Op::Divide).finish();
    const Matrix near = inLowestTerms(point ? matrix : inLowestTerms(matrix).at({{variable, reciprocal}}));
    try {
        return near.at({{variable, point.value_or(Expression())}});
    } catch (const Error& error) {
        if (error.kind() != ErrorKind::Domain || !error.place().cell) {
            throw;
        }
        throw Error(ErrorKind::Domain, "there is no limit, since " + nameOfCell(*error.place().cell) + " has a pole");
    }
}

} // namespace grasp
