#include "ui/import/import_dialog.h"

#include "engine/roads/depot.h"
#include "ui/import/import_form.h"
#include "ui/map/map_view.h"
#include "ui/panels/labels.h"
#include "ui/panels/remark_list.h"
#include "ui/words/street_titles.h"
#include "ui/words/wording.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>

namespace scarp {

namespace {

std::string placeText(const LocalPlane& plane, QPointF world) {
    const LatLon place = plane.toGlobe(MapScene::onGround(world));
    return plainNumber(place.lat) + "," + plainNumber(place.lon);
}

QList<QPolygonF> outlinesOf(const Area& area, const Network& network) {
    QList<QPolygonF> outlines;
    if (area.empty() || !network.plane) {
        return outlines;
    }
    for (const Area::Part& part : area.parts()) {
        for (const Area::Ring& ring : part) {
            std::ranges::transform(ring, std::back_inserter(outlines.emplace_back()),
                                   [&](LatLon corner) { return MapScene::onScreen(network.plane->toPlane(corner)); });
        }
    }
    return outlines;
}

} // namespace

struct ImportDialog::Reading {
    SourceFacts facts;
    std::shared_ptr<const MapScene> scene;
    Area area;
};

ImportDialog::ImportDialog(QString path, SourceKind kind, QWidget* parent)
    : QDialog(parent), path_(std::move(path)), form_(new ImportForm(kind)), map_(new MapView), summary_(headingLabel()),
      problem_(cautionLabel()), understood_(new QListWidget), remarks_(new RemarkList), busy_(new QProgressBar),
      drawArea_(new QPushButton(tr("Draw the area to serve"))), areaFile_(new QPushButton(tr("Area from a file…"))),
      clearArea_(new QPushButton(tr("Serve everywhere"))) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(path_).fileName()));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    import_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    import_->setObjectName("import");
    import_->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    busy_->setRange(0, 0);
    busy_->setFixedWidth(140);
    busy_->setAccessibleName(tr("Reading"));
    summary_->setObjectName("summary");

    auto* body = new QHBoxLayout;
    body->addWidget(form_);
    body->addLayout(makeMapSide(), 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(summary_, 1);
    foot->addWidget(busy_);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    layout->addLayout(foot);
    resize(1180, 680);
    map_->setFocus();

    pause_.setSingleShot(true);
    pause_.setInterval(250);
    pause_.callOnTimeout(this, &ImportDialog::read);
    connect(form_, &ImportForm::changed, this, &ImportDialog::scheduleReading);
    scheduleReading();
    read();
}

QLayout* ImportDialog::makeMapSide() {
    map_->setObjectName("preview");
    problem_->setObjectName("problem");
    problem_->hide();
    drawArea_->setObjectName("drawArea");
    drawArea_->setCheckable(true);
    areaFile_->setObjectName("areaFile");
    clearArea_->setObjectName("clearArea");
    auto* tools = new QHBoxLayout;
    tools->addWidget(plainLabel(tr("Click the map to place the depot. Scroll to zoom, and drag to pan.")), 1);
    for (QPushButton* button : {drawArea_, areaFile_, clearArea_}) {
        button->setAutoDefault(false);
        button->setEnabled(false);
        tools->addWidget(button);
    }

    auto* side = new QVBoxLayout;
    side->addLayout(tools);
    side->addWidget(problem_);
    side->addWidget(map_, 1);
    side->addLayout(makeFindings());

    connect(map_, &MapView::clicked, this, &ImportDialog::placeDepot);
    connect(map_, &MapView::areaDrawn, this, [this](const QPolygonF& world) { drawArea(world.boundingRect()); });
    connect(drawArea_, &QPushButton::toggled, map_,
            [this](bool on) { map_->setTool(on ? MapView::Tool::box : MapView::Tool::pan); });
    connect(clearArea_, &QPushButton::clicked, this, [this] { setArea({}); });
    connect(areaFile_, &QPushButton::clicked, this, &ImportDialog::chooseAreaFile);
    connect(remarks_, &RemarkList::placeChosen, map_, &MapView::zoomTo);
    connect(remarks_, &RemarkList::areaChosen, map_, &MapView::showParts);
    connect(remarks_, &RemarkList::openingWanted, this, [this](const BlockedArea& area) {
        for (const std::string& id : area.idsToOpen) {
            opened_.add("open", listText({QString::fromStdString(id)}).toStdString());
        }
        scheduleReading();
    });
    return side;
}

QLayout* ImportDialog::makeFindings() {
    understood_->setObjectName("understood");
    understood_->setAccessibleName(tr("What was understood"));
    understood_->setWordWrap(true);
    auto* grid = new QGridLayout;
    grid->addWidget(headingLabel(tr("What was understood")), 0, 0);
    grid->addWidget(headingLabel(tr("What to check")), 0, 1);
    for (QListWidget* list : std::array<QListWidget*, 2>{understood_, remarks_}) {
        list->setFixedHeight(9 * fontMetrics().lineSpacing());
        list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        grid->addWidget(list, 1, list == understood_ ? 0 : 1);
    }
    return grid;
}

