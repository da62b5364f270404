#pragma once

#include <grasp/expression/notation.h>

#include <memory>

namespace grasp {

/// How one operator is differentiated.
struct Rule {
    /// "Product rule", "Derivative of sin".
    std::string name;
    /// The operator applied to its parameters: a*b.
    Expression pattern;
    /// The derivative in terms of the parameters and, in capitals, their derivatives: A*b+a*B.
    Expression body;
};

/// The built-in rules together with the user's. Copies are cheap and safe to share between threads.
class RuleSet {
public:
    RuleSet();

    /// Adds rules written one a line, such as `sinc(a) = (cos(a)/a-sin(a)/a^2)*A`. `#` starts a comment.
    /// The right side may also be a prefix template, such as `* / log10 e a A` or `*/reaA`.
    /// A bad rule throws a syntax error whose span lies in `text`.
    [[nodiscard]] static RuleSet read(std::string_view text);

    [[nodiscard]] static std::vector<Rule> builtInRules();
    [[nodiscard]] std::vector<Rule> userRules() const;
    /// The user's functions, for reading expressions that call them.
    [[nodiscard]] Arities arities() const;

private:
    friend class RuleBook;
    struct UserRules;
    std::shared_ptr<const UserRules> user_;
};

} // namespace grasp
