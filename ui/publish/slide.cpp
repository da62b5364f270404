#include "publish/slide.h"

#include "scene/excerpts.h"
#include "scene/parts/compose.h"
#include "scene/surfaces/measuring_canvas.h"
#include "scene/tex/phrase.h"

#include <QRegularExpression>

namespace grasp::ui {

namespace {

// A slide is laid out in units of which its height has 480, and then scaled to the screen.
constexpr qreal slideHeight = 480;
constexpr qreal smallestOnStage = slideHeight / 40;
constexpr qreal sideMargin = 26;
constexpr qreal partGap = 10;

Room stageRoom(QSizeF size, qreal tallest)
{
    return {.width = size.width(),
            .height = size.height(),
            .surface = Surface::Stage,
            .leastType = smallestOnStage,
            .tallest = tallest};
}

/// As tall as it needs to be, up to `tallest`.
Layout strip(const Scene& content, qreal width, qreal tallest)
{
    return elided(content.layOut(stageRoom({width, tallest}, tallest)), {width, tallest});
}

/// It may reach into the gap below, which is better than a slide for a sliver.
bool fitsIn(const Layout& body, const QRectF& area)
{
    return body.size.height() <= area.height() + partGap;
}

bool fitsWhole(const Scene& content, const QRectF& area)
{
    return fitsIn(scene::column({{content, 1}}).layOut(stageRoom(area.size(), qInf())), area);
}

/// The slide without its panel, and the room that this leaves.
class Backdrop {
public:
    Backdrop(const Heading& heading, const BeatContent& content, std::size_t beat, std::size_t beats, qreal width)
        : layout_{{width, slideHeight}}, free_(sideMargin, 18, width - 2 * sideMargin, slideHeight - 18 - 16)
    {
        addTitle(heading);
        addProgress((heading.sheet + static_cast<qreal>(beat + 1) / static_cast<qreal>(beats)) / heading.sheets);
        addSentence(sentenceOf(heading, content, beat == 0));
        if (!content.input.isEmpty()) {
            addInput(content);
        }
    }

    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const QRectF& free() const { return free_; }
    [[nodiscard]] const QRectF& inputArea() const { return inputArea_; }

private:
    void addTitle(const Heading& heading)
    {
        const Layout number =
            strip(scene::remark(QString("%1 / %2").arg(heading.sheet + 1).arg(heading.sheets)), 200, 40);
        const Scene words =
            scene::paragraph(phraseWithMath(heading.title.left(300), boldFont(27), colour::text)).scaled(0.6, 1);
        const Layout title = strip(words, free_.width() - number.size.width() - 16, 48);
        layout_.place(title, free_.topLeft());
        layout_.place(number, free_.topRight() + QPointF(-number.size.width(), 11));
        free_.setTop(free_.top() + std::max(title.size.height(), 36.0) + partGap);
    }

    void addProgress(qreal share)
    {
        const QRectF line(0, 0, layout_.size.width(), 4);
        const auto draw = [line, share](Canvas& canvas) {
            canvas.box(line, 0, colour::edge);
            canvas.box({0, 0, share * line.width(), line.height()}, 0, colour::accent);
        };
        layout_.place(Layout::of({line.size(), draw}), {0, slideHeight - line.height()});
    }

    void addSentence(const scene::Phrase& phrase)
    {
        // Two lines are kept for it, so that the picture above stays put from step to step.
        constexpr qreal usualHeight = 46;
        if (scene::textOf(phrase).isEmpty()) {
            return;
        }
        const Scene words = scene::paragraph(phrase).scaled(0.75, 1);
        Layout sentence = words.layOut(stageRoom({free_.width(), usualHeight}, free_.height()));
        sentence = elided(sentence, {free_.width(), 0.4 * free_.height()});
        const qreal height = std::max(sentence.size.height(), usualHeight);
        layout_.place(sentence, {free_.left(), free_.bottom() - sentence.size.height()});
        free_.setBottom(free_.bottom() - height - partGap);
    }

