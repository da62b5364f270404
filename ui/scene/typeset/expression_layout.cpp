#include "scene/typeset/expression_layout.h"

#include "scene/typeset/strings.h"

#include <grasp/expression/display.h>
#include <grasp/expression/fold.h>
#include <grasp/expression/pending_mark.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

constexpr qreal thinSpace = 0.17;

Formula nameFormula(std::string_view name, bool function)
{
    const NameParts parts = partsOf(name);
    Formula result;
    for (const std::string_view position : parts.partials) {
        result += Formula::label(u"∂").addSubscript(Formula::text(toQt(position)));
    }
    result += parts.letter != 0 ? Formula::text(QString::fromUcs4(&parts.letter, 1), Slant::Italic)
                                : Formula::text(toQt(parts.stem), function ? Slant::Upright : Slant::Italic);
    if (!parts.subscript.empty()) {
        result.addSubscript(
            Formula::text(toQt(parts.subscript), parts.subscript.size() == 1 ? Slant::Italic : Slant::Upright));
    }
    result.addPrimes(parts.primes);
    return result;
}

class ExpressionLayout {
public:
    ExpressionLayout(const Expression& expression, bool tagged, Parentheses style)
        : expression_(expression),
          displays_(displayOf(expression, style)),
          parents_(expression.parents()),
          tagged_(tagged)
    {
    }

    Formula run()
    {

        return foldPostfix<Formula>(expression_, [&](Index i, std::span<Formula> operands) {
            Formula formula = combine(i, operands);
            formula.tag(tagOf(i));
            return displays_[i].parenthesised ? std::move(Formula::fenced(formula).tag(tagOf(parents_[i])))
                                              : std::move(formula);
        });
    }

private:
    [[nodiscard]] int tagOf(Index i) const { return tagged_ ? static_cast<int>(i) : Formula::untagged; }

    [[nodiscard]] bool isWordLike(Index i) const
    {
        while (displays_[i].form == Form::Power && !displays_[i].parenthesised) {
            i = expression_.firstOperand(i);
        }
        const auto [form, parenthesised] = displays_[i];
        return (form == Form::BasedLogarithm || form == Form::Function) && !parenthesised;
    }

    /// As in sin²(x).
    [[nodiscard]] bool carriesItsPower(Index i) const
    {
        return carriesPower(expression_.op(i)) && parents_[i] == i + 2 && displays_[i + 2].form == Form::Power &&
               expression_.op(i + 1) == Op::Number && !displays_[i].parenthesised;
    }

    [[nodiscard]] Formula functionName(Index i) const
    {
        const Op op = expression_.op(i);
        Formula name =
            op == Op::Call ? nameFormula(expression_.text(i), true) : Formula::text(toQt(info(op).printedName));
        return carriesItsPower(i) ? name.addSuperscript(typesetNumber(expression_.text(i + 1)).tag(tagOf(i + 1)))
                                  : name;
    }

    /// As in x^(3/2), where a bar would make the line too tall.
    [[nodiscard]] bool isShortExponent(Index i) const
    {
        return expression_.grasp(i) == 2 && parents_[i] == i + 1 && displays_[i + 1].form == Form::Power;
    }

    static Formula applied(Formula function, std::span<Formula> arguments)
    {
        Formula list = std::move(arguments[0]);
        for (const Formula& argument : arguments.subspan(1)) {
            list += Formula::text(u",") + Formula::space(thinSpace) + argument;
        }
        return std::move(function) + Formula::fenced(list);
    }

    /// A bar cannot be broken across lines, so a very long quotient is set with a slash.
    static Formula quotient(std::span<Formula> operands)
    {
        constexpr qreal longestBar = 44 * em;
        if (std::max(operands[0].width(), operands[1].width()) <= longestBar) {
            return Formula::fraction(operands[0], operands[1]);
        }
        return Formula::fenced(Formula::fenced(operands[0]) + Formula::infix('/', 0.1) + Formula::fenced(operands[1]),
                               Fence::Square);
    }

    /// d/dx before what is still to be differentiated.
    [[nodiscard]] Formula pending(Index i, const Formula& operand) const
    {
        const auto [sign, variable] = partsOfMark(expression_.text(i));
        const Formula d = sign == "d" ? Formula::text(u"d") : Formula::label(u"∂");
        const bool fenced = displays_[i - 1].parenthesised;
        return Formula::fraction(d, d + nameFormula(variable, false)) + Formula::space(0.08) +
               (fenced ? operand : Formula::fenced(operand));
    }

