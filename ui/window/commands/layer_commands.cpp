#include "ui/window/commands/layer_commands.h"

#include "ui/drawing/layers/layer_list.h"
#include "ui/map/map_view.h"
#include "ui/panels/labels.h"
#include "ui/window/commands/file_commands.h"

#include <QActionGroup>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSettings>

namespace scarp {

void LayerCommands::addTo(QMenu* menu, Commands& commands) {
    for (const MapLayer* layer : switchedMapLayers()) {
        addSwitch(menu, commands, *layer);
    }
    menu->addSeparator();
    addColours(menu, commands);
    menu->addSeparator();
    addBackdrops(menu, commands);
}

void LayerCommands::addSwitch(QMenu* menu, Commands& commands, const MapLayer& layer) {
    const QString name = layer.name;
    QAction* action = commands.add(
        menu, "layer" + name.first(1).toUpper() + name.sliced(1), MapLayer::tr(layer.title), {},
        [this, name] {
            bench_.layers.setShown(name, !bench_.layers.shows(name));
            Q_EMIT changed();
        },
        [this, &layer] { return bench_.scene && (layer.occursIn == nullptr || layer.occursIn(*bench_.scene)); });
    action->setCheckable(true);
    action->setChecked(bench_.layers.shows(name));
}

void LayerCommands::addColours(QMenu* menu, Commands& commands) {
    const auto suits = [this](ColourBy by) {
        return bench_.scene && (by != ColourBy::vehicle || bench_.scene->fleet().hasWorkingDay()) &&
               (by != ColourBy::day || bench_.scene->fleet().week);
    };
    const std::array titles{tr("Colour by t&rip"), tr("Colour by &vehicle"), tr("Colour by &day"),
                            tr("Colour by &quantity")};
    auto* group = new QActionGroup(this);
    for (const Named<ColourBy>& named : kColourByNames) {
        const ColourBy by = named.value;
        QAction* action = commands.add(
            menu, "colour-" + QString::fromStdString(std::string(named.name)), titles.at(static_cast<int>(by)), {},
            [this, by] {
                bench_.layers.colourBy = by;
                Q_EMIT changed();
            },
            [suits, by] { return suits(by); });
        action->setCheckable(true);
        action->setChecked(by == bench_.layers.colourBy);
        group->addAction(action);
    }
    connect(&bench_.document, &Document::networkChanged, this, [this, suits, group] {
        if (!suits(bench_.layers.colourBy)) {
            bench_.layers.colourBy = ColourBy::trip;
            group->actions().front()->setChecked(true);
        }
    });
}

void LayerCommands::addBackdrops(QMenu* menu, Commands& commands) {
    const auto onGlobe = [this] { return bench_.scene && bench_.scene->network().plane; };
    commands.add(
        menu, "backdropFile", tr("Backdrop from a &file…"), {},
        [this, &commands] {
            const QString path =
                askWhatToOpen(window_, tr("Choose a backdrop"),
                              tr("Pictures and OpenStreetMap data (%1)")
                                  .arg("*.tif *.tiff *.mbtiles *.gpkg *.png *.jpg *.jp2 *.osm *.pbf *.gz *.bz2"));
            if (!path.isEmpty()) {
                bench_.layers.setShown(kBackdropLayer, true);
                commands.action("layerBackdrop")->setChecked(true);
                bench_.document.readBackdrop(path);
            }
        },
        [this, onGlobe] { return onGlobe() && bench_.document.idle(); });
    commands.add(
        menu, "dropBackdrop", tr("Remove the backdrop from the project"), {},
        [this] {
            NetworkEdits edits = bench_.document.project().edits;
            edits.backdrop.emplace();
            bench_.document.editNetwork(tr("Remove the backdrop"), edits);
        },
        [this] { return bench_.scene && bench_.scene->backdrop() != nullptr && bench_.document.idle(); });
    tilesAction_ = commands.add(
        menu, "webTiles", tr("&Web tiles…"), {}, [this] { tiles_ != nullptr ? showTiles({}) : askForTiles(); },
        onGlobe);
    tilesAction_->setCheckable(true);
    // Tiles tell their server where the user looks, so another project does not inherit them.
    connect(&bench_.document, &Document::networkChanged, this, [this](bool opened) {
        if (opened) {
            showTiles({});
        }
    });
}

void LayerCommands::askForTiles() {
    tilesAction_->setChecked(false);
    auto* dialog = new QDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Web tiles"));
    dialog->setMinimumWidth(80 * dialog->fontMetrics().averageCharWidth());
    auto* form = new QFormLayout(dialog);
    const auto addField = [&](const QString& label, const char* key, const QString& example) {
        auto* field = new QLineEdit(QSettings().value(key).toString());
        field->setObjectName(key);
        field->setPlaceholderText(example);
        form->addRow(label, field);
        connect(dialog, &QDialog::accepted, field, [field, key] { QSettings().setValue(key, field->text()); });
        return field;
    };
    const QLineEdit* address = addField(tr("&Address"), "tileAddress", "https://…/{z}/{x}/{y}.png");
    const QLineEdit* credit = addField(tr("&Credit"), "tileCredit", "© OpenStreetMap contributors");
    form->addRow(
        hintLabel(tr("Scarp asks this server for the tiles in view, so it learns where you look. They are shown on "
                     "screen only, until you close the project. Mind the server's terms of use.")));
    QLabel* problem = cautionLabel();
    problem->setObjectName("tileProblem");
    form->addRow(problem);
    problem->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, dialog, [this, dialog, address, credit, problem] {
        const WebTiles::Source source{address->text().trimmed(), credit->text().simplified()};
        problem->setText(source.fault());
        problem->setVisible(!source.fault().isEmpty());
        if (source.fault().isEmpty()) {
            showTiles(source);
            dialog->accept();
        }
    });
    dialog->open();
}

void LayerCommands::showTiles(const std::optional<WebTiles::Source>& source) {
    if (tiles_ != nullptr) {
        tiles_->deleteLater();
    }
    tiles_ = source ? new WebTiles(*source, this) : nullptr;
    tilesAction_->setChecked(source.has_value());
    map_.setTiles(tiles_);
    if (source) {
        connect(tiles_, &WebTiles::failed, this, [this](const QString& cause) {
            showTiles({});
            Q_EMIT bench_.document.noted(tr("Web tiles are switched off: %1").arg(cause));
        });
    }
}

} // namespace scarp
