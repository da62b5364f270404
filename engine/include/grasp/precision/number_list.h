#pragma once

#include <grasp/core/table.h>
#include <grasp/precision/float_system.h>

#include <istream>
#include <memory>

namespace grasp {

/// Reads one column or one row of numbers, in any form that the table reader knows. A long column is streamed.
/// A cell that is not a number throws a syntax error that names its line.
class NumberList {
public:
    /// The stream must outlive the list. `column`, from 0, picks one of several.
    explicit NumberList(std::istream& stream, const TableOptions& options = {}, std::optional<std::size_t> column = {});
    NumberList(const NumberList&) = delete;
    NumberList& operator=(const NumberList&) = delete;
    ~NumberList();

    /// Rounded to nearest. Nothing at the end.
    [[nodiscard]] std::optional<MachineNumber> next(const Machine& machine);
    /// Fills the front of `numbers`, and returns that part. It is only short at the end.
    [[nodiscard]] std::span<double> nextDoubles(std::span<double> numbers);

    [[nodiscard]] const std::vector<std::string>& notes() const;

private:
    class Source;
    std::unique_ptr<Source> source_;
};

} // namespace grasp
