#include "widgets/picture.h"

#include "jobs/files.h"

#include <grasp/core/error.h>

#include <QBuffer>
#include <QFileInfo>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace grasp::ui {

namespace {

/// Passes all painting on to another painter, with text turned into outlines on the way.
class OutliningDevice : public QPaintDevice {
public:
    OutliningDevice(QPainter& target, QSize size) : engine_(target), size_(size) {}

    [[nodiscard]] QPaintEngine* paintEngine() const override { return &engine_; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric which) const override
    {
        switch (which) {
        case PdmWidth: return size_.width();
        case PdmHeight: return size_.height();
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return static_cast<int>(devicePixelRatioFScale());
        default: return 96;
        }
    }

private:
    class Engine : public QPaintEngine {
    public:
        explicit Engine(QPainter& target) : QPaintEngine(AllFeatures), target_(target) {}

        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        [[nodiscard]] Type type() const override { return User; }

        void updateState(const QPaintEngineState& current) override
        {
            target_.setPen(current.pen());
            target_.setBrush(current.brush());
            target_.setTransform(current.transform());
            target_.setOpacity(current.opacity());
        }

        void drawPath(const QPainterPath& path) override { target_.drawPath(path); }
        void drawPixmap(const QRectF& area, const QPixmap& pixmap, const QRectF& part) override
        {
            target_.drawPixmap(area, pixmap, part);
        }

        void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
        {
            mode == PolylineMode ? target_.drawPolyline(points, count) : target_.drawPolygon(points, count);
        }

    private:
        QPainter& target_;
    };

    mutable Engine engine_;
    QSize size_;
};

void paintOnWhite(const Picture& picture, QPainter& painter)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF({}, picture.size), Qt::white);
    picture.paint(painter);
}

void writeSvg(const Picture& picture, QBuffer& buffer)
{
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(picture.size.toSize());
    generator.setViewBox(QRectF({}, picture.size));
    generator.setTitle("Grasp");
    generator.setDescription({});
    QPainter target(&generator);
    OutliningDevice device(target, picture.size.toSize());
    QPainter painter(&device);
    paintOnWhite(picture, painter);
}

void writePdf(const Picture& picture, QBuffer& buffer)
{
    QPdfWriter writer(&buffer);
    writer.setResolution(96);
    writer.setCreator("Grasp");
    writer.setPageSize(QPageSize(picture.size * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    paintOnWhite(picture, painter);
}

} // namespace

QImage Picture::toImage(qreal scale) const
{
    constexpr qreal mostPixels = 40e6;
    constexpr qreal longestSide = 30'000;
    scale = std::min({scale, std::sqrt(mostPixels / (size.width() * size.height())),
                      longestSide / std::max(size.width(), size.height())});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(scale, scale);
    image.fill(Qt::white);
    paintOnWhite(*this, painter);
    return image;
}

void Picture::save(const QString& path) const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "svg") {
        writeSvg(*this, buffer);
    } else if (suffix == "pdf") {
        writePdf(*this, buffer);
    } else if (suffix == "png") {
        toImage().save(&buffer, "PNG");
    } else {
        throw Error(ErrorKind::Domain, "a picture’s name must end in .svg, .pdf or .png");
    }
    writeAtomically(path, buffer.data());
}

} // namespace grasp::ui