Choices ImportDialog::assumptions() const {
    return form_->assumptions();
}

Choices ImportDialog::choices() const {
    Choices all = form_->choices();
    all.append(depot_);
    all.append(area_);
    all.append(opened_);
    return all;
}

void ImportDialog::scheduleReading() {
    outdated_ = true;
    import_->setEnabled(false);
    busy_->show();
    summary_->setText(tr("Reading…"));
    job_.requestStop();
    pause_.start();
}

void ImportDialog::read() {
    if (job_.running()) {
        pause_.start();
        return;
    }
    pause_.stop();
    outdated_ = false;
    const auto reading = std::make_shared<Reading>();
    job_.start(
        [reading, path = path_, chosen = choices()](const std::stop_token& stop, const BackgroundJob::Post&) {
            const ImportOptions options(chosen);
            reading->area = options.area();
            const auto read = std::make_shared<Scenario>(readScenario(path, options, stop, &reading->facts));
            if (chosen.has("demand-per-km")) {
                read->network.demandUnit = std::string("kg");
            }
            const ServableWork found = findServableWork(*read);
            reading->scene = std::make_shared<const MapScene>(read, found, layOut(read->network, stop));
            requirePlannable(*read, found);
        },
        [this, reading](const std::exception_ptr& fault) {
            if (!outdated_) {
                present(*reading, fault);
            }
        });
}

void ImportDialog::present(const Reading& reading, const std::exception_ptr& fault) {
    const bool hadRate = choices().has("demand-per-km");
    form_->showFacts(reading.facts);
    if (choices().has("demand-per-km") != hadRate) {
        // The file turned out to have no quantities, so the job's rate applies.
        read();
        return;
    }
    busy_->hide();
    problem_->setText(fault ? Wording::failure(fault) : QString());
    problem_->setVisible(fault != nullptr);
    import_->setEnabled(!fault);
    summary_->clear();
    understood_->clear();
    if (!reading.scene) {
        // Places that belonged to another layer must not keep the file from being read. An area has its own button.
        if (!area_.has("area")) {
            depot_ = opened_ = {};
        }
        return;
    }
    const bool sameMap = scene_ && scene_->bounds() == reading.scene->bounds();
    scene_ = reading.scene;
    map_->setScene(scene_, sameMap);
    remarks_->setScene(*scene_);
    for (const Phrase& line : scene_->network().understood) {
        static const QRegularExpression counted(R"(\b[a-z_]+(?= \(\d+\)))");
        QString text = Wording::phrase(line);
        // A class of road stands with its count, as in "trunk_link (12)".
        for (auto found = counted.match(text); found.hasMatch();) {
            const QString plain = StreetTitles::ofClass(found.captured());
            text.replace(found.capturedStart(), found.capturedLength(), plain);
            found = counted.match(QString(text), found.capturedStart() + plain.size());
        }
        understood_->addItem(text.left(1).toUpper() + text.mid(1));
    }
    drawArea_->setEnabled(scene_->network().plane.has_value());
    areaFile_->setEnabled(drawArea_->isEnabled());
    map_->showArea(outlinesOf(reading.area, scene_->network()));
    const ServableWork& found = scene_->servable();
    const double trips = std::ceil(found.totalDemand / scene_->fleet().vehicle().capacity.value_or(1));
    summary_->setText(
        tr("%n street(s) to serve, with %1 in all. Trips needed: at least %2.", nullptr, sizeOf(found.served))
            .arg(Wording(scene_->scenario()).demand(found.totalDemand), Wording::number(trips)));
}

void ImportDialog::placeDepot(QPointF world) {
    const Network& network = scene_->network();

    // A place outlives a change of options, which may number the junctions anew. A table's ids never change.
    if (network.plane) {
        depot_ = {{"depot-at", placeText(*network.plane, world)}};
    } else {
        std::vector<Point> positions(network.nodes.size());
        for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
            positions[node] = MapScene::onGround(scene_->node(node));
        }
        depot_ = {
            {"depot",
             network.nodes[depotNear(network, scene_->fleet().vehicle().size, positions, MapScene::onGround(world))]
                 .id}};
    }
    scheduleReading();
}

void ImportDialog::drawArea(const QRectF& world) {
    const std::optional<LocalPlane>& plane = scene_->network().plane;
    setArea(plane && !world.isEmpty()
                ? placeText(*plane, world.topLeft()) + "," + placeText(*plane, world.bottomRight())
                : std::string());
}

void ImportDialog::chooseAreaFile() {
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Choose the polygons of the area to serve"), QFileInfo(path_).path());
    if (!path.isEmpty()) {
        setArea(path.toStdString());
    }
}

void ImportDialog::setArea(const std::string& text) {
    area_ = text.empty() ? Choices() : Choices{{"area", text}};
    map_->showArea({});
    drawArea_->setChecked(false);
    clearArea_->setEnabled(!text.empty());
    scheduleReading();
}

} // namespace scarp
