#include "sheets/inverse/inverse_tab.h"
#include "typeset/expression_layout.h"

#include <grasp/expression/reading.h>
#include <grasp/expression/writing.h>
#include <grasp/linalg/eigenvalues.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

/// The characteristic polynomial and its proven roots.
class EigenvaluesTab : public InverseTab {
    Q_DECLARE_TR_FUNCTIONS(EigenvaluesTab)

public:
    explicit EigenvaluesTab(Sheet& sheet) : InverseTab(sheet, {"at"})
    {
        view_->setScaleRange(0.8, 1.3);
        remark_->setAlignment(Qt::AlignCenter);
        setLayout(column({{view_, 1}, remark_}));
        reportIn(view_);
        connect(runner(), &JobRunner::failed, remark_, &QLabel::clear);
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override { return {pictureOf(tr("Eigenvalues"), view_)}; }
    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        return {{.heading = tr("Eigenvalues"), .text = remark_->text(), .formulas = view_->lines()}};
    }

protected:
    void compute() override
    {
        runner()->run([inverted = inversion(), at = sliderValue(document(), *inversion())](
                          const JobControl& control) { return spectrumOf(inverted->matrix, at, control); },
                      [this](const Spectrum& spectrum) { present(spectrum); });
    }

private:
    struct Spectrum {
        QString subject;
        Expression polynomial;
        std::vector<Eigenvalue> values{};
        QString remark{};
    };

    static Spectrum spectrumOf(const Matrix& given, const Rational& at, const JobControl& control)
    {
        constexpr std::size_t digits = 15;
        const bool square = given.rows() == given.columns();
        const Matrix a = square ? given : given.adjoint() * given;
        const std::vector<std::string> names = a.variables();
        const bool taken = std::ranges::binary_search(names, "lambda");
        Spectrum spectrum{QString(taken ? "det(μI−" : "det(λI−") + (square ? "A)=" : "A^*A)="),
                          characteristicPolynomial(a, taken ? "mu" : "lambda", control)};
        spectrum.remark =
            square ? QString() : tr("A is not square, so these are those of A*A: the squares of its singular values. ");
        if (const Matrix numbers =
                names.size() == 1 ? a.at({{names[0], ExpressionBuilder().rational(at).finish()}}) : a;
            numbers.isNumeric()) {
            spectrum.values = eigenvalues(numbers, digits, control);
            spectrum.remark += names.empty() ? tr("Every digit is proven.")
                                             : tr("The values are at %1 = %2, and every digit is proven.")
                                                   .arg(toQt(names[0]), readableNumber(at.toString()));
        }
        return spectrum;
    }

    void present(const Spectrum& spectrum)
    {
        constexpr std::size_t mostShown = 60;
        std::vector<Formula> lines{Formula::label(spectrum.subject).unbroken() + printed(spectrum.polynomial)};
        std::vector<Formula> values;
        for (const Eigenvalue& value : std::span(spectrum.values).first(std::min(spectrum.values.size(), mostShown))) {
            const Expression decimal = parse(value.toString());
            Formula line = Formula::label(QString("λ_{%1}").arg(values.size() + 1));
            line += value.exact ? Formula::label(u"=") + printed(*value.exact) : Formula();
            const bool plain = value.exact && toInfix(*value.exact).find_first_of("/q") == std::string::npos;
            line += plain ? Formula() : Formula::label(u"≈") + printed(decimal);
            line += value.multiplicity > 1
                        ? Formula::space(0.5) + Formula::text(tr("(%1 times)").arg(value.multiplicity)).scaled(0.8)
                        : Formula();
            values.push_back(line.unbroken());
        }
        lines.push_back(inRow(values));
        view_->setLines(std::move(lines), toQt(toInfix(spectrum.polynomial)));
        remark_->setText(spectrum.remark + (spectrum.values.size() > mostShown
                                                ? tr(" Only the first %1 are shown.").arg(mostShown)
                                                : QString()));
    }

    FormulaView* view_ = new FormulaView(tr("Eigenvalues"));
    QLabel* remark_ = paragraph({}, "muted");
};

} // namespace

InverseTab* makeEigenvaluesTab(Sheet& sheet)
{
    return new EigenvaluesTab(sheet);
}

} // namespace grasp::ui
