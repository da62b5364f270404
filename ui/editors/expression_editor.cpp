#include "editors/expression_editor.h"

#include "scene/theme.h"
#include "views/controls/controls.h"

#include <QAbstractItemView>
#include <QAbstractTextDocumentLayout>
#include <QCompleter>
#include <QKeyEvent>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QSyntaxHighlighter>

namespace grasp::ui {

namespace {

/// Qt lays a paragraph out again for each change of format, so very long texts stay plain.
constexpr qsizetype longestColoured = 4000;
constexpr qsizetype longestEdited = 100'000;

QStringList functionNames()
{
    QStringList names;
    for (const OperatorInfo& entry : operators()) {
        if (isNamedFunction(entry.op) && entry.op != Op::Factorial) {
            names += toQt(entry.name);
        }
    }
    names.sort();
    return names;
}

} // namespace

class ExpressionEditor::Colouring : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override
    {
        static const QRegularExpression token(R"((#.*)|(\\?[A-Za-z][A-Za-z0-9]*)|[0-9.]+(?:[eE][-+]?[0-9]+)?)");
        const Theme& theme = Theme::current();
        for (const QRegularExpressionMatch& match :
             token.globalMatch(text.size() > longestColoured ? QString() : text)) {
            const bool word = match.hasCaptured(2);
            if (!word || match.captured().startsWith('\\') || functionNamed(match.captured().toStdString())) {
                const QColor colour = word ? theme.ink(5) : theme.good;
                setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                          match.hasCaptured(1) ? theme.muted : colour);
            }
        }
    }
};

ExpressionEditor::ExpressionEditor(const QString& name, Shape shape)
    : shape_(shape), completer_(new QCompleter(functionNames(), this)), colouring_(new Colouring(document()))
{
    setObjectName(shape == Shape::Line ? "editor" : "code");
    setAccessibleName(name);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    shareUndo(this);
    connect(document(), &QTextDocument::contentsChanged, this, [this] {
        // Looking for places to break takes long in a text that has none.
        constexpr int longestWrappedAtWords = 2'000;
        const bool isShort = document()->characterCount() <= longestWrappedAtWords;
        setWordWrapMode(isShort ? QTextOption::WrapAtWordBoundaryOrAnywhere : QTextOption::WrapAnywhere);
    });
    setWordWrapMode(QTextOption::WrapAnywhere);
    setSizePolicy(QSizePolicy::Expanding, shape == Shape::Line ? QSizePolicy::Fixed : QSizePolicy::Expanding);
    QFont unligated = font();
    unligated.setStyleStrategy(QFont::PreferNoShaping);
    setFont(unligated);

    completer_->setWidget(this);
    completer_->setCaseSensitivity(Qt::CaseInsensitive);
    completer_->popup()->setObjectName("completions");
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &ExpressionEditor::complete);
    connect(this, &QPlainTextEdit::textChanged, this, &ExpressionEditor::onTextChanged);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry, Qt::QueuedConnection);
    // A new width joins wrapped lines again without that signal.
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::update, this, &QWidget::updateGeometry,
            Qt::QueuedConnection);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        if (!settingSource_ && document()->characterCount() == text_.size() + 1) {
            applyMarks();
            emit caretMoved(offsets_.offset(textCursor().position()));
        }
    });
}

QSize ExpressionEditor::sizeHint() const
{
    constexpr int mostLines = 3;
    const int lines = std::clamp(qRound(document()->size().height()), 1, mostLines);
    const QMargins frame = contentsMargins();
    return {200, lines * fontMetrics().lineSpacing() + qRound(2 * document()->documentMargin()) + frame.top() +
                     frame.bottom() + 4};
}

void ExpressionEditor::setSource(const QString& text)
{
    if (text != (isReadOnly() ? whole_ : text_)) {
        const QScopedValueRollback quiet(settingSource_, true);
        // Laying out megabytes would freeze the window, so only the start of such a text is shown.
        constexpr qsizetype previewLength = 1000;
        const bool huge = text.size() > longestEdited;
        whole_ = huge ? text : QString();
        setPlainText(huge ? text.left(previewLength) + u'…' : text);
        setReadOnly(huge);
        setToolTip(huge ? tr("This text is too long to edit here. Delete clears it.") : QString());
        moveCursor(shape_ == Shape::Line || hasFocus() ? QTextCursor::End : QTextCursor::Start);
    }
}

