#pragma once

#include <QBuffer>
#include <QWidget>

class QPdfDocument;

namespace scarp {

/// Shows the pages of a PDF, drawing each only when it comes into view.
class PdfPages : public QWidget {
    Q_OBJECT

public:
    explicit PdfPages(QByteArray pdf);
    ~PdfPages() override;

    [[nodiscard]] int pageCount() const;

private:
    QByteArray bytes_;
    QBuffer file_;
    QPdfDocument* pages_;
};

} // namespace scarp
