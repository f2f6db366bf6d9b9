#include "engine/files/files.h"
#include "engine/project/network_json.h"
#include "engine/project/source_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/charts/histogram_view.h"
#include "ui/charts/sweep_chart.h"
#include "ui/import/learn_dialog.h"
#include "ui/map/map_view.h"
#include "ui/panels/time_box.h"
#include "ui/window/commands/preferences.h"
#include "ui/window/commands/print_preview.h"
#include "ui/window/manual/manual_window.h"
#include "ui/words/decision.h"
#include "ui/words/language.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTabBar>
#include <QTableView>
#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

/// What a window has of a screen of 1366 by 768.
constexpr QSize kSmallScreen(1366, 700);

Outlook planOf(int vehicles, double cost, double extraMoveShare, double lateShare) {
    return {true, vehicles, cost, cost, extraMoveShare, extraMoveShare, lateShare, lateShare, 0.2, lateShare};
}

} // namespace

/// From the first five minutes to a recommendation on paper.
class DecisionTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    QString text(const char* label) { return user_->find<QLabel>(label).text(); }
    [[nodiscard]] bool compared() {
        return user_->becomesIdle() && QTest::qWaitFor([&] { return !text("decisionHeadline").isEmpty(); }, kPatience);
    }
    [[nodiscard]] bool confirm() {
        user_->click("ok");
        return user_->becomesIdle();
    }
    void start() {
        user_.reset();
        user_ = std::make_unique<WindowDriver>();
        user_->window().resize(kSmallScreen);
    }
    static void clickEndOf(MapView& map, const std::string& street) {
        const Network& network = map.projection().scene().network();
        const auto last = std::ranges::find(network.links.rbegin(), network.links.rend(), street, &Link::name);
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.projection().node(last->to).toPoint());
    }

    void importTheExample(const QString& folder) {
        const auto previewed = [&] {
            return QTest::qWaitFor([&] { return user_->find("import").isEnabled(); }, kPatience);
        };
        QVERIFY(user_->open(folder + "wrenfold.osm") && previewed());
        clickEndOf(user_->find<MapView>("preview"), "Depot Approach");
        user_->showTab("importTabs", "points");
        WindowDriver::type(user_->find("points"), folder + "addresses.csv");
        WindowDriver::type(user_->find("demandPerPoint"), "16\t");
        QVERIFY(previewed());
        QVERIFY_CONTAINS(text("summary"), "kg in all");
        WindowDriver::picture(*user_->find("import").window(), "manual-import");
        user_->click("import");
        QVERIFY(user_->becomesIdle());
    }

    void describeTheWork() {
        user_->choose("site");
        clickEndOf(user_->find<MapView>("map"), "Quarry Way");
        QVERIFY(user_->becomesIdle());
        user_->choose("day");
        QTest::mouseClick(user_->find("shift").findChild<QLineEdit*>(), Qt::LeftButton);
        QTest::keyClicks(&user_->find("shift"), "7:30\t");
        WindowDriver::picture(*user_->find("ok").window(), "day");
        QVERIFY(confirm());
        QCOMPARE(user_->document().prepared()->fleet().vehicle().shift, 7.5 * 3600);
        user_->choose("rules");
        user_->find<QDoubleSpinBox>("week").setValue(5);
        user_->click("hasStart");
        WindowDriver::picture(*user_->find("ok").window(), "rules");
        QVERIFY(confirm());
        user_->choose("fleet");
        QAbstractItemModel& types = *user_->find("ok").window()->findChild<QTableView*>()->model();
        for (int row = 0; row < types.rowCount(); ++row) {
            const QMap<QString, QString> rates{{"Cost a day", "210"}, {"Cost a km", "1.2"}, {"Cost an hour", "62"}};
            if (const QString title = types.headerData(row, Qt::Vertical).toString(); rates.contains(title)) {
                QVERIFY(types.setData(types.index(row, 0), rates[title]));
            }
        }
        WindowDriver::type(user_->find("currency"), "£");
        WindowDriver::picture(*user_->find("ok").window(), "fleet");
        QVERIFY(confirm());
        QCOMPARE(user_->document().prepared()->fleet().vehicle().rates, (Rates{210, 1.2, 62}));
    }

    /// The manual's pictures need the usual effort, which would take many minutes under a sanitiser.
    void compareApproaches() {
        if (qEnvironmentVariableIsSet("SCARP_PICTURES")) {
            user_->click("compareButton");
            return;
        }
        std::vector<Searches::Request> requests;
        for (PlanSettings settings : comparisonSettings(user_->document().project().settings)) {
            settings.search.iterations = 100;
            requests.push_back({settings.label(), settings});
        }
        user_->searches().run(requests);
    }
