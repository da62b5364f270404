#include "shell/handout.h"

#include "jobs/files.h"
#include "shell/sheet_kinds.h"
#include "widgets/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

namespace grasp::ui {

namespace {

constexpr int patienceMilliseconds = 30'000;

/// A sheet that works off screen, on its own copy of the document.
std::unique_ptr<Sheet> offScreenSheet(const QJsonObject& json, bool forHandout)
{
    std::unique_ptr<Sheet> sheet(sheetFor(std::make_shared<SheetDocument>(json)));
    sheet->setAttribute(Qt::WA_DontShowOnScreen);
    sheet->setAttribute(Qt::WA_QuitOnClose, false);
    sheet->resize(1220, 840);
    if (forHandout) {
        sheet->prepareHandout();
    }
    sheet->start();
    sheet->show();
    return sheet;
}

/// Flows blocks down the pages, in units of 1/96 inch.
class PageWriter {
public:
    explicit PageWriter(QPagedPaintDevice& device) : device_(device), painter_(&device), theme_(Theme::make(false))
    {
        const qreal scale = device.logicalDpiX() / 96.0;
        painter_.scale(scale, scale);
        painter_.setRenderHint(QPainter::Antialiasing);
        size_ = QSizeF(device.width(), device.height()) / scale - QSizeF(0, footerHeight);
    }

    [[nodiscard]] bool isActive() const { return painter_.isActive(); }

    void startSheet(const QString& title, const QString& note)
    {
        page_ == 0 ? numberPage() : newPage();
        writeText(title, textFont(22, QFont::DemiBold), theme_.text);
        y_ += 4;
        writeText(note, textFont(14), theme_.muted);
    }

    void write(const HandoutBlock& block)
    {
        // A heading or a sentence stays on the page of what it introduces.
        const qreal first = block.formulas.empty() ? 40 : fitted(block.formulas[0]).height();
        const bool onlyPicture = block.picture && block.formulas.empty() && block.code.isEmpty();
        makeRoom(70 + std::min(onlyPicture ? block.picture->size.height() * scaleOf(*block.picture) : first,
                               size_.height() / 2));
        if (!block.heading.isEmpty()) {
            y_ += 14;
            writeText(block.heading, textFont(13, QFont::DemiBold), theme_.accent);
        }
        writeText(block.text, textFont(12), theme_.text);
        writeText(block.code, codeFont(12), theme_.text);
        for (const Formula& formula : block.formulas) {
            const Formula shown = fitted(formula);
            makeRoom(shown.height() + 10);
            shown.paintAt(painter_, {(size_.width() - shown.width()) / 2, y_ + 3}, theme_.text);
            y_ += shown.height() + 12;
        }
        if (block.picture) {
            const qreal scale = scaleOf(*block.picture);
            makeRoom(block.picture->size.height() * scale);
            painter_.save();
            painter_.translate((size_.width() - scale * block.picture->size.width()) / 2, y_);
            painter_.scale(scale, scale);
            block.picture->paint(painter_);
            painter_.restore();
            y_ += block.picture->size.height() * scale + 6;
        }
    }

private:
    static constexpr qreal footerHeight = 26;

    [[nodiscard]] qreal scaleOf(const Picture& picture) const
    {
        return std::min({0.8, size_.width() / picture.size.width(), 0.36 * size_.height() / picture.size.height()});
    }

    /// Wrapped, and then shrunk if it still does not fit a page.
    [[nodiscard]] Formula fitted(const Formula& formula) const
    {
        constexpr qreal usual = 0.82;
        const Formula wrapped = formula.wrapped(size_.width() / usual);
        return wrapped.scaled(std::min({usual, size_.width() / std::max(wrapped.width(), 1.0),
                                        (size_.height() - 20) / std::max(wrapped.height(), 1.0)}));
    }

