#include "ui/window/manual_window.h"

#include <QDesktopServices>
#include <QFile>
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

ManualWindow::ManualWindow(QWidget* parent) : QTextBrowser(parent) {
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Scarp manual"));
    setAccessibleName(windowTitle());
    setOpenLinks(false);
    resize(kPictureWidth + 80, 700);

    auto* bar = new QToolBar(this);
    QAction* back = bar->addAction(tr("Back"), QKeySequence::Back, this, &QTextBrowser::backward);
    bar->addAction(tr("Contents"), this, &QTextBrowser::home);
    bar->resize(bar->sizeHint());
    setViewportMargins(0, bar->height(), 0, 0);
    back->setEnabled(false);
    connect(this, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    document()->setDocumentMargin(20);
    connect(this, &QTextBrowser::sourceChanged, this, [this] { giveRoom(*document()); });
    setSource(QUrl("qrc:/docs/README.md"));
}

void ManualWindow::follow(const QUrl& link) {
    const QUrl target = source().resolved(link);
    if (target.scheme() != "qrc") {
        QDesktopServices::openUrl(target);
    } else if (QFile::exists(':' + target.path())) {
        setSource(target);
    }
}

QVariant ManualWindow::loadResource(int type, const QUrl& name) {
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
