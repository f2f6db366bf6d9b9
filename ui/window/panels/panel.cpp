#include "ui/window/panels/panel.h"

namespace scarp {

void Panel::setContent(const QString& title, QWidget* content) {
    index_ = tabs_.addTab(content, title);
}

void Panel::setEnabled(bool enabled) {
    if (!enabled && isInFront()) {
        tabs_.setCurrentIndex(0);
    }
    tabs_.setTabEnabled(index_, enabled);
}

void Panel::followCommands(const QStringList& names) {
    for (const QString& name : names) {
        QObject::connect(commands.action(name), &QAction::triggered, &tabs_, [this] { bringToFront(); });
    }
}

void Panel::onTurning(const std::function<void()>& follow) {
    QObject::connect(&tabs_, &QTabWidget::currentChanged, tabs_.widget(index_), follow);
}

} // namespace scarp
