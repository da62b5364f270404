#include "sheets/derivative/rules_tab.h"

#include "sheets/derivative/derivation.h"
#include "typeset/expression_layout.h"
#include "widgets/expression_editor.h"

#include <grasp/expression/writing.h>

#include <QPainter>

namespace grasp::ui {

namespace {

constexpr qreal ruleNameWidth = 152;
constexpr qreal ruleGap = 22;
constexpr int templatePixels = 13;

qreal ruleHeight(const Formula& equation)
{
    return std::max(equation.height(), 22.0) + 14;
}

} // namespace

RuleTable::RuleTable() : DrawingView(tr("Table of rules"))
{
    setScaleRange(1, 1);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
}

void RuleTable::setRules(const RuleSet& rules)
{
    rows_.clear();
    equationWidth_ = 0;
    qsizetype longest = 0;
    for (const std::vector<Rule>& group : {rules.userRules(), RuleSet::builtInRules()}) {
        for (const Rule& rule : group) {
            rows_.push_back({toQt(rule.name), primedEquation(printed(rule.pattern), printed(rule.body)),
                             toQt(toPrefix(rule.body))});
            equationWidth_ = std::max(equationWidth_, rows_.back().equation.width());
            longest = std::max(longest, rows_.back().prefix.size());
        }
    }
    width_ = ruleNameWidth + equationWidth_ + ruleGap + codeAdvance(templatePixels) * static_cast<qreal>(longest);
    refit();
}

QSizeF RuleTable::layOut(QSizeF /*room*/)
{
    qreal height = 0;
    for (const Row& each : rows_) {
        height += ruleHeight(each.equation);
    }
    return {width_, height};
}

void RuleTable::draw(QPainter& painter, const Theme& theme, const QRectF& visible) const
{
    qreal top = 0;
    for (const auto& [name, equation, prefix] : rows_) {
        const QRectF line(0, top, width_, ruleHeight(equation));
        top = line.bottom();
        if (!line.intersects(visible)) {
            continue;
        }
        painter.setPen(theme.fill);
        painter.drawLine(line.bottomLeft(), line.bottomRight());
        painter.setPen(theme.muted);
        painter.setFont(textFont(14));
        painter.drawText(QRectF(line.topLeft(), QSizeF(ruleNameWidth - 4, line.height())), Qt::AlignVCenter, name);
        painter.setFont(codeFont(templatePixels));
        painter.drawText(line.adjusted(ruleNameWidth + equationWidth_ + ruleGap, 0, 9, 0), Qt::AlignVCenter, prefix);
        equation.paintAt(painter, {ruleNameWidth, line.center().y() - equation.height() / 2}, theme.text);
    }
}

RulesTab::RulesTab(Sheet& sheet)
    : table_(new RuleTable),
      editor_(new ExpressionEditor(tr("Your rules"), ExpressionEditor::Shape::Page)),
      notice_(new Notice),
      runner_(new JobRunner(this))
{
    sheet.bind(editor_, "rules");
    editor_->setPlaceholderText("sinc(a) = (cos(a)/a - sin(a)/a^2)*A");
    QLabel* hint =
        paragraph(tr("One rule a line. Small letters are the operands, and capitals their derivatives."), "muted");
    setLayout(row({{table_, 7}, {column({headingLabel(tr("Your rules")), hint, {editor_, 1}, notice_}), 3}}));
    connect(runner_, &JobRunner::failed, this, [this](const Error& error) {
        const auto before = std::string_view(*requested_).substr(0, error.place().span.value_or(Span()).begin);
        notice_->say(Notice::Level::Error,
                     tr("Line %1: %2.").arg(std::ranges::count(before, '\n') + 1).arg(toQt(error.what())));
        editor_->showError(error);
    });
}

void RulesTab::refresh()
{
    if (!requested_) {
        table_->setRules({});
    }
    if (const std::string text = editor_->utf8(); std::exchange(requested_, text) != text) {
        runner_->run([text](const JobControl&) { return RuleSet::read(text); },
                     [this](const RuleSet& rules) {
                         notice_->dismiss();
                         table_->setRules(rules);
                     });
    }
}

} // namespace grasp::ui
