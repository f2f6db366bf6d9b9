#pragma once

#include "engine/files/column_names.h"
#include "engine/import/options/import_options.h"

#include <span>

namespace scarp {

/// Which column has which role: the user's choice, or else a guess from the usual names.
class Columns {
public:
    /// Records the result in `facts`. Throws InputError for a chosen column that does not exist.
    /// `guesses` are a reader's own, in place of those by the usual names; -1 for none.
    Columns(const QStringList& names, std::span<const Role> roles, const ImportOptions& options, SourceFacts& facts,
            const std::string& source, const QMap<Role, int>& guesses = {});

    [[nodiscard]] static int guess(const QStringList& names, Role role);
    /// Whatever its case; -1 for an empty name. Throws InputError if there is no such column.
    [[nodiscard]] static int named(const QStringList& names, const QString& wanted, const std::string& source);

    [[nodiscard]] bool has(Role role) const { return indexOf_.contains(role); }
    [[nodiscard]] int index(Role role) const { return indexOf_.value(role, -1); }
    [[nodiscard]] QString name(Role role) const { return names_.value(index(role)); }
    /// Empty if no column has the role.
    [[nodiscard]] QString cell(const QStringList& row, Role role) const { return row.value(index(role)); }

private:
    QStringList names_;
    QMap<Role, int> indexOf_;
};

/// Yes or no in the usual spellings; nothing for anything else.
[[nodiscard]] std::optional<bool> parseYesNo(const QString& text);

enum class Traffic { bothWays, forward, backward };

/// Tells which road classes are served. Records the result in `facts`, and throws InputError if the user's choice
/// matches no street.
[[nodiscard]] QStringList chooseServedClasses(const QStringList& usual, const ImportOptions& options,
                                              SourceFacts& facts, const std::string& source);

} // namespace scarp
