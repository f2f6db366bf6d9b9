#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QDir>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QProcess>

#include <memory>

using namespace scarp;
using namespace scarp::test;

namespace {

QString threeRoads() {
    return scratchFile("roads.geojson", R"({"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"MTFCC": "S1400", "FLOW": "FT"}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [0.002, 0]]}},
{"type": "Feature", "properties": {"MTFCC": "S1100", "FLOW": "B"}, "geometry": {"type": "LineString", "coordinates": [[0.002, 0], [0.002, 0.002], [0, 0]]}},
{"type": "Feature", "properties": {"MTFCC": "S1400", "FLOW": "N"}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [0, 0.002]]}}]})");
}

} // namespace

class LayerImportTest : public QObject {
    Q_OBJECT

    bool previewed() {
        return QTest::qWaitFor(
            [&] {
                const auto* button = user_->window().findChild<QWidget*>("import");
                return button != nullptr && button->isEnabled();
            },
            kPatience);
    }

    QString understood() {
        QStringList lines;
        for (const QListWidgetItem* item : user_->find<QListWidget>("understood").findItems({}, Qt::MatchContains)) {
            lines.append(item->text());
        }
        return lines.join('\n');
    }

    std::unique_ptr<WindowDriver> user_;

private Q_SLOTS:
    void initTestCase() { WindowDriver::prepareApplication(); }
    void init() { user_ = std::make_unique<WindowDriver>(); }
    void cleanup() { user_.reset(); }

    void theDialogShowsWhatWasUnderstoodAndTakesCorrections() {
        QVERIFY(user_->open(threeRoads()));
        QVERIFY(previewed());
        QVERIFY_CONTAINS(understood(), "One-way streets: 1 of 2, from the column FLOW");
        QVERIFY_CONTAINS(understood(), "Streets that are only driven: S1100 (1)");
        QVERIFY_CONTAINS(understood(), "Streets closed to this lorry: S1400 (1)");
        QVERIFY(user_->find<QListWidget>("remarks").findItems("has no effect", Qt::MatchContains).isEmpty());
        QCOMPARE(user_->find<QComboBox>("onewayColumn").currentText(), "FLOW");
        auto& closed = user_->find<QLineEdit>("closedValues");
        QCOMPARE(closed.text(), "n");

        QTest::keyClick(&closed, Qt::Key_Backspace);
        user_->find<QComboBox>("preset").setCurrentText("Gritting");
        QVERIFY(previewed());
        QVERIFY_CONTAINS(understood(), "Streets to serve: S1400 (2), S1100 (1)");
    }

    void aGeodatabaseIsDroppedAsAFolderOrOpenedByAPart() {
        const QString source = threeRoads();
        const QString folder = QFileInfo(source).dir().filePath("town.gdb");
        QCOMPARE(QProcess::execute("ogr2ogr", {"-f", "OpenFileGDB", "-nlt", "MULTILINESTRING", folder, source}), 0);
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(folder)});
        QDragEnterEvent enter({200, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({200, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&user_->window(), &enter);
        QCoreApplication::sendEvent(&user_->window(), &drop);
        QVERIFY(previewed());
        QVERIFY_CONTAINS(understood(), "from the column FLOW");

        init();
        QVERIFY(user_->open(folder + "/a00000001.gdbtable"));
        QVERIFY(previewed());
        user_->click("import");
        QVERIFY(user_->becomesIdle());
        QCOMPARE(user_->document().prepared()->network().name, std::string("town"));
    }
};

SCARP_TEST(LayerImportTest)
#include "layer_import_test.moc"
