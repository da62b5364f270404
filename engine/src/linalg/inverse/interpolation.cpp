// Krtolica's Algorithm 4.1: evaluate the entries from their postfix form, invert each constant matrix by
// Leverrier–Faddeev, and interpolate. The thesis interpolates the inverse itself, which is right if that is a
// polynomial. Numerators and denominator are interpolated too, which is always right in the end.

#include "core/text.h"
#include "linalg/inverse/inverse_methods.h"

#include <grasp/core/limits.h>
#include <grasp/expression/fold.h>
#include <grasp/expression/reading.h>
#include <grasp/linalg/arithmetic.h>
#include <grasp/linalg/interpolation.h>

#include <algorithm>

namespace grasp {
namespace {

/// Evaluates the postfix form of a polynomial in one variable.
Rational valueOfPolynomial(const Expression& polynomial, const Rational& point)
{
    return foldPostfix<Rational>(polynomial, [&](Index i, std::span<const Rational> operands) -> Rational {
        switch (polynomial.op(i)) {
        case Op::Number: return polynomial.number(i);
        case Op::Negate: return -operands[0];
        case Op::Add: return operands[0] + operands[1];
        case Op::Subtract: return operands[0] - operands[1];
        case Op::Multiply: return operands[0] * operands[1];
        case Op::Power: return pow(operands[0], operands[1].numerator());
        default: return point;
        }
    });
}

/// Lagrange's polynomials through several values at each point. In Newton's form, a new point only adds a term.
class Interpolants {
public:
    void add(const Rational& point, std::vector<Rational> values, const JobControl& control)
    {
        for (std::size_t k = 0; k < points_.size(); ++k) {
            control.poll();
            const Rational distance = point - points_[k];
            for (std::size_t entry = 0; entry < values.size(); ++entry) {
                values[entry] = (values[entry] - differences_[k][entry]) / distance;
            }
        }
        points_.push_back(point);
        differences_.push_back(std::move(values));
    }

    /// Whether the last point lay on the polynomials through those before.
    [[nodiscard]] bool hasSettled() const
    {
        return points_.size() > 1 && std::ranges::all_of(differences_.back(), &Rational::isZero);
    }

    /// All multiplied by one whole number, which is then appended.
    [[nodiscard]] std::vector<Polynomial> polynomials(const Ring& ring, const JobControl& control) const
    {
        std::vector<Polynomial> basis{Polynomial(ring, 1)};
        std::vector<Rational> weights{1};
        Integer multiple = 1;
        for (std::size_t k = 0; k < points_.size(); ++k) {
            for (const Rational& difference : differences_[k]) {
                const Integer bottom = (difference * weights[k]).denominator();
                multiple *= bottom / gcd(multiple, bottom);
            }
            const Rational& point = points_[k];
            basis.push_back(basis[k] *
                            Polynomial::fromCoefficients(ring, std::array{-point.numerator(), point.denominator()}));
            weights.push_back(weights[k] / point.denominator());
        }
        std::vector<Polynomial> sums(differences_[0].size(), Polynomial(ring));
        for (std::size_t entry = 0; entry < sums.size(); ++entry) {
            control.poll();
            for (std::size_t k = 0; k < points_.size(); ++k) {
                sums[entry] += basis[k] * (differences_[k][entry] * weights[k] * multiple).numerator();
            }
        }
        sums.emplace_back(ring, multiple);
        return sums;
    }

private:
    std::vector<Rational> points_;
    std::vector<std::vector<Rational>> differences_;
};

/// 0, 1, −1, 2, −2 and so on.
std::int64_t pointNumber(std::size_t number)
{
    const auto distance = static_cast<std::int64_t>((number + 1) / 2);
    return number % 2 == 1 ? distance : -distance;
}

void requireOneVariable(const Ring& ring)
{
    if (hasFunctions(ring)) {
        throw Error(ErrorKind::Domain, "interpolation needs entries without roots, sines or exponentials; use the "
                                       "method faddeev or factorization");
    }
    if (ring->variables().size() > 1) {
        throw Error(ErrorKind::Domain, "interpolation handles one variable, but the matrix holds " +
                                           listed(ring->variables()) + "; use the method faddeev or factorization");
    }
}

void requireDistinct(std::span<const Rational> points)
{
    for (auto point = points.begin(); point != points.end(); ++point) {
        if (std::find(points.begin(), point, *point) != point) {
            throw Error(ErrorKind::Domain, "the point " + point->toString() + " is given twice");
        }
    }
}

class Interpolation {
public:
    Interpolation(const InverseProblem& problem, std::optional<Draws> draws, MatrixStepLog& log, JobControl control)
        : problem_(problem),
          ring_(ringOf(problem.a)),
          draws_(draws),
          log_(log),
          control_(std::move(control)),
          structure_(draws_ ? structureAt(ResidueMatrix::atRandomPoint(problem.a, *draws_), problem.guide, control_)
                            : exactStructure(problem, control_)),
          degree_(degreeOfInverse(problem, structure_)),
          postfix_(problem.a.map([](const Polynomial& entry) { return toExpression(entry); }))
    {
        requireWithin(static_cast<double>(degree_), limits::polynomialDegree, "the degree to interpolate", "power");
    }

