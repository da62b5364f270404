#include "calculus/derivative/rule_body.h"

#include "core/text.h"

#include <grasp/expression/fold.h>

#include <algorithm>

namespace grasp {
namespace {

/// A fault's place is the whole template, as the words are no longer those that were typed.
Reading readTemplate(std::string_view text, const Expression& pattern, const Arities& arities)
{
    static const std::map<std::string_view, std::string_view> letters{
        {"f", "sin"}, {"g", "cos"}, {"q", "ln"}, {"r", "log10"}};
    const std::string_view body = trimmed(text);
    std::vector<std::string_view> words = split(body, ' ');
    if (words.size() == 1) {
        words.clear();
        for (std::size_t k = 0; k < body.size(); ++k) {
            words.push_back(body.substr(k, 1));
        }
    }
    const std::vector<std::string> parameters = pattern.variables();
    std::string spaced;
    for (const std::string_view word : words) {
        const bool own = std::ranges::find(parameters, word) != parameters.end() || arities.contains(word);
        spaced.append(letters.contains(word) && !own ? letters.at(word) : word).append(" ");
    }
    try {
        Reading reading = read(spaced, Notation::Prefix, arities);
        std::ranges::fill(reading.map.tokens, spanOf(body, text));
        std::ranges::fill(reading.map.extents, spanOf(body, text));
        return reading;
    } catch (const Error& error) {
        throwSyntax(std::string("as a prefix template, ") + error.what(), spanOf(body, text));
    }
}

/// Whether each of its terms has just one derivative for a factor, as the chain rule demands.
bool obeysChainRule(const Expression& body)
{
    constexpr int mixed = -1;
    const int degree = foldPostfix<int>(body, [&](Index i, std::span<const int> of) {
        const Op op = body.op(i);
        if (of.empty()) {
            return op == Op::Variable && body.text(i)[0] >= 'A' && body.text(i)[0] <= 'Z' ? 1 : 0;
        }
        if (std::ranges::min(of) == mixed) {
            return mixed;
        }
        switch (op) {
        case Op::Negate: return of[0];
        case Op::Add:
        case Op::Subtract: return of[0] == of[1] ? of[0] : mixed;
        case Op::Multiply: return of[0] + of[1];
        case Op::Divide: return of[1] == 0 ? of[0] : mixed;
        default: return std::ranges::max(of) == 0 ? 0 : mixed;
        }
    });
    return degree == 1;
}

} // namespace

Reading readRuleBody(std::string_view text, const Expression& pattern, const Arities& arities)
{
    if (trimmed(text).find_first_of("*/^") == 0) {
        return readTemplate(text, pattern, arities);
    }
    // `- A B` reads both ways, but only one of the two can be a derivative.
    if (trimmed(text).find_first_of("+-") == 0) {
        try {
            if (Reading prefix = readTemplate(text, pattern, arities); obeysChainRule(prefix.expression)) {
                return prefix;
            }
        } catch (const Error&) {
            return read(text, Notation::Infix, arities);
        }
    }
    return read(text, Notation::Infix, arities);
}

} // namespace grasp
