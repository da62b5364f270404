#include "core/text.h"
#include "polygon/checks.h"

#include <grasp/polygon/dissection.h>

#include <algorithm>

namespace grasp {

Triangulation Triangulation::fromWord(std::string_view word)
{
    std::string letters;
    std::size_t depth = 0;
    for (std::uint32_t k = 0; k < word.size(); ++k) {
        if (word[k] == 'b' || (word[k] == '+' && depth > 1)) {
            depth = word[k] == 'b' ? depth + 1 : depth - 1;
            letters += word[k];
        } else if (word[k] == '+') {
            throwSyntax("this + has fewer than two parts before it to join", {k, k + 1});
        } else if (!isBlank(word[k])) {
            throwSyntax("a word has only the letters b and +", {k, k + firstCodePoint(word.substr(k)).bytes});
        }
    }
    if (depth > 1) {
        throwSyntax("the word lacks " + counted(depth - 1, "sign") + " +", spanOf(word, word));
    }
    requireDrawnVertices(static_cast<std::int64_t>(letters.size() + 3) / 2);
    return Triangulation(std::move(letters));
}

Triangulation Triangulation::fromDiagonals(int vertices, std::vector<Diagonal> diagonals)
{
    requireDrawnVertices(vertices);
    if (std::ssize(diagonals) != vertices - 3) {
        throw Error(ErrorKind::Syntax, "this polygon needs " + counted(vertices - 3, "diagonal"));
    }
    diagonals.push_back({1, vertices});
    // Each diagonal is one +, written once its later end is reached, the shorter ones first.
    std::ranges::sort(diagonals, {}, [](Diagonal d) { return std::pair(d.b, -d.a); });
    std::string word;
    std::vector<int> stack{1};
    for (const Diagonal diagonal : diagonals) {
        while (stack.back() < std::min(diagonal.b, vertices)) {
            word += 'b';
            stack.push_back(stack.back() + 1);
        }
        if (stack.size() < 3 || stack.end()[-3] != diagonal.a || stack.back() != diagonal.b) {
            throw Error(ErrorKind::Syntax,
                        "the diagonals do not form a triangulation; look near " + toString(diagonal));
        }
        stack.erase(stack.end() - 2);
        word += '+';
    }
    return Triangulation(std::move(word));
}

Triangulation Triangulation::fromTriangles(std::span<const Triangle> triangles)
{
    const int vertices = static_cast<int>(triangles.size()) + 2;
    std::vector<Diagonal> diagonals;
    for (const Triangle triangle : triangles) {
        if (triangle.c - triangle.a != vertices - 1) {
            diagonals.push_back({triangle.a, triangle.c});
        }
    }
    Triangulation result = fromDiagonals(vertices, std::move(diagonals));
    std::vector<Triangle> found = result.triangles();
    std::vector<Triangle> given(triangles.begin(), triangles.end());
    std::ranges::sort(found);
    std::ranges::sort(given);
    if (found != given) {
        throw Error(ErrorKind::Syntax, "the triangles overlap");
    }
    return result;
}

Triangulation Triangulation::fromTree(const Expression& tree)
{
    std::string word;
    for (Index i = 0; i < tree.size(); ++i) {
        if (tree.arity(i) != 0 && tree.arity(i) != 2) {
            throw Error(ErrorKind::Syntax, inQuotes(tree.text(i)) + " does not have two operands");
        }
        word += tree.arity(i) == 0 ? 'b' : '+';
    }
    return fromWord(word);
}

std::vector<Triangle> Triangulation::triangles() const
{
    std::vector<Triangle> result;
    result.reserve(word_.size() / 2);
    std::vector<int> stack{1};
    for (const char letter : word_) {
        if (letter == 'b') {
            stack.push_back(stack.back() + 1);
        } else {
            result.push_back({stack.end()[-3], stack.end()[-2], stack.back()});
            stack.erase(stack.end() - 2);
        }
    }
    return result;
}

std::vector<Diagonal> Triangulation::diagonals() const
{
    std::vector<Diagonal> result;
    for (const Triangle triangle : triangles()) {
        result.push_back({triangle.a, triangle.c});
    }
    result.pop_back();
    std::ranges::sort(result);
    return result;
}

Expression Triangulation::tree() const
{
    return Dissection(*this).tree();
}

Diagonal Triangulation::flipOf(Diagonal diagonal) const
{
    std::vector<int> opposite;
    for (const auto [a, b, c] : triangles()) {
        if (diagonal == Diagonal{a, b} || diagonal == Diagonal{b, c} || diagonal == Diagonal{a, c}) {
            opposite.push_back(a + b + c - diagonal.a - diagonal.b);
        }
    }
    if (opposite.size() != 2) {
        throw Error(ErrorKind::Domain, toString(diagonal) + " is not a diagonal of this triangulation");
    }
    return {std::ranges::min(opposite), std::ranges::max(opposite)};
}

Triangulation Triangulation::flipped(Diagonal diagonal) const
{
    std::vector<Diagonal> all = diagonals();
    std::ranges::replace(all, diagonal, flipOf(diagonal));
    return fromDiagonals(vertices(), std::move(all));
}

int Triangulation::ears() const
{
    return static_cast<int>(std::ranges::count_if(triangles(), [this](Triangle t) {
        return (t.b - t.a == 1 ? 1 : 0) + (t.c - t.b == 1 ? 1 : 0) + (t.c - t.a == vertices() - 1 ? 1 : 0) >= 2;
    }));
}

int Triangulation::maxDegree() const
{
    std::vector<int> degrees(vertices() + 1, 2);
    for (const auto [a, b] : diagonals()) {
        ++degrees[a];
        ++degrees[b];
    }
    return std::ranges::max(degrees);
}

std::string sideName(int k, int sides)
{
    return sides <= 26 ? std::string(1, static_cast<char>('a' + k - 1)) : 's' + std::to_string(k);
}

std::vector<DerivationStep> derivationOf(const Triangulation& triangulation)
{
    const std::vector<Triangle> triangles = triangulation.triangles();
    std::vector<DerivationStep> steps;
    std::string form = "S";
    std::vector<Diagonal> open{{1, triangulation.vertices()}};
    while (!open.empty()) {
        const Diagonal edge = open.back();
        open.pop_back();
        const auto grown = std::ranges::find_if(triangles, [&](Triangle t) { return t.a == edge.a && t.c == edge.b; });
        const bool side = grown == triangles.end();
        const std::size_t position = form.find('S');
        form.replace(position, 1, side ? "b" : "SS+");
        steps.push_back({form, position, edge, side ? std::nullopt : std::optional(*grown)});
        if (!side) {
            open.insert(open.end(), {{grown->b, grown->c}, {grown->a, grown->b}});
        }
    }
    return steps;
}

} // namespace grasp
