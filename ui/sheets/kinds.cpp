#include "sheets/kinds.h"

#include "sheets/derivative/derivative.h"
#include "sheets/expression/expression.h"
#include "sheets/inverse/inverse.h"
#include "sheets/matrices/matrices.h"
#include "sheets/notes/notes.h"
#include "sheets/pairs/pairs.h"
#include "sheets/precision/precision.h"
#include "sheets/triangulation/triangulation.h"
#include "sheets/unknown/unknown.h"

namespace grasp::ui {

const std::vector<const SheetKind*>& sheetKinds()
{
    static const std::vector kinds{&expressionKind(), &derivativeKind(), &pairsKind(),     &triangulationKind(),
                                   &inverseKind(),    &matricesKind(),   &precisionKind(), &notesKind()};
    return kinds;
}

const SheetKind* kindNamed(const QString& key)
{
    const auto found = std::ranges::find(sheetKinds(), key, &SheetKind::key);
    return found == sheetKinds().end() ? nullptr : *found;
}

const SheetKind& kindOrUnknown(const QString& key)
{
    const SheetKind* kind = kindNamed(key);
    return kind ? *kind : unknownKind();
}

} // namespace grasp::ui
