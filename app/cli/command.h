#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
} // namespace CLI

namespace grasp::cli {

enum class Status : std::uint8_t { Done = 0, False = 1, BadInput = 2, LimitPassed = 3, Undecided = 4 };

template <typename Value>
using Choices = std::vector<std::pair<std::string, Value>>;

/// Declares a command and its arguments. Only this class's source sees the parsing library.
class Command {
public:
    using Setter = std::function<void(const std::string&)>;

    Command(CLI::App& app, Status& status) : app_(&app), status_(&status) {}

    /// Each command gets `--help`, which ends with the examples.
    [[nodiscard]] Command add(const std::string& name, const std::string& summary,
                              const std::vector<std::string>& examples);

    /// A name in capitals is a required positional argument; in square brackets, an optional one.
    Command& option(const std::string& name, const std::string& valueName, const std::string& help, Setter set);
    Command& argument(const std::string& name, const std::string& help, std::string& value);
    /// Calls `add` for every remaining positional argument, if any, or for every use of an option.
    Command& list(const std::string& name, const std::string& valueName, const std::string& help, Setter add);
    Command& text(const std::string& name, const std::string& valueName, const std::string& help,
                  std::optional<std::string>& value);
    Command& flag(const std::string& name, const std::string& help, bool& value);

    template <typename Target>
    Command& number(const std::string& name, const std::string& help, Target& target, std::size_t least)
    {
        return option(name, "N", help,
                      [=, &target](const std::string& digits) { target = wholeNumber(name, digits, least); });
    }

    template <typename Value, typename Target>
    Command& choice(const std::string& name, const std::string& help, Target& target, const Choices<Value>& choices)
    {
        std::string names;
        for (const auto& each : choices) {
            names += (names.empty() ? "" : "|") + each.first;
        }
        return option(name, names, help, [=, &target](const std::string& word) {
            const auto found = std::ranges::find_if(
                choices, [&](const auto& each) { return isSpelling(word, each.first, each.second); });
            if (found == choices.end()) {
                refuseValue(name, word, "one of " + names);
            }
            target = found->second;
        });
    }

    void onRun(std::function<Status()> run);

    /// A number too large to hold is clamped, and left to the engine's limits.
    [[nodiscard]] static std::size_t wholeNumber(const std::string& name, const std::string& digits, std::size_t least);
    [[noreturn]] static void refuseValue(const std::string& name, const std::string& value, const std::string& wanted);

private:
    /// A character may be given by its name or as itself.
    template <typename Value>
    static bool isSpelling(const std::string& word, const std::string& name, const Value& value)
    {
        if constexpr (std::is_same_v<Value, char>) {
            return word == name || word == std::string(1, value) || (value == '\t' && word == "\\t");
        }
        return word == name;
    }

    CLI::App* app_;
    Status* status_;
};

/// Adds a command whose state is a `Type` with `declare(Command&)` and `Status run()`.
template <typename Type>
void install(Command command)
{
    auto state = std::make_shared<Type>();
    state->declare(command);
    command.onRun([state] { return state->run(); });
}

/// Parses the arguments, runs the chosen command, and reports any error.
[[nodiscard]] Status runCommandLine(std::vector<std::string> arguments,
                                    const std::function<void(Command&)>& addCommands);

} // namespace grasp::cli
