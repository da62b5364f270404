#pragma once

#include <grasp/core/job_control.h>
#include <grasp/expression/bindings.h>

namespace grasp {

// For these two, a function or a power that is not whole counts as a variable.

/// Over the rationals. A factor of more than 400 terms or of a degree above 400 is only freed of squares.
[[nodiscard]] Expression factor(const Expression& expression);
/// One quotient in lowest terms, with its numerator multiplied out and its denominator factored.
[[nodiscard]] Expression overOneDenominator(const Expression& expression);

/// A part is a slice of the array, so this copies what lies before it, the replacement, and what lies after.
[[nodiscard]] Expression withPartReplaced(const Expression& expression, Index head, const Expression& replacement);

/// Something that can be done to a part.
struct Move {
    enum class Kind : std::uint8_t { Computation, Swap, Regrouping, Identity, Substitution, Differentiation };

    Kind kind = Kind::Computation;
    /// "Expand", "Double angle".
    std::string name;
    Expression replacement;

    [[nodiscard]] bool keepsValue() const { return kind != Kind::Substitution && kind != Kind::Differentiation; }
};

/// All that would change the part, each result once. A move that would pass a limit is left out.
[[nodiscard]] std::vector<Move> movesFor(const Expression& part, const Bindings& values,
                                         const JobControl& control = {});
/// For a sum, a difference or a product.
[[nodiscard]] std::optional<Move> swapOf(const Expression& part);

/// The swap that lets two elements change sides: the head of the smallest part that holds both, and its move.
[[nodiscard]] std::optional<std::pair<Index, Move>> swapBetween(const Expression& expression, Index one, Index other);

/// A side or a diagonal of the polygon whose triangles are an expression's binary operators.
struct Chord {
    /// The element that it stands for. The head is the base.
    Index element = 0;
    /// Vertices, counted from 0.
    Index from = 0;
    Index to = 0;
};

/// In postfix order. Whatever is no binary operator is a side, with all that it grasps.
[[nodiscard]] std::vector<Chord> chordsOf(const Expression& expression);

/// What a part needs in order to have a value.
struct Condition {
    enum class Relation : std::uint8_t { NotZero, NotNegative, Positive };

    Expression subject;
    Relation relation = Relation::NotZero;

    bool operator==(const Condition&) const = default;
};

/// What one of the two needs for its divisors, roots, logarithms and tangents, and the other does not.
/// A step from one to the other holds where these do.
[[nodiscard]] std::vector<Condition> changeOfDomain(const Expression& before, const Expression& after,
                                                    const JobControl& control = {});

} // namespace grasp
