#pragma once

#include "workspace/codecs.h"

#include <grasp/core/table.h>
#include <grasp/expression/notation.h>
#include <grasp/linalg/matrix.h>

#include <QJsonArray>

#include <memory>
#include <optional>

namespace grasp::ui {

using Cells = Grid<std::string>;

/// As files store a matrix: rows of texts. Short rows are filled with empty cells, and nothing gives one empty cell.
/// Anything else throws an Error.
[[nodiscard]] Cells cellsFromJson(const QJsonValue& rows);
[[nodiscard]] QJsonArray cellsToJson(const Cells& cells);

[[nodiscard]] QJsonArray cellsToJson(const Grid<Expression>& entries);
/// Nothing if the matrix is too long to hand on to another sheet.
[[nodiscard]] std::optional<QJsonArray> cellsIfFew(const Matrix& matrix);

/// Cells that are cheap to copy. They may be absent.
class SharedCells {
public:
    SharedCells() = default;
    SharedCells(Cells cells) : cells_(std::make_shared<const Cells>(std::move(cells))) {}

    explicit operator bool() const { return cells_ != nullptr; }
    /// One empty cell if they are absent.
    const Cells& operator*() const;
    const Cells* operator->() const { return &**this; }
    bool operator==(const SharedCells& other) const
    {
        return cells_ == other.cells_ || (cells_ && other.cells_ && *cells_ == *other.cells_);
    }

private:
    std::shared_ptr<const Cells> cells_;
};

namespace codec {

[[nodiscard]] Codec<SharedCells> cells();

} // namespace codec

/// A matrix as the user gave it.
struct MatrixInput {
    SharedCells cells{};
    /// Text that was typed for it, while that does not read as a matrix.
    std::optional<QString> unread{};
    /// Of the columns, from the table that it was read from.
    QStringList headings{};

    [[nodiscard]] bool isGiven() const { return cells || unread; }
    /// Whether one of the first cells has letters side by side, so that the mode of names matters.
    [[nodiscard]] bool hasRunOfLetters() const;
    /// The cells as the engine spells them, with notes on any that can be read in two ways.
    [[nodiscard]] Table spelled(Names names) const;
    [[nodiscard]] Matrix read(Names names, const JobControl& control) const;
    bool operator==(const MatrixInput&) const = default;
};

/// 1, 2, 5, 10…: a right side to start from.
[[nodiscard]] Cells exampleRightSide(std::size_t rows);

} // namespace grasp::ui
