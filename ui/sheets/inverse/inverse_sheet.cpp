#include "sheets/inverse/inverse_sheet.h"

#include "sheets/inverse/inverse_tab.h"
#include "sheets/inverse/result_card.h"
#include "sheets/matrix_editor.h"

#include <grasp/expression/writing.h>
#include <grasp/linalg/gallery.h>
#include <grasp/linalg/matrix_text.h>

#include <QCoreApplication>

namespace grasp::ui {

namespace {

std::optional<Matrix> weightsFrom(const std::string& text, const char* field)
{
    return text.find_first_not_of(' ') == std::string::npos
               ? std::nullopt
               : std::optional(readField(field, [&] { return parseMatrix(text); }));
}

class InverseSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(InverseSheet)

public:
    explicit InverseSheet(std::shared_ptr<SheetDocument> source) : Sheet(std::move(source))
    {
        bind(kind_, "inverse");
        bind(method_, "method");
        bindView(style_, "style");
        bind(rowWeights_, "rowWeights");
        bind(columnWeights_, "columnWeights");
        setFocusProxy(editor_);
        tabs_ = makeTabs({{"vary", tr("Vary"), vary_},
                          {"steps", tr("Steps"), steps_},
                          {"equations", tr("Equations"), equations_},
                          {"solve", tr("Solve Ax = b"), makeSolveTab(*this)},
                          {"geometry", tr("Geometry"), makeGeometryTab(*this)},
                          {"candidate", tr("Check a candidate"), makeCandidateTab(*this)},
                          {"eigenvalues", tr("Eigenvalues"), makeEigenvaluesTab(*this)}});
        auto* answer = new Card({}, result_);
        auto* details = new Card({}, tabs_);
        compose(row({kind_, method_, makeGalleryButton(), editor_->makeOpenButton(), {}, style_}),
                split(Qt::Vertical, {{split(Qt::Horizontal, {{inputCard_, 28}, {answer, 72}}), 42}, {details, 58}}),
                {answer, details});

        connect(runner_, &JobRunner::failed, this, [this](const Error& error) {
            editor_->showError(error);
            inputCard_->setHeading("A");
        });
        connect(result_, &ResultCard::entryChosen, this, [this](int position) {
            document().setView("entry", position);
            tabs_->setCurrentWidget(tabs_->isTabVisible(0) ? vary_ : tabs_->currentWidget());
        });
        connect(result_, &ResultCard::equationChosen, this, [this](int position) {
            document().setView("equation", position);
            tabs_->setCurrentWidget(equations_);
        });
    }

    void openFile(const QString& path) override { editor_->open(path); }

    [[nodiscard]] std::vector<CopyForm> copyForms() const override
    {
        std::vector<CopyForm> forms;
        const auto names =
            std::to_array({tr("Text"), tr("CSV"), tr("LaTeX"), tr("MATLAB"), tr("SymPy"), tr("Matrix Market")});
        const std::optional<std::size_t> digits =
            style_->as<MatrixStyle>() == MatrixStyle::Decimals ? std::optional<std::size_t>(17) : std::nullopt;
        for (std::size_t k = 0; inversion_ && k < names.size(); ++k) {
            forms.push_back({names[k], [x = inversion_->inverse.matrix, k, digits](const JobControl& control) {
                                 return write(x, static_cast<MatrixFormat>(k), digits, control);
                             }});
        }
        return forms;
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        if (!inversion_) {
            return {};
        }
        std::vector<NamedPicture> all = openTab()->pictures();
        all.insert(all.begin(), pictureOf(tr("Inverse"), result_->formula()));
        return all;
    }

    [[nodiscard]] std::vector<Destination> destinations() const override
    {
        constexpr std::size_t mostTerms = 2000;
        if (!inversion_ || inversion_->inverse.matrix.terms() > mostTerms) {
            return {};
        }
        const Matrix& x = inversion_->inverse.matrix;
        const Cells entries = Cells::generate(x.rows(), x.columns(),
                                              [&](std::size_t r, std::size_t c) { return toInfix(x.entry(r, c)); });
        return {{tr("Inverse, as the Matrix"), "inverse", {{"cells", cellsToJson(entries)}}},
                {tr("Precision, the Denominator as a Polynomial"),
                 "precision",
                 {{"tab", "polynomial"}, {"polynomial", toQt(toInfix(x.denominator()))}}},
                {tr("Precision, as a Linear System"),
                 "precision",
                 {{"tab", "system"}, {"cells", document().value("cells")}, {"b", QJsonValue()}}}};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        if (!inversion_) {
            return {};
        }
        std::vector<HandoutBlock> blocks = result_->handout();
        blocks[1].heading = kind_->text();
        std::ranges::move(openTab()->handout(), std::back_inserter(blocks));
        if (openTab() != steps_) {
            std::ranges::move(steps_->handout(), std::back_inserter(blocks));
        }
        return blocks;
    }

protected:
    void refresh() override
    {
        const auto kind = kind_->as<InverseKind>();
        const bool weighted = kind == InverseKind::Weighted;
        weights_->setVisible(weighted);
        if (changed(editor_->keys() + QStringList{"inverse", "method", "rowWeights", "columnWeights"})) {
            runner_->run(
                [read = editor_->reader(), kind, method = method_->as<InverseMethod>(),
                 m = weighted ? text("rowWeights") : "",
                 n = weighted ? text("columnWeights") : ""](const JobControl& control) {
                    return Inversion::of(
                        read(control), {kind, method, weightsFrom(m, "the weights M"), weightsFrom(n, "the weights N")},
                        control);
                },
                [this](std::shared_ptr<const Inversion> inversion) { present(std::move(inversion)); });
        }
        if (inversion_) {
            refreshDetails();
        }
    }

private:
    [[nodiscard]] InverseTab* openTab() const { return static_cast<InverseTab*>(tabs_->currentWidget()); }

