#include "scene/parts/math.h"

#include "scene/parts/compose.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/matrix_layout.h"
#include "scene/typeset/strings.h"

#include <QObject>

namespace grasp::ui::scene {

namespace {

constexpr QPointF formulaMargin(5, 4);

void drawLitFormula(Canvas& canvas, const Formula& formula, const Colouring& colouring)
{
    const Highlight& highlight = canvas.highlight();
    for (const auto& [first, last, tint] : highlight.runs) {
        const bool head = tint == Tint::head();
        if (head && highlight.runs.size() > 1) {
            continue;
        }
        for (const QRectF& box : formula.boxesOf(static_cast<int>(first), static_cast<int>(last))) {
            canvas.box(box.translated(formulaMargin).adjusted(-1.6, -1.8, 1.6, 1.8), 2.5,
                       head ? colour::accentTint : tint.fill);
        }
    }
    const auto usual = [head = highlight.head()](int tag) {
        return head == static_cast<Index>(tag) ? colour::accent : colour::text;
    };
    canvas.formula(formulaMargin, formula, colouring ? colouring : usual);
}

Block formulaBlock(const std::shared_ptr<const Formula>& whole, const Colouring& colouring, const Room& room)
{
    // Breaking a line is worse than shrinking it a little, so there is no wrapping until the type is of normal size.
    const qreal limit = room.width - 2 * formulaMargin.x();
    const bool wraps = room.scale <= 1.25 && whole->width() > limit;
    const auto formula = wraps ? std::make_shared<const Formula>(whole->wrapped(limit)) : whole;
    Block block{{formula->width() + 2 * formulaMargin.x(), formula->height() + 2 * formulaMargin.y()},
                [formula, colouring](Canvas& canvas) { drawLitFormula(canvas, *formula, colouring); }};
    block.partAt = [formula](QPointF point) {
        const int tag = formula->tagAt(point - formulaMargin);
        return tag == Formula::untagged ? std::nullopt : std::optional<Index>(tag);
    };
    block.boxOf = [formula](Index part) {
        const std::vector<QRectF> boxes = formula->boxesOf(static_cast<int>(part), static_cast<int>(part));
        return boxes.empty() ? QRectF() : boxes[0].translated(formulaMargin);
    };
    for (const qreal top : formula->lineTops()) {
        block.cuts.push_back(top + formulaMargin.y());
    }
    return block;
}

/// Only the rows in view are ever drawn.
Block longTextBlock(const std::shared_ptr<const std::string>& ascii, const Room& room)
{
    constexpr Font font = codeFont(15);
    constexpr qreal rowHeight = 22;
    constexpr qreal scrollBar = 14;
    constexpr std::size_t mostRowsPrinted = 40;
    const auto length = static_cast<std::size_t>(std::max((room.width - scrollBar) / codeAdvance(font.pixels), 20.0));
    const std::size_t all = (ascii->size() + length - 1) / length;
    const std::size_t rows = room.surface == Surface::Screen ? all : std::min(all, mostRowsPrinted);
    const auto draw = [=](Canvas& canvas) {
        const auto first = static_cast<std::size_t>(std::max(canvas.visible().top() / rowHeight, 0.0));
        const auto end =
            std::min(rows, static_cast<std::size_t>(std::max(canvas.visible().bottom() / rowHeight + 1, 0.0)));
        for (std::size_t row = first; row < end; ++row) {
            const bool cut = row + 1 == rows && rows < all;
            const QString line = cut ? QString(u'…') : toQt(std::string_view(*ascii).substr(row * length, length));
            canvas.text(QRectF(0, rowHeight * static_cast<qreal>(row), 0, rowHeight), Qt::AlignLeft, line, font,
                        colour::text);
        }
    };
    Block block{{codeAdvance(font.pixels) * static_cast<qreal>(length), rowHeight * static_cast<qreal>(rows)}, draw};
    for (std::size_t row = 1; row < std::min(rows, mostRowsPrinted); ++row) {
        block.cuts.push_back(rowHeight * static_cast<qreal>(row));
    }
    return block;
}

Scene shownIn(const MatrixStep& step, MatrixStyle style, std::size_t kept)
{
    std::vector<Formula> parts;
    for (const auto& [name, value, scalar] : step.shown) {
        if (scalar && canTypeset(value.entry(0, 0))) {
            parts.push_back(Formula::label(toQt(name) + '=').unbroken() + printed(value.entry(0, 0)));
        } else {
            parts.push_back(equated(toQt(name), value, style, kept));
        }
    }
    return math(inRow(parts)).scaled(0.6, 1.5);
}

Frame frameOf(const MatrixStep& step, MatrixStyle style)
{
    const QString explanation = asSentence(step.sentence);
    return {step.shown.empty() ? onScreenOnly(remark(explanation))
                               : withMatrices(std::bind_front(shownIn, step, style)),
            toQt(step.title), explanation};
}

} // namespace

Scene math(Formula formula, Colouring colouring)
{
    if (formula.isEmpty()) {
        return {};
    }
    const auto shared = std::make_shared<const Formula>(std::move(formula));
    const auto layOut = [shared, colouring = std::move(colouring)](const Room& room) {
        return formulaBlock(shared, colouring, room);
    };
    // Unlike a display, a formula in a line of its own can break.
    const auto latex = [shared] { return "\\begin{center}$\\displaystyle " + shared->latex() + "$\\end{center}\n"; };
    return Scene(layOut, [shared] { return shared->plainText(); }, latex).scaled(0.75, 1.5);
}

Scene mathLines(const std::vector<Scene>& lines)
{
    std::vector<Item> items;
    items.reserve(lines.size());
    for (const Scene& line : lines) {
        items.emplace_back(line.scaled(1, 1));
    }
    return column(std::move(items)).scaled(0.75, 1.5);
}

Scene result(const Formula& prefix, const Expression& expression, const std::shared_ptr<const std::string>& infix)
{
    if (canTypeset(expression)) {
        return math(prefix + printed(expression));
    }
    const auto start = [infix] { return source(toQt(std::string_view(*infix).substr(0, 4000))); };
    const Scene rows([infix](const Room& room) { return longTextBlock(infix, room); },
                     [start] { return start().toText(); }, [start] { return start().toLatex(); });
    const QString caption = QObject::tr("Too long to typeset: %1 elements. Copy as gives all of it.")
                                .arg(groupedDigits(std::size_t{expression.size()}));
    return column({remark(caption, Qt::AlignLeft), rows.aligned(Qt::AlignLeft)}).aligned(Qt::AlignTop);
}

Scene withMatrices(const std::function<Scene(std::size_t kept)>& make)
{
    static constexpr int mostKept = 5;
    return orShorter(make(allLines), mostKept, [make](int version) { return make(mostKept - version); });
}

Scene matrices(std::vector<std::pair<QString, Matrix>> named, MatrixStyle style, qreal mostScale)
{
    return withMatrices([named = std::move(named), style, mostScale](std::size_t kept) {
        std::vector<Formula> parts;
        parts.reserve(named.size());
        for (const auto& [name, matrix] : named) {
            parts.push_back(equated(name, matrix, style, kept));
        }
        return math(inRow(parts)).scaled(0.6, mostScale);
    });
}

Frames matrixSteps(std::vector<MatrixStep> steps, MatrixStyle style)
{
    const auto shared = std::make_shared<const std::vector<MatrixStep>>(std::move(steps));
    return {shared->size(),
            [shared, style](std::size_t index, const JobControl&) { return frameOf((*shared)[index], style); }};
}

} // namespace grasp::ui::scene
