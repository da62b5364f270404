#include "scene/surfaces/picture.h"

#include "jobs/files.h"
#include "scene/surfaces/painter_canvas.h"

#include <grasp/core/error.h>

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace grasp::ui {

namespace {

using Lettering = PainterCanvas::Lettering;

Layout pictureLayout(const Scene& scene)
{
    constexpr qreal wrappingWidth = 1000;
    constexpr qreal margin = 8;
    const Layout content = scene.layOut({.width = wrappingWidth, .surface = Surface::Picture});
    Layout framed{content.size + QSizeF(2 * margin, 2 * margin)};
    framed.place(content, {margin, margin});
    return framed;
}

void paintOnWhite(const Layout& layout, QPaintDevice& device, Lettering lettering, qreal scale = 1)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    const QRectF all({}, layout.size);
    painter.fillRect(all, Qt::white);
    PainterCanvas canvas(painter, Theme::make(false), lettering);
    layout.draw(canvas, {}, all);
}

void writeSvg(const Layout& layout, QBuffer& buffer)
{
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(layout.size.toSize());
    generator.setViewBox(QRectF({}, layout.size));
    generator.setTitle("Grasp");
    generator.setDescription({});
    paintOnWhite(layout, generator, Lettering::Outlines);
}

void writePdf(const Layout& layout, QBuffer& buffer)
{
    QPdfWriter writer(&buffer);
    writer.setResolution(96);
    writer.setCreator("Grasp");
    writer.setPageSize(QPageSize(layout.size * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintOnWhite(layout, writer, Lettering::Searchable);
}

} // namespace

QImage imageOf(const Scene& scene)
{
    constexpr qreal usualScale = 3;
    // Qt's own readers refuse a picture of more than 128 MB.
    constexpr qreal mostPixels = 32e6;
    constexpr qreal longestSide = 30'000;
    const Layout layout = pictureLayout(scene);
    const QSizeF size = layout.size;
    const qreal scale = std::min({usualScale, std::sqrt(mostPixels / (size.width() * size.height())),
                                  longestSide / std::max(size.width(), size.height())});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    paintOnWhite(layout, image, Lettering::Screen, scale);
    return image;
}

void savePicture(const Scene& scene, const QString& path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "svg") {
        writeSvg(pictureLayout(scene), buffer);
    } else if (suffix == "pdf") {
        writePdf(pictureLayout(scene), buffer);
    } else if (suffix == "png") {
        imageOf(scene).save(&buffer, "PNG");
    } else if (suffix == "tex") {
        buffer.write(scene.toTikz().toUtf8());
    } else {
        throw Error(ErrorKind::Domain, "a picture’s name must end in .svg, .pdf, .png or .tex");
    }
    writeAtomically(path, buffer.data());
}

} // namespace grasp::ui
