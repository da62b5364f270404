#include "sheets/inverse/inversion.h"

#include "typeset/strings.h"

#include <QObject>

namespace grasp::ui {

std::shared_ptr<const Inversion> Inversion::of(Matrix matrix, InverseOptions options, const JobControl& control)
{
    Inversion inversion{std::move(matrix), std::move(options)};
    inversion.inverse = invert(inversion.matrix, inversion.optionsWith(control));
    inversion.exceptions = exceptionsOf(inversion.matrix, inversion.inverse.matrix, control);
    return std::make_shared<const Inversion>(std::move(inversion));
}

InverseOptions Inversion::optionsWith(const JobControl& control) const
{
    InverseOptions result = options;
    result.control = control;
    return result;
}

QString Inversion::mark() const
{
    return std::array{"^+", "^†", "^D", "^#", "^{−1}"}[static_cast<std::size_t>(options.kind)];
}

QString Inversion::proofSentence() const
{
    QString where = toQt(exceptions.sentence).replace('*', u'·').replace("^2", "²").replace("^3", "³");
    return where.isEmpty() ? QObject::tr("Proved exactly.")
                           : QObject::tr("Proved exactly, %1.").arg(where.replace('-', u'−'));
}

Formula typesetChecks(std::span<const EquationCheck> checks)
{
    std::vector<Formula> parts;
    for (const EquationCheck& check : checks) {
        const QString equation = toQt(check.left) + (check.holds ? u'=' : u'≠') + toQt(check.right);
        parts.push_back((Formula(verdictGlyph(check.holds)) + Formula::label(equation))
                            .unbroken()
                            .tag(static_cast<int>(parts.size())));
    }
    return inRow(parts);
}

} // namespace grasp::ui
