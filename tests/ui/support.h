#pragma once

#include "driver/driver.h"

#include <QTest>
#include <gmock/gmock.h>

/// Without it, a string would print as a container of characters.
inline void PrintTo(const QString& text, std::ostream* stream) // NOLINT(readability-identifier-naming)
{
    *stream << text.toStdString();
}

namespace grasp::ui {

inline testing::AssertionResult holds(const QString& text, const QString& part)
{
    return testing::AssertionResult(text.contains(part)) << text.toStdString();
}

} // namespace grasp::ui
