#pragma once

#include "ui/window/commands/file_commands.h"

class QListWidget;
class QLabel;

namespace scarp {

/// What the window shows until a network is open: the sample town, recent files, and work to recover.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage(FileCommands& files, Recovery& recovery, const Commands& commands);

private:
    [[nodiscard]] QWidget* createRecoveryOffer(Recovery& recovery, const Commands& commands);
    [[nodiscard]] QWidget* createRecentList(FileCommands& files);
};

} // namespace scarp
