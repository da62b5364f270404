#pragma once

#include "calculus/derivative/rule_book.h"

#include <grasp/expression/bindings.h>

namespace grasp {

/// The rule that a textbook applies to a part, with what its letters stand for there.
struct TextbookRule {
    /// In the order in which a worked solution takes them.
    enum class Kind : std::uint8_t {
        Linearity, ///< Sums and constant factors, through which the mark moves to every term.
        Compound,  ///< A rule that names its operands, and leaves their derivatives pending.
        Table,     ///< A derivative that is simply known.
        Linear,    ///< That of ax + b.
        Trivial    ///< That of a constant or of the variable.
    };

    Kind kind = Kind::Trivial;
    /// As it is stated. A letter with a prime is that letter's derivative.
    Rule statement;
    std::string sentence;
    /// The part's derivative in the same letters, where the statement's body would read badly: 2x, not 2x^(2−1).
    std::optional<Expression> result{};
    /// The operands that it names.
    std::vector<std::pair<std::string, Expression>> names{};
    /// What its other letters stand for.
    Bindings constants{};
};

/// Chooses rules for the parts of one function. Their letters are none that the function uses.
class TextbookRules {
public:
    TextbookRules(const Expression& function, std::string variable, RuleBook& rules);

    [[nodiscard]] TextbookRule ruleFor(const Expression& part) const;

private:
    [[nodiscard]] TextbookRule forLinearity(const Expression& part, const std::vector<bool>& varies) const;
    [[nodiscard]] TextbookRule forQuotient(const Expression& part, const std::vector<bool>& varies) const;
    [[nodiscard]] TextbookRule forPower(const Expression& part, const std::vector<bool>& varies) const;
    [[nodiscard]] TextbookRule forFunction(const Expression& part, const std::vector<bool>& varies) const;
    /// The rule from the book as it stands, with a letter for each operand.
    [[nodiscard]] TextbookRule fromTemplate(const Expression& part, const Template& rule, std::string sentence) const;
    /// From the derivative of a function of u: the chain rule, or the table's entry if `inner` is the variable.
    [[nodiscard]] TextbookRule chained(Rule outer, const Expression& inner, Bindings constants = {},
                                       const std::optional<Expression>& result = {}) const;
    /// An expression in u, v, their derivatives U and V, c, n and x, with the letters that are in use here.
    [[nodiscard]] Expression lettered(const Expression& general) const;
    [[nodiscard]] Rule stated(std::string name, std::string_view pattern, std::string_view body) const;
    [[nodiscard]] std::string letter(std::string_view general) const;
    [[nodiscard]] bool isVariable(const Expression& part) const;

    std::string variable_;
    RuleBook* rules_;
    Bindings letters_;
};

/// For each element, whether the derivative's mark passes through it to its operands: it is a sum, a sign, or a product
/// with a constant, and so is all above it.
[[nodiscard]] std::vector<bool> linearSkeleton(const Expression& part, const std::vector<bool>& varies);

} // namespace grasp
