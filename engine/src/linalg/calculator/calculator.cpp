#include "core/text.h"
#include "linalg/calculator/formula.h"
#include "linalg/calculator/functions.h"
#include "linalg/matrix/exceptional_set.h"

#include <grasp/core/limits.h>
#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/calculator.h>
#include <grasp/linalg/matrix_text.h>

#include <algorithm>
#include <set>

namespace grasp {
namespace {

/// Nothing stands for a name whose line failed.
using Scope = std::map<std::string, std::optional<FormulaValue>, std::less<>>;

bool takesVariable(const Expression& formula, Index i)
{
    return formula.op(i) == Op::Call && (formula.text(i) == "diff" || formula.text(i) == "limit");
}

bool isBracket(const Expression& formula, Index i, std::string_view sign)
{
    return formula.op(i) == Op::Call && formula.text(i) == sign;
}

/// Evaluates formulas with some names, and with values for some variables.
class FormulaEvaluator {
public:
    FormulaEvaluator(const NamedMatrices& given, Bindings values, JobControl control)
        : values_(std::move(values)), control_(std::move(control))
    {
        for (const auto& [name, matrix] : given) {
            scope_[name] = FormulaValue{matrix.at(values_), false, {matrix.at(values_)}};
        }
    }

    [[nodiscard]] bool isDefined(std::string_view name) const { return scope_.contains(name); }
    void define(const std::string& name, std::optional<FormulaValue> value) { scope_[name] = std::move(value); }

    /// `known` has the values of some elements, without the variables' values. Their operands are then skipped.
    [[nodiscard]] FormulaValue evaluate(const MatrixFormula& formula, Index head,
                                        const std::map<Index, FormulaValue>& known = {}) const
    {
        const Expression& expression = formula.expression;
        std::vector<FormulaValue> stack;
        // The rows of the brackets that are still open, as they stand on the stack.
        std::vector<std::vector<FormulaValue>> rows;
        for (Index i = expression.leftBound(head); i <= head; ++i) {
            control_.poll();
            const auto next = known.lower_bound(i);
            const bool skips = next != known.end() && expression.leftBound(next->first) == i;
            i = skips ? next->first : i;
            try {
                if (skips) {
                    stack.push_back({next->second.matrix.at(values_), next->second.sizeless});
                } else {
                    step(expression, i, stack, rows);
                }
            } catch (const Error& error) {
                throw Error(error.kind(), error.what(), {.span = formula.tokens[i]});
            }
        }
        return std::move(stack.back());
    }

private:
    void step(const Expression& formula, Index i, std::vector<FormulaValue>& stack,
              std::vector<std::vector<FormulaValue>>& rows) const
    {
        const std::span<FormulaValue> operands = std::span(stack).last(formula.arity(i));
        FormulaValue value;
        if (operands.empty()) {
            value = leafValue(formula, i);
        } else if (isBracket(formula, i, formula_signs::row)) {
            rows.emplace_back(operands.begin(), operands.end());
        } else if (isBracket(formula, i, formula_signs::rows)) {
            const auto first = rows.end() - formula.arity(i);
            value.matrix = blockMatrix({first, rows.end()});
            value.isListedRow = formula.arity(i) == 1 && value.matrix.rows() == 1;
            rows.erase(first, rows.end());
        } else if (takesVariable(formula, i)) {
            value = calculusValue(formula, i, operands);
        } else {
            value = applyToMatrices(formula, i, operands, control_);
            value.isListedRow = false;
        }
        const bool isLimit = takesVariable(formula, i) && formula.text(i) == "limit";
        for (const FormulaValue& operand : isLimit ? std::span<FormulaValue>() : operands) {
            for (const Matrix& hazard : operand.hazards) {
                if (!hazard.variables().empty() && std::ranges::find(value.hazards, hazard) == value.hazards.end()) {
                    value.hazards.push_back(hazard);
                }
            }
        }
        stack.resize(stack.size() - operands.size());
        stack.push_back(std::move(value));
    }

