#pragma once

#include <grasp/expression/expression.h>

#include <compare>

namespace grasp {

/// Vertices are numbered from 1, and listed in rising order.
struct Triangle {
    int a = 0;
    int b = 0;
    int c = 0;

    auto operator<=>(const Triangle&) const = default;
};

struct Diagonal {
    int a = 0;
    int b = 0;

    auto operator<=>(const Diagonal&) const = default;
};

/// A triangulation of the n-gon, held as its postfix word of n − 1 letters b and n − 2 signs +.
/// The k-th b is the side (k, k+1); a + joins (i, j) and (j, k) into the triangle i-j-k.
class Triangulation {
public:
    /// The triangle.
    Triangulation() = default;

    // Malformed input throws a syntax error that says what is wrong.
    [[nodiscard]] static Triangulation fromWord(std::string_view word);
    [[nodiscard]] static Triangulation fromDiagonals(int vertices, std::vector<Diagonal> diagonals);
    [[nodiscard]] static Triangulation fromTriangles(std::span<const Triangle> triangles);
    /// Any expression whose operators all have two operands.
    [[nodiscard]] static Triangulation fromTree(const Expression& tree);

    [[nodiscard]] int vertices() const { return static_cast<int>(word_.size() + 3) / 2; }
    [[nodiscard]] const std::string& word() const { return word_; }
    /// In the order of the word's signs.
    [[nodiscard]] std::vector<Triangle> triangles() const;
    /// Sorted.
    [[nodiscard]] std::vector<Diagonal> diagonals() const;
    /// The word as a sum of the sides a, b, c…, element for element.
    [[nodiscard]] Expression tree() const;

    /// The other diagonal of the quadrilateral around this one. A pair that is no diagonal throws a domain error.
    [[nodiscard]] Diagonal flipOf(Diagonal diagonal) const;
    [[nodiscard]] Triangulation flipped(Diagonal diagonal) const;

    /// Triangles with at least two sides on the polygon.
    [[nodiscard]] int ears() const;
    /// The most sides and diagonals at one vertex.
    [[nodiscard]] int maxDegree() const;

    bool operator==(const Triangulation&) const = default;

private:
    explicit Triangulation(std::string word) : word_(std::move(word)) {}

    std::string word_ = "bb+";
};

/// The name of the side (k, k+1) among `sides`: a, b, c…, or s1, s2… if there are more than 26.
[[nodiscard]] std::string sideName(int k, int sides);

/// One step of deriving a word from the grammar S → S S + | b, always at the leftmost S.
struct DerivationStep {
    /// The sentential form after the step.
    std::string form;
    /// Where the replacement starts in it.
    std::size_t position = 0;
    /// The side or diagonal that the replaced S stood on.
    Diagonal edge;
    /// The triangle that grew on it, unless S became b.
    std::optional<Triangle> triangle;
};

[[nodiscard]] std::vector<DerivationStep> derivationOf(const Triangulation& triangulation);

} // namespace grasp
