#pragma once

#include <grasp/calculus/rules.h>
#include <grasp/core/grid.h>
#include <grasp/core/job_control.h>
#include <grasp/expression/reading.h>

namespace grasp {

enum class DerivativeMethod : std::uint8_t {
    Auto,     ///< On a graph of shared, simplified terms.
    Postfix,  ///< Krtolica: one pass over the postfix array, trimming as it writes.
    Template, ///< Substitution into prefix templates, then trimming.
    Hanson,   ///< Each cycle moves every derivative mark down one level.
    Molnar    ///< Rewriting from the left, where only a product starts a new cycle.
};

/// One cell of a method's working string.
struct StripCell {
    enum class Kind : std::uint8_t { Settled, Fresh, Mark };

    std::string text;
    Kind kind = Kind::Settled;
};

/// A line of a worked solution. Derivatives that are still to be taken stand under a mark (pending_mark.h).
struct WorkedLine {
    /// A letter of the rule, such as u.
    struct Name {
        std::string letter;
        Expression meaning;
        /// The heads of its copies in `after`.
        std::vector<Index> places{};
    };

    Expression before{};
    Expression after{};
    /// As a textbook states it, with u′ for the derivative of u. The line that simplifies has none.
    std::optional<Rule> rule{};
    std::vector<Name> names{};
};

struct DerivativeStep {
    /// The rule's name, or "Cycle 2".
    std::string title;
    std::string sentence;
    /// What this pass differentiates. The steps of one pass share it.
    std::shared_ptr<const Expression> input{};
    /// The element of the input in question.
    std::optional<Index> element{};
    /// The rule's two sides, where one rule was applied.
    std::optional<Expression> part{};
    std::optional<Expression> derivative{};
    /// The output array of `Postfix`, or the prefix string of the other published methods.
    std::vector<StripCell> strip{};
    /// For `Auto`, whose steps are a worked solution from the outside in.
    std::optional<WorkedLine> worked{};
};

struct DerivativeOptions {
    DerivativeMethod method = DerivativeMethod::Auto;
    RuleSet rules{};
    /// Steps are recorded up to this count, while the expressions are short enough to read.
    std::size_t maxSteps = 0;
    JobControl control{};
};

struct Derivative {
    Expression result;
    /// For Hanson and Molnar, over all passes.
    std::optional<std::size_t> cycles{};
    std::vector<DerivativeStep> steps{};
    /// False if some steps were left out.
    bool stepsComplete = true;
};

/// Differentiates by each variable in turn, and all that `order` times.
[[nodiscard]] Derivative differentiate(const Expression& expression, std::span<const std::string> variables,
                                       std::size_t order = 1, const DerivativeOptions& options = {});

/// Hanson's or Molnár's cycles as Molnár's paper prints them, by its own ten formulas: with commas, the last operand
/// first, ÷ for a sign, and […]′ around what is yet to be differentiated. The first line is the start.
/// What those formulas do not cover, such as a quotient, throws a domain error that names it.
[[nodiscard]] std::vector<std::string> cyclesAsMolnarWrites(const Expression& expression, std::string_view variable,
                                                            DerivativeMethod method);

/// The first derivative by one variable, simplified.
[[nodiscard]] Expression derivativeOf(const Expression& expression, const std::string& variable);

/// The only variable of the expression, or else x.
[[nodiscard]] std::string defaultVariable(const Expression& expression);
/// What to differentiate by in turn, if the user does not say: what a leading `d/dx` or `f(x) =` names, or else the
/// expression's default variable.
[[nodiscard]] std::vector<std::string> defaultVariables(const Reading& reading);

/// What to say beside the reading's own warnings: that a variable does not occur, or lies hidden in a longer name.
[[nodiscard]] std::vector<Warning> derivativeWarnings(const Reading& reading, std::span<const std::string> variables);

[[nodiscard]] std::vector<Expression> gradient(const Expression& function, std::span<const std::string> variables,
                                               const DerivativeOptions& options = {});
/// One row for each function.
[[nodiscard]] Grid<Expression> jacobian(std::span<const Expression> functions, std::span<const std::string> variables,
                                        const DerivativeOptions& options = {});
[[nodiscard]] Grid<Expression> hessian(const Expression& function, std::span<const std::string> variables,
                                       const DerivativeOptions& options = {});

} // namespace grasp
