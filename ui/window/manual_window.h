#pragma once

#include <QTextBrowser>

namespace scarp {

/// Shows the pages of docs/, which are built into the program.
class ManualWindow : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// Pictures are made to fit the width of the text.
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void follow(const QUrl& link);
};

} // namespace scarp
