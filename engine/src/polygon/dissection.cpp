#include "core/text.h"
#include "expression/rope.h"
#include "expression/scanner.h"
#include "polygon/checks.h"

#include <grasp/expression/fold.h>
#include <grasp/polygon/dissection.h>

#include <algorithm>
#include <charconv>

namespace grasp {

Dissection::Dissection(int vertices, std::vector<Diagonal> diagonals)
    : vertices_(vertices), diagonals_(std::move(diagonals))
{
    requireDrawnVertices(vertices);
    for (Diagonal& diagonal : diagonals_) {
        diagonal = {std::min(diagonal.a, diagonal.b), std::max(diagonal.a, diagonal.b)};
        if (diagonal.a < 1 || diagonal.b > vertices) {
            throw Error(ErrorKind::Domain,
                        toString(diagonal) + " is no diagonal: the vertices are 1 to " + std::to_string(vertices));
        }
        if (diagonal.b - diagonal.a < 2 || diagonal.b - diagonal.a == vertices - 1) {
            throw Error(ErrorKind::Domain, toString(diagonal) + " is no diagonal: its ends must not be neighbours");
        }
    }
    // Diagonals that do not cross nest like brackets.
    std::ranges::sort(diagonals_, {}, [](Diagonal d) { return std::pair(d.a, -d.b); });
    std::vector<Diagonal> open;
    for (const Diagonal diagonal : diagonals_) {
        while (!open.empty() && open.back().b <= diagonal.a) {
            open.pop_back();
        }
        if (!open.empty() && open.back().b < diagonal.b) {
            throw Error(ErrorKind::Domain,
                        "the diagonals " + toString(open.back()) + " and " + toString(diagonal) + " cross");
        }
        open.push_back(diagonal);
    }
    std::ranges::sort(diagonals_);
    diagonals_.erase(std::ranges::unique(diagonals_).begin(), diagonals_.end());
}

Dissection::Dissection(const Triangulation& triangulation)
    : vertices_(triangulation.vertices()), diagonals_(triangulation.diagonals())
{
}

bool Dissection::has(Diagonal diagonal) const
{
    return std::ranges::binary_search(diagonals_, diagonal);
}

std::optional<Diagonal> Dissection::crossedBy(Diagonal other) const
{
    const auto crosses = [other](Diagonal d) {
        return (d.a < other.a && other.a < d.b && d.b < other.b) || (other.a < d.a && d.a < other.b && other.b < d.b);
    };
    const auto found = std::ranges::find_if(diagonals_, crosses);
    return found == diagonals_.end() ? std::nullopt : std::optional(*found);
}

std::vector<Face> Dissection::faces() const
{
    std::vector<Diagonal> bases = diagonals_;
    bases.push_back({1, vertices_});
    std::ranges::sort(bases, {}, [](Diagonal d) { return std::pair(d.b, -d.a); });
    std::vector<Face> faces;
    std::vector<int> stack{1};
    for (const Diagonal base : bases) {
        while (stack.back() < base.b) {
            stack.push_back(stack.back() + 1);
        }
        const auto first = std::ranges::lower_bound(stack, base.a);
        faces.emplace_back(first, stack.end());
        stack.erase(first + 1, stack.end() - 1);
    }
    return faces;
}

Expression Dissection::tree() const
{
    ExpressionBuilder builder;
    int reached = 1;
    for (const Face& face : faces()) {
        for (; reached < face.back(); ++reached) {
            builder.variable(sideName(reached, vertices_ - 1));
        }
        if (face.size() == 3) {
            builder.apply(Op::Add);
        } else {
            builder.call("?", static_cast<Index>(face.size() - 1));
        }
    }
    return builder.finish();
}

TriangulationText Dissection::brackets() const
{
    const Expression parts = tree();
    const bool longNames = parts.text(0).size() > 1;
    Rope rope;
    std::vector<Rope::Text> texts;
    const auto whole = foldPostfix<Rope::Text>(parts, [&](Index i, std::span<const Rope::Text> operands) {
        if (operands.empty()) {
            return texts.emplace_back(rope.piece(parts.text(i)));
        }
        const std::vector<Index> heads = parts.operandHeads(i);
        Rope::Text joined = operands[0];
        for (std::size_t k = 1; k < operands.size(); ++k) {
            const bool namesMeet = longNames && parts.arity(heads[k - 1]) == 0 && parts.arity(heads[k]) == 0;
            joined = rope.join(joined, namesMeet ? " " : "", operands[k]);
        }
        return texts.emplace_back(i == parts.head() ? joined : rope.join("(", joined, ")"));
    });
    return {rope.flatten(whole), rope.locate(whole, texts)};
}

std::vector<Diagonal> readDiagonals(std::string_view text)
{
    std::vector<Diagonal> diagonals;
    Scanner scanner(text);
    const auto takeNumber = [&] {
        const std::string_view digits = scanner.takeWhile(isDigit);
        int number = 0;
        std::from_chars(digits.data(), digits.data() + digits.size(), number);
        return number;
    };
    for (scanner.skipBlanks(); !scanner.atEnd(); scanner.skipBlanks()) {
        const std::uint32_t begin = scanner.position();
        const int a = takeNumber();
        const int b = scanner.take("-") || scanner.take("–") ? takeNumber() : 0;
        if (a == 0 || b == 0) {
            throwSyntax("a diagonal is written as two vertices, such as 1-3", scanner.spanFrom(begin));
        }
        diagonals.push_back({a, b});
        scanner.skipBlanks();
        scanner.take(",");
    }
    return diagonals;
}

std::string toString(Diagonal diagonal)
{
    return std::to_string(diagonal.a) + "-" + std::to_string(diagonal.b);
}

std::string toString(std::span<const Diagonal> diagonals)
{
    std::string text;
    for (const Diagonal diagonal : diagonals) {
        text.append(text.empty() ? "" : " ").append(toString(diagonal));
    }
    return text;
}

} // namespace grasp
