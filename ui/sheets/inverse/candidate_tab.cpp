#include "sheets/inverse/inverse_tab.h"
#include "sheets/matrix_editor.h"

#include <QCoreApplication>

namespace grasp::ui {

namespace {

/// Which of the defining equations the user's own X satisfies.
class CandidateTab : public InverseTab {
    Q_DECLARE_TR_FUNCTIONS(CandidateTab)

public:
    explicit CandidateTab(Sheet& sheet)
        : InverseTab(sheet, {"candidate", "candidateText"}),
          editor_(new MatrixEditor(sheet, "candidate", tr("Candidate")))
    {
        verdict_->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
        verdict_->setAccessibleName(tr("Verdict"));
        checks_->setScaleRange(0.8, 1.2);
        checks_->setColouring([this](int tag, const Theme& theme) {
            return tag >= 0 && found_.checks[tag].holds ? theme.good : theme.bad;
        });
        setLayout(row({{column({headingLabel(tr("Your candidate X")), {editor_, 1}}), 2},
                       {column({{checks_, 3}, {verdict_, 2}}), 3}}));
        reportIn(checks_);
        connect(runner(), &JobRunner::failed, this, [this](const Error& error) {
            verdict_->clear();
            editor_->showError(error);
        });
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override { return {pictureOf(tr("Checks"), checks_)}; }
    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        return {{.heading = tr("A candidate"),
                 .text = verdict_->text(),
                 .formulas = {Formula::label(u"X=") + candidate_.typeset(), typesetChecks(found_.checks)}}};
    }

protected:
    void compute() override
    {
        const Cells zeros(inversion()->matrix.columns(), inversion()->matrix.rows(), "0");
        runner()->run(
            [inverted = inversion(), read = editor_->readerOr(zeros)](const JobControl& control) {
                const Matrix candidate = read(control);
                return std::pair(checkCandidate(inverted->matrix, candidate, inverted->optionsWith(control)),
                                 PreparedMatrix::of(candidate));
            },
            [this](std::pair<CandidateCheck, PreparedMatrix> checked) {
                std::tie(found_, candidate_) = std::move(checked);
                editor_->showError({});
                checks_->setFormula(typesetChecks(found_.checks));
                verdict_->setText(tr("X is %1.").arg(toQt(found_.verdict)));
            });
    }

private:
    MatrixEditor* editor_;
    FormulaView* checks_ = new FormulaView(tr("Equations for the candidate"));
    QLabel* verdict_ = paragraph({}, "large");
    CandidateCheck found_;
    PreparedMatrix candidate_;
};

} // namespace

InverseTab* makeCandidateTab(Sheet& sheet)
{
    return new CandidateTab(sheet);
}

} // namespace grasp::ui
