#include "matrix_options.h"

#include "expression_options.h"

#include <grasp/linalg/gallery.h>

#include <filesystem>

namespace grasp::cli {
namespace {

bool isLiteral(const std::string& source)
{
    const auto endsIn = [&](std::string_view suffix) { return source.ends_with("." + std::string(suffix)); };
    std::error_code ignored;
    return source.find_first_of("[{(<;\n") != std::string::npos && std::ranges::none_of(matrixFileSuffixes(), endsIn) &&
           !std::filesystem::exists(source, ignored);
}

Matrix readAsGiven(const std::string& source, const TableOptions& options, Names names)
{
    constexpr std::string_view galleryPrefix = "gallery:";
    if (source.starts_with(galleryPrefix)) {
        return Matrix::fromCells(galleryMatrix(source.substr(galleryPrefix.size())));
    }
    const bool literal = isLiteral(source);
    const std::string bytes = literal ? source : readBytes(source);
    const std::string name = literal || source == "-" ? "" : source;
    return Source{{}, name}.read([&] {
        const Table table = readMatrixCells(bytes, options, names);
        sayNotes(name, table.notes);
        return Matrix::fromCells(table.cells, table.lines);
    });
}

} // namespace

void MatrixOptions::declareInput(Command& command)
{
    command.argument("MATRIX", "A file, -, a literal such as '[1 2; 3 4]' or 'eye(3)', or gallery:NAME[:N]", argument);
    declareReading(command);
}

void MatrixOptions::declareReading(Command& command)
{
    declareTableOptions(command, table);
    command.choice<Names>("--names", "Whether ab in an entry is one name or a product; by default words", names,
                          {{"words", Names::Words}, {"letters", Names::Letters}});
    declareAt(command, at);
    declare(command, true);
}

void MatrixOptions::declareOutput(Command& command)
{
    using enum MatrixFormat;
    command
        .choice<MatrixFormat>("--to", "How to write the result", to,
                              {{"text", Text},
                               {"csv", Csv},
                               {"latex", Latex},
                               {"matlab", Matlab},
                               {"python", Python},
                               {"mtx", MatrixMarket}})
        .number("--digits", "Write decimals with this many significant digits", digits, 1);
}

Matrix MatrixOptions::read(const std::string& source) const
{
    const Matrix matrix = readAsGiven(source, table, names);
    return at.empty() ? matrix : matrix.at(at);
}

Matrix MatrixOptions::read() const
{
    const Matrix matrix = readAsGiven(argument, table, names);
    Matrix given = at.empty() ? matrix : matrix.at(at);
    for (const auto& [name, value] : at) {
        if (!std::ranges::binary_search(matrix.variables(), name)) {
            say("note: the matrix does not hold " + name);
        }
    }
    return given;
}

Json MatrixOptions::toJson(const Matrix& matrix) const
{
    Json rows = Json::array();
    for (std::size_t r = 0; r < matrix.rows(); ++r) {
        for (std::size_t c = 0; c < matrix.columns(); ++c) {
            rows[r][c] = toInfix(digits ? matrix.roundedEntry(r, c, *digits) : matrix.entry(r, c));
        }
    }
    return rows;
}

void KindOptions::declare(Command& command)
{
    using enum InverseKind;
    const std::string names = "mp|drazin|group|ordinary|weighted|1,3";
    const auto set = [this, names](const std::string& word) {
        const std::map<std::string, InverseKind> kinds{
            {"mp", MoorePenrose}, {"drazin", Drazin}, {"group", Group}, {"ordinary", Ordinary}, {"weighted", Weighted}};
        family = PenroseSet::read(word);
        if (!family && !kinds.contains(word)) {
            Command::refuseValue("--kind", word, "one of " + names + ", or another list of equations that has 1");
        }
        kind = family ? MoorePenrose : kinds.at(word);
    };
    command.option("--kind", names, "The kind of inverse, or the numbers of Penrose's equations; by default mp", set);
    declareWeights(command);
}

void KindOptions::declareWeights(Command& command)
{
    command.text("--row-weights", "MATRIX", "M of the weighted inverse", rowWeights)
        .text("--column-weights", "MATRIX", "N of the weighted inverse", columnWeights);
}

InverseOptions KindOptions::resolve(const MatrixOptions& matrices) const
{
    const bool weighted = rowWeights || columnWeights;
    InverseOptions options{.kind = kind.value_or(weighted ? InverseKind::Weighted : InverseKind::MoorePenrose),
                           .control = matrices.control()};
    if (weighted != (options.kind == InverseKind::Weighted)) {
        throw Error(ErrorKind::Syntax, "--kind weighted goes with --row-weights, --column-weights or both");
    }
    options.rowWeights = rowWeights ? std::optional(matrices.read(*rowWeights)) : std::nullopt;
    options.columnWeights = columnWeights ? std::optional(matrices.read(*columnWeights)) : std::nullopt;
    return options;
}

Json toJson(const Exceptions& exceptions)
{
    Json list = Json::array();
    for (const Exceptions::Condition& condition : exceptions.conditions) {
        list.push_back(toInfix(condition.zero));
    }
    return exceptions.complete ? list : Json();
}

void sayExceptions(const Exceptions& exceptions)
{
    if (!exceptions.conditions.empty() || !exceptions.complete) {
        say("this holds " + exceptions.sentence);
    }
}

void printProperty(const Json& value, const Exceptions& exceptions, bool json)
{
    if (json) {
        printLine(toText({{"result", value}, {"exceptions", toJson(exceptions)}}));
        return;
    }
    printLine(value.is_string() ? value.get<std::string>() : toText(value));
    sayExceptions(exceptions);
}

Json toJson(std::span<const EquationCheck> checks)
{
    Json list = Json::array();
    for (const EquationCheck& check : checks) {
        list.push_back({{"equation", check.left + " = " + check.right}, {"holds", check.holds}});
    }
    return list;
}

Json toJson(std::span<const MatrixStep> steps, const MatrixOptions& options)
{
    Json list = Json::array();
    for (const MatrixStep& step : steps) {
        Json values = Json::object();
        for (const MatrixStep::Shown& shown : step.shown) {
            values[shown.name] = options.toJson(shown.value);
        }
        list.push_back({{"title", step.title}, {"sentence", step.sentence}, {"values", values}});
    }
    return list;
}

void printSteps(std::span<const MatrixStep> steps)
{
    for (const MatrixStep& step : steps) {
        printLine(step.title + ": " + step.sentence);
        for (const auto& [name, value, scalar] : step.shown) {
            printLine(name + (scalar ? " = " + toInfix(value.entry(0, 0)) : " =\n" + write(value, MatrixFormat::Text)));
        }
        printLine("");
    }
}

} // namespace grasp::cli
