#include "sheets/inverse/inverse_tab.h"
#include "widgets/function_plot.h"

#include <QCoreApplication>
#include <QSlider>

#include <cmath>

namespace grasp::ui {

namespace {

/// The inverse at one value of the variable, beside a plot of one entry.
class VaryTab : public InverseTab {
    Q_DECLARE_TR_FUNCTIONS(VaryTab)

public:
    explicit VaryTab(Sheet& sheet) : InverseTab(sheet, {"at", "entry"})
    {
        slider_->setAccessibleName(tr("Value of the variable"));
        slider_->setToolTip(tr("It snaps to the poles"));
        // Its positions index the stops, and there are none before the first inversion.
        slider_->setEnabled(false);
        sentence_->setAccessibleName(tr("What happens at this value"));
        result_->setScaleRange(0.7, 1.3);
        QBoxLayout* both =
            row({{column({caption_, {plot_, 1}}), 11}, {column({heading_, slider_, {result_, 1}, sentence_}), 9}});
        both->setSpacing(22);
        setLayout(both);
        reportIn(result_);
        connect(runner(), &JobRunner::failed, sentence_, &QLabel::clear);
        connect(slider_, &QSlider::valueChanged, this,
                [this](int position) { document().setView("at", toQt(stops_[position].value.toString())); });
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        return {pictureOf(tr("Plot of an Entry"), plot_->view()), pictureOf(tr("Inverse at One Value"), result_)};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        return {{.heading = heading_->text(),
                 .text = sentence_->text(),
                 .formulas = result_->lines(),
                 .picture = plot_->view()->picture()}};
    }

protected:
    void compute() override
    {
        if (std::exchange(prepared_, inversion()) != inversion()) {
            prepareStops();
        }
        const Matrix& x = inversion()->inverse.matrix;
        const std::size_t entry =
            static_cast<std::size_t>(document().value("entry").toInt()) % (x.rows() * x.columns());
        const Cell cell{entry / x.columns(), entry % x.columns()};
        const Rational value = sliderValue(document(), *inversion());
        const auto nearest =
            std::ranges::min_element(stops_, {}, [&](const Stop& stop) { return abs(stop.value - value); });
        if (const QSignalBlocker blocker(slider_); stops_[slider_->value()].value != value) {
            slider_->setValue(static_cast<int>(nearest - stops_.begin()));
        }
        const bool irrational = nearest->value == value && nearest->irrational;
        const std::string variable = inversion()->matrix.variables()[0];
        heading_->setText(tr("At %1 %2 %3").arg(toQt(variable), irrational ? "≈" : "=", shortText(value)));
        caption_->setText((x.isComplex() ? tr("Entry (%1, %2) of the inverse, if it is real.")
                                         : tr("Entry (%1, %2) of the inverse. Click another entry to plot it."))
                              .arg(cell.row + 1)
                              .arg(cell.column + 1));
        runner()->run([=, inverted = inversion()](
                          const JobControl& control) { return valueAt(*inverted, value, irrational, cell, control); },
                      [=, this](const AtValue& found) { present(found, variable, value); });
    }

private:
    struct Stop {
        Rational value;
        bool irrational = false;
    };

    struct AtValue {
        Expression entry;
        std::optional<PreparedMatrix> inverse{};
        std::optional<double> marked{};
        QString sentence{};
    };

    static QString shortText(const Rational& value)
    {
        const std::string decimal = toDecimal(value, 6).toString();
        return readableNumber(
            Rational::parseDecimal(decimal) == value || value.toString().size() > 9 ? decimal : value.toString());
    }