private Q_SLOTS:
    static void initTestCase() { WindowDriver::prepareApplication(); }
    void init() { start(); }
    void cleanup() { user_.reset(); }

    static void theRuleGoesByRulesThenTimeThenVehiclesThenCost() {
        using enum Recommendation::Reason;
        const auto choice = [](const std::vector<Outlook>& plans) {
            const std::optional<Recommendation> best = recommend(plans);
            return best ? std::pair(best->plan, best->reason) : std::pair(-1, onlySound);
        };
        Outlook broken = planOf(1, 50, 0, 0);
        broken.sound = false;
        QCOMPARE(choice({broken}).first, -1);
        QCOMPARE(choice({broken, planOf(2, 100, 0, 0)}), std::pair(1, onlySound));
        QCOMPARE(choice({planOf(2, 90, 0, 0.5), planOf(3, 100, 0, 0.1)}), std::pair(1, leastLate));
        QCOMPARE(choice({planOf(2, 90, 0, 0.7), planOf(3, 100, 0, 0.4)}), std::pair(1, leastLate));
        QCOMPARE(choice({planOf(3, 90, 0, 0), planOf(2, 100, 0, 0.1)}), std::pair(1, fewestVehicles));
        QCOMPARE(choice({planOf(2, 100, 0, 0), planOf(2, 99, 0.9, 0)}), std::pair(1, cheapest));
        QCOMPARE(choice({planOf(2, 100, 0.9, 0), planOf(2, 100.3, 0.1, 0)}), std::pair(1, steadiest));
        QCOMPARE(choice({planOf(2, 100, 0.1, 0), planOf(2, 100.3, 0.9, 0)}), std::pair(0, cheapest));
        std::vector manyCrews{planOf(9, 90, 0, 0.1), planOf(9, 100, 0, 0.03)};
        QCOMPARE(choice(manyCrews), std::pair(0, cheapest));
        manyCrews[0].lateDayShare = 0.5;
        QCOMPARE(choice(manyCrews), std::pair(1, leastLate));
        std::vector priced{planOf(2, 90, 0, 0), planOf(3, 100, 0, 0)};
        priced[0].moneyInYear = 5000;
        priced[1].moneyInYear = 4000;
        QCOMPARE(choice(priced), std::pair(1, cheapest));
    }

    static void aPlanThatRunsLateIsNotPraisedAndARowHasOneUnit() {
        Scenario town = grid(3, 100);
        town.network.costUnit = std::string("m");
        const Decision decision(Wording(town), {"Late", "Steady"},
                                {planOf(2, 9700, 0.8, 0.5), planOf(2, 10'020, 0.125, 0.04)}, 0);
        QCOMPARE(decision.headline(), "Recommended: Steady");
        QVERIFY_CONTAINS(decision.reasons().replace(QChar::Nbsp, ' '), "it costs a further 0.32 km a day");
        QVERIFY_CONTAINS(decision.reasons(), "runs late too often: “Late” (on 50% of days)");
        QMap<QString, QString> cells;
        for (const FigureTable::Row& row : decision.table().rows) {
            cells[row.title] = QString(row.cells[1]).replace(QChar::Nbsp, ' ');
        }
        QCOMPARE(cells["Distance, average day"], "10.02 km (+0.32 km)");
        QCOMPARE(cells["Days with overtime"], "4.0% (−46 points)");
    }

    static void timesAreHoursAndMinutes() {
        TimeBox hours("hours", TimeBox::Unit::hours, 0, 99, 8);
        TimeBox minutes("minutes", TimeBox::Unit::minutes, 0, 999, 15);
        for (const char* typed : {"7:30", "7h30", "7.5", "7,5"}) {
            hours.setValue(1);
            WindowDriver::type(hours, QString(typed) + '\r');
            QCOMPARE(hours.text(), "7:30 h");
        }
        WindowDriver::type(minutes, "1:30\r");
        QCOMPARE(minutes.value(), 90);
    }

    void theSampleOpensOnAComparisonThatShowsThePoint() {
        user_->click("sampleLink");
        QVERIFY(compared() && user_->find("comparison").isVisible());
        QVERIFY(!user_->storage().modified() && user_->storage().path().isEmpty());
        QCOMPARE(networkJson(*user_->document().project().base)["links"],
                 networkJson(readScenario(":/sample/wrenfold.json"))["links"]);
        QVERIFY(text("decisionHeadline").startsWith("Recommended: Law"));
        QVERIFY_CONTAINS(text("decisionReasons"), "Against “Tight” it saves £");
        QVERIFY(!user_->find<MapView>("map0").overlay().fillUps.empty());
        const auto& stacks = user_->find("map0").parentWidget()->findChild<HistogramView*>()->histogram()->stacks();
        QVERIFY(std::ranges::count_if(stacks,
                                      [](const Histogram::Stack& stack) { return std::ranges::max(stack) > 0; }) > 10);
        WindowDriver::picture(user_->window(), "manual-window");

        user_->click("decisionOpen");
        QVERIFY(text("decisionHeadline").isEmpty() && user_->find("map").isVisible());
        user_->searches().run({{"Law, k = 10", {.search = {.iterations = 1}}}});
        QVERIFY(user_->becomesIdle());
        QCOMPARE(user_->plan().name, "Law, k = 10 (2)");
        user_->window().selection().selectStreets({20});
        user_->choose("closeStreets");
        QVERIFY(user_->becomesIdle());
        user_->choose("page1");
        QVERIFY(compared());
        QVERIFY_CONTAINS(user_->find<QTableView>("comparison").model()->headerData(1, Qt::Horizontal).toString(),
                         "outdated");
    }

    void theShortPathIsWholeOnASmallScreenInEachLanguage() {
        for (const QString language : {"fr", "de", "en"}) {
            installTranslations(language);
            QSettings().setValue("palette", language == "de" ? "dark" : "light");
            Preferences::applyPalette();
            start();
            user_->click("sampleLink");
            QVERIFY(compared());
            QCOMPARE(user_->window().size(), kSmallScreen);
            WindowDriver::picture(user_->window(), "compared-" + language);
            user_->click("open0");
            QVERIFY(user_->becomesIdle());
            QCOMPARE(user_->window().size(), kSmallScreen);
            const auto* sidebar = qobject_cast<QScrollArea*>(user_->find("settings").parentWidget()->parentWidget());
            QCOMPARE(sidebar->verticalScrollBar()->maximum(), 0);
            for (const char* name : {"lawApproach", "k", "runButton", "printButton"}) {
                QCOMPARE(user_->find(name).visibleRegion(), QRegion(user_->find(name).rect()));
            }
            QVERIFY(!user_->find("cv").isVisible());
            user_->click("variationFold");
            QVERIFY(user_->find("cv").isVisible());
            user_->click("variationFold");
            QVERIFY(user_->becomesIdle());
            WindowDriver::picture(user_->window(), "plan-" + language);
        }
    }

    void hintsFollowAChangeOfColours() {
        QVERIFY(user_->openSampleNetwork());
        for (const QString choice : {"dark", "light"}) {
            QSettings().setValue("palette", choice);
            Preferences::applyPalette();
            QCoreApplication::processEvents();
            for (const QLabel* label : user_->find("settings").findChildren<QLabel*>()) {
                QCOMPARE(label->palette().color(QPalette::WindowText).lightness() > 127, choice == "dark");
            }
        }
    }
    void everyPointOfASweepHasItsLabel() {
        SweepChart chart;
        chart.resize(700, 260);
        std::vector<SweepChart::Spot> spots(12, {"Law, k = 0.5", {1, 100}});
        spots.front().place = {5, 110};
        chart.setPlans(spots, {}, {});
        const std::vector<QRectF> labels = chart.labels();
        QCOMPARE(labels.size(), spots.size());
        for (const QRectF& label : labels) {
            QVERIFY(QRectF(chart.rect()).contains(label));
            QCOMPARE(std::ranges::count_if(labels, [&](const QRectF& other) { return other.intersects(label); }), 1);
        }
    }

    void theManualIsSearched() {
        ManualWindow manual(nullptr);
        manual.setAttribute(Qt::WA_DeleteOnClose, false);
        manual.show();
        WindowDriver::type(*manual.findChild<QLineEdit*>(), "extra MOVE\r");
        QVERIFY_CONTAINS(manual.toPlainText(), "Glossary");
        WindowDriver::picture(manual, "search");
        Q_EMIT manual.anchorClicked(QUrl("glossary.md"));
        QCOMPARE(manual.textCursor().selectedText().toLower(), "extra move");
        WindowDriver::type(*manual.findChild<QLineEdit*>(), "[no](such) <words>\r");
        QVERIFY_CONTAINS(manual.toPlainText(), "No page has these words");
    }

    void theWorkedExampleLeadsToAWeekOfSheetsAndACase() {
        QVERIFY(user_->withFile(scratchPath(""), [&] { user_->choose("example"); }));
        const QString folder = scratchPath("wrenfold-example/");
        importTheExample(folder);
        describeTheWork();
        user_->click("learnFromTickets");
        auto* learning = user_->window().findChild<LearnDialog*>();
        learning->setFiles({folder + "tickets.csv"});
        QTRY_VERIFY_WITH_TIMEOUT(learning->model() != nullptr, kPatience);
        WindowDriver::picture(*learning, "manual-tickets");
        user_->click("useModel");

        compareApproaches();
        QVERIFY(compared());
        WindowDriver::picture(user_->window(), "manual-comparison");
        QVERIFY(user_->withFile(scratchPath("case.pdf"), [&] { user_->click("briefButton"); }));
        const QString brief = textOfPdf(scratchPath("case.pdf"));
        QVERIFY(brief.count('\f') == 1 && brief.contains(text("decisionHeadline")) && brief.contains("Money a year"));

        user_->click("decisionOpen");
        user_->find<QTabBar>("weekdays").setCurrentIndex(2);
        QVERIFY(user_->becomesIdle());
        WindowDriver::picture(user_->window(), "manual-plan");
        user_->click("printButton");
        QVERIFY(user_->becomesIdle());
        QCOMPARE(user_->find<QComboBox>("what").currentText(), "Tuesday");
        QTest::qWait(300);
        WindowDriver::picture(*user_->window().findChild<PrintPreview*>(), "print");
        QVERIFY(user_->withFile(scratchPath("tuesday.pdf"), [&] { user_->click("savePdf"); }));
        if (qEnvironmentVariableIsSet("SCARP_PICTURES")) {
            for (const char* name : {"tuesday.pdf", "case.pdf"}) {
                writeFile(qEnvironmentVariable("SCARP_PICTURES") + '/' + name, readFile(scratchPath(name)));
            }
        }
        const QString sheets = textOfPdf(scratchPath("tuesday.pdf"));
        QCOMPARE(sheets.count("Weight in"), sizeOf(tripsOnDay(user_->plan().plan, 1)));
        QVERIFY(sheets.contains("Tue · Vehicle 1") && !sheets.contains("Mon ·") && !sheets.contains("Simulated"));
    }
};

SCARP_TEST(DecisionTest)
#include "decision_test.moc"
