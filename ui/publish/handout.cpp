#include "publish/handout.h"

#include "jobs/time_limit.h"
#include "publish/playbook.h"
#include "scene/parts/compose.h"
#include "scene/tex/phrase.h"
#include "scene/typeset/strings.h"
#include "sheets/kinds.h"

namespace grasp::ui {

namespace {

using Items = std::vector<scene::Item>;

/// `command` is how LaTeX starts such a division.
Scene division(const QString& command, const scene::Phrase& title, qreal spaceAbove)
{
    const Scene words = scene::heading(title);
    const auto layOut = [words, spaceAbove](const Room& room) {
        const Layout inner = words.layOut(room);
        Layout layout{inner.size + QSizeF(0, spaceAbove)};
        layout.place(inner, {0, spaceAbove});
        return layout;
    };
    return Scene(Scene::Content{layOut, [words] { return words.toText(); },
                                [command, title] { return command + '{' + scene::latexOf(title) + "}\n"; }})
        .aligned(Qt::AlignLeft);
}

Scene sheetTitle(const QJsonObject& sheet, qsizetype position)
{
    return division("\\subsection*",
                    phraseWithMath(QString("%1  ").arg(position + 1) + sheet["title"].toString().simplified().left(300),
                                   boldFont(20), colour::text),
                    14);
}

/// A short one stays on the page of what follows it.
Scene captionOf(const QJsonObject& sheet)
{
    constexpr qsizetype longestKept = 300;
    const QString caption = sheet["note"].toString();
    const scene::Phrase words = phraseWithMath(caption, {}, colour::muted);
    return caption.size() <= longestKept ? scene::heading(words) : scene::paragraph(words);
}

Scene panelTitle(const QString& title)
{
    return division("\\subsubsection*", {scene::Run{title, boldFont(usualPixels), colour::accent}}, 2);
}

void addFrame(Items& items, const Frame& frame)
{
    const Scene body = frame.brief.value_or(frame.scene);
    if (!frame.title.isEmpty() || !frame.sentence.isEmpty()) {
        const scene::Phrase words{scene::Run{frame.title, boldFont(usualPixels)}, scene::Run{"  " + frame.sentence}};
        items.emplace_back(body.toText().isEmpty() ? scene::paragraph(words) : scene::heading(words));
    }
    items.emplace_back(body);
}

Scene printedFrames(const Frames& whole, HandoutOptions::Steps steps, const JobControl& control)
{
    const Frames& frames = whole.onStage && whole.onStage->areSteps ? *whole.onStage : whole;
    const std::size_t atEachEnd = steps == HandoutOptions::Steps::Key ? 2 : 30;
    const std::size_t omitted = frames.count > 2 * atEachEnd + 1 ? frames.count - 2 * atEachEnd : 0;
    Items items;
    for (std::size_t k = 0; k < frames.count; ++k) {
        if (k == atEachEnd && omitted > 0) {
            items.emplace_back(
                scene::remark(tr("%1 steps are left out here.").arg(groupedDigits(omitted)), Qt::AlignLeft));
            k += omitted;
        }
        addFrame(items, frames.at(k, control));
    }
    return scene::column(std::move(items), 4);
}

/// A panel that fails says why, unless nobody asked for it.
void addPanel(Items& items, const Panel& panel, const Snapshot& snapshot, HandoutOptions::Steps steps,
              const JobControl& control)
{
    const TimeLimit limit(control, patienceForSheet);
    Scene body;
    try {
        body = printedFrames(snapshot.frames(panel, limit.control()), steps, limit.control());
    } catch (const Error& error) {
        control.poll();
        if (&panel == snapshot.openTab() || panel.role == Panel::Role::Answer) {
            body = scene::remark(error.kind() == ErrorKind::Cancelled ? tr("This takes too long for a handout.")
                                                                      : asSentence(error.what()),
                                 Qt::AlignLeft);
        }
    }
    if (body.toText().isEmpty()) {
        return;
    }
    // The input follows the title, and needs none of its own. Nor does a panel that is the whole sheet.
    const SheetKind& kind = *snapshot.kind;
    if (panel.role != Panel::Role::Input && panel.key != kind.staging.input && kind.staging.panel.isEmpty()) {
        items.emplace_back(panelTitle(panel.title));
    }
    items.emplace_back(body);
}

bool isAmongAnswers(const Panel& panel, const Snapshot& snapshot, HandoutOptions::Steps steps)
{
    switch (panel.role) {
    case Panel::Role::Answer:
    case Panel::Role::Detail: return true;
    case Panel::Role::Steps: return steps != HandoutOptions::Steps::None;
    case Panel::Role::Extra: return &panel == snapshot.openTab();
    default: return false;
    }
}

/// What the script shows of a panel that is otherwise printed only on request.
void addScripted(Items& items, const Panel& panel, const Playbook& playbook, const JobControl& control)
{
    items.emplace_back(panelTitle(panel.title));
    for (const Beat& beat : playbook.snapshot.state->script) {
        if (beat.panel == panel.key) {
            addFrame(items, playbook.contentOf(beat, control).frame);
        }
    }
}

/// Each panel once, in the order of the beats.
Items stagedAnswers(const Playbook& playbook, const JobControl& control)
{
    const Snapshot& snapshot = playbook.snapshot;
    Items items;
    QStringList printed{QString(), snapshot.kind->staging.input};
    for (const Beat& beat : playbook.beats(control)) {
        if (printed.contains(beat.panel)) {
            continue;
        }
        printed += beat.panel;
        const Panel& panel = snapshot.kind->panel(beat.panel);
        if (std::ranges::count(snapshot.state->script, panel.key, &Beat::panel) > 0) {
            addScripted(items, panel, playbook, control);
        } else {
            addPanel(items, panel, snapshot, HandoutOptions::Steps::Staged, control);
        }
    }
    return items;
}

bool isPrintedAsInput(const Panel& panel, const Snapshot& snapshot, const HandoutOptions& options)
{
    const SheetKind& kind = *snapshot.kind;
    if (options.steps != HandoutOptions::Steps::Staged || !snapshot.result) {
        return panel.role == Panel::Role::Input;
    }
    if (!kind.staging.input.isEmpty()) {
        return panel.key == kind.staging.input;
    }
    // A sheet that builds up line by line shows its own input.
    return panel.role == Panel::Role::Input &&
           (panel.key == kind.mainPanel || options.answers != HandoutOptions::Answers::Shown);
}

Items answersOf(const Playbook& playbook, HandoutOptions::Steps steps, const JobControl& control)
{
    const Snapshot& snapshot = playbook.snapshot;
    if (!snapshot.result) {
        return {panelTitle(tr("Not complete")), scene::sentence(playbook.trouble)};
    }
    if (steps == HandoutOptions::Steps::Staged && snapshot.kind->staging.panel.isEmpty()) {
        return stagedAnswers(playbook, control);
    }
    Items items;
    for (const Panel& panel : snapshot.kind->panels) {
        if (panel.role == Panel::Role::Extra &&
            std::ranges::count(snapshot.state->script, panel.key, &Beat::panel) > 0) {
            addScripted(items, panel, playbook, control);
        } else if (isAmongAnswers(panel, snapshot, steps)) {
            addPanel(items, panel, snapshot, steps, control);
        }
    }
    return items;
}

Scene titleBlock(const WorkspaceFile& file, const HandoutOptions& options)
{
    const QString what = options.answers == HandoutOptions::Answers::Shown ? tr("Handout") : tr("Exercises");
    const QString extent = countOf(file.sheets.size(), tr("part"), tr("parts"));
    return scene::column(
        {division("\\section*", phraseWithMath(options.title.simplified(), boldFont(28), colour::text), 0),
         scene::remark(what + " · " + extent, Qt::AlignLeft)},
        2);
}

} // namespace

Choices<HandoutOptions::Steps> stepsChoices()
{
    using enum HandoutOptions::Steps;
    return {{Staged, "staged", tr("What the stage shows")},
            {All, "all", tr("All steps")},
            {Key, "key", tr("The first and last steps")},
            {None, "none", tr("No steps")}};
}

Choices<HandoutOptions::Answers> answersChoices()
{
    using enum HandoutOptions::Answers;
    return {{Shown, "shown", tr("Answers in place")},
            {Last, "last", tr("Answers at the end")},
            {Hidden, "hidden", tr("No answers")}};
}

PrintedSheet printedSheet(const SheetKind& kind, const QJsonObject& state, const HandoutOptions& options,
                          const JobControl& control)
{
    const Playbook playbook = Playbook::of(kind, state, control);
    Items inputs;
    for (const Panel& panel : kind.panels) {
        if (isPrintedAsInput(panel, playbook.snapshot, options)) {
            addPanel(inputs, panel, playbook.snapshot, options.steps, control);
        }
    }
    const Items answers =
        options.answers == HandoutOptions::Answers::Hidden ? Items() : answersOf(playbook, options.steps, control);
    return {scene::column(inputs, 8), answers.empty() ? Scene() : scene::column(answers, 8)};
}

Scene handoutOf(const WorkspaceFile& file, const HandoutOptions& options, const JobControl& control)
{
    // Only whole sheets count as progress.
    const JobControl quiet{control.stop};
    Items items{titleBlock(file, options)};
    Items ending;
    for (qsizetype k = 0; k < file.sheets.size(); ++k) {
        control.report(static_cast<double>(k) / static_cast<double>(file.sheets.size()));
        const QJsonObject sheet = file.sheets[k].toObject();
        const auto [input, answers] =
            printedSheet(kindOrUnknown(sheet["kind"].toString()), sheet["state"].toObject(), options, quiet);
        if (k > 0 || !file.isLecture() || options.title != file.title({})) {
            items.emplace_back(sheetTitle(sheet, k));
        }
        items.emplace_back(captionOf(sheet));
        if (!kindNamed(sheet["kind"].toString())) {
            items.emplace_back(scene::remark(tr("Its kind is “%1”.").arg(sheet["kind"].toString().left(60))));
        }
        items.emplace_back(input);
        if (options.answers != HandoutOptions::Answers::Last) {
            items.emplace_back(answers);
        } else if (!answers.isEmpty()) {
            ending.emplace_back(sheetTitle(sheet, k));
            ending.emplace_back(answers);
        }
    }
    if (!ending.empty()) {
        items.emplace_back(scene::pageBreak());
        items.emplace_back(division("\\section*", {scene::Run{tr("Answers"), boldFont(28)}}, 0));
        std::ranges::copy(ending, std::back_inserter(items));
    }
    return scene::column(std::move(items), 8);
}

} // namespace grasp::ui