    [[nodiscard]] FormulaValue leafValue(const Expression& formula, Index i) const
    {
        const std::string_view name = formula.text(i);
        if (const auto found = scope_.find(name); formula.op(i) == Op::Variable && found != scope_.end()) {
            if (!found->second) {
                throw Error(ErrorKind::Domain, std::string(name) + " has no value, because its line has a fault");
            }
            return {found->second->matrix, found->second->sizeless, found->second->hazards};
        }
        if (name == "I") {
            return {identityOf(1), true};
        }
        return {scalarOf(formula.subexpression(i)).at(values_)};
    }

    [[nodiscard]] FormulaValue calculusValue(const Expression& formula, Index i,
                                             std::span<const FormulaValue> operands) const
    {
        requireArguments(formula.text(i), operands.size());
        const std::vector<Index> heads = formula.operandHeads(i);
        const std::string variable(formula.text(heads[1]));
        if (formula.op(heads[1]) != Op::Variable || isDefined(variable) || isImaginaryUnit(variable)) {
            throw Error(ErrorKind::Syntax, "the second argument of " + std::string(formula.text(i)) +
                                               " must be the name of a scalar variable");
        }
        const FormulaValue& function = operands[0];
        if (heads.size() == 2) {
            return {derivativeOf(function.matrix, variable, control_), function.sizeless};
        }
        if (!operands[2].isScalar()) {
            throw Error(ErrorKind::Domain, "a limit is taken at a scalar, or at inf");
        }
        const bool infinite = operands[2].matrix.variables() == std::vector<std::string>{"inf"};
        const auto point = infinite ? std::nullopt : std::optional(operands[2].matrix.entry(0, 0));
        FormulaValue limit{limitOf(function.matrix, variable, point), function.sizeless};
        // The other variables still have their special values.
        std::ranges::copy_if(function.hazards, std::back_inserter(limit.hazards), [&](const Matrix& hazard) {
            return !std::ranges::binary_search(hazard.variables(), variable);
        });
        return limit;
    }

    Scope scope_;
    Bindings values_;
    JobControl control_;
};

bool isLiteral(const Expression& formula, const FormulaEvaluator& names)
{
    for (Index i = 0; i < formula.size(); ++i) {
        const bool isName =
            formula.op(i) == Op::Variable && (names.isDefined(formula.text(i)) || formula.text(i) == "I");
        const bool isBlock = isBracket(formula, i, formula_signs::row) || isBracket(formula, i, formula_signs::rows);
        if (isName || (formula.op(i) == Op::Call && !isBlock)) {
            return false;
        }
    }
    return formula.size() == 1 || isBracket(formula, formula.head(), formula_signs::rows);
}

class Calculator {
public:
    Calculator(std::string_view text, const NamedMatrices& given, const Bindings& values, const JobControl& control)
        : text_(text), control_(control), special_(given, values, control)
    {
        const bool hasCalculus = text.find("diff") != std::string::npos || text.find("limit") != std::string::npos;
        if (!values.empty() && hasCalculus) {
            general_.emplace(given, Bindings(), control);
        }
        for (const auto& [name, matrix] : given) {
            std::ranges::copy(matrix.variables(), std::inserter(variables_, variables_.end()));
        }
    }

    CalculatedLine take(const SourceLine& source)
    {
        CalculatedLine line{.span = source.code, .name = nameDefinedBy(text_, source.code), .comment = source.comment};
        std::optional<FormulaValue> general;
        std::optional<FormulaValue> value;
        try {
            const FormulaLine read =
                readFormulaLine(text_, source.code, [&](std::string_view name) { return special_.isDefined(name); });
            std::ranges::transform(read.sides, std::back_inserter(line.sides), latexOf);
            if (read.sides.empty()) {
                return line;
            }
            line.isLiteral = read.sides.size() == 1 && isLiteral(read.sides[0].expression, special_);
            if (general_ && !line.name.empty()) {
                general = general_->evaluate(read.sides[0], read.sides[0].expression.head());
            }
            value = valueOf(read.sides[0]);
            describe(line, *value, read.sides.size() > 1 ? std::optional(valueOf(read.sides[1])) : std::nullopt);
        } catch (const Error& error) {
            control_.poll();
            line.error = Error(error.kind(), error.what(), {.span = error.place().span.value_or(source.code)});
            line.value.reset();
        }
        if (!line.name.empty()) {
            special_.define(line.name, std::move(value));
            if (general_) {
                general_->define(line.name, std::move(general));
            }
        }
        return line;
    }

