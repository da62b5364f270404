#include "widgets/tree_view.h"

#include "typeset/strings.h"

#include <QPainter>

namespace grasp::ui {

namespace {

constexpr int nodePixels = 15;
constexpr qreal nodeHeight = 28;
constexpr qreal nodeGap = 10;
constexpr std::size_t longestLabel = 14;

} // namespace

TreeView::TreeView(const QString& accessibleName) : ElementView(accessibleName)
{
    setScaleRange(0.55, 1.2);
}

QString TreeView::labelOf(Index i) const
{
    const std::string_view text = tree_->text(i);
    if (styling_.label) {
        return styling_.label(i);
    }
    return text.size() > longestLabel ? toQt(text.substr(0, longestLabel - 1)) + u'…' : toQt(text);
}

void TreeView::setTree(std::shared_ptr<const Expression> tree, Styling styling)
{
    tree_ = std::move(tree);
    styling_ = std::move(styling);
    const std::vector<Index> parents = tree_->parents();
    const std::vector<Index> depths = tree_->depths();
    deepest_ = std::ranges::max(depths);
    nodes_.assign(tree_->size(), {});
    // Leaves take the next free place, and a parent stands over its children unless its own level is taken there.
    std::vector<qreal> taken(deepest_ + 1, 0);
    qreal nextLeaf = 0;
    width_ = 0;
    for (Index i = 0; i < tree_->size(); ++i) {
        const auto length = styling_.label ? static_cast<std::size_t>(labelOf(i).size())
                                           : std::min(tree_->text(i).size(), longestLabel);
        const qreal width = std::max(40.0, codeAdvance(nodePixels) * static_cast<qreal>(length) + 18);
        const qreal noted = styling_.note ? codeAdvance(11) * static_cast<qreal>(styling_.note(i).size()) : 0;
        Index firstChild = i;
        for (Index end = i; end > tree_->leftBound(i); end = tree_->leftBound(end - 1)) {
            firstChild = end - 1;
        }
        const qreal wanted = firstChild == i ? nextLeaf + width / 2 : (nodes_[firstChild].x + nodes_[i - 1].x) / 2;
        nodes_[i] = {std::max(wanted, taken[depths[i]] + width / 2), width, depths[i], parents[i]};
        taken[depths[i]] = nodes_[i].x + width / 2 + nodeGap + noted;
        nextLeaf = firstChild == i ? taken[depths[i]] : nextLeaf;
        width_ = std::max(width_, taken[depths[i]] - nodeGap);
    }
    refit();
}

QSizeF TreeView::layOut(QSizeF room)
{
    stretch_ = std::clamp(0.9 * room.width() / std::max(width_, 1.0), 1.0, 1.8);
    levelHeight_ = std::clamp((room.height() - nodeHeight - 4) / std::max<Index>(deepest_, 1), nodeHeight + 5, 64.0);
    return {stretch_ * width_ + 2, levelHeight_ * deepest_ + nodeHeight + 2};
}

QRectF TreeView::boxOf(Index element) const
{
    if (element >= nodes_.size()) {
        return {};
    }
    const Node& node = nodes_[element];
    return {1 + stretch_ * node.x - node.width / 2, 1 + levelHeight_ * node.depth, node.width, nodeHeight};
}

std::optional<Index> TreeView::elementAt(QPointF point) const
{
    for (Index i = 0; i < nodes_.size(); ++i) {
        if (boxOf(i).contains(point)) {
            return i;
        }
    }
    return std::nullopt;
}

void TreeView::draw(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    painter.setPen(QPen(theme.faint, 1.3));
    for (Index i = 0; i + std::size_t{1} < nodes_.size(); ++i) {
        if (const QRectF parent = boxOf(nodes_[i].parent); visible.intersects(parent | boxOf(i))) {
            painter.drawLine(parent.center(), boxOf(i).center());
        }
    }
    for (Index i = 0; i < nodes_.size(); ++i) {
        const QRectF box = boxOf(i);
        if (!visible.intersects(box)) {
            continue;
        }
        const Tint lit = highlight().tintOf(i);
        painter.setFont(codeFont(nodePixels));
        drawCell(painter, theme, box, nodeHeight / 2, labelOf(i),
                 lit == Tint() && styling_.tint ? styling_.tint(i) : lit);
        if (styling_.note) {
            painter.setFont(codeFont(11));
            painter.setPen(theme.muted);
            painter.drawText(QPointF(box.right() + 3, box.top() + 10), styling_.note(i));
        }
    }
}

QString TreeView::toTikz() const
{
    QString tikz =
        "\\begin{tikzpicture}[every node/.style={draw, rounded corners, minimum size=6mm, font=\\ttfamily}]\n";
    for (Index i = 0; i < nodes_.size(); ++i) {
        QString label = styling_.label ? labelOf(i) : toQt(tree_->text(i));
        label.replace('_', "\\_").replace('^', "\\^{}").replace(u'⟨', "$\\langle$").replace(u'⟩', "$\\rangle$");
        tikz += QString("  \\node (n%1) at (%2,%3) {%4};\n")
                    .arg(i)
                    .arg(nodes_[i].x / 45, 0, 'f', 2)
                    .arg(-static_cast<qint64>(nodes_[i].depth))
                    .arg(label);
    }
    for (Index i = 0; i + std::size_t{1} < nodes_.size(); ++i) {
        tikz += QString("  \\draw (n%1) -- (n%2);\n").arg(nodes_[i].parent).arg(i);
    }
    return tikz + "\\end{tikzpicture}\n";
}

} // namespace grasp::ui
