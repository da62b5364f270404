#include "widgets/matrix_grid.h"

#include "typeset/strings.h"
#include "widgets/controls.h"
#include "widgets/theme.h"

#include <grasp/core/limits.h>

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace grasp::ui {

namespace {

/// Passes each keystroke on, so that results follow typing.
class LiveDelegate : public QStyledItemDelegate {
public:
    explicit LiveDelegate(QAbstractItemModel* model) : QStyledItemDelegate(model), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        QLineEdit* editor = codeField(MatrixGrid::tr("Cell"));
        editor->setParent(parent);
        editor->setAlignment(Qt::AlignCenter);
        connect(editor, &QLineEdit::textEdited, model_,
                [this, cell = QPersistentModelIndex(index)](const QString& text) { model_->setData(cell, text); });
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        auto* field = static_cast<QLineEdit*>(editor);
        if (const QString text = index.data(Qt::EditRole).toString(); text != field->text()) {
            field->setText(text);
        }
    }

private:
    QAbstractItemModel* model_;
};

} // namespace

MatrixGrid::MatrixGrid(const QString& accessibleName) : model_(new MatrixModel(this))
{
    setAccessibleName(accessibleName);
    setModel(model_);
    setItemDelegate(new LiveDelegate(model_));
    setSelectionMode(ContiguousSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    setWordWrap(false);
    setToolTip(tr("Type to change a cell. Right-click to insert or delete. Ctrl+Tab leaves the grid."));
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setMinimumSectionSize(1);
        header->setHighlightSections(false);
    }
    connect(model_, &MatrixModel::edited, this, [this](const Cells& cells) { emit edited(cells, true); });
}

void MatrixGrid::setCells(Cells cells)
{
    const QPoint place(currentIndex().column(), currentIndex().row());
    model_->setCells(std::move(cells));
    if (place.x() >= 0 && !currentIndex().isValid()) {
        setCurrentIndex(model_->index(std::min(place.y(), model_->rowCount({}) - 1),
                                      std::min(place.x(), model_->columnCount({}) - 1)));
    }
    fitCells();
}

void MatrixGrid::fitCells()
{
    constexpr std::size_t mostSampled = 400;
    constexpr std::size_t mostWithoutHeaders = 8;
    const Cells& cells = model_->cells();
    const Theme& theme = Theme::current();
    const bool large = std::max(cells.rows(), cells.columns()) > mostWithoutHeaders;
    horizontalHeader()->setVisible(large);
    verticalHeader()->setVisible(large);
    std::size_t longest = 1;
    for (const std::string& text : cells.values().first(std::min(cells.values().size(), mostSampled))) {
        longest = std::max(longest, std::min<std::size_t>(text.size(), 20));
    }
    const QSize room = maximumViewportSize() - QSize(2, 2);
    const int needed = theme.pixels(codeAdvance(16) * static_cast<qreal>(longest) + 10);
    horizontalHeader()->setDefaultSectionSize(
        std::max({std::min(room.width() / model_->columnCount({}), theme.pixels(300)), needed, theme.pixels(32)}));
    verticalHeader()->setDefaultSectionSize(
        std::clamp(room.height() / model_->rowCount({}), theme.pixels(23), theme.pixels(76)));
}

void MatrixGrid::insertLine(Qt::Orientation orientation, std::size_t at)
{
    const Cells lines = orientation == Qt::Horizontal ? model_->cells() : model_->cells().transposed();
    if (lines.rows() < limits::matrixSide) {
        const Cells more = Cells::generate(lines.rows() + 1, lines.columns(), [&](std::size_t r, std::size_t c) {
            return r == at ? "0" : lines(r - (r > at ? 1 : 0), c);
        });
        emit edited(orientation == Qt::Horizontal ? more : more.transposed(), false);
    }
}

QRect MatrixGrid::selectedBlock() const
{
    QRect block;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        block |= QRect(range.left(), range.top(), range.width(), range.height());
    }
    return block.isNull() ? QRect(std::max(currentIndex().column(), 0), std::max(currentIndex().row(), 0), 1, 1)
                          : block;
}

void MatrixGrid::removeSelectedLines(Qt::Orientation orientation)
{
    const bool rows = orientation == Qt::Horizontal;
    const Cells lines = rows ? model_->cells() : model_->cells().transposed();
    const QRect block = selectedBlock();
    const auto first = static_cast<std::size_t>(rows ? block.top() : block.left());
    const std::size_t count = std::min<std::size_t>(rows ? block.height() : block.width(), lines.rows() - 1);
    const Cells fewer = Cells::generate(lines.rows() - count, lines.columns(), [&](std::size_t r, std::size_t c) {
        return lines(r + (r >= first ? count : 0), c);
    });
    emit edited(rows ? fewer : fewer.transposed(), false);
}

