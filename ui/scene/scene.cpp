#include "scene/scene.h"

#include "scene/excerpts.h"
#include "scene/surfaces/measuring_canvas.h"
#include "scene/surfaces/tikz_canvas.h"

namespace grasp::ui {

namespace {

bool fitsIn(QSizeF size, const Room& room)
{
    constexpr qreal tolerance = 0.5;
    const bool narrowEnough = room.surface == Surface::Picture || size.width() <= room.width + tolerance;
    return narrowEnough && size.height() <= room.height.value_or(size.height()) + tolerance;
}

Room roomAt(const Room& room, qreal scale)
{
    Room inner = room;
    inner.width = std::max(room.width / scale, 1.0);
    inner.leastType /= scale;
    inner.tallest /= scale;
    if (room.height) {
        inner.height = std::max(*room.height / scale, 1.0);
    }
    return inner;
}

QString tikzWithin(const Scene& scene, qreal width)
{
    const Layout layout = scene.layOut({.width = width, .surface = Surface::Page});
    return tikzOf(layout.scaled(std::min(1.0, width / std::max(layout.size.width(), 1.0))));
}

} // namespace

Scene::Scene(std::function<Block(const Room&)> layOut, std::function<QString()> text, std::function<QString()> latex)
    : Scene(Content{[layOut = std::move(layOut)](const Room& room) { return Layout::of(layOut(room)); },
                    std::move(text), std::move(latex)})
{
}

Scene Scene::scaled(qreal least, qreal most) const
{
    Scene copy = *this;
    copy.leastScale_ = least;
    copy.mostScale_ = most;
    return copy;
}

Scene Scene::aligned(Qt::Alignment alignment) const
{
    Scene copy = *this;
    copy.alignment_ = alignment;
    return copy;
}

template <typename Edit>
Scene Scene::withTraits(Edit edit) const
{
    Traits traits = traits_ ? *traits_ : Traits();
    edit(traits);
    Scene copy = *this;
    copy.traits_ = std::make_shared<const Traits>(std::move(traits));
    return copy;
}

Scene Scene::named(const QString& name) const
{
    return withTraits([&](Traits& traits) { traits.name = name; });
}

Scene Scene::lit(Highlight highlight) const
{
    return withTraits([&](Traits& traits) { traits.highlight = std::move(highlight); });
}

Scene Scene::focusedOn(std::optional<Index> part) const
{
    return withTraits([&](Traits& traits) { traits.focus = part; });
}

Scene Scene::with(Gestures gestures) const
{
    return withTraits([&](Traits& traits) { traits.gestures = std::move(gestures); });
}

Scene Scene::animated(const QString& motion) const
{
    return withTraits([&](Traits& traits) { traits.motion = motion; });
}

std::vector<std::shared_ptr<const Scene>> Scene::namedScenes() const
{
    if (isEmpty()) {
        return {};
    }
    return name().isEmpty() ? content_->named : std::vector{std::make_shared<const Scene>(*this)};
}

Layout Scene::layOutAt(const Room& room, qreal scale) const
{
    Room inner = roomAt(room, scale);
    inner.scale *= scale;
    return content_->layOut(inner).scaled(scale);
}

Layout Scene::fittedTo(const Room& room) const
{
    qreal scale = room.height ? mostScale_ : std::min(mostScale_, 1.0);
    qreal least = leastScale_;
    Layout layout = layOutAt(room, scale);
    if (room.leastType > 0) {
        // The scale at which its smallest text is just large enough.
        least = std::max(least, scale * room.leastType / measurementsOf(layout).smallestType);
    }
    if (least > scale * 1.001 && room.leastType > 0) {
        return layOutAt(room, least);
    }
    while (scale > least && !fitsIn(layout.size, room)) {
        scale = std::max(least, 0.94 * scale);
        layout = layOutAt(room, scale);
    }
    return layout;
}

Layout Scene::layOut(const Room& room, qreal typeSize) const
{
    if (isEmpty()) {
        return {};
    }
    const Room own = roomAt(room, typeSize / usualPixels);
    Layout layout = fittedTo(own);
    if (layout.blocks.size() == 1 && layout.blocks[0].block->cuts.empty()) {
        layout = elided(layout, {layout.size.width(), own.tallest});
    }
    for (PlacedBlock& placed : layout.blocks) {
        if (traits_ && placed.traits == noTraits()) {
            placed.traits = traits_;
        }
    }
    return layout.scaled(typeSize / usualPixels);
}

QString Scene::toText() const
{
    return isEmpty() ? QString() : content_->text();
}

QString Scene::toLatex() const
{
    if (isEmpty()) {
        return {};
    }
    if (content_->latex) {
        return content_->latex();
    }
    // It is laid out for a handout's line, and shrinks in a document whose lines are shorter.
    constexpr qreal handoutWidth = 620;
    return "\\begin{center}\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n" +
           tikzWithin(*this, handoutWidth).trimmed() + "}\n\\end{center}\n";
}

QString Scene::toTikz() const
{
    // 328 pt: the first line of a paragraph in a standard article is 330 pt long.
    constexpr qreal articleWidth = 456;
    return tikzWithin(*this, articleWidth);
}

QPointF alignedIn(const QRectF& area, QSizeF size, Qt::Alignment alignment)
{
    const QSizeF spare = (area.size() - size).expandedTo({0, 0});
    QPointF offset(spare.width() / 2, spare.height() / 2);
    if (alignment.testAnyFlags(Qt::AlignLeft | Qt::AlignRight)) {
        offset.setX(alignment.testFlag(Qt::AlignLeft) ? 0 : spare.width());
    }
    if (alignment.testAnyFlags(Qt::AlignTop | Qt::AlignBottom)) {
        offset.setY(alignment.testFlag(Qt::AlignTop) ? 0 : spare.height());
    }
    return area.topLeft() + offset;
}

} // namespace grasp::ui
