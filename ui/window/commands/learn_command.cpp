#include "ui/window/commands/learn_command.h"

#include "engine/files/files.h"
#include "engine/files/json_writing.h"
#include "engine/project/learned_model_json.h"
#include "engine/settings/learned_settings.h"
#include "ui/document/storage.h"
#include "ui/import/learn_dialog.h"
#include "ui/panels/settings_panel.h"
#include "ui/window/commands/file_commands.h"
#include "ui/window/commands/preferences.h"

#include <QFileDialog>

namespace scarp {

void LearnCommand::open(Document& document, Storage& storage, SettingsPanel& panel, QWidget* window) {
    auto* dialog = new LearnDialog(document.project().learned, window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &LearnDialog::filesWanted, dialog, [dialog] {
        const QString filters =
            tr("Tickets and saved models") + " (*.csv *.tsv *.txt *.gz *.xlsx *.json);;" + tr("All files (*)");
        dialog->setFiles(
            QFileDialog::getOpenFileNames(dialog, tr("Choose the tickets"), Preferences::folder(), filters));
    });
    QObject::connect(dialog, &LearnDialog::saveWanted, dialog, [dialog, &storage] {
        const QByteArray bytes = jsonText(toJson(*dialog->model()));
        const QString path = askWhereToSave(dialog, tr("Save the model"), tr("model"), {{tr("Demand model"), "json"}});
        if (!path.isEmpty()) {
            storage.save(path, [path, bytes](const std::stop_token&, const ShareDone&) { writeFile(path, bytes); });
        }
    });
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, &document, &panel] {
        PlanSettings settings = panel.settings();
        useLearned(settings, *dialog->model());
        panel.setSettings(settings);
        document.setSettings(panel.settings());
        document.setLearned(dialog->model());
    });
    dialog->open();
}

} // namespace scarp
