#pragma once

#include "linalg/modular/residue_matrix.h"

namespace grasp {

/// A matrix in at most one variable, reduced modulo a prime and ready to be evaluated at many points.
class ResiduePolynomials {
public:
    [[nodiscard]] ResidueMatrix at(ulong point) const;
    /// Long entries are evaluated at all the points by one product of matrices.
    [[nodiscard]] std::vector<ResidueMatrix> at(std::span<const ulong> points) const;

private:
    friend class PackedPolynomials;
    friend class ResidueTerms;
    ResiduePolynomials(std::size_t rows, std::size_t columns, nmod_t modulus)
        : rows_(rows), columns_(columns), modulus_(modulus)
    {
    }

    [[nodiscard]] std::span<const ulong> coefficientsOf(std::size_t entry) const
    {
        return std::span(residues_).subspan(starts_[entry], starts_[entry + 1] - starts_[entry]);
    }
    /// Row k holds the coefficients of x^k of all entries.
    [[nodiscard]] ResidueMatrix byPowers() const;

    std::size_t rows_;
    std::size_t columns_;
    nmod_t modulus_;
    /// Entry k has the residues from starts_[k] up to starts_[k + 1].
    std::vector<ulong> residues_;
    std::vector<std::size_t> starts_{0};
    std::size_t longest_ = 1;
};

/// A matrix in at most one variable, ready to be reduced modulo many primes.
class PackedPolynomials {
public:
    explicit PackedPolynomials(const PolynomialMatrix& matrix);

    [[nodiscard]] ResiduePolynomials modulo(nmod_t prime) const;

private:
    /// Without its prime and its residues.
    ResiduePolynomials shape_;
    PackedIntegers coefficients_;
};

/// A matrix in several variables, reduced modulo a prime and ready to be evaluated a line at a time.
class ResidueTerms {
public:
    ResidueTerms(const PolynomialMatrix& matrix, nmod_t modulus);

    /// With the point's values for all variables but the first.
    [[nodiscard]] ResiduePolynomials along(std::span<const ulong> point) const;

private:
    /// A line without its residues.
    ResiduePolynomials shape_;
    /// Those in the other variables, lowest degree first. Each coefficient of a line has a run of residues for them.
    std::vector<Polynomial::Exponents> monomials_;
    std::vector<ulong> residues_;
    Indices starts_{0};
};

} // namespace grasp
