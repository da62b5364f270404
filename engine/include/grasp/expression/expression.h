#pragma once

#include <grasp/expression/operators.h>
#include <grasp/numbers/rational.h>

#include <string>
#include <vector>

namespace grasp {

/// A position in an expression's postfix array.
using Index = std::uint32_t;

/// An expression as a flat postfix array. Each element's grasp, the number of elements that make up its operands,
/// stands in for the pointers of a tree. An expression is never empty: the default one is 0.
class Expression {
public:
    Expression();

    [[nodiscard]] Index size() const { return static_cast<Index>(elements_.size()); }
    /// The last element, which is the root of the tree.
    [[nodiscard]] Index head() const { return size() - 1; }

    [[nodiscard]] Op op(Index i) const { return elements_[i].op; }
    [[nodiscard]] Index arity(Index i) const { return elements_[i].arity; }
    [[nodiscard]] Index grasp(Index i) const { return elements_[i].grasp; }
    [[nodiscard]] Index leftBound(Index i) const { return i - grasp(i); }
    /// A number as it was typed, a name, or an operator's sign.
    [[nodiscard]] std::string_view text(Index i) const;
    /// The exact value of a Number element.
    [[nodiscard]] Rational number(Index i) const;

    /// The head of the first operand of an element with one or two operands.
    [[nodiscard]] Index firstOperand(Index i) const { return arity(i) == 1 ? i - 1 : leftBound(i - 1) - 1; }
    /// The heads of all operands, from left to right.
    [[nodiscard]] std::vector<Index> operandHeads(Index i) const;
    /// For each element, the operator that takes it. The head is its own parent.
    [[nodiscard]] std::vector<Index> parents() const;
    /// For each element, the number of edges between it and the head.
    [[nodiscard]] std::vector<Index> depths() const;
    /// Sorted, each name once.
    [[nodiscard]] std::vector<std::string> variables() const;
    [[nodiscard]] Expression subexpression(Index i) const;

    /// The same elements in the same order.
    [[nodiscard]] bool operator==(const Expression& other) const;

private:
    friend class ExpressionBuilder;

    struct Element {
        Op op;
        Index arity;
        Index grasp;
        std::uint32_t textBegin;
        std::uint32_t textSize;
    };

    Expression(std::vector<Element> elements, std::string texts);

    std::vector<Element> elements_;
    std::string texts_;
};

/// Writes an expression in postfix order. Passing limits::elements throws a limit error.
class ExpressionBuilder {
public:
    /// Makes room for about this many elements.
    void reserve(std::size_t elements);

    /// An unsigned decimal.
    ExpressionBuilder& number(std::string_view digits);
    /// Any fraction, as digits with `neg` and `/` where needed.
    ExpressionBuilder& rational(const Rational& value);
    ExpressionBuilder& variable(std::string_view name);
    /// A constant, an operator or a known function. Its operands must have been written.
    ExpressionBuilder& apply(Op op);
    ExpressionBuilder& call(std::string_view name, Index arity);
    /// Copies one element, without its operands.
    ExpressionBuilder& element(const Expression& source, Index i);
    /// Copies an element and all that it grasps.
    ExpressionBuilder& subexpression(const Expression& source, Index i);
    ExpressionBuilder& append(const Expression& source) { return subexpression(source, source.head()); }

    [[nodiscard]] Index size() const { return static_cast<Index>(elements_.size()); }
    /// How many complete expressions wait for an operator.
    [[nodiscard]] Index pending() const { return pending_; }
    /// Exactly one expression must be pending. The builder is left empty.
    [[nodiscard]] Expression finish();

private:
    ExpressionBuilder& push(Op op, Index arity, std::string_view text);

    std::vector<Expression::Element> elements_;
    std::string texts_;
    Index pending_ = 0;
};

/// Turns each positive whole power into repeated multiplication: x^3 becomes x*x*x.
[[nodiscard]] Expression expandPowers(const Expression& expression);

} // namespace grasp
