#include "publish/slides.h"

#include "jobs/files.h"
#include "publish/latex_document.h"
#include "publish/slide.h"
#include "scene/surfaces/painter_canvas.h"
#include "scene/surfaces/svg_writer.h"
#include "scene/tex/phrase.h"
#include "sheets/kinds.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

namespace grasp::ui {

namespace {

void forEachSheet(const WorkspaceFile& file, const JobControl& control,
                  const std::function<void(const Heading&, const Playbook&, const JobControl&)>& visit)
{
    const auto count = static_cast<int>(file.sheets.size());
    // Only whole sheets count as progress.
    const JobControl quiet{control.stop};
    for (int k = 0; k < count; ++k) {
        control.report(static_cast<double>(k) / count);
        const QJsonObject sheet = file.sheets[k].toObject();
        visit(Heading::of(sheet, k, count),
              Playbook::of(kindOrUnknown(sheet["kind"].toString()), sheet["state"].toObject(), quiet), quiet);
    }
}

void forEachSlide(const WorkspaceFile& file, QSize size, const JobControl& control,
                  const std::function<void(const Slide&)>& visit)
{
    forEachSheet(file, control, [&](const Heading& heading, const Playbook& playbook, const JobControl& quiet) {
        for (Slide& slide : deckOf(heading, playbook, size, quiet).slides) {
            Layout still = *slide.layout;
            std::erase_if(still.blocks, [](const PlacedBlock& placed) { return placed.block->isTool; });
            slide.layout = std::make_shared<const Layout>(std::move(still));
            visit(slide);
        }
    });
}

QByteArray pdfSlides(const WorkspaceFile& file, const QString& title, QSize size, const JobControl& control)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("Grasp");
    writer.setResolution(96);
    writer.setPageSize(QPageSize(QSizeF(size) * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    bool first = true;
    forEachSlide(file, size, control, [&](const Slide& slide) {
        if (!std::exchange(first, false)) {
            writer.newPage();
        }
        PainterCanvas canvas(painter, Theme::make(false), PainterCanvas::Lettering::Searchable);
        slide.layout->draw(canvas, {}, {{}, size});
    });
    painter.end();
    return buffer.data();
}

QByteArray webSlides(const WorkspaceFile& file, const QString& title, QSize size, const JobControl& control)
{
    SvgWriter writer;
    QString sections;
    forEachSlide(file, size, control, [&](const Slide& slide) {
        sections +=
            "<section>" + writer.elementOf(*slide.layout) + "<p>" + slide.text.toHtmlEscaped() + "</p></section>\n";
    });
    // All places are filled at once, so nothing in the user's text can pass for one.
    const QString page = QString::fromUtf8(readWholeFile(":/web/slides.html"));
    return page.arg(title.toHtmlEscaped(), writer.definitions(), sections, QObject::tr("Previous"), QObject::tr("Next"))
        .toUtf8();
}

QString beamerFrame(const Heading& heading, const BeatContent& content, bool isFirst)
{
    QString body = content.input.toLatex() + content.frame.scene.toLatex();
    if (content.inputBeside && !content.frame.scene.isEmpty()) {
        body = "\\begin{minipage}{0.42\\linewidth}\\fitted{0.75}{%\n" + content.input.toLatex() +
               "}\\end{minipage}\\hfill\n\\begin{minipage}{0.55\\linewidth}\\fitted{0.75}{%\n" +
               content.frame.scene.toLatex() + "}\\end{minipage}\n";
    }
    const QString sentence = scene::latexOf(sentenceOf(heading, content, isFirst));
    return "\\begin{frame}" + QString(content.builds ? "[t]" : "") + "\n\\frametitle{" +
           scene::latexOf(phraseWithMath(heading.title.simplified(), {}, {})) + "}\n\\fitted{" +
           (sentence.isEmpty() ? "0.82" : "0.68") + "}{%\n" + body + "}\n\\vfill\n" + sentence + "\n\\end{frame}\n\n";
}

QByteArray beamerSlides(const WorkspaceFile& file, QSize size, const JobControl& control)
{
    const QString opening =
        QString("\\documentclass[aspectratio=%1]{beamer}\n").arg(2 * size.width() > 3 * size.height() ? "169" : "43") +
        R"(\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}[frame number]
\usefonttheme[onlymath]{serif}
% Its second argument, shrunk if it is wider than the line or taller than that share of the slide.
\newsavebox{\fittedbox}
\newcommand{\fitted}[2]{\sbox{\fittedbox}{\begin{minipage}{\linewidth}#2\end{minipage}}%
  \ifdim\dimexpr\ht\fittedbox+\dp\fittedbox>#1\textheight\centerline{\resizebox*{!}{#1\textheight}{\usebox{\fittedbox}}}%
  \else\usebox{\fittedbox}\fi\par}
)";
    QString body;
    forEachSheet(file, control, [&](const Heading& heading, const Playbook& playbook, const JobControl& quiet) {
        const std::vector<Beat> beats = playbook.beats(quiet);
        for (const Beat& beat : beats) {
            body += beamerFrame(heading, playbook.contentOf(beat, quiet), &beat == beats.data());
        }
    });
    return latexDocument(opening, body).toUtf8();
}

} // namespace

void saveSlides(const WorkspaceFile& file, const QString& title, const QString& path, QSize size,
                const JobControl& control)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (file.sheets.isEmpty()) {
        throw Error(ErrorKind::Domain, "there are no sheets to make slides of");
    }
    if (suffix == "pdf") {
        writeAtomically(path, pdfSlides(file, title, size, control));
    } else if (suffix == "html" || suffix == "htm") {
        writeAtomically(path, webSlides(file, title, size, control));
    } else if (suffix == "tex") {
        writeAtomically(path, beamerSlides(file, size, control));
    } else {
        throw Error(ErrorKind::Syntax, "the name of the slides must end in .pdf, .tex or .html");
    }
}

} // namespace grasp::ui
