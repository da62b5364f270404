#include "sheets/pairs/coding_tab.h"

#include "sheets/pairs/trees_tab.h"
#include "typeset/expression_layout.h"

#include <grasp/pairs/coding.h>

#include <QPainter>

namespace grasp::ui {

namespace {

constexpr QSizeF codeCell(52, 34);

struct Decoding {
    Expression code;
    std::shared_ptr<const DecodedTree> tree;
};

Decoding decodingOf(const std::string& text, const std::string& definitions)
{
    constexpr std::size_t depth = 5;
    const PairFunctions functions = functionsFrom(definitions);
    Expression code = codeOf(readTerm(text.empty() ? "87" : text, functions), functions);
    const bool natural = code.size() == 1 && code.op(0) == Op::Number && code.number(0).isInteger();
    auto tree = natural ? std::make_shared<const DecodedTree>(decodeTree(code.number(0).numerator(), depth)) : nullptr;
    return {std::move(code), std::move(tree)};
}

} // namespace

CodeGrid::CodeGrid() : ElementView(tr("Table of codes"))
{
    setScaleRange(0.55, 1.2);
}

QSizeF CodeGrid::layOut(QSizeF /*room*/)
{
    return codeCell * (side + 1);
}

QRectF CodeGrid::boxOf(Index element) const
{
    const Index line = element / side;
    return QRectF({codeCell.width() * (element % side + 1), codeCell.height() * (line + 1)}, codeCell)
        .adjusted(1.5, 1.5, -1.5, -1.5);
}

std::optional<Index> CodeGrid::elementAt(QPointF point) const
{
    for (Index k = 0; k < side * side; ++k) {
        if (boxOf(k).contains(point)) {
            return k;
        }
    }
    return std::nullopt;
}

void CodeGrid::draw(QPainter& painter, const Theme& theme, const QRectF& /*visible*/) const
{
    for (Index k = 0; k < side; ++k) {
        for (const auto& [name, centre] : {std::pair(u'y', boxOf(k).center() - QPointF(0, codeCell.height())),
                                           std::pair(u'x', boxOf(k * side).center() - QPointF(codeCell.width(), 0))}) {
            const Formula caption = Formula::label(QString("%1=%2").arg(QChar(name)).arg(k)).scaled(0.7);
            caption.paintAt(painter, centre - QPointF(caption.width() / 2, caption.ascent() / 2), theme.muted);
        }
    }
    painter.setFont(codeFont(14));
    for (Index k = 0; k < side * side; ++k) {
        drawCell(painter, theme, boxOf(k), 5, toQt(encodePair(k / side, k % side).toString()), highlight().tintOf(k));
    }
}

CodingTab::CodingTab(Sheet& sheet)
    : sheet_(sheet),
      grid_(new CodeGrid),
      field_(codeField(tr("A number to decode, or a term to code"), "87")),
      equation_(new FormulaView(tr("Code"))),
      tree_(new TreeView(tr("Decoded tree"))),
      runner_(new JobRunner(this))
{
    sheet.bind(field_, "code");
    equation_->setLineHeight(44);
    equation_->setScaleRange(0.7, 1.15);
    setLayout(
        row({{grid_, 1}, {column({row({mutedLabel(tr("Number or term")), {field_, 1}}), equation_, {tree_, 1}}), 1}}));
    connect(grid_, &ElementView::clicked, this, [&sheet](Index k) {
        sheet.document().edit({{"code", toQt(encodePair(k / CodeGrid::side, k % CodeGrid::side).toString())}});
    });
    connect(runner_, &JobRunner::failed, this, [this](const Error& error) {
        equation_->setFormula({});
        tree_->setPlaceholder(asSentence(error.what()));
    });
}

void CodingTab::refresh()
{
    const std::pair wanted(sheet_.text("code"), sheet_.text("definitions"));
    if (std::exchange(requested_, wanted) == wanted) {
        return;
    }
    runner_->run(
        [wanted](const JobControl&) { return decodingOf(wanted.first, wanted.second); },
        [this](const Decoding& decoding) {
            const std::shared_ptr<const DecodedTree> decoded = decoding.tree;
            tree_->setPlaceholder(decoded ? QString() : tr("Only a natural number can be decoded into a tree."));
            grid_->setHighlight({});
            if (!decoded) {
                equation_->setFormula(printed(decoding.code), toQt(termToInfix(decoding.code)));
                return;
            }
            const auto [x, y] = decodePair(decoded->codes.back());
            const QString parts =
                QString("=2^{%1}(2⋅%2+1)−1=⟨%1, %2⟩").arg(toQt(x.toString()), toQt(y.bits() < 60 ? y.toString() : ""));
            equation_->setFormula(y.bits() < 60 && x < 60 ? printed(decoding.code) + Formula::label(parts)
                                                          : printed(decoding.code),
                                  toQt(termToInfix(decoding.code)).left(200));
            if (x < CodeGrid::side && y < CodeGrid::side) {
                grid_->setHighlight(Highlight::ofElement(static_cast<Index>(*(x * CodeGrid::side + y).toInt64())),
                                    false);
            }
            tree_->setTree({decoded, &decoded->term},
                           {[decoded](Index i) { return groupedDigits(decoded->codes[i]); },
                            [decoded](Index i) {
                                return isPair(decoded->term, i) ? Tint() : Tint::of(decoded->codes[i].isZero() ? 0 : 1);
                            }});
        });
}

} // namespace grasp::ui
