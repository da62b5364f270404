#pragma once

#include <grasp/core/error.h>
#include <grasp/core/limits.h>
#include <grasp/expression/writing.h>
#include <grasp/linalg/matrix_text.h>
#include <grasp/numbers/rational.h>

#include <gmock/gmock.h>

#include <random>

namespace grasp {

// So that failures show values and not bytes.

inline std::ostream& operator<<(std::ostream& stream, const Integer& value)
{
    return stream << value.toString();
}

inline std::ostream& operator<<(std::ostream& stream, const Rational& value)
{
    return stream << value.toString();
}

inline std::ostream& operator<<(std::ostream& stream, const Expression& value)
{
    return stream << toPostfix(value);
}

inline std::ostream& operator<<(std::ostream& stream, const Matrix& value)
{
    return stream << write(value, MatrixFormat::Matlab);
}

/// The error that `act` throws. Not throwing fails the test.
template <typename Act>
Error errorOf(Act act)
{
    try {
        static_cast<void>(act());
    } catch (const Error& error) {
        return error;
    }
    throw std::logic_error("no error was thrown");
}

template <typename Act>
testing::AssertionResult refuses(ErrorKind kind, std::string_view words, Act act)
{
    const Error error = errorOf(act);
    if (error.kind() == kind && std::string_view(error.what()).find(words) != std::string_view::npos) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "kind " << static_cast<int>(error.kind()) << ": " << error.what();
}

inline std::string repeated(std::string_view text, std::size_t count)
{
    std::string all;
    while (count-- > 0) {
        all += text;
    }
    return all;
}

/// Seeded choices that are the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    int between(int least, int most) { return least + static_cast<int>(engine_() % (most - least + 1)); }

    template <typename Value>
    Value oneOf(std::initializer_list<Value> values)
    {
        return values.begin()[engine_() % values.size()];
    }

    /// Fully parenthesised infix in x and y.
    std::string expression(int operands, std::initializer_list<const char*> functions = {"sin", "exp", "sqrt", "ln"})
    {
        std::vector<std::string> parts(operands);
        std::ranges::generate(parts, [&] { return oneOf({"x", "x", "x", "y", "1", "2", "3", "0.5"}); });
        while (parts.size() > 1) {
            const auto left = parts.begin() + between(0, static_cast<int>(parts.size()) - 2);
            *left = "(" + *left + oneOf({"+", "-", "*", "*", "/"}) + left[1] + ")";
            parts.erase(left + 1);
            if (const int choice = between(0, 9); choice < 2) {
                *left = oneOf(functions) + ("(" + *left + ")");
            } else if (choice < 4) {
                *left = choice == 2 ? "(-" + *left + ")" : "(" + *left + "^" + oneOf({"2", "3", "(-1)", "y"}) + ")";
            }
        }
        return parts[0];
    }

private:
    std::mt19937_64 engine_;
};

} // namespace grasp
