#pragma once

#include "ui/editing/selection.h"
#include "ui/editing/street_model.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace scarp {

/// The streets as a table, which shares its selection with the map. It does no work while it is out of sight.
class StreetTable : public QWidget {
    Q_OBJECT

public:
    StreetTable(Document& document, Selection& selection);

    void setScene(std::shared_ptr<const MapScene> scene);

Q_SIGNALS:
    /// The user has selected rows.
    void picked();
    void contextMenuWanted(QPoint global);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showSelection();
    void takeSelection();
    void apply(LinkIndex link, const StreetEdit& edit);

    Document& document_;
    Selection& selection_;
    std::shared_ptr<const MapScene> scene_;
    StreetModel* model_;
    QTableView* view_;
    QLabel* count_;
    bool syncing_ = false;
};

} // namespace scarp
