#pragma once

#include "ui/report/directions.h"
#include "ui/report/sheet_context.h"

namespace scarp {

/// The pages of one trip: a form to fill in, maps with numbered steps, the steps, and what to do when full.
class DriverSheet {
    Q_DECLARE_TR_FUNCTIONS(DriverSheet)

public:
    DriverSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                const PlanOverlay& overlay, int trip);

    void write();

private:
    /// The rows that one detail map shows, and the part of the world where they serve.
    struct Section {
        int first = 0;
        int end = 0;
        QRectF world;
    };

    [[nodiscard]] QRectF boundsOf(const SheetStep& row) const;
    [[nodiscard]] bool isLegible(const QRectF& world, int first, int end) const;
    /// Empty if the map of the whole trip is legible enough.
    [[nodiscard]] std::vector<Section> sections() const;
    [[nodiscard]] MapStyle numbered(int first, int end) const;
    [[nodiscard]] PageWriter::Row rowOf(const SheetStep& step, const QString& number) const;
    [[nodiscard]] PageWriter::Row unloadingRow(SiteIndex site) const;
    [[nodiscard]] QString fillUpAlert() const;
    void writeHead();
    void writeSteps(int first, int end);
    void writeTable(const std::vector<PageWriter::Row>& rows);
    void writeDetour();

    const SheetContext& context_;
    const Directions& directions_;
    const PlanReport& report_;
    int trip_;
    PlanOverlay overlay_;
    const PlanOverlay::FillUp* fillUp_;
    Wording words_;
    std::vector<SheetStep> steps_;
    /// The row after which the vehicle is most likely to be full, or -1.
    int fullAfter_ = -1;
};

} // namespace scarp