    /// Evenly spaced round numbers, of which those next to a pole give way to it.
    void prepareStops()
    {
        std::vector<Stop> poles;
        std::vector<double> places;
        for (const RealRoot& root : *inversion()->exceptions.poles) {
            if (const double place = root.toDouble(); std::abs(place) < 1e12) {
                poles.push_back({root.fraction().value_or(Rational::fromDouble(place)), !root.fraction()});
                places.push_back(place);
            }
        }
        const Interval core = places.empty() ? Interval{-1, 1} : Interval{places.front(), places.back()};
        const double margin = std::max(3.0, core.width() / 3);
        domain_ = {core.from - margin, core.to + margin};
        const Rational step =
            pow(Rational(10), static_cast<std::int64_t>(std::floor(std::log10(domain_.width() / 55))));
        stops_.clear();
        for (Rational value = step * floor(Rational::fromDouble(domain_.from) / step); value.toDouble() <= domain_.to;
             value = value + step) {
            const auto distance = [&](double place) { return std::abs(place - value.toDouble()); };
            const auto near = std::ranges::min_element(places, {}, distance);
            stops_.push_back(near != places.end() && distance(*near) < domain_.width() / 70
                                 ? poles[near - places.begin()]
                                 : Stop{value});
        }
        const QSignalBlocker blocker(slider_);
        slider_->setRange(0, static_cast<int>(stops_.size()) - 1);
        slider_->setEnabled(true);
        plot_->view()->setGuides(places);
    }

    static AtValue valueAt(const Inversion& inverted, const Rational& value, bool irrational, Cell cell,
                           const JobControl& control)
    {
        AtValue found{inverted.inverse.matrix.entry(cell.row, cell.column)};
        if (irrational) {
            found.sentence =
                tr("The formula has a pole at this irrational value, so it does not give the inverse here.");
            return found;
        }
        const Bindings point{{inverted.matrix.variables()[0], ExpressionBuilder().rational(value).finish()}};
        Inverse there;
        try {
            there = invert(inverted.matrix.at(point), inverted.optionsWith(control));
        } catch (const Error& error) {
            found.sentence = error.place().cell ? tr("An entry of A has a pole here, so there is no matrix to invert.")
                                                : asSentence(error.what());
            return found;
        }
        found.inverse = PreparedMatrix::of(there.matrix);
        if (const auto fraction = there.matrix.fraction(cell.row, cell.column)) {
            found.marked = fraction->toDouble();
        }
        const bool pole = std::ranges::any_of(*inverted.exceptions.poles,
                                              [&](const RealRoot& root) { return std::is_eq(root <=> value); });
        const QString change = there.rank < inverted.inverse.rank
                                   ? tr("The rank drops from %1 to %2 here.").arg(inverted.inverse.rank).arg(there.rank)
                                   : tr("The rank of a power of A drops here.");
        found.sentence = pole ? change + tr(" The inverse still exists, but it is not the limit of its neighbours: the "
                                            "formula above has a pole.")
                              : tr("The formula above holds here, and the rank is %1.").arg(there.rank);
        return found;
    }

    void present(const AtValue& found, const std::string& variable, const Rational& value)
    {
        plot_->setContent({.functions = {{{}, found.entry}}, .variable = variable, .domain = domain_});
        std::vector<PlotView::Series> marker;
        if (found.marked) {
            marker.push_back({{}, {{value.toDouble()}, {*found.marked}}, 1, PlotView::Stroke::Marker});
        }
        plot_->view()->setOverlay(marker);
        result_->setFormula(found.inverse ? Formula::label("A(" + shortText(value) + ')' + prepared_->mark() + '=') +
                                                found.inverse->typeset()
                                          : Formula());
        sentence_->setText(found.sentence);
    }

    QLabel* caption_ = paragraph({}, "muted");
    FunctionPlot* plot_ = new FunctionPlot(tr("Plot of an entry"));
    QLabel* heading_ = headingLabel();
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    FormulaView* result_ = new FormulaView(tr("Inverse at this value"));
    QLabel* sentence_ = paragraph();
    std::shared_ptr<const Inversion> prepared_;
    std::vector<Stop> stops_;
    Interval domain_;
};

} // namespace

InverseTab* makeVaryTab(Sheet& sheet)
{
    return new VaryTab(sheet);
}

} // namespace grasp::ui
