#include "ui/editing/street_table.h"

#include "ui/editing/row_ranges.h"
#include "ui/panels/labels.h"
#include "ui/words/wording.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>

namespace scarp {

StreetTable::StreetTable(Document& document, Selection& selection)
    : document_(document), selection_(selection), model_(new StreetModel(this)), view_(new QTableView),
      count_(hintLabel()) {
    view_->setObjectName("streetTable");
    view_->setAccessibleName(tr("Streets"));
    view_->setModel(model_);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->setAlternatingRowColors(true);
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setMinimumSectionSize(0);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView& header = *view_->horizontalHeader();
    header.setHighlightSections(false);
    header.setResizeContentsPrecision(0);
    header.setSectionResizeMode(QHeaderView::ResizeToContents);
    header.setSectionResizeMode(StreetModel::name, QHeaderView::Stretch);
    header.setSortIndicator(-1, Qt::AscendingOrder);
    view_->setSortingEnabled(true);

    auto* filter = new QLineEdit;
    filter->setObjectName("streetFilter");
    filter->setPlaceholderText(tr("Filter by name, kind or day"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    count_->setWordWrap(false);
    auto* top = new QHBoxLayout;
    top->addWidget(filter, 1);
    top->addWidget(count_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 0);
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(view_);

    connect(filter, &QLineEdit::textChanged, model_, &StreetModel::setFilter);
    connect(model_, &QAbstractItemModel::modelReset, this, [this] {
        count_->setText(tr("%n street(s)", nullptr, model_->rowCount({})));
        showSelection();
    });
    connect(model_, &StreetModel::editWanted, this, &StreetTable::apply);
    connect(model_, &StreetModel::refused, &document, &Document::noted);
    connect(&document, &Document::currentPlanChanged, this, &StreetTable::refresh);
    connect(&selection, &Selection::changed, this, &StreetTable::showSelection);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &StreetTable::takeSelection);
    connect(view_, &QWidget::customContextMenuRequested, this,
            [this](QPoint point) { Q_EMIT contextMenuWanted(view_->viewport()->mapToGlobal(point)); });
}

void StreetTable::setScene(std::shared_ptr<const MapScene> scene) {
    scene_ = std::move(scene);
    if (!isVisible()) {
        // Or it would keep the former network in memory.
        model_->setStreets(nullptr, nullptr);
    }
}

void StreetTable::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void StreetTable::refresh() {
    if (!isVisible() || !scene_) {
        return;
    }
    const int scrolled = view_->verticalScrollBar()->value();
    model_->setStreets(scene_, document_.currentPlan());
    const std::vector<Link>& links = scene_->network().links;
    view_->setColumnHidden(StreetModel::kind,
                           std::ranges::all_of(links, [](const Link& link) { return link.roadClass.empty(); }));
    view_->setColumnHidden(StreetModel::trip, !document_.currentPlan());
    view_->setColumnHidden(StreetModel::vehicle, !document_.currentPlan() || !scene_->fleet().hasWorkingDay());
    view_->setColumnHidden(StreetModel::day, !document_.currentPlan() || !scene_->fleet().week);
    view_->doItemsLayout();
    view_->verticalScrollBar()->setValue(scrolled);
}

void StreetTable::showSelection() {
    if (!isVisible() || std::exchange(syncing_, true)) {
        return;
    }
    const QItemSelection rows =
        rowsWhere(*model_, {}, [&](int row) { return selection_.links().contains(model_->linkAt(row)); });
    view_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty()) {
        view_->scrollTo(rows.front().topLeft());
    }
    syncing_ = false;
}

void StreetTable::takeSelection() {
    if (std::exchange(syncing_, true)) {
        return;
    }
    std::set<LinkIndex> links;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            links.insert(model_->linkAt(row));
        }
    }
    selection_.selectStreets(std::move(links));
    syncing_ = false;
    Q_EMIT picked();
}

void StreetTable::apply(LinkIndex link, const StreetEdit& edit) {
    if (!document_.idle()) {
        Q_EMIT document_.noted(tr("Streets cannot be changed while Scarp is busy."));
        return;
    }
    NetworkEdits edits = document_.project().edits;
    edits.streets[link].add(edit);
    document_.editNetwork(tr("Edit streets"), edits);
}

} // namespace scarp
