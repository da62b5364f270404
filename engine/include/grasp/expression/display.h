#pragma once

#include <grasp/expression/parentheses.h>

namespace grasp {

/// How an element looks in two dimensions.
enum class Form : std::uint8_t {
    Number,
    Symbol,
    Sum, ///< + or −
    DottedProduct,
    ImpliedProduct,
    Fraction,
    Power,
    Sign,
    SquareRoot,
    CubeRoot,
    Bars,
    BasedLogarithm, ///< The base is a subscript: 2, 10, or the second operand.
    Function
};

struct Display {
    Form form = Form::Symbol;
    bool parenthesised = false;
};

/// The decisions that LaTeX, MathML and the screen share, for each element.
[[nodiscard]] std::vector<Display> displayOf(const Expression& expression, Parentheses style = Parentheses::Minimal);

/// A name taken apart: `alpha12'` has the stem alpha, the letter α, the subscript 12 and one prime.
struct NameParts {
    std::string_view stem;
    /// The stem as one Latin or Greek letter, or 0 if it is a word.
    char32_t letter = 0;
    std::string_view subscript;
    std::size_t primes = 0;
    /// The argument positions of a formal partial derivative: 1 and 2 for `f'1'2`.
    std::vector<std::string_view> partials;
};

[[nodiscard]] NameParts partsOf(std::string_view name);

/// A number taken apart: `1.5e-3` has the significand 1.5 and the exponent -3.
struct NumberParts {
    std::string_view significand;
    std::string_view exponent;
};

[[nodiscard]] NumberParts partsOfNumber(std::string_view number);

/// The same value arranged as a textbook prints it: signs in front of fractions, and e^x for a short exp(x).
[[nodiscard]] Expression arrangedForPrint(const Expression& expression);

} // namespace grasp
