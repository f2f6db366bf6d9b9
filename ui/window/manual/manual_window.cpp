#include "ui/window/manual/manual_window.h"

#include "ui/window/manual/manual_search.h"

#include <QDesktopServices>
#include <QFile>
#include <QLineEdit>
#include <QTextBlock>
#include <QTextTable>
#include <QToolBar>

namespace scarp {

namespace {

constexpr int kPictureWidth = 820;

/// Qt sets Markdown tables and headings with no space around them.
void giveRoom(QTextDocument& page) {
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(5);
            format.setBorderCollapse(true);
            format.setBorderBrush(Qt::gray);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
            format.setTopMargin(16);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QTextBrowser(parent), bar_(new QToolBar(this)), search_(new QLineEdit) {
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Scarp manual"));
    setAccessibleName(windowTitle());
    setOpenLinks(false);
    resize(kPictureWidth + 80, 680);

    QAction* back = bar_->addAction(tr("Back"), QKeySequence::Back, this, &QTextBrowser::backward);
    bar_->addAction(tr("Contents"), this, &QTextBrowser::home);
    search_->setObjectName("manualSearch");
    search_->setPlaceholderText(tr("Search the manual"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    bar_->addWidget(search_);
    bar_->resize(bar_->sizeHint());
    addAction({}, QKeySequence::Find, search_, qOverload<>(&QWidget::setFocus));
    connect(search_, &QLineEdit::returnPressed, this,
            [this] { setSource(QUrl("qrc:/docs/results.md?" + QUrl::toPercentEncoding(search_->text() + ' '))); });
    setViewportMargins(0, bar_->height(), 0, 0);
    back->setEnabled(false);
    connect(this, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    document()->setDocumentMargin(20);
    connect(this, &QTextBrowser::sourceChanged, this, [this] { giveRoom(*document()); });
    setSource(QUrl("qrc:/docs/README.md"));
}

void ManualWindow::resizeEvent(QResizeEvent* event) {
    bar_->resize(viewport()->width(), bar_->height());
    QTextBrowser::resizeEvent(event);
}
void ManualWindow::follow(const QUrl& link) {
    const QUrl target = source().resolved(link);
    if (target.scheme() != "qrc") {
        QDesktopServices::openUrl(target);
    } else if (QFile::exists(':' + target.path())) {
        const bool fromResults = source().hasQuery();
        setSource(target);
        if (fromResults && !find(search_->text().trimmed())) {
            find(search_->text().section(' ', 0, 0, QString::SectionSkipEmpty));
        }
    }
}

QVariant ManualWindow::loadResource(int type, const QUrl& name) {
    if (name.hasQuery()) {
        return ManualSearch::resultsFor(name.query(QUrl::FullyDecoded));
    }
    if (type != QTextDocument::ImageResource) {
        return QTextBrowser::loadResource(type, name);
    }
    QImage image(':' + source().resolved(name).path());
    if (image.width() > kPictureWidth) {
        image = image.scaledToWidth(qRound(kPictureWidth * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
    }
    return image;
}

} // namespace scarp
