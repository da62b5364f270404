#include "sheets/notes/document.h"

#include "scene/limits.h"
#include "scene/parts/compose.h"
#include "scene/tex/phrase.h"
#include "scene/tex/reader.h"
#include "scene/typeset/strings.h"
#include "sheets/notes/boxes.h"
#include "sheets/notes/pictures.h"
#include "sheets/notes/spans.h"

#include <set>

namespace grasp::ui::notes {

namespace {

constexpr qreal proseLeading = 1.2;

/// Without the blanks at its ends.
scene::Phrase trimmed(scene::Phrase phrase)
{
    while (!phrase.empty() && !phrase.back().formula && phrase.back().text.trimmed().isEmpty()) {
        phrase.pop_back();
    }
    while (!phrase.empty() && !phrase.front().formula && phrase.front().text.trimmed().isEmpty()) {
        phrase.erase(phrase.begin());
    }
    if (!phrase.empty() && !phrase.front().formula) {
        QString& start = phrase.front().text;
        start.remove(0, start.indexOf(start.trimmed().front()));
    }
    while (!phrase.empty() && !phrase.back().formula && phrase.back().text.back().isSpace()) {
        phrase.back().text.chop(1);
    }
    return phrase;
}

Qt::AlignmentFlag sideOf(const QString& dashes)
{
    if (!dashes.endsWith(u':')) {
        return Qt::AlignLeft;
    }
    return dashes.startsWith(u':') ? Qt::AlignHCenter : Qt::AlignRight;
}

class DocumentSetter {
public:
    explicit DocumentSetter(QJsonObject pictures) : pictures_(std::move(pictures)) {}

    void set(const Passage& passage)
    {
        passage_ = &passage;
        switch (passage.kind) {
        case Passage::Kind::Paragraph: setParagraph(); break;
        case Passage::Kind::Heading: setHeading(); break;
        case Passage::Kind::Code: setCode(); break;
        case Passage::Kind::Table: setTable(); break;
        case Passage::Kind::Rule: add(horizontalRule()); break;
        }
        document_.leaves.back().endsProof = passage.endsProof;
    }

    [[nodiscard]] Document take() { return std::move(document_); }

private:
    void add(const Scene& content, int line = 0, const scene::Phrase& words = {})
    {
        document_.leaves.push_back({content, passage_->kind, passage_->line + line, passage_->within, words});
    }

    void warn(int line, const QString& clause)
    {
        document_.warnings.push_back(
            {grasp::ui::tr("line %1: %2").arg(passage_->line + line).arg(clause).toStdString(), {}});
    }

    scene::Run formulaRun(const Span& span, tex::Style style, Font font, Colour colour)
    {
        const tex::Reading reading = tex::read(span.text, style);
        for (const QString& mistake : reading.mistakes) {
            warn(span.line, mistake);
        }
        return mathRun(reading.formula, font, colour);
    }

    scene::Run runOf(const Span& span, Font font, Colour colour = colour::text)
    {
        scene::Run run{span.text, font, colour};
        if (span.bold || span.italic) {
            run.font.face = span.bold ? Font::Face::Bold : Font::Face::Italic;
        }
        switch (span.kind) {
        case Span::Kind::Math:
        case Span::Kind::Display: run = formulaRun(span, tex::Style::Text, font, colour); break;
        case Span::Kind::Code: run.font.face = Font::Face::Code; break;
        case Span::Kind::Address: run.colour = colour::muted; break;
        case Span::Kind::Picture:
            run = {'[' + (span.text.isEmpty() ? grasp::ui::tr("picture") : span.text) + ']', font, colour::muted};
            break;
        case Span::Kind::Words: break;
        }
        run.leading = proseLeading;
        return run;
    }

    scene::Phrase phraseOf(const QString& text, Font font, int line = 0)
    {
        scene::Phrase phrase;
        for (Span& span : spansIn(text)) {
            span.line += line;
            phrase.push_back(runOf(span, font));
        }
        return trimmed(std::move(phrase));
    }

    /// Null unless the sheet holds it.
    QImage imageFor(const Span& span)
    {
        if (span.kind != Span::Kind::Picture || !span.target.startsWith(pictureScheme)) {
            return {};
        }
        const QString name = span.target.sliced(pictureScheme.size());
        try {
            if (!pictures_.contains(name)) {
                throw Error(ErrorKind::Domain, "the picture is not in this sheet");
            }
            if (!shown_.contains(name) && std::ssize(shown_) == most::notesPictures) {
                throw Error(ErrorKind::Limit, "the sheet has too many pictures");
            }
            shown_.insert(name);
            return pictureFromStored(pictures_.value(name).toString());
        } catch (const Error& error) {
            warn(span.line, toQt(error.what()));
            return {};
        }
    }

