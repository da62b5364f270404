#include "editors/matrix_grid.h"

#include "desktop/typing.h"
#include "scene/font.h"
#include "scene/theme.h"
#include "scene/typeset/strings.h"
#include "views/controls/controls.h"

#include <grasp/linalg/matrix_text.h>

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace grasp::ui {

namespace {

/// Passes each keystroke on, so that results follow typing, and remembers what to go back to.
class CellEditor : public QLineEdit {
public:
    CellEditor(MatrixGrid* grid, const QModelIndex& cell, QWidget* parent)
        : QLineEdit(parent), grid_(grid), cell_(cell), original_(cell.data(Qt::EditRole))
    {
        setObjectName("code");
        setAccessibleName(MatrixGrid::tr("Cell"));
        setAlignment(Qt::AlignCenter);
        setMaxLength(1'000'000);
        shareUndo(this);
        connect(this, &QLineEdit::textEdited, this,
                [this](const QString& typed) { grid_->model()->setData(cell_, typed); });
    }

    void revert() { grid_->model()->setData(cell_, original_); }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->matches(QKeySequence::Paste) && isWholeMatrix(QApplication::clipboard()->text().toStdString())) {
            emit grid_->itemDelegate()->closeEditor(this);
            emit grid_->pasted(QApplication::clipboard()->text(), true);
        } else {
            QLineEdit::keyPressEvent(event);
        }
    }

private:
    MatrixGrid* grid_;
    QPersistentModelIndex cell_;
    QVariant original_;
};

class CellDelegate : public QStyledItemDelegate {
public:
    explicit CellDelegate(MatrixGrid* grid) : QStyledItemDelegate(grid), grid_(grid) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        return new CellEditor(grid_, index, parent);
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        auto* field = static_cast<QLineEdit*>(editor);
        if (const QString text = index.data(Qt::EditRole).toString(); text != field->text()) {
            field->setText(text);
        }
    }

protected:
    /// Enter is left to the grid. Qt would close the editor later, when the grid has closed it already.
    bool eventFilter(QObject* editor, QEvent* event) override
    {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        return key != Qt::Key_Return && key != Qt::Key_Enter && QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    MatrixGrid* grid_;
};

} // namespace

MatrixGrid::MatrixGrid(const QString& accessibleName) : model_(new MatrixModel(this))
{
    setAccessibleName(accessibleName);
    setModel(model_);
    setItemDelegate(new CellDelegate(this));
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
    horizontalHeader()->setVisible(large || cellModel()->hasHeadings());
    verticalHeader()->setVisible(large);
    std::size_t longest = 1;
    for (const std::string& text : cells.values().first(std::min(cells.values().size(), mostSampled))) {
        longest = std::max(longest, std::min<std::size_t>(text.size(), 20));
    }
    QSize room = maximumViewportSize() - QSize(2, 2);
    if (room.height() < theme.pixels(23) * model_->rowCount({})) {
        room.rwidth() -= verticalScrollBar()->sizeHint().width();
    }
    const int needed = theme.pixels(codeAdvance(16) * static_cast<qreal>(longest) + 10);
    horizontalHeader()->setDefaultSectionSize(
        std::max({std::min(room.width() / model_->columnCount({}), theme.pixels(300)), needed, theme.pixels(32)}));
    verticalHeader()->setDefaultSectionSize(
        std::clamp(room.height() / model_->rowCount({}), theme.pixels(23), theme.pixels(76)));
}

void MatrixGrid::insertLine(Qt::Orientation orientation, std::size_t at)
{
    const Cells lines = orientation == Qt::Horizontal ? model_->cells() : model_->cells().transposed();
    const Cells more = Cells::generate(lines.rows() + 1, lines.columns(), [&](std::size_t r, std::size_t c) {
        return r == at ? "0" : lines(r - (r > at ? 1 : 0), c);
    });
    emit edited(orientation == Qt::Horizontal ? more : more.transposed(), false);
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

Cells MatrixGrid::withBlock(const Cells& block) const
{
    const Cells& cells = model_->cells();
    const auto top = static_cast<std::size_t>(selectedBlock().top());
    const auto left = static_cast<std::size_t>(selectedBlock().left());
    return Cells::generate(std::max(cells.rows(), top + block.rows()),
                           std::max(cells.columns(), left + block.columns()), [&](std::size_t r, std::size_t c) {
                               if (r - top < block.rows() && c - left < block.columns()) {
                                   return block(r - top, c - left);
                               }
                               // Cells that the paste adds but does not fill stay empty, so that they are asked for and
                               // never taken as zero.
                               return r < cells.rows() && c < cells.columns() ? cells(r, c) : std::string();
                           });
}

void MatrixGrid::paste()
{
    const QString text = QApplication::clipboard()->text();
    const QRect block = selectedBlock();
    if (block.size() == QSize(1, 1) && !isWholeMatrix(text.toStdString())) {
        emit edited(withBlock(Cells(1, 1, text.trimmed().toStdString())), false);
        return;
    }
    emit pasted(text,
                block.size() == QSize(1, 1) || block == QRect(0, 0, model_->columnCount({}), model_->rowCount({})));
}

void MatrixGrid::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    auto* cell = dynamic_cast<CellEditor*>(editor);
    const bool reverts = hint == QAbstractItemDelegate::RevertModelCache;
    if (cell && reverts) {
        cell->revert();
    }
    const QString typed = cell && !reverts ? cell->text().trimmed() : QString();
    QTableView::closeEditor(editor, hint);
    // Without brackets, "2 s" is a product and no row.
    if ((typed.startsWith(u'[') || typed.startsWith(u'{')) && isWholeMatrix(typed.toStdString())) {
        emit pasted(typed, true);
    }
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
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Cut)) {
        copy();
        clearSelected();
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        clearSelected();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        commitTyping(*window());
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
    painter.setPen(Theme::current().edge());
    painter.drawRect(QRect(-horizontalOffset(), -verticalOffset(), horizontalHeader()->length() - 1,
                           verticalHeader()->length() - 1));
}

} // namespace grasp::ui
