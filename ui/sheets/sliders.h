#pragma once

#include "scene/scene.h"
#include "workspace/codecs.h"

#include <grasp/expression/bindings.h>

namespace grasp::ui {

/// A variable's name as text: α for alpha.
[[nodiscard]] QString spokenName(const std::string& name);
/// To four digits.
[[nodiscard]] QString shortNumber(double value);

/// The variables that the sliders set, in tenths from −5 to 5.
struct SliderSet {
    std::vector<std::string> names;
    SliderValues values{};
    /// The value of one that was never moved. Without it, that variable stays a symbol.
    std::optional<double> usual{};

    [[nodiscard]] std::optional<double> valueOf(const std::string& name) const;
    /// As exact decimals.
    [[nodiscard]] Bindings bindings() const;
    /// "s = 1, t = 0.5".
    [[nodiscard]] QString toText() const;
    /// Rows of sliders for the first twelve.
    [[nodiscard]] Scene toScene(const std::function<Change(const QString& name, double value)>& moved) const;
};

} // namespace grasp::ui
