// The question, the answer, and the checks of its equations.

#include "scene/parts/buttons.h"
#include "scene/parts/compose.h"
#include "scene/parts/math.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/inverse/panels/panels.h"

#include <grasp/expression/writing.h>

namespace grasp::ui {

namespace {

/// Where a claim holds, to follow it. Empty for a matrix of numbers.
QString scopeOf(const Exceptions& exceptions)
{
    return readableFormula(toQt(exceptions.sentence));
}

Scene entriesScene(const Inversion& inversion, const Formula& body, MatrixStyle style, std::optional<int> marked)
{
    const Formula name = Formula::label('A' + inversion.mark() + (style == MatrixStyle::Decimals ? u'≈' : u'='));
    Scene shown = scene::math(name.unbroken() + body).scaled(0.65, 1.45).named(tr("Inverse"));
    if (!inversion.varies()) {
        return shown;
    }
    const std::size_t count = inversion.matrix.rows() * inversion.matrix.columns();
    Gestures gestures{.click = [](Index entry, Qt::KeyboardModifiers) { return chooseEntry(entry); }};
    gestures.key = [count, current = marked.value_or(0) % count](QKeyCombination pressed) -> Change {
        switch (pressed.key()) {
        case Qt::Key_Left:
        case Qt::Key_Up: return chooseEntry((current + count - 1) % count);
        case Qt::Key_Right:
        case Qt::Key_Down: return chooseEntry((current + 1) % count);
        default: return {};
        }
    };
    return shown.with(gestures).lit(marked ? Highlight::ofElement(static_cast<Index>(*marked % count)) : Highlight());
}

/// In the window, where A is otherwise only seen as it was typed, it stands beside its inverse if both fit.
Scene besideMatrix(const Matrix& a, const std::optional<Formula>& inverse, const Scene& entries)
{
    const std::optional<Formula> body = inverse ? typesetIfSmall(a, MatrixStyle::Entries) : std::nullopt;
    if (!body) {
        return entries;
    }
    const Formula given = (Formula::label(u"A=") + *body).unbroken();
    const int left = qRound(given.width()) + 10;
    const int right = qRound(inverse->width()) + 60;
    const Scene both = scene::row({{scene::math(given).scaled(0.65, 1.45), left}, {entries, right}});
    const auto layOut = [=](const Room& room) {
        const bool fits = room.surface == Surface::Screen && room.width > 0.8 * (left + right);
        return (fits ? both : scene::column({{entries, 1}})).layOut(room);
    };
    return Scene(Scene::Content{layOut, [entries] { return entries.toText(); }, [entries] { return entries.toLatex(); },
                                entries.namedScenes()});
}

/// For an inverse that is too large to typeset.
Scene gridOfEntries(const Inversion& inversion, MatrixStyle style)
{
    if (style != MatrixStyle::CommonDenominator) {
        return scene::entryGrid(style == MatrixStyle::Decimals ? inversion.roundedEntries : inversion.exactEntries);
    }
    constexpr std::size_t longestShown = 300;
    const Expression bottom = inversion.inverse.matrix.denominator();
    if (const std::string text = toInfix(bottom); text == "1" || text.size() > longestShown) {
        return scene::entryGrid(inversion.exactEntries);
    }
    const Formula divisor = Formula::text(tr("Each entry is over")) + Formula::gap(0.3) + printed(bottom);
    return scene::column({scene::math(divisor).scaled(0.6, 0.8), {scene::entryGrid(inversion.numerators), 1}});
}

/// That there is no such inverse is an answer, and the nearest kind is offered.
Scene absenceScene(const Inversion& inversion)
{
    if (!inversion.missing) {
        return {};
    }
    const bool group = inversion.missing == InverseKind::Group;
    const QString sentence =
        group ? tr("A has no group inverse, since its index is %1. Its Drazin inverse is below.")
                    .arg(inversion.inverse.index.value())
              : tr("A has no ordinary inverse, since its rank is %1. Its Moore–Penrose inverse is below.")
                    .arg(inversion.inverse.rank);
    const QString offer = group ? tr("Use the Drazin inverse") : tr("Use the Moore–Penrose inverse");
    return scene::row({{scene::sentence(sentence), 1},
                       scene::buttons({{offer, assign(&InverseState::kind, inversion.options.kind)}})});
}

Change chooseEquation(std::size_t position)
{
    return [position](InverseState& state) {
        state.equation = static_cast<int>(position);
        state.tab = "equations";
    };
}

QString solvabilityOf(const Solution& solution)
{
    if (solution.solvability == Solvability::Unique) {
        return tr("The system is consistent, and x is its only solution.");
    }
    if (solution.solvability == Solvability::Many) {
        return tr("The system is consistent. Its general solution is x + Zt for any t, and x is the shortest.");
    }
    return solution.nullity > 0
               ? tr("No solution exists. The residual is least for x + Zt with any t, and x is the shortest of these.")
               : tr("No solution exists. The residual is least for x.");
}

} // namespace

QString scopeSentence(const Exceptions& exceptions)
{
    return exceptions.sentence.empty() ? QString() : tr(" This holds %1.").arg(scopeOf(exceptions));
}

Scene checksOf(const std::vector<EquationCheck>& checks)
{
    std::vector<Formula> parts;
    for (const EquationCheck& check : checks) {
        const QString equation = toQt(check.left) + (check.holds ? u'=' : u'≠') + toQt(check.right);
        parts.push_back(
            (Formula::verdict(check.holds) + Formula::label(equation)).unbroken().tag(static_cast<int>(parts.size())));
    }
    const bool allHold = std::ranges::all_of(checks, &EquationCheck::holds);
    return scene::math(inRow(parts), [checks, allHold](int tag) {
        if (tag == Formula::untagged) {
            return allHold ? colour::good : colour::text;
        }
        return checks[tag].holds ? colour::good : colour::bad;
    });
}

Frames givenMatricesPanel(const InverseQuestion& question, const std::pair<QString, MatrixInput>& besides,
                          const JobControl& control)
{
    if (question.fit) {
        const PolynomialFit fit = fitPolynomial(question.matrix.read(question.names, control), *question.fit, control);
        return scene::matrices({{"A", fit.a}, {"b", fit.b}}, MatrixStyle::Decimals, 2);
    }
    const InverseOptions options = optionsOf(question);
    std::vector<std::pair<QString, Matrix>> given{{"A", question.matrix.read(question.names, control)}};
    if (options.rowWeights) {
        given.emplace_back("M", *options.rowWeights);
    }
    if (options.columnWeights) {
        given.emplace_back("N", *options.columnWeights);
    }
    if (besides.second.isGiven()) {
        given.emplace_back(besides.first, besides.second.read(question.names, control));
    }
    return scene::matrices(std::move(given), MatrixStyle::Entries, 2);
}

Frames inversePanel(const Shared<Inversion>& inversion, MatrixStyle style, AnswerMarks marks)
{
    const std::vector<EquationCheck>& checks = inversion->inverse.checks;
    const std::optional<Formula> body = typesetIfSmall(inversion->inverse.matrix, style);
    const auto typesetEntries = [inversion, style, marks](std::size_t kept) {
        return entriesScene(*inversion,
                            typesetIfSmall(inversion->inverse.matrix, style, kept).value_or(Formula::text(u"…")), style,
                            marks.entry);
    };
    const Scene entries = body ? scene::orShorter(entriesScene(*inversion, *body, style, marks.entry), 4,
                                                  [typesetEntries](int version) { return typesetEntries(4 - version); })
                               : gridOfEntries(*inversion, style);

    const Gestures gestures{.click = [](Index equation, Qt::KeyboardModifiers) { return chooseEquation(equation); },
                            .tip = tr("Click an equation to see both sides multiplied out")};
    const Highlight marked =
        marks.equation ? Highlight::ofElement(static_cast<Index>(*marks.equation % checks.size())) : Highlight();
    const Scene equations = checksOf(checks).scaled(0.6, 0.95).with(gestures).lit(marked);

    const QString scope = scopeOf(inversion->exceptions);
    const QString proof = (scope.isEmpty() ? tr("Proved exactly.") : tr("Proved exactly, %1.").arg(scope)) +
                          (body ? QString() : tr(" Copy as and Export give every entry in full."));
    return scene::column({absenceScene(*inversion),
                          {besideMatrix(inversion->matrix, body, entries.named(tr("Inverse"))), 1},
                          scene::withHeight(30, equations),
                          scene::remark(proof)},
                         3);
}

Frames equationsPanel(const Shared<Inversion>& inversion, int equation)
{
    Frames frames(inversion->inverse.checks.size(), [inversion](std::size_t index, const JobControl& control) -> Frame {
        constexpr std::size_t mostTerms = 2000;
        const EquationCheck& check = inversion->inverse.checks[index];
        const Matrix& x = inversion->inverse.matrix;
        Scene sides = scene::remark(tr("The equation is proved, but its sides are too large to show."));
        if (x.terms() <= mostTerms && std::max(x.rows(), x.columns()) <= mostTerms / 10) {
            const auto [left, right] = sidesOf(check, inversion->matrix, x, inversion->optionsWith(control));
            sides = scene::matrices({{toQt(check.left), left}, {toQt(check.right), right}});
        }
        return {sides, tr("Equation %1").arg(index + 1),
                tr("With X for the inverse, both sides are multiplied out and reduced."),
                assign(&InverseState::equation, static_cast<int>(index))};
    });
    frames.current = equation % frames.count;
    return frames;
}

Frames solvePanel(const Shared<Inversion>& inversion, const MatrixInput& rightSide, const JobControl& control)
{
    const Matrix b = rightSide.isGiven() ? rightSide.read(inversion->names, control)
                                         : Matrix::fromCells(exampleRightSide(inversion->matrix.rows()));
    const Weights weights = inversion->weights();
    const bool weighted = weights.rows || weights.columns;
    const Solution solution = solveWeighted(inversion->matrix, b, weights, control);
    std::vector<std::pair<QString, Matrix>> parts{
        {"b", b}, {weighted ? "x=A^†_{M,N}b" : "x=A^†b", solution.x}, {"b−Ax", solution.residual}};
    if (solution.nullSpace) {
        parts.emplace_back("Z", *solution.nullSpace);
    }
    const QString verdict = solvabilityOf(solution) +
                            (weighted ? tr(" M measures the residual, and N the length of x.") : QString()) +
                            scopeSentence(solution.exceptions);
    return scene::column(
        {{scene::matrices(std::move(parts)).named(tr("Solution")), 1}, scene::sentence(verdict, Qt::AlignHCenter)});
}

Frames candidatePanel(const Shared<Inversion>& inversion, const MatrixInput& candidate, const JobControl& control)
{
    const Matrix& a = inversion->matrix;
    const Matrix x = candidate.isGiven() ? candidate.read(inversion->names, control)
                                         : Matrix::fromCells(Cells(a.columns(), a.rows(), "0"));
    const CandidateCheck found = checkCandidate(a, x, inversion->optionsWith(control));
    const Scene checks = checksOf(found.checks).scaled(0.8, 1.2).named(tr("Checks"));
    const Scene verdict = scene::column({scene::largeText(tr("X is %1.").arg(toQt(found.verdict)), Qt::AlignHCenter),
                                         scene::remark(scopeSentence(found.exceptions).trimmed())});
    return Frame{.scene = scene::column({{checks, 3}, {verdict.aligned(Qt::AlignTop), 2}}),
                 .brief = scene::column({checks, verdict})};
}

} // namespace grasp::ui