    /// Displays and pictures split it.
    void setParagraph()
    {
        const std::size_t before = document_.leaves.size();
        scene::Phrase words;
        int line = 0;
        const auto endWords = [&] {
            if (const scene::Phrase phrase = trimmed(std::exchange(words, {})); !phrase.empty()) {
                add(scene::paragraph(phrase), line, phrase);
            }
        };
        bool isInHead = passage_->startsStatement;
        for (const Span& span : spansIn(passage_->text)) {
            isInHead = isInHead && (span.bold || span.italic);
            if (span.kind == Span::Kind::Display) {
                endWords();
                add(display(formulaRun(span, tex::Style::Display, {}, colour::text)), span.line);
            } else if (const QImage image = imageFor(span); !image.isNull()) {
                endWords();
                add(picture(image, span.text), span.line);
            } else {
                line = words.empty() ? span.line : line;
                words.push_back(runOf(span, {}, isInHead ? colourOf(passage_->within.back().kind) : colour::text));
            }
        }
        endWords();
        if (document_.leaves.size() == before) {
            // An empty point still takes its line.
            add(scene::sentence(" "));
        }
    }

    void setHeading()
    {
        const bool isTitle = passage_->level == 1;
        const int lesserPixels = passage_->level == 2 ? 17 : 15;
        // On stage and on paper it stands under the sheet's own title, and must not pass for another.
        scene::Phrase words = phraseOf(passage_->text, boldFont(isTitle ? 19 : lesserPixels));
        for (scene::Run& run : words) {
            run.colour = run.colour == colour::text ? colour::accent : run.colour;
        }
        const auto latex = [size = QString(isTitle ? "\\Large" : "\\large")](const QString& inner) {
            return "\\par\\medskip{" + size + "\\boldmath " + inner + "}\\nopagebreak\n";
        };
        add(spelled(keptWithNext(scene::paragraph(words)), latex), 0, words);
    }

    void setCode()
    {
        std::vector<scene::Item> lines;
        for (const QString& line : passage_->text.chopped(passage_->text.isEmpty() ? 0 : 1).split(u'\n')) {
            lines.emplace_back(scene::paragraph({{line.isEmpty() ? " " : line, codeFont(usualPixels)}}));
        }
        const auto backdrop = [](Canvas& canvas, QSizeF size) {
            canvas.box(QRectF({}, size) & canvas.visible(), 0, colour::fill);
        };
        const auto latex = [](const QString& inner) {
            // The blanks after commands end their names, and the others keep the columns of the code.
            return QString(inner).replace(u' ', u'~').replace("\\raggedright~", "\\raggedright ");
        };
        add(spelled(inset(scene::column(std::move(lines), 1), {10, 7, 10, 7}, backdrop), latex));
    }

    void setTable()
    {
        const QStringList lines = passage_->text.split(u'\n');
        Table table;
        std::ranges::transform(cellsIn(lines[1]), std::back_inserter(table.sides), sideOf);
        for (int k = 0; k < lines.size(); ++k) {
            if (k == 1) {
                continue;
            }
            std::vector<scene::Phrase>& row = table.rows.emplace_back();
            for (const QString& cell : cellsIn(lines[k])) {
                row.push_back(phraseOf(cell, k == 0 ? boldFont(usualPixels) : Font(), k));
            }
            table.sides.resize(std::max(table.sides.size(), row.size()), Qt::AlignLeft);
        }
        add(tableScene(std::move(table)));
    }

    QJsonObject pictures_;
    std::set<QString> shown_;
    const Passage* passage_ = nullptr;
    Document document_;
};

/// The ids of the outermost point and the proof that hold it. A new step starts where they change.
std::pair<int, int> turnOf(const Leaf& leaf)
{
    const auto idOf = [&leaf](Container::Kind kind) {
        const auto found = std::ranges::find(leaf.within, kind, &Container::kind);
        return found == leaf.within.end() ? 0 : found->id;
    };
    return {idOf(Container::Kind::Point), idOf(Container::Kind::Proof)};
}

} // namespace

Document documentOf(const QString& markdown, const QJsonObject& pictures, const JobControl& control)
{
    if (markdown.size() > most::notesCharacters) {
        throw Error(ErrorKind::Limit, "a sheet of notes holds " +
                                          groupedDigits(std::size_t{most::notesCharacters}).toStdString() +
                                          " characters at most, so move some to another");
    }
    DocumentSetter setter(pictures);
    for (const Passage& passage : passagesIn(markdown)) {
        control.poll();
        setter.set(passage);
    }
    return setter.take();
}

std::vector<Step> stepsOf(std::span<const Leaf> leaves)
{
    std::vector<Step> steps;
    std::size_t first = 0;
    for (std::size_t k = 0; k < leaves.size(); ++k) {
        if (leaves[k].kind == Passage::Kind::Rule) {
            first = k + 1;
            continue;
        }
        first = leaves[k].kind == Passage::Kind::Heading ? k : first;
        if (first == k || turnOf(leaves[k]) != turnOf(leaves[k - 1])) {
            steps.push_back({first});
        }
        steps.back().end = k + 1;
    }
    return steps;
}

} // namespace grasp::ui::notes