void ExpressionEditor::onTextChanged()
{
    // Recolouring counts as a change too.
    if (const QString text = toPlainText(); text != text_) {
        text_ = text;
        offsets_ = OffsetMap(utf8());
        readingMarks_.clear();
        highlightMarks_.clear();
        applyMarks();
        if (!settingSource_) {
            emit edited(text_);
        }
    }
}

void ExpressionEditor::showOutcome(const Reading* reading, const std::optional<Error>& error)
{
    if (error) {
        showError(*error);
    } else {
        showReading(reading ? *reading : Reading());
    }
}

void ExpressionEditor::showReading(const Reading& reading)
{
    constexpr std::size_t mostMarks = 400;
    readingMarks_.clear();
    for (const BracketPair& pair : reading.brackets) {
        if (!keepsParentheses(pair.reason) && readingMarks_.size() < mostMarks) {
            readingMarks_.push_back({offsets_.range(pair.open), MarkKind::Dimmed});
            readingMarks_.push_back({offsets_.range(pair.close), MarkKind::Dimmed});
        }
    }
    for (const Warning& warning : reading.warnings) {
        readingMarks_.push_back({offsets_.range(warning.place.span.value_or(Span())), MarkKind::Warned});
    }
    applyMarks();
}

void ExpressionEditor::showError(const Error& error)
{
    readingMarks_.clear();
    highlightMarks_.clear();
    if (const auto span = error.place().span) {
        const auto [begin, end] = offsets_.range(*span);
        readingMarks_.push_back({{begin < end ? begin : std::max(begin - 1, 0), end}, MarkKind::Wrong});
    }
    applyMarks();
}

void ExpressionEditor::showHighlight(const Highlight& highlight, const TextMap& map)
{
    highlightMarks_.clear();
    for (const auto& [first, last, tint] : highlight.runs) {
        highlightMarks_.push_back(
            {offsets_.range((tint == Tint::head() ? map.tokens : map.extents)[last]), MarkKind::Tinted, tint});
    }
    std::ranges::reverse(highlightMarks_);
    applyMarks();
}

std::vector<ExpressionEditor::TextMark> ExpressionEditor::matchingBrackets() const
{
    const auto directionAt = [this](qsizetype k) {
        const qsizetype kind = k >= 0 && k < text_.size() ? QStringView(u"([{)]}").indexOf(text_[k]) : -1;
        return kind < 0 ? 0 : 1 - 2 * static_cast<int>(kind / 3);
    };
    const int caret = textCursor().position();
    const int start = directionAt(caret - 1) < 0 || directionAt(caret) == 0 ? caret - 1 : caret;
    const int direction = hasFocus() ? directionAt(start) : 0;
    for (int k = start, depth = 0; direction != 0 && k >= 0 && k < text_.size(); k += direction) {
        depth += directionAt(k);
        if (depth == 0) {
            return {{{start, start + 1}, MarkKind::Matched}, {{k, k + 1}, MarkKind::Matched}};
        }
    }
    return {};
}

QTextCharFormat ExpressionEditor::formatOf(const TextMark& mark)
{
    const Theme& theme = Theme::current();
    QTextCharFormat format;
    const auto underline = [&](QTextCharFormat::UnderlineStyle style, const QColor& ink) {
        format.setUnderlineStyle(style);
        format.setUnderlineColor(ink);
    };
    switch (mark.kind) {
    case MarkKind::Tinted:
        format.setBackground(mark.tint == Tint::head() ? theme.accentTint : theme.resolve(mark.tint.fill));
        if (mark.tint == Tint::head()) {
            format.setForeground(theme.accent);
        }
        break;
    case MarkKind::Dimmed: format.setForeground(theme.faint); break;
    case MarkKind::Warned: underline(QTextCharFormat::WaveUnderline, theme.caution); break;
    case MarkKind::Wrong:
        format.setBackground(theme.badTint);
        underline(QTextCharFormat::WaveUnderline, theme.bad);
        break;
    case MarkKind::Matched: underline(QTextCharFormat::SingleUnderline, theme.accent); break;
    }
    return format;
}