    MenuButton* makeGalleryButton()
    {
        auto* button = new MenuButton(tr("Gallery"), tr("Test matrices, and some that make a point"));
        for (const GalleryEntry& entry : gallery()) {
            button->menu()->addAction(toQt(entry.title), this,
                                      [this, name = entry.name] { editor_->replace(galleryMatrix(name)); });
        }
        return button;
    }

    void present(std::shared_ptr<const Inversion> inversion)
    {
        inversion_ = std::move(inversion);
        succeed();
        notice()->say(Notice::Level::Note, editor_->notes());
        editor_->showError({});
        const Matrix& a = inversion_->matrix;
        const Inverse& inverse = inversion_->inverse;
        QStringList names;
        std::ranges::transform(a.variables(), std::back_inserter(names), toQt);
        const QString shape = QString("%1 × %2").arg(a.rows()).arg(a.columns());
        inputCard_->setHeading((names.isEmpty() || names.size() > 3 ? "A" : "A(" + names.join(", ") + ')') +
                               tr(" · %1 · rank %2").arg(shape).arg(inverse.rank) +
                               (inverse.index ? tr(" · index %1").arg(*inverse.index) : QString()));
        setStatus(tr("Exact · %1 · %2").arg(shape, countOf(names.size(), tr("variable"), tr("variables"))) +
                  (a.isComplex() ? tr(" · complex") : QString()));
        tabs_->setTabText(0, tr("Vary %1").arg(names.value(0)));
        refreshDetails();
    }

    void refreshDetails()
    {
        const bool varies = inversion_->exceptions.poles.has_value();
        if (const QSignalBlocker blocker(tabs_); varies != tabs_->isTabVisible(0) || (!varies && openTab() == vary_)) {
            tabs_->setCurrentWidget(openTab() == vary_ && !varies ? steps_ : openTab());
            tabs_->setTabVisible(0, varies);
        }
        result_->present(inversion_, style_->as<MatrixStyle>());
        const auto chosen = [this](const QWidget* tab, const char* key, std::size_t count) {
            return openTab() == tab ? std::optional(static_cast<Index>(
                                          static_cast<std::size_t>(document().value(key).toInt()) % count))
                                    : std::nullopt;
        };
        result_->mark(chosen(vary_, "entry", inversion_->matrix.rows() * inversion_->matrix.columns()),
                      chosen(equations_, "equation", inversion_->inverse.checks.size()));
        openTab()->refresh(inversion_);
        if (isForHandout()) {
            steps_->refresh(inversion_);
        }
    }

    ChoiceButton* kind_ = new ChoiceButton(tr("Kind of inverse"), {{"mp", tr("Moore–Penrose")},
                                                                   {"weighted", tr("Weighted")},
                                                                   {"drazin", tr("Drazin")},
                                                                   {"group", tr("Group")},
                                                                   {"ordinary", tr("Ordinary")}});
    ChoiceButton* method_ = new ChoiceButton(tr("Method"), {{"auto", tr("Fastest method")},
                                                            {"faddeev", tr("Leverrier–Faddeev")},
                                                            {"interpolation", tr("Interpolation")},
                                                            {"factorization", tr("Factorization")}});
    ChoiceButton* style_ = new ChoiceButton(
        tr("Form of the result"),
        {{"common", tr("One denominator")}, {"entries", tr("Entry by entry")}, {"decimals", tr("Decimals")}});
    MatrixEditor* editor_ = new MatrixEditor(*this, "cells", tr("Matrix"));
    QLineEdit* rowWeights_ = codeField(tr("Row weights M, such as [2 0; 0 1]"), tr("identity"));
    QLineEdit* columnWeights_ = codeField(tr("Column weights N, such as [2 0; 0 1]"), tr("identity"));
    QWidget* weights_ = panel(form({{"M", rowWeights_}, {"N", columnWeights_}}));
    Card* inputCard_ = new Card("A", column({{editor_, 1}, weights_}));
    ResultCard* result_ = new ResultCard(*this);
    InverseTab* vary_ = makeVaryTab(*this);
    InverseTab* steps_ = makeStepsTab(*this);
    InverseTab* equations_ = makeEquationsTab(*this);
    QTabWidget* tabs_ = nullptr;
    JobRunner* runner_ = newRunner(true);

    std::shared_ptr<const Inversion> inversion_;
};

} // namespace

SheetKind inverseSheetKind()
{
    return {"inverse",
            InverseSheet::tr("Inverse"),
            "A^+",
            {{"cells", cellsToJson(readMatrixCells("[1 2; 2 4; 0 s]").cells)}},
            createSheet<InverseSheet>};
}

} // namespace grasp::ui
