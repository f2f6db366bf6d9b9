#include "engine/project/project_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/drawing/layers/layer_list.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/trip_colours.h"
#include "ui/editing/street_model.h"
#include "ui/editing/trip_tree.h"
#include "ui/map/map_view.h"
#include "ui/window/commands/commands.h"

#include <QBuffer>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTableView>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

/// Serves one green tile for every address, on this machine alone.
struct TileServer : QTcpServer {
    TileServer() {
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(Qt::green);
        QBuffer file(&body);
        tile.save(&file, "PNG");
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, this, [this] {
            while (QTcpSocket* socket = nextPendingConnection()) {
                connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { answer(*socket); });
            }
        });
    }

    void answer(QTcpSocket& socket) {
        if (!socket.peek(socket.bytesAvailable()).endsWith("\r\n\r\n")) {
            return;
        }
        requests.append(socket.readAll());
        mostAtOnce = std::max(mostAtOnce, ++waiting);
        QTimer::singleShot(10, &socket, [this, &socket] {
            --waiting;
            socket.write("HTTP/1.1 " + status + "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" +
                         body);
        });
    }

    QByteArray status = "200 OK";
    QByteArray body;
    QByteArrayList requests;
    int waiting = 0;
    int mostAtOnce = 0;
};

int pixelsOf(const QImage& picture, const QColor& colour) {
    int count = 0;
    for (int y = 0; y < picture.height(); ++y) {
        const auto* line = reinterpret_cast<const QRgb*>(picture.constScanLine(y));
        count += static_cast<int>(std::count(line, line + picture.width(), colour.rgb()));
    }
    return count;
}

} // namespace

/// What the map shows, and the lists beside it.
class MapLayersTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    MapView& map() { return user_->find<MapView>("map"); }
    QImage shown() { return map().grab().toImage().convertToFormat(QImage::Format_RGB32); }
    [[nodiscard]] bool showsTiles() { return shown().pixelColor(3, 60).green() > shown().pixelColor(3, 60).red() + 60; }
    void askForTiles(const QString& address) {
        user_->choose("webTiles");
        WindowDriver::type(user_->find("tileAddress"), address);
        WindowDriver::type(user_->find("tileCredit"), "Test tiles");
        user_->click("ok");
    }