void ExpressionEditor::applyMarks()
{
    QList<QTextEdit::ExtraSelection> selections;
    const auto length = static_cast<int>(text_.size());
    for (const std::vector<TextMark>& marks : {highlightMarks_, readingMarks_, matchingBrackets()}) {
        for (const TextMark& mark : marks) {
            if (length > longestColoured && (mark.kind == MarkKind::Tinted || mark.kind == MarkKind::Dimmed)) {
                continue;
            }
            QTextCursor cursor(document());
            cursor.setPosition(std::min(mark.range.begin, length));
            cursor.setPosition(std::min(mark.range.end, length), QTextCursor::KeepAnchor);
            selections.push_back({cursor, formatOf(mark)});
        }
    }
    setExtraSelections(selections);
}

QString ExpressionEditor::wordBeforeCaret() const
{
    const qsizetype caret = textCursor().position();
    qsizetype start = caret;
    while (start > 0 && text_[start - 1].isLetter()) {
        --start;
    }
    return text_.sliced(start, caret - start);
}

void ExpressionEditor::offerCompletions()
{
    const QString word = wordBeforeCaret();
    completer_->setCompletionPrefix(word);
    if (!completes_ || word.size() < 2 || completer_->completionCount() == 0 || functionNamed(word.toStdString())) {
        completer_->popup()->hide();
        return;
    }
    QRect area = cursorRect();
    area.setWidth(Theme::current().pixels(130));
    completer_->complete(area.translated(0, 10));
    // Nothing is chosen until the user moves into the list, so that Enter leaves 2ab as it is.
    completer_->popup()->setCurrentIndex({});
}

void ExpressionEditor::complete(const QString& name)
{
    QTextCursor cursor = textCursor();
    cursor.movePosition(QTextCursor::Left, QTextCursor::KeepAnchor, static_cast<int>(wordBeforeCaret().size()));
    cursor.insertText(name + "()");
    cursor.movePosition(QTextCursor::Left);
    setTextCursor(cursor);
}

bool ExpressionEditor::event(QEvent* event)
{
    // While completions are on offer, Tab must not move the focus, nor Esc cancel the work.
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (isKey && completer_->popup()->isVisible()) {
        auto* pressed = static_cast<QKeyEvent*>(event);
        if (event->type() == QEvent::KeyPress) {
            keyPressEvent(pressed);
            return true;
        }
        if (pressed->key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
    }
    return QPlainTextEdit::event(event);
}

void ExpressionEditor::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool offering = completer_->popup()->isVisible();
    if (offering && !completer_->popup()->currentIndex().isValid() && (enter || key == Qt::Key_Tab)) {
        completer_->popup()->hide();
        if (key == Qt::Key_Tab) {
            complete(completer_->completionModel()->index(0, 0).data().toString());
        } else if (shape_ == Shape::Page) {
            QPlainTextEdit::keyPressEvent(event);
        }
        event->accept();
        return;
    }
    const bool forPopup = offering && (enter || key == Qt::Key_Tab || key == Qt::Key_Escape);
    if (forPopup || (enter && shape_ == Shape::Line)) {
        event->ignore();
        return;
    }
    if (isReadOnly() && (key == Qt::Key_Delete || key == Qt::Key_Backspace)) {
        emit edited({});
        return;
    }
    QPlainTextEdit::keyPressEvent(event);
    if (event->text().isEmpty()) {
        completer_->popup()->hide();
    } else {
        offerCompletions();
    }
}

void ExpressionEditor::insertFromMimeData(const QMimeData* source)
{
    const QString pasted = source->text();
    const QTextCursor cursor = textCursor();
    if (pasted.size() > longestEdited) {
        emit edited(text_.left(cursor.selectionStart()) + pasted + text_.mid(cursor.selectionEnd()));
    } else {
        insertPlainText(shape_ == Shape::Line ? pasted.trimmed() : pasted);
    }
}

void ExpressionEditor::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::StyleChange) {
        colouring_->rehighlight();
        applyMarks();
        updateGeometry();
    }
}

void ExpressionEditor::contextMenuEvent(QContextMenuEvent* event)
{
    showEditMenu(*this, event->globalPos());
}

} // namespace grasp::ui
