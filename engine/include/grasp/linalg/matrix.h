#pragma once

#include <grasp/core/grid.h>
#include <grasp/core/job_control.h>
#include <grasp/expression/bindings.h>

#include <memory>

namespace grasp {

/// An exact matrix of rational functions in real variables, with rational or complex rational coefficients.
/// Entries may also hold square roots of fractions, and sines, cosines, tangents and exponentials of polynomials.
/// It is immutable, so copies are cheap and safe to share between threads.
class Matrix {
public:
    /// The 1 × 1 zero matrix.
    Matrix();
    /// `i`, `I` and `j` are the imaginary unit. An entry of another kind, such as ln(t), throws an error with its cell.
    explicit Matrix(const Grid<Expression>& entries, const JobControl& control = {});
    /// Reads each cell as infix. `lines`, as in Table, only improves the messages.
    [[nodiscard]] static Matrix fromCells(const Grid<std::string>& cells, std::span<const std::size_t> lines = {},
                                          const JobControl& control = {});

    [[nodiscard]] std::size_t rows() const;
    [[nodiscard]] std::size_t columns() const;
    /// Sorted. The constants pi and e are not among them.
    [[nodiscard]] std::vector<std::string> variables() const;
    /// Whether every entry is a fraction or a complex fraction.
    [[nodiscard]] bool isNumeric() const;
    [[nodiscard]] bool isComplex() const;
    [[nodiscard]] bool isZero() const;
    /// The number of terms in all numerators and the denominator, as a measure of how long it is to write.
    [[nodiscard]] std::size_t terms() const;

    /// In lowest terms.
    [[nodiscard]] Expression entry(std::size_t row, std::size_t column) const;
    /// The least common denominator, factored.
    [[nodiscard]] Expression denominator() const;
    /// The entry times the least common denominator.
    [[nodiscard]] Expression numerator(std::size_t row, std::size_t column) const;
    /// The entry with each coefficient rounded to significant digits. A constant such as sqrt(2) is rounded whole.
    [[nodiscard]] Expression roundedEntry(std::size_t row, std::size_t column, std::size_t digits) const;
    /// The entry, if it is a real fraction.
    [[nodiscard]] std::optional<Rational> fraction(std::size_t row, std::size_t column) const;

    /// With real values for some variables. An entry that is undefined there, as it was typed, throws a domain error
    /// with its cell.
    [[nodiscard]] Matrix at(const Bindings& values) const;
    /// The conjugate transpose.
    [[nodiscard]] Matrix adjoint() const;
    [[nodiscard]] Matrix transposed() const;

    // Shapes that do not fit throw a domain error.
    [[nodiscard]] Matrix operator*(const Matrix& other) const;
    [[nodiscard]] Matrix operator-(const Matrix& other) const;
    [[nodiscard]] bool operator==(const Matrix& other) const;

private:
    friend struct MatrixAccess;
    struct Data;
    explicit Matrix(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    std::shared_ptr<const Data> data_;
};

/// A step of a method, for showing its working.
struct MatrixStep {
    struct Shown {
        /// `_` starts a subscript and `^` a superscript, each of one character or in braces: B_{10}, A^+.
        std::string name;
        Matrix value;
        /// A 1 × 1 value that stands for a number.
        bool scalar = false;
    };

    std::string title;
    std::string sentence;
    std::vector<Shown> shown{};
};

} // namespace grasp
