#include "core/text.h"
#include "numbers/flint.h"
#include "precision/accumulator_table.h"
#include "precision/distillation.h"

#include <grasp/core/limits.h>
#include <grasp/precision/error_analysis.h>
#include <grasp/precision/summation.h>

#include <algorithm>

namespace grasp {

std::int64_t guardDigits(std::int64_t count, std::int64_t base)
{
    return count <= 1 ? 0 : fmpz_clog_ui(raw(Integer(count)), base);
}

class Summation::State {
public:
    State(const Machine& machine, SumMethod method, JobControl control)
        : machine_(machine), method_(method), control_(std::move(control))
    {
    }

    void useGuardDigits(std::int64_t count)
    {
        if (isExact()) {
            throw Error(ErrorKind::Domain, "an exact method needs no guard digits");
        }
        requireWithin(static_cast<double>(count), limits::systemDigits, "the guard", "digit");
        FloatSystem wider = machine_.system();
        wider.digits += count;
        unguarded_ = std::exchange(machine_, Machine(wider, machine_.rounding()));
    }

    void add(const MachineNumber& term) { addHeld(unguarded_ ? movedTo(machine_, term) : term); }

    void addHeld(const MachineNumber& term)
    {
        if (method_ == SumMethod::Kahan && running_) {
            const MachineNumber corrected = machine_.subtract(term, compensation_);
            const MachineNumber sum = machine_.add(*running_, corrected);
            compensation_ =
                sum.isFinite() ? machine_.subtract(machine_.subtract(sum, *running_), corrected) : MachineNumber();
            running_ = sum;
        } else if (!isExact() || !term.isFinite() || term.isZero()) {
            running_ = running_ ? machine_.add(*running_, term) : term;
        } else if (method_ == SumMethod::Auto) {
            sawNonzero_ = true;
            table_.add(term.mantissa, term.exponent);
        } else {
            sawNonzero_ = true;
            terms_.push_back(term);
            keepBounded();
        }
    }

    void addProduct(const MachineNumber& a, const MachineNumber& b)
    {
        if (!isExact() || !a.isFinite() || !b.isFinite() || a.isZero() || b.isZero()) {
            addHeld(unguarded_ ? machine_.multiply(movedTo(machine_, a), movedTo(machine_, b))
                               : machine_.multiply(a, b));
            return;
        }
        const auto [rounded, error] = machine_.twoProduct(a, b);
        add(rounded);
        add(error);
    }

    void add(std::span<const double> terms)
    {
        const auto one = [this](double term) { add(given().fromDouble(term)); };
        if (!isFast()) {
            std::ranges::for_each(terms, one);
            return;
        }
        table_.add(terms, one);
        sawNonzero_ = sawNonzero_ || std::ranges::any_of(terms, [](double term) { return term != 0; });
    }

    void addProducts(std::span<const double> a, std::span<const double> b)
    {
        if (a.size() != b.size()) {
            throw Error(ErrorKind::Domain, "a dot product needs two lists of the same length");
        }
        std::size_t singly = 0;
        const auto one = [&](std::size_t k) {
            addProduct(given().fromDouble(a[k]), given().fromDouble(b[k]));
            ++singly;
        };
        if (isFast()) {
            table_.addProducts(a, b, one);
            sawNonzero_ = sawNonzero_ || singly < a.size();
        }
        for (std::size_t k = 0; !isFast() && k < a.size(); ++k) {
            one(k);
        }
    }

    MachineNumber result(const PassObserver& observe)
    {
        if (running_ && (!isExact() || !running_->isFinite() || !sawNonzero_)) {
            return unguarded_ ? movedTo(*unguarded_, *running_) : *running_;
        }
        MachineNumber sum = exactResult(observe);
        // Terms that cancel give the zero that x − x gives. One that has underflowed keeps its sign.
        const bool cancelled = sawNonzero_ && sum.isZero() && expansion().sign() == 0;
        sum.negative = cancelled ? machine_.rounding().mode == Rounding::Mode::Down : sum.negative;
        return sum;
    }

    Expansion expansion()
    {
        if (!isExact() || (running_ && !running_->isFinite())) {
            throw Error(ErrorKind::Domain, isExact() ? "a sum with an infinity or NaN has no expansion"
                                                     : "this method does not find the exact sum");
        }
        return method_ == SumMethod::Auto ? table_.expansion(machine_.system(), control_)
                                          : Expansion(machine_.system(), terms_, control_);
    }

private:
    [[nodiscard]] bool isExact() const { return method_ != SumMethod::Plain && method_ != SumMethod::Kahan; }
    [[nodiscard]] bool isFast() const { return method_ == SumMethod::Auto && machine_.system() == FloatSystem(); }

    [[nodiscard]] bool sweepsForwards() const { return method_ == SumMethod::Distil || method_ == SumMethod::Separate; }
    [[nodiscard]] const Machine& given() const { return unguarded_ ? *unguarded_ : machine_; }

