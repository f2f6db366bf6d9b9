#pragma once

#include "engine/project/source_file.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QListWidget;

namespace scarp {

/// The import options as controls. It shows the reader's guesses, and keeps only what the user changes.
class ImportForm : public QWidget {
    Q_OBJECT

public:
    explicit ImportForm(SourceKind kind);

    /// Without the depot and the area, which are chosen on the map.
    [[nodiscard]] ImportOptions options() const;
    [[nodiscard]] Job job() const;
    void showFacts(const SourceFacts& facts);

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] QWidget* makeWorkPage();
    [[nodiscard]] QWidget* makeFilePage();
    [[nodiscard]] QWidget* makeDrivingPage();
    QDoubleSpinBox* addNumber(QFormLayout& form, const QString& label, QDoubleSpinBox* box);
    QComboBox* addChoice(QFormLayout& form, const QString& label, QComboBox* box);
    QLineEdit* addText(const QString& label, const char* name, const QString& placeholder);
    void addRoles();
    void applyJob();
    void applyCostBasis();
    void chooseClasses();
    void chooseNodeTable();
    /// Forgets the choices that depend on the layer or its columns.
    void chooseColumn(Role role, const QString& column);

    SourceKind kind_;
    /// The user's corrections to the reader's guesses.
    ImportOptions chosen_;

    QFormLayout* work_ = nullptr;
    QComboBox* job_ = nullptr;
    QDoubleSpinBox* capacity_ = nullptr;
    QComboBox* demandSource_ = nullptr;
    QDoubleSpinBox* perKm_ = nullptr;
    QComboBox* sides_ = nullptr;
    QListWidget* classes_ = nullptr;

    QFormLayout* file_ = nullptr;
    QComboBox* layer_ = nullptr;
    QMap<Role, QComboBox*> roles_;
    QLineEdit* forward_ = nullptr;
    QLineEdit* backward_ = nullptr;
    QLineEdit* crs_ = nullptr;
    QLineEdit* encoding_ = nullptr;
    QLineEdit* nodeFile_ = nullptr;
    QComboBox* decimalMark_ = nullptr;
    QDoubleSpinBox* tolerance_ = nullptr;
    QCheckBox* joinCrossings_ = nullptr;

    QComboBox* costBasis_ = nullptr;
    QDoubleSpinBox* serveSpeed_ = nullptr;
    QDoubleSpinBox* travelSpeed_ = nullptr;
    QComboBox* side_ = nullptr;
    QDoubleSpinBox* uTurn_ = nullptr;
    QDoubleSpinBox* kerbTurn_ = nullptr;
    QDoubleSpinBox* crossTurn_ = nullptr;
    QDoubleSpinBox* weight_ = nullptr;
    QDoubleSpinBox* height_ = nullptr;
};

} // namespace scarp
