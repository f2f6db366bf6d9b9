#include "ui/panels/figure_view.h"

#include <QHeaderView>
#include <QScrollBar>

namespace scarp {

class FigureView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setFigures(FigureTable figures) {
        beginResetModel();
        figures_ = std::move(figures);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : sizeOf(figures_.rows);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : sizeOf(figures_.header);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
            return alignment(section).toInt() | Qt::TextWordWrap;
        }
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? figures_.header.value(section) : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) {
            return {};
        }
        const FigureTable::Row& row = figures_.rows[index.row()];
        const int cell = index.column() - 1;
        switch (role) {
        case Qt::DisplayRole: return cell < 0 ? row.title : row.cells.value(cell);
        case Qt::ToolTipRole: return Wording::toolTip(row.explanation);
        case Qt::TextAlignmentRole: return alignment(index.column());

        case Qt::BackgroundRole: return row.best.contains(cell) ? QColor(0, 158, 115, 45) : QVariant();
        case Qt::FontRole: {
            QFont bold;
            bold.setBold(true);
            return row.best.contains(cell) ? bold : QVariant();
        }
        default: return {};
        }
    }

private:
    static QVariant alignment(int column) {
        return ((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter).toInt();
    }

    FigureTable figures_;
};

FigureView::FigureView(Kind kind) : kind_(kind), model_(new Model(this)) {
    setModel(model_);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setSelectionBehavior(SelectRows);
    setSelectionMode(kind == Kind::list ? SingleSelection : NoSelection);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
}

void FigureView::wrapHeadings() {
    horizontalHeader()->setFixedHeight(2 * fontMetrics().lineSpacing() + 8);
}
void FigureView::setFigures(FigureTable figures) {
    const int rows = sizeOf(figures.rows);
    model_->setFigures(std::move(figures));
    if (rows > 0) {
        horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
    if (kind_ == Kind::figures) {
        // Wide enough for its titles in any language, but not for a long name of the user's.
        constexpr int kMostLetters = 66;
        int width = verticalScrollBar()->sizeHint().width() + 4 * frameWidth();
        for (int column = 0; column < model_->columnCount({}); ++column) {
            width += std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        }
        setMinimumWidth(std::clamp(width, minimumWidth(),
                                   std::max(minimumWidth(), kMostLetters * fontMetrics().averageCharWidth())));
        setMaximumHeight(horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() +
                         2 * frameWidth());
    }
}

} // namespace scarp
