#pragma once

#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

namespace grasp {

/// A rectangle of values, stored row by row and indexed from 0.
template <typename Value>
class Grid {
public:
    Grid() = default;
    Grid(std::size_t rows, std::size_t columns, const Value& fill = Value())
        : rows_(rows), columns_(columns), values_(rows * columns, fill)
    {
    }

    /// The grid whose entries are `make(row, column)`, called row by row.
    template <typename Make>
    [[nodiscard]] static Grid generate(std::size_t rows, std::size_t columns, Make make)
    {
        Grid grid;
        grid.rows_ = rows;
        grid.columns_ = columns;
        grid.values_.reserve(rows * columns);
        for (std::size_t k = 0; k < rows * columns; ++k) {
            grid.values_.push_back(make(k / columns, k % columns));
        }
        return grid;
    }

    [[nodiscard]] std::size_t rows() const { return rows_; }
    [[nodiscard]] std::size_t columns() const { return columns_; }
    [[nodiscard]] Value& operator()(std::size_t row, std::size_t column) { return values_[row * columns_ + column]; }
    [[nodiscard]] const Value& operator()(std::size_t row, std::size_t column) const
    {
        return values_[row * columns_ + column];
    }
    [[nodiscard]] std::span<Value> row(std::size_t index) { return values().subspan(index * columns_, columns_); }
    [[nodiscard]] std::span<const Value> row(std::size_t index) const
    {
        return values().subspan(index * columns_, columns_);
    }
    [[nodiscard]] std::span<Value> values() { return values_; }
    [[nodiscard]] std::span<const Value> values() const { return values_; }

    template <typename Convert>
    [[nodiscard]] auto map(Convert convert) const
    {
        using Result = std::remove_cvref_t<std::invoke_result_t<Convert, const Value&>>;
        return Grid<Result>::generate(rows_, columns_,
                                      [&](std::size_t r, std::size_t c) { return convert((*this)(r, c)); });
    }

    [[nodiscard]] Grid transposed() const
    {
        return generate(columns_, rows_, [&](std::size_t r, std::size_t c) { return (*this)(c, r); });
    }

    [[nodiscard]] Grid select(std::span<const std::size_t> rows, std::span<const std::size_t> columns) const
    {
        return generate(rows.size(), columns.size(),
                        [&](std::size_t r, std::size_t c) { return (*this)(rows[r], columns[c]); });
    }

    bool operator==(const Grid&) const = default;

private:
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::vector<Value> values_;
};

} // namespace grasp
