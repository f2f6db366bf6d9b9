#pragma once

#include <QCoreApplication>

class QWidget;

namespace scarp {

class Document;
class SettingsPanel;
class Storage;

class LearnCommand {
    Q_DECLARE_TR_FUNCTIONS(LearnCommand)

public:
    /// Opens the dialog. Its model, if accepted, goes into the project and into the panel's settings.
    static void open(Document& document, Storage& storage, SettingsPanel& panel, QWidget* window);
};

} // namespace scarp
