#pragma once

#include "typeset/strings.h"
#include "widgets/element_view.h"

namespace grasp::ui {

/// Rows of short texts under headings. Its elements are the rows, of which only those in view are painted.
class TextTable : public ElementView {
    Q_OBJECT

public:
    struct Entry {
        enum class Style : std::uint8_t { Code, Name, Good, Bad };

        QString text;
        Style style = Style::Code;
        /// These characters are marked as wrong.
        TextRange wrong{};
    };

    using Row = std::vector<Entry>;

    explicit TextTable(const QString& accessibleName);

    void setRows(QStringList headings, std::vector<Row> rows);
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// In aligned columns.
    [[nodiscard]] QString toText() const;

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;

private:
    QStringList headings_;
    std::vector<Row> rows_;
    /// Where each column starts, and where the last ends.
    std::vector<qreal> starts_{0};
};

} // namespace grasp::ui
