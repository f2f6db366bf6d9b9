#pragma once

#include "app/document/document.h"

#include <QCoreApplication>
#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace scarp {

/// Says what the document is doing, and how far it is.
class ActivityBar : public QStatusBar {
    Q_DECLARE_TR_FUNCTIONS(ActivityBar)

public:
    explicit ActivityBar(Document& document);

private:
    void showActivity();
    void showProgress(const Progress& progress);

    Document& document_;
    QLabel* text_;
    QProgressBar* bar_;
    QString search_;
    int searchNumber_ = 1;
    int searchCount_ = 1;
    /// Shown once the document is idle again.
    QString outcome_;
};

} // namespace scarp
