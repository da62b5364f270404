#pragma once

#include <grasp/expression/bindings.h>
#include <grasp/precision/expansion.h>

namespace grasp {

/// What became of one element of an expression.
struct ExpandedElement {
    enum class Method : std::uint8_t { Input, Sum, Product, Division, Reciprocal, Cut };

    Expansion value;
    Method method = Method::Input;
    /// False once a quotient has not ended, or terms were cut off, here or in an operand.
    bool exact = true;
};

/// Works out + − * / and whole powers on expansions, with one entry for each element. Inputs are rounded to nearest.
/// With `mostTerms` a last entry follows if the result is cut to so many terms, in the machine's rounding. Without, a
/// quotient that does not end gets four terms.
[[nodiscard]] std::vector<ExpandedElement> evaluateOnExpansions(const Machine& machine, const Expression& expression,
                                                                const Bindings& bindings,
                                                                std::optional<std::size_t> mostTerms,
                                                                const JobControl& control = {});

/// "long division".
[[nodiscard]] std::string_view describe(ExpandedElement::Method method);

} // namespace grasp
