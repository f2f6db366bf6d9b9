#include "ui/window/commands/preferences.h"

#include "ui/drawing/colours.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/words/language.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileInfo>
#include <QFormLayout>
#include <QProxyStyle>
#include <QSettings>
#include <QStandardPaths>
#include <QStyleFactory>
#include <QStyleOption>

namespace scarp {

namespace {

constexpr int kMostRecentFiles = 8;

/// Fusion outlines tick boxes in a darker shade of the window, which cannot be seen on a dark palette.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (button == nullptr || (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        QStyleOptionButton outlined = *button;
        outlined.palette.setColor(QPalette::Window, Qt::lightGray);
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    }
};

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text) {
    QPalette palette(window, window);
    const QColor quiet((window.red() + text.red()) / 2, (window.green() + text.green()) / 2,
                       (window.blue() + text.blue()) / 2);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, quiet);
    }
    palette.setColor(QPalette::PlaceholderText, quiet);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase,
                     QColor((window.red() + base.red()) / 2, (window.green() + base.green()) / 2,
                            (window.blue() + base.blue()) / 2));
    palette.setColor(QPalette::Highlight, QColor(0x1f, 0x6f, 0xb2));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x2f, 0x8a, 0xd6));
    return palette;
}

} // namespace

QString Preferences::language() {
    return QSettings().value("language").toString();
}

SheetOptions Preferences::sheetOptions() {
    const QLocale system = QLocale::system();
    const bool letter = system.territory() == QLocale::UnitedStates || system.territory() == QLocale::Canada;
    const QString paper = QSettings().value("paper", letter ? "letter" : "a4").toString();
    const QString units =
        QSettings()
            .value("units", system.measurementSystem() == QLocale::ImperialUSSystem ? "imperial" : "metric")
            .toString();
    return {
        valueNamed(kPaperNames, paper.toStdString()).value_or(Paper::a4),
        valueNamed(kUnitsNames, units.toStdString()).value_or(Units::metric),
        valueNamed(kSheetFormNames, QSettings().value("sheets").toString().toStdString()).value_or(SheetForm::compact)};
}

QStringList Preferences::sheetFormNames() {
    return {tr("Compact: a leaf for each trip"), tr("Full: every turn on a map")};
}
void Preferences::applyPalette() {
    static const QPalette system = QApplication::palette();
    static const QString systemStyle = QApplication::style()->name();
    const QString choice = QSettings().value("palette").toString();
    // A platform's own style may ignore the palette.
    QApplication::setStyle(choice.isEmpty() ? QStyleFactory::create(systemStyle) : new OutlinedFusion);
    QApplication::setPalette(
        choice == "dark"    ? paletteOf(QColor(0x30, 0x34, 0x3a), colours::kDark.blank, colours::kDark.ink)
        : choice == "light" ? paletteOf(QColor(0xef, 0xf0, 0xf1), colours::kLight.blank, colours::kLight.ink)
                            : system);
}

QStringList Preferences::recentFiles() {
    QStringList files = QSettings().value("recent").toStringList();
    files.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return files;
}

void Preferences::addRecentFile(const QString& path) {
    QStringList files = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    files.removeDuplicates();
    QSettings().setValue("recent", files.mid(0, kMostRecentFiles));
}

QString Preferences::folder() {
    const QString last =
        QSettings().value("folder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)).toString();
    return QFileInfo(last).isDir() ? last : QDir::homePath();
}

void Preferences::setFolder(const QString& folder) {
    QSettings().setValue("folder", folder);
}

void Preferences::edit(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Preferences"));
    dialog->setMinimumWidth(56 * dialog->fontMetrics().averageCharWidth());
    auto* form = new QFormLayout(dialog);
    const auto add = [&](const QString& label, const char* key, const QStringList& titles, const QStringList& values,
                         const QString& current) {
        QComboBox* box = choiceBox(key, titles);
        box->setCurrentIndex(std::max(0, static_cast<int>(values.indexOf(current))));
        form->addRow(label, box);
        QObject::connect(dialog, &QDialog::accepted, box,
                         [box, key, values] { QSettings().setValue(key, values[box->currentIndex()]); });
    };
    add(tr("&Language"), "language", {tr("As the system"), "English", "Français", "Deutsch"},
        QStringList{""} + languages(), language());
    form->addRow(hintLabel(tr("It applies from the next start. French and German are model-translated.")));
    add(tr("&Colours"), "palette", {tr("As the system"), tr("Light"), tr("Dark")}, {"", "light", "dark"},
        QSettings().value("palette").toString());
    add(tr("&Paper"), "paper", {"A4", "Letter"}, {"a4", "letter"}, sheetOptions().paper == Paper::a4 ? "a4" : "letter");
    add(tr("&Units on sheets"), "units", {tr("Metric"), tr("Imperial")}, {"metric", "imperial"},
        sheetOptions().units == Units::metric ? "metric" : "imperial");
    add(tr("&Sheets"), "sheets", sheetFormNames(), {"compact", "full"},
        sheetOptions().form == SheetForm::compact ? "compact" : "full");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &Preferences::applyPalette);
    dialog->open();
}

} // namespace scarp