    [[nodiscard]] static MachineNumber movedTo(const Machine& machine, const MachineNumber& number)
    {
        return number.isFinite() && !number.isZero() ? machine.round(number.mantissa, number.exponent) : number;
    }

    /// A long list is not kept: passes over its start lose nothing, and leave few terms.
    void keepBounded()
    {
        // Lukić's passes may be as many as the terms, so they get short batches.
        const std::size_t batch = sweepsForwards() ? 8 : 4096;
        if (terms_.size() >= bound_ && sweepsForwards()) {
            sweep({});
            bound_ = terms_.size() + batch;
        } else if (terms_.size() >= bound_) {
            const Expansion condensed(machine_.system(), std::move(terms_), control_);
            terms_.assign(condensed.terms().rbegin(), condensed.terms().rend());
            bound_ = terms_.size() + batch;
        }
    }

    /// Bohlender's test: do the two leading terms round alike, whatever the others add up to?
    [[nodiscard]] std::optional<MachineNumber> settled() const
    {
        const FloatSystem& system = machine_.system();
        if (terms_.size() < 3) {
            return Expansion(system, terms_).rounded(machine_);
        }
        const auto others = std::span(terms_).first(terms_.size() - 2);
        const std::int64_t highest = std::ranges::max(others, {}, &MachineNumber::exponent).exponent + system.digits;
        const Expansion bound = Expansion::of(system, 1, highest + guardDigits(std::ssize(others), system.base));
        const Expansion leading(system, {terms_.end() - 2, terms_.end()});
        const MachineNumber low = (leading - bound).rounded(machine_);
        return low == (leading + bound).rounded(machine_) ? std::optional(low) : std::nullopt;
    }

    MachineNumber exactResult(const PassObserver& observe)
    {
        if (!sweepsForwards()) {
            return method_ == SumMethod::Auto ? expansion().rounded(machine_) : byBohlender(observe);
        }
        sweep(observe);
        return roundSeparate(machine_, terms_, machine_.system().digits);
    }

    void sweep(const PassObserver& observe)
    {
        bool done = false;
        while (!done) {
            control_.poll();
            done = !sweepForwards(machine_, terms_);
            if (observe || method_ == SumMethod::Separate) {
                const std::vector rising(terms_.rbegin(), terms_.rend());
                done = done || (method_ == SumMethod::Separate && areSeparate(machine_, rising));
                if (observe) {
                    observe(rising);
                }
            }
        }
    }

    MachineNumber byBohlender(const PassObserver& observe)
    {
        bool done = false;
        while (!done) {
            control_.poll();
            done = !distilOnce(machine_, terms_) || areSeparate(machine_, terms_);
            if (observe) {
                observe(terms_);
            }
            if (const auto sum = settled()) {
                return *sum;
            }
        }
        return roundSeparate(machine_, std::vector(terms_.rbegin(), terms_.rend()), machine_.system().digits);
    }

    Machine machine_;
    /// With guard digits, the machine of the terms and of the result.
    std::optional<Machine> unguarded_;
    SumMethod method_;
    JobControl control_;
    /// For an inexact method, the sum. For the others, that of the zeros, the infinities and NaN.
    std::optional<MachineNumber> running_;
    MachineNumber compensation_;
    bool sawNonzero_ = false;
    AccumulatorTable table_;
    std::vector<MachineNumber> terms_;
    std::size_t bound_ = sweepsForwards() ? 128 : 4096;
};

Summation::Summation(const Machine& machine, SumMethod method, JobControl control)
    : state_(std::make_unique<State>(machine, method, std::move(control)))
{
}
Summation::Summation(Summation&& other) noexcept = default;
Summation& Summation::operator=(Summation&& other) noexcept = default;
Summation::~Summation() = default;

void Summation::useGuardDigits(std::int64_t count)
{
    state_->useGuardDigits(count);
}

void Summation::add(const MachineNumber& term)
{
    state_->add(term);
}

void Summation::addProduct(const MachineNumber& a, const MachineNumber& b)
{
    state_->addProduct(a, b);
}

void Summation::add(std::span<const double> terms)
{
    state_->add(terms);
}

void Summation::addProducts(std::span<const double> a, std::span<const double> b)
{
    state_->addProducts(a, b);
}

MachineNumber Summation::result(const PassObserver& observe)
{
    return state_->result(observe);
}

Expansion Summation::expansion()
{
    return state_->expansion();
}

double exactSum(std::span<const double> terms)
{
    Summation sum{Machine()};
    sum.add(terms);
    return Machine().toDouble(sum.result());
}

double exactDot(std::span<const double> a, std::span<const double> b)
{
    Summation sum{Machine()};
    sum.addProducts(a, b);
    return Machine().toDouble(sum.result());
}

} // namespace grasp
