#include "core/text.h"
#include "pairs/pair_store.h"
#include <grasp/core/parallel.h>

#include <grasp/core/limits.h>
#include <grasp/pairs/relations.h>

#include <algorithm>
#include <ranges>
#include <unordered_set>

namespace grasp {

namespace {

std::string formInWords(const PairStore& store, PairStore::Id id)
{
    constexpr double longestWritten = 20'000;
    return store[id].length > longestWritten
               ? "a term of more than " + counted(static_cast<std::size_t>(longestWritten), "element")
               : termToInfix(store.toExpression(id));
}

std::string withoutBlanks(std::string_view text)
{
    // Blanks only matter in postfix.
    std::string result(trimmed(text));
    if (result.find_first_of("<(") != std::string::npos ||
        std::ranges::all_of(result, [](char c) { return c <= 'Z'; })) {
        std::erase(result, ' ');
    }
    return result;
}

EquationVerdict checkEquation(std::string_view line, std::string_view text, const PairFunctions& functions)
{
    const std::size_t equals = line.find('=');
    const std::size_t after = line.find_first_not_of('=', equals);
    if (after == std::string_view::npos || after > equals + 2 || line.find('=', after) != std::string_view::npos) {
        throwSyntax("an equation has two sides with one = between them", spanOf(line, text));
    }
    PairStore store(functions);
    const auto reduce = [&](std::string_view side) {
        return store.reduce(withOffset(spanOf(side, text).begin, [&] { return readTerm(side, functions); }));
    };
    const PairStore::Id left = reduce(line.substr(0, equals));
    const PairStore::Id right = reduce(line.substr(after));
    EquationVerdict verdict{0, withoutBlanks(line.substr(0, equals)), withoutBlanks(line.substr(after)), left == right};
    if (!verdict.holds) {
        verdict.leftForm = formInWords(store, left);
        verdict.rightForm = formInWords(store, right);
    }
    return verdict;
}

PairStore::Id valueOfWord(PairStore& store, std::string_view word)
{
    PairStore::Id value = store.operand(Op::Variable, "x");
    for (const char letter : word | std::views::reverse) {
        value = store.apply(letter, value);
    }
    return value;
}

std::string checkedLetters(std::string_view letters, const PairFunctions& functions)
{
    std::string alphabet;
    for (const char letter : letters) {
        if (letter != ',' && letter != ' ' && !functions.knows(letter)) {
            throw Error(ErrorKind::Syntax, "there is no function " + inQuotes({&letter, 1}));
        }
        if (functions.knows(letter) && letter != 'I' && alphabet.find(letter) == std::string::npos) {
            alphabet += letter;
        }
    }
    if (alphabet.empty()) {
        throw Error(ErrorKind::Syntax, "name at least one function other than I");
    }
    return alphabet;
}

std::vector<std::uint64_t> hashesOf(std::span<const std::string> words, const PairFunctions& functions,
                                    const JobControl& control)
{
    constexpr std::size_t batch = 512;
    std::vector<std::uint64_t> hashes(words.size());
    parallelFor((words.size() + batch - 1) / batch, control, [&](std::size_t task) {
        PairStore store(functions);
        for (std::size_t k = task * batch; k < std::min(words.size(), (task + 1) * batch); ++k) {
            hashes[k] = store[valueOfWord(store, words[k])].hash;
        }
    });
    return hashes;
}

} // namespace

std::vector<EquationVerdict> verifyEquations(std::string_view text, PairFunctions functions, const JobControl& control)
{
    std::vector<EquationVerdict> verdicts;
    const std::vector<std::string_view> lines = split(text, '\n');
    for (std::size_t number = 1; number <= lines.size(); ++number) {
        control.report(static_cast<double>(number) / static_cast<double>(lines.size()));
        const std::string_view line = trimmed(lines[number - 1].substr(0, lines[number - 1].find('#')));
        try {
            if (line.size() > 4 && line.substr(1, 3) == "(x)" && !functions.knows(line[0]) &&
                trimmed(line.substr(4)).starts_with('=')) {
                withOffset(spanOf(line, text).begin, [&] { functions.define(line); });
            } else if (!line.empty()) {
                verdicts.emplace_back(checkEquation(line, text, functions)).line = number;
            }
        } catch (const Error& error) {
            verdicts.push_back(
                {.line = number,
                 .left = std::string(line),
                 .error = Error(error.kind(), error.what(), {error.place().span.value_or(spanOf(line, text))})});
        }
    }
    return verdicts;
}

std::vector<Relation> findRelations(std::string_view letters, std::size_t length, const PairFunctions& functions,
                                    const JobControl& control)
{
    requireWithin(static_cast<double>(length), limits::relationLetters, "the length", "letter");
    const std::string alphabet = checkedLetters(letters, functions);
    // Words are met by length and then by their letters. Each function keeps the first word that gives it.
    std::vector<Relation> relations;
    std::vector<std::string> shortest{""};
    std::unordered_multimap<std::uint64_t, std::string> byHash{{hashesOf(shortest, functions, {})[0], ""}};
    for (std::size_t size = 1; size <= length && !shortest.empty(); ++size) {
        const std::unordered_set<std::string_view> known(shortest.begin(), shortest.end());
        std::vector<std::string> candidates;
        for (const std::string& stem : shortest) {
            control.poll();
            for (const char letter : alphabet) {
                if (std::string word = stem + letter; known.contains(std::string_view(word).substr(1))) {
                    candidates.push_back(std::move(word));
                }
            }
            requireWithin(static_cast<double>(byHash.size() + candidates.size()), limits::relationWords, "the search",
                          "word");
        }
        const auto share = [&](std::size_t done) { return static_cast<double>(done) / static_cast<double>(length); };
        const std::vector<std::uint64_t> hashes =
            hashesOf(candidates, functions, control.part(share(size - 1), share(size)));
        shortest.clear();
        for (std::size_t k = 0; k < candidates.size(); ++k) {
            control.poll();
            const auto [first, last] = byHash.equal_range(hashes[k]);
            const auto twin = std::find_if(first, last, [&](const auto& entry) {
                PairStore store(functions);
                return valueOfWord(store, entry.second) == valueOfWord(store, candidates[k]);
            });
            if (twin != last) {
                relations.push_back({candidates[k], twin->second.empty() ? "I" : twin->second});
            } else {
                byHash.emplace(hashes[k], shortest.emplace_back(std::move(candidates[k])));
            }
        }
    }
    return relations;
}

} // namespace grasp
