#pragma once

#include <QAbstractTableModel>

#include "engine/model/fleet/fleet.h"

namespace scarp {

/// Types of vehicle as a table to be edited: a column for each, and a row for each fact about it.
class FleetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Row { name, depot, end, firstFigure };

    /// The network must outlive it.
    FleetModel(const Network& network, std::vector<VehicleType> types, QObject* parent);

    [[nodiscard]] const std::vector<VehicleType>& types() const { return types_; }
    void setTypes(std::vector<VehicleType> types);
    /// A copy of the type, under a free name.
    void addLike(int type);
    /// The last one stays.
    void remove(int type);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    /// Why the last entry was refused; empty if it was taken.
    void judged(const QString& fault);

private:
    [[nodiscard]] QString textOf(const VehicleType& type, int row) const;
    /// Returns what is wrong with the text, if anything.
    [[nodiscard]] QString enter(VehicleType& type, int row, const QString& text) const;

    const Network& network_;
    std::vector<VehicleType> types_;
};

} // namespace scarp
