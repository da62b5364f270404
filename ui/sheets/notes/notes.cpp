#include "sheets/notes/notes.h"

#include "scene/limits.h"
#include "scene/typeset/strings.h"
#include "sheets/notes/boxes.h"
#include "sheets/notes/document.h"
#include "sheets/notes/pictures.h"

#include <set>

namespace grasp::ui {

namespace {

Shared<SheetResult> checkNotes(const QString& input, const QJsonObject& pictures, const JobControl& control)
{
    notes::Document document = notes::documentOf(input, pictures, control);
    const std::vector<notes::Step> steps = notes::stepsOf(document.leaves);
    std::set<std::size_t> slides;
    for (const notes::Step& step : steps) {
        slides.insert(step.first);
    }
    auto result = std::make_shared<SheetResult>();
    result->status = tr("%1 · %2").arg(countOf(slides.size(), tr("slide"), tr("slides")),
                                       countOf(steps.size(), tr("step"), tr("steps")));
    result->warnings = std::move(document.warnings);
    return result;
}

/// On screen it is a little larger, and clear of the scroll bar.
Scene forReading(const Scene& page)
{
    const Scene framed = notes::inset(page, {6, 4, 16, 8}).scaled(1.1, 1.1);
    const auto layOut = [page, framed](const Room& room) {
        return (room.surface == Surface::Screen ? framed : page).layOut(room);
    };
    return Scene(Scene::Content{layOut, [page] { return page.toText(); }, [page] { return page.toLatex(); }})
        .aligned(page.alignment());
}

std::vector<CopyForm> notesCopies(const NotesState& state, const Shared<SheetResult>& /*result*/)
{
    const auto latex = [state](const JobControl& control) {
        return notes::pageOf(notes::documentOf(state.input, state.pictures, control).leaves).toLatex().toStdString();
    };
    return {{tr("Markdown"), [input = state.input](const JobControl&) { return input.toStdString(); }, "md"},
            {tr("LaTeX"), latex, "tex"}};
}

StateTable notesTable()
{
    TableOf<NotesState> table;
    table.input("input", &NotesState::input);
    table.input("pictures", &NotesState::pictures, codec::object());
    return table.finish();
}

QString firstNotes()
{
    return tr("# Least squares\n\n"
              "**Theorem.** The shortest $x$ that minimises $\\|Ax - b\\|_2$ is\n"
              "$$x = A^\\dagger b.$$\n\n"
              "- Each point of a list appears in turn.\n"
              "- A heading starts a new slide.\n");
}

SheetKind makeNotesKind()
{
    using State = NotesState;
    using enum Panel::Role;
    using enum Panel::Place;
    KindOf<State, SheetResult> kind({.key = "notes",
                                     .name = tr("Notes"),
                                     .purpose = tr("Text, definitions and theorems for a lecture"),
                                     .symbol = "¶",
                                     .firstState = {{"input", firstNotes()}},
                                     .table = notesTable(),
                                     .mainPanel = "notes",
                                     .staging = {.panel = "points"},
                                     .makeEditor = makeNotesEditor});
    kind.computedBy(checkNotes, &State::input, &State::pictures);
    kind.addPanel({"notes", tr("Notes"), Input, Fixed}, notesPanel, &State::input, &State::pictures, &State::caretLine);
    kind.addPanel({"points", tr("Points"), Aside, Paper}, pointsPanel, &State::input, &State::pictures);
    kind.copiedBy(notesCopies);
    return kind.finish();
}

} // namespace

const SheetKind& notesKind()
{
    static const SheetKind kind = makeNotesKind();
    return kind;
}

void insertPicture(NotesState& state, const QImage& picture, qsizetype position)
{
    if (state.pictures.size() >= most::notesPictures) {
        throw Error(ErrorKind::Limit,
                    "a sheet of notes holds " + std::to_string(most::notesPictures) + " pictures at most");
    }
    const QString stored = notes::storedForm(picture);
    const QString name = notes::nameOfStored(stored);
    state.pictures[name] = stored;
    position = std::min(position, state.input.size());
    const bool startsLine = position == 0 || state.input[position - 1] == u'\n';
    state.input.insert(
        position, QString("%1![%2](%3%4)\n").arg(startsLine ? "" : "\n", tr("Picture"), notes::pictureScheme, name));
}

Frames notesPanel(const QString& input, const QJsonObject& pictures, std::optional<int> caretLine,
                  const JobControl& control)
{
    std::vector<notes::Leaf> leaves = notes::documentOf(input, pictures, control).leaves;
    const auto after = std::ranges::upper_bound(leaves, caretLine.value_or(0), {}, &notes::Leaf::line);
    if (after != leaves.begin()) {
        after[-1].scene = notes::keptInView(after[-1].scene);
    }
    return forReading(notes::pageOf(leaves));
}

Frames pointsPanel(const QString& input, const QJsonObject& pictures, const JobControl& control)
{
    const auto document = std::make_shared<const notes::Document>(notes::documentOf(input, pictures, control));
    std::vector<notes::Step> steps = notes::stepsOf(document->leaves);
    // Empty notes still show their title.
    steps.resize(std::max<std::size_t>(steps.size(), 1));
    return {steps.size(), [document, steps](std::size_t index, const JobControl&) {
                const auto [first, end] = steps[index];
                return Frame{notes::pageOf(std::span(document->leaves).subspan(first, end - first))};
            }};
}

} // namespace grasp::ui
