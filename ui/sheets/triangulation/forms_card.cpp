#include "sheets/triangulation/forms_card.h"

#include "widgets/controls.h"
#include "widgets/layouts.h"

namespace grasp::ui {

FormsCard::FormsCard()
    : word_(new CellStrip(tr("Word"))),
      lines_{new TextLine(tr("Brackets")), new TextLine(tr("Decomposition")), new TextLine(tr("Triangles"))},
      field_(codeField(tr("Go to a word or a bracketing"), tr("bb+b+ or (ab)c")))
{
    word_->setLineHeight(42);
    word_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setLayout(column({word_,
                      form({{tr("Brackets"), lines_[0]},
                            {tr("Decomposition"), lines_[1]},
                            {tr("Triangles"), lines_[2]},
                            {tr("Go to"), field_}}),
                      {}}));
    layout()->setSpacing(0);
    connect(field_, &QLineEdit::textEdited, this, &FormsCard::typed);
}

void FormsCard::setTriangulation(const Triangulation& triangulation)
{
    std::vector<CellStrip::Item> letters;
    std::size_t signs = 0;
    for (const char letter : triangulation.word()) {
        letters.push_back({QString(letter), letter == '+' ? Tint::of(signs++) : Tint()});
    }
    word_->setItems(std::move(letters));
    constexpr std::array forms{TriangulationForm::Brackets, TriangulationForm::Decomposition,
                               TriangulationForm::Triangles};
    for (std::size_t k = 0; k < forms.size(); ++k) {
        auto [text, parts] = write(triangulation, forms[k]);
        const std::string lead = k == 1 ? std::to_string(2 * triangulation.vertices() - 4) + " = " : "";
        for (Span& part : parts) {
            part = {part.begin + static_cast<std::uint32_t>(lead.size()),
                    part.end + static_cast<std::uint32_t>(lead.size())};
        }
        lines_[k]->setText(lead + text, {parts, parts});
    }
    if (!field_->hasFocus()) {
        field_->clear();
    }
}

} // namespace grasp::ui
