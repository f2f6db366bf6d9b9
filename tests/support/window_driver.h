#pragma once

#include "ui/window/main_window.h"

#include <QDialog>
#include <QTest>

namespace scarp::test {

inline constexpr int kPatience = 120'000;

/// Drives a real window as a user does. Its settings and recovery files live in the scratch folder.
class WindowDriver {
public:
    /// Call it once, before the first window.
    static void prepareApplication();

    WindowDriver();

    [[nodiscard]] MainWindow& window() { return window_; }
    [[nodiscard]] Document& document() { return window_.document(); }
    [[nodiscard]] Searches& searches() { return window_.searches(); }
    [[nodiscard]] Storage& storage() { return window_.storage(); }
    [[nodiscard]] const PlanReport& plan() { return *document().currentPlan(); }

    /// In an open dialog, or else in the window. Throws if there is none.
    template <class Widget = QWidget> Widget& find(const char* name) { return dynamic_cast<Widget&>(findWidget(name)); }

    /// Also waits for the full figures.
    [[nodiscard]] bool becomesIdle();
    void click(const char* name);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier);
    /// Clicks through the menu bar to the action of this object name. For a submenu, it then clicks the entry given.
    void choose(const char* action, int entry = -1);
    /// Runs the command, and types the path into the file dialog that it opens.
    [[nodiscard]] bool withFile(const QString& path, const std::function<void()>& command);
    /// Runs the command, and answers the question that it asks by clicking this button.
    [[nodiscard]] bool withAnswer(const QString& button, const std::function<void()>& command);
    [[nodiscard]] bool open(const QString& path);
    /// The sample town without any plan.
    [[nodiscard]] bool openSampleNetwork();
    /// Clicks the tab that holds the widget.
    void showTab(const char* tabs, const char* widget);

    static void drag(QWidget& widget, const QList<QPoint>& points, Qt::KeyboardModifiers modifiers = {});
    static void type(QWidget& field, const QString& text);
    /// Saves one in the folder that SCARP_PICTURES names, if it is set.
    static void picture(QWidget& widget, const QString& name);

private:
    QWidget& findWidget(const char* name);
    bool whenModal(const std::function<bool(QWidget&)>& answer, const std::function<void()>& command);

    MainWindow window_;
};

/// With "-raw", the lines of one column follow each other.
[[nodiscard]] QString textOfPdf(const QString& path, const char* order = "-layout");

} // namespace scarp::test
