#include "scene/parts/buttons.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/linalg/families.h>

namespace grasp::ui {

namespace {

Scene familyButtons(PenroseSet current)
{
    std::vector<scene::Button> buttons;
    for (const QString equations : {"1", "1,2", "1,3", "1,4", "1,2,3", "1,2,4", "1,3,4"}) {
        const auto choose = [equations](InverseState& state) {
            state.family = equations;
            state.parameters.clear();
        };
        buttons.push_back({'{' + equations + '}', choose, equations.toStdString() == current.toString()});
    }
    return scene::buttons(std::move(buttons));
}

} // namespace

Frames familyPanel(const Shared<Inversion>& inversion, const QString& family, const SliderValues& parameters,
                   const JobControl& control)
{
    constexpr std::size_t mostTermsShown = 40;
    const Matrix& a = inversion->matrix;
    const PenroseSet equations = PenroseSet::read(family.toStdString()).value_or(PenroseSet());
    const InverseFamily all = familyOfInverses(a, equations, control);
    const SliderSet sliders{all.parameters, parameters, 0};
    const Matrix member = all.matrix.at(sliders.bindings());
    const CandidateCheck found = checkCandidate(a, member, {.control = control});

    const bool inSymbols = !all.parameters.empty() && all.matrix.terms() <= mostTermsShown;
    const QString name = '{' + toQt(equations.toString()) + '}';
    const QString count = countOf(all.parameters.size(), tr("free parameter"), tr("free parameters"));
    const QString sentence = all.parameters.empty()
                                 ? tr("This matrix has only one %1-inverse, which is A†.").arg(name)
                                 : tr("The %1-inverses have %2. This one is %3.").arg(name, count, toQt(found.verdict));
    const auto moved = [](const QString& parameter, double value) -> Change {
        return [=](InverseState& state) { state.parameters[parameter] = value; };
    };
    // Each has its own place, so that the formula stays put while the numbers change.
    const Scene general = inSymbols ? scene::matrices({{"X(z)", all.matrix}}, MatrixStyle::Readable, 1.2) : Scene();
    const Scene matrices =
        scene::row({{general, inSymbols ? 2 : 0}, {scene::matrices({{"X", member}}, MatrixStyle::Readable, 1.2), 1}});
    return scene::column({familyButtons(equations),
                          {matrices.named(tr("Family")), 1},
                          scene::withHeight(30, checksOf(found.checks).scaled(0.6, 0.95)),
                          sliders.toScene(moved),
                          scene::remark(sentence)});
}

} // namespace grasp::ui
