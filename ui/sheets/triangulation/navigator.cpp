#include "sheets/triangulation/navigator.h"

#include "jobs/files.h"

#include <grasp/polygon/counting.h>

#include <QRandomGenerator>

namespace grasp::ui {

namespace {

ChosenTriangulation inOutline(const QJsonValue& outline, const Triangulation& wanted, const JobControl& control)
{
    Catalogue catalogue =
        outline.isArray() ? Catalogue(outlineFromJson(outline), control) : Catalogue(wanted.vertices());
    Triangulation fit = catalogue.holds(wanted) ? wanted : catalogue.shortest(control);
    return {std::move(catalogue), std::move(fit), 1, outline.isArray() ? outline : QJsonValue()};
}

ChosenTriangulation movedTo(ChosenTriangulation chosen, const Triangulation& wanted, const JobControl& control)
{
    if (wanted.vertices() != chosen.catalogue.vertices()) {
        return inOutline({}, wanted, control);
    }
    chosen.triangulation = wanted;
    return chosen;
}

std::shared_ptr<const ChosenTriangulation> numbered(ChosenTriangulation chosen, const JobControl& control)
{
    chosen.index = chosen.catalogue.indexOf(chosen.triangulation, control);
    return std::make_shared<const ChosenTriangulation>(std::move(chosen));
}

} // namespace

Navigator::Navigator(Sheet& sheet)
    : QObject(&sheet), sheet_(sheet), stateRunner_(sheet.newRunner(true)), wishRunner_(sheet.newRunner())
{
    connect(wishRunner_, &JobRunner::failed, this, [this] {
        heading_.reset();
        emit refused();
    });
}

void Navigator::followState()
{
    const QJsonValue outline = sheet_.document().value("outline");
    const std::string word = sheet_.document().value("word").toString("bb+").toStdString();
    stateRunner_->drop();
    wishRunner_->drop();
    heading_.reset();
    if (chosen_ && chosen_->triangulation.word() == word && chosen_->outline.toArray() == outline.toArray()) {
        emit arrived();
        return;
    }
    stateRunner_->run(
        [=](const JobControl& control) {
            return numbered(inOutline(outline, Triangulation::fromWord(word), control), control);
        },
        [this](std::shared_ptr<const ChosenTriangulation> found) {
            chosen_ = std::move(found);
            emit arrived();
        });
}

void Navigator::grant(Wish wish, SheetDocument::Merge merge, const QString& remark)
{
    wishRunner_->run([wish = std::move(wish), from = chosen_ ? *chosen_ : ChosenTriangulation()](
                         const JobControl& control) { return numbered(wish(from, control), control); },
                     [this, merge, remark](std::shared_ptr<const ChosenTriangulation> found) {
                         chosen_ = std::move(found);
                         heading_.reset();
                         sheet_.document().edit(
                             {{"word", toQt(chosen_->triangulation.word())}, {"outline", chosen_->outline}}, merge);
                         emit arrived();
                         sheet_.notice()->say(Notice::Level::Note, remark);
                     });
}

void Navigator::setVertices(int vertices)
{
    grant(
        [=](const ChosenTriangulation&, const JobControl& control) {
            // A typical triangulation is a better first sight than the fan at the start of the order.
            return inOutline({}, triangulationAt(vertices, randomIndex(triangulationCount(vertices), 1)), control);
        },
        SheetDocument::Merge::WithRecent);
}

void Navigator::goToIndex(const Integer& index)
{
    heading_ = index;
    grant(
        [=](ChosenTriangulation chosen, const JobControl& control) {
            chosen.triangulation = chosen.catalogue.at(index, control);
            return chosen;
        },
        SheetDocument::Merge::WithRecent);
}

void Navigator::step(int steps)
{
    if (chosen_) {
        const Integer& count = chosen_->catalogue.count();
        const Integer offset = heading_.value_or(chosen_->index) + (steps - 1);
        goToIndex(offset - offset / count * count + 1);
    }
}

void Navigator::goToRandom()
{
    grant([seed = QRandomGenerator::global()->generate64()](ChosenTriangulation chosen, const JobControl& control) {
        chosen.triangulation = chosen.catalogue.at(randomIndex(chosen.catalogue.count(), seed), control);
        return chosen;
    });
}

void Navigator::goToShortest()
{
    grant([](const ChosenTriangulation& chosen, const JobControl& control) {
        return movedTo(chosen, chosen.catalogue.shortest(control), control);
    });
}

void Navigator::goTo(const Triangulation& triangulation)
{
    grant([=](const ChosenTriangulation& chosen, const JobControl& control) {
        return movedTo(chosen, triangulation, control);
    });
}

void Navigator::goToText(const QString& text)
{
    grant(
        [typed = text.toStdString()](const ChosenTriangulation& chosen, const JobControl& control) {
            const Triangulation wanted = readTriangulation(typed);
            // On the way to a longer word a shorter one is typed, which must not cost the user a drawn outline.
            if (!chosen.outline.isNull()) {
                std::ignore = chosen.catalogue.indexOf(wanted, control);
            }
            return movedTo(chosen, wanted, control);
        },
        SheetDocument::Merge::WithRecent);
}

void Navigator::flip(Diagonal diagonal)
{
    grant([=](ChosenTriangulation chosen, const JobControl&) {
        chosen.triangulation = chosen.triangulation.flipped(diagonal);
        if (!chosen.catalogue.holds(chosen.triangulation)) {
            throw Error(ErrorKind::Domain, "this diagonal cannot be flipped: its quadrilateral is not convex");
        }
        return chosen;
    });
}

void Navigator::reshape(const std::vector<Point>& corners)
{
    grant(
        [=](const ChosenTriangulation& chosen, const JobControl& control) {
            return inOutline(reshaped(chosen.outline, corners), chosen.triangulation, control);
        },
        SheetDocument::Merge::WithRecent);
}

void Navigator::setOutline(const QJsonValue& outline)
{
    grant([=](const ChosenTriangulation& chosen, const JobControl& control) {
        return inOutline(outline, chosen.triangulation, control);
    });
}

void Navigator::openOutline(const QString& path)
{
    wishRunner_->run([path](const JobControl&) { return readOutline(readWholeFile(path).toStdString()); },
                     [this](const OutlineReading& reading) {
                         grant(
                             [outline = outlineToJson(reading.outline.corners())](const ChosenTriangulation& chosen,
                                                                                  const JobControl& control) {
                                 return inOutline(outline, chosen.triangulation, control);
                             },
                             SheetDocument::Merge::Never, asSentences(reading.notes));
                     });
}

} // namespace grasp::ui
