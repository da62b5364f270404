#pragma once

#include "sheets/sheet.h"
#include "sheets/triangulation/chosen_triangulation.h"

namespace grasp::ui {

/// Turns the state, and the user's wishes to go elsewhere, into the triangulation on show. All of it runs on a worker.
/// The state is a word and perhaps an outline; a wish only changes it once it is known to be possible.
class Navigator : public QObject {
    Q_OBJECT

public:
    explicit Navigator(Sheet& sheet);

    [[nodiscard]] const std::shared_ptr<const ChosenTriangulation>& chosen() const { return chosen_; }
    void followState();

    void setVertices(int vertices);
    void goToIndex(const Integer& index);
    /// Wraps around at both ends.
    void step(int steps);
    void goToRandom();
    void goToShortest();
    /// One of another size brings its own regular polygon.
    void goTo(const Triangulation& triangulation);
    void goToText(const QString& text);
    void flip(Diagonal diagonal);
    /// Keeps the triangulation if it still fits, and otherwise takes the shortest.
    void reshape(const std::vector<Point>& corners);
    void setOutline(const QJsonValue& outline);
    void openOutline(const QString& path);

signals:
    void arrived();
    void refused();

private:
    using Wish = std::function<ChosenTriangulation(ChosenTriangulation, const JobControl&)>;

    /// The remark is shown on arrival.
    void grant(Wish wish, SheetDocument::Merge merge = SheetDocument::Merge::Never, const QString& remark = {});

    Sheet& sheet_;
    JobRunner* stateRunner_;
    JobRunner* wishRunner_;
    std::shared_ptr<const ChosenTriangulation> chosen_;
    /// The index on its way, so that quick steps add up.
    std::optional<Integer> heading_;
};

} // namespace grasp::ui
