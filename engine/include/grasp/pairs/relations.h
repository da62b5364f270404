#pragma once

#include <grasp/core/error.h>
#include <grasp/core/job_control.h>
#include <grasp/pairs/terms.h>

namespace grasp {

/// What became of one line of a file of equations.
struct EquationVerdict {
    /// From 1.
    std::size_t line = 0;
    /// As written, without blanks.
    std::string left{};
    std::string right{};
    bool holds = false;
    /// Of a false equation, in infix. One too long to write is summarised.
    std::string leftForm{};
    std::string rightForm{};
    /// Why the line could not be checked. Its span lies in the whole text.
    std::optional<Error> error{};
};

/// Checks each line `A = SBSBS`, whose sides are terms. A line such as `W(x) = <R(x),x>` with a new letter defines it.
/// A bad line does not stop the rest.
[[nodiscard]] std::vector<EquationVerdict> verifyEquations(std::string_view text, PairFunctions functions = {},
                                                           const JobControl& control = {});

/// Two words that are the same function. The left is longer, or else later in the order of the letters.
struct Relation {
    std::string left;
    std::string right;

    bool operator==(const Relation&) const = default;
};

/// All relations among words of at most `length` letters, except those whose left side holds that of a shorter one.
[[nodiscard]] std::vector<Relation> findRelations(std::string_view letters, std::size_t length,
                                                  const PairFunctions& functions = {}, const JobControl& control = {});

} // namespace grasp
