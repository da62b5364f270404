#pragma once

#include "widgets/element_view.h"

#include <grasp/polygon/forms.h>

#include <QVariantAnimation>

namespace grasp::ui {

/// The large drawing. Its elements are the letters of the word: a b is a side, and a + is a triangle.
class PolygonView : public ElementView {
    Q_OBJECT

public:
    enum class Labels : std::uint8_t { Numbers, Letters, None };

    struct Look {
        Labels labels = Labels::Numbers;
        bool colours = true;
        bool dualTree = true;
    };

    PolygonView();

    /// A change of one diagonal is animated as a flip.
    void setTriangulation(std::vector<Point> corners, const Triangulation& triangulation);
    void setLook(Look look);
    /// Shows only these triangles, with one edge marked, as a construction goes on. Nothing shows them all.
    void setGrowth(const std::optional<std::vector<Triangle>>& grown, Diagonal marked);
    /// Marks the outline being dragged as one that is not allowed.
    void setDragRefused(bool refused);

    /// In the viewport. Vertices count from 1.
    [[nodiscard]] QPoint positionOfVertex(int vertex);

signals:
    void flipRequested(grasp::Diagonal diagonal);
    void reshapeRequested(const std::vector<grasp::Point>& corners);
    /// Left and Right.
    void stepRequested(int steps);

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;

    void pointAt(std::optional<QPointF> point) override;
    void clickAt(QPointF point) override;
    bool grabAt(QPointF point) override;
    void dragTo(QPointF point, bool released) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QLineF lineOf(Diagonal edge) const { return {polygon_[edge.a - 1], polygon_[edge.b - 1]}; }
    [[nodiscard]] std::optional<Diagonal> edgeNear(QPointF point, std::span<const Diagonal> edges) const;
    [[nodiscard]] std::optional<int> vertexNear(QPointF point) const;
    [[nodiscard]] std::vector<Diagonal> sides() const;
    [[nodiscard]] qreal vertexRadius() const;
    [[nodiscard]] Point cornerAt(QPointF point) const;
    void addVertexOn(Diagonal side);
    void removeVertex(int vertex);
    void moveVertex(int vertex, QPointF point);

    void drawTriangles(QPainter& painter, const Theme& theme) const;
    void drawEdges(QPainter& painter, const Theme& theme) const;
    void drawDualTree(QPainter& painter, const Theme& theme) const;
    void drawVertices(QPainter& painter, const Theme& theme) const;

    std::vector<Point> corners_;
    std::vector<Diagonal> diagonals_;
    /// For each letter of the word: a side as a-a-c, or a triangle; and the letter that joins it.
    std::vector<Triangle> parts_;
    std::vector<Index> parents_;
    Look look_;
    std::optional<std::vector<Triangle>> grown_;
    Diagonal marked_;

    QTransform transform_;
    QPolygonF polygon_;
    std::optional<Diagonal> aimed_;
    std::optional<int> chosenVertex_;
    /// The vertex being dragged and where the pointer has it.
    std::optional<std::pair<int, QPointF>> drag_;
    bool dragRefused_ = false;
    QVariantAnimation flip_;
    std::pair<Diagonal, Diagonal> flipped_;
};

} // namespace grasp::ui
