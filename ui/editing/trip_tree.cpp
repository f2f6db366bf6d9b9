#include "ui/editing/trip_tree.h"

#include "ui/editing/row_ranges.h"

#include <QApplication>
#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace scarp {

using Kind = TripModel::Item::Kind;

TripTree::TripTree(Document& document, Selection& selection)
    : document_(document), selection_(selection), model_(new TripModel(this)) {
    setObjectName("trips");
    setAccessibleName(tr("Trips"));
    setModel(model_);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIndentation(13);

    setSelectionMode(ExtendedSelection);
    setContextMenuPolicy(Qt::CustomContextMenu);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(TripModel::name, QHeaderView::Stretch);
    for (const auto& [column, widest] :
         {std::pair(TripModel::cost, "8 h 88 min"), {TripModel::load, "100 %"}, {TripModel::fillsUp, "<0.1 %"}}) {
        setColumnWidth(column,
                       std::max(fontMetrics().horizontalAdvance(widest) + 14, header()->sectionSizeHint(column)));
    }
    connect(this, &QTreeView::expanded, this, &TripTree::widenRows);
    connect(&document, &Document::currentPlanChanged, this, &TripTree::showPlan);
    connect(&document, &Document::figuresRefined, this, [this] { model_->setFigures(document_.currentPlan()); });
    connect(&selection, &Selection::changed, this, &TripTree::showSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &TripTree::takeSelection);
}

void TripTree::showPlan() {
    std::vector<int> open;
    for (int trip = 0; trip < model_->tripCount(); ++trip) {
        if (isExpanded(model_->tripIndex(trip))) {
            open.push_back(trip);
        }
    }
    const int scrolled = verticalScrollBar()->value();
    model_->setPlan(document_.prepared(), document_.currentPlan());
    widenRows({});
    for (int trip = 0; trip < model_->tripCount(); ++trip) {
        expand(model_->tripIndex(trip).parent());
        setExpanded(model_->tripIndex(trip), document_.formerPlan() && std::ranges::count(open, trip) > 0);
    }
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    showSelection();
}

void TripTree::scrollToTrip(int trip) {
    const QModelIndex row = model_->tripIndex(trip);
    scrollTo(row.parent().isValid() ? row.parent() : row, PositionAtTop);
}
void TripTree::widenRows(const QModelIndex& parent) {
    for (int row = 0; row < model_->rowCount(parent) && model_->item(model_->index(row, 0, parent)).kind != Kind::trip;
         ++row) {
        setFirstColumnSpanned(row, parent, true);
    }
}
void TripTree::showSelection() {
    if (std::exchange(syncing_, true)) {
        return;
    }
    QItemSelection rows;
    for (const int trip : selection_.trips()) {
        // The selection may hear of a new plan before this list does.
        if (trip >= model_->tripCount()) {
            break;
        }
        const QModelIndex parent = model_->tripIndex(trip);
        if (selection_.holdsWholeTrips()) {
            rows.select(parent, parent);
            continue;
        }
        const std::vector<Arc>& arcs = model_->plan().trip(trip).arcs;
        const auto isSelected = [&](int row) {
            const TripModel::Item& street = model_->item(model_->index(row, 0, parent));
            return std::any_of(arcs.begin() + street.position, arcs.begin() + street.end,
                               [&](Arc arc) { return selection_.tasks().contains(taskOf(arc)); });
        };
        rows += rowsWhere(*model_, parent, isSelected);
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!rows.isEmpty()) {
        // Opening a trip would push the other trips, onto which its streets may be dragged, out of sight.
        const QModelIndex first = rows.front().topLeft();
        const QModelIndex shown = !first.parent().isValid() || isExpanded(first.parent()) ? first : first.parent();
        selectionModel()->setCurrentIndex(shown, QItemSelectionModel::NoUpdate);
        scrollTo(shown);
    }
    syncing_ = false;
}

void TripTree::takeSelection() {
    if (std::exchange(syncing_, true)) {
        return;
    }
    std::set<int> trips;
    std::set<TaskIndex> tasks;
    for (const QModelIndex& row : selectionModel()->selectedRows()) {
        const TripModel::Item& item = model_->item(row);
        for (int position = item.position; position < item.end; ++position) {
            tasks.insert(taskOf(model_->plan().trip(item.trip).arcs[position]));
        }
        for (int trip = 0; trip < (item.kind == Kind::vehicle ? sizeOf(item.children)
                                   : item.kind == Kind::trip  ? 1
                                                              : 0);
             ++trip) {
            trips.insert(item.trip + trip);
        }
    }
    tasks.empty() ? selection_.selectTrips({trips.begin(), trips.end()}) : selection_.selectTasks(std::move(tasks));
    syncing_ = false;
    Q_EMIT picked();
}

void TripTree::dropAt(QPoint point) {
    const QModelIndex row = indexAt(point);
    const TripModel::Item item = model_->item(row);
    if (item.kind == Kind::vehicle) {
        Q_EMIT droppedOnVehicle(model_->plan().placeOf(item.trip).round);
    } else if (item.kind != Kind::root) {
        Q_EMIT droppedOnTrip(item.trip, item.kind == Kind::trip                    ? -1
                                        : point.y() > visualRect(row).center().y() ? item.end
                                                                                   : item.position);
    }
}

// A drag never leaves the window, so it needs none of the system's drag and drop, which tests cannot drive.
void TripTree::mousePressEvent(QMouseEvent* event) {
    const QModelIndex row = indexAt(event->pos());
    const bool plain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier && row.isValid() &&
                       event->pos().x() >= visualRect(row.siblingAtColumn(0)).left();
    pressedAt_ = plain ? std::optional(event->pos()) : std::nullopt;
    if (!plain || !selectionModel()->isSelected(row)) {
        QTreeView::mousePressEvent(event);
    }
}

void TripTree::mouseMoveEvent(QMouseEvent* event) {
    if (!pressedAt_) {
        QTreeView::mouseMoveEvent(event);
    } else if (draggedTo_ || (event->pos() - *pressedAt_).manhattanLength() >= QApplication::startDragDistance()) {
        draggedTo_ = event->pos();
        const int beyond = draggedTo_->y() < 8 ? -1 : draggedTo_->y() > viewport()->height() - 8 ? 1 : 0;
        verticalScrollBar()->setValue(verticalScrollBar()->value() + beyond);
        viewport()->setCursor(Qt::DragMoveCursor);
        viewport()->update();
    }
}

void TripTree::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<QPoint> pressed = std::exchange(pressedAt_, {});
    viewport()->unsetCursor();
    viewport()->update();
    if (!std::exchange(draggedTo_, {})) {
        pressed ? selectionModel()->setCurrentIndex(indexAt(*pressed),
                                                    QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows)
                : QTreeView::mouseReleaseEvent(event);
    } else if (viewport()->rect().contains(event->pos()) && !selectionModel()->isSelected(indexAt(event->pos()))) {
        dropAt(event->pos());
    }
}

void TripTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (const QModelIndex row = draggedTo_ ? indexAt(*draggedTo_) : QModelIndex(); row.isValid()) {
        QRect mark(1, visualRect(row).top(), viewport()->width() - 2, visualRect(row).height());
        if (model_->item(row).kind == Kind::street) {
            mark = {mark.left(), draggedTo_->y() > mark.center().y() ? mark.bottom() : mark.top(), mark.width(), 0};
        }
        QPainter painter(viewport());
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawRect(mark);
    }
}

} // namespace scarp
