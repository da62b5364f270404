#pragma once

#include "widgets/drawing_view.h"

#include <grasp/precision/float_system.h>

#include <span>

namespace grasp::ui {

/// Machine numbers as bars along the exponent axis, each from its first digit to its last.
class ExponentBars : public DrawingView {
    Q_OBJECT

public:
    struct Bar {
        /// The powers of the base of the first digit, and of the last one that is not zero.
        std::int64_t high;
        std::int64_t low;
        bool negative;
        QString value;
        /// Equal neighbours share a bar.
        std::size_t copies = 1;
    };

    /// The bars of a long list stop after the first few dozen.
    [[nodiscard]] static std::vector<Bar> barsOf(const FloatSystem& system, std::span<const MachineNumber> terms);

    ExponentBars();

    /// The axis covers the powers from `high` down to `low`.
    void setBars(std::vector<Bar> bars, std::int64_t base, std::int64_t high, std::int64_t low);

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;

private:
    std::vector<Bar> bars_;
    std::int64_t base_ = 2;
    std::int64_t high_ = 1;
    std::int64_t low_ = 0;
    QSizeF size_;
    qreal rowHeight_ = 24;
};

} // namespace grasp::ui
