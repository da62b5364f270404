#pragma once

#include "widgets/element_view.h"

namespace grasp::ui {

/// A row of cells, one an element. Given an expression, it also shows indices, grasps and their brackets.
class CellStrip : public ElementView {
    Q_OBJECT

public:
    struct Item {
        QString text;
        /// The highlight overrides it.
        Tint tint{};
    };

    explicit CellStrip(const QString& accessibleName);

    void setItems(std::vector<Item> items);
    void setExpression(const std::shared_ptr<const Expression>& expression, bool withGrasps);
    /// Cells go on in further rows instead of scrolling.
    void setWrapping(bool wrapping) { wrapping_ = wrapping; }

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;

private:
    [[nodiscard]] QString textOf(Index element) const;
    [[nodiscard]] Tint tintOf(Index element) const;
    void measure(Index count);
    void drawGrasps(QPainter& painter, const Theme& theme, Index first, Index end, const QRectF& visible) const;

    std::vector<Item> items_;
    std::shared_ptr<const Expression> expression_;
    bool grasps_ = false;
    bool wrapping_ = false;
    /// Where each cell starts in one long row, and where the last ends.
    std::vector<qreal> starts_{0};
    /// The first cell of each row.
    std::vector<Index> rows_{0};
    /// For each element, how far below the cells its bracket hangs.
    std::vector<Index> levels_;
    qreal levelStep_ = 0;
};

} // namespace grasp::ui
