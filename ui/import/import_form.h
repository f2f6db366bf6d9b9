#pragma once

#include "engine/project/source_file.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QListWidget;

namespace scarp {

class PointsPage;
class SettingForm;

/// The import options as controls. It shows the reader's guesses, and keeps only what the user changes.
class ImportForm : public QWidget {
    Q_OBJECT

public:
    explicit ImportForm(SourceKind kind);

    /// Without the depot and the area, which are chosen on the map.
    [[nodiscard]] Choices choices() const;
    /// What the chosen job assumes.
    [[nodiscard]] Choices assumptions() const;
    void showFacts(const SourceFacts& facts);

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] QWidget* makeWorkPage();
    [[nodiscard]] QWidget* makeFilePage();
    [[nodiscard]] QWidget* makeDrivingPage();
    [[nodiscard]] SettingForm* makeFields(QFormLayout& layout);
    /// A list whose entries come from the file.
    QComboBox* addList(QFormLayout& form, const QString& label, const char* name);
    void addRoles();
    void addOneWayValues();
    void applyJob();
    /// Adds what the job assumes and no field shows.
    void addJobFigures(Choices& chosen) const;
    void showCostUnit();
    void showClasses(const SourceFacts& facts);
    void chooseClasses();
    void chooseNodeTable();
    void correct(std::string_view key, const QString& text);
    /// Forgets the choices that depend on the column.
    void chooseColumn(Role role, const QString& column);

    SourceKind kind_;
    /// The user's corrections to the reader's guesses.
    Choices corrections_;
    /// The layers are a KML file's folders, which can be read together.
    bool hasFolders_ = false;

    SettingForm* work_ = nullptr;
    QComboBox* demandSource_ = nullptr;
    QListWidget* classes_ = nullptr;

    QFormLayout* filePage_ = nullptr;
    SettingForm* file_ = nullptr;
    QComboBox* layer_ = nullptr;
    QMap<Role, QComboBox*> roles_;

    SettingForm* driving_ = nullptr;
    PointsPage* points_ = nullptr;
};

} // namespace scarp