void MatrixGrid::pasteBlock(const Cells& block)
{
    const Cells& cells = model_->cells();
    const auto top = static_cast<std::size_t>(selectedBlock().top());
    const auto left = static_cast<std::size_t>(selectedBlock().left());
    emit edited(Cells::generate(std::max(cells.rows(), top + block.rows()),
                                std::max(cells.columns(), left + block.columns()),
                                [&](std::size_t r, std::size_t c) {
                                    if (r - top < block.rows() && c - left < block.columns()) {
                                        return block(r - top, c - left);
                                    }
                                    // Cells that the paste adds but does not fill stay empty, so that they are asked
                                    // for and never taken as zero.
                                    return r < cells.rows() && c < cells.columns() ? cells(r, c) : std::string();
                                }),
                false);
}

void MatrixGrid::copy() const
{
    const QRect block = selectedBlock();
    std::string text;
    for (int r = block.top(); r <= block.bottom(); ++r) {
        for (int c = block.left(); c <= block.right(); ++c) {
            text.append(model_->cells()(r, c)).push_back(c < block.right() ? '\t' : '\n');
        }
    }
    QApplication::clipboard()->setText(toQt(text));
}

void MatrixGrid::clearSelected()
{
    const QRect block = selectedBlock();
    const Cells& cells = model_->cells();
    emit edited(Cells::generate(cells.rows(), cells.columns(),
                                [&](std::size_t r, std::size_t c) {
                                    return block.contains(static_cast<int>(c), static_cast<int>(r)) ? std::string()
                                                                                                    : cells(r, c);
                                }),
                false);
}

void MatrixGrid::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (event->matches(QKeySequence::Copy) || event->matches(QKeySequence::Cut)) {
        copy();
        event->matches(QKeySequence::Cut) ? clearSelected() : void();
    } else if (event->matches(QKeySequence::Paste)) {
        const QRect all(0, 0, model_->columnCount({}), model_->rowCount({}));
        emit pasted(QApplication::clipboard()->text(), !selectionModel()->hasSelection() || selectedBlock() == all);
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        clearSelected();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        setCurrentIndex(moveCursor(MoveDown, {}));
    } else if ((key == Qt::Key_Tab || key == Qt::Key_Backtab) && event->modifiers().testFlag(Qt::ControlModifier)) {
        setTabKeyNavigation(false);
        focusNextPrevChild(key == Qt::Key_Tab);
        setTabKeyNavigation(true);
    } else {
        QTableView::keyPressEvent(event);
    }
}

void MatrixGrid::contextMenuEvent(QContextMenuEvent* event)
{
    const QRect block = selectedBlock();
    QMenu menu;
    menu.addAction(tr("Copy"), this, &MatrixGrid::copy);
    menu.addAction(tr("Paste Here"), this, [this] { emit pasted(QApplication::clipboard()->text(), false); });
    menu.addAction(tr("Paste as the Whole Matrix"), this,
                   [this] { emit pasted(QApplication::clipboard()->text(), true); });
    menu.addSeparator();
    menu.addAction(tr("Insert Row Above"), this, [&] { insertLine(Qt::Horizontal, block.top()); });
    menu.addAction(tr("Insert Row Below"), this, [&] { insertLine(Qt::Horizontal, block.bottom() + 1); });
    menu.addAction(tr("Insert Column Left"), this, [&] { insertLine(Qt::Vertical, block.left()); });
    menu.addAction(tr("Insert Column Right"), this, [&] { insertLine(Qt::Vertical, block.right() + 1); });
    menu.addSeparator();
    menu.addAction(tr("Delete Rows"), this, [this] { removeSelectedLines(Qt::Horizontal); });
    menu.addAction(tr("Delete Columns"), this, [this] { removeSelectedLines(Qt::Vertical); });
    menu.addAction(tr("Transpose"), this, [this] { emit edited(model_->cells().transposed(), false); });
    menu.exec(event->globalPos());
}

void MatrixGrid::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitCells();
}

void MatrixGrid::changeEvent(QEvent* event)
{
    QTableView::changeEvent(event);
    if (event->type() == QEvent::StyleChange && model()) {
        fitCells();
    }
}

void MatrixGrid::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    // A table draws no line above its first row or left of its first column.
    QPainter painter(viewport());
    painter.setPen(Theme::current().border.darker(Theme::current().dark ? 80 : 107));
    painter.drawRect(QRect(-horizontalOffset(), -verticalOffset(), horizontalHeader()->length() - 1,
                           verticalHeader()->length() - 1));
}

} // namespace grasp::ui
