#pragma once

#include "typeset/strings.h"
#include "widgets/element_view.h"

#include <grasp/expression/notation.h>

namespace grasp::ui {

/// One line of code whose parts stand for elements. A long one is panned, and only what is in view is painted.
class TextLine : public ElementView {
    Q_OBJECT

public:
    explicit TextLine(const QString& accessibleName);

    void setText(std::string_view text, TextMap map = {});
    [[nodiscard]] const QString& text() const { return text_; }

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;

private:
    [[nodiscard]] QRectF boxAround(Span span) const;

    QString text_;
    TextMap map_;
    OffsetMap offsets_;
};

} // namespace grasp::ui
