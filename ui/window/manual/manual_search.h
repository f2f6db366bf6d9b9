#pragma once

#include <QCoreApplication>

namespace scarp {

class ManualSearch {
    Q_DECLARE_TR_FUNCTIONS(ManualSearch)

public:
    /// A page in Markdown with links to those of the manual that have all these words in one paragraph, in the order
    /// of its contents, and a few such places for each.
    [[nodiscard]] static QString resultsFor(const QString& words);
};

} // namespace scarp
