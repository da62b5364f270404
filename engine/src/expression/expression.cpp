#include <grasp/expression/expression.h>

#include "core/text.h"

#include <grasp/core/limits.h>

#include <algorithm>
#include <set>

namespace grasp {

Expression::Expression() : Expression({{Op::Number, 0, 0, 0, 1}}, "0") {}

Expression::Expression(std::vector<Element> elements, std::string texts)
    : elements_(std::move(elements)), texts_(std::move(texts))
{
}

std::string_view Expression::text(Index i) const
{
    const Element& element = elements_[i];
    return element.textSize == 0 ? info(element.op).name
                                 : std::string_view(texts_.data() + element.textBegin, element.textSize);
}

Rational Expression::number(Index i) const
{
    return Rational::parseDecimal(text(i)).value();
}

std::vector<Index> Expression::operandHeads(Index i) const
{
    std::vector<Index> heads(arity(i));
    Index end = i;
    for (Index k = arity(i); k-- > 0;) {
        heads[k] = end - 1;
        end = leftBound(end - 1);
    }
    return heads;
}

std::vector<Index> Expression::parents() const
{
    std::vector<Index> result(size(), head());
    for (Index i = 0; i < size(); ++i) {
        for (Index end = i; end > leftBound(i); end = leftBound(end - 1)) {
            result[end - 1] = i;
        }
    }
    return result;
}

std::vector<Index> Expression::depths() const
{
    const std::vector<Index> parent = parents();
    std::vector<Index> result(size(), 0);
    for (Index i = head(); i-- > 0;) {
        result[i] = result[parent[i]] + 1;
    }
    return result;
}

std::vector<std::string> Expression::variables() const
{
    std::set<std::string_view> names;
    for (Index i = 0; i < size(); ++i) {
        if (op(i) == Op::Variable) {
            names.insert(text(i));
        }
    }
    return {names.begin(), names.end()};
}

Expression Expression::subexpression(Index i) const
{
    return ExpressionBuilder().subexpression(*this, i).finish();
}

bool Expression::operator==(const Expression& other) const
{
    if (size() != other.size()) {
        return false;
    }
    for (Index i = 0; i < size(); ++i) {
        if (op(i) != other.op(i) || arity(i) != other.arity(i) || text(i) != other.text(i)) {
            return false;
        }
    }
    return true;
}

void ExpressionBuilder::reserve(std::size_t elements)
{
    elements_.reserve(std::min(elements, limits::elements));
    texts_.reserve(elements_.capacity() / 2);
}

ExpressionBuilder& ExpressionBuilder::push(Op op, Index arity, std::string_view text)
{
    if (arity > pending_) {
        throw std::logic_error("an operator was written before its operands");
    }
    if (size() >= limits::elements || texts_.size() + text.size() > limits::textBytes) {
        requireWithin(size() + 1.0, limits::elements, "the expression", "element");
        requireWithin(static_cast<double>(texts_.size() + text.size()), limits::textBytes, "the expression", "byte");
    }
    Index leftBound = size();
    for (Index k = 0; k < arity; ++k) {
        leftBound -= elements_[leftBound - 1].grasp + 1;
    }
    elements_.push_back({op, arity, size() - leftBound, static_cast<std::uint32_t>(texts_.size()),
                         static_cast<std::uint32_t>(text.size())});
    if (text.size() == 1) {
        texts_.push_back(text[0]);
    } else if (!text.empty()) {
        texts_.append(text);
    }
    pending_ = pending_ + 1 - arity;
    return *this;
}

ExpressionBuilder& ExpressionBuilder::number(std::string_view digits)
{
    return push(Op::Number, 0, digits);
}

ExpressionBuilder& ExpressionBuilder::rational(const Rational& value)
{
    const std::string digits = value.numerator().toString();
    number(std::string_view(digits).substr(value.sign() < 0 ? 1 : 0));
    if (value.sign() < 0) {
        apply(Op::Negate);
    }
    return value.isInteger() ? *this : number(value.denominator().toString()).apply(Op::Divide);
}

ExpressionBuilder& ExpressionBuilder::variable(std::string_view name)
{
    return push(Op::Variable, 0, name);
}

ExpressionBuilder& ExpressionBuilder::apply(Op op)
{
    return push(op, info(op).arity, {});
}

ExpressionBuilder& ExpressionBuilder::call(std::string_view name, Index arity)
{
    return push(Op::Call, arity, name);
}

ExpressionBuilder& ExpressionBuilder::element(const Expression& source, Index i)
{
    const Expression::Element& original = source.elements_[i];
    return push(original.op, original.arity, {source.texts_.data() + original.textBegin, original.textSize});
}

ExpressionBuilder& ExpressionBuilder::subexpression(const Expression& source, Index i)
{
    for (Index k = source.leftBound(i); k <= i; ++k) {
        element(source, k);
    }
    return *this;
}

Expression ExpressionBuilder::finish()
{
    if (std::exchange(pending_, 0) != 1) {
        throw std::logic_error("the elements written do not form one expression");
    }
    return {std::exchange(elements_, {}), std::exchange(texts_, {})};
}

} // namespace grasp
