#pragma once

#include <QString>

namespace grasp::ui {

/// Replaces the file as a whole or not at all. Failure throws an Error that says why.
void writeAtomically(const QString& path, const QByteArray& bytes);
/// Reads one block past the engine's limit on texts at most.
[[nodiscard]] QByteArray readWholeFile(const QString& path);

} // namespace grasp::ui
