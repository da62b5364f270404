#pragma once

// The one place that includes FLINT, and so the one place that knows how its versions differ.
// FLINT 3’s headers do not include one another, so each module that Grasp calls is named here.

// GMP and MPFR come first: FLINT 3 declares its conversions only if it has seen them.
#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_poly_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_hypgeom.h>
#else
#include <acb.h>
#include <arb.h>
#include <arb_fmpz_poly.h>
#include <arb_hypgeom.h>
#endif

#include <grasp/numbers/integer.h>
#include <grasp/numbers/rational.h>

#include <memory>
#include <string>
#include <type_traits>

namespace grasp {

/// Gives the engine the FLINT values inside the public number types.
struct FlintAccess {
    static_assert(std::is_same_v<fmpz, decltype(Integer::word_)>);

    static fmpz* of(Integer& value) { return &value.word_; }
    static const fmpz* of(const Integer& value) { return &value.word_; }
    static Integer& numerator(Rational& value) { return value.numerator_; }
    static Integer& denominator(Rational& value) { return value.denominator_; }
};

inline fmpz* raw(Integer& value)
{
    return FlintAccess::of(value);
}

inline const fmpz* raw(const Integer& value)
{
    return FlintAccess::of(value);
}

[[nodiscard]] inline Integer integerFrom(const fmpz* value)
{
    Integer copy;
    fmpz_set(raw(copy), value);
    return copy;
}

/// Copies a string that FLINT allocated, and frees it.
[[nodiscard]] inline std::string takeFlintString(char* text)
{
    const std::unique_ptr<char, decltype(&flint_free)> owner(text, flint_free);
    return owner.get();
}

/// The dot product of two vectors of residues, of any length.
[[nodiscard]] inline ulong flintDotProduct(const ulong* a, const ulong* b, slong length, nmod_t modulus)
{
#if __FLINT_RELEASE >= 30200
    return _nmod_vec_dot(a, b, length, modulus, _nmod_vec_dot_params(static_cast<ulong>(length), modulus));
#else
    return _nmod_vec_dot(a, b, length, modulus, _nmod_vec_dot_bound_limbs(length, modulus));
#endif
}

/// Owns a scratch FLINT value for the length of a scope.
template <typename Value, auto Init, auto Clear>
class Scoped {
public:
    template <typename... Arguments>
    explicit Scoped(Arguments... arguments)
    {
        Init(&value_, arguments...);
    }
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;
    ~Scoped() { Clear(&value_); }

    [[nodiscard]] Value* get() { return &value_; }
    [[nodiscard]] const Value* get() const { return &value_; }

private:
    Value value_{};
};

} // namespace grasp
