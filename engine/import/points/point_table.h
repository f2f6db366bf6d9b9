#pragma once

#include "engine/import/streets/network_format.h"

namespace scarp {

inline constexpr int kMostPoints = 250'000;
[[nodiscard]] InputError tooManyPoints(const std::string& source);

/// A file of points as it is written: a layer, or a table with or without headings.
struct PointTable {
    struct Row {
        /// The feature's number, or the table's line.
        QString number;
        QStringList cells;
        /// Several for a feature of several points, and none for a row without coordinates.
        std::vector<Point> coordinates;
    };

    std::string source;
    /// A column without a heading is called by its number, from 1.
    QStringList columns;
    std::vector<Row> rows;
    bool isLayer = false;
    bool hasHeadings = true;
    /// Of a text file.
    QChar delimiter;
    /// Empty if the file does not say.
    QString crs;
    /// False if nothing but the map shows which of the two coordinates is the latitude.
    bool axesAreNamed = true;
    std::vector<Phrase> warnings;

    /// The column that this setting names, or else the first with one of these plain names, or -1. An empty name
    /// turns the guess off. Throws InputError if there is no such column.
    [[nodiscard]] int column(const ImportOptions& options, const std::string& key, const char* plainNames) const;
    /// One for each row; nothing where the cell is no number. Throws InputError if the decimal mark is open.
    [[nodiscard]] std::vector<std::optional<double>> numbers(int column, const ImportOptions& options) const;
};

/// Throws InputError, and Stopped on request.
[[nodiscard]] PointTable readPointTable(const QString& path, const ImportOptions& options, const std::stop_token& stop);

} // namespace scarp
