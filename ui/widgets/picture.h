#pragma once

#include <QImage>

#include <functional>

class QPainter;

namespace grasp::ui {

/// A drawing apart from any window: it paints itself, in the light theme, into the rectangle from the origin to `size`.
struct Picture {
    QSizeF size;
    std::function<void(QPainter&)> paint;

    [[nodiscard]] QImage toImage(qreal scale = 3) const;
    /// SVG, PDF or PNG, by the suffix. Vector formats need none of our fonts. Failure throws an Error.
    void save(const QString& path) const;
};

} // namespace grasp::ui
