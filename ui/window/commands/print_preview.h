#pragma once

#include "ui/window/commands/handout.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QVBoxLayout;

namespace scarp {

class PdfPages;

/// Lets the user choose what to print, shows its pages, and prints or saves them. The pages are made behind it.
class PrintPreview : public QDialog {
    Q_OBJECT

public:
    /// Of the current plan, or else of the comparison.
    PrintPreview(Workbench& bench, bool ofComparison, QWidget* window);

    /// 0 while they are being made.
    [[nodiscard]] int pageCount() const;

private:
    struct Choice {
        QString title;
        SheetOptions::Pages pages;
        std::vector<int> trips;
    };
    struct Printout;

    /// Returns the one to start with.
    int addChoicesOfPlan();
    void makePages();
    void showPages(const std::shared_ptr<Printout>& printout);
    void save();
    void print();

    Workbench& bench_;
    bool ofComparison_;
    std::vector<Choice> choices_;
    QComboBox* what_;
    QComboBox* form_;
    QLabel* waiting_;
    QVBoxLayout* layout_;
    QList<QWidget*> needPages_;
    PdfPages* pages_ = nullptr;
    std::shared_ptr<Printout> printout_;
};

} // namespace scarp
