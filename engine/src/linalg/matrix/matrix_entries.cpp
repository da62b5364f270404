// Making a matrix from its entries as they were typed, and giving its variables values.

#include "core/table_reader.h"
#include "core/text.h"
#include "linalg/matrix/matrix_access.h"

#include <grasp/core/limits.h>
#include <grasp/expression/reading.h>

#include <algorithm>
#include <unordered_map>

namespace grasp {
namespace {

/// Runs `work`, and adds the cell to any error.
template <typename Work>
auto inCell(Cell cell, std::span<const std::size_t> lines, Work work)
{
    try {
        return work();
    } catch (const Error& error) {
        throw Error(error.kind(), nameOfCell(cell, lines) + ": " + error.what(), {error.place().span, cell});
    }
}

/// A grid in which cells may share a value. Large matrices are mostly sparse or patterned, and each text that they
/// repeat is read once.
template <typename Value>
struct SharedCells {
    std::vector<Value> values{};
    /// Where each value first stands.
    std::vector<Cell> firstCells{};
    /// For each cell, the index of its value.
    Grid<std::size_t> places{};

    /// `make` also gets the value's first cell, and so does any error.
    template <typename Make>
    [[nodiscard]] auto map(std::span<const std::size_t> lines, const JobControl& control, Make make) const
    {
        SharedCells<std::invoke_result_t<Make, const Value&, Cell>> made{{}, firstCells, places};
        made.values.reserve(values.size());
        for (std::size_t k = 0; k < values.size(); ++k) {
            control.poll();
            made.values.push_back(inCell(firstCells[k], lines, [&] { return make(values[k], firstCells[k]); }));
        }
        return made;
    }
};

Grid<std::size_t> placesInOrder(std::size_t rows, std::size_t columns)
{
    return Grid<std::size_t>::generate(rows, columns, [&](std::size_t r, std::size_t c) { return r * columns + c; });
}

SharedCells<Expression> unshared(const Grid<Expression>& cells)
{
    requireMatrixSize(cells.rows(), cells.columns());
    SharedCells<Expression> all{{cells.values().begin(), cells.values().end()}};
    all.places = placesInOrder(cells.rows(), cells.columns());
    for (const std::size_t place : all.places.values()) {
        all.firstCells.push_back({place / cells.columns(), place % cells.columns()});
    }
    return all;
}

SharedCells<std::string_view> distinctTexts(const Grid<std::string>& cells)
{
    SharedCells<std::string_view> distinct;
    std::unordered_map<std::string_view, std::size_t> known;
    distinct.places = Grid<std::size_t>::generate(cells.rows(), cells.columns(), [&](std::size_t r, std::size_t c) {
        const auto [found, isNew] = known.try_emplace(cells(r, c), known.size());
        if (isNew) {
            distinct.values.push_back(found->first);
            distinct.firstCells.push_back({r, c});
        }
        return found->second;
    });
    return distinct;
}

void requireRoomOver(double denominatorBytes, std::size_t entries)
{
    requireWithin(denominatorBytes * static_cast<double>(entries), limits::matrixBytes,
                  "the matrix over its common denominator", "byte");
}

Ring ringFor(const SharedCells<Expression>& typed, std::span<const std::size_t> lines)
{
    RingPlan plan;
    for (std::size_t k = 0; k < typed.values.size(); ++k) {
        inCell(typed.firstCells[k], lines, [&] { plan.add(typed.values[k]); });
    }
    return plan.finish();
}

Matrix overOneDenominator(std::span<const RationalFunction> entries, const Grid<std::size_t>& places,
                          const JobControl& control, std::vector<CancelledDivisor> cancelled)
{
    Polynomial common(entries[0].real.ring(), 1);
    for (const RationalFunction& entry : entries) {
        if (!entry.denominator.isOne() && !common.isDivisibleBy(entry.denominator)) {
            control.poll();
            common = lcm(common, entry.denominator);
            requireRoomOver(common.bytes(), places.values().size());
        }
    }
    const bool complex =
        std::ranges::any_of(entries, [](const RationalFunction& entry) { return !entry.imaginary.isZero(); });
    const std::size_t block = complex ? 2 : 1;
    auto top =
        PolynomialMatrix::generate(block * places.rows(), block * places.columns(), [&](std::size_t r, std::size_t c) {
            control.poll();
            const RationalFunction& entry = entries[places(r / block, c / block)];
            const Polynomial& part = r % block == c % block ? entry.real : entry.imaginary;
            Polynomial widened = entry.denominator == common ? part : part * (common / entry.denominator);
            return r % block < c % block ? -widened : std::move(widened);
        });
    return MatrixAccess::make({std::move(top), std::move(common)}, complex, std::move(cancelled));
}

/// Adds the divisors that the entry's denominator does not show to `cancelled`.
RationalFunction readEntry(const Expression& typed, const Ring& ring, Cell cell,
                           std::vector<CancelledDivisor>& cancelled)
{
    std::vector<Polynomial> divisors;
    RationalFunction entry = valueIn(ring, typed, [&](const RationalFunction& reciprocal) {
        const Polynomial divisor = inTextbookForm(reciprocal).denominator;
        std::ranges::move(polesOfTangents(divisor.ring()), std::back_inserter(divisors));
        if (!divisor.isConstant()) {
            divisors.push_back(divisor);
        }
    });
    for (const Polynomial& divisor : divisors) {
        Polynomial primitive = divisor / Polynomial(divisor.ring(), divisor.content());
        if (primitive.ring() != ring || !entry.denominator.isDivisibleBy(primitive)) {
            cancelled.push_back({std::move(primitive), cell});
        }
    }
    return entry;
}

Matrix matrixOf(const SharedCells<Expression>& typed, std::span<const std::size_t> lines, const JobControl& control,
                std::vector<CancelledDivisor> cancelled = {})
{
    const Ring ring = ringFor(typed, lines);
    double bytes = 0;
    std::vector<double> uses(typed.values.size());
    for (const std::size_t place : typed.places.values()) {
        ++uses[place];
    }
    const auto entries = typed.map(lines, control, [&](const Expression& text, Cell cell) {
        const std::size_t known = cancelled.size();
        RationalFunction entry = readEntry(text, ring, cell, cancelled);
        const double each = entry.real.bytes() + entry.imaginary.bytes() + entry.denominator.bytes();
        bytes += each * uses[typed.places(cell.row, cell.column)];
        for (const CancelledDivisor& added : std::span(cancelled).subspan(known)) {
            bytes += added.divisor.bytes();
        }
        requireWithin(bytes, limits::matrixBytes, "the matrix", "byte");
        return entry;
    });
    return overOneDenominator(entries.values, entries.places, control, std::move(cancelled));
}

/// What is computed may have more variables than what is typed: a family of inverses has its parameters too.
Matrix typedMatrix(const SharedCells<Expression>& typed, std::span<const std::size_t> lines, const JobControl& control)
{
    std::vector<std::string> names;
    for (const Expression& entry : typed.values) {
        collectIndeterminates(entry, names);
    }
    return matrixOf(typed, lines, control);
}

/// Such as -12.5 or 3e-04, and too short to come near a limit.
bool isShortDecimal(std::string_view text)
{
    constexpr std::size_t longest = 40;
    constexpr std::size_t mostExponentDigits = 2;
    const auto take = [&](std::string_view choices) {
        const bool found = !text.empty() && choices.find(text[0]) != std::string_view::npos;
        text.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto takeDigits = [&](std::size_t most) {
        const auto count = static_cast<std::size_t>(std::ranges::find_if_not(text, isDigit) - text.begin());
        text.remove_prefix(count);
        return count > 0 && count <= most;
    };
    take("-");
    if (!takeDigits(longest) || (take(".") && !takeDigits(longest))) {
        return false;
    }
    if (take("eE")) {
        take("+-");
        return takeDigits(mostExponentDigits) && text.empty();
    }
    return text.empty();
}

/// Measured data fills long tables, and needs no expression for each cell.
Matrix matrixOfDecimals(const Grid<std::string>& cells, const JobControl& control)
{
    Integer common = 1;
    const Grid<Rational> numbers = cells.map([&](const std::string& text) {
        control.poll();
        Rational number = Rational::parseDecimal(text).value();
        common *= number.denominator() / gcd(common, number.denominator());
        return number;
    });
    const Ring ring = makeRing({});
    PolynomialMatrix top = numbers.map([&](const Rational& number) {
        control.poll();
        return Polynomial(ring, number.numerator() * (common / number.denominator()));
    });
    return MatrixAccess::make({std::move(top), Polynomial(ring, common)});
}

Expression parseCell(std::string_view text, Cell /*cell*/)
{
    if (trimmed(text).empty()) {
        throw Error(ErrorKind::Syntax, "the cell is empty");
    }
    return parse(text);
}

/// What is left of the divisors once the values are put in. One that becomes zero throws.
std::vector<CancelledDivisor> divisorsAt(std::span<const CancelledDivisor> cancelled, const Bindings& values)
{
    std::vector<CancelledDivisor> left;
    for (const CancelledDivisor& each : cancelled) {
        const Expression divisor = substitute(toExpression(each.divisor), values);
        const Expression reciprocal = ExpressionBuilder().number("1").append(divisor).apply(Op::Divide).finish();
        inCell(each.cell, {}, [&] {
            RingPlan plan;
            plan.add(divisor);
            const RationalFunction value = readEntry(reciprocal, plan.finish(), each.cell, left);
            if (const Polynomial rest = inTextbookForm(value).denominator; !rest.isConstant()) {
                left.push_back({rest, each.cell});
            }
        });
    }
    return left;
}

} // namespace

Matrix matrixOfEntries(const Grid<RationalFunction>& entries, const JobControl& control,
                       std::vector<CancelledDivisor> cancelled)
{
    const Grid<std::size_t> places = placesInOrder(entries.rows(), entries.columns());
    return overOneDenominator(entries.values(), places, control, std::move(cancelled));
}

Matrix::Matrix() : Matrix(Grid<Expression>(1, 1)) {}

Matrix::Matrix(const Grid<Expression>& entries, const JobControl& control)
    : Matrix(typedMatrix(unshared(entries), {}, control))
{
}

Matrix Matrix::fromCells(const Grid<std::string>& cells, std::span<const std::size_t> lines, const JobControl& control)
{
    requireMatrixSize(cells.rows(), cells.columns());
    if (std::ranges::all_of(cells.values(), isShortDecimal)) {
        return matrixOfDecimals(cells, control);
    }
    return typedMatrix(distinctTexts(cells).map(lines, control, parseCell), lines, control);
}

Matrix Matrix::at(const Bindings& values) const
{
    for (const auto& [name, value] : values) {
        if (std::ranges::any_of(value.variables(), isImaginaryUnit)) {
            throw Error(ErrorKind::Domain, "variables are real, so " + name + " cannot have a complex value");
        }
    }
    if (isNumeric() && data_->cancelled.empty()) {
        return *this;
    }
    const auto entries = Grid<Expression>::generate(
        rows(), columns(), [&](std::size_t r, std::size_t c) { return substitute(entry(r, c), values); });
    return matrixOf(unshared(entries), {}, {}, divisorsAt(data_->cancelled, values));
}

} // namespace grasp
