#include "core/text.h"
#include "expression/rope.h"
#include "expression/scanner.h"
#include "polygon/checks.h"

#include <grasp/expression/fold.h>
#include <grasp/polygon/combinatorics.h>
#include <grasp/polygon/dissection.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

namespace grasp {
namespace {

TriangulationText writeDecomposition(const Triangulation& triangulation)
{
    const Expression tree = triangulation.tree();
    Rope rope;
    std::vector<Rope::Text> parts;
    const auto whole = foldPostfix<Rope::Text>(tree, [&](Index i, std::span<const Rope::Text> operands) {
        if (operands.empty()) {
            return parts.emplace_back(rope.piece("1"));
        }
        if (tree.grasp(i) == 2 && i != tree.head()) {
            const Rope::Text triangle = rope.piece("3");
            parts[i - 2] = triangle;
            parts[i - 1] = triangle;
            return parts.emplace_back(triangle);
        }
        const Rope::Text joined = rope.join(operands[0], " ⊕ ", operands[1]);
        return parts.emplace_back(i == tree.head() ? joined : rope.join("(", joined, ")₊"));
    });
    return {rope.flatten(whole), rope.locate(whole, parts)};
}

TriangulationText writeList(const Triangulation& triangulation, bool triangles)
{
    const std::string& word = triangulation.word();
    std::vector<std::pair<Triangle, std::size_t>> entries;
    std::size_t position = 0;
    for (const Triangle triangle : triangulation.triangles()) {
        position = word.find('+', position + 1);
        if (triangles || position + 1 < word.size()) {
            entries.emplace_back(triangles ? triangle : Triangle{triangle.a, triangle.c, 0}, position);
        }
    }
    std::ranges::sort(entries);
    TriangulationText result{{}, std::vector<Span>(word.size())};
    for (const auto& [corners, letter] : entries) {
        result.text += result.text.empty() ? "" : " ";
        result.parts[letter].begin = static_cast<std::uint32_t>(result.text.size());
        result.text.append(std::to_string(corners.a)).append("-").append(std::to_string(corners.b));
        if (triangles) {
            result.text.append("-").append(std::to_string(corners.c));
        }
        result.parts[letter].end = static_cast<std::uint32_t>(result.text.size());
    }
    return result;
}

Triangulation readList(std::string_view text)
{
    std::vector<Triangle> triangles;
    std::vector<Diagonal> diagonals;
    Scanner scanner(text);
    scanner.skipBlanks();
    while (!scanner.atEnd()) {
        const std::uint32_t begin = scanner.position();
        std::vector<int> corners;
        do {
            const std::string_view digits = scanner.takeWhile(isDigit);
            std::from_chars(digits.data(), digits.data() + digits.size(), corners.emplace_back(0));
        } while (scanner.take("-"));
        std::ranges::sort(corners);
        if (corners[0] > 0 && corners.size() == 2 && triangles.empty()) {
            diagonals.push_back({corners[0], corners[1]});
        } else if (corners[0] > 0 && corners.size() == 3 && diagonals.empty()) {
            triangles.push_back({corners[0], corners[1], corners[2]});
        } else {
            throwSyntax("list either triangles, as 1-2-3, or diagonals, as 1-3", scanner.spanFrom(begin));
        }
        scanner.take(",");
        scanner.skipBlanks();
    }
    return triangles.empty() ? Triangulation::fromDiagonals(static_cast<int>(diagonals.size()) + 3, diagonals)
                             : Triangulation::fromTriangles(triangles);
}

/// Brackets and decompositions: each pair of brackets, and the whole, holds two parts.
Triangulation readNested(std::string_view text, bool decomposition)
{
    struct Level {
        Span opener;
        std::size_t parts = 0;
    };
    std::vector<Level> levels{{spanOf(text, text)}};
    std::string word;
    const auto close = [&] {
        if (levels.back().parts > 2 || levels.back().parts == 0) {
            throwSyntax("this holds " + counted(levels.back().parts, "part") +
                            "; brackets must join them two at a time",
                        levels.back().opener);
        }
        word += levels.back().parts == 2 ? "+" : "";
        levels.pop_back();
    };
    Scanner scanner(text);
    scanner.take(text.substr(0, text.find('=') + 1));
    scanner.skipBlanks();
    while (!scanner.atEnd()) {
        const std::uint32_t begin = scanner.position();
        const char32_t c = scanner.next();
        if (c == '(') {
            ++levels.back().parts;
            levels.push_back({scanner.spanFrom(begin)});
        } else if (c == ')' && levels.size() > 1) {
            close();
        } else if (decomposition ? (c == '1' || c == '3') && !isDigit(scanner.peek()) : isLetter(c)) {
            scanner.takeWhile(isDigit);
            ++levels.back().parts;
            word += c == '3' ? "bb+" : "b";
        } else if (std::u32string_view(U"⊕₊+*·").find(c) == std::u32string_view::npos) {
            throwSyntax(c == ')' ? "this bracket was never opened"
                                 : "this is no part of a word, a bracketing or a decomposition",
                        scanner.spanFrom(begin));
        }
        scanner.skipBlanks();
    }
    if (levels.size() > 1) {
        throwSyntax("this bracket is never closed", levels.back().opener);
    }
    close();
    return Triangulation::fromWord(word);
}

TriangulationText writeLetters(const std::string& word, bool dyck)
{
    TriangulationText result;
    for (std::uint32_t k = 0; k < word.size(); ++k) {
        const auto begin = static_cast<std::uint32_t>(result.text.size());
        if (!dyck) {
            result.text += word[k];
        } else if (k > 0) {
            result.text += word[k] == 'b' ? 'U' : 'D';
        }
        result.parts.push_back({begin, static_cast<std::uint32_t>(result.text.size())});
    }
    return result;
}

TriangulationText writeNumbers(const Triangulation& triangulation, const Grid<Integer>& rows)
{
    TriangulationText result{{}, std::vector<Span>(triangulation.word().size())};
    for (std::size_t k = 0; k < rows.values().size(); ++k) {
        if (k > 0) {
            result.text += k % rows.columns() == 0 ? '\n' : ' ';
        }
        result.text += rows.values()[k].toString();
    }
    return result;
}

bool isMadeOf(std::string_view text, std::string_view letters)
{
    return text.find_first_not_of(letters) == std::string_view::npos;
}

/// Each word is three capitals, which may be joined by hyphens.
std::optional<std::vector<Triangle>> letteredTriangles(std::string_view text)
{
    std::vector<Triangle> triangles;
    std::vector<int> corners;
    for (const char c : std::string(text) + ' ') {
        if (c >= 'A' && c <= 'Z') {
            corners.push_back(c - 'A' + 1);
        } else if (c != ' ' && c != ',' && c != '-') {
            return std::nullopt;
        } else if (c != '-' && !corners.empty()) {
            if (corners.size() != 3) {
                return std::nullopt;
            }
            std::ranges::sort(corners);
            triangles.push_back({corners[0], corners[1], corners[2]});
            corners.clear();
        }
    }
    return triangles.empty() ? std::nullopt : std::optional(triangles);
}

Triangulation readDyckPath(std::string_view text)
{
    std::string word = "b";
    int height = 0;
    for (std::uint32_t k = 0; k < text.size(); ++k) {
        if (text[k] != ' ') {
            word += text[k] == 'U' ? 'b' : '+';
            height += text[k] == 'U' ? 1 : -1;
        }
        if (height < 0) {
            throwSyntax("this D leads below the start of the path", {k, k + 1});
        }
    }
    if (height > 0) {
        throwSyntax("the path lacks " + counted(height, "step") + " D", spanOf(text, text));
    }
    return Triangulation::fromWord(word);
}

} // namespace

TriangulationText write(const Triangulation& triangulation, TriangulationForm form)
{
    switch (form) {
    case TriangulationForm::Word: return writeLetters(triangulation.word(), false);
    case TriangulationForm::Dyck: return writeLetters(triangulation.word(), true);
    case TriangulationForm::Triangles: return writeList(triangulation, true);
    case TriangulationForm::Diagonals: return writeList(triangulation, false);
    case TriangulationForm::Decomposition: return writeDecomposition(triangulation);
    case TriangulationForm::Brackets: return Dissection(triangulation).brackets();
    case TriangulationForm::Frieze: return writeNumbers(triangulation, friezeOf(triangulation));
    case TriangulationForm::Colours: break;
    }
    const std::vector<int> colours = threeColouring(triangulation);
    const auto colourAt = [&](std::size_t, std::size_t k) { return Integer(colours[k]); };
    return writeNumbers(triangulation, Grid<Integer>::generate(1, colours.size(), colourAt));
}

Triangulation readTriangulation(std::string_view text)
{
    if (trimmed(text).starts_with('U') && isMadeOf(text, "UD ")) {
        return readDyckPath(text);
    }
    if (const std::optional<std::vector<Triangle>> triangles = letteredTriangles(text)) {
        return Triangulation::fromTriangles(*triangles);
    }
    if (text.find('-') != std::string_view::npos) {
        return readList(text);
    }
    if (isMadeOf(text, "Sb+ ") && trimmed(text).ends_with('+')) {
        std::string word(text);
        std::ranges::replace(word, 'S', 'b');
        return Triangulation::fromWord(word);
    }
    if (text.find('(') == std::string_view::npos && text.find('+') != std::string_view::npos &&
        trimmed(text).starts_with('b')) {
        return Triangulation::fromWord(text);
    }
    return readNested(text, std::ranges::none_of(text, isLetter));
}

std::vector<Point> regularPolygon(int vertices)
{
    requireVertices(vertices);
    std::vector<Point> corners;
    for (int k = 0; k < vertices; ++k) {
        const double angle = std::numbers::pi * (2 * k + 1) / vertices;
        corners.push_back({-std::sin(angle), -std::cos(angle)});
    }
    return corners;
}

} // namespace grasp
