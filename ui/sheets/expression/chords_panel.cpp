#include "scene/parts/compose.h"
#include "scene/parts/figure.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

#include <numbers>

namespace grasp::ui {

namespace {

/// An expression as a triangulated polygon, with its head on the base.
struct ChordFigure {
    std::vector<Chord> chords;
    /// For each chord, its operand or its operator.
    std::vector<Formula> labels{};
    /// The diagonal that the last move flipped away.
    std::optional<Chord> former{};
    QSizeF size{};

    [[nodiscard]] QPointF vertex(Index k) const
    {
        const double step = 2 * std::numbers::pi / (chords.back().to + 1);
        const double angle = step * (k + 0.5);
        const qreal radius = size.height() / 2 - 24;
        return QPointF(size.width(), size.height()) / 2 + radius * QPointF(-std::sin(angle), std::cos(angle));
    }

    [[nodiscard]] QLineF lineOf(const Chord& chord) const { return {vertex(chord.from), vertex(chord.to)}; }

    /// A side's label stands outside, and an operator on its diagonal.
    [[nodiscard]] QRectF labelBox(std::size_t k) const
    {
        const QLineF line = lineOf(chords[k]);
        QRectF box(0, 0, std::max(labels[k].width() + 8, 24.0), std::max(labels[k].height() + 4, 24.0));
        const QPointF outwards = QPointF(line.dy(), -line.dx()) / line.length();
        const bool side = chords[k].to == chords[k].from + 1;
        const QPointF shift(outwards.x() * (box.width() / 2 + 3), outwards.y() * (box.height() / 2 + 3));
        box.moveCenter(line.center() + (side ? shift : QPointF()));
        return box;
    }

    void draw(Canvas& canvas) const
    {
        if (former) {
            const QLineF line = lineOf(*former);
            canvas.line(line.p1(), line.p2(), {colour::muted, 1.5, Pen::Dash::Dashed});
        }
        for (const Chord& chord : chords) {
            const Tint tint = canvas.highlight().tintOf(chord.element);
            const QLineF line = lineOf(chord);
            canvas.line(line.p1(), line.p2(), {tint == Tint() ? colour::stroke : tint.line, 2});
        }
        for (std::size_t k = 0; k < chords.size(); ++k) {
            const Tint tint = canvas.highlight().tintOf(chords[k].element);
            canvas.box(labelBox(k), 12, tint.fill, {tint.border});
            canvas.centredFormula(labelBox(k).center(), labels[k], tint.text);
        }
    }
};

std::optional<Chord> flippedAway(const DerivedLines& lines, const Expression& expression, const std::vector<Chord>& now)
{
    if (lines.size() < 2 || lines.back().reason != "Regroup" || !endsIn(lines, expression)) {
        return std::nullopt;
    }
    const std::vector<Chord> before = chordsOf(lines[lines.size() - 2].expression());
    const auto gone = std::ranges::find_if(before, [&](const Chord& old) {
        return std::ranges::none_of(now,
                                    [&](const Chord& chord) { return chord.from == old.from && chord.to == old.to; });
    });
    return gone == before.end() ? std::nullopt : std::optional(*gone);
}

Formula chordLabel(const Expression& expression, Index element)
{
    if (!isBinary(expression.op(element))) {
        return asWritten(expression.subexpression(element)).scaled(0.8);
    }
    return Formula::text(toQt(expression.text(element)).replace('-', u'−').replace('*', u'⋅')).scaled(0.8);
}

} // namespace

Frames chordsPanel(const Shared<Analysis>& analysis, Pointing pointing, const DerivedLines& lines)
{
    constexpr Index mostSides = 16;
    const Expression& expression = analysis->expression();
    ChordFigure figure{chordsOf(expression)};
    const Index sides = figure.chords.back().to;
    if (sides < 2 || sides > mostSides) {
        return scene::remark(tr("A polygon is drawn for 2 to %1 operands that operators join.").arg(mostSides));
    }
    qreal widest = 0;
    for (const Chord& chord : figure.chords) {
        figure.labels.push_back(chordLabel(expression, chord.element));
        widest = std::max(widest, figure.labels.back().width());
    }
    figure.former = flippedAway(lines, expression, figure.chords);
    const qreal height = 190 + 10.0 * sides;
    figure.size = {height + 2 * widest, height};

    const auto shared = std::make_shared<const ChordFigure>(std::move(figure));
    Block block{shared->size, std::bind_front(&ChordFigure::draw, shared)};
    block.boxOf = [shared](Index element) {
        const auto found = std::ranges::find(shared->chords, element, &Chord::element);
        return found == shared->chords.end() ? QRectF() : shared->labelBox(found - shared->chords.begin());
    };
    block.partAt = std::bind_front(partAmong, expression.size(), block.boxOf);
    const QString caption = shared->former ? tr("Regrouping turned the tree, and flipped the dashed diagonal.")
                                           : tr("Each operand is a side, and each operator closes a triangle.");
    const Scene drawing = scene::figure(block, tr("The expression as a triangulated polygon")).scaled(0.7, 1.5);
    return scene::column({{linkedScene(drawing, analysis, pointing), 1}, scene::remark(caption)});
}

} // namespace grasp::ui
