#pragma once

#include "linalg/matrix/matrix_access.h"

#include <grasp/linalg/exceptions.h>

namespace grasp {

/// What goes wrong with an answer at special values of the variables.
enum class Failure : std::uint8_t {
    Undefined,
    UndefinedAsTyped,
    Pole,
    RankDrops,
    IndexDrops,
    Solvable,
    EquationHolds,
    RankMayDrop,
    IndexMayChange,
    VerdictMayChange,
    FormulaMayFail,
    BasisMayFail
};

/// Gathers the places where an answer fails, each as the real zeros of a polynomial. A place is described by the first
/// failure added for it, so a later one need only be true away from the earlier ones.
class ExceptionalSet {
public:
    struct Locus {
        Polynomial zeros;
        Failure failure;
    };

    /// Begins with the places where an entry of the question is undefined.
    ExceptionalSet(std::span<const Matrix> question, JobControl control);

    void addVariablesOf(const Matrix& matrix);
    [[nodiscard]] bool hasVariables() const;

    /// Where a tangent in its ring is infinite, the polynomial says nothing, so those places are added too.
    void addZeros(const Polynomial& polynomial, Failure failure);
    void addPoles(const Matrix& matrix, Failure failure);
    /// Where all entries vanish at once. Nothing is added for the zero matrix. If no short polynomial has just those
    /// zeros, one that has more is added as `doubt`.
    void addCommonZeros(const PolynomialMatrix& matrix, Failure failure, Failure doubt);
    void markIncomplete() { complete_ = false; }
    /// A search that passes a limit leaves the set incomplete, and does not cost the answer.
    void seekWithinLimits(const std::function<void()>& search);

    [[nodiscard]] Exceptions describe() const;

private:
    /// For a polynomial in textbook form.
    void addLocus(const Polynomial& zeros, Failure failure);

    JobControl control_;
    /// The symbols that the question shows in lowest terms, and with them those that cancelled.
    Ring shown_ = makeRing({});
    Ring ring_ = shown_;
    std::vector<Locus> loci_;
    bool complete_ = true;
};

} // namespace grasp
