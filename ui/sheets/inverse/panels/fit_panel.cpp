#include "scene/parts/compose.h"
#include "scene/parts/figure.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/expression/writing.h>
#include <grasp/numbers/decimal.h>

#include <cmath>

namespace grasp::ui {

namespace {

/// What the picture needs, in doubles.
struct FitPicture {
    QPolygonF points;
    std::vector<double> fitted;
    Curve curve;
    PlotWindow window;
    /// As the points stand in the editor, so that a drag changes only one row.
    MatrixInput given;
};

/// Widened to round numbers, so that a small move leaves the axes alone.
Interval roomAround(double least, double most)
{
    const double width = most > least ? most - least : 2;
    const double unit = std::pow(10.0, std::floor(std::log10(width))) / 2;
    return {unit * std::floor((least - 0.1 * width) / unit), unit * std::ceil((most + 0.1 * width) / unit)};
}

/// Rounded to about a fiftieth of the axis.
std::string coordinateText(double value, Interval axis)
{
    const Rational step = pow(Rational(10), static_cast<std::int64_t>(std::floor(std::log10(axis.width() / 20))));
    const double steps = std::clamp(value, axis.from, axis.to) / step.toDouble();
    return toDecimal(step * static_cast<std::int64_t>(std::llround(steps)), 20).toString();
}

Change movePoint(const FitPicture& picture, std::size_t index, QPointF place, bool released)
{
    Cells cells = *picture.given.cells;
    cells(index, 0) = coordinateText(place.x(), picture.window.domain);
    cells(index, 1) = coordinateText(place.y(), picture.window.range);
    const MatrixInput moved{cells, {}, picture.given.headings};
    return Change([moved, held = released ? std::nullopt : std::optional(picture.window)](InverseState& state) {
               state.points = moved;
               state.heldWindow = held;
           })
        .merging();
}

Block fitBlock(const std::shared_ptr<const FitPicture>& picture, QSizeF size)
{
    constexpr qsizetype mostLabelled = 8;
    constexpr qsizetype mostLarge = 60;
    Plot plot{.window = picture->window};
    plot.series.push_back({{}, sample(picture->curve, picture->window.domain, 200)});
    const QTransform place = plotTransform(plot, size);
    const auto draw = [picture, plot, size, place](Canvas& canvas) {
        drawPlot(canvas, plot, size);
        const qsizetype count = picture->points.size();
        const auto [low, high] = picture->window.range;
        for (qsizetype k = 0; k < count; ++k) {
            const QPointF point = picture->points[k];
            const QLineF residual = place.map(QLineF(point, {point.x(), std::clamp(picture->fitted[k], low, high)}));
            canvas.line(residual.p1(), residual.p2(), {colour::ink(1), count <= mostLarge ? 3.0 : 1.0});
            canvas.circle(residual.p1(), count <= mostLarge ? 6 : 2, colour::text);
            if (count <= mostLabelled && residual.length() > 14) {
                // On the side where the curve moves away from the point.
                const double ahead = picture->curve(point.x() + picture->window.domain.width() / 50);
                const bool onRight = (ahead > picture->fitted[k]) == (point.y() < picture->fitted[k]);
                canvas.text(QRectF(residual.center() + QPointF(onRight ? 9 : -9, 0), QSizeF(0, 0)),
                            onRight ? Qt::AlignLeft : Qt::AlignRight, shortNumber(point.y() - picture->fitted[k]),
                            Font(), colour::ink(1));
            }
        }
    };
    Block block{size, draw};
    block.boxOf = [picture, place](Index part) {
        return QRectF(place.map(picture->points[part]) - QPointF(11, 11), QSizeF(22, 22));
    };
    block.dragFrom = [picture, place, boxOf = block.boxOf](QPointF start) -> Drag {
        const std::optional<Index> index = partAmong(static_cast<Index>(picture->points.size()), boxOf, start);
        if (!index) {
            return {};
        }
        return [=](QPointF point, bool released) {
            const QPointF moved = picture->points[*index] + place.inverted().map(point) - place.inverted().map(start);
            return point == start ? assign(&InverseState::heldWindow, std::nullopt)
                                  : movePoint(*picture, *index, moved, released);
        };
    };
    return block;
}

Scene fitScene(const Inversion::Fitted& fitted, const std::optional<PlotWindow>& heldWindow)
{
    auto picture =
        std::make_shared<FitPicture>(FitPicture{{}, {}, Curve(fitted.fit.polynomial, "t"), {}, fitted.given});
    for (std::size_t r = 0; r < fitted.points.rows(); ++r) {
        const auto coordinate = [&](std::size_t c) {
            return std::clamp(fitted.points.fraction(r, c)->toDouble(), -1e100, 1e100);
        };
        picture->points += QPointF(coordinate(0), coordinate(1));
        picture->fitted.push_back(picture->curve(coordinate(0)));
    }
    const QRectF bounds = picture->points.boundingRect();
    const auto [lowest, highest] = std::ranges::minmax(picture->fitted);
    picture->window =
        heldWindow.value_or(PlotWindow{roomAround(bounds.left(), bounds.right()),
                                       roomAround(std::min(bounds.top(), lowest), std::max(bounds.bottom(), highest))});
    const auto layOut = [picture](const Room& room) {
        return fitBlock(picture, room.filledOr({380, 300}).expandedTo({200, 130}));
    };
    QString description = tr("%1 points, with the fitted curve and the residuals").arg(picture->points.size());
    const Scene plot = Scene(layOut, [description] { return description; }).with({.tip = tr("Drag a point")});
    const QStringList& axes = fitted.given.headings;
    if (axes.size() != 2) {
        return plot.named(tr("Fit"));
    }
    return scene::column({scene::remark("y: " + axes[1].left(60), Qt::AlignLeft),
                          {plot, 1},
                          scene::remark("t: " + axes[0].left(60), Qt::AlignRight)},
                         0)
        .named(tr("Fit"));
}

bool isShortFraction(const Matrix& numbers)
{
    return toInfix(numbers.denominator()).size() <= 2;
}

Formula fittedEquation(const PolynomialFit& fit)
{
    if (isShortFraction(fit.solution.x)) {
        return Formula::label(u"y=") + printed(fit.polynomial);
    }
    Formula line;
    for (std::size_t k = 0; k < fit.solution.x.rows(); ++k) {
        const Rational coefficient = fit.solution.x.fraction(k, 0).value();
        if (k > 0) {
            line += Formula::infix(coefficient.sign() < 0 ? U'−' : U'+');
        }
        line += typesetNumber(toDecimal(k > 0 ? abs(coefficient) : coefficient, 5).toString());
        line += Formula::label(k > 1 ? QString("t^{%1}").arg(k) : QString(static_cast<qsizetype>(k), u't'));
    }
    return Formula::label(u"y≈") + line;
}

} // namespace

Frames fitPanel(const Shared<Inversion>& inversion, const std::optional<PlotWindow>& heldWindow)
{
    if (!inversion->fitted) {
        return {};
    }
    const PolynomialFit& fit = inversion->fitted->fit;
    const auto styleOf = [](const Matrix& matrix) {
        return isShortFraction(matrix) ? MatrixStyle::Entries : MatrixStyle::Decimals;
    };
    const std::size_t kept = fit.a.rows() > 6 ? 2 : allLines;
    const Formula given = inRow(
        std::array{equated("A", fit.a, MatrixStyle::Decimals, kept), equated("b", fit.b, MatrixStyle::Decimals, kept)});
    const Formula solved = equated("x=A^†b", fit.solution.x, styleOf(fit.solution.x));
    const Scene formulas = scene::mathLines({scene::math(given), scene::math(solved),
                                             scene::math(fittedEquation(fit), [](int) { return colour::ink(0); })})
                               .scaled(0.6, 1.15);
    const QString sentence = fit.sumOfSquares.isZero()
                                 ? tr("The curve passes through every point, so the residual is zero.")
                                 : tr("No other does better: the residual is perpendicular to the columns of A, and "
                                      "its squares add up to %1.")
                                       .arg(shortNumber(fit.sumOfSquares.toDouble()));
    return Frame{.scene =
                     scene::column({{scene::row({{formulas, 5}, {fitScene(*inversion->fitted, heldWindow), 6}}), 1},
                                    scene::sentence(sentence, Qt::AlignHCenter)}),
                 .standsAlone = true};
}

} // namespace grasp::ui
