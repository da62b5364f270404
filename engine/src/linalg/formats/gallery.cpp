#include "core/text.h"
#include "linalg/matrix/matrix_access.h"

#include <grasp/core/limits.h>
#include <grasp/linalg/gallery.h>
#include <grasp/linalg/matrix_text.h>

#include <algorithm>

namespace grasp {
namespace {

constexpr auto galleryEntries = std::to_array<GalleryEntry>({
    {"rank-drop", "Where the rank drops"},
    {"line-fit", "A line through four points"},
    {"index-two", "Index 2: Drazin but no group inverse"},
    {"markov", "A Markov chain’s I − P"},
    {"symbolic", "The general 2 × 2 matrix"},
    {"complex", "Complex, of rank 1"},
    {"rotation", "A rotation of the plane"},
    {"roots", "Square roots, of rank 1"},
    {"two-link-arm", "The Jacobian of a two-link arm"},
    {"three-link-arm", "The Jacobian of a three-link arm"},
    {"ellipse", "A circle becomes an ellipse"},
    {"rank-two", "Rank 2 of 3: four subspaces"},
    {"hilbert:5", "Hilbert’s matrix"},
    {"zielke-f", "Zielke’s F"},
    {"zielke-h", "Zielke’s H"},
    {"zielke-a", "Zielke’s A"},
    {"zielke-s:7", "Zielke’s S"},
});

constexpr auto galleryLiterals = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"rank-drop", "[1 s; s 1; 1 1]"},
    {"line-fit", "[1 0; 1 1; 1 2; 1 3]"},
    {"index-two", "[s 1 1; 0 0 1; 0 0 0]"},
    {"markov", "[p -p; -q q]"},
    {"symbolic", "[a b; c d]"},
    {"complex", "[1 i; -i 1; 1+i i-1]"},
    {"rotation", "[[cos(t), -sin(t)], [sin(t), cos(t)]]"},
    {"roots", "[sqrt(2) 2; 1 sqrt(2)]"},
    {"two-link-arm", "[[-l1*sin(q1)-l2*sin(q1+q2), -l2*sin(q1+q2)], [l1*cos(q1)+l2*cos(q1+q2), l2*cos(q1+q2)]]"},
    {"three-link-arm", "[[-sin(q1)-sin(q1+q2)-sin(q1+q2+q3), -sin(q1+q2)-sin(q1+q2+q3), -sin(q1+q2+q3)],"
                       " [cos(q1)+cos(q1+q2)+cos(q1+q2+q3), cos(q1+q2)+cos(q1+q2+q3), cos(q1+q2+q3)]]"},
    {"ellipse", "[3 0; 4 5]"},
    {"rank-two", "[1 2 1; 2 4 3; 3 6 4]"},
    {"zielke-f", "[a+4 a+3 a+2 a+1; a+3 a+3 a+2 a+1; a+2 a+2 a+1 a; a+1 a+1 a a-1]"},
    {"zielke-h", "[a+1 a+2 a+2 a+3 a+4; a+2 a+2 a+3 a+4 a+5; a+2 a+3 a+4 a+5 a+6; a+3 a+4 a+5 a+5 a+6;"
                 "a+4 a+5 a+6 a+6 a+7; a a+1 a+1 a+2 a+3; a-1 a-1 a-1 a+1 a+2]"},
});

std::string variablePlus(std::int64_t offset)
{
    return offset == 0 ? "a" : std::string(offset > 0 ? "a+" : "a") + std::to_string(offset);
}

std::size_t orderIn(std::string_view name, std::size_t usual)
{
    const std::size_t colon = name.find(':');
    const auto order = colon == std::string_view::npos ? Integer(static_cast<std::int64_t>(usual))
                                                       : Integer::parse(name.substr(colon + 1));
    if (!order || *order < 1) {
        throw Error(ErrorKind::Syntax, "the order in " + inQuotes(name) + " must be a positive whole number");
    }
    requireWithin(Rational(*order).toDouble(), limits::matrixSide, "the matrix", "row");
    return static_cast<std::size_t>(*order->toInt64());
}

} // namespace

std::span<const GalleryEntry> gallery()
{
    return galleryEntries;
}

Grid<std::string> galleryMatrix(std::string_view name)
{
    using Cells = Grid<std::string>;
    const std::string_view family = name.substr(0, name.find(':'));
    if (family == "hilbert") {
        const std::size_t n = orderIn(name, 5);
        return Cells::generate(n, n, [](std::size_t r, std::size_t c) {
            return Rational(1, static_cast<std::int64_t>(r + c + 1)).toString();
        });
    }
    if (family == "zielke-s") {
        const std::size_t n = orderIn(name, 7);
        if (n < 3) {
            throw Error(ErrorKind::Domain, "Zielke’s S matrix has an order from 3 up");
        }
        return Cells::generate(n, n, [n](std::size_t r, std::size_t c) {
            const int diagonal = r % 2 == 0 ? 1 : -1;
            const bool corner = r % (n - 1) == 0 && c % (n - 1) == 0;
            return variablePlus(corner ? 1 : static_cast<int>(r == c) * diagonal);
        });
    }
    if (name == "zielke-a") {
        return Cells::generate(
            7, 6, [](std::size_t r, std::size_t c) { return variablePlus(10 - static_cast<std::int64_t>(r + c)); });
    }
    for (const auto& [known, literal] : galleryLiterals) {
        if (known == name) {
            return readMatrixCells(literal).cells;
        }
    }
    std::string names;
    for (const GalleryEntry& entry : galleryEntries) {
        names.append(names.empty() ? "" : ", ").append(entry.name);
    }
    throw Error(ErrorKind::Syntax, "the gallery has no " + inQuotes(name) + "; it has " + names);
}

} // namespace grasp
