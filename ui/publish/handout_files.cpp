// A handout, or one of its pictures, on paper and in files.

#include "jobs/files.h"
#include "jobs/time_limit.h"
#include "publish/handout.h"
#include "publish/latex_document.h"
#include "publish/playbook.h"
#include "scene/excerpts.h"
#include "scene/surfaces/painter_canvas.h"
#include "scene/surfaces/picture.h"
#include "sheets/kinds.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

namespace grasp::ui {

namespace {

QByteArray pdfHandout(const Scene& handout, const QString& title)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("Grasp");
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {20, 18, 20, 12}, QPageLayout::Millimeter});
    paintHandout(handout, writer);
    return buffer.data();
}

} // namespace

Layout layOutHandout(const Scene& handout, QSizeF page)
{
    constexpr qreal ninePoints = 12;
    return handout.layOut(
        {.width = page.width(), .surface = Surface::Page, .leastType = ninePoints, .tallest = page.height()});
}

void paintHandout(const Scene& handout, QPagedPaintDevice& device)
{
    constexpr qreal footerHeight = 26;
    const qreal scale = device.logicalDpiX() / 96.0;
    const QSizeF body = QSizeF(device.width(), device.height()) / scale - QSizeF(0, footerHeight);
    const Layout layout = layOutHandout(handout, body);
    QPainter painter(&device);
    if (!painter.isActive()) {
        throw Error(ErrorKind::Domain, "the pages cannot be written");
    }
    painter.scale(scale, scale);
    int number = 0;
    for (const QRectF& stretch : layout.pages(body.height())) {
        if (number > 0) {
            device.newPage();
        }
        ++number;
        PainterCanvas canvas(painter, Theme::make(false), PainterCanvas::Lettering::Searchable);
        const Layout page = excerptOf(layout, stretch);
        page.draw(canvas, {}, {{}, page.size});
        const QRectF footer(0, body.height() + 12, body.width(), 12);
        canvas.enter({.visible = footer});
        canvas.text(footer, Qt::AlignHCenter, QString::number(number), textFont(12), colour::muted);
    }
}

void saveHandout(const WorkspaceFile& file, const HandoutOptions& options, const QString& path,
                 const JobControl& control)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != "pdf" && suffix != "tex") {
        throw Error(ErrorKind::Syntax, "a handout is a .pdf or a .tex file; for one drawing, add --sheet N");
    }
    const QString article = "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n\\setlength{"
                            "\\parindent}{0pt}\n\\setlength{\\parskip}{0.6ex}\n";
    const Scene handout = handoutOf(file, options, control);
    writeAtomically(path, suffix == "pdf" ? pdfHandout(handout, options.title)
                                          : latexDocument(article, handout.toLatex()).toUtf8());
}

void saveMainPicture(const QJsonObject& sheet, const QString& path)
{
    const TimeLimit limit({}, patienceForSheet);
    Scene drawing;
    try {
        const SheetKind* kind = kindNamed(sheet["kind"].toString());
        if (!kind) {
            throw Error(ErrorKind::Domain, "it is of an unknown kind");
        }
        const Snapshot snapshot = Snapshot::of(*kind, sheet["state"].toObject(), limit.control());
        drawing = snapshot.figureOf(snapshot.mainPanel()).make(limit.control());
    } catch (const Error& error) {
        const std::string reason = error.kind() == ErrorKind::Cancelled ? "it takes too long" : error.what();
        throw Error(ErrorKind::Domain, "the sheet has no drawing: " + reason);
    }
    savePicture(drawing, path);
}

} // namespace grasp::ui
