#include "engine/files/table.h"

#include <QRegularExpression>
#include <cmath>

namespace scarp {
namespace {

template <class Render> QString joined(const Table::Row& row, const char* separator, Render render) {
    QStringList cells;
    for (const Table::Cell& cell : row) {
        cells.append(render(cell, cells.size()));
    }
    return cells.join(separator);
}

} // namespace

Table::Cell Table::number(double value, int decimals) {
    Cell cell(decimals < 0 ? QString::number(value, 'g', 12) : QString::number(value, 'f', decimals));
    if (cell.text.toDouble() == 0) {
        cell.text.remove('-');
    }
    cell.isNumber = true;
    return cell;
}

Table::Cell Table::rounded(double value) {
    const double steps = std::abs(value) < 1 ? 1e4 : 1e2;
    return number(std::round(value * steps) / steps);
}

Table::Cell Table::percent(double share, int decimals) {
    Cell cell = number(100 * share, decimals);
    cell.text += '%';
    return cell;
}

QString Table::aligned() const {
    const QList<Row> all = header.isEmpty() ? rows : QList<Row>{header} + rows;
    QList<qsizetype> widths;
    for (const Row& row : all) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].text.size());
        }
    }
    QString text;
    for (const Row& row : all) {
        text += joined(row, "  ", [&](const Cell& cell, qsizetype column) {
            const QString shown = printable(cell.text);
            return column == 0 ? shown.leftJustified(widths[column]) : shown.rightJustified(widths[column]);
        });
        text += '\n';
    }
    return text;
}

QString Table::markdown() const {
    static const QRegularExpression markup(R"([\\|*_`<>\[\]&~])");
    const auto line = [](const Row& row) -> QString {
        const auto escaped = [](const Cell& cell, qsizetype) {
            QString text = printable(cell.text);
            for (qsizetype at = text.lastIndexOf(markup); at >= 0;
                 at = at > 0 ? text.lastIndexOf(markup, at - 1) : -1) {
                text.insert(at, '\\');
            }
            return text;
        };
        return "| " + joined(row, " | ", escaped) + " |\n";
    };
    QString text = line(header) + "|---" + QString("|--:").repeated(header.size() - 1) + "|\n";
    for (const Row& row : rows) {
        text += line(row);
    }
    return text;
}

QString Table::csv() const {
    static const QRegularExpression formulaStart(R"(^\s*[=+\-@])");
    const auto field = [](const Cell& cell, qsizetype) -> QString {
        QString text = printable(cell.text);
        if (!cell.isNumber && text.contains(formulaStart)) {
            text.prepend('\'');
        }
        return text.contains(',') || text.contains('"') || text.contains(';') ? '"' + text.replace('"', "\"\"") + '"'
                                                                              : text;
    };
    QString text = joined(header, ",", field) + '\n';
    for (const Row& row : rows) {
        text += joined(row, ",", field) + '\n';
    }
    return text;
}

QString unguarded(const QString& cell) {
    return cell.size() > 1 && cell[0] == '\'' && QString("=+-@").contains(cell[1]) ? cell.sliced(1) : cell;
}
QString printable(QString text) {
    std::ranges::replace_if(
        text, [](QChar letter) { return letter.category() == QChar::Other_Control; }, QChar(' '));
    return text;
}

} // namespace scarp
