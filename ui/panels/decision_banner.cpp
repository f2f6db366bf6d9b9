#include "ui/panels/decision_banner.h"

#include "ui/panels/labels.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace scarp {

DecisionBanner::DecisionBanner(const QString& name)
    : top_(new QHBoxLayout), headline_(headingLabel()), reasons_(plainLabel()),
      open_(new QPushButton(tr("Open this plan"))) {
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QFont large = headline_->font();
    large.setPointSizeF(1.25 * large.pointSizeF());
    headline_->setFont(large);
    headline_->setObjectName(name + "Headline");
    reasons_->setObjectName(name + "Reasons");
    reasons_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    open_->setObjectName(name + "Open");
    connect(open_, &QPushButton::clicked, this, [this] { Q_EMIT planWanted(plan_); });
    top_->addWidget(headline_, 1);
    top_->addWidget(open_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 5, 6, 6);
    layout->setSpacing(3);
    layout->addLayout(top_);
    layout->addWidget(reasons_);
    say({});
}

void DecisionBanner::addButton(QPushButton* button) {
    top_->addWidget(button);
}

void DecisionBanner::setDecision(const Decision& decision) {
    headline_->setText(decision.headline());
    reasons_->setText(decision.reasons());
    plan_ = decision.recommended().value_or(0);
    open_->setVisible(decision.recommended().has_value());
}

void DecisionBanner::say(const QString& text) {
    headline_->clear();
    reasons_->setText(text);
    open_->hide();
}

} // namespace scarp
