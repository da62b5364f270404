#pragma once

#include "typeset/matrix_layout.h"
#include "widgets/picture.h"

#include <QJsonObject>

class QMenu;

namespace grasp::ui {

class Sheet;

struct CopyForm {
    QString name;
    /// Runs on a worker thread, so it must own what it uses.
    std::function<std::string(const JobControl&)> text;
};

struct NamedPicture {
    QString name;
    std::function<Picture()> make;
    std::function<QString()> tikz{};
};

/// A new sheet that would carry this one's work on.
struct Destination {
    QString name;
    QString kind;
    QJsonObject state;
};

/// A piece of a handout, shown in the order of its members.
struct HandoutBlock {
    QString heading{};
    QString text{};
    QString code{};
    std::vector<Formula> formulas{};
    std::optional<Picture> picture{};
};

[[nodiscard]] std::vector<HandoutBlock> handoutOf(std::span<const PreparedStep> steps);

/// Infix, LaTeX, postfix, prefix and MathML.
[[nodiscard]] std::vector<CopyForm> copyFormsOf(const std::shared_ptr<const Expression>& expression);

template <typename View>
[[nodiscard]] NamedPicture pictureOf(const QString& name, View* view)
{
    return {name, [view] { return view->picture(); }};
}

// These replace the menu's entries by those that the sheet, if there is one, has now.
void fillCopyMenu(QMenu* menu, Sheet* sheet);
void fillExportMenu(QMenu* menu, Sheet* sheet);

} // namespace grasp::ui
