#include "driver/states.h"

#include <grasp/linalg/matrix_text.h>

namespace grasp::ui {

QJsonArray cellsOf(const QString& matrix)
{
    return cellsToJson(readMatrixCells(matrix.toStdString()).cells);
}

QStringList tabsOf(const SheetKind& kind)
{
    QStringList keys;
    for (const Panel& each : kind.panels) {
        if (each.place == Panel::Place::Tab) {
            keys += each.key;
        }
    }
    return keys.isEmpty() ? QStringList(QString()) : keys;
}

QJsonObject onTab(QJsonObject state, const QString& tab)
{
    state["tab"] = tab;
    return state;
}

QJsonObject runawayPairs()
{
    return {{"input", "S"}, {"definitions", "W(x)=<x,x>\nX(x)=WWWW(x)\nZ(x)=<XXXXXWW(x),L(x)>"}};
}

} // namespace grasp::ui
