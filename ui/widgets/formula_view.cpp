#include "widgets/formula_view.h"

#include "typeset/expression_layout.h"
#include "typeset/strings.h"

#include <QPainter>

namespace grasp::ui {

namespace {

constexpr QPointF formulaMargin(5, 4);
constexpr int longTextPixels = 18;
constexpr qreal longTextRow = 27;

} // namespace

FormulaView::FormulaView(const QString& accessibleName) : ElementView(accessibleName)
{
    setScaleRange(0.75, 1.5);
}

void FormulaView::setFormula(Formula formula, const QString& description)
{
    std::vector<Formula> lines;
    lines.push_back(std::move(formula));
    setLines(std::move(lines), description);
}

void FormulaView::setLines(std::vector<Formula> lines, const QString& description)
{
    lines_ = std::move(lines);
    longText_.reset();
    setAccessibleDescription(description);
    setPlaceholder({});
}

void FormulaView::setLongText(const QString& caption, std::shared_ptr<const std::string> ascii)
{
    setLines({}, caption);
    caption_ = caption;
    longText_ = std::move(ascii);
}

void FormulaView::setResult(const Formula& prefix, const Expression& expression,
                            std::shared_ptr<const std::string> infix)
{
    if (canTypeset(expression)) {
        setFormula(prefix + printed(expression), toQt(*infix));
    } else {
        setLongText(tr("Too long to typeset: %1 elements. Copy as gives all of it.")
                        .arg(groupedDigits(std::size_t{expression.size()})),
                    std::move(infix));
    }
}

QSizeF FormulaView::layOut(QSizeF room)
{
    if (longText_) {
        rowLength_ = static_cast<std::size_t>(std::max(room.width() / codeAdvance(longTextPixels), 20.0));
        const std::size_t rows = 2 + longText_->size() / rowLength_;
        return {room.width(), longTextRow * static_cast<qreal>(rows)};
    }
    const qreal width = room.width() - 2 * formulaMargin.x();
    // Breaking a line is worse than shrinking it a little, so there is no wrapping until the type is of normal size.
    const bool enlarged = room.width() * 1.25 * Theme::current().scale < maximumViewportSize().width();
    std::vector<Formula> wrapped;
    wrapped.reserve(lines_.size());
    for (const Formula& line : lines_) {
        wrapped.push_back(enlarged ? line : line.wrapped(width));
    }
    shown_ = wrapped.size() == 1 ? std::move(wrapped[0]) : Formula::stack(wrapped, 0.6);
    return {shown_.width() + 2 * formulaMargin.x(), shown_.height() + 2 * formulaMargin.y()};
}

void FormulaView::drawLongText(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    painter.setFont(textFont(longTextPixels));
    painter.setPen(theme.muted);
    painter.drawText(QPointF(0, longTextPixels), caption_);
    painter.setFont(codeFont(longTextPixels));
    painter.setPen(theme.text);
    constexpr std::size_t mostRowsExported = 2000;
    const auto first = static_cast<std::size_t>(std::max(visible.top() / longTextRow - 2, 0.0));
    for (std::size_t row = first; row * rowLength_ < longText_->size() && row < first + mostRowsExported; ++row) {
        const qreal top = longTextRow * static_cast<qreal>(row + 1);
        if (top > visible.bottom()) {
            break;
        }
        painter.drawText(QPointF(0, top + longTextPixels),
                         toQt(std::string_view(*longText_).substr(row * rowLength_, rowLength_)));
    }
}

void FormulaView::draw(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    if (longText_) {
        drawLongText(painter, theme, visible);
        return;
    }
    painter.translate(formulaMargin);
    painter.setPen(Qt::NoPen);
    const bool headAlone = highlight().runs.size() == 1;
    for (const auto& [first, last, tint] : highlight().runs) {
        if (tint.role != Tint::Role::Head || headAlone) {
            painter.setBrush(tint.role == Tint::Role::Head ? theme.accentTint : tint.fill(theme));
            for (const QRectF& box : shown_.boxesOf(static_cast<int>(first), static_cast<int>(last))) {
                painter.drawRoundedRect(box.adjusted(-1.6, -1.8, 1.6, 1.8), 2.5, 2.5);
            }
        }
    }
    const std::optional<Index> head = highlight().head();
    shown_.paint(
        painter,
        [&](int tag) {
            if (colouring_) {
                return colouring_(tag, theme);
            }
            return head == static_cast<Index>(tag) ? theme.accent : theme.text;
        },
        visible.translated(-formulaMargin));
}

std::optional<Index> FormulaView::elementAt(QPointF point) const
{
    const int tag = longText_ ? Formula::untagged : shown_.tagAt(point - formulaMargin);
    return tag == Formula::untagged ? std::nullopt : std::optional<Index>(tag);
}

QRectF FormulaView::boxOf(Index element) const
{
    const std::vector<QRectF> boxes = shown_.boxesOf(static_cast<int>(element), static_cast<int>(element));
    return boxes.empty() ? QRectF() : boxes[0].translated(formulaMargin);
}

} // namespace grasp::ui