    std::optional<InverseCandidate> run(std::span<const Rational> given)
    {
        log_.add([&] {
            return MatrixStep{"Plan",
                              "A is inverted at one point after another, until the polynomials through the results "
                              "stop changing; that takes " +
                                  counted(degree_ + 1, "point") + " at most",
                              {shown("A", problem_.asTyped(problem_.a, 1))}};
        });
        for (const Rational& point : given) {
            tryPoint(point);
        }
        if (draws_ && !points_.empty() && isInverseAtRandom(direct())) {
            return finish(direct(), true);
        }
        // Only roots of the denominator or of a minor are passed over, so running out of tries means a wrong guess.
        const std::size_t tries = 2 * (degree_ + problem_.a.rows() * (structure_.index + 1) * degreeOf(problem_.a)) +
                                  problem_.scale.degree() + given.size() + 2;
        for (std::size_t tried = 0; tried < tries; ++tried) {
            if (draws_ && entries_.hasSettled() && isInverseAtRandom(direct())) {
                return finish(direct(), true);
            }
            if (points_.size() > degree_ || (draws_ && parts_.hasSettled() && isInverseAtRandom(quotient()))) {
                return finish(quotient(), false);
            }
            control_.report(static_cast<double>(points_.size()) / static_cast<double>(degree_ + 1));
            if (const Rational point = pointNumber(tried); std::ranges::find(given, point) == given.end()) {
                tryPoint(point);
            }
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] FaddeevOutcome invertConstant(const InverseProblem& constant)
    {
        constexpr std::size_t worthResidues = 12;
        const JobControl quiet{.stop = control_.stop, .threads = control_.threads};
        if (draws_ && std::min(constant.a.rows(), constant.a.columns()) >= worthResidues) {
            return invertByFaddeevModuloPrimes(constant, *draws_, quiet);
        }
        MatrixStepLog silent;
        return invertByFaddeev(constant, silent, quiet);
    }

    void tryPoint(const Rational& point)
    {
        const std::string variable = ring_->variables().empty() ? "s" : ring_->variables()[0];
        const std::string title = variable + " = " + (point.sign() < 0 ? "−" : "") + abs(point).toString();
        const Rational scale = problem_.scale.at(std::array{point});
        if (scale.isZero()) {
            log_.add([&] { return MatrixStep{title, "an entry has a pole here, so the point is passed over"}; });
            return;
        }
        // This factor makes the entries whole.
        const Integer widening = pow(point.denominator(), static_cast<std::int64_t>(degreeOf(problem_.a)));
        const Ring numbers = makeRing({});
        const auto asNumbers = [&](const std::optional<PolynomialMatrix>& weights) {
            const auto number = [&](const Polynomial& entry) { return entry.in(numbers); };
            return weights ? std::optional(weights->map(number)) : std::nullopt;
        };
        const auto evaluate = [&](const Expression& entry) {
            return Polynomial(numbers, (valueOfPolynomial(entry, point) * widening).numerator());
        };
        const InverseProblem constant{postfix_.map(evaluate), Polynomial(numbers, 1), problem_.guide,
                                      asNumbers(problem_.rowWeights), asNumbers(problem_.inverseColumnWeights)};
        const FaddeevOutcome outcome = invertConstant(constant);
        const RationalMatrix& x = outcome.candidate.x;
        const bool generic = outcome.last == structure_.rank && outcome.candidate.index == structure_.index;
        log_.add([&] {
            const Matrix factor = scalarOf(scale * widening);
            return MatrixStep{title,
                              generic ? "the constant matrix is inverted by Leverrier–Faddeev"
                                      : "the rank or the index differs here, so the point is passed over",
                              {{"A", kronecker(reciprocalOf(factor), shown("", constant.a).value)},
                               {"X", kronecker(factor, shown("", x).value)}}};
        });
        if (generic) {
            addSample(point, x, scale, widening);
        }
    }

    /// The denominator is homogeneous in the entries, and the numerators are of one degree less.
    void addSample(const Rational& point, const RationalMatrix& x, const Rational& scale, const Integer& widening)
    {
        const std::size_t factors = problem_.guide == InverseProblem::Guide::Power ? structure_.index + 1 : 2;
        const Integer excess = pow(widening, static_cast<std::int64_t>(structure_.rank * factors));
        const Rational bottom(x.bottom.constant(), excess);
        std::vector<Rational> parts;
        std::vector<Rational> entries;
        for (const Polynomial& top : x.top.values()) {
            parts.emplace_back(top.constant() * widening, excess);
            entries.push_back(parts.back() * scale / bottom);
        }
        parts.push_back(bottom);
        parts_.add(point, std::move(parts), control_);
        // A polynomial inverse has a low degree, and the fractions of any other grow fast.
        constexpr std::size_t mostDirectPoints = 12;
        if (points_.size() < mostDirectPoints) {
            entries_.add(point, std::move(entries), control_);
        }
        points_.push_back(point);
    }

    [[nodiscard]] RationalMatrix matrixOf(const std::vector<Polynomial>& polynomials) const
    {
        const std::size_t columns = problem_.a.rows();
        const auto entry = [&](std::size_t r, std::size_t c) { return polynomials[r * columns + c]; };
        return {PolynomialMatrix::generate(problem_.a.columns(), columns, entry),
                polynomials[problem_.a.values().size()]};
    }

    [[nodiscard]] RationalMatrix direct() const
    {
        return problem_.unscaled(matrixOf(entries_.polynomials(ring_, control_)));
    }

    [[nodiscard]] RationalMatrix quotient() const { return matrixOf(parts_.polynomials(ring_, control_)); }

    /// Whether XAX = X and GAX = G = XAG at a random point. It only spares a proof that would fail.
    [[nodiscard]] bool isInverseAtRandom(const RationalMatrix& x)
    {
        const nmod_t prime = draws_->prime();
        const std::vector<ulong> point = draws_->residues(1, prime);
        const ulong bottom = x.bottom.residueAt(point, prime);
        const ResidueMatrix a = ResidueMatrix::at(problem_.a, point, prime);
        const ResidueMatrix top = ResidueMatrix::at(x.top, point, prime);
        const ResidueMatrix guide = problem_.guide == InverseProblem::Guide::Power
                                        ? a.power(structure_.index)
                                        : ResidueMatrix::at(problem_.adjointGuide(control_), point, prime);
        return bottom != 0 && top * a * top == top * bottom && guide * a * top == guide * bottom &&
               top * a * guide == guide * bottom;
    }

    InverseCandidate finish(RationalMatrix x, bool isDirect)
    {
        log_.add([&] {
            return MatrixStep{"Interpolation",
                              isDirect ? "Lagrange’s formula gives each entry, since the inverse is a polynomial"
                                       : "Lagrange’s formula gives each numerator and the denominator apart",
                              {shown("X", RationalMatrix{scaled(x.top, problem_.scale), x.bottom})}};
        });
        return {std::move(x), structure_.index, points_};
    }

    const InverseProblem& problem_;
    Ring ring_;
    std::optional<Draws> draws_;
    MatrixStepLog& log_;
    JobControl control_;
    GenericStructure structure_;
    std::size_t degree_;
    Grid<Expression> postfix_;
    std::vector<Rational> points_;
    /// Through the entries of the inverse of A, and through the numerators and the denominator of that of `a`.
    Interpolants entries_;
    Interpolants parts_;
};

} // namespace

std::optional<InverseCandidate> invertByInterpolation(const InverseProblem& problem, std::span<const Rational> points,
                                                      std::optional<Draws> draws, MatrixStepLog& log,
                                                      const JobControl& control)
{
    requireOneVariable(ringOf(problem.a));
    requireDistinct(points);
    return Interpolation(problem, draws, log, control).run(points);
}

std::vector<Rational> readPoints(std::string_view text)
{
    constexpr std::size_t mostPoints = 1'000;
    std::vector<Rational> points;
    if (trimmed(text).empty()) {
        return points;
    }
    for (const std::string_view part : split(text, ',')) {
        const std::optional<Rational> value =
            withOffset(spanOf(part, text).begin, [&] { return scalarOf(parse(part)).fraction(0, 0); });
        if (!value) {
            throwSyntax("a point must be a whole number or a fraction", spanOf(part, text));
        }
        points.push_back(*value);
        requireWithin(static_cast<double>(points.size()), mostPoints, "the list", "point");
    }
    return points;
}

Matrix interpolateAsPublished(const Matrix& matrix, const InverseOptions& options)
{
    requireOneVariable(ringOf(matrix));
    requireDistinct(options.points);
    const std::vector<std::string> variables = matrix.variables();
    const std::string variable = variables.empty() ? "s" : variables[0];
    const Matrix unknown = scalarOf(ExpressionBuilder().variable(variable).finish());
    InverseOptions constant = options;
    constant.method = InverseMethod::Faddeev;
    Matrix sum = zerosOf(matrix.columns(), matrix.rows());
    for (const Rational& point : options.points) {
        Matrix weight = identityOf(1);
        for (const Rational& other : options.points) {
            if (other != point) {
                weight = weight * (unknown - scalarOf(other)) * scalarOf(Rational(1) / (point - other));
            }
        }
        const Matrix there = matrix.at({{variable, ExpressionBuilder().rational(point).finish()}});
        sum = sum + kronecker(weight, invert(there, constant).matrix, options.control);
    }
    return sum;
}

std::optional<std::vector<Matrix>> coefficientMatrices(const Matrix& matrix)
{
    const RationalMatrix& form = MatrixAccess::real(matrix);
    if (!form.bottom.isConstant() || ringOf(matrix)->variables().size() > 1 || hasFunctions(ringOf(matrix))) {
        return std::nullopt;
    }
    std::vector<Matrix> coefficients;
    for (std::size_t power = 0; power <= degreeOf(form.top); ++power) {
        auto top = form.top.map([power](const Polynomial& entry) { return entry.coefficientOf(0, power); });
        coefficients.push_back(
            MatrixAccess::make(RationalMatrix::reduced(std::move(top), form.bottom), matrix.isComplex()));
    }
    return coefficients;
}

} // namespace grasp
