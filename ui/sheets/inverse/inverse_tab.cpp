#include "sheets/inverse/inverse_tab.h"

namespace grasp::ui {

InverseTab::InverseTab(Sheet& sheet, QStringList keys)
    : sheet_(sheet), keys_(std::move(keys)), runner_(new JobRunner(this))
{
    connect(runner_, &JobRunner::failed, this, [this](const Error& error) {
        if (error.kind() == ErrorKind::Cancelled) {
            sheet_.notice()->sayError(error);
        }
    });
}

void InverseTab::refresh(const std::shared_ptr<const Inversion>& inversion)
{
    QList<QJsonValue> values;
    for (const QString& key : keys_) {
        values += document().value(key);
    }
    if (inversion != inversion_ || values != seen_) {
        inversion_ = inversion;
        seen_ = values;
        compute();
    }
}

void InverseTab::reportIn(FormulaView* view)
{
    connect(runner_, &JobRunner::failed, view,
            [view](const Error& error) { view->setPlaceholder(asSentence(error.what())); });
}

std::vector<HandoutBlock> InverseTab::handout()
{
    std::vector<HandoutBlock> blocks;
    for (const NamedPicture& picture : pictures()) {
        blocks.push_back({.heading = picture.name, .picture = picture.make()});
    }
    return blocks;
}

Rational sliderValue(const SheetDocument& document, const Inversion& inversion)
{
    constexpr qsizetype longestRead = 200;
    const QString stored = document.value("at").toString();
    if (const auto chosen = stored.size() > longestRead || stored.contains('e', Qt::CaseInsensitive)
                                ? std::nullopt
                                : Rational::parse(stored.toStdString())) {
        return *chosen;
    }
    for (const RealRoot& pole : inversion.exceptions.poles.value_or(std::vector<RealRoot>())) {
        if (const auto fraction = pole.fraction()) {
            return *fraction;
        }
    }
    return 0;
}

} // namespace grasp::ui
