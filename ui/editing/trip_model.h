#pragma once

#include "ui/document/document.h"
#include "ui/words/street_titles.h"

#include <QAbstractItemModel>

namespace scarp {

/// A plan as a tree: its vehicles if it has a working day, their trips, and the trips' streets. Only a trip's row has
/// more than its first column.
class TripModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { name, cost, load, fillsUp, columnTotal };

    struct Item {
        enum class Kind { root, vehicle, trip, street };
        Kind kind = Kind::root;
        /// A vehicle's first trip.
        int trip = 0;
        /// A street's consecutive tasks in its trip.
        int position = 0;
        int end = 0;
        int parent = 0;
        int row = 0;
        std::vector<int> children;
    };

    using QAbstractItemModel::QAbstractItemModel;

    /// `report` may be null.
    void setPlan(std::shared_ptr<const PreparedScenario> prepared, Document::PlanPointer report);
    /// For the same plan.
    void setFigures(Document::PlanPointer report);

    /// As tripColours() gives them.
    void setColours(std::vector<int> colours);
    [[nodiscard]] const Item& item(const QModelIndex& index) const {
        return items_[index.isValid() ? index.internalId() : 0];
    }
    [[nodiscard]] int tripCount() const { return sizeOf(tripItems_); }
    [[nodiscard]] QModelIndex tripIndex(int trip) const { return indexOf(tripItems_[trip]); }
    [[nodiscard]] const Plan& plan() const { return report_->plan; }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return columnTotal; }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    int add(Item item);
    [[nodiscard]] QModelIndex indexOf(int item) const;
    [[nodiscard]] QStringList cellsOf(const Item& item) const;
    [[nodiscard]] QString titleOf(Arc arc) const;
    [[nodiscard]] bool continues(Arc last, Arc next) const;
    [[nodiscard]] QVariant iconOf(const Item& item) const;
    [[nodiscard]] QString explain(const Item& item) const;
    [[nodiscard]] bool isFaulty(const Item& item) const;

    std::shared_ptr<const PreparedScenario> prepared_;
    Document::PlanPointer report_;
    std::vector<Item> items_{Item()};
    std::vector<int> tripItems_;
    std::optional<StreetTitles> titles_;
    std::vector<int> colours_;
};

} // namespace scarp
