#pragma once

#include "ui/window/commands/workbench.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace scarp {

/// Says what the document is doing and how far it is, or else what is selected.
class ActivityBar : public QStatusBar {
    Q_OBJECT

public:
    explicit ActivityBar(Workbench& bench);

    /// Shown while the document is idle, until something else is worth saying. Empty for the usual line.
    void say(const QString& text);
    /// In place of the usual line about the map and its selection. Empty for that.
    void setUsualLine(const QString& text);

private:
    void showActivity();
    void showProgress(const Progress& progress);
    /// Of the whole activity. The text gets the time that is left.
    void showShare(double share, const QString& text);
    [[nodiscard]] QString activityLine() const;
    [[nodiscard]] QString usualLine() const;

    Document& document_;
    const Storage& storage_;
    Selection& selection_;
    QLabel* text_;
    QProgressBar* bar_;
    QString search_;
    TimeLeft timeLeft_;
    int searchNumber_ = 1;
    int searchCount_ = 1;
    QString said_;
    QString usual_;
};

} // namespace scarp
