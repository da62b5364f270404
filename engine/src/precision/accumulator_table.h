#pragma once

#include <grasp/precision/expansion.h>

#include <array>
#include <map>
#include <span>

namespace grasp {

/// An exact sum as one integer for each exponent. Doubles first go into machine words, which rarely overflow.
class AccumulatorTable {
public:
    /// Hears of the doubles that the table does not take: zeros, subnormals, infinities and NaN.
    using Unusual = std::function<void(double)>;

    void add(const Integer& mantissa, std::int64_t exponent) { totals_[exponent] += mantissa; }
    void add(std::span<const double> terms, const Unusual& unusual);
    /// `unusual` gets the index of each product that has such a factor.
    void addProducts(std::span<const double> a, std::span<const double> b,
                     const std::function<void(std::size_t)>& unusual);

    [[nodiscard]] Expansion expansion(const FloatSystem& system, const JobControl& control);

private:
    __extension__ using Wide = __int128;

    /// Out of line, and given only an address, so that the loop around it keeps nothing in registers for it.
    [[gnu::noinline]] void carry(const double* term, const Unusual& unusual);
    void flushWords();
    void addWide(Wide mantissa, std::int64_t exponent);
    /// Empties a word and its carries.
    Wide takeWord(std::size_t slot);

    std::map<std::int64_t, Integer> totals_;
    /// Indexed by a double's sign and exponent bits. A word's top bit is carried out as soon as it is set.
    std::vector<std::uint64_t> words_;
    std::vector<std::uint64_t> carries_;
    /// Indexed by the sum of two exponent fields.
    std::vector<Wide> products_;
    std::size_t productsHeld_ = 0;
};

} // namespace grasp
