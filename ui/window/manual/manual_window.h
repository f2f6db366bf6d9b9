#pragma once

#include <QTextBrowser>

class QLineEdit;
class QToolBar;
namespace scarp {

/// Shows the pages of docs/, which are built into the program.
class ManualWindow : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// Pictures are made to fit the width of the text. An address with a query gives the results of a search.
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void follow(const QUrl& link);
    void resizeEvent(QResizeEvent* event) override;

    QToolBar* bar_;
    QLineEdit* search_;
};

} // namespace scarp