    void addInput(const BeatContent& content)
    {
        const bool alone = content.frame.scene.isEmpty();
        inputArea_ = free_;
        Layout input;
        if (alone || content.inputBeside) {
            inputArea_.setWidth(alone ? free_.width() : 0.42 * free_.width());
            input = strip(content.input, inputArea_.width(), inputArea_.height());
            layout_.place(input, alignedIn(inputArea_, input.size, Qt::AlignCenter));
            free_.setLeft(inputArea_.right() + 2 * partGap);
            return;
        }
        // Above a panel it is a reminder, and takes no more room than it must.
        Room room = stageRoom(free_.size(), 0.3 * free_.height());
        room.height.reset();
        input = elided(scene::column({content.input}).scaled(0.6, 0.85).layOut(room), {free_.width(), room.tallest});
        layout_.place(input, free_.topLeft());
        inputArea_.setHeight(input.size.height());
        free_.setTop(inputArea_.bottom() + partGap / 2);
    }

    Layout layout_;
    QRectF free_;
    QRectF inputArea_;
};

} // namespace

scene::Phrase sentenceOf(const Heading& heading, const BeatContent& content, bool isFirst)
{
    constexpr int pixels = 17;
    const Frame& frame = content.frame;
    if (frame.title.isEmpty() && frame.sentence.isEmpty()) {
        return isFirst || !content.concludes
                   ? phraseWithMath(heading.caption.left(2000), textFont(pixels), colour::text)
                   : scene::Phrase();
    }
    return {scene::Run{frame.title.isEmpty() ? QString() : frame.title + "  ", boldFont(pixels)},
            scene::Run{frame.sentence, textFont(pixels)}};
}

std::vector<Slide> slidesOfBeat(Heading heading, const BeatContent& content, std::size_t beat, std::size_t beats,
                                QSizeF size)
{
    constexpr qreal buildingScale = 1.3;
    constexpr std::size_t mostPages = 40;
    const qreal scale = size.height() / slideHeight;
    Backdrop backdrop(heading, content, beat, beats, size.width() / scale);
    if (beat > 0 && !heading.caption.isEmpty() && !content.builds && !fitsWhole(content.frame.scene, backdrop.free())) {
        // The caption has been seen, and gives way to a picture that needs its room.
        heading.caption.clear();
        backdrop = Backdrop(heading, content, beat, beats, size.width() / scale);
    }
    const QRectF& free = backdrop.free();
    const Scene shown = content.builds ? content.frame.scene.scaled(buildingScale, buildingScale) : content.frame.scene;
    const Layout body = scene::column({{shown, 1}}).layOut(stageRoom(free.size(), free.height()));
    const QStringList parts{scene::textOf(phraseWithMath(heading.title, {}, {})), content.input.toText(),
                            shown.toText(), scene::textOf(sentenceOf(heading, content, beat == 0))};
    const QString text = parts.filter(QRegularExpression(".")).join('\n').left(6000);

    const bool fits = shown.isEmpty() || fitsIn(body, free);
    const std::vector<QRectF> stretches = fits ? std::vector{QRectF({}, body.size)} : body.pages(free.height());
    std::vector<Slide> slides;
    for (std::size_t page = 0; page < std::min(stretches.size(), mostPages); ++page) {
        Layout layout = backdrop.layout();
        layout.place(fits ? body : excerptOf(body, stretches[page]), free.topLeft());
        const qreal reach = fits ? measurementsOf(body).lettering.bottom() : stretches[page].bottom();
        slides.push_back({beat, page, std::make_shared<const Layout>(layout.scaled(scale)),
                          QTransform::fromScale(scale, scale).mapRect(backdrop.inputArea()), text, reach});
    }
    return slides;
}

Deck deckOf(const Heading& heading, const Playbook& playbook, QSizeF size, const JobControl& control)
{
    Deck deck{playbook.beats(control), {}};
    QString before;
    for (std::size_t beat = 0; beat < deck.beats.size(); ++beat) {
        control.poll();
        const BeatContent content = playbook.contentOf(deck.beats[beat], control);
        std::vector<Slide> slides = slidesOfBeat(heading, content, beat, deck.beats.size(), size);
        const QString text = content.frame.scene.toText();
        // Of a frame that adds to the one before, the pages that were full already are not shown again.
        if (content.builds && beat > 0 && slides.size() > 1 && text.startsWith(before)) {
            const qreal seen = deck.slides.back().reach;
            const auto isOld = [seen](const Slide& slide) { return slide.reach <= seen + 2 * partGap; };
            slides.erase(slides.begin(), std::find_if_not(slides.begin(), slides.end() - 1, isOld));
        }
        before = text;
        std::ranges::move(slides, std::back_inserter(deck.slides));
    }
    return deck;
}

} // namespace grasp::ui
