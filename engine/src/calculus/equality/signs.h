#pragma once

#include "calculus/equality/tower.h"

#include <grasp/core/job_control.h>

#include <variant>

namespace grasp {

/// The signs of polynomials in one case of a proof. A sign s says that s·f ≥ 0, so it does not rule out zero.
/// Where a sign does not follow from those before, the case splits, and the other choice is a case of its own.
class Signs {
public:
    /// `choices` are the answers at the first splits. Later ones get 1.
    Signs(const Tower& tower, std::vector<int> choices, JobControl control);

    [[nodiscard]] const std::vector<int>& choices() const { return choices_; }

    /// Of an irreducible polynomial, or of a positive number.
    int ofFactor(const Polynomial& factor);
    int of(const Tower::Quotient& value);
    /// Whether the case split on this very factor, at one of the splits from the given one on.
    [[nodiscard]] bool splitsOn(const Polynomial& factor, std::size_t firstSplit) const;
    [[nodiscard]] std::size_t splits() const { return splits_; }

    /// Notes that the expressions are undefined where it vanishes.
    void requireNonzero(const Polynomial& polynomial);
    [[nodiscard]] bool isNonzero(const Polynomial& factor) const;

private:
    struct Known {
        Polynomial factor;
        int sign;
        std::optional<std::size_t> split{};
    };

    [[nodiscard]] std::optional<int> known(const Polynomial& factor) const;
    [[nodiscard]] std::optional<int> ofGenerator(std::size_t slot) const;
    [[nodiscard]] std::optional<int> byTerms(const Polynomial& factor) const;
    [[nodiscard]] std::optional<int> byRealRoots(const Polynomial& factor) const;
    [[nodiscard]] bool isDefinite(const Polynomial& factor) const;
    [[nodiscard]] bool isNeverZero(std::size_t slot) const;
    /// Either the sign, or a factor whose sign must be known first.
    [[nodiscard]] std::optional<std::variant<int, Polynomial>> byConjugate(const Polynomial& factor) const;
    [[nodiscard]] std::variant<int, Polynomial> ofProduct(const Polynomial& product) const;
    void split(const Polynomial& factor);

    const Tower& tower_;
    std::vector<int> choices_;
    JobControl control_;
    std::size_t splits_ = 0;
    std::vector<Known> known_;
    std::vector<Polynomial> nonzero_;
};

} // namespace grasp
