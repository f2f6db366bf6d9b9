#include "tests/support/window_driver.h"

#include "tests/support/networks.h"
#include "ui/words/language.h"

#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace scarp::test {

namespace {

/// The actions from the menu bar down to the one of this name.
QList<QAction*> wayTo(const QWidget& menu, const char* name) {
    for (QAction* action : menu.actions()) {
        if (action->objectName() == name) {
            return {action};
        }
        if (const QList<QAction*> rest = action->menu() != nullptr ? wayTo(*action->menu(), name) : QList<QAction*>();
            !rest.isEmpty()) {
            return QList{action} + rest;
        }
    }
    return {};
}

} // namespace

void WindowDriver::prepareApplication() {
    qputenv("XDG_DATA_HOME", scratchPath("data").toUtf8());
    qputenv("XDG_CACHE_HOME", scratchPath("cache").toUtf8());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, scratchPath("settings"));
    QCoreApplication::setOrganizationName("Scarp");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    installTranslations("en");
    QLocale::setDefault(QLocale(QLocale::English));
}

WindowDriver::WindowDriver() {
    for (const QAbstractItemView* view : window_.findChildren<QAbstractItemView*>()) {
        if (view->inherits("QTableView") || view->inherits("QTreeView")) {
            new QAbstractItemModelTester(view->model(), &window_);
        }
    }
    window_.show();
}

QWidget& WindowDriver::findWidget(const char* name) {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    const auto* dialog = window_.findChild<QDialog*>();
    auto* widget = dialog != nullptr ? dialog->findChild<QWidget*>(name) : nullptr;
    widget = widget != nullptr ? widget : window_.findChild<QWidget*>(name);
    if (widget == nullptr) {
        throw std::logic_error(name);
    }
    return *widget;
}

bool WindowDriver::becomesIdle() {
    const bool idle = QTest::qWaitFor(
        [&] { return document().idle() && !storage().savingProject() && !document().refining(); }, kPatience);
    QCoreApplication::processEvents();
    return idle;
}

void WindowDriver::click(const char* name) {
    QTest::mouseClick(&find(name), Qt::LeftButton, {}, {8, find(name).height() / 2});
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    window_.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window_));
    QTest::keyClick(window_.focusWidget() != nullptr ? window_.focusWidget() : &window_, key, modifiers);
}

void WindowDriver::choose(const char* action, int entry) {
    const QList<QAction*> way = wayTo(*window_.menuBar(), action);
    QVERIFY2(!way.isEmpty() && way.back()->isEnabled(), action);
    QTest::mouseClick(window_.menuBar(), Qt::LeftButton, {}, window_.menuBar()->actionGeometry(way.front()).center());
    const auto clickIn = [](QMenu* menu, QAction* item) {
        QTRY_VERIFY(menu->isVisible());
        menu->setActiveAction(item);
        QTest::keyClick(menu, Qt::Key_Return);
    };
    for (qsizetype level = 1; level < way.size(); ++level) {
        clickIn(way[level - 1]->menu(), way[level]);
    }
    if (QMenu* last = way.back()->menu(); entry >= 0) {
        QTRY_VERIFY(last->isVisible());
        clickIn(last, last->actions().at(entry));
    }
}

bool WindowDriver::whenModal(const std::function<bool(QWidget&)>& answer, const std::function<void()>& command) {
    QTimer user;
    user.callOnTimeout([&] {
        if (QWidget* dialog = QApplication::activeModalWidget(); dialog != nullptr && answer(*dialog)) {
            user.stop();
        }
    });
    user.start(10);
    command();
    return !user.isActive() && becomesIdle();
}

bool WindowDriver::withFile(const QString& path, const std::function<void()>& command) {
    return whenModal(
        [&](QWidget& dialog) {
            auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
            if (name != nullptr) {
                name->setText(path);
                QTest::keyClick(&dialog, Qt::Key_Return);
            }
            return name != nullptr;
        },
        command);
}

bool WindowDriver::withAnswer(const QString& button, const std::function<void()>& command) {
    return whenModal(
        [&](QWidget& dialog) {
            for (QPushButton* each : dialog.findChildren<QPushButton*>()) {
                if (each->text().remove('&').contains(button)) {
                    QTest::mouseClick(each, Qt::LeftButton);
                    return true;
                }
            }
            return false;
        },
        command);
}

bool WindowDriver::open(const QString& path) {
    return withFile(path, [this] { press(Qt::Key_O); });
}

bool WindowDriver::openSampleNetwork() {
    storage().open(":/sample/wrenfold.json");
    return becomesIdle();
}

void WindowDriver::showTab(const char* tabs, const char* widget) {
    auto& all = find<QTabWidget>(tabs);
    for (int tab = 0; tab < all.count(); ++tab) {
        if (all.widget(tab)->isAncestorOf(&find(widget))) {
            QTest::mouseClick(all.tabBar(), Qt::LeftButton, {}, all.tabBar()->tabRect(tab).center());
        }
    }
    QVERIFY(find(widget).isVisible());
}
void WindowDriver::drag(QWidget& widget, const QList<QPoint>& points, Qt::KeyboardModifiers modifiers) {
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, points.front());
    for (const QPoint point : points.sliced(1)) {
        // QTest::mouseMove() takes no modifiers.
        QMouseEvent move(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton, Qt::LeftButton, modifiers);
        QCoreApplication::sendEvent(&widget, &move);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, points.back());
}

void WindowDriver::picture(QWidget& widget, const QString& name) {
    if (const QString folder = qEnvironmentVariable("SCARP_PICTURES"); !folder.isEmpty()) {
        widget.grab().save(folder + "/" + name + ".png");
    }
}
void WindowDriver::type(QWidget& field, const QString& text) {
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
}

QString textOfPdf(const QString& path, const char* order) {
    QProcess pdftotext;
    pdftotext.start("pdftotext", {order, path, "-"});
    pdftotext.waitForFinished();
    return QString::fromUtf8(pdftotext.readAllStandardOutput());
}

} // namespace scarp::test
