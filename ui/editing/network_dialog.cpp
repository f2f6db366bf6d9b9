#include "ui/editing/network_dialog.h"

#include "ui/panels/labels.h"
#include "ui/words/wording.h"

#include <QAbstractSpinBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QShowEvent>

namespace scarp {

NetworkDialog::NetworkDialog(Document& document, const QString& title, QWidget* parent)
    : QDialog(parent), document_(document), prepared_(document.prepared()), form_(new QFormLayout),
      problem_(cautionLabel()) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setMinimumWidth(66 * fontMetrics().averageCharWidth());
    problem_->setObjectName("problem");
    problem_->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* ok = buttons->button(QDialogButtonBox::Ok);
    ok->setObjectName("ok");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form_);
    layout->addStretch();
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &NetworkDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::rejected, &document.activity(), &Activity::stop);
    connect(&document, &Document::failed, this, [this](const std::exception_ptr& fault) {
        waiting_ = false;
        tell(Wording::failure(fault));
    });
    connect(&document.activity(), &Activity::changed, this, [this, ok] {
        ok->setEnabled(document_.idle());
        if (waiting_ && document_.idle()) {
            QDialog::accept();
        }
    });
}

void NetworkDialog::showEvent(QShowEvent* event) {
    // The buttons were made first, and would otherwise take the focus.
    if (QWidget* first = firstField_ != nullptr ? firstField_ : findChild<QAbstractSpinBox*>();
        first != nullptr && !event->spontaneous()) {
        first->setFocus(Qt::TabFocusReason);
    }
    QDialog::showEvent(event);
}

void NetworkDialog::tell(const QString& problem) {
    problem_->setText(problem);
    problem_->setVisible(!problem.isEmpty());
    resize(size().expandedTo(sizeHint()));
}
void NetworkDialog::accept() {
    NetworkEdits edits = document_.project().edits;
    try {
        addTo(edits);
    } catch (const InputError&) {
        tell(Wording::failure(std::current_exception()));
        return;
    }
    document_.editNetwork(windowTitle(), edits);
    waiting_ = true;
    if (document_.idle()) {
        QDialog::accept();
    }
}

} // namespace scarp
