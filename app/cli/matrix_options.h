#pragma once

#include "input.h"

#include <grasp/linalg/families.h>
#include <grasp/linalg/inverse.h>
#include <grasp/linalg/matrix_text.h>

namespace grasp::cli {

/// How commands on matrices read their arguments and write their result.
struct MatrixOptions : CommonOptions {
    std::string argument;
    TableOptions table;
    Names names = Names::Words;
    Bindings at;
    MatrixFormat to = MatrixFormat::Text;
    std::optional<std::size_t> digits;

    /// MATRIX, the table options, `--at`, `--json` and `--threads`.
    void declareInput(Command& command);
    /// The same without MATRIX.
    void declareReading(Command& command);
    /// `--to` and `--digits`.
    void declareOutput(Command& command);

    /// A file, `-`, a literal or `gallery:NAME`, with the values of `--at` put in. Says any notes.
    [[nodiscard]] Matrix read(const std::string& source) const;
    /// The MATRIX argument, which must hold every variable of `--at`.
    [[nodiscard]] Matrix read() const;
    void printMatrix(const Matrix& matrix) const
    {
        writeTo(print, matrix, to, digits, control());
        print("\n");
    }
    /// Rows of entries in infix.
    [[nodiscard]] Json toJson(const Matrix& matrix) const;
};

/// `--kind` and the weights.
struct KindOptions {
    std::optional<InverseKind> kind;
    std::optional<PenroseSet> family;
    std::optional<std::string> rowWeights;
    std::optional<std::string> columnWeights;

    void declare(Command& command);
    void declareWeights(Command& command);
    [[nodiscard]] InverseOptions resolve(const MatrixOptions& matrices) const;
};

/// The expressions, or null if they are not complete.
[[nodiscard]] Json toJson(const Exceptions& exceptions);
/// Says where an answer fails, if it does anywhere.
void sayExceptions(const Exceptions& exceptions);
/// A result of one line, with its exceptions.
void printProperty(const Json& value, const Exceptions& exceptions, bool json);

[[nodiscard]] Json toJson(std::span<const EquationCheck> checks);
[[nodiscard]] Json toJson(std::span<const MatrixStep> steps, const MatrixOptions& options);
void printSteps(std::span<const MatrixStep> steps);

} // namespace grasp::cli
