#pragma once

#include <QJsonArray>
#include <QJsonObject>

namespace grasp::ui {

/// What a `.grasp` file holds. docs/files.md describes the format.
struct WorkspaceFile {
    static constexpr int version = 1;

    QJsonArray sheets{};
    /// The sheet that was open, from 0.
    int current = 0;
    /// Members that this version does not know.
    QJsonObject others{};

    /// A damaged file, or one from a newer version, throws an Error that says which it is.
    [[nodiscard]] static WorkspaceFile read(const QByteArray& bytes);
    /// Whether the bytes were meant as a workspace, sound or not.
    [[nodiscard]] static bool isMeantFor(const QByteArray& bytes);
    [[nodiscard]] QByteArray toBytes() const;
    /// Whether it opens with notes.
    [[nodiscard]] bool isLecture() const { return sheets.at(0).toObject()["kind"] == "notes"; }
    /// A lecture has the title of its first sheet.
    [[nodiscard]] QString title(const QString& fileName) const;
};

} // namespace grasp::ui
