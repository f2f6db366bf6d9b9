#include "ui/window/pages/start_page.h"

#include "ui/panels/labels.h"
#include "ui/window/commands/preferences.h"
#include "ui/words/wording.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QListWidget>
#include <QVBoxLayout>

namespace scarp {

StartPage::StartPage(FileCommands& files, Recovery& recovery, const Commands& commands) {
    setObjectName("start");
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/scarp.svg").pixmap(QSize(64, 64), devicePixelRatioF()));
    QLabel* title = headingLabel(tr("Scarp"));
    QFont large = title->font();
    large.setPointSizeF(2.4 * large.pointSizeF());
    title->setFont(large);
    auto* head = new QHBoxLayout;
    head->setSpacing(14);
    head->addWidget(logo);
    head->addWidget(title, 1);

    auto* column = new QWidget;
    column->setFixedWidth(88 * fontMetrics().averageCharWidth());
    auto* layout = new QVBoxLayout(column);
    layout->setSpacing(10);
    layout->addStretch(2);
    layout->addLayout(head);
    layout->addWidget(
        plainLabel(tr("Plans refuse, gritting and sweeping rounds when the quantity on each street is uncertain.")));
    layout->addWidget(createRecoveryOffer(recovery, commands));
    const auto addChoice = [&](const QString& name, const QString& text, const QString& description) {
        QAction* action = commands.action(name);
        auto* button = new QCommandLinkButton(text, description);
        button->setObjectName(name + "Link");
        button->setIcon(action->icon());
        connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger);
        layout->addWidget(button);
    };
    addChoice("sample", tr("Try the sample town"), tr("Four plans for a fictional town, compared."));
    addChoice("open", tr("Open a project or a network…"),
              tr("OpenStreetMap, a GIS layer, a table or a benchmark file. You can also drop it here."));
    addChoice("manual", tr("Read the manual"), tr("A worked example, from a map to a week of sheets."));
    layout->addWidget(createRecentList(files));
    layout->addStretch(3);
    (new QHBoxLayout(this))->addWidget(column);
}

QWidget* StartPage::createRecoveryOffer(Recovery& recovery, const Commands& commands) {
    auto* offer = new QWidget;
    QLabel* text = cautionLabel();
    auto* discard = new QPushButton(tr("Discard"));
    auto* row = new QHBoxLayout(offer);
    row->setContentsMargins({});
    row->addWidget(text, 1);
    row->addWidget(commands.button("recover"));
    row->addWidget(discard);
    const auto refresh = [offer, text, &recovery] {
        const std::vector<Recovery::Orphan> orphans = recovery.orphans();
        offer->setHidden(orphans.empty());
        text->setText(orphans.empty() ? QString()
                                      : tr("Scarp did not end properly, and has kept unsaved work from %1.")
                                            .arg(QLocale().toString(orphans.front().time, QLocale::ShortFormat)));
    };
    connect(&recovery, &Recovery::orphansChanged, offer, refresh);
    connect(discard, &QPushButton::clicked, offer, [&recovery] {
        if (const std::vector<Recovery::Orphan> orphans = recovery.orphans(); !orphans.empty()) {
            recovery.discard(orphans.front());
        }
    });
    offer->setParent(this);
    refresh();
    return offer;
}

QWidget* StartPage::createRecentList(FileCommands& files) {
    auto* list = new QListWidget(this);
    list->setObjectName("recentFiles");
    list->setAccessibleName(tr("Recent files"));
    list->setTextElideMode(Qt::ElideMiddle);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSpacing(2);
    for (const QString& path : Preferences::recentFiles()) {
        const QFileInfo file(path);
        auto* item = new QListWidgetItem(QIcon(":/icons/recent.svg"),
                                         file.fileName() + "  –  " + QDir::toNativeSeparators(file.path()), list);
        item->setData(Qt::UserRole, path);
    }
    list->setFixedHeight(list->count() * (list->sizeHintForRow(0) + 4) + 6);
    list->setHidden(list->count() == 0);
    connect(list, &QListWidget::itemActivated, &files,
            [&files](const QListWidgetItem* item) { files.open(item->data(Qt::UserRole).toString()); });
    return list;
}

} // namespace scarp