private Q_SLOTS:
    static void initTestCase() { WindowDriver::prepareApplication(); }

    void init() {
        user_ = std::make_unique<WindowDriver>();
        user_->window().resize(1366, 700);
        user_->storage().open(readProject(":/sample/wrenfold.scarp").scenario(), {});
        QVERIFY(user_->becomesIdle());
        user_->document().addPlan("Add", *readProject(":/sample/wrenfold.scarp").plans.front());
        QVERIFY(user_->becomesIdle());
    }

    void cleanup() { user_.reset(); }

    static void neighboursNeverShareAColour() {
        const PreparedScenario prepared(grid(6, 1e6));
        const Problem& problem = prepared.problem();
        Random random(3);
        for (const int count : {3, 12, 30}) {
            std::vector<Trip> trips(count);
            for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
                trips[task < count ? task : random.below(count)].arcs.push_back(forwardArc(task));
            }
            const std::vector<int> shades = tripColours(problem, Plan::ofSingleTrips(trips));
            std::map<std::pair<NodeIndex, QRgb>, int> owners;
            for (int trip = 0; trip < count; ++trip) {
                for (const Arc arc : trips[trip].arcs) {
                    for (const NodeIndex node : {prepared.startOf(arc), prepared.endOf(arc)}) {
                        QCOMPARE(
                            owners.try_emplace({node, colours::kLight.trip(shades[trip]).rgb()}, trip).first->second,
                            trip);
                    }
                }
            }
        }
    }

    void layersAreSwitched() {
        const QColor water(colours::kLight.scenery.front());
        QVERIFY(pixelsOf(shown(), water) > 500);
        user_->choose("layerBackdrop");
        QCOMPARE(pixelsOf(shown(), water), 0);
        map().zoom(3);
        for (const char* layer : {"layerTravel", "layerNames"}) {
            const QImage before = shown();
            user_->choose(layer);
            QVERIFY2(shown() != before, layer);
        }
        user_->choose("colour-vehicle");
        QCOMPARE(map().overlay().colours[0], map().overlay().colours[1]);
        user_->choose("colour-quantity");
        QVERIFY(pixelsOf(shown(), QColor(colours::kLight.amounts.back())) > 300);
        WindowDriver::picture(user_->window(), "quantities");
        user_->choose("dropBackdrop");
        QVERIFY(user_->becomesIdle() && user_->storage().saveProject(scratchPath("bare.scarp")));
        QVERIFY(!readProject(scratchPath("bare.scarp")).scenario().network.backdrop);
        user_->choose("undo");
        QVERIFY(user_->becomesIdle() && map().projection().scene().backdrop() != nullptr);
    }

    void everyListedLayerIsSwitchedByItsName() {
        QSet<QString> names;
        for (const ListedLayer& listed : mapLayers()) {
            const MapLayer& layer = listed.layer;
            QVERIFY2(!names.contains(layer.name) && (layer.draw != nullptr || layer.label != nullptr), layer.name);
            names.insert(layer.name);
        }
        QCOMPARE(namesOfSwitchedLayers().first(4), QStringList({"travel", "names", "backdrop", "points"}));
        const QList<QAction*> entries =
            qobject_cast<QMenu*>(user_->window().findChild<QAction*>("layerTravel")->parent())->actions();
        map().zoom(3);
        // A slow map would only enlarge its last picture.
        map().setOverlay(map().overlay());
        const QImage whole = shown();
        qsizetype row = 0;
        for (const MapLayer* layer : switchedMapLayers()) {
            QAction* entry = entries.at(row++);
            QCOMPARE(entry->text(), layer->title);
            QCOMPARE(entry->isEnabled(), layer->occursIn == nullptr || layer->occursIn(map().projection().scene()));
            entry->trigger();
            QVERIFY2((shown() != whole) == entry->isEnabled(), layer->name);
            entry->trigger();
            QVERIFY2(entry->isChecked() && shown() == whole, layer->name);
        }
        map().setLayers({.hidden = names});
        QCOMPARE(pixelsOf(shown(), colours::kLight.trip(map().overlay().colours[0])), 0);
    }

    void aSelectionLeavesRoutesTheirColours() {
        map().zoom(3);
        const QImage before = shown();
        user_->choose("selectAll");
        const QImage after = shown();
        WindowDriver::picture(user_->window(), "selection");
        QVERIFY(pixelsOf(after, colours::kLight.highlight) > 1000);
        for (const int shade : map().overlay().colours) {
            QVERIFY(pixelsOf(after, colours::kLight.trip(shade)) >=
                    0.7 * pixelsOf(before, colours::kLight.trip(shade)));
        }
    }

    void theListJoinsAStreetsPiecesAndBringsATripIntoView() {
        auto& list = user_->find<TripTree>("trips");
        const auto& model = static_cast<TripModel&>(*list.model());
        const QModelIndex trip = model.tripIndex(1);
        map().zoomTo({1e4, 1e4});
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(trip).center());
        for (const LinkIndex link : user_->window().selection().links()) {
            QVERIFY(map().projection().frames(link));
        }
        list.expand(trip);
        QVERIFY(model.rowCount(trip) < user_->plan().plan.trip(1).size() && list.isFirstColumnSpanned(0, trip));
        for (int row = 1; row < model.rowCount(trip); ++row) {
            const auto streetIn = [&](int at) {
                return model.index(at, 0, trip).data().toString().section(" · ", 0, 0);
            };
            QVERIFY(streetIn(row) != streetIn(row - 1));
        }
        const int plain = trip.data(Qt::DecorationRole).value<QPixmap>().width();
        user_->choose("lock");
        QVERIFY(user_->becomesIdle());
        QVERIFY(model.tripIndex(1).data(Qt::DecorationRole).value<QPixmap>().width() > plain);
        list.expand(model.tripIndex(1));
        WindowDriver::picture(user_->window(), "trip-list");
    }

    void streetsAreSortedFilteredAndEditedInStepWithTheMap() {
        user_->showTab("planTabs", "streetTable");
        auto& table = user_->find<QTableView>("streetTable");
        auto& model = static_cast<StreetModel&>(*table.model());
        const auto streetIn = [&](int row) { return user_->document().prepared()->network().links[model.linkAt(row)]; };
        QTest::keyClicks(&user_->find("streetFilter"), "street HIGH");
        QVERIFY(model.rowCount({}) > 2 && streetIn(model.rowCount({}) - 1).name == "High Street");
        table.sortByColumn(StreetModel::quantity, Qt::DescendingOrder);
        QVERIFY(streetIn(0).service->demand > streetIn(model.rowCount({}) - 1).service->demand);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(model.index(1, 0)).center());
        QCOMPARE(user_->window().selection().links(), std::set{model.linkAt(1)});
        const LinkIndex link = model.linkAt(2);
        user_->window().selection().selectStreets({link});
        QCOMPARE(table.selectionModel()->selectedRows().value(0).row(), 2);
        WindowDriver::picture(user_->window(), "street-table");

        model.setData(model.index(2, StreetModel::quantity), "-4", Qt::EditRole);
        QVERIFY_CONTAINS(user_->find<QLabel>("notice").text(), "is no quantity");
        model.setData(model.index(2, StreetModel::quantity), "1,900", Qt::EditRole);
        QVERIFY(user_->becomesIdle());
        QCOMPARE(model.linkAt(0), link);
        QCOMPARE(streetIn(0).service->demand, 1900);
        model.setData(model.index(0, StreetModel::served), Qt::Unchecked, Qt::CheckStateRole);
        QVERIFY(user_->becomesIdle() && !user_->document().prepared()->network().links[link].service);
    }

    void tilesAreFetchedOnRequestAndOnlyOnce() {
        TileServer server;
        const QString address = QString("http://127.0.0.1:%1/{z}/{x}/{y}.png").arg(server.serverPort());
        askForTiles(address.chopped(8));
        QVERIFY_CONTAINS(user_->find<QLabel>("tileProblem").text(), "{y}");
        WindowDriver::type(user_->find("tileAddress"), address);
        QVERIFY(server.requests.isEmpty());
        user_->click("ok");
        QTRY_VERIFY_WITH_TIMEOUT(showsTiles(), kPatience);
        for (qsizetype seen = 0; std::exchange(seen, server.requests.size()) < server.requests.size();) {
            QTest::qWait(1500);
        }
        WindowDriver::picture(user_->window(), "tiles");
        const QByteArrayList asked = server.requests;
        QVERIFY(server.mostAtOnce <= 2 && asked.size() <= 30);
        QCOMPARE(std::set(asked.begin(), asked.end()).size(), asked.size());
        // Qt 6.8 sends the names of headers in lower case.
        QVERIFY(QString(asked.front()).contains(QRegularExpression("(?i:User-Agent): Scarp/")));
        QVERIFY(!asked.front().contains("no-cache"));
        // The town lies around 0° N, 0° E, where the four middle tiles of any zoom meet.
        const int zoom = asked.front().split('/')[1].toInt();
        QVERIFY(asked.join().contains(QString("GET /%1/%2/%2.png").arg(zoom).arg(1 << (zoom - 1)).toUtf8()));

        user_->choose("webTiles");
        QVERIFY(!showsTiles());
        askForTiles(address);
        QTRY_VERIFY_WITH_TIMEOUT(showsTiles(), kPatience);
        QCOMPARE(server.requests, asked);
    }

    void aServerThatRefusesIsLeftAlone() {
        for (const auto& [status, complaint] : {std::pair("429 Slow down", "status 429"), {"200 OK", "no map tile"}}) {
            TileServer server;
            server.status = status;
            server.body = "<html>";
            askForTiles(QString("http://127.0.0.1:%1/{z}/{x}/{y}.png?key=secret").arg(server.serverPort()));
            const QString words = complaint;
            QTRY_VERIFY_WITH_TIMEOUT(user_->find<QLabel>("notice").text().contains(words), kPatience);
            QTest::qWait(400);
            QVERIFY(server.requests.size() <= 2 && !user_->find<QLabel>("notice").text().contains("secret"));
            QVERIFY(!user_->window().findChild<QAction*>("webTiles")->isChecked());
        }
    }
};

SCARP_TEST(MapLayersTest)
#include "map_layers_test.moc"
