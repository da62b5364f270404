#pragma once

#include "input.h"

#include <grasp/calculus/derivative.h>
#include <grasp/expression/bindings.h>
#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>

namespace grasp::cli {

enum class OutputForm : std::uint8_t { Infix, Postfix, Prefix, Latex, MathMl, Dot };

/// How commands on expressions read their argument and write their result.
struct ExpressionOptions : CommonOptions {
    std::string argument;
    Notation from = Notation::Infix;
    std::optional<Names> names;
    OutputForm to = OutputForm::Infix;
    WriteOptions style;

    /// EXPR, `--from`, `--names`, `--arity`, `--json` and `--threads`.
    void declareInput(Command& command);
    /// `--to`.
    void declareOutput(Command& command);

    /// `--at`, whose values are read in the same mode as EXPR.
    void declareValues(Command& command, Bindings& bindings) const;

    /// answerEach() on its threads. `answer` may change nothing.
    Status answerAll(const std::function<std::string(const Source&)>& answer) const
    {
        return answerEach(argument, answer, control().threads);
    }

    /// Says any warnings. With `differentiates` the caller deals with a leading d/dx; without, a warning names it.
    [[nodiscard]] Reading readAsTyped(const Source& source, bool differentiates) const;
    /// What the text stands for, with any leading d/dx carried out.
    [[nodiscard]] Expression read(const Source& source) const;
    [[nodiscard]] std::string write(const Expression& expression) const;
    /// The text itself, or with `--json` the text as "result" beside the other members.
    [[nodiscard]] std::string result(std::string text, const Json& others = {}) const;
};

/// `--by`, `--method` and `--rules`.
struct DifferentiationOptions {
    std::optional<std::string> by;
    std::optional<std::string> rulesPath;
    DerivativeOptions engine;

    void declare(Command& command, const std::string& byDefault);
    /// Reads the rules file, and declares its functions.
    void load(Arities& arities);
    /// Those given, or else `otherwise`.
    [[nodiscard]] std::vector<std::string> variables(std::vector<std::string> otherwise) const;
};

void sayWarnings(const Source& source, const std::vector<Warning>& warnings, Names names);

/// The derivative that a leading d/dx asks for, or else the expression itself.
[[nodiscard]] Expression carriedOut(const Reading& reading, const Source& source,
                                    const DerivativeOptions& options = {});

void declareAt(Command& command, Bindings& bindings);

} // namespace grasp::cli
