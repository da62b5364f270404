#include <grasp/precision/summation.h>

#include <benchmark/benchmark.h>
#include <mpfr.h>

#include <cmath>
#include <numeric>
#include <random>

namespace {

/// Ten million, of both signs and from 2⁻³⁰⁰ to 2³⁰⁰.
std::vector<double> wideTerms(std::uint64_t seed)
{
    std::mt19937_64 random(seed);
    std::vector<double> terms(10'000'000);
    std::ranges::generate(terms, [&] {
        const double mantissa = std::uniform_real_distribution(-1.0, 1.0)(random);
        return std::ldexp(mantissa, static_cast<int>(random() % 601) - 300);
    });
    return terms;
}

const std::vector<double>& firstTerms()
{
    static const std::vector<double> terms = wideTerms(1);
    return terms;
}

const std::vector<double>& secondTerms()
{
    static const std::vector<double> terms = wideTerms(2);
    return terms;
}

/// The terms, or their exact products with the factors, as MPFR numbers.
class MpfrList {
public:
    explicit MpfrList(std::span<const double> terms, std::span<const double> factors = {}) : values_(terms.size())
    {
        for (std::size_t k = 0; k < terms.size(); ++k) {
            mpfr_init2(&values_[k], factors.empty() ? 53 : 106);
            mpfr_set_d(&values_[k], terms[k], MPFR_RNDN);
            mpfr_mul_d(&values_[k], &values_[k], factors.empty() ? 1 : factors[k], MPFR_RNDN);
            pointers_.push_back(&values_[k]);
        }
    }
    MpfrList(const MpfrList&) = delete;
    MpfrList& operator=(const MpfrList&) = delete;
    ~MpfrList() { std::ranges::for_each(pointers_, mpfr_clear); }

    [[nodiscard]] double sum() const
    {
        const MpfrList result(std::array{0.0});
        mpfr_sum(result.pointers_[0], pointers_.data(), pointers_.size(), MPFR_RNDN);
        return mpfr_get_d(result.pointers_[0], MPFR_RNDN);
    }

private:
    std::vector<std::remove_pointer_t<mpfr_ptr>> values_;
    std::vector<mpfr_ptr> pointers_;
};

template <typename Work>
void measure(benchmark::State& state, Work work)
{
    double result = work();
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(result = work());
    }
    state.SetLabel(grasp::Machine().shortest(grasp::Machine().fromDouble(result)));
}

void sumOurs(benchmark::State& state)
{
    measure(state, [] { return grasp::exactSum(firstTerms()); });
}

void sumPlain(benchmark::State& state)
{
    measure(state, [] { return std::accumulate(firstTerms().begin(), firstTerms().end(), 0.0); });
}

void sumTheirs(benchmark::State& state)
{
    const MpfrList list(firstTerms());
    measure(state, [&] { return list.sum(); });
}

void dotOurs(benchmark::State& state)
{
    measure(state, [] { return grasp::exactDot(firstTerms(), secondTerms()); });
}

void dotPlain(benchmark::State& state)
{
    measure(state,
            [] { return std::inner_product(firstTerms().begin(), firstTerms().end(), secondTerms().begin(), 0.0); });
}

void dotTheirs(benchmark::State& state)
{
    const MpfrList list(firstTerms(), secondTerms());
    measure(state, [&] { return list.sum(); });
}

} // namespace

BENCHMARK(sumOurs);
BENCHMARK(sumPlain);
BENCHMARK(sumTheirs);
BENCHMARK(dotOurs);
BENCHMARK(dotPlain);
BENCHMARK(dotTheirs);
