#include "sheets/triangulation/construction_tab.h"

#include "typeset/strings.h"
#include "widgets/layouts.h"

namespace grasp::ui {

namespace {

constexpr int mostVerticesDerived = 200;

Expression treeOfForm(const std::string& form)
{
    ExpressionBuilder builder;
    for (const char letter : form) {
        letter == '+' ? builder.apply(Op::Add) : builder.variable({&letter, 1});
    }
    return builder.finish();
}

} // namespace

ConstructionTab::ConstructionTab()
    : form_(new CellStrip(tr("Sentential form"))), tree_(new TreeView(tr("Derivation tree"))), stepper_(new Stepper)
{
    form_->setLineHeight(40);
    setLayout(column({{tree_, 1}, form_, stepper_}));
    connect(stepper_, &Stepper::stepChanged, this, &ConstructionTab::showStep);
}

void ConstructionTab::setTriangulation(const Triangulation& triangulation)
{
    const bool small = triangulation.vertices() <= mostVerticesDerived;
    steps_ = small ? derivationOf(triangulation) : std::vector<DerivationStep>();
    tree_->setPlaceholder(small ? QString()
                                : tr("The construction is shown for up to %1 vertices.").arg(mostVerticesDerived));
    form_->setItems({});
    stepper_->setCount(steps_.size());
}

void ConstructionTab::showStep(std::size_t index)
{
    const auto& [sentential, position, edge, triangle] = steps_[index];
    const QString edgeName = QString("%1–%2").arg(edge.a).arg(edge.b);
    if (triangle) {
        stepper_->setSentence(
            "S → S S +",
            tr("The triangle %1–%2–%3 grows on %4.").arg(triangle->a).arg(triangle->b).arg(triangle->c).arg(edgeName));
    } else {
        stepper_->setSentence("S → b", tr("The edge %1 is a side, so nothing grows on it.").arg(edgeName));
    }
    const Index last = static_cast<Index>(position) + (triangle ? 2 : 0);
    const auto derived = std::make_shared<const Expression>(treeOfForm(sentential));
    form_->setExpression(derived, false);
    form_->setHighlight(Highlight::ofPart(*derived, last));
    tree_->setTree(derived);
    tree_->setHighlight(form_->highlight());

    std::vector<Triangle> grown;
    for (const DerivationStep& step : std::span(steps_).first(index + 1)) {
        if (step.triangle) {
            grown.push_back(*step.triangle);
        }
    }
    emit grew(index + 1 == steps_.size() ? std::nullopt : std::optional(grown), edge);
}

HandoutBlock ConstructionTab::handout(const Triangulation& triangulation)
{
    constexpr int mostVertices = 14;
    if (triangulation.vertices() > mostVertices) {
        return {};
    }
    QString chain = "S";
    for (const DerivationStep& step : derivationOf(triangulation)) {
        chain += " → " + toQt(step.form);
    }
    return {.heading = tr("Derivation"), .code = chain};
}

} // namespace grasp::ui
