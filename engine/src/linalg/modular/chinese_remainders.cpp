#include "linalg/modular/chinese_remainders.h"

#include "numbers/double_word.h"

#include <algorithm>

namespace grasp {

void ChineseRemainders::add(std::span<const ulong> residues, nmod_t prime)
{
    constexpr std::size_t mostAdded = 1U << 15U;
    std::vector<DoubleWord> known(count_);
    ulong placeValue = 1;
    for (std::size_t place = 0; place < primes_.size(); ++place) {
        const std::vector<ulong>& digits = digits_[place];
        for (std::size_t k = 0; k < count_; ++k) {
            known[k] += DoubleWord{digits[k]} * placeValue;
        }
        if ((place + 1) % mostAdded == 0) {
            std::ranges::transform(known, known.begin(), [&](DoubleWord sum) { return reduced(sum, prime); });
        }
        placeValue = reduced(DoubleWord{placeValue} * primes_[place], prime);
    }
    const ulong reciprocal = nmod_inv(placeValue, prime);
    std::vector<ulong>& digits = digits_.emplace_back(count_);
    for (std::size_t k = 0; k < count_; ++k) {
        digits[k] = nmod_mul(nmod_sub(residues[k], reduced(known[k], prime), prime), reciprocal, prime);
    }
    primes_.push_back(prime.n);
    modulus_ *= static_cast<std::int64_t>(prime.n);
    fmpz_fdiv_q_2exp(raw(half_), raw(modulus_), 1);
}

Integer ChineseRemainders::value(std::size_t index) const
{
    thread_local std::vector<ulong> words;
    words.assign(1, 0);
    for (std::size_t place = primes_.size(); place > 0; --place) {
        ulong carry = digits_[place - 1][index];
        for (ulong& word : words) {
            const DoubleWord product = DoubleWord{word} * primes_[place - 1] + carry;
            word = static_cast<ulong>(product);
            carry = static_cast<ulong>(product >> 64U);
        }
        if (carry != 0) {
            words.push_back(carry);
        }
    }
    Integer least;
    fmpz_set_ui_array(raw(least), words.data(), std::ssize(words));
    if (least > half_) {
        least -= modulus_;
    }
    return least;
}

std::vector<Integer> ChineseRemainders::values() const
{
    std::vector<Integer> all(count_);
    for (std::size_t k = 0; k < count_; ++k) {
        all[k] = value(k);
    }
    return all;
}

bool ChineseRemainders::hasSettled(unsigned spareBits) const
{
    if (primes_.empty()) {
        return false;
    }
    const ulong prime = primes_.back();
    const auto isSmall = [&](ulong digit) { return std::min(digit, prime - digit) < prime >> spareBits; };
    return std::ranges::all_of(digits_.back(), isSmall);
}

} // namespace grasp
