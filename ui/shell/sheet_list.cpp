#include "shell/sheet_list.h"

#include "scene/surfaces/painter_canvas.h"
#include "scene/theme.h"
#include "sheets/kinds.h"
#include "views/controls/math_line.h"

#include <QIdentityProxyModel>
#include <QMouseEvent>
#include <QPainter>
#include <QStyledItemDelegate>

#include <utility>

namespace grasp::ui {

namespace {

/// Describes each sheet by the name of its kind, for the delegate and for a screen reader alike.
class DescribedSheets : public QIdentityProxyModel {
public:
    DescribedSheets(Workspace& workspace, QObject* owner) : QIdentityProxyModel(owner) { setSourceModel(&workspace); }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::AccessibleDescriptionRole || !index.isValid()) {
            return QIdentityProxyModel::data(index, role);
        }
        return kindOrUnknown(QIdentityProxyModel::data(index, Workspace::kindRole).toString()).name;
    }
};

class SheetDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return {100, Theme::current().pixels(50)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& theme = Theme::current();
        const QRectF box = QRectF(option.rect).adjusted(0.5, 1.5, -0.5, -1.5);
        const QString symbol = kindOrUnknown(index.data(Workspace::kindRole).toString()).symbol;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(theme.accent) : QPen(Qt::NoPen));
            painter->setBrush(option.state.testFlag(QStyle::State_Selected) ? theme.accentTint : theme.fill);
            painter->drawRoundedRect(box, 7, 7);
        }
        {
            PainterCanvas canvas(*painter, theme);
            canvas.enter({.visible = box});
            canvas.centredFormula({box.left() + theme.pixels(21), box.center().y()},
                                  Formula::label(symbol).scaled(0.9 * theme.scale), colour::accent);
        }
        const QRectF lines = box.adjusted(theme.pixels(42), theme.pixels(6), -4, -theme.pixels(6));
        const QRectF titleLine(lines.left(), lines.top() - theme.pixels(3), lines.width(), theme.pixels(23));
        paintMathLine(*painter, titleLine, index.data().toString(), textFont(theme.pixels(14)), colour::text);
        painter->setFont(textFont(theme.pixels(12)).toQt());
        painter->setPen(theme.muted);
        painter->drawText(lines, Qt::AlignBottom, index.data(Qt::AccessibleDescriptionRole).toString());
        painter->restore();
    }
};

} // namespace

SheetList::SheetList(Workspace& workspace) : workspace_(workspace)
{
    setAccessibleName(tr("Sheets"));
    setModel(new DescribedSheets(workspace, this));
    setItemDelegate(new SheetDelegate(this));
    setEditTriggers(DoubleClicked);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUniformItemSizes(true);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(&workspace, &Workspace::currentChanged, this,
            [this] { setCurrentIndex(model()->index(workspace_.current(), 0)); });
}

void SheetList::mousePressEvent(QMouseEvent* event)
{
    QListView::mousePressEvent(event);
    workspace_.setCurrent(currentIndex().row());
    dragged_ = event->button() == Qt::LeftButton ? indexAt(event->pos()).row() : -1;
    target_ = dragged_;
}

void SheetList::mouseMoveEvent(QMouseEvent* event)
{
    if (dragged_ >= 0) {
        const int row = indexAt({width() / 2, event->pos().y()}).row();
        const int end = event->pos().y() < 0 ? 0 : workspace_.count() - 1;
        target_ = row >= 0 ? row : end;
        viewport()->update();
    }
}

void SheetList::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    const int from = std::exchange(dragged_, -1);
    const int to = std::exchange(target_, -1);
    if (from >= 0 && from < workspace_.count()) {
        workspace_.move(from, to);
    }
    viewport()->update();
}

void SheetList::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Delete && workspace_.current() >= 0) {
        workspace_.remove(workspace_.current());
        return;
    }
    QListView::keyPressEvent(event);
    workspace_.setCurrent(currentIndex().row());
}

void SheetList::paintEvent(QPaintEvent* event)
{
    QListView::paintEvent(event);
    if (target_ != dragged_) {
        const QRect place = visualRect(model()->index(target_, 0));
        QPainter(viewport())
            .fillRect(place.left(), target_ > dragged_ ? place.bottom() - 1 : place.top(), place.width(), 2,
                      Theme::current().accent);
    }
}

} // namespace grasp::ui
