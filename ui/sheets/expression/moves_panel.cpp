#include "jobs/time_limit.h"
#include "scene/parts/compose.h"
#include "scene/parts/figure.h"
#include "scene/parts/text.h"
#include "scene/typeset/expression_layout.h"
#include "scene/typeset/strings.h"
#include "sheets/expression/expression.h"

namespace grasp::ui {

namespace {

struct MoveCard {
    QString name;
    Formula preview;
    Formula conditions;
    Change change;
};

using MoveCards = Shared<std::vector<MoveCard>>;

constexpr qreal cardPadding = 7;
constexpr qreal nameHeight = 18;
constexpr Font moveFont = textFont(13);

/// The preview stands beside the name where there is room, and otherwise below it.
struct PlacedCard {
    QRectF box;
    Formula preview;
    QPointF previewPlace;
};

PlacedCard placedCard(const MoveCard& card, qreal top, qreal width)
{
    constexpr qreal previewScale = 0.8;
    const qreal inner = width - 2 * cardPadding;
    const qreal nameWidth = std::max(moveFont.widthOf(card.name) + 32, 0.4 * inner);
    Formula whole = card.preview;
    if (!card.conditions.isEmpty()) {
        whole += Formula::gap(1) + card.conditions.scaled(0.85).tag(Formula::mistaken);
    }
    Formula preview = whole.resized(previewScale).wrapped(inner);
    if (preview.width() > inner) {
        preview = preview.scaled(inner / preview.width());
    }
    const bool beside = nameWidth + preview.width() <= inner;
    const qreal height = beside ? std::max(preview.height(), nameHeight) : nameHeight + preview.height() + 2;
    const QPointF place = beside ? QPointF(nameWidth, (height - preview.height()) / 2) : QPointF(0, nameHeight + 2);
    return {{0, top, width, height + 8}, preview, place + QPointF(cardPadding, top + 4)};
}

Block movesBlock(const MoveCards& cards, qreal width)
{
    auto placed = std::make_shared<std::vector<PlacedCard>>();
    qreal top = 1;
    for (const MoveCard& card : *cards) {
        placed->push_back(placedCard(card, top, width - 1));
        top = placed->back().box.bottom() + 4;
    }
    const auto draw = [cards, placed](Canvas& canvas) {
        for (std::size_t k = 0; k < placed->size(); ++k) {
            const auto& [box, preview, place] = (*placed)[k];
            const qreal height = place.x() > cardPadding ? box.height() : nameHeight + 8;
            const QRectF line(box.left() + cardPadding, box.top(), 0, height);
            canvas.box(box, 6, colour::card, {colour::edge});
            canvas.text(line, Qt::AlignLeft, k < 9 ? QString::number(k + 1) : QString(), moveFont, colour::muted);
            canvas.text(line.translated(15, 0), Qt::AlignLeft, (*cards)[k].name, moveFont, colour::accent);
            canvas.formula(place, preview, colour::text);
        }
    };
    Block block{{width, top}, draw};
    block.boxOf = [placed](Index part) { return part < placed->size() ? (*placed)[part].box : QRectF(); };
    block.partAt = std::bind_front(partAmong, static_cast<Index>(placed->size()), block.boxOf);
    return block;
}

Scene movesScene(const MoveCards& cards)
{
    const auto layOut = [cards](const Room& room) { return movesBlock(cards, std::min(room.width - 14, 700.0)); };
    const auto text = [cards] {
        QStringList lines;
        for (const MoveCard& card : *cards) {
            lines += (card.name + ": " + card.preview.plainText() + ' ' + card.conditions.plainText()).trimmed();
        }
        return lines.join('\n');
    };
    Gestures gestures{.click = [cards](Index part, Qt::KeyboardModifiers) { return (*cards)[part].change; }};
    gestures.key = [cards](QKeyCombination pressed) {
        const int number = pressed.key() - Qt::Key_1;
        return number >= 0 && number < 9 && std::cmp_less(number, cards->size()) ? (*cards)[number].change : Change();
    };
    return Scene(layOut, text).with(gestures).aligned(Qt::AlignTop | Qt::AlignLeft);
}

std::vector<MoveCard> cardsFor(const Shared<Analysis>& analysis, Index head, const Bindings& values,
                               const JobControl& control)
{
    const Expression part = analysis->expression().subexpression(head);
    std::vector<MoveCard> cards;
    for (Move& move : movesFor(part, values, control)) {
        // Unlike an equal part, a part's derivative says nothing about the whole.
        if (move.kind == Move::Kind::Differentiation && head != analysis->expression().head()) {
            move.name += ", this part only";
        }
        const auto conditions =
            move.keepsValue() ? changeOfDomain(part, move.replacement, control) : std::vector<Condition>();
        if (move.name == "Simplify" && part.op(part.head()) == Op::Divide && !conditions.empty()) {
            move.name = "Cancel";
        }
        cards.push_back({toQt(move.name), asWritten(move.replacement, Parentheses::Exact),
                         conditionsFormula(conditions), makeMove(analysis, head, move)});
    }
    return cards;
}

} // namespace

Change makeMove(const Shared<Analysis>& analysis, Index head, const Move& move)
{
    return [analysis, head, move](ExpressionState& state) {
        // The user may have typed since the move was offered.
        if (state.input.toStdString() != analysis->source) {
            return;
        }
        const Expression& before = analysis->expression();
        const Expression after = withPartReplaced(before, head, move.replacement);
        const auto part = static_cast<int>(before.leftBound(head) + move.replacement.head());
        if (state.derivation.empty()) {
            state.tab = "derivation";
        }
        if (!endsIn(state.derivation, before)) {
            state.derivation.push_back({DerivedLine::formulaOf(before)});
        }
        state.derivation.push_back({DerivedLine::formulaOf(after), toQt(move.name), move.keepsValue(), part});
        state.setInput(after);
        state.pointing = {part};
        if (move.kind == Move::Kind::Regrouping && state.parentheses == Parentheses::Minimal) {
            state.parentheses = Parentheses::Exact;
        }
    };
}

Frames movesPanel(const Shared<Analysis>& analysis, std::optional<int> selected, const QString& values,
                  const JobControl& control)
{
    constexpr Index longestPart = 150;
    const Index head = Pointing{selected}.selectedIn(analysis->expression());
    if (analysis->expression().grasp(head) >= longestPart) {
        return scene::remark(tr("Select a part of at most %1 elements to act on.").arg(longestPart));
    }
    Bindings bindings;
    try {
        bindings = readBindingsAs(values.toStdString(), analysis->reading.names);
    } catch (const Error&) {
        // The Value field says what is wrong with them.
        control.poll();
    }
    try {
        const TimeLimit limit(control, std::chrono::seconds(5));
        std::vector<MoveCard> cards = cardsFor(analysis, head, bindings, limit.control());
        if (cards.empty()) {
            return scene::remark(tr("No move changes this part. Select a larger one."));
        }
        return movesScene(std::make_shared<const std::vector<MoveCard>>(std::move(cards)));
    } catch (const Error&) {
        control.poll();
        return scene::remark(tr("The moves for this part take too long. Select a smaller one."));
    }
}

} // namespace grasp::ui
