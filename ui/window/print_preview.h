#pragma once

#include <QBuffer>
#include <QDialog>

class QPdfDocument;

namespace scarp {

/// Shows the pages of a PDF, drawing each only when it comes into view. It is accepted if the user wants to print.
class PrintPreview : public QDialog {
    Q_OBJECT

public:
    PrintPreview(QByteArray pdf, QWidget* window);
    ~PrintPreview() override;

    [[nodiscard]] int pageCount() const;

private:
    QByteArray bytes_;
    QBuffer file_;
    QPdfDocument* pages_;
};

} // namespace scarp
