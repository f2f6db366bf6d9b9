#pragma once

#include <QAction>
#include <QMenu>
#include <QPushButton>

#include <functional>

namespace scarp {

/// A window's actions, each with the condition under which it can be used.
class Commands : public QObject {
public:
    using Condition = std::function<bool()>;

    explicit Commands(QWidget* window) : QObject(window) {}

    /// The action has this object name, and the icon of that name if there is one. Its shortcut works in the whole
    /// window.
    QAction* add(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& command, Condition usable = {});
    /// A submenu that `fill` fills each time it opens.
    void addMenu(QMenu* menu, const QString& name, const QString& text, const std::function<void(QMenu&)>& fill,
                 Condition usable);

    [[nodiscard]] QAction* action(const QString& name) const { return actions_.value(name); }
    /// Its object name is the action's, with "Button" added.
    [[nodiscard]] QPushButton* button(const QString& name) const;
    /// Enables each action by its condition.
    void refresh();

private:
    void enrol(QAction* action, const QString& name, Condition usable);

    QHash<QString, QAction*> actions_;
    std::vector<std::pair<QAction*, Condition>> conditions_;
};

/// The user's text in a menu, where an ampersand would mark a shortcut.
[[nodiscard]] inline QString menuText(QString text) {
    return text.replace('&', "&&");
}

} // namespace scarp
