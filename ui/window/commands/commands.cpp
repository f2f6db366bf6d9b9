#include "ui/window/commands/commands.h"

#include <QFile>

namespace scarp {

void Commands::enrol(QAction* action, const QString& name, Condition usable) {
    action->setObjectName(name);
    if (const QString icon = ":/icons/" + name + ".svg"; QFile::exists(icon)) {
        action->setIcon(QIcon(icon));
    }
    actions_[name] = action;
    if (usable) {
        conditions_.emplace_back(action, std::move(usable));
    }
}

QAction* Commands::add(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                       const std::function<void()>& command, Condition usable) {
    QAction* action = menu->addAction(text, keys, this, command);
    if (!keys.isEmpty()) {
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), keys.toString(QKeySequence::NativeText)));
    }
    enrol(action, name, std::move(usable));
    return action;
}

void Commands::addMenu(QMenu* menu, const QString& name, const QString& text, const std::function<void(QMenu&)>& fill,
                       Condition usable) {
    QMenu* submenu = menu->addMenu(text);
    connect(submenu, &QMenu::aboutToShow, this, [submenu, fill] {
        submenu->clear();
        fill(*submenu);
    });
    enrol(submenu->menuAction(), name, std::move(usable));
}

QPushButton* Commands::button(const QString& name) const {
    QAction* own = action(name);
    auto* button = new QPushButton(own->icon(), own->iconText());
    button->setObjectName(name + "Button");
    button->setToolTip(own->toolTip());
    button->setEnabled(own->isEnabled());
    connect(button, &QPushButton::clicked, own, &QAction::trigger);
    connect(own, &QAction::enabledChanged, button, &QPushButton::setEnabled);
    return button;
}

void Commands::refresh() {
    for (const auto& [action, usable] : conditions_) {
        action->setEnabled(usable());
    }
}

} // namespace scarp
