#include "engine/files/files.h"
#include "engine/project/project_file.h"
#include "engine/risk/learning/learned_model.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/charts/line_chart.h"
#include "ui/import/import_dialog.h"
#include "ui/import/learn_dialog.h"

#include <QComboBox>
#include <QDate>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QTemporaryDir>

using namespace scarp;
using namespace scarp::test;

/// Takes the variation from tickets, and the quantities from points.
class QuantitiesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    std::unique_ptr<WindowDriver> user_;

    QString text(const char* label) { return user_->find<QLabel>(label).text(); }
    QString written(const QString& name, const QString& contents) {
        writeFile(folder_.filePath(name), contents.toUtf8());
        return folder_.filePath(name);
    }
    static void picture(QWidget& widget, const QString& name) {
        if (const QString folder = qEnvironmentVariable("SCARP_PICTURES"); !folder.isEmpty()) {
            widget.grab().save(folder + "/" + name + ".png");
        }
    }

    /// Only the first twelve days of each month, so that the dates leave their order open.
    QString tickets() {
        QString rows = "Date,Round,Net kg\n";
        for (int ticket = 0; ticket < 6 * 12 * 12; ++ticket) {
            const QDate date(2023, 1 + ticket / 72, 1 + ticket / 6 % 12);
            rows += QString("%1,R%2,%3\n")
                        .arg(date.toString("dd/MM/yyyy"))
                        .arg(ticket % 6)
                        .arg(6000 + ticket * ticket * 7919LL % 3001);
        }
        return written("tickets.csv", rows + "01/01/2023,R1,0\n");
    }

private Q_SLOTS:
    static void initTestCase() { WindowDriver::prepareApplication(); }
    void init() { user_ = std::make_unique<WindowDriver>(); }
    void cleanup() { user_.reset(); }

    void ticketsReplaceWhatWasAssumed() {
        Document& document = user_->document();
        user_->storage().open(":/sample/wrenfold.json");
        QVERIFY(user_->becomesIdle());
        QVERIFY(text("origin").contains("assumed"));

        user_->find<QPushButton>("learnFromTickets").click();
        auto* dialog = user_->window().findChild<LearnDialog*>();
        QVERIFY(dialog != nullptr && !user_->find("useModel").isEnabled());
        picture(*dialog, "learn-empty");
        dialog->setFiles({tickets()});
        QTRY_VERIFY_WITH_TIMEOUT(text("problem").contains("day or the month first"), kPatience);
        picture(*dialog, "learn-question");
        user_->find<QComboBox>("dateOrder").setCurrentText("Day first");
        QTRY_VERIFY_WITH_TIMEOUT(dialog->model() != nullptr, kPatience);
        const LearnedModel model = *dialog->model();
        QCOMPARE(sizeOf(model.rounds), 6);
        QCOMPARE(user_->find<QComboBox>("weightColumn").currentText(), "Net kg");
        QVERIFY(text("verdict").contains("one day in 20 was passed on"));
        QVERIFY(user_->find<LineChart>("selfCheck")
                    .lines()
                    .front()
                    .points.contains(QPointF(5, 100 * model.check->headline().passed)));
        QCOMPARE(sizeOf(user_->find<QListWidget>("ticketNotes").findItems("a weight of zero", Qt::MatchContains)), 1);
        picture(*dialog, "learn");

        user_->click("useModel");
        QTRY_VERIFY(user_->window().findChild<LearnDialog*>() == nullptr);
        QCOMPARE(text("origin"), "Learned from tickets.csv.");
        QCOMPARE(document.project().settings.demand.roundCv, model.factors.roundCv);
        QVERIFY(user_->storage().modified() && user_->storage().saveProject(folder_.filePath("p.scarp")));
        const Project saved = readProject(folder_.filePath("p.scarp"));
        QVERIFY(*saved.learned == model);
        QCOMPARE(saved.settings.learnedFrom, "tickets.csv");
        picture(user_->window(), "learned");

        user_->find<QDoubleSpinBox>("roundCv").setValue(40);
        QVERIFY(text("origin").contains("assumed"));
        QVERIFY(document.project().settings.learnedFrom.empty());
    }

    void pointsAreChosenInTheImportDialog() {
        user_->window().openFile(written("streets.geojson", R"({"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[8, 50], [8.005, 50]]}},
            {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[8, 50], [8, 50.004]]}}]})"));
        auto* dialog = user_->window().findChild<ImportDialog*>();
        QVERIFY(dialog != nullptr);
        user_->find<QTabWidget>("importTabs").setCurrentIndex(user_->find<QTabWidget>("importTabs").count() - 1);
        QVERIFY(!user_->find("pointReach").isVisible());
        QTest::keyClicks(&user_->find<QLineEdit>("points"),
                         written("bins.csv", "id,lon,lat\na,8.001,50.0001\nb,8.002,49.9999\nlost,8.003,50.002\n"));
        QTRY_VERIFY_WITH_TIMEOUT(user_->find("import").isEnabled(), kPatience);
        QVERIFY(user_->find("pointReach").isVisible());
        QCOMPARE(sizeOf(dialog->scene()->servable().served), 1);
        QCOMPARE(dialog->scene()->servable().totalDemand, 30);
        QCOMPARE(sizeOf(user_->find<QListWidget>("remarks").findItems("Point lost was not placed", Qt::MatchContains)),
                 1);
        const Fleet& fleet = dialog->scene()->fleet();
        QVERIFY(!fleet.hasWorkingDay() && fleet.day.secondsPerUnit > 0);
        QCOMPARE(fleet.day.serveSpeed, 10);
        picture(*dialog, "points");
    }
};

SCARP_TEST(QuantitiesTest)
#include "quantities_test.moc"
