#include "sheets/matrix_editor.h"

#include "jobs/files.h"
#include "widgets/expression_editor.h"

#include <grasp/linalg/matrix_text.h>

#include <QActionGroup>
#include <QDragEnterEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QScopedValueRollback>

namespace grasp::ui {

namespace {

QString cellsAsText(const Cells& cells)
{
    std::string text = "[";
    for (std::size_t r = 0; r < cells.rows(); ++r) {
        text.append(r == 0 ? "" : "\n ");
        for (std::size_t c = 0; c < cells.columns(); ++c) {
            text.append(c == 0 ? "" : ", ").append(cells(r, c));
        }
    }
    return toQt(text + "]");
}

} // namespace

Cells exampleRightSide(std::size_t rows)
{
    return Cells::generate(rows, 1, [](std::size_t r, std::size_t) { return std::to_string(r * r + 1); });
}

MatrixEditor::MatrixEditor(Sheet& sheet, const QString& key, const QString& name)
    : sheet_(sheet),
      key_(key),
      grid_(new MatrixGrid(name)),
      text_(new ExpressionEditor(tr("%1 as text").arg(name), ExpressionEditor::Shape::Page)),
      asText_(toggleButton(tr("Text"), tr("Edit the same matrix as text, in any common spelling"))),
      pages_(new QStackedWidget),
      runner_(sheet.newRunner())
{
    setAcceptDrops(true);
    setFocusProxy(grid_);
    text_->disableCompletion();
    text_->setAcceptDrops(false);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    pages_->addWidget(grid_);
    pages_->addWidget(text_);
    QPushButton* addRow = pushButton(tr("+ Row"), tr("Add a row of zeros. Right-click the grid to delete one."));
    QPushButton* addColumn =
        pushButton(tr("+ Column"), tr("Add a column of zeros. Right-click the grid to delete one."));
    setLayout(column({{pages_, 1}, row({addRow, addColumn, {}, asText_})}));

    connect(addRow, &QPushButton::clicked, this,
            [this] { grid_->insertLine(Qt::Horizontal, grid_->cellModel()->cells().rows()); });
    connect(addColumn, &QPushButton::clicked, this,
            [this] { grid_->insertLine(Qt::Vertical, grid_->cellModel()->cells().columns()); });
    connect(grid_, &MatrixGrid::edited, this, [this](const Cells& cells, bool typing) {
        replace(cells, typing ? SheetDocument::Merge::WithRecent : SheetDocument::Merge::Never);
    });
    connect(grid_, &MatrixGrid::pasted, this,
            [this](const QString& text, bool whole) { bringIn([text] { return text.toStdString(); }, whole); });
    connect(text_, &ExpressionEditor::edited, this, &MatrixEditor::readTyped);
    sheet.bindView(asText_, key + "AsText");
    sheet.follow([this] { followState(); });
}

void MatrixEditor::followState()
{
    const QJsonValue cells = sheet_.document().value(key_);
    const QJsonValue unread = sheet_.document().value(key_ + "Text");
    const bool changed = std::exchange(cells_, cells) != cells;
    if (changed) {
        grid_->setCells(cellsFromJson(cells));
    }
    const bool showsText = asText_->isChecked() || unread.isString();
    const bool behind = changed || unread.isString() || pages_->currentWidget() != text_;
    if (showsText && behind && !typing_ && !runner_->isBusy()) {
        text_->setSource(unread.isString() ? unread.toString() : cellsAsText(grid_->cellModel()->cells()));
    }
    asText_->setChecked(showsText);
    pages_->setCurrentIndex(showsText ? 1 : 0);
}

void MatrixEditor::readTyped(const QString& text)
{
    text_->setSource(text);
    runner_->run(
        [text](const JobControl&) -> QJsonObject {
            try {
                return {{"cells", cellsToJson(readMatrixCells(text.toStdString()).cells)}};
            } catch (const Error&) {
                // The sheet reports it, when it reads the text that is kept.
                return {{"text", text}};
            }
        },
        [this](const QJsonObject& read) {
            const QScopedValueRollback typing(typing_, true);
            sheet_.document().edit(
                {{key_, read.contains("cells") ? read["cells"] : cellsToJson(grid_->cellModel()->cells())},
                 {key_ + "Text", read.contains("text") ? read["text"] : QJsonValue()}},
                SheetDocument::Merge::WithRecent);
        });
}

MatrixEditor::Reader MatrixEditor::reader() const
{
    return [cells = cells_, unread = sheet_.document().value(key_ + "Text")](const JobControl& control) {
        return unread.isString() ? parseMatrix(unread.toString().toStdString())
                                 : Matrix::fromCells(cellsFromJson(cells), {}, control);
    };
}

MatrixEditor::Reader MatrixEditor::readerOr(const Cells& example)
{
    if (cells_.isArray() || sheet_.document().value(key_ + "Text").isString()) {
        return reader();
    }
    grid_->setCells(example);
    text_->setSource(cellsAsText(example));
    return [example](const JobControl& control) { return Matrix::fromCells(example, {}, control); };
}

void MatrixEditor::replace(const Cells& cells, SheetDocument::Merge merge)
{
    runner_->drop();
    sheet_.document().edit({{key_, cellsToJson(cells)}, {key_ + "Text", QJsonValue()}}, merge);
}

void MatrixEditor::bringIn(Source source, bool whole)
{
    lastSource_ = whole ? source : nullptr;
    runner_->run([source = std::move(source),
                  options = options_](const JobControl&) { return readMatrixCells(source(), options); },
                 [this, whole](const Table& table) {
                     whole ? replace(table.cells) : grid_->pasteBlock(table.cells);
                     imported_ = cells_;
                     notes_ = asSentences(table.notes);
                     sheet_.notice()->say(Notice::Level::Note, notes_);
                 });
}

void MatrixEditor::open(const QString& path)
{
    bringIn([path] { return readWholeFile(path).toStdString(); }, true);
}

MenuButton* MatrixEditor::makeOpenButton()
{
    auto* button = new MenuButton(tr("Open"), tr("Read a matrix from a file, and overrule how it is read"));
    button->menu()->addAction(tr("Open a Matrix…"), this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Open a Matrix")); !path.isEmpty()) {
            open(path);
        }
    });
    button->menu()->addSeparator();
    const auto addChoices = [&]<typename Value>(const QString& title, std::optional<Value>& option,
                                                std::vector<std::pair<QString, std::optional<Value>>> choices) {
        QMenu* submenu = button->menu()->addMenu(title);
        auto* group = new QActionGroup(submenu);
        choices.emplace(choices.begin(), tr("Work It Out"), std::nullopt);
        for (const auto& [name, value] : choices) {
            QAction* action = submenu->addAction(name, this, [this, &option, chosen = value] {
                option = chosen;
                if (lastSource_) {
                    bringIn(lastSource_, true);
                }
            });
            action->setCheckable(true);
            action->setChecked(!value);
            group->addAction(action);
        }
    };
    addChoices(tr("First Row"), options_.header, {{tr("Is a Header"), true}, {tr("Holds Entries"), false}});
    addChoices(tr("Delimiter"), options_.delimiter,
               {{tr("Comma"), ','}, {tr("Semicolon"), ';'}, {tr("Tab"), '\t'}, {tr("Spaces"), ' '}});
    addChoices(tr("Decimal Mark"), options_.decimal, {{tr("Point"), '.'}, {tr("Comma"), ','}});
    return button;
}

void MatrixEditor::dragEnterEvent(QDragEnterEvent* event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    event->setAccepted(urls.isEmpty() ? event->mimeData()->hasText()
                                      : urls[0].isLocalFile() && !urls[0].path().endsWith(".grasp"));
}

void MatrixEditor::dropEvent(QDropEvent* event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    urls.isEmpty() ? bringIn([text = event->mimeData()->text()] { return text.toStdString(); }, true)
                   : open(urls[0].toLocalFile());
    event->acceptProposedAction();
}

} // namespace grasp::ui
