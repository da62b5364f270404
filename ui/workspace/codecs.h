#pragma once

#include <QJsonObject>
#include <QStringList>

#include <algorithm>
#include <functional>
#include <map>
#include <optional>

namespace grasp::ui {

/// How one kind of value stands in a file. Reading takes whatever is clear, such as "3" for 3 or "Drazin" for "drazin".
/// For anything else it throws an Error that names what was wanted.
template <typename Value>
struct Codec {
    std::function<Value(const QJsonValue&)> read;
    std::function<QJsonValue(const Value&)> write;
};

[[noreturn]] void refuseValue(const QString& wanted);
/// A string, or a number with all of its digits.
[[nodiscard]] QString textIn(const QJsonValue& value);

/// One of the few values that a member can have.
template <typename Value>
struct Choice {
    Value value;
    /// As files and the command line spell it.
    QString key;
    QString name;
};

template <typename Value>
using Choices = std::vector<Choice<Value>>;

template <typename Value>
[[nodiscard]] Choice<Value> choiceOf(const Choices<Value>& choices, Value value)
{
    return *std::ranges::find(choices, value, &Choice<Value>::value);
}

/// The values of sliders, by the name of their variable.
using SliderValues = std::map<QString, double>;

namespace codec {

[[nodiscard]] Codec<QString> text();
[[nodiscard]] Codec<QStringList> texts();
[[nodiscard]] Codec<bool> flag();
[[nodiscard]] Codec<int> wholeNumber(int least, int most = INT_MAX);
[[nodiscard]] Codec<QJsonObject> object();
[[nodiscard]] Codec<SliderValues> sliders();

template <typename Value>
[[nodiscard]] Codec<Value> oneOf(const Choices<Value>& choices)
{
    const auto read = [choices](const QJsonValue& stored) {
        QStringList keys;
        for (const Choice<Value>& choice : choices) {
            if (stored.toString().trimmed().compare(choice.key, Qt::CaseInsensitive) == 0) {
                return choice.value;
            }
            keys += choice.key;
        }
        refuseValue(QObject::tr("one of %1").arg(keys.join(", ")));
    };
    return {read, [choices](const Value& value) { return QJsonValue(choiceOf(choices, value).key); }};
}

/// Nothing is written by leaving the member out.
template <typename Value>
[[nodiscard]] Codec<std::optional<Value>> maybe(const Codec<Value>& inner)
{
    return {inner.read,
            [inner](const std::optional<Value>& value) { return value ? inner.write(*value) : QJsonValue(); }};
}

} // namespace codec

} // namespace grasp::ui
