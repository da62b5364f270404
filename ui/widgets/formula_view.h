#pragma once

#include "typeset/formula.h"
#include "widgets/element_view.h"

namespace grasp::ui {

/// Typeset mathematics, wrapped and scaled to fit. Its elements are the formula's tags.
class FormulaView : public ElementView {
    Q_OBJECT

public:
    using Colouring = std::function<QColor(int tag, const Theme&)>;

    explicit FormulaView(const QString& accessibleName);

    /// `description` is the same in plain text, for screen readers.
    void setFormula(Formula formula, const QString& description = {});
    /// Several formulas, one below the other, each wrapped on its own.
    void setLines(std::vector<Formula> lines, const QString& description = {});
    /// For what is too long to typeset: a caption, then the text in rows. Only the rows in view are ever painted.
    void setLongText(const QString& caption, std::shared_ptr<const std::string> ascii);
    /// A prefix such as "f′ =" and the expression, by whichever of the two ways suits its length.
    void setResult(const Formula& prefix, const Expression& expression, std::shared_ptr<const std::string> infix);
    void setColouring(Colouring colouring) { colouring_ = std::move(colouring); }

    [[nodiscard]] const std::vector<Formula>& lines() const { return lines_; }

protected:
    QSizeF layOut(QSizeF room) override;
    void draw(QPainter& painter, const Theme& theme, const QRectF& visible) const override;
    [[nodiscard]] std::optional<Index> elementAt(QPointF point) const override;
    [[nodiscard]] QRectF boxOf(Index element) const override;

private:
    void drawLongText(QPainter& painter, const Theme& theme, const QRectF& visible) const;

    std::vector<Formula> lines_;
    Formula shown_;
    Colouring colouring_;
    QString caption_;
    std::shared_ptr<const std::string> longText_;
    std::size_t rowLength_ = 1;
};

} // namespace grasp::ui
