#pragma once

#include <grasp/expression/expression.h>

#include <map>

namespace grasp {

/// An expression as a function of one variable in hardware doubles, for plots. Undefined values are NaN.
class Curve {
public:
    using Parameters = std::map<std::string, double, std::less<>>;

    /// An unknown function, or another variable that is not among the parameters, throws a domain error.
    Curve(Expression expression, std::string_view variable, const Parameters& parameters = {});

    [[nodiscard]] std::vector<double> operator()(std::span<const double> arguments) const;
    [[nodiscard]] double operator()(double argument) const;
    /// The work for one argument, in elements.
    [[nodiscard]] Index size() const { return expression_.size(); }

private:
    Expression expression_;
    /// For each operand, its value; nothing where it is the argument.
    std::vector<std::optional<double>> constants_;
    std::size_t stackDepth_ = 0;
};

/// The same values as `derivative`, but undefined wherever `function` is, so that a plot of (ln x)′ stops at 0.
[[nodiscard]] Expression restrictedToDomainOf(const Expression& function, const Expression& derivative);

struct Interval {
    double from = 0;
    double to = 0;

    [[nodiscard]] double width() const { return to - from; }
    bool operator==(const Interval&) const = default;
};

struct Samples {
    std::vector<double> x;
    /// NaN marks a gap: outside the domain, and at each pole or jump.
    std::vector<double> y;
};

/// About `count` points, with more where the curve leaves its domain or breaks.
[[nodiscard]] Samples sample(const Curve& curve, Interval range, std::size_t count);

/// Found in doubles, for a plot. Each list is empty where it would be longer than a dozen.
struct Landmarks {
    Samples zeros;
    Samples extrema;
    std::vector<double> poles;
};

/// `samples` are those that sample() gave for the curve.
[[nodiscard]] Landmarks landmarksOf(const Curve& curve, const Samples& samples);

/// Where a divisor is zero but the curve goes on unbroken, with the values that it leaves out. Found in doubles, and
/// only in an expression of up to a few hundred elements.
[[nodiscard]] Samples holesOf(const Expression& expression, std::string_view variable,
                              const Curve::Parameters& parameters, Interval range);

/// A first range of arguments, in which the curve is mostly defined and does something.
[[nodiscard]] Interval suggestedDomain(const Curve& curve);
/// A range that shows the bulk of the values without being stretched by poles.
[[nodiscard]] Interval suggestedRange(std::span<const double> values);

} // namespace grasp
