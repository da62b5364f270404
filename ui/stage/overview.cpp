#include "stage/overview.h"

#include "publish/slide.h"
#include "scene/surfaces/painter_canvas.h"
#include "scene/tex/phrase.h"
#include "scene/theme.h"
#include "scene/typeset/strings.h"
#include "sheets/kinds.h"

#include <QKeyEvent>
#include <QPainter>

namespace grasp::ui {

namespace {

/// A sheet's first slide, which gives no answer away.
QImage openingOf(const WorkspaceFile& file, int row, QSizeF stage, QSize size, const Theme& theme,
                 const JobControl& control)
{
    const QJsonObject sheet = file.sheets[row].toObject();
    const Playbook playbook = Playbook::of(kindOrUnknown(sheet["kind"].toString()), sheet["state"].toObject(), control);
    const BeatContent content = playbook.contentOf(playbook.beats(control).front(), control);
    const Heading heading = Heading::of(sheet, row, static_cast<int>(file.sheets.size()));
    const Layout small =
        slidesOfBeat(heading, content, 0, 1, stage).front().layout->scaled(size.width() / stage.width());
    QImage image(size, QImage::Format_RGB32);
    image.fill(theme.card);
    QPainter painter(&image);
    PainterCanvas canvas(painter, theme);
    small.draw(canvas, {}, {{}, small.size});
    return image;
}

} // namespace

Overview::Overview(QWidget* parent) : QListWidget(parent), painter_(new JobRunner(this))
{
    setViewMode(IconMode);
    setMovement(Static);
    setAccessibleName(tr("Overview"));
    setFrameShape(NoFrame);
    hide();
    connect(this, &QListWidget::itemClicked, this, [this] { emit chosen(currentRow()); });
}

void Overview::open(const WorkspaceFile& file)
{
    const Theme& theme = Theme::current();
    setGeometry(parentWidget()->rect());
    const int columns = file.sheets.size() <= 4 ? 2 : 3 + static_cast<int>(file.sheets.size() > 9);
    const QSize card((width() - 16) / columns, height() / columns - 1);
    const int type = height() / (columns > 3 ? 46 : 36);
    setIconSize(size().scaled(card - QSize(2 * type, 3 * type), Qt::KeepAspectRatio));
    QPixmap blank(iconSize());
    blank.fill(theme.card);
    setStyleSheet(QString("QListWidget { background: %1; font-size: %2px; outline: none; }"
                          "QListWidget::item { background: %3; color: %4; margin: %5px; padding: %5px; border: 2px "
                          "solid %3; border-radius: %5px; }"
                          "QListWidget::item:selected { background: %6; border-color: %7; }")
                      .arg(theme.window.name())
                      .arg(type)
                      .arg(theme.card.name(), theme.text.name())
                      .arg(type / 5)
                      .arg(theme.accentTint.name(), theme.accent.name()));
    clear();
    for (const auto& sheet : file.sheets) {
        const QString title = scene::textOf(phraseWithMath(sheet.toObject()["title"].toString().left(200), {}, {}));
        const QString label = QString("%1 · ").arg(count() + 1) + readableFormula(title).replace("^†", "†");
        (new QListWidgetItem(blank, label, this))->setSizeHint(card);
    }
    drawPictures(file);
    current_ = file.current;
    setCurrentRow(current_);
    show();
    raise();
    setFocus();
}

void Overview::drawPictures(const WorkspaceFile& file)
{
    const auto present = [this](int row, const QImage& image) {
        QIcon icon(QPixmap::fromImage(image));
        icon.addPixmap(QPixmap::fromImage(image), QIcon::Selected);
        item(row)->setIcon(icon);
    };
    const auto work = [file, present, stage = size(), small = iconSize() * devicePixelRatio(),
                       theme = Theme::current()](const JobControl& control) {
        for (int row = 0; row < file.sheets.size(); ++row) {
            JobRunner::whileRunning(control,
                                    std::bind_front(present, row, openingOf(file, row, stage, small, theme, control)));
        }
        return true;
    };
    painter_->run(work, [](bool) {});
}

void Overview::hideEvent(QHideEvent* /*event*/)
{
    painter_->drop();
}

void Overview::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space: emit chosen(currentRow()); break;
    case Qt::Key_O:
    case Qt::Key_Escape: emit chosen(current_); break;
    case Qt::Key_PageDown: setCurrentRow(std::min(currentRow() + 1, count() - 1)); break;
    case Qt::Key_PageUp: setCurrentRow(std::max(currentRow() - 1, 0)); break;
    default: QListWidget::keyPressEvent(event);
    }
    // Nothing here is for the stage behind.
    event->accept();
}

} // namespace grasp::ui
