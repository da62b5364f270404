#pragma once

#include "sheets/derivative/derivation.h"
#include "sheets/sheet.h"
#include "widgets/bar_chart.h"

namespace grasp::ui {

/// Runs all five methods, and charts the length of their results and their cycles.
class CompareTab : public QWidget {
    Q_OBJECT

public:
    explicit CompareTab(Sheet& sheet);

    void compare(const std::shared_ptr<const Derivation>& derivation);
    [[nodiscard]] BarChart* lengths() const { return lengths_; }
    [[nodiscard]] BarChart* cycles() const { return cycles_; }

private:
    BarChart* lengths_;
    BarChart* cycles_;
    JobRunner* runner_;
    std::shared_ptr<const Derivation> requested_;
};

} // namespace grasp::ui
