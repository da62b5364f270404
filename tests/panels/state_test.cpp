#include "sheets/kinds.h"
#include "sheets/sheet_model.h"
#include "support.h"

#include <QJsonDocument>

namespace grasp::ui {

namespace {

/// What the table writes to get from one stored state to the other.
QJsonObject writtenBetween(const StateTable& table, const QJsonObject& from, const QJsonObject& to)
{
    const Shared<SheetState> before = table.read(from).state;
    const Shared<SheetState> after = table.read(to).state;
    QJsonObject written = table.changes(*before, *after, StateTable::Use::Input, to);
    const QJsonObject views = table.changes(*before, *after, StateTable::Use::View, to);
    for (const QString& key : views.keys()) {
        written[key] = views[key];
    }
    return written;
}

} // namespace

class StateTest : public QObject {
    Q_OBJECT

private slots:
    void init() { failOnWarnings(); }

    /// No value is its member's default.
    void everyMemberIsReadAndWritten_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QJsonObject>("members");
        const QJsonObject sliders{{"a", 2.5}};
        const QJsonArray square = cellsOf("[1 s; 2 3]");
        const QJsonArray column = cellsOf("[4; 5]");
        QTest::newRow("expression") << "expression" << QJsonObject{{"input", "a b +"},      {"notation", "postfix"},
                                                                   {"names", "letters"},    {"values", "a=1"},
                                                                   {"parentheses", "full"}, {"direction", "to-infix"},
                                                                   {"selected", 0},         {"sliders", sliders}};
        const QJsonObject line{{"formula", "b+a"}, {"reason", "Swap the terms"}, {"equal", false}, {"part", 2}};
        QTest::newRow("derivation") << "expression" << QJsonObject{{"derivation", QJsonArray{line}}};
        QTest::newRow("exercise") << "derivative" << QJsonObject{{"answer", "2x"}, {"functions", "x; y"}};
        QTest::newRow("drawing") << "triangulation"
                                 << QJsonObject{
                                        {"diagonals", "1-3"}, {"sketch", "0 0"}, {"sides", false}, {"grid", true}};
        QTest::newRow("fit") << "inverse"
                             << QJsonObject{{"nodes", "0, 1"},
                                            {"points", square},
                                            {"degree", 2},
                                            {"sliders", sliders},
                                            {"fitted", true},
                                            {"headings", QJsonArray{"a", "b"}},
                                            {"axes", QJsonArray{"Load", "Length"}}};
        QTest::newRow("arithmetics") << "precision"
                                     << QJsonObject{{"guard", 2}, {"expanded", "1/x"}, {"expandedAt", "x=3"},
                                                    {"terms", 7}, {"bounded", "y"},    {"ranges", "y=1:2"}};
        QTest::newRow("matrices") << "matrices" << QJsonObject{{"input", "A = [1 2]"}, {"sliders", sliders}};
        QTest::newRow("derivative") << "derivative"
                                    << QJsonObject{{"input", "t"}, {"names", "letters"}, {"variable", "t"},
                                                   {"order", 4},   {"method", "molnar"}, {"rules", "f(a) = A"},
                                                   {"raw", true},  {"sliders", sliders}};
        QTest::newRow("pairs") << "pairs" << QJsonObject{{"input", "S"},         {"definitions", "W(x) = x"},
                                                         {"equations", "S = S"}, {"letters", "SB"},
                                                         {"length", 3},          {"code", "87"}};
        QTest::newRow("triangulation") << "triangulation"
                                       << QJsonObject{
                                              {"word", "bbb++"},    {"outline", cellsOf("[0 0; 1 0; 1 1; 0 1]")},
                                              {"target", "2"},      {"labels", "none"},
                                              {"colours", false},   {"tree", false},
                                              {"measure", "degree"}};
        QTest::newRow("inverse") << "inverse"
                                 << QJsonObject{{"cells", square},
                                                {"cellsText", "[1"},
                                                {"cellsAsText", true},
                                                {"names", "letters"},
                                                {"inverse", "weighted"},
                                                {"method", "faddeev"},
                                                {"rowWeights", "[2]"},
                                                {"columnWeights", "[3]"},
                                                {"b", column},
                                                {"bText", "[2"},
                                                {"bAsText", true},
                                                {"candidate", square},
                                                {"candidateText", "[3"},
                                                {"candidateAsText", true},
                                                {"style", "decimals"},
                                                {"at", "1/2"},
                                                {"entry", 2},
                                                {"equation", 3},
                                                {"family", "1,3"},
                                                {"parameters", sliders}};
        QTest::newRow("precision") << "precision"
                                   << QJsonObject{{"system", "10,4"},
                                                  {"rounding", "mu"},
                                                  {"mu", 7},
                                                  {"names", "letters"},
                                                  {"numbers", "1\n2"},
                                                  {"polynomial", "x^2"},
                                                  {"x", "3"},
                                                  {"expression", "a-b"},
                                                  {"values", "a=1"},
                                                  {"cells", square},
                                                  {"cellsText", "[1"},
                                                  {"cellsAsText", true},
                                                  {"b", column},
                                                  {"bText", "[2"},
                                                  {"bAsText", true},
                                                  {"noise", false},
                                                  {"selected", QJsonObject{{"index", 1}}},
                                                  {"systemView", "steps"}};
        QTest::newRow("notes") << "notes"
                               << QJsonObject{{"input", "# Title"}, {"pictures", QJsonObject{{"a.png", "AAAA"}}}};
    }

