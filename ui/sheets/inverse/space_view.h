#pragma once

#include "widgets/drawing_view.h"

#include <QVector3D>

namespace grasp::ui {

/// Vectors, lines and planes in a space of one, two or three dimensions. Three can be turned by dragging.
class SpaceView : public DrawingView {
    Q_OBJECT

public:
    /// A point, a line, a plane or everything, as `directions` span.
    struct Flat {
        QVector3D through;
        std::vector<QVector3D> directions;
        std::size_t ink;
    };

    struct Arrow {
        QVector3D tip;
        /// For Formula::label().
        QString name;
        std::size_t ink;
    };

    struct Scene {
        std::size_t dimensions = 2;
        std::vector<Flat> flats;
        /// With `draggable`, the last one can be dragged, and a dashed line joins it to the one before.
        std::vector<Arrow> arrows;
        bool draggable = false;
    };

    explicit SpaceView(const QString& accessibleName);

    void setScene(Scene scene);
    /// In the viewport.
    [[nodiscard]] QPoint positionOf(const QVector3D& point);

signals:
    void dragged(const QVector3D& tip);

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    void pointAt(std::optional<QPointF> point) override;
    bool grabAt(QPointF point) override;
    void dragTo(QPointF point, bool released) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Turns a plane nearly edge on, so that what sticks out of it can be seen.
    void lookAcross(const std::vector<QVector3D>& plane);
    /// The directions in space that run right and up on the screen.
    [[nodiscard]] std::array<QVector3D, 2> screenAxes() const;
    [[nodiscard]] QPointF projected(const QVector3D& point) const;
    [[nodiscard]] bool isOnHandle(QPointF point) const;
    void drawAxes(QPainter& painter, const Theme& theme) const;
    void drawFlat(QPainter& painter, const Theme& theme, const Flat& flat) const;
    void drawArrow(QPainter& painter, const Theme& theme, const Arrow& arrow) const;

    Scene scene_;
    QSizeF room_;
    /// How far the axes reach.
    float reach_ = 4;
    float yaw_ = -0.5F;
    float pitch_ = 0.4F;
    std::optional<QPointF> turning_;
    bool moving_ = false;
};

} // namespace grasp::ui
