#pragma once

#include <grasp/expression/expression.h>
#include <grasp/numbers/rational.h>

#include <optional>
#include <span>

namespace grasp {

/// Contains a value. The two ends are equal if it is known exactly.
struct Bounds {
    Rational lower;
    Rational upper;

    [[nodiscard]] bool isPoint() const { return lower == upper; }
    [[nodiscard]] bool holdsZero() const { return lower.sign() * upper.sign() <= 0; }
};

/// Nothing stands for the whole line.
using MaybeBounds = std::optional<Bounds>;

/// Of an element that is no variable. Arithmetic is exact on the ends; all else goes through balls of this precision.
[[nodiscard]] MaybeBounds boundsOf(const Expression& expression, Index i, std::span<const MaybeBounds> operands,
                                   long precision);
[[nodiscard]] MaybeBounds boundsOfConstant(const Expression& constant, long precision);

} // namespace grasp
