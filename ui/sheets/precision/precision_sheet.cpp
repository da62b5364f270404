#include "sheets/precision/precision_sheet.h"

#include "sheets/precision/precision_tab.h"
#include "widgets/matrix_model.h"

#include <QCoreApplication>

namespace grasp::ui {

namespace {

QJsonObject hilbertExample()
{
    // The least multiple that makes all the entries whole, and so exact in double precision.
    constexpr std::int64_t multiple = 2'329'089'562'800;
    constexpr std::size_t order = 15;
    return {{"cells", cellsToJson(Cells::generate(order, order,
                                                  [](std::size_t r, std::size_t c) {
                                                      return std::to_string(multiple /
                                                                            static_cast<std::int64_t>(r + c + 1));
                                                  }))},
            {"b", cellsToJson(Cells::generate(order, 1, [](std::size_t r, std::size_t) {
                 return std::to_string(2 * std::min(r + 1, order - r));
             }))}};
}

/// An input for each tab that shows its point.
QJsonObject precisionExamples()
{
    QJsonObject state = hilbertExample();
    state["numbers"] = "1e10" + QString("\n50").repeated(100);
    state["polynomial"] = "23616x^5 - 161522x^4 + 401773x^3 - 406754x^2 + 87511x + 66576";
    state["x"] = "1.78";
    state["expression"] = "333.75b^6 + a^2(11a^2 b^2 - b^6 - 121b^4 - 2) + 5.5b^8 + a/(2b)";
    state["values"] = "a=77617, b=33096";
    return state;
}

class PrecisionSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(PrecisionSheet)

public:
    explicit PrecisionSheet(std::shared_ptr<SheetDocument> source) : Sheet(std::move(source))
    {
        // A tab that has never had an input starts from its example.
        const QJsonObject examples = precisionExamples();
        for (const QStringList& group :
             {QStringList{"numbers"}, {"polynomial", "x"}, {"expression", "values"}, {"cells", "b"}}) {
            for (const QString& key : document().value(group[0]).isUndefined() ? group : QStringList()) {
                document().setView(key, examples[key]);
            }
        }
        bind(system_, "system");
        bind(rounding_, "rounding");
        bind(mu_->box(), "mu", 1);
        system_->setMaximumWidth(170);
        tabs_ = makeTabs({{"sum", tr("Sum"), subjects_[0]},
                          {"polynomial", tr("Polynomial"), subjects_[1]},
                          {"expression", tr("Expression"), subjects_[2]},
                          {"system", tr("Linear system"), subjects_[3]}});
        std::vector<QWidget*> results;
        for (PrecisionTab* subject : subjects_) {
            results.push_back(subject->results());
            connect(subject, &PrecisionTab::presented, this, [this](const QString& note) {
                presented_ = true;
                succeed();
                notice()->say(Notice::Level::Note, note);
            });
        }
        compose(
            row({mutedLabel(tr("System")), system_, makeSystemMenu(), mutedLabel(tr("Rounding")), rounding_, mu_, {}}),
            new Card({}, tabs_), results);
    }

    [[nodiscard]] std::vector<CopyForm> copyForms() const override
    {
        return presented_ ? std::vector<CopyForm>{{tr("Text"), [text = open()->table()->toText()](
                                                                   const JobControl&) { return text.toStdString(); }}}
                          : std::vector<CopyForm>();
    }

    [[nodiscard]] std::vector<NamedPicture> pictures() override
    {
        return presented_ ? open()->pictures() : std::vector<NamedPicture>();
    }

    [[nodiscard]] std::vector<Destination> destinations() const override
    {
        const QJsonValue input = document().value(open() == subjects_[1] ? "polynomial" : "expression");
        if (open() == subjects_[0] || open() == subjects_[3]) {
            return open() == subjects_[0]
                       ? std::vector<Destination>()
                       : std::vector<Destination>{{tr("Inverse"), "inverse", {{"cells", document().value("cells")}}}};
        }
        return {{tr("Expression"), "expression", {{"input", input}}},
                {tr("Derivative"), "derivative", {{"input", input}}}};
    }

