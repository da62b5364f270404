#include "sheets/inverse/inverse_tab.h"
#include "sheets/matrix_editor.h"

#include <grasp/linalg/solve.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

/// Ax = b: the least-norm least-squares solution, the residual and the general solution.
class SolveTab : public InverseTab {
    Q_DECLARE_TR_FUNCTIONS(SolveTab)

public:
    explicit SolveTab(Sheet& sheet)
        : InverseTab(sheet, {"b", "bText"}), editor_(new MatrixEditor(sheet, "b", tr("Right side")))
    {
        sentence_->setAlignment(Qt::AlignCenter);
        sentence_->setAccessibleName(tr("Solvability"));
        setLayout(row(
            {{column({headingLabel(tr("Right side b")), {editor_, 1}}), 1}, {column({{result_, 1}, sentence_}), 3}}));
        reportIn(result_);
        connect(runner(), &JobRunner::failed, this, [this](const Error& error) {
            sentence_->clear();
            editor_->showError(error);
        });
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override { return {pictureOf(tr("Solution"), result_)}; }
    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        return {{.heading = tr("Solving Ax = b"), .text = sentence_->text(), .formulas = result_->lines()}};
    }

protected:
    void compute() override
    {
        runner()->run(
            [inverted = inversion(),
             read = editor_->readerOr(exampleRightSide(inversion()->matrix.rows()))](const JobControl& control) {
                const Matrix b = read(control);
                const Solution solution = solve(inverted->matrix, b, control);
                PreparedStep shown{{},
                                   sentenceFor(solution),
                                   {{"b", PreparedMatrix::of(b)},
                                    {"x=A^+b", PreparedMatrix::of(solution.x)},
                                    {"b−Ax", PreparedMatrix::of(solution.residual)}}};
                if (solution.nullSpace) {
                    shown.shown.push_back({"Z", PreparedMatrix::of(*solution.nullSpace)});
                }
                return shown;
            },
            [this](const PreparedStep& shown) {
                editor_->showError({});
                result_->setFormula(shown.typeset(), shown.shown[1].value.description());
                sentence_->setText(shown.sentence);
            });
    }

private:
    static QString sentenceFor(const Solution& solution)
    {
        if (solution.solvability == Solvability::Unique) {
            return tr("The system is consistent, and x is its only solution.");
        }
        if (solution.solvability == Solvability::Many) {
            return tr("The system is consistent. Its general solution is x + Zt for any t, and x is the shortest.");
        }
        return solution.nullSpace ? tr("No solution exists. The residual is least for x + Zt with any t, and x is the "
                                       "shortest of these.")
                                  : tr("No solution exists. The residual is least for x.");
    }

    MatrixEditor* editor_;
    FormulaView* result_ = new FormulaView(tr("Solution"));
    QLabel* sentence_ = paragraph();
};

} // namespace

InverseTab* makeSolveTab(Sheet& sheet)
{
    return new SolveTab(sheet);
}

} // namespace grasp::ui
