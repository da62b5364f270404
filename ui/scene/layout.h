#pragma once

#include "scene/canvas.h"
#include "scene/change.h"

#include <QKeyCombination>

#include <memory>
#include <optional>
#include <variant>

namespace grasp::ui {

enum class Surface : std::uint8_t {
    /// What does not fit scrolls.
    Screen,
    /// What is too wide wraps, or else has its middle left out.
    Page,
    /// Like a page, but the mouse works.
    Stage,
    /// A file of its own, which is as large as its content.
    Picture
};

/// The space that a scene is laid out for.
struct Room {
    qreal width = 0;
    /// Without one, the scene takes the height that it needs.
    std::optional<qreal> height{};
    Surface surface = Surface::Screen;
    /// How much the scene is enlarged to fill its space.
    qreal scale = 1;
    /// Nothing shrinks so far that its text gets smaller than this.
    qreal leastType = 0;
    /// What cannot be split has its middle left out if it is taller than this.
    qreal tallest = qInf();

    [[nodiscard]] bool hasMouse() const { return surface == Surface::Screen || surface == Surface::Stage; }
    /// For a figure that can take any size: all of the room, or where that has no bounds, its usual size.
    [[nodiscard]] QSizeF filledOr(QSizeF usual) const
    {
        return height ? QSizeF(width, *height) : QSizeF(std::min(width, usual.width()), usual.height());
    }
};

/// What the user can do to the numbered parts of a scene. An empty change leaves the event to others.
struct Gestures {
    struct Offer {
        QString name;
        Change change;
    };

    std::function<Change(Index part, Qt::KeyboardModifiers)> click{};
    std::function<Change(Index part)> doubleClick{};
    /// One part was dragged onto or past another.
    std::function<Change(Index carried, Index passed)> drop{};
    /// Nothing means that the pointer has left.
    std::function<Change(std::optional<Index> part)> hover{};
    std::function<Change(QKeyCombination)> key{};
    std::function<std::vector<Offer>(Index part)> menu{};
    QString tip{};
};

/// Follows the pointer until its button is released.
using Drag = std::function<Change(QPointF point, bool released)>;

struct Chart;
struct EntryGrid;
struct Plot;
struct Slider;
/// What a widget shows on screen in place of a block's own drawing.
using LiveContent = std::variant<std::shared_ptr<const Chart>, std::shared_ptr<const EntryGrid>,
                                 std::shared_ptr<const Plot>, std::shared_ptr<const Slider>>;

/// One leaf of a scene, laid out in coordinates of its own from the top left. It owns all that it uses.
struct Block {
    QSizeF size;
    /// Large blocks draw only what the canvas says is visible.
    std::function<void(Canvas&)> draw;
    std::function<std::optional<Index>(QPointF)> partAt{};
    /// Null for a part that is not shown.
    std::function<QRectF(Index)> boxOf{};
    /// The drag that would start at this point, if any.
    std::function<Drag(QPointF)> dragFrom{};
    /// The heights, in rising order, at which a page may end inside it.
    std::vector<qreal> cuts{};
    /// So much of its top is repeated on each page that continues it.
    qreal headingHeight = 0;
    /// It is only there to be clicked, so a file of slides leaves it out.
    bool isTool = false;
    /// A page may not end just after it.
    bool keepsWithNext = false;
    /// A page must end just before it.
    bool startsPage = false;
    std::optional<LiveContent> live{};
    /// Follows the pointer while no button is down, where the part under it is not enough to know.
    std::function<Change(QPointF)> pointAt{};
    /// The pointer's shape where a drag would start.
    Qt::CursorShape dragCursor = Qt::OpenHandCursor;
};

/// What a scene adds to the blocks in it.
struct Traits {
    QString name{};
    Highlight highlight{};
    /// The part to keep in view.
    std::optional<Index> focus{};
    std::optional<Gestures> gestures{};
    /// When this changes to something, the block is animated.
    QString motion{};
};

[[nodiscard]] const std::shared_ptr<const Traits>& noTraits();

struct PlacedBlock {
    std::shared_ptr<const Block> block;
    std::shared_ptr<const Traits> traits;
    QPointF origin{};
    qreal scale = 1;

    [[nodiscard]] QTransform transform() const { return {scale, 0, 0, scale, origin.x(), origin.y()}; }
    [[nodiscard]] QRectF bounds() const { return {origin, scale * block->size}; }
    [[nodiscard]] QPointF toBlock(QPointF point) const { return (point - origin) / scale; }
    [[nodiscard]] std::optional<Index> partAt(QPointF point) const;
    [[nodiscard]] QRectF boxOf(Index part) const;
    /// `visible` is in the layout's coordinates, which `view` maps to the surface.
    void draw(Canvas& canvas, const QTransform& view, const QRectF& visible, qreal progress = 1) const;
};

/// A scene in its room: a flat list of blocks.
struct Layout {
    QSizeF size{0, 0};
    std::vector<PlacedBlock> blocks{};

    [[nodiscard]] static Layout of(Block block);

    /// Adds the other's blocks, and leaves the size alone.
    void place(const Layout& other, QPointF origin, qreal scale = 1);
    [[nodiscard]] Layout scaled(qreal factor) const;

    void draw(Canvas& canvas, const QTransform& view, const QRectF& visible) const;
    [[nodiscard]] const PlacedBlock* blockAt(QPointF point) const;
    [[nodiscard]] const PlacedBlock* blockNamed(const QString& name) const;
    /// The stretches that fill pages of this height, each under its headingAt(). They end between lines wherever they
    /// can.
    [[nodiscard]] std::vector<QRectF> pages(qreal height) const;
    /// What a page that starts here repeats. It is mostly null.
    [[nodiscard]] QRectF headingAt(qreal top) const;
};

} // namespace grasp::ui