    [[nodiscard]] std::vector<std::string> variables() const { return {variables_.begin(), variables_.end()}; }

private:
    FormulaValue valueOf(const MatrixFormula& formula)
    {
        const Expression& expression = formula.expression;
        noteVariables(expression);
        std::map<Index, FormulaValue> known;
        for (Index after = expression.size(); general_ && after > 0; --after) {
            if (takesVariable(expression, after - 1)) {
                known[after - 1] = general_->evaluate(formula, after - 1);
                after = expression.leftBound(after - 1) + 1;
            }
        }
        return special_.evaluate(formula, expression.head(), known);
    }

    /// The variable of a limit is none, as long as it only occurs inside that limit.
    void noteVariables(const Expression& formula)
    {
        std::vector<bool> bound(formula.size());
        for (Index i = 0; i < formula.size(); ++i) {
            if (takesVariable(formula, i) && formula.text(i) == "limit" && formula.arity(i) == 3) {
                const std::string_view variable = formula.text(formula.operandHeads(i)[1]);
                for (Index k = formula.leftBound(i); k < i; ++k) {
                    bound[k] = bound[k] || formula.text(k) == variable || formula.text(k) == "inf";
                }
            }
        }
        for (Index i = 0; i < formula.size(); ++i) {
            const std::string_view name = formula.text(i);
            if (formula.op(i) == Op::Variable && !bound[i] && !special_.isDefined(name) && !isImaginaryUnit(name)) {
                variables_.emplace(name);
            }
        }
    }

    void describe(CalculatedLine& line, FormulaValue left, const std::optional<FormulaValue>& right) const
    {
        line.value = left.matrix;
        line.isSizeless = left.sizeless;
        if (right) {
            const auto [a, b] = inOneSize(left, *right);
            if (a.rows() != b.rows() || a.columns() != b.columns()) {
                throw Error(ErrorKind::Domain,
                            "a " + shapeOf(a) + " matrix cannot be compared with a " + shapeOf(b) + " one");
            }
            line.value = a;
            line.isSizeless = left.sizeless && right->sizeless;
            line.comparison = {b, a - b};
            std::ranges::copy(right->hazards, std::back_inserter(left.hazards));
        }
        left.hazards.push_back(*line.value);
        ExceptionalSet set({}, control_);
        set.seekWithinLimits([&] {
            for (const Matrix& hazard : left.hazards) {
                set.addVariablesOf(hazard);
                set.addPoles(hazard, Failure::FormulaMayFail);
            }
            if (right && !line.comparison->difference.isZero()) {
                set.addVariablesOf(line.comparison->difference);
                set.addCommonZeros(MatrixAccess::real(line.comparison->difference).top, Failure::VerdictMayChange,
                                   Failure::VerdictMayChange);
            }
        });
        line.exceptions = set.describe();
    }

    std::string_view text_;
    JobControl control_;
    FormulaEvaluator special_;
    /// Without the values, where a derivative or a limit needs that.
    std::optional<FormulaEvaluator> general_;
    std::set<std::string, std::less<>> variables_;
};

} // namespace

Calculation calculate(std::string_view text, const NamedMatrices& given, const Bindings& values,
                      const JobControl& control)
{
    requireWithin(static_cast<double>(text.size()), limits::formulaBytes, "the text of the formulas", "byte");
    Calculator calculator(text, given, values, control);
    Calculation calculation;
    for (const SourceLine& line : splitLines(text)) {
        calculation.lines.push_back(calculator.take(line));
    }
    calculation.variables = calculator.variables();
    return calculation;
}

std::string asFormula(const Matrix& matrix)
{
    return write(entriesOf(matrix), MatrixFormat::Matlab);
}

} // namespace grasp
