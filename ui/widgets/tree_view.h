#pragma once

#include "widgets/element_view.h"

namespace grasp::ui {

/// An expression's tree, with its head at the top.
class TreeView : public ElementView {
    Q_OBJECT

public:
    /// Overrides for a node's text, for its colour where it is not highlighted, and for a note beside it.
    struct Styling {
        std::function<QString(Index)> label{};
        std::function<Tint(Index)> tint{};
        std::function<QString(Index)> note{};
    };

    explicit TreeView(const QString& accessibleName);

    void setTree(std::shared_ptr<const Expression> tree, Styling styling);
    void setTree(std::shared_ptr<const Expression> tree) { setTree(std::move(tree), {}); }
    /// The same drawing as a tikzpicture.
    [[nodiscard]] QString toTikz() const;

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;

private:
    struct Node {
        qreal x = 0;
        qreal width = 0;
        Index depth = 0;
        Index parent = 0;
    };

    [[nodiscard]] QString labelOf(Index i) const;

    std::shared_ptr<const Expression> tree_;
    Styling styling_;
    std::vector<Node> nodes_;
    qreal width_ = 0;
    Index deepest_ = 0;
    qreal stretch_ = 1;
    qreal levelHeight_ = 0;
};

} // namespace grasp::ui
