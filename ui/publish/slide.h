#pragma once

#include "publish/playbook.h"
#include "scene/parts/text.h"

namespace grasp::ui {

/// What all the slides of a sheet have in common.
struct Heading {
    QString title{};
    QString caption{};
    /// The sheet's place in the lecture, from 0, and the number of sheets.
    int sheet = 0;
    int sheets = 1;

    [[nodiscard]] static Heading of(const QJsonObject& sheet, int position, int count)
    {
        return {sheet["title"].toString(), sheet["note"].toString(), position, count};
    }
};

/// A beat as the stage shows it. One that does not fit is split over several slides.
struct Slide {
    /// Its beat among the sheet's, and its page of that beat.
    std::size_t beat = 0;
    std::size_t page = 0;
    /// As large as the screen.
    Shared<Layout> layout{};
    /// Where the input stands.
    QRectF inputArea{};
    /// For a screen reader.
    QString text{};
    /// Where the content of this page ends, within all of the beat's.
    qreal reach = 0;
};

/// The step's title and sentence, or the sheet's caption where the beat has none.
[[nodiscard]] scene::Phrase sentenceOf(const Heading& heading, const BeatContent& content, bool isFirst);

/// No text, scripts aside, is under 1/40 of the height, and nothing is clipped.
[[nodiscard]] std::vector<Slide> slidesOfBeat(Heading heading, const BeatContent& content, std::size_t beat,
                                              std::size_t beats, QSizeF size);

struct Deck {
    std::vector<Beat> beats;
    /// There is always one at least.
    std::vector<Slide> slides;
};

[[nodiscard]] Deck deckOf(const Heading& heading, const Playbook& playbook, QSizeF size, const JobControl& control);

} // namespace grasp::ui
