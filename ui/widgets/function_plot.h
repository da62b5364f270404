#pragma once

#include "jobs/job_runner.h"
#include "widgets/plot_view.h"

#include <QJsonObject>

class QGridLayout;
class QLabel;

namespace grasp::ui {

/// Plots expressions in one variable, with a slider for each other variable. It samples again as the view moves.
class FunctionPlot : public QWidget {
    Q_OBJECT

public:
    struct Function {
        QString name;
        Expression expression;

        bool operator==(const Function&) const = default;
    };

    struct Content {
        std::vector<Function> functions;
        std::string variable;
        /// The first function's derivative, for a tangent that follows the pointer.
        std::optional<Expression> slope{};
        /// The first range of arguments, unless the plot is to find one.
        std::optional<Interval> domain{};

        bool operator==(const Content&) const = default;
    };

    explicit FunctionPlot(const QString& accessibleName);

    void setContent(Content content);
    /// The sliders' values by name.
    void setParameters(const QJsonObject& values);

    [[nodiscard]] PlotView* view() const { return view_; }

signals:
    void parametersChanged(const QJsonObject& values);

private:
    void rebuildSliders();
    void resample(bool refit);
    void showTangent();
    [[nodiscard]] Curve::Parameters parameters() const;

    PlotView* view_;
    QLabel* remark_;
    QGridLayout* sliders_;
    JobRunner* runner_;
    Content content_;
    std::vector<std::string> names_;
    QJsonObject values_;
    bool fitted_ = false;
    std::optional<double> touchPoint_;
    std::vector<Curve> tangentCurves_;
};

} // namespace grasp::ui
