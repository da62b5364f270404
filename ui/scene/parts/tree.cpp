#include "scene/parts/tree.h"

#include "scene/parts/figure.h"
#include "scene/typeset/strings.h"

#include <QObject>

namespace grasp::ui::scene {

namespace {

constexpr Font nodeFont = codeFont(15);
constexpr Font noteFont = codeFont(12);
constexpr qreal nodeHeight = 28;
constexpr qreal tightLevel = nodeHeight + 5;
constexpr qreal usualLevel = 42;
/// The depth of a node that is not drawn.
constexpr Index foldedAway = std::numeric_limits<Index>::max();

struct TreeNode {
    QString label;
    QString note;
    Tint tint;
    Index depth = 0;
    Index parent = 0;
    /// Its own index if it has none.
    Index firstChild = 0;
    qreal x = 0;
    /// 0 for a node that is folded away.
    qreal width = 0;
};

struct TreeShape {
    std::vector<TreeNode> nodes;
    qreal width = 0;
    Index deepest = 0;
};

QString usualLabel(std::string_view text)
{
    constexpr std::size_t longest = 14;
    return text.size() > longest ? toQt(text.substr(0, longest - 1)) + u'…' : toQt(text);
}

std::vector<TreeNode> nodesOf(const Expression& expression, const TreeStyle& style)
{
    const std::vector<Index> parents = expression.parents();
    const std::vector<Index> depths = expression.depths();
    std::vector<TreeNode> nodes(expression.size());
    for (Index i = 0; i < expression.size(); ++i) {
        nodes[i].label = style.label ? style.label(i) : usualLabel(expression.text(i));
        nodes[i].note = style.note ? style.note(i) : QString();
        nodes[i].tint = style.tint ? style.tint(i) : Tint();
        nodes[i].depth = depths[i];
        nodes[i].parent = parents[i];
        nodes[i].firstChild = expression.arity(i) == 0 ? i : expression.operandHeads(i)[0];
    }
    for (Index end = expression.size(); style.folded && end > 0;) {
        const Index head = end - 1;
        end = style.folded(head) ? expression.leftBound(head) : head;
        for (Index inside = end; inside < head; ++inside) {
            nodes[inside].depth = foldedAway;
            nodes[head].firstChild = head;
        }
    }
    return nodes;
}

Index deepestOf(const std::vector<TreeNode>& nodes)
{
    Index deepest = 0;
    for (const TreeNode& node : nodes) {
        deepest = node.depth == foldedAway ? deepest : std::max(deepest, node.depth);
    }
    return deepest;
}

/// Leaves take the next free place, and a parent stands over its children unless its own level is taken there.
/// What lies below the deepest level is folded into dots.
TreeShape shapeOf(std::vector<TreeNode> nodes, Index deepest)
{
    constexpr qreal nodeGap = 10;
    TreeShape shape{std::move(nodes), 0, deepest};
    std::vector<qreal> taken(deepest + 1, 0);
    qreal nextLeaf = 0;
    for (Index i = 0; i < shape.nodes.size(); ++i) {
        TreeNode& node = shape.nodes[i];
        node.width = 0;
        if (node.depth > deepest) {
            continue;
        }
        if (node.depth == deepest && node.firstChild != i) {
            node.label += u'…';
        }
        const bool leaf = node.firstChild == i || node.depth == deepest;
        node.width = std::max(40.0, codeAdvance(nodeFont.pixels) * static_cast<qreal>(node.label.size()) + 18);
        const qreal wanted =
            leaf ? nextLeaf + node.width / 2 : (shape.nodes[node.firstChild].x + shape.nodes[i - 1].x) / 2;
        node.x = std::max(wanted, taken[node.depth] + node.width / 2);
        const qreal right =
            node.x + node.width / 2 + codeAdvance(noteFont.pixels) * static_cast<qreal>(node.note.size());
        taken[node.depth] = right + nodeGap;
        nextLeaf = leaf ? taken[node.depth] : nextLeaf;
        shape.width = std::max(shape.width, right);
    }
    return shape;
}

/// Where the tree may shrink no further, as many of its levels as fit.
std::shared_ptr<const TreeShape> foldedFor(const std::shared_ptr<const TreeShape>& whole, const Room& room)
{
    const bool noted = std::ranges::any_of(whole->nodes, [](const TreeNode& node) { return !node.note.isEmpty(); });
    if (room.leastType < (noted ? noteFont : nodeFont).pixels - 0.05) {
        return whole;
    }
    const qreal height = std::min(std::max(room.height.value_or(room.tallest), 4 * tightLevel), room.tallest);
    const auto levels =
        static_cast<Index>(std::clamp((height - nodeHeight - 2) / (room.height ? tightLevel : usualLevel), 1.0, 100.0));
    std::shared_ptr<const TreeShape> shape =
        levels < whole->deepest ? std::make_shared<const TreeShape>(shapeOf(whole->nodes, levels)) : whole;
    while (shape->width + 2 > room.width && shape->deepest > 1) {
        shape = std::make_shared<const TreeShape>(shapeOf(whole->nodes, shape->deepest - 1));
    }
    return shape;
}

/// The shape, spread out to fill its room.
class SpreadTree {
public:
    SpreadTree(std::shared_ptr<const TreeShape> shape, const Room& room) : shape_(std::move(shape))
    {
        if (room.height) {
            stretch_ = std::clamp(0.9 * room.width / std::max(shape_->width, 1.0), 1.0, 1.8);
            levelHeight_ =
                std::clamp((*room.height - nodeHeight - 4) / std::max<Index>(shape_->deepest, 1), tightLevel, 64.0);
        }
    }

