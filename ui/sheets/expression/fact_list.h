#pragma once

#include "widgets/drawing_view.h"

namespace grasp::ui {

/// Rows of a name and a line of words, some of them on an operand's colour. Rich text would take several times as
/// long to lay out, on every keystroke.
class FactList : public DrawingView {
    Q_OBJECT

public:
    struct Word {
        QString text;
        std::optional<std::size_t> series{};
        bool code = false;
    };

    struct Fact {
        QString name;
        std::vector<Word> words;
    };

    explicit FactList(const QString& accessibleName);

    void setFacts(std::vector<Fact> facts);

protected:
    QSizeF layOut(QSizeF /*room*/) override { return size_; }
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;

private:
    std::vector<Fact> facts_;
    qreal nameWidth_ = 0;
    QSizeF size_;
};

} // namespace grasp::ui
