#pragma once

#include "ui/document/document.h"
#include "ui/drawing/map/map_scene.h"

#include <QAbstractTableModel>

namespace scarp {

/// A row for each street that may be driven or has work, sorted and filtered.
class StreetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { name, kind, length, served, quantity, trip, vehicle, day, columnTotal };

    using QAbstractTableModel::QAbstractTableModel;

    /// `report` may be null, and so may both.
    void setStreets(std::shared_ptr<const MapScene> scene, Document::PlanPointer report);
    /// Keeps the streets that have each of its words in their name, kind, id, trip, vehicle or day.
    void setFilter(const QString& text);
    /// A negative column gives the network's own order.
    void sort(int column, Qt::SortOrder order) override;
    [[nodiscard]] LinkIndex linkAt(int row) const { return rows_[row]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : sizeOf(rows_);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : columnTotal;
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    /// It only asks for the edit, and so returns false.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void editWanted(scarp::LinkIndex link, const scarp::StreetEdit& edit);
    void refused(const QString& cause);

private:
    void arrange();
    [[nodiscard]] QString textOf(LinkIndex link, int column) const;
    /// For the columns that are not sorted by their text.
    [[nodiscard]] double numberOf(LinkIndex link, int column) const;
    [[nodiscard]] bool passesFilter(LinkIndex link) const;

    std::shared_ptr<const MapScene> scene_;
    Document::PlanPointer report_;
    /// For each link, the trips that serve it.
    std::vector<std::vector<int>> tripsOn_;
    std::vector<LinkIndex> rows_;
    QStringList words_;
    int sortedBy_ = -1;
    Qt::SortOrder order_ = Qt::AscendingOrder;
};

} // namespace scarp
