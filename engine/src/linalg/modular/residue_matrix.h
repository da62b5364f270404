#pragma once

#include "linalg/matrix/polynomial_matrix.h"
#include "linalg/modular/primes.h"

namespace grasp {

/// The control with no more threads than can each hold so many residues within limits::matrixBytes.
[[nodiscard]] JobControl withThreadsThatFit(JobControl control, std::size_t residuesEach);

/// A matrix modulo a word-sized prime.
class ResidueMatrix {
public:
    ResidueMatrix(std::size_t rows, std::size_t columns, nmod_t modulus);
    ResidueMatrix(const ResidueMatrix& other) { nmod_mat_init_set(&value_, &other.value_); }
    ResidueMatrix(ResidueMatrix&& other) noexcept : ResidueMatrix(0, 0, other.modulus())
    {
        nmod_mat_swap(&value_, &other.value_);
    }
    ResidueMatrix& operator=(ResidueMatrix other) noexcept
    {
        nmod_mat_swap(&value_, &other.value_);
        return *this;
    }
    ~ResidueMatrix() { nmod_mat_clear(&value_); }

    [[nodiscard]] static ResidueMatrix identity(std::size_t order, nmod_t modulus);
    [[nodiscard]] static ResidueMatrix at(const PolynomialMatrix& matrix, std::span<const ulong> point, nmod_t modulus);
    /// Its rank is almost surely that of the matrix, and never more.
    [[nodiscard]] static ResidueMatrix atRandomPoint(const PolynomialMatrix& matrix, Draws& draws);

    [[nodiscard]] std::size_t rows() const { return static_cast<std::size_t>(value_.r); }
    [[nodiscard]] std::size_t columns() const { return static_cast<std::size_t>(value_.c); }
    [[nodiscard]] nmod_t modulus() const { return value_.mod; }
    [[nodiscard]] std::span<ulong> row(std::size_t r)
    {
        return {nmod_mat_entry_ptr(&value_, static_cast<slong>(r), 0), columns()};
    }
    [[nodiscard]] std::span<const ulong> row(std::size_t r) const
    {
        return {nmod_mat_entry_ptr(&value_, static_cast<slong>(r), 0), columns()};
    }

    [[nodiscard]] ResidueMatrix operator*(const ResidueMatrix& other) const;
    [[nodiscard]] ResidueMatrix operator*(ulong factor) const;
    [[nodiscard]] bool operator==(const ResidueMatrix& other) const { return nmod_mat_equal(&value_, &other.value_); }
    [[nodiscard]] ResidueMatrix transposed() const;
    [[nodiscard]] ResidueMatrix power(std::size_t exponent) const;
    [[nodiscard]] ResidueMatrix select(const Indices& rows, const Indices& columns) const;
    /// The product itself is not formed.
    [[nodiscard]] ulong traceOfProduct(const ResidueMatrix& other) const;
    [[nodiscard]] ulong determinant() const;
    [[nodiscard]] std::size_t rank() const { return static_cast<std::size_t>(nmod_mat_rank(&value_)); }
    /// As many independent rows as there are, ascending.
    [[nodiscard]] Indices independentRows() const;

    struct Solved;
    /// this⁻¹ · right with the determinant, or nothing if the matrix is singular.
    [[nodiscard]] std::optional<Solved> solve(const ResidueMatrix& right) const;

private:
    nmod_mat_struct value_{};
};

struct ResidueMatrix::Solved {
    ResidueMatrix solution;
    ulong determinant;
};

} // namespace grasp
