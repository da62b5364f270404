#include "shell/sheet_kinds.h"

#include "sheets/derivative/derivative_sheet.h"
#include "sheets/expression/expression_sheet.h"
#include "sheets/inverse/inverse_sheet.h"
#include "sheets/pairs/pairs_sheet.h"
#include "sheets/precision/precision_sheet.h"
#include "sheets/triangulation/triangulation_sheet.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QTimer>

namespace grasp::ui {

namespace {

class UnknownSheet : public Sheet {
public:
    explicit UnknownSheet(std::shared_ptr<SheetDocument> source) : Sheet(std::move(source))
    {
        QLabel* label = paragraph(explanation(), "large");
        label->setAlignment(Qt::AlignCenter);
        compose(row({Slot()}), new Card({}, label));
    }

    [[nodiscard]] std::vector<CopyForm> copyForms() const override { return {}; }
    [[nodiscard]] std::vector<NamedPicture> pictures() override { return {}; }
    [[nodiscard]] std::vector<HandoutBlock> handout() override { return {{.text = explanation()}}; }

protected:
    void refresh() override {}

private:
    [[nodiscard]] QString explanation() const
    {
        return tr("This version of Grasp has no sheet of the kind “%1”. It is kept as it is when you save.")
            .arg(document().kind());
    }
};

} // namespace

const std::vector<SheetKind>& sheetKinds()
{
    static const std::vector kinds{expressionSheetKind(),    derivativeSheetKind(), pairsSheetKind(),
                                   triangulationSheetKind(), inverseSheetKind(),    precisionSheetKind()};
    return kinds;
}

const SheetKind* kindNamed(const QString& key)
{
    const auto found = std::ranges::find(sheetKinds(), key, &SheetKind::key);
    return found == sheetKinds().end() ? nullptr : &*found;
}

Sheet* sheetFor(const std::shared_ptr<SheetDocument>& document)
{
    const SheetKind* kind = kindNamed(document->kind());
    return kind ? kind->create(document) : new UnknownSheet(document);
}

bool waitForResults(const Sheet& sheet, int milliseconds, const std::function<bool()>& giveUp)
{
    const QDeadlineTimer deadline(milliseconds);
    QEventLoop loop;
    QTimer timer;
    // A result can bring a layout, and that another job, so one quiet moment is not enough.
    int quietTicks = 0;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        quietTicks = sheet.isBusy() ? 0 : quietTicks + 1;
        if (quietTicks == 3 || deadline.hasExpired() || (giveUp && giveUp())) {
            loop.quit();
        }
    });
    timer.start(2);
    loop.exec();
    return !sheet.isBusy();
}

} // namespace grasp::ui