    [[nodiscard]] QSizeF size() const
    {
        return {stretch_ * shape_->width + 2, levelHeight_ * shape_->deepest + nodeHeight + 2};
    }

    [[nodiscard]] QRectF boxOf(Index element) const
    {
        if (element >= shape_->nodes.size() || shape_->nodes[element].width == 0) {
            return {};
        }
        const TreeNode& node = shape_->nodes[element];
        return {1 + stretch_ * node.x - node.width / 2, 1 + levelHeight_ * node.depth, node.width, nodeHeight};
    }

    [[nodiscard]] std::optional<Index> partAt(QPointF point) const
    {
        return partAmong(static_cast<Index>(shape_->nodes.size()), std::bind_front(&SpreadTree::boxOf, this), point);
    }

    void draw(Canvas& canvas) const
    {
        const std::vector<TreeNode>& nodes = shape_->nodes;
        for (Index i = 0; i + std::size_t{1} < nodes.size(); ++i) {
            if (const QRectF parent = boxOf(nodes[i].parent);
                nodes[i].width > 0 && canvas.visible().intersects(parent | boxOf(i))) {
                canvas.line(parent.center(), boxOf(i).center(), {colour::faint, 1.3});
            }
        }
        for (Index i = 0; i < nodes.size(); ++i) {
            if (const QRectF box = boxOf(i); canvas.visible().intersects(box)) {
                const Tint lit = canvas.highlight().tintOf(i);
                canvas.cell(box, nodeHeight / 2, nodes[i].label, nodeFont, lit == Tint() ? nodes[i].tint : lit);
                canvas.text(box.topRight() + QPointF(3, 10), nodes[i].note, noteFont, colour::muted);
            }
        }
    }

private:
    std::shared_ptr<const TreeShape> shape_;
    qreal stretch_ = 1;
    qreal levelHeight_ = usualLevel;
};

QString describeTree(const TreeShape& shape)
{
    constexpr std::size_t mostDescribed = 200;
    QStringList labels;
    for (std::size_t k = 0; k < std::min(shape.nodes.size(), mostDescribed); ++k) {
        labels += shape.nodes[k].label;
    }
    return QObject::tr("A tree, from its leaves up: %1").arg(labels.join(' '));
}

} // namespace

Scene tree(const Expression& expression, const TreeStyle& style)
{
    std::vector<TreeNode> nodes = nodesOf(expression, style);
    const Index deepest = deepestOf(nodes);
    const auto shape = std::make_shared<const TreeShape>(shapeOf(std::move(nodes), deepest));
    const auto layOut = [shape](const Room& room) {
        const auto spread = std::make_shared<const SpreadTree>(foldedFor(shape, room), room);
        Block block{spread->size(), std::bind_front(&SpreadTree::draw, spread)};
        block.partAt = std::bind_front(&SpreadTree::partAt, spread);
        block.boxOf = std::bind_front(&SpreadTree::boxOf, spread);
        return block;
    };
    return Scene(layOut, [shape] { return describeTree(*shape); }).scaled(0.55, 1.2);
}

} // namespace grasp::ui::scene
