#pragma once

#include "engine/project/source_file.h"
#include "ui/drawing/map/map_scene.h"
#include "ui/jobs/background_job.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QProgressBar;
class QPushButton;

namespace scarp {

class ImportForm;
class MapView;
class RemarkList;

/// Asks how to turn a map or a table into a network, and shows the result as the answers change.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QString path, SourceKind kind, QWidget* parent);

    /// The network in the preview, which is what Import gives. Null while there is none.
    [[nodiscard]] const std::shared_ptr<const MapScene>& scene() const { return scene_; }
    /// What the chosen job assumes.
    [[nodiscard]] Choices assumptions() const;

private:
    struct Reading;

    [[nodiscard]] QLayout* makeMapSide();
    [[nodiscard]] QLayout* makeFindings();
    [[nodiscard]] Choices choices() const;
    void scheduleReading();
    void read();
    void present(const Reading& reading, const std::exception_ptr& fault);
    void placeDepot(QPointF world);
    void drawArea(const QRectF& world);
    void chooseAreaFile();
    /// Empty for everywhere.
    void setArea(const std::string& text);

    QString path_;
    ImportForm* form_;
    MapView* map_;
    QLabel* summary_;
    QLabel* problem_;
    QListWidget* understood_;
    RemarkList* remarks_;
    QProgressBar* busy_;
    QPushButton* drawArea_;
    QPushButton* areaFile_;
    QPushButton* clearArea_;
    QPushButton* import_ = nullptr;

    std::shared_ptr<const MapScene> scene_;
    /// What was chosen on the map.
    Choices depot_;
    Choices area_;
    Choices opened_;
    /// Whether the options have changed since the reading under way began.
    bool outdated_ = false;
    QTimer pause_;
    BackgroundJob job_;
};

} // namespace scarp
