#include <grasp/expression/operators.h>

#include "core/text.h"

#include <algorithm>
#include <array>

namespace grasp {
namespace {

constexpr auto operatorTable = std::to_array<OperatorInfo>({
    {Op::Number, "", 0, "", ""},
    {Op::Variable, "", 0, "", ""},
    {Op::Pi, "pi", 0, "π", ""},
    {Op::E, "e", 0, "e", ""},
    {Op::Call, "", 0, "", ""},
    {Op::Add, "+", 2, "+", "A+B"},
    {Op::Subtract, "-", 2, "−", "A-B"},
    {Op::Multiply, "*", 2, "⋅", "A*b+a*B"},
    {Op::Divide, "/", 2, "/", "(A*b-a*B)/b^2"},
    {Op::Power, "^", 2, "^", "a^b*(B*ln(a)+b*A/a)"},
    {Op::Negate, "neg", 1, "−", "-A"},
    {Op::Sin, "sin", 1, "sin", "cos(a)*A"},
    {Op::Cos, "cos", 1, "cos", "-sin(a)*A"},
    {Op::Tan, "tan", 1, "tan", "A/cos(a)^2"},
    {Op::Cot, "cot", 1, "cot", "-A/sin(a)^2"},
    {Op::Sec, "sec", 1, "sec", "sec(a)*tan(a)*A"},
    {Op::Csc, "csc", 1, "csc", "-csc(a)*cot(a)*A"},
    {Op::Asin, "asin", 1, "arcsin", "A/sqrt(1-a^2)"},
    {Op::Acos, "acos", 1, "arccos", "-A/sqrt(1-a^2)"},
    {Op::Atan, "atan", 1, "arctan", "A/(1+a^2)"},
    {Op::Acot, "acot", 1, "arccot", "-A/(1+a^2)"},
    {Op::Atan2, "atan2", 2, "atan2", "(A*b-a*B)/(a^2+b^2)"},
    {Op::Sinh, "sinh", 1, "sinh", "cosh(a)*A"},
    {Op::Cosh, "cosh", 1, "cosh", "sinh(a)*A"},
    {Op::Tanh, "tanh", 1, "tanh", "A/cosh(a)^2"},
    {Op::Coth, "coth", 1, "coth", "-A/sinh(a)^2"},
    {Op::Asinh, "asinh", 1, "arsinh", "A/sqrt(a^2+1)"},
    {Op::Acosh, "acosh", 1, "arcosh", "A/sqrt(a^2-1)"},
    {Op::Atanh, "atanh", 1, "artanh", "A/(1-a^2)"},
    {Op::Exp, "exp", 1, "exp", "exp(a)*A"},
    {Op::Ln, "ln", 1, "ln", "A/a"},
    {Op::Log10, "log10", 1, "log", "A/(a*ln(10))"},
    {Op::Log2, "log2", 1, "log", "A/(a*ln(2))"},
    {Op::Log, "log", 2, "log", "(A/a-log(a,b)*B/b)/ln(b)"},
    {Op::Sqrt, "sqrt", 1, "sqrt", "A/(2*sqrt(a))"},
    {Op::Cbrt, "cbrt", 1, "cbrt", "A/(3*cbrt(a)^2)"},
    {Op::Abs, "abs", 1, "abs", "sign(a)*A"},
    {Op::Sign, "sign", 1, "sgn", "0"},
    {Op::Erf, "erf", 1, "erf", "2*exp(-a^2)*A/sqrt(pi)"},
});

static_assert(std::ranges::is_sorted(operatorTable, {}, &OperatorInfo::op) &&
              operatorTable.size() == static_cast<std::size_t>(Op::Erf) + 1);

/// Other spellings. They are searched first, so that plain `log` is the natural logarithm.
constexpr auto aliases = std::to_array<std::pair<std::string_view, Op>>({
    {"log", Op::Ln},
    {"lg", Op::Log10},
    {"tg", Op::Tan},
    {"ctg", Op::Cot},
    {"cosec", Op::Csc},
    {"arctg", Op::Atan},
    {"arcctg", Op::Acot},
    {"arctan2", Op::Atan2},
    {"neg", Op::Negate},
    {"pow", Op::Power},
    {"arcsinh", Op::Asinh},
    {"arccosh", Op::Acosh},
    {"arctanh", Op::Atanh},
    {"plus", Op::Add},
});

} // namespace

std::span<const OperatorInfo> operators()
{
    return operatorTable;
}

const OperatorInfo& info(Op op)
{
    return operatorTable[static_cast<std::size_t>(op)];
}

std::optional<Op> functionNamed(std::string_view name)
{
    if (name.size() < 2) {
        return std::nullopt;
    }
    for (const auto& [alias, op] : aliases) {
        if (equalIgnoringCase(name, alias)) {
            return op;
        }
    }
    for (const OperatorInfo& entry : operators().subspan(static_cast<std::size_t>(Op::Sin))) {
        if (equalIgnoringCase(name, entry.name) || equalIgnoringCase(name, entry.printedName)) {
            return entry.op;
        }
    }
    return std::nullopt;
}

std::optional<Op> inverseFunction(Op op)
{
    return op >= Op::Sin ? functionNamed(std::string("a").append(info(op).name)) : std::nullopt;
}

} // namespace grasp
