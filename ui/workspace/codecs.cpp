#include "workspace/codecs.h"

#include "workspace/long_numbers.h"

#include <grasp/core/error.h>

#include <cmath>

#include <QJsonArray>

namespace grasp::ui {

namespace {

std::optional<double> numberIn(const QJsonValue& value)
{
    bool read = value.isDouble();
    const double number = value.isString() ? textIn(value).toDouble(&read) : value.toDouble();
    return read && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

} // namespace

void refuseValue(const QString& wanted)
{
    throw Error(ErrorKind::Syntax, wanted.toStdString());
}

QString textIn(const QJsonValue& value)
{
    if (!value.isString() && !value.isDouble()) {
        refuseValue(QObject::tr("text"));
    }
    return value.isString() ? withoutNumberMark(value.toString()) : value.toVariant().toString();
}

Codec<QString> codec::text()
{
    return {textIn, [](const QString& value) { return QJsonValue(value); }};
}

Codec<QStringList> codec::texts()
{
    const auto read = [](const QJsonValue& stored) {
        if (!stored.isArray()) {
            refuseValue(QObject::tr("a list of texts"));
        }
        QStringList all;
        for (const auto& each : stored.toArray()) {
            all += textIn(each);
        }
        return all;
    };
    return {read, [](const QStringList& all) { return QJsonValue(QJsonArray::fromStringList(all)); }};
}

Codec<bool> codec::flag()
{
    const auto read = [](const QJsonValue& stored) {
        const QString word = stored.toVariant().toString().trimmed().toLower();
        if (word != "true" && word != "false" && word != "1" && word != "0") {
            refuseValue(QObject::tr("true or false"));
        }
        return word == "true" || word == "1";
    };
    return {read, [](bool value) { return QJsonValue(value); }};
}

Codec<int> codec::wholeNumber(int least, int most)
{
    const auto read = [least, most](const QJsonValue& stored) {
        const std::optional<double> number = numberIn(stored);
        if (!number || *number != std::floor(*number) || *number < least || *number > most) {
            refuseValue(QObject::tr("a whole number from %1 to %2").arg(least).arg(most));
        }
        return static_cast<int>(*number);
    };
    return {read, [](int value) { return QJsonValue(value); }};
}

Codec<QJsonObject> codec::object()
{
    const auto read = [](const QJsonValue& stored) {
        if (!stored.isObject()) {
            refuseValue(QObject::tr("an object"));
        }
        return stored.toObject();
    };
    return {read, [](const QJsonObject& value) { return QJsonValue(value); }};
}

Codec<SliderValues> codec::sliders()
{
    const auto read = [](const QJsonValue& stored) {
        const QJsonObject all = object().read(stored);
        SliderValues values;
        for (const QString& name : all.keys()) {
            const std::optional<double> number = numberIn(all[name]);
            if (!number) {
                refuseValue(QObject::tr("a number for each name"));
            }
            values[name] = *number;
        }
        return values;
    };
    const auto write = [](const SliderValues& values) {
        QJsonObject all;
        for (const auto& [name, value] : values) {
            all[name] = value;
        }
        return QJsonValue(all);
    };
    return {read, write};
}

} // namespace grasp::ui
