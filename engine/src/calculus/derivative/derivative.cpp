#include "calculus/derivative/graph_method.h"
#include "calculus/derivative/strip.h"
#include "calculus/derivative/worked_solution.h"
#include "core/text.h"

#include <grasp/core/limits.h>
#include <grasp/expression/bindings.h>

#include <algorithm>

namespace grasp {
namespace {

Expression runPass(DerivativeMethod method, Pass& pass, std::optional<std::size_t>& cycles)
{
    if (method == DerivativeMethod::Postfix || method == DerivativeMethod::Template) {
        return method == DerivativeMethod::Postfix ? differentiatePostfix(pass) : differentiateByTemplates(pass);
    }
    cycles = cycles.value_or(0);
    return method == DerivativeMethod::Hanson ? differentiateByHanson(pass, *cycles)
                                              : differentiateByMolnar(pass, *cycles);
}

void requireConstantFactorials(const Expression& expression, std::span<const std::string> variables)
{
    std::optional<Index> lastVarying;
    for (Index i = 0; i < expression.size(); ++i) {
        if (expression.op(i) == Op::Variable && std::ranges::find(variables, expression.text(i)) != variables.end()) {
            lastVarying = i;
        } else if (expression.op(i) == Op::Factorial && lastVarying && *lastVarying >= expression.leftBound(i)) {
            throw Error(ErrorKind::Domain, "a factorial is only for whole numbers, so it has no derivative by " +
                                               std::string(expression.text(*lastVarying)));
        }
    }
}

} // namespace

Derivative differentiate(const Expression& expression, std::span<const std::string> variables, std::size_t order,
                         const DerivativeOptions& options)
{
    requireWithin(static_cast<double>(order) * static_cast<double>(variables.size()), limits::derivativeOrder,
                  "the order", "derivative");
    std::vector<std::string> by;
    for (const std::string& name : variables) {
        by.push_back(variableIn(expression, name));
    }
    if (order > 0) {
        requireConstantFactorials(expression, by);
    }
    Derivative derivative;
    StepLog log(derivative, options.maxSteps);
    RuleBook rules(options.rules);
    if (options.method == DerivativeMethod::Auto) {
        derivative.result = differentiateOnGraph(expression, by, order, rules, options.control);
        Expression function = log.isOpen() ? expression : Expression();
        for (std::size_t pass = 1; pass <= order * by.size() && log.isOpen(); ++pass) {
            const std::string& variable = by[(pass - 1) % by.size()];
            Expression answer = pass == order * by.size()
                                    ? derivative.result
                                    : differentiateOnGraph(function, {&variable, 1}, 1, rules, options.control);
            logWorkedSolution(function, variable, answer, rules, log, options.control);
            function = std::move(answer);
        }
        return derivative;
    }
    derivative.result = expression;
    for (std::size_t k = 0; k < order * by.size(); ++k) {
        Pass pass(derivative.result, by[k % by.size()], rules, log, options.control);
        derivative.result = runPass(options.method, pass, derivative.cycles);
    }
    return derivative;
}

Expression derivativeOf(const Expression& expression, const std::string& variable)
{
    return differentiate(expression, {&variable, 1}).result;
}

std::vector<Expression> gradient(const Expression& function, std::span<const std::string> variables,
                                 const DerivativeOptions& options)
{
    const Grid<Expression> row = jacobian({&function, 1}, variables, options);
    return {row.values().begin(), row.values().end()};
}

Grid<Expression> jacobian(std::span<const Expression> functions, std::span<const std::string> variables,
                          const DerivativeOptions& options)
{
    requireWithin(static_cast<double>(variables.size()), limits::matrixSide, "the matrix", "column");
    return Grid<Expression>::generate(functions.size(), variables.size(), [&](std::size_t row, std::size_t column) {
        return differentiate(functions[row], variables.subspan(column, 1), 1, options).result;
    });
}

Grid<Expression> hessian(const Expression& function, std::span<const std::string> variables,
                         const DerivativeOptions& options)
{
    requireWithin(static_cast<double>(variables.size()), limits::matrixSide, "the matrix", "column");
    Grid<Expression> matrix(variables.size(), variables.size());
    for (std::size_t row = 0; row < variables.size(); ++row) {
        for (std::size_t column = row; column < variables.size(); ++column) {
            matrix(row, column) =
                differentiate(function, std::array{variables[row], variables[column]}, 1, options).result;
            matrix(column, row) = matrix(row, column);
        }
    }
    return matrix;
}

} // namespace grasp
