#include "sheets/pairs/relations_tab.h"

#include "jobs/files.h"
#include "sheets/pairs/pair_answer.h"
#include "widgets/expression_editor.h"

#include <grasp/core/decoding.h>

#include <QFileDialog>

namespace grasp::ui {

RelationsTab::RelationsTab(Sheet& sheet)
    : sheet_(sheet),
      editor_(new ExpressionEditor(tr("Equations"), ExpressionEditor::Shape::Page)),
      letters_(codeField(tr("Letters to search among"), "SB")),
      length_(new NumberField(tr("Most letters in a word"), 1, 100)),
      table_(new TextTable(tr("Verdicts"))),
      summary_(headingLabel()),
      checker_(sheet.newRunner()),
      fetcher_(sheet.newRunner())
{
    sheet.bind(editor_, "equations");
    sheet.bind(letters_, "letters");
    sheet.bind(length_->box(), "length", 6);
    editor_->disableCompletion();
    editor_->setPlaceholderText(tr("One equation a line, such as\nA = SBSBS"));
    letters_->setMaximumWidth(120);
    summary_->setAccessibleName(tr("Tally of verdicts"));
    table_->setToolTip(tr("Click an equation to put it on top"));
    QPushButton* find = pushButton(tr("Find relations"), tr("Replace the list by the relations among these letters"));
    QPushButton* open = pushButton(tr("Open…"), tr("Replace the list by a file’s"));
    setLayout(column({row({mutedLabel(tr("Letters")), letters_, mutedLabel(tr("up to")), length_, find, {}, open}),
                      {row({{editor_, 2}, {column({summary_, {table_, 1}}), 3}}), 1}}));
    table_->setScaleRange(1.1, 1.35);

    connect(find, &QPushButton::clicked, this, &RelationsTab::search);
    connect(open, &QPushButton::clicked, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Open Equations")); !path.isEmpty()) {
            fetcher_->run(
                [path](const JobControl&) { return toQt(decodeText(readWholeFile(path).toStdString()).text); },
                [this](const QString& text) { sheet_.document().edit({{"equations", text}}); });
        }
    });
    connect(table_, &ElementView::clicked, this, [this](Index row) {
        const EquationVerdict& verdict = verdicts_[row];
        table_->setHighlight(Highlight::ofElement(row), false);
        sheet_.document().edit({{"input", toQt(verdict.error ? verdict.left : verdict.left + " = " + verdict.right)}});
    });
}

void RelationsTab::search()
{
    fetcher_->run(
        [letters = letters_->text().isEmpty() ? "SB" : letters_->text().toUpper().toStdString(),
         length = length_->box()->value(), definitions = sheet_.text("definitions")](const JobControl& control) {
            std::string lines;
            for (const auto& [left, right] : findRelations(letters, length, functionsFrom(definitions), control)) {
                lines.append(left).append(" = ").append(right).push_back('\n');
            }
            return toQt(lines);
        },
        [this](const QString& lines) {
            sheet_.notice()->say(Notice::Level::Note,
                                 lines.isEmpty() ? tr("There are no relations up to this length.") : QString());
            sheet_.document().edit({{"equations", lines}});
        });
}

void RelationsTab::refresh()
{
    const std::pair wanted(sheet_.text("equations"), sheet_.text("definitions"));
    if (std::exchange(requested_, wanted) != wanted) {
        checker_->run(
            [wanted](const JobControl& control) {
                return verifyEquations(wanted.first, functionsFrom(wanted.second), control);
            },
            [this](std::vector<EquationVerdict> verdicts) { present(std::move(verdicts)); });
    }
}

void RelationsTab::present(std::vector<EquationVerdict> verdicts)
{
    using Style = TextTable::Entry::Style;
    constexpr std::size_t mostListed = 20'000;
    verdicts_ = std::move(verdicts);
    std::vector<TextTable::Row> rows;
    for (const EquationVerdict& verdict : std::span(verdicts_).first(std::min(verdicts_.size(), mostListed))) {
        const QString refuted = tr("✗ false: %1 is not %2")
                                    .arg(toQt(verdict.leftForm.substr(0, 40)), toQt(verdict.rightForm.substr(0, 40)));
        const QString judged = verdict.holds ? tr("✓ holds") : refuted;
        rows.push_back(
            {{QString::number(verdict.line), Style::Name},
             {toQt(verdict.error ? verdict.left : verdict.left + " = " + verdict.right)},
             {verdict.error ? "? " + toQt(verdict.error->what()) : judged, verdict.holds ? Style::Good : Style::Bad}});
    }
    table_->setRows({tr("line"), tr("equation"), tr("verdict")}, std::move(rows));
    table_->setHighlight({});
    table_->setPlaceholder(
        verdicts_.empty() ? tr("Type equations on the left, open a file, or let the search find some.") : QString());
    const auto holding = static_cast<std::size_t>(std::ranges::count_if(verdicts_, &EquationVerdict::holds));
    summary_->setText(verdicts_.empty()
                          ? QString()
                          : tr("%1 of %2 hold").arg(groupedDigits(holding), groupedDigits(verdicts_.size())));
}

} // namespace grasp::ui