    [[nodiscard]] std::vector<HandoutBlock> handout() override
    {
        std::vector<HandoutBlock> blocks = presented_ ? open()->handout() : std::vector<HandoutBlock>();
        blocks.insert(blocks.begin(), {.heading = tr("System"), .text = status()});
        return blocks;
    }

protected:
    void refresh() override
    {
        const bool byMu = rounding_->as<Rounding::Mode>() == Rounding::Mode::Mu;
        mu_->setVisible(byMu);
        setFocusProxy(open());
        const bool turned = changed({"tab"});
        if (const bool edited = changed(QStringList{"system", "rounding", "mu"} + open()->keys()); !edited && !turned) {
            return;
        }
        presented_ = presented_ && !turned;
        try {
            const Machine machine(FloatSystem::parse(system_->text().isEmpty() ? "double" : text("system")),
                                  {rounding_->as<Rounding::Mode>(), mu_->box()->value()});
            describe(machine.system());
            open()->compute(machine);
        } catch (const Error& error) {
            runner_->drop();
            emit runner_->failed(error);
        }
    }

private:
    [[nodiscard]] PrecisionTab* open() const { return subjects_[tabs_->currentIndex()]; }

    void describe(const FloatSystem& system)
    {
        const QString range = system.exponents ? tr("exponents from %1 to %2")
                                                     .arg(system.exponents->least)
                                                     .arg(system.exponents->most)
                                                     .replace('-', u'−')
                                               : tr("any exponent");
        setStatus(tr("Base %1 · %2 digits · %3 · rounding: %4")
                      .arg(system.base)
                      .arg(system.digits)
                      .arg(range, rounding_->text().toLower()));
    }

    MenuButton* makeSystemMenu()
    {
        auto* button = new MenuButton(tr("Presets"), tr("Common systems, and the examples"));
        for (const auto& [name, value] :
             {std::pair(tr("IEEE Half"), "half"), std::pair(tr("IEEE Single"), "single"),
              std::pair(tr("IEEE Double"), "double"), std::pair(tr("VAX, 24 Bits"), "2,24,-127,127"),
              std::pair(tr("Four Decimal Digits"), "10,4"), std::pair(tr("Forty Decimal Digits"), "10,40")}) {
            button->menu()->addAction(name, this, [this, system = value] { document().edit({{"system", system}}); });
        }
        button->menu()->addSeparator();
        button->menu()->addAction(tr("Restore This Tab’s Example"), this, [this] {
            const QJsonObject examples = precisionExamples();
            QJsonObject changes;
            for (const QString& key : open()->keys()) {
                changes[key] = examples.contains(key) ? examples[key] : QJsonValue();
            }
            document().edit(changes);
        });
        return button;
    }

    JobRunner* runner_ = newRunner(true);
    QLineEdit* system_ = codeField(tr("System: half, single, double or BASE,DIGITS[,EMIN,EMAX]"), "double");
    ChoiceButton* rounding_ = new ChoiceButton(tr("Rounding"), {{"nearest", tr("Nearest, ties to even")},
                                                                {"nearest-away", tr("Nearest, ties away")},
                                                                {"down", tr("Down")},
                                                                {"up", tr("Up")},
                                                                {"zero", tr("Towards zero")},
                                                                {"away", tr("Away from zero")},
                                                                {"mu", tr("Up from the digit μ")}});
    NumberField* mu_ = new NumberField("μ", 1, 999);
    std::array<PrecisionTab*, 4> subjects_{makeSumTab(*this, runner_), makePolynomialTab(*this, runner_),
                                           makeErrorTab(*this, runner_), makeSystemTab(*this, runner_)};
    QTabWidget* tabs_ = nullptr;
    bool presented_ = false;
};

} // namespace

SheetKind precisionSheetKind()
{
    return {"precision", PrecisionSheet::tr("Precision"), "ε", {{"system", "single"}}, createSheet<PrecisionSheet>};
}

} // namespace grasp::ui
