#pragma once

#include "scene/scene.h"
#include "workspace/codecs.h"
#include "workspace/workspace_file.h"

class QPagedPaintDevice;

namespace grasp::ui {

struct SheetKind;

// None of this needs a window, and any thread may do it.

struct HandoutOptions {
    enum class Steps : std::uint8_t {
        None,
        /// The first few and the last few.
        Key,
        All,
        /// Only the panels that the stage plays, and none of the others.
        Staged
    };

    /// Without them, or with them at the end, the handout is an exercise sheet.
    enum class Answers : std::uint8_t { Shown, Last, Hidden };

    QString title{};
    Steps steps = Steps::All;
    Answers answers = Answers::Shown;
};

[[nodiscard]] Choices<HandoutOptions::Steps> stepsChoices();
[[nodiscard]] Choices<HandoutOptions::Answers> answersChoices();

struct PrintedSheet {
    Scene input;
    /// Its result and steps. What cannot be worked out is explained.
    Scene answers;
};

[[nodiscard]] PrintedSheet printedSheet(const SheetKind& kind, const QJsonObject& state,
                                        const HandoutOptions& options = {}, const JobControl& control = {});
/// A title block, and each sheet's title, caption, input, result and steps.
[[nodiscard]] Scene handoutOf(const WorkspaceFile& file, const HandoutOptions& options = {},
                              const JobControl& control = {});
/// In type of 9 points or more. The width is in units of 1/96 inch.
[[nodiscard]] Layout layOutHandout(const Scene& handout, QSizeF page);

/// Both PDF and printing go through here.
void paintHandout(const Scene& handout, QPagedPaintDevice& device);
/// An A4 .pdf, or a .tex article. Failure throws an Error.
void saveHandout(const WorkspaceFile& file, const HandoutOptions& options, const QString& path,
                 const JobControl& control = {});

/// One sheet's main drawing, as SVG, PDF, PNG or TikZ. A sheet without one throws an Error.
void saveMainPicture(const QJsonObject& sheet, const QString& path);

} // namespace grasp::ui
