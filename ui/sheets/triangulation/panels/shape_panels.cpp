// The triangulation as a tree, a Dyck path and a frieze. The parts of each are the letters of the word.

#include "scene/parts/compose.h"
#include "scene/parts/figure.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/triangulation/panels/panels.h"

#include <grasp/polygon/combinatorics.h>

#include <cmath>

namespace grasp::ui {

namespace {

/// For each letter, its place along the sides and its depth. A face stands over its middle vertex, so in a rotation
/// every node only rises or sinks.
QPolygonF treePlaces(const PolygonParts& parts)
{
    const std::vector<Index> depths = parts.tree().depths();
    QPolygonF places;
    for (Index letter = 0; letter < parts.letters(); ++letter) {
        const Face& corners = parts.cornersOf(letter);
        places += QPointF((corners[1] + corners[corners.size() - 2]) / 2.0, depths[letter]);
    }
    return places;
}

Block treeBlock(const Shared<PolygonParts>& parts, const QPolygonF& before, const Room& room)
{
    static constexpr qreal radius = 12;
    const QPolygonF after = treePlaces(*parts);
    const qreal deepest = std::max(after.boundingRect().bottom(), before.boundingRect().bottom());
    const QSizeF size = room.filledOr({48.0 * parts->vertices(), 44 * deepest + 30})
                            .expandedTo({20.0 * parts->vertices(), 18 * deepest + 30});
    const qreal level = std::min((size.height() - 30) / deepest, 70.0);
    const QTransform place =
        QTransform::fromTranslate(0, 15).scale(size.width() / (parts->vertices() - 1), level).translate(-1, 0);
    const auto centreOf = [=](Index letter, qreal progress) {
        const auto old = std::ranges::find(before, after[letter].x(), &QPointF::x);
        return place.map(old == before.end() ? after[letter] : QLineF(*old, after[letter]).pointAt(progress));
    };
    const auto draw = [parts, centreOf](Canvas& canvas) {
        for (Index letter = 0; letter + 1 < parts->letters(); ++letter) {
            canvas.line(centreOf(letter, canvas.progress()), centreOf(parts->parentOf(letter), canvas.progress()),
                        {colour::faint, 1.4});
        }
        for (Index letter = 0; letter < parts->letters(); ++letter) {
            const QRectF box(centreOf(letter, canvas.progress()) - QPointF(radius, radius),
                             QSizeF(2 * radius, 2 * radius));
            canvas.cell(box, radius, toQt(parts->tree().text(letter)), codeFont(14),
                        canvas.highlight().head() == letter ? Tint::head() : parts->tintOf(letter));
        }
    };
    Block block{{size.width(), level * deepest + 30}, draw};
    block.boxOf = [centreOf](Index letter) {
        return QRectF(centreOf(letter, 1) - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    };
    block.partAt = std::bind_front(partAmong, parts->letters(), block.boxOf);
    return block;
}

Block dyckBlock(const Shared<PolygonParts>& parts, const Room& room)
{
    QPolygonF path(1);
    for (Index letter = 1; letter < parts->letters(); ++letter) {
        path += path.back() + QPointF(1, parts->isFace(letter) ? -1 : 1);
    }
    const QSizeF steps = path.boundingRect().size();
    const QSizeF whole = room.filledOr({34 * steps.width() + 16, 34 * steps.height() + 40});
    const qreal unit =
        std::clamp(std::min((whole.width() - 16) / steps.width(), (whole.height() - 40) / steps.height()), 12.0, 60.0);
    const QSizeF size = unit * steps + QSizeF(16, 40);
    path = QTransform::fromTranslate(8, size.height() - 30).scale(unit, -unit).map(path);
    const auto boxOf = [path, size](Index letter) {
        return letter == 0 ? QRectF()
                           : QRectF(path[letter - 1].x(), 0, path[letter].x() - path[letter - 1].x(), size.height());
    };
    const auto draw = [=](Canvas& canvas) {
        for (int level = 0; level <= qRound(steps.height()); ++level) {
            const QPointF rise(0, -unit * level);
            canvas.line(path.front() + rise, path.back() + rise, {level == 0 ? colour::faint : colour::rule});
        }
        for (Index letter = 1; letter < parts->letters(); ++letter) {
            const bool lit = canvas.highlight().head() == letter;
            const Colour ink = parts->isFace(letter) ? parts->tintOf(letter).line : colour::stroke;
            canvas.line(path[letter - 1], path[letter], {lit ? colour::accent : ink, lit ? 6.0 : 3.0});
            canvas.text(boxOf(letter).adjusted(0, size.height() - 24, 0, 0), Qt::AlignHCenter,
                        parts->isFace(letter) ? "D" : "U", codeFont(14), lit ? colour::accent : colour::muted);
        }
        for (const QPointF corner : path) {
            canvas.circle(corner, 3, colour::text);
        }
    };
    return {size, draw, std::bind_front(partAmong, parts->letters(), boxOf), boxOf};
}

Block friezeBlock(const Shared<PolygonParts>& parts, const Grid<Integer>& frieze)
{
    const int n = parts->vertices();
    const qreal pitch = std::max(34.0, Font().widthOf(toQt(std::ranges::max(frieze.values()).toString())) + 18);
    // A chord stands under the vertices between its ends. The row above the first has the sides.
    const auto boxOfChord = [n, pitch](int from, int length) {
        return QRectF(pitch * std::fmod(from + length / 2.0 - 1, n), 27.0 * (length - 1), pitch - 4, 25);
    };
    const auto boxOf = [parts, boxOfChord](Index letter) {
        const Face& corners = parts->cornersOf(letter);
        return boxOfChord(corners.front(), corners.back() - corners.front());
    };
    const auto draw = [=](Canvas& canvas) {
        for (Index letter = 0; letter < parts->letters(); ++letter) {
            const bool lit = canvas.highlight().head() == letter;
            canvas.box(boxOf(letter), 6, parts->tintOf(letter).fill, lit ? Pen{colour::accent, 2} : Pen());
        }
        for (int length = 1; length < n; ++length) {
            for (int from = 1; from <= n; ++from) {
                const Integer entry = length == 1 ? 1 : frieze(length - 2, from % n);
                canvas.text(boxOfChord(from, length), Qt::AlignHCenter, toQt(entry.toString()),
                            length == 2 ? boldFont(usualPixels) : Font(), colour::text);
            }
        }
    };
    return {{pitch * (n + 0.5), 27.0 * (n - 1)}, draw, std::bind_front(partAmong, parts->letters(), boxOf), boxOf};
}

} // namespace

Scene linkedToPolygon(const Scene& form, std::optional<Index> pointed)
{
    const Gestures gestures{
        .hover = [](std::optional<Index> letter) { return assign(&TriangulationState::pointed, letter); }};
    return form.lit(Highlight::ofElement(pointed)).with(gestures);
}

Frames dualTreePanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed,
                     std::optional<std::pair<Diagonal, Diagonal>> flipped)
{
    QPolygonF before;
    if (flipped && chosen->drawn.has(flipped->second)) {
        std::vector<Diagonal> earlier = chosen->drawn.diagonals();
        std::ranges::replace(earlier, flipped->second, flipped->first);
        before = treePlaces(PolygonParts(Dissection(chosen->drawn.vertices(), earlier)));
    }
    QString brackets = toQt(chosen->drawn.brackets().text);
    const Scene tree(std::bind_front(treeBlock, chosen->parts, before), [brackets] { return brackets; });
    const QString sentence = chosen->isComplete()
                                 ? tr("Each triangle joins two parts. A flip is a rotation of the tree.")
                                 : tr("A face that is still open has more than two parts.");
    return scene::column(
        {{linkedToPolygon(tree, pointed).animated(flipped ? brackets : QString()).named(tr("Tree")), 1},
         scene::remark(sentence)});
}

Frames dyckPanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed)
{
    QString steps = toQt(write(chosen->triangulation, TriangulationForm::Dyck).text);
    const Scene path(std::bind_front(dyckBlock, chosen->parts), [steps] { return steps; });
    return scene::column(
        {{linkedToPolygon(path, pointed).named(tr("Dyck path")), 1},
         scene::remark(tr("After the first side, each side is a step up and each triangle a step down."))});
}

Frames friezePanel(const Shared<ChosenTriangulation>& chosen, std::optional<Index> pointed)
{
    const Scene frieze = scene::figure(friezeBlock(chosen->parts, friezeOf(chosen->triangulation)),
                                       toQt(write(chosen->triangulation, TriangulationForm::Frieze).text));
    return scene::column(
        {{linkedToPolygon(frieze, pointed).scaled(0.6, 1.4).named(tr("Frieze")), 1},
         scene::remark(tr("The bold row counts the triangles at each vertex. In every diamond, left × right − top × "
                          "bottom = 1. The ones inside are the diagonals."))});
}

} // namespace grasp::ui
