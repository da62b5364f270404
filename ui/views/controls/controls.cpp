#include "views/controls/controls.h"

#include "scene/theme.h"
#include "views/controls/layouts.h"

#include <QActionGroup>
#include <QKeyEvent>
#include <QPainter>
#include <QPlainTextEdit>
#include <QStyleOption>
#include <QStylePainter>

namespace grasp::ui {

namespace {

class UndoSharer : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
        return key && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    }
};

/// Strokes in a square from −5 to 5.
QList<QList<QPointF>> strokesOf(Symbol symbol)
{
    switch (symbol) {
    case Symbol::First: return {{{4, -5}, {-1, 0}, {4, 5}}, {{-4, -5}, {-4, 5}}};
    case Symbol::Back: return {{{2, -5}, {-3, 0}, {2, 5}}};
    case Symbol::Play: return {{{-3, -5}, {5, 0}, {-3, 5}, {-3, -5}}};
    case Symbol::Pause: return {{{-3, -5}, {-3, 5}}, {{3, -5}, {3, 5}}};
    case Symbol::Next: return {{{-2, -5}, {3, 0}, {-2, 5}}};
    case Symbol::Last: return {{{-4, -5}, {1, 0}, {-4, 5}}, {{4, -5}, {4, 5}}};
    case Symbol::Minus: return {{{-4.5, 0}, {4.5, 0}}};
    default: return {{{-4.5, 0}, {4.5, 0}}, {{0, -4.5}, {0, 4.5}}};
    }
}

void drawStrokes(QWidget* button, QPointF centre, const QList<QList<QPointF>>& strokes)
{
    const Theme& theme = Theme::current();
    QPainter painter(button);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.scale(theme.scale, theme.scale);
    painter.setPen(
        QPen(button->isEnabled() ? theme.text : theme.faint, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(painter.pen().color());
    for (const QList<QPointF>& stroke : strokes) {
        if (stroke.front() == stroke.back()) {
            painter.drawPolygon(stroke);
        } else {
            painter.drawPolyline(stroke);
        }
    }
}

} // namespace

SymbolButton::SymbolButton(Symbol symbol, const QString& name) : QPushButton(" "), symbol_(symbol)
{
    setObjectName("icon");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setAutoRepeat(symbol != Symbol::Play);
    setSymbol(symbol, name);
}

void SymbolButton::setSymbol(Symbol symbol, const QString& name)
{
    symbol_ = symbol;
    setAccessibleName(name);
    setToolTip(name);
    update();
}

QSize SymbolButton::sizeHint() const
{
    const int side = QPushButton::sizeHint().height();
    return {side, side};
}

void SymbolButton::paintEvent(QPaintEvent* event)
{
    QPushButton::paintEvent(event);
    drawStrokes(this, QRectF(rect()).center(), strokesOf(symbol_));
}

MenuButton::MenuButton(const QString& text, const QString& tip) : QPushButton(text)
{
    setObjectName("menu");
    setMenu(new QMenu(this));
    // Typing goes on where it was, and Qt sends no event when the pointer has left by way of the menu.
    setFocusPolicy(Qt::TabFocus);
    connect(menu(), &QMenu::aboutToHide, this, [this] { setAttribute(Qt::WA_UnderMouse, false); });
    setAccessibleName(text);
    setToolTip(tip);
}

void MenuButton::paintEvent(QPaintEvent* /*event*/)
{
    // The style sheet would centre the text over the arrow's room as well.
    QStyleOptionButton option;
    initStyleOption(&option);
    {
        QStylePainter painter(this);
        painter.drawControl(QStyle::CE_PushButtonBevel, option);
        painter.setPen(isEnabled() ? Theme::current().text : Theme::current().faint);
        painter.drawText(rect().adjusted(Theme::current().pixels(12), 0, 0, 0), Qt::AlignVCenter, text());
    }
    drawStrokes(this, QPointF(width() - Theme::current().pixels(15), height() / 2.0),
                {{{-3.5, -1.5}, {0, 2}, {3.5, -1.5}}});
}

ChoiceButton::ChoiceButton(const QString& name, std::vector<Option> options)
    : MenuButton(name, name), options_(std::move(options))
{
    auto* group = new QActionGroup(this);
    for (const Option& option : options_) {
        QAction* action = menu()->addAction(option.text, this, [this, key = option.key] {
            setKey(key);
            emit chosen(key);
        });
        action->setCheckable(true);
        group->addAction(action);
    }
    setKey({});
}

void ChoiceButton::setKey(const QString& key)
{
    const auto found = std::ranges::find(options_, key, &Option::key);
    const auto shown = found == options_.end() ? options_.begin() : found;
    setText(shown->text);
    setAccessibleDescription(shown->text);
    menu()->actions().at(shown - options_.begin())->setChecked(true);
}

NumberField::NumberField(const QString& name, int least, int most) : box_(new QSpinBox)
{
    box_->setAccessibleName(name);
    box_->setToolTip(tr("%1, from %2 to %3").arg(name).arg(least).arg(most));
    box_->setRange(least, most);
    box_->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box_->setAlignment(Qt::AlignCenter);
    shareUndo(box_);
    auto* fewer = new SymbolButton(Symbol::Minus, tr("%1: one less").arg(name));
    auto* more = new SymbolButton(Symbol::Plus, tr("%1: one more").arg(name));
    for (SymbolButton* button : {fewer, more}) {
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QPushButton::clicked, box_,
                [this, step = button == more ? 1 : -1] { box_->setValue(box_->value() + step); });
    }
    setLayout(row({fewer, box_, more}));
    layout()->setSpacing(3);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void NumberField::showValue(int value)
{
    if (value != box_->value()) {
        const QSignalBlocker blocker(box_);
        box_->setValue(value);
    }
}

QPushButton* pushButton(const QString& text, const QString& tip)
{
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    button->setToolTip(tip);
    return button;
}

QPushButton* toggleButton(const QString& text, const QString& tip)
{
    QPushButton* button = pushButton(text, tip);
    button->setCheckable(true);
    return button;
}

QLineEdit* codeField(const QString& name, const QString& placeholder)
{
    auto* field = new QLineEdit;
    field->setObjectName("code");
    field->setAccessibleName(name);
    field->setToolTip(name);
    field->setPlaceholderText(placeholder);
    field->setMaxLength(1'000'000);
    shareUndo(field);
    return field;
}

void showInField(QLineEdit* field, const QString& text)
{
    if (text == field->text()) {
        return;
    }
    field->setText(text);
    if (!field->hasFocus()) {
        field->setCursorPosition(0);
    }
}

void showEditMenu(QPlainTextEdit& editor, QPoint place)
{
    QMenu menu;
    menu.addAction(QObject::tr("Cut"), &editor, &QPlainTextEdit::cut);
    menu.addAction(QObject::tr("Copy"), &editor, &QPlainTextEdit::copy);
    menu.addAction(QObject::tr("Paste"), &editor, &QPlainTextEdit::paste);
    menu.addAction(QObject::tr("Select All"), &editor, &QPlainTextEdit::selectAll);
    menu.exec(place);
}

void shareUndo(QWidget* editor)
{
    editor->installEventFilter(new UndoSharer(editor));
}

} // namespace grasp::ui