    void numberPage()
    {
        painter_.setFont(textFont(10));
        painter_.setPen(theme_.muted);
        painter_.drawText(QRectF(0, size_.height(), size_.width(), footerHeight), Qt::AlignHCenter | Qt::AlignBottom,
                          QString::number(++page_));
    }

    void newPage()
    {
        device_.newPage();
        y_ = 0;
        numberPage();
    }

    void makeRoom(qreal height)
    {
        if (y_ > 0 && y_ + height > size_.height()) {
            newPage();
        }
    }

    void writeText(const QString& text, QFont font, const QColor& colour)
    {
        // Shaping would swap signs such as < for variants that a PDF reader cannot search or copy.
        font.setStyleStrategy(QFont::PreferNoShaping);
        constexpr qsizetype longestParagraph = 3000;
        constexpr qsizetype mostParagraphs = 300;
        const QStringList paragraphs = text.isEmpty() ? QStringList() : text.split('\n');
        for (const QString& whole : paragraphs.mid(0, mostParagraphs) +
                                        (paragraphs.size() > mostParagraphs ? QStringList("…") : QStringList())) {
            QTextLayout layout(whole.size() > longestParagraph ? whole.left(longestParagraph) + u'…' : whole, font);
            QTextOption option;
            option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
            layout.setTextOption(option);
            layout.beginLayout();
            for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
                line.setLineWidth(size_.width());
            }
            layout.endLayout();
            for (int k = 0; k < layout.lineCount(); ++k) {
                makeRoom(layout.lineAt(k).height());
                painter_.setPen(colour);
                layout.lineAt(k).draw(&painter_, {0, y_});
                y_ += layout.lineAt(k).height() + 2;
            }
        }
        y_ += text.isEmpty() ? 0 : 3;
    }

    QPagedPaintDevice& device_;
    QPainter painter_;
    Theme theme_;
    QSizeF size_;
    qreal y_ = 0;
    int page_ = 0;
};

} // namespace

bool paintHandout(const WorkspaceFile& file, QPagedPaintDevice& device, const HandoutProgress& progress)
{
    PageWriter writer(device);
    if (!writer.isActive()) {
        throw Error(ErrorKind::Domain, "the pages cannot be written");
    }
    for (int k = 0; k < file.sheets.size(); ++k) {
        const auto stopped = [&] { return progress && !progress(k); };
        const std::unique_ptr<Sheet> sheet = offScreenSheet(file.sheets[k].toObject(), true);
        const bool finished = waitForResults(*sheet, patienceMilliseconds, stopped);
        if (stopped()) {
            return false;
        }
        writer.startSheet(sheet->document().title(), sheet->document().note());
        std::ranges::for_each(sheet->handout(), [&](const HandoutBlock& block) { writer.write(block); });
        if (!finished || sheet->isStale()) {
            writer.write({.heading = QObject::tr("Not complete"),
                          .text = finished ? sheet->notice()->sentence()
                                           : QObject::tr("This sheet takes too long for a handout.")});
        }
    }
    return true;
}

bool saveHandout(const WorkspaceFile& file, const QString& title, const QString& path, const HandoutProgress& progress)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("Grasp");
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {20, 18, 20, 12}, QPageLayout::Millimeter});
    if (!paintHandout(file, writer, progress)) {
        return false;
    }
    writeAtomically(path, buffer.data());
    return true;
}

void saveMainPicture(const QJsonObject& sheet, const QString& path)
{
    const std::unique_ptr<Sheet> shown = offScreenSheet(sheet, false);
    const bool finished = waitForResults(*shown, patienceMilliseconds);
    const std::vector<NamedPicture> pictures = shown->pictures();
    if (pictures.empty() || shown->isStale()) {
        throw Error(ErrorKind::Domain,
                    "the sheet has no drawing. " +
                        (finished ? shown->notice()->sentence().toStdString() : "It takes too long"));
    }
    pictures[0].make().save(path);
}

} // namespace grasp::ui
