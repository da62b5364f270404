#pragma once

#include <grasp/polygon/forms.h>

namespace grasp {

/// The vertices of a face, in rising order.
using Face = std::vector<int>;

/// A polygon cut by diagonals that do not cross: a triangulation in the making.
class Dissection {
public:
    /// A pair that is no diagonal, or two that cross, throw a domain error that names them. Repeats are dropped.
    explicit Dissection(int vertices = 3, std::vector<Diagonal> diagonals = {});
    explicit Dissection(const Triangulation& triangulation);

    [[nodiscard]] int vertices() const { return vertices_; }
    /// Sorted.
    [[nodiscard]] const std::vector<Diagonal>& diagonals() const { return diagonals_; }
    [[nodiscard]] bool has(Diagonal diagonal) const;
    [[nodiscard]] bool isComplete() const { return std::ssize(diagonals_) == vertices_ - 3; }
    /// One of its diagonals that this one would cross.
    [[nodiscard]] std::optional<Diagonal> crossedBy(Diagonal other) const;

    /// In the order of the operators of tree().
    [[nodiscard]] std::vector<Face> faces() const;
    /// As Triangulation::tree(), where a face with more than three vertices is a call of `?`.
    [[nodiscard]] Expression tree() const;
    /// As TriangulationForm::Brackets. The parts of an open face stand side by side: (ab)cd.
    [[nodiscard]] TriangulationText brackets() const;

    bool operator==(const Dissection&) const = default;

private:
    int vertices_;
    std::vector<Diagonal> diagonals_;
};

/// Reads `1-3, 4-6`, with commas or spaces between. A syntax error's span lies in `text`.
[[nodiscard]] std::vector<Diagonal> readDiagonals(std::string_view text);
/// `1-3`.
[[nodiscard]] std::string toString(Diagonal diagonal);
/// `1-3 4-6`.
[[nodiscard]] std::string toString(std::span<const Diagonal> diagonals);

/// As for a triangulation.
[[nodiscard]] std::string toTikz(const Dissection& dissection, std::span<const Point> corners, bool labels = true);
/// An svg element on one line.
[[nodiscard]] std::string toSvg(const Dissection& dissection, std::span<const Point> corners);

} // namespace grasp
