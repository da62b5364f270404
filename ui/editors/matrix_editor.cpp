#include "editors/matrix_editor.h"

#include "editors/expression_editor.h"
#include "jobs/files.h"
#include "views/controls/layouts.h"

#include <grasp/linalg/matrix_text.h>

#include <QActionGroup>
#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QStackedWidget>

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

MatrixEditor::MatrixEditor(const QString& name)
    : grid_(new MatrixGrid(name)),
      text_(new ExpressionEditor(tr("%1 as text").arg(name), ExpressionEditor::Shape::Page)),
      addColumn_(pushButton(tr("+ Column"), tr("Add a column of zeros. Right-click the grid to delete one."))),
      asText_(toggleButton(tr("Text"), tr("Edit the same matrix as text, in any common spelling"))),
      pages_(new QStackedWidget),
      runner_(new JobRunner(this))
{
    setAcceptDrops(true);
    setFocusProxy(grid_);
    text_->disableCompletion();
    text_->setAcceptDrops(false);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    pages_->addWidget(grid_);
    pages_->addWidget(text_);
    QPushButton* addRow = pushButton(tr("+ Row"), tr("Add a row of zeros. Right-click the grid to delete one."));
    setLayout(column({{pages_, 1}, row({addRow, addColumn_, {}, asText_})}));

    connect(addRow, &QPushButton::clicked, this, [this] { grid_->insertLine(Qt::Horizontal, shown_.cells->rows()); });
    connect(addColumn_, &QPushButton::clicked, this,
            [this] { grid_->insertLine(Qt::Vertical, shown_.cells->columns()); });
    connect(grid_, &MatrixGrid::edited, this, [this](const Cells& cells, bool typing) {
        runner_->drop();
        const bool sameColumns = cells.columns() == shown_.cells->columns();
        emit edited({{cells, {}, sameColumns ? shown_.headings : QStringList()}, typing});
    });
    connect(grid_, &MatrixGrid::pasted, this,
            [this](const QString& text, bool whole) { bringIn([text] { return text.toStdString(); }, whole); });
    connect(text_, &ExpressionEditor::edited, this, &MatrixEditor::readTyped);
    connect(asText_, &QPushButton::clicked, this, [this](bool asText) {
        emit textChosen(asText);
        setFocus();
    });
    connect(runner_, &JobRunner::failed, this, &MatrixEditor::failed);
}

void MatrixEditor::setInput(const MatrixInput& input, bool asText)
{
    input_ = input;
    asText_->setChecked(asText || input.unread);
    refresh();
}

void MatrixEditor::setExample(MatrixInput example)
{
    example_ = std::move(example);
    refresh();
}

void MatrixEditor::refresh()
{
    const MatrixInput wanted = input_.isGiven() ? input_ : example_;
    const bool changed = wanted != shown_;
    if (wanted.cells != shown_.cells || wanted.headings != shown_.headings) {
        grid_->cellModel()->setHeadings(wanted.headings);
        grid_->setCells(*wanted.cells);
    }
    shown_ = wanted;
    const bool behind = changed || pages_->currentWidget() != text_;
    if (asText_->isChecked() && behind && !typing_ && !runner_->isBusy()) {
        text_->setSource(shown_.unread.value_or(cellsAsText(*shown_.cells)));
    }
    pages_->setCurrentIndex(asText_->isChecked() ? 1 : 0);
    setFocusProxy(pages_->currentWidget());
}

void MatrixEditor::readTyped(const QString& text)
{
    text_->setSource(text);
    const auto work = [text, cells = shown_.cells](const JobControl&) -> Edit {
        try {
            const Table table = readMatrixCells(text.toStdString());
            return {MatrixInput{table.cells}, true, asSentences(table.notes)};
        } catch (const Error&) {
            // The sheet reports it, when it reads the text that is kept.
            return {MatrixInput{cells, text}, true};
        }
    };
    runner_->run(work, [this](const Edit& edit) {
        const QScopedValueRollback typing(typing_, true);
        emit edited(edit);
    });
}

void MatrixEditor::replace(Cells cells)
{
    runner_->drop();
    emit edited({{std::move(cells)}});
}

void MatrixEditor::bringIn(InputSource source, bool whole)
{
    lastSource_ = whole ? source : nullptr;
    runner_->run([source = std::move(source),
                  options = options_](const JobControl&) { return readMatrixCells(source(), options); },
                 [this, whole](const Table& table) {
                     MatrixInput input{whole ? table.cells : grid_->withBlock(table.cells)};
                     if (whole) {
                         std::ranges::transform(table.headings, std::back_inserter(input.headings), toQt);
                     }
                     emit edited({input, false, asSentences(table.notes)});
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
        QStringList patterns;
        for (const std::string_view suffix : matrixFileSuffixes()) {
            patterns += "*." + toQt(suffix);
        }
        const QString filter = tr("Matrices (%1);;All files (*)").arg(patterns.join(' '));
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Open a Matrix"), {}, filter); !path.isEmpty()) {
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
    event->setAccepted(holdsInput(*event->mimeData()));
}

void MatrixEditor::dropEvent(QDropEvent* event)
{
    bringIn(sourceIn(*event->mimeData()), true);
    event->acceptProposedAction();
}

} // namespace grasp::ui
