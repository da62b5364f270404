#include "support.h"

#include <grasp/precision/expansion.h>
#include <grasp/precision/number_list.h>
#include <grasp/precision/summation.h>

#include <bit>
#include <cfloat>
#include <cmath>
#include <sstream>

namespace grasp {

namespace {

using Mode = Rounding::Mode;

constexpr std::array exactMethods{SumMethod::Auto, SumMethod::Bohlender, SumMethod::Distil, SumMethod::Separate};
constexpr std::array roundingModes{Mode::Nearest, Mode::NearestAway, Mode::Down,
                                   Mode::Up,      Mode::TowardsZero, Mode::AwayFromZero};

/// Every two-digit number times each of these powers of ten, with both signs, ascending.
std::vector<Rational> tinyNumbers(int leastPower, int mostPower)
{
    std::vector<Rational> all;
    for (int power = leastPower; power <= mostPower; ++power) {
        for (int mantissa = 10; mantissa < 100; ++mantissa) {
            all.push_back(pow(Rational(10), power) * mantissa);
            all.push_back(-all.back());
        }
    }
    std::ranges::sort(all);
    return all;
}

/// Rounding by its definition: a search among all the numbers.
Rational roundedBySearch(const std::vector<Rational>& numbers, const Rational& value, Mode mode)
{
    const auto above = std::ranges::lower_bound(numbers, value);
    if (value.isZero() || *above == value) {
        return value;
    }
    const Rational& up = *above;
    const Rational& down = above[-1];
    const bool positive = value.sign() > 0;
    const auto order = up - value <=> value - down;
    const bool upIsEven = ((above - numbers.begin()) % 2 == 0) == positive;
    const std::map<Mode, bool> goesUp{{Mode::Nearest, order < 0 || (order == 0 && upIsEven)},
                                      {Mode::NearestAway, order < 0 || (order == 0 && positive)},
                                      {Mode::Down, false},
                                      {Mode::Up, true},
                                      {Mode::TowardsZero, !positive},
                                      {Mode::AwayFromZero, positive}};
    return goesUp.at(mode) ? up : down;
}

double wideDouble(Dice& dice, int spread)
{
    const double high = dice.between(-(1 << 26), 1 << 26);
    const double mantissa = std::ldexp(high, 26) + dice.between(0, 1 << 26);
    return std::ldexp(mantissa, dice.between(-spread, spread) - 53);
}

MachineNumber sumBy(const Machine& machine, SumMethod method, std::span<const double> terms)
{
    Summation sum(machine, method);
    sum.add(terms);
    return sum.result();
}

} // namespace

TEST(Machines, ATinySystemIsRightExhaustively)
{
    const Machine nearest(FloatSystem::parse("10,2"));
    const std::vector<Rational> all = tinyNumbers(-7, 4);
    for (const Rational& a : tinyNumbers(0, 0)) {
        for (const Rational& b : tinyNumbers(-3, 0)) {
            const MachineNumber x = nearest.round(a);
            const MachineNumber y = nearest.round(b);
            const auto [sum, sumError] = nearest.twoSum(x, y);
            const auto [product, productError] = nearest.twoProduct(x, y);
            ASSERT_EQ(nearest.valueOf(sum) + nearest.valueOf(sumError), a + b);
            ASSERT_EQ(nearest.valueOf(product) + nearest.valueOf(productError), a * b);
            for (const Mode mode : roundingModes) {
                const Machine machine = nearest.with(mode);
                ASSERT_EQ(machine.valueOf(machine.add(x, y)), roundedBySearch(all, a + b, mode));
                ASSERT_EQ(machine.valueOf(machine.multiply(x, y)), roundedBySearch(all, a * b, mode));
                ASSERT_EQ(machine.valueOf(machine.divide(y, x)), roundedBySearch(all, b / a, mode));
            }
        }
    }
    const auto [rounded, error] = nearest.twoSum(nearest.round(1100), nearest.round(54));
    EXPECT_EQ(nearest.inFull(rounded) + " " + nearest.inFull(error), "1200 -46");
    const Machine mu(nearest.system(), {Mode::Mu, 7});
    EXPECT_EQ(mu.valueOf(mu.round(126)), 120);
    EXPECT_EQ(mu.valueOf(mu.round(127)), 130);
}

TEST(Machines, SingleAgreesWithTheHardware)
{
    const Machine single(FloatSystem::parse("single"));
    Dice dice(7);
    for (int round = 0; round < 20'000; ++round) {
        const auto a = static_cast<float>(wideDouble(dice, 150));
        const auto b = static_cast<float>(wideDouble(dice, 150));
        const auto same = [&](const MachineNumber& found, float wanted) {
            return std::isnan(wanted) ? found.kind == MachineNumber::Kind::NotANumber
                                      : std::bit_cast<std::uint64_t>(single.toDouble(found)) ==
                                            std::bit_cast<std::uint64_t>(static_cast<double>(wanted));
        };
        const MachineNumber x = single.fromDouble(a);
        const MachineNumber y = single.fromDouble(b);
        ASSERT_TRUE(same(single.add(x, y), a + b) && same(single.multiply(x, y), a * b) &&
                    same(single.divide(x, y), a / b))
            << a << " and " << b;
        ASSERT_EQ(single.read(single.shortest(x)), x);
    }
}

TEST(Expansions, AgreeWithBigRationals)
{
    Dice dice(8);
    for (const char* name : {"double", "10,2", "single", "3,5"}) {
        const FloatSystem system = FloatSystem::parse(name);
        const auto random = [&] {
            const Integer mantissa = pow(Integer(dice.between(2, 9999)), 12) + 1;
            const Expansion size = Expansion::of(system, mantissa, dice.between(-40, 40));
            return dice.between(0, 1) == 0 ? size : -size;
        };
        for (int round = 0; round < 25; ++round) {
            const Expansion a = random();
            const Expansion b = random();
            EXPECT_EQ((a - b).value(), a.value() - b.value());
            EXPECT_EQ((a * b).value(), a.value() * b.value());
            EXPECT_EQ(a < b, a.value() < b.value());
            EXPECT_EQ((a * b).dividedBy(b, 500).value(), a.value());
            EXPECT_LT(abs(a.reciprocal(4).value() * a.value() - 1), pow(Rational(system.base), -2 * system.digits));
            EXPECT_LE(a.cutTo(2, {Mode::Down}).value(), a.value());
            EXPECT_LE(a.cutTo(2).terms().size(), 2);
            for (const Mode mode : roundingModes) {
                const Machine target(system, {mode});
                EXPECT_EQ(a.rounded(target), target.round(a.value()));
            }
        }
    }
    const Expansion huge = Expansion::of({}, 3, 1'000'000'000'000);
    EXPECT_EQ((huge + Expansion::of({}, 1) - huge).value(), 1);
}

TEST(Expansions, TooManyTermsAreRefused)
{
    std::vector<MachineNumber> terms(limits::expansionTerms + 1);
    std::ranges::generate(terms, [exponent = 0]() mutable { return MachineNumber{11, exponent += 5}; });
    EXPECT_EQ(errorOf([&] { return Expansion(FloatSystem::parse("10,2"), terms); }).kind(), ErrorKind::Limit);
}

TEST(Sums, ReproduceLukicsExample)
{
    const Machine single(FloatSystem::parse("single"));
    std::vector<double> terms(101, 50);
    terms[0] = 1e10;
    EXPECT_EQ(single.toDouble(sumBy(single, SumMethod::Plain, terms)), 1e10);
    Summation exact(single);
    exact.add(terms);
    const Expansion expansion = exact.expansion();
    ASSERT_EQ(expansion.terms().size(), 2);
    EXPECT_EQ(single.inFull(expansion.terms()[0]) + " " + single.inFull(expansion.terms()[1]), "10000005120 -120");
}

TEST(Sums, AreCorrectlyRounded)
{
    Dice dice(9);
    for (int round = 0; round < 60; ++round) {
        std::vector<double> terms(dice.oneOf({1, 7, 60, 60, 5000}));
        const int spread = dice.oneOf({1, 60, 500});
        std::ranges::generate(terms, [&] { return wideDouble(dice, spread); });
        terms.push_back(-std::accumulate(terms.begin(), terms.end(), 0.0));
        Rational sum;
        Rational squares;
        for (const double term : terms) {
            sum = sum + Rational::fromDouble(term);
            squares = squares + Rational::fromDouble(term) * Rational::fromDouble(term);
        }
        EXPECT_EQ(exactSum(terms), sum.toDouble());
        EXPECT_EQ(exactDot(terms, terms), squares.toDouble());
        const Machine machine({}, {roundingModes.at(round % roundingModes.size())});
        for (const SumMethod method : std::span(exactMethods).first(terms.size() < 100 ? 4 : 2)) {
            EXPECT_EQ(machine.valueOf(sumBy(machine, method, terms)), machine.valueOf(machine.round(sum)));
        }
    }
}

TEST(Sums, LongRunsOverflowNoWord)
{
    constexpr std::int64_t count = 5'000'011;
    const double widest = std::nextafter(2.0, 0.0);
    for (const double term : {widest, -widest}) {
        const std::vector terms(count, term);
        const Rational exact = Rational::fromDouble(term);
        EXPECT_EQ(exactSum(terms), (exact * count).toDouble());
        EXPECT_EQ(exactDot(terms, terms), (exact * exact * count).toDouble());
    }
}

TEST(Sums, SpecialValuesFollowIeee754)
{
    const Machine machine;
    for (const SumMethod method : exactMethods) {
        const auto sum = [&](const std::vector<double>& terms) {
            return machine.toDouble(sumBy(machine, method, terms));
        };
        EXPECT_EQ(sum({DBL_MAX, DBL_MAX, -DBL_MAX}), DBL_MAX);
        EXPECT_EQ(sum({DBL_MAX, DBL_MAX}), HUGE_VAL);
        EXPECT_EQ(sum({DBL_TRUE_MIN, 1, DBL_TRUE_MIN, -1}), 2 * DBL_TRUE_MIN);
        EXPECT_EQ(sum({1, -HUGE_VAL}), -HUGE_VAL);
        EXPECT_TRUE(std::isnan(sum({HUGE_VAL, -HUGE_VAL})) && std::isnan(sum({NAN, 1})));
        EXPECT_TRUE(std::signbit(sum({-0.0, -0.0})));
        EXPECT_FALSE(std::signbit(sum({-0.0, 0.0})) || std::signbit(sum({1, -1})));
    }
    EXPECT_EQ(exactSum(std::vector(100'000, DBL_TRUE_MIN)), 100'000 * DBL_TRUE_MIN);
    EXPECT_EQ(exactSum(std::vector(1 << 17, -HUGE_VAL)), -HUGE_VAL);
    EXPECT_EQ(exactDot(std::array{1e200, 1.0, 1e200}, std::array{1e200, 3.0, -1e200}), 3);
}

TEST(NumberLists, StreamAndNameABadLine)
{
    const auto sumOf = [](const std::string& text) {
        std::istringstream stream(text);
        NumberList list(stream);
        std::vector<double> numbers(1'000'001);
        return exactSum(list.nextDoubles(numbers));
    };
    EXPECT_EQ(sumOf("Amount\r\n" + repeated("0.25\r\n", 1'000'000)), 250'000);
    EXPECT_EQ(sumOf("1,5;2,5;−1"), 3);
    EXPECT_TRUE(refuses(ErrorKind::Syntax, "line 2", [&] { return sumOf("value\nabout 1.5\n2\n3"); }));
    EXPECT_TRUE(refuses(ErrorKind::Syntax, "500001", [&] { return sumOf(repeated("0.25\n", 500'000) + "n/a\n1"); }));
}

} // namespace grasp
