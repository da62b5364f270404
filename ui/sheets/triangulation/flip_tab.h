#pragma once

#include "sheets/sheet.h"
#include "sheets/triangulation/chosen_triangulation.h"
#include "widgets/element_view.h"

#include <grasp/polygon/flip_graph.h>

namespace grasp::ui {

/// Triangulations as small polygons, joined where one flip apart.
struct FlipDrawing {
    std::vector<Point> corners;
    std::vector<Triangulation> nodes;
    /// At least 1 apart.
    std::vector<Point> places;
    std::vector<std::pair<std::size_t, std::size_t>> edges;
};

class FlipGraphView : public ElementView {
    Q_OBJECT

public:
    FlipGraphView();

    /// The path starts at the current node.
    void setDrawing(std::shared_ptr<const FlipDrawing> drawing, std::vector<std::size_t> path);
    [[nodiscard]] const FlipDrawing& drawing() const { return *drawing_; }

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;

private:
    std::shared_ptr<const FlipDrawing> drawing_ = std::make_shared<const FlipDrawing>();
    std::vector<std::size_t> path_;
    QRectF bounds_;
};

/// The whole associahedron of a small convex polygon, or else the current triangulation's neighbours.
class FlipTab : public QWidget {
    Q_OBJECT

public:
    explicit FlipTab(Sheet& sheet);

    void setChosen(const std::shared_ptr<const ChosenTriangulation>& chosen);
    [[nodiscard]] FlipGraphView* view() const { return view_; }

signals:
    void picked(const grasp::Triangulation& triangulation);

private:
    struct Answer {
        std::shared_ptr<const FlipGraph> graph;
        std::shared_ptr<const FlipDrawing> drawing;
        std::vector<std::size_t> path;
        QString sentence;
    };

    [[nodiscard]] static Answer answer(const ChosenTriangulation& chosen, const QString& target, Answer previous,
                                       const JobControl& control);

    FlipGraphView* view_;
    QLineEdit* target_;
    QLabel* sentence_;
    JobRunner* runner_;
    std::pair<std::shared_ptr<const ChosenTriangulation>, QString> requested_;
    Answer answer_;
};

} // namespace grasp::ui