    void everyMemberIsReadAndWritten()
    {
        QFETCH(QString, kind);
        QFETCH(QJsonObject, members);
        members["tab"] = "some";
        members["splitters"] = QJsonObject{{"0", QJsonArray{30, 70}}};
        const StateTable& table = kindNamed(kind)->table;
        QVERIFY(table.read(members).problems.empty());
        QCOMPARE(writtenBetween(table, {}, members), members);
        for (const QString& key : members.keys()) {
            QJsonObject others = members;
            const QJsonObject alone{{key, others.take(key)}};
            QCOMPARE(writtenBetween(table, others, members), alone);
        }
    }

    void whatIsClearIsRead_data()
    {
        addColumns();
        QTest::addColumn<QJsonValue>("meaning");
        row("derivative", "order", "3") << QJsonValue(3);
        row("derivative", "order", 3.0) << QJsonValue(3);
        row("derivative", "raw", "True") << QJsonValue(true);
        row("derivative", "input", 12) << QJsonValue("12");
        row("inverse", "inverse", "Drazin") << QJsonValue("drazin");
        row("inverse", "cells", QJsonArray{QJsonArray{1, 0.5}, QJsonArray{"s", -2}})
            << QJsonValue(cellsOf("[1 0.5; s -2]"));
    }

    void whatIsClearIsRead()
    {
        QFETCH(QString, kind);
        QFETCH(QString, key);
        QFETCH(QJsonValue, value);
        QFETCH(QJsonValue, meaning);
        const StateTable& table = kindNamed(kind)->table;
        QVERIFY(table.read({{key, value}}).problems.empty());
        QCOMPARE(writtenBetween(table, {}, {{key, value}}), QJsonObject({{key, meaning}}));
    }

    void whatIsUnclearIsNamed_data()
    {
        addColumns();
        QTest::addColumn<QString>("complaint");
        row("derivative", "order", 5000) << "“order” is 5000, but it must be a whole number from 1 to 999";
        row("derivative", "order", 2.5) << "“order” is 2.5";
        row("derivative", "order", "third") << "“order” is \"third\"";
        row("derivative", "input", true) << "must be text";
        row("inverse", "inverse", "left") << "must be one of mp, weighted, drazin";
        row("inverse", "cells", "1 2") << "must be a list of rows";
    }

    void whatIsUnclearIsNamed()
    {
        QFETCH(QString, kind);
        QFETCH(QString, key);
        QFETCH(QJsonValue, value);
        QFETCH(QString, complaint);
        QJsonObject state = kindNamed(kind)->firstState;
        state[key] = value;
        const std::vector<StateTable::Problem> problems = kindNamed(kind)->table.read(state).problems;
        QCOMPARE(problems.size(), 1U);
        GRASP_VERIFY_CONTAINS(problems[0].sentence, complaint);
        // An answer for the default would be an answer to another question.
        QVERIFY_THROWS_EXCEPTION(Error, std::ignore = snapshotOf(kind, state));
    }

    void anEditLeavesAllOtherMembersAsTheyAre()
    {
        for (const SheetKind* kind : sheetKinds()) {
            QJsonObject state = kind->firstState;
            state["glow"] = QJsonArray{1, "two"};
            state["splitters"] = "unclear";
            const auto document = std::make_shared<SheetDocument>(SheetDocument::describe(kind->key, "Title", state));
            SheetModel model(*kind, document, nullptr);
            model.apply(assign(&SheetState::tab, "other"));
            QCOMPARE(document->state(), onTab(state, "other"));
        }
    }

private:
    static void addColumns()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QJsonValue>("value");
    }

    static QTestData& row(const char* kind, const char* key, const QJsonValue& value)
    {
        const QByteArray name = QJsonDocument(QJsonObject{{key, value}}).toJson(QJsonDocument::Compact);
        return QTest::newRow(name) << kind << key << value;
    }
};

const Registered<StateTest> stateTest;

} // namespace grasp::ui

#include "state_test.moc"
