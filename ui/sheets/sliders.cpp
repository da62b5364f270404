#include "sheets/sliders.h"

#include "scene/live/slider.h"
#include "scene/parts/compose.h"
#include "scene/parts/text.h"
#include "scene/typeset/strings.h"

#include <grasp/expression/display.h>
#include <grasp/expression/reading.h>

namespace grasp::ui {

namespace {

Scene captionedSlider(const std::string& name, std::optional<double> value, const std::function<Change(double)>& moved)
{
    static constexpr int stepsInUnit = 10;
    static constexpr int middle = 5 * stepsInUnit;
    const auto movedTo = [moved](int position) { return moved(static_cast<double>(position - middle) / stepsInUnit); };
    const int position = middle + qRound(std::clamp(value.value_or(0), -5.0, 5.0) * stepsInUnit);
    const QString caption = spokenName(name) + (value ? " = " + shortNumber(*value) : tr(" is free"));
    const qreal width = Font().widthOf(spokenName(name) + " = −0.000");
    return scene::row({scene::withWidth(std::max(width, Font().widthOf(caption) + 1), scene::sentence(caption)),
                       {scene::slider({toQt(name), 2 * middle + 1, position, movedTo}), 1}},
                      0);
}

} // namespace

QString shortNumber(double value)
{
    return readableNumber(QString::number(value, 'g', 4).remove('+').toStdString());
}

QString spokenName(const std::string& name)
{
    const NameParts parts = partsOf(name);
    if (parts.letter == 0) {
        return toQt(name);
    }
    QString lowered = toQt(parts.subscript);
    if (std::ranges::all_of(lowered, [](QChar c) { return c.isDigit(); })) {
        std::ranges::transform(lowered, lowered.begin(), [](QChar c) { return QChar(u'₀' + c.digitValue()); });
    } else if (parts.letter <= 0x7F) {
        return toQt(name);
    }
    return QString::fromUcs4(&parts.letter, 1) + lowered;
}

std::optional<double> SliderSet::valueOf(const std::string& name) const
{
    const auto chosen = values.find(toQt(name));
    return chosen == values.end() ? usual : chosen->second;
}

Bindings SliderSet::bindings() const
{
    Bindings exact;
    for (const std::string& name : names) {
        if (const std::optional<double> value = valueOf(name)) {
            exact[name] = parse(QString::number(*value, 'g', 12).toStdString());
        }
    }
    return exact;
}

QString SliderSet::toText() const
{
    QStringList parts;
    for (const std::string& name : names) {
        if (const std::optional<double> value = valueOf(name)) {
            parts += spokenName(name) + " = " + shortNumber(*value);
        }
    }
    return parts.join(", ");
}

Scene SliderSet::toScene(const std::function<Change(const QString&, double)>& moved) const
{
    constexpr std::size_t mostSliders = 12;
    const std::size_t count = std::min(names.size(), mostSliders);
    const std::size_t perRow = count == 4 ? 2 : 3;
    std::vector<scene::Item> rows;
    for (std::size_t first = 0; first < count; first += perRow) {
        std::vector<scene::Item> sliders(std::min(perRow, count));
        for (std::size_t k = first; k < std::min(first + perRow, count); ++k) {
            sliders[k - first] = {captionedSlider(names[k], valueOf(names[k]), std::bind_front(moved, toQt(names[k]))),
                                  1};
        }
        rows.emplace_back(scene::row(std::move(sliders), 14));
    }
    return rows.empty() ? Scene() : scene::column(std::move(rows));
}

} // namespace grasp::ui
