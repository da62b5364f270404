#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace grasp {

/// What an element of an expression is. The order is that of operators().
enum class Op : std::uint8_t {
    Number,
    Variable,
    Pi,
    E,
    Call, ///< A function that Grasp does not know, of any arity.
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Negate,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Asin,
    Acos,
    Atan,
    Acot,
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Coth,
    Asinh,
    Acosh,
    Atanh,
    Exp,
    Ln,
    Log10,
    Log2,
    Log, ///< log(x, base)
    Sqrt,
    Cbrt,
    Abs,
    Sign,
    Erf
};

struct OperatorInfo {
    Op op;
    /// As written in postfix. Empty where each element carries its own text.
    std::string_view name;
    std::uint32_t arity;
    /// As printed in a textbook: arcsin for asin.
    std::string_view printedName;
    /// The derivative in infix: a and b stand for the operands, A and B for their derivatives.
    std::string_view derivative;
};

[[nodiscard]] std::span<const OperatorInfo> operators();
[[nodiscard]] const OperatorInfo& info(Op op);

/// The known function with this name or alias, in any letter case.
[[nodiscard]] std::optional<Op> functionNamed(std::string_view name);
/// The function that f^-1 stands for.
[[nodiscard]] std::optional<Op> inverseFunction(Op op);

[[nodiscard]] constexpr bool isOperand(Op op)
{
    return op < Op::Call;
}

/// One of + - * / ^.
[[nodiscard]] constexpr bool isBinary(Op op)
{
    return op >= Op::Add && op <= Op::Power;
}

[[nodiscard]] constexpr bool isFunction(Op op)
{
    return op == Op::Call || op > Op::Negate;
}

} // namespace grasp
