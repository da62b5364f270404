#include "commands.h"
#include "precision_options.h"

#include <grasp/precision/number_list.h>
#include <grasp/precision/summation.h>

#include <deque>
#include <utility>

namespace grasp::cli {

namespace {

/// A list whose errors name its file.
class NumberFile {
public:
    /// `column` is a number from 1, or a name.
    NumberFile(std::string path, const TableOptions& options, const std::optional<std::string>& column)
        : path_(std::move(path)), file_(path_)
    {
        if (!column) {
            named([&] { list_.emplace(file_.stream(), options); });
        } else if (column->find_first_not_of("-0123456789") == std::string::npos) {
            const std::size_t index = Command::wholeNumber("--column", *column, 1) - 1;
            named([&] { list_.emplace(file_.stream(), options, index); });
        } else {
            named([&] { list_.emplace(file_.stream(), options, ColumnName(*column)); });
        }
        sayNewNotes();
    }

    void sayNewNotes()
    {
        const std::vector<std::string>& notes = list_->notes();
        sayNotes(path_ == "-" ? "" : path_, {notes.begin() + std::exchange(said_, std::ssize(notes)), notes.end()});
    }

    std::optional<MachineNumber> next(const Machine& machine)
    {
        return named([&] { return list_->next(machine); });
    }

    std::span<const double> nextDoubles()
    {
        return named([&] { return list_->nextDoubles(block_); });
    }

private:
    template <typename Work>
    std::invoke_result_t<Work> named(Work work) const
    {
        return Source{{}, path_}.read(work);
    }

    std::string path_;
    InputFile file_;
    std::optional<NumberList> list_;
    std::ptrdiff_t said_ = 0;
    std::vector<double> block_ = std::vector<double>(4096);
};

/// With two files it is a dot product.
template <std::size_t Files>
struct Accumulate {
    CommonOptions common;
    SystemOptions system;
    TableOptions table;
    std::array<std::string, Files> paths;
    std::optional<std::string> column;
    SumMethod method = SumMethod::Auto;
    std::optional<std::size_t> guard;
    bool expansion = false;
    bool steps = false;

    void declare(Command& command)
    {
        using enum SumMethod;
        for (std::size_t k = 0; k < Files; ++k) {
            command.argument(k == 0 ? "FILE" : "OTHER", "One column or one row of numbers; - for standard input",
                             paths[k]);
        }
        system.declare(command);
        command
            .choice<SumMethod>("--method", "plain and kahan round as they go; the others are correctly rounded", method,
                               {{"auto", Auto},
                                {"plain", Plain},
                                {"kahan", Kahan},
                                {"bohlender", Bohlender},
                                {"distil", Distil},
                                {"separate", Separate}})
            .number("--guard", "With plain or kahan, keep this many more digits until the end", guard, 0)
            .flag("--expansion", "Write the exact result, one term a line", expansion)
            .flag("--steps", "Write the terms after each pass; with the method auto, those of distil", steps)
            .text("--column", "N|NAME", "The column of the file to take: its number from 1, or its name", column);
        declareTableOptions(command, table);
        common.declare(command);
    }

    [[nodiscard]] Status run() const
    {
        const Machine machine = system.machine();
        std::deque<NumberFile> files;
        for (const std::string& path : paths) {
            files.emplace_back(path, table, column);
        }
        Summation sum(machine, steps && method == SumMethod::Auto ? SumMethod::Distil : method);
        if (guard) {
            sum.useGuardDigits(static_cast<std::int64_t>(*guard));
        }
        const bool inDoubles = machine.system() == FloatSystem();
        bool more = true;
        while (more) {
            more = inDoubles ? feedDoubles(files, sum) : feedOne(files, machine, sum);
        }
        std::ranges::for_each(files, &NumberFile::sayNewNotes);
        std::size_t pass = 0;
        const MachineNumber result = sum.result([&](std::span<const MachineNumber> terms) {
            ++pass;
            if (steps) {
                showPass(pass, terms, Machine(machine.system().unbounded()));
            }
        });
        if (expansion) {
            printLine(expansionText(sum.expansion(), common.json));
        } else {
            printResult(system.written(machine, result), common.json);
        }
        return Status::Done;
    }

    void showPass(std::size_t pass, std::span<const MachineNumber> terms, const Machine& machine) const
    {
        std::string line = "pass " + std::to_string(pass) + ":";
        for (const MachineNumber& term : terms) {
            line += " " + system.written(machine, term);
        }
        if (common.json) {
            say(line);
        } else {
            printLine(line);
        }
    }

    static bool feedDoubles(std::deque<NumberFile>& files, Summation& sum)
    {
        const std::span<const double> first = files.front().nextDoubles();
        if constexpr (Files == 1) {
            sum.add(first);
        } else {
            sum.addProducts(first, files.back().nextDoubles());
        }
        return !first.empty();
    }

    static bool feedOne(std::deque<NumberFile>& files, const Machine& machine, Summation& sum)
    {
        const auto first = files.front().next(machine);
        const auto second = Files == 1 ? first : files.back().next(machine);
        if (first.has_value() != second.has_value()) {
            throw Error(ErrorKind::Domain, "a dot product needs two lists of the same length");
        }
        if (!first) {
            return false;
        }
        if constexpr (Files == 1) {
            sum.add(*first);
        } else {
            sum.addProduct(*first, *second);
        }
        return true;
    }
};

} // namespace

void addSum(Command& root)
{
    install<Accumulate<1>>(root.add("sum", "The correctly rounded sum of a list of numbers",
                                    {"sum terms.txt", "sum terms.txt --system single --expansion"}));
    install<Accumulate<2>>(
        root.add("dot", "The correctly rounded dot product of two lists", {"dot x.txt y.txt --rounding down"}));
}

} // namespace grasp::cli