    [[nodiscard]] Formula combine(Index i, std::span<Formula> operands) const
    {
        const Op op = expression_.op(i);
        const std::string_view text = expression_.text(i);
        switch (displays_[i].form) {
        case Form::Number: return typesetNumber(text);
        case Form::Symbol: return nameFormula(text, false);
        case Form::Sum: return std::move(operands[0]) + Formula::infix(op == Op::Add ? U'+' : U'−') + operands[1];
        case Form::DottedProduct: return std::move(operands[0]) + Formula::infix(U'⋅') + operands[1];
        case Form::ImpliedProduct:
            return std::move(operands[0]) +
                   Formula::space(isWordLike(i - 1) || isWordLike(expression_.firstOperand(i)) ? thinSpace : 0.03) +
                   operands[1];
        case Form::Fraction:
            return isShortExponent(i) ? operands[0] + Formula::text(u"/") + operands[1] : quotient(operands);
        case Form::Power:
            return std::move(carriesItsPower(expression_.firstOperand(i)) ? operands[0]
                                                                          : operands[0].addSuperscript(operands[1]));
        case Form::Sign: return Formula::text(u"−") + Formula::space(isWordLike(i - 1) ? 0.1 : 0) + operands[0];
        case Form::SquareRoot:
        case Form::CubeRoot: return Formula::radical(operands[0], op == Op::Cbrt ? Formula::text(u"3") : Formula());
        case Form::Bars: return Formula::fenced(operands[0], Fence::Bar);
        case Form::BasedLogarithm:
            return applied(
                Formula::text(u"log").addSubscript(op == Op::Log ? operands[1] : typesetNumber(text.substr(3))),
                operands.first(1));
        default:
            if (op == Op::Factorial) {
                const bool bare = isOperand(expression_.op(i - 1)) || displays_[i - 1].parenthesised;
                return (bare ? operands[0] : Formula::fenced(operands[0])) + Formula::text(u"!");
            }
            if (text == ">") {
                return Formula::fenced(operands[0] + Formula::text(u",") + Formula::gap(thinSpace) + operands[1],
                                       Fence::Angle);
            }
            return isPendingMark(expression_, i) ? pending(i, operands[0]) : applied(functionName(i), operands);
        }
    }

    const Expression& expression_;
    std::vector<Display> displays_;
    std::vector<Index> parents_;
    bool tagged_;
};

} // namespace

bool canTypeset(const Expression& expression)
{
    constexpr std::size_t mostCharacters = 4000;
    constexpr std::size_t mostCopied = 60'000;
    if (expression.size() > mostCharacters) {
        return false;
    }
    // Every operand is copied into its parent, except the first of a sum or a product.
    std::size_t characters = 0;
    std::size_t copied = 0;
    for (Index i = 0; i < expression.size(); ++i) {
        const Op op = expression.op(i);
        characters += expression.text(i).size();
        copied +=
            op == Op::Add || op == Op::Subtract || op == Op::Multiply ? expression.grasp(i - 1) : expression.grasp(i);
    }
    return characters <= mostCharacters && copied <= mostCopied;
}

Formula typeset(const Expression& expression, Parentheses style)
{
    return ExpressionLayout(expression, true, style).run();
}

Formula printed(const Expression& expression)
{
    if (!canTypeset(expression)) {
        return Formula::fenced(Formula::text(QCoreApplication::translate("Formula", "too long to typeset")),
                               Fence::Angle);
    }
    return ExpressionLayout(arrangedForPrint(expression), false, Parentheses::Minimal).run();
}

Formula asWritten(const Expression& expression, Parentheses style)
{
    return canTypeset(expression) ? typeset(expression, style) : printed(expression);
}

Formula typesetName(std::string_view name)
{
    return nameFormula(name, false);
}

Formula typesetNumber(std::string_view decimal)
{
    const auto [significand, exponent] = partsOfNumber(decimal);
    const auto digits = [](std::string_view text) { return Formula::text(toQt(text).replace('-', u'−')); };
    return exponent.empty()
               ? digits(significand)
               : digits(significand) + Formula::infix(U'⋅', 0.1) + digits("10").addSuperscript(digits(exponent));
}

} // namespace grasp::ui
