#include "widgets/notice.h"

#include "typeset/strings.h"
#include "widgets/theme.h"

#include <QEvent>
#include <QPainter>

namespace grasp::ui {

Notice::Notice()
{
    setObjectName("notice");
    setAccessibleName(tr("Message"));
    setTextFormat(Qt::RichText);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setWordWrap(true);
    setMinimumWidth(1);
    setIndent(4);
    render();
}

void Notice::say(Level level, const QString& sentence, const QString& action)
{
    level_ = level;
    sentence_ = sentence;
    action_ = action;
    render();
}

void Notice::sayError(const Error& error)
{
    const bool cancelled = error.kind() == ErrorKind::Cancelled;
    say(cancelled ? Level::Note : Level::Error, asSentence(error.what()), cancelled ? tr("Run again") : QString());
}

void Notice::sayWarnings(const std::vector<Warning>& warnings)
{
    const QString more = warnings.size() > 1 ? tr(" (%1 more)").arg(warnings.size() - 1) : QString();
    say(Level::Warning, warnings.empty() ? QString() : asSentence(warnings[0].sentence) + more);
}

void Notice::render()
{
    const Theme& theme = Theme::current();
    const auto level = static_cast<std::size_t>(level_);
    const QString sign = sentence_.isEmpty() ? "" : std::array{"", "⚠ ", "✗ "}[level];
    const QString link = action_.isEmpty() ? "" : " <a href=\"action\">" + action_.toHtmlEscaped() + "</a>";
    setFocusPolicy(action_.isEmpty() ? Qt::NoFocus : Qt::TabFocus);
    setText(QString("<span style=\"color:%1\">%2&nbsp;</span>%3")
                .arg(std::array{theme.muted, theme.caution, theme.bad}[level].name(), sign + sentence_.toHtmlEscaped(),
                     link));
}

void Notice::changeEvent(QEvent* event)
{
    QLabel::changeEvent(event);
    if (event->type() == QEvent::StyleChange) {
        render();
    }
}

Veil::Veil(QWidget* covered) : QWidget(covered), covered_(covered)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    covered->installEventFilter(this);
    hide();
}

void Veil::cover()
{
    setGeometry(covered_->rect());
    raise();
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        cover();
    }
    return false;
}

void Veil::showEvent(QShowEvent* /*event*/)
{
    cover();
}

void Veil::paintEvent(QPaintEvent* /*event*/)
{
    QColor wash = Theme::current().window;
    wash.setAlphaF(0.55F);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(wash);
    painter.drawRoundedRect(rect(), 9, 9);
}

} // namespace grasp::ui
