#pragma once

#include "calculus/algebra/algebra.h"

namespace grasp {

/// Identities that may show a longer form to be a shorter one in disguise. Each keeps the value wherever it is defined.
enum class Respelling : std::uint8_t {
    Secants,         ///< 1/cos u as sec u, where sec u occurs too. Likewise for its kin.
    SinesAndCosines, ///< tan, cot, sec and csc by sine and cosine, where another function of the angle occurs.
    SingleAngles,    ///< sin 2u and cos 2u by the functions of u, where one of these occurs.
    WholeAngles,     ///< sin(u/2)·cos(u/2) as sin(u)/2.
    BareExponents    ///< 2^(u+1) as 2·2^u, where another power of 2 occurs.
};

/// The value with the identity applied wherever it fits, or nothing if that is nowhere.
/// `terms` are all that the value is made of, as TermGraph::below() lists them.
[[nodiscard]] std::optional<Value> respelled(Algebra& algebra, const Value& value, std::span<const Term> terms,
                                             Respelling identity);

/// False is sure, and saves trying each identity.
[[nodiscard]] bool mayBeRespelled(const TermGraph& graph, std::span<const Term> terms);

} // namespace grasp
