#include "ui/window/commands/pdf_pages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPdfDocument>
#include <QPdfPageNavigator>
#include <QPdfPageRenderer>
#include <QPdfView>
#include <QSpinBox>

namespace scarp {

PdfPages::PdfPages(QByteArray pdf) : bytes_(std::move(pdf)), file_(&bytes_), pages_(new QPdfDocument(this)) {
    file_.open(QIODevice::ReadOnly);
    pages_->load(&file_);

    auto* view = new QPdfView(this);
    view->setAccessibleName(tr("Pages"));
    view->setDocument(pages_);
    view->setPageMode(QPdfView::PageMode::MultiPage);
    view->setZoomMode(QPdfView::ZoomMode::FitInView);

    auto* page = new QSpinBox;
    page->setObjectName("page");
    page->setRange(1, pageCount());
    page->setSuffix(' ' + tr("of %1").arg(pageCount()));
    auto* label = new QLabel(tr("P&age"));
    label->setBuddy(page);
    connect(page, &QSpinBox::valueChanged, view, [view](int number) { view->pageNavigator()->jump(number - 1, {}); });
    connect(view->pageNavigator(), &QPdfPageNavigator::currentPageChanged, page, [page](int index) {
        const QSignalBlocker quiet(page);
        page->setValue(index + 1);
    });

    auto* zoom = new QComboBox;
    zoom->setAccessibleName(tr("Zoom"));
    zoom->addItems({tr("Whole page"), tr("Page width")});
    connect(zoom, &QComboBox::currentIndexChanged, view, [view](int index) {
        view->setZoomMode(index == 0 ? QPdfView::ZoomMode::FitInView : QPdfView::ZoomMode::FitToWidth);
    });

    auto* controls = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{label, page, zoom}) {
        controls->addWidget(widget);
    }
    controls->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view, 1);
    layout->addLayout(controls);
}

PdfPages::~PdfPages() {
    // The view draws on a thread of its own, which must end before the file does, and which Qt frees only so.
    if (auto* renderer = findChild<QPdfPageRenderer*>()) {
        renderer->setRenderMode(QPdfPageRenderer::RenderMode::SingleThreaded);
    }
    delete findChild<QPdfView*>();
    pages_->close();
}

int PdfPages::pageCount() const {
    return pages_->pageCount();
}

} // namespace scarp
