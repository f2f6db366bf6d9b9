// SpreadsheetML, as ECMA-376 defines it. GDAL's reader misses prefixed XML, runs of text and cells without references,
// and does not tell a number from text that looks like one.

#include "engine/files/workbook.h"

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/files/workbook_part.h"
#include "engine/support/parallel.h"

#include <QDateTime>
#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QUrl>

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

/// The format's own bounds.
constexpr int kSheetRows = 1'048'576;
constexpr int kSheetColumns = 16'384;
/// Empty ones count where a filled one follows.
constexpr qint64 kWorkbookCells = 20'000'000;
constexpr int kWorkbookSheets = 1000;

struct CellPlace {
    int row = -1;
    int column = -1;
};

/// "B7" is row 6, column 1. What is missing or out of bounds is negative.
CellPlace placeOfCell(QStringView reference) {
    CellPlace place;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(3, reference.size()) && reference[at].isLetter(); ++at) {
        place.column = 26 * (place.column + 1) + reference[at].toUpper().unicode() - u'A';
    }
    const int row = reference.sliced(at).toInt();
    return {row > 0 && row <= kSheetRows ? row - 1 : -1, place.column < kSheetColumns ? place.column : -1};
}

bool showsDate(int formatId, const QString& code) {
    static const QRegularExpression literals(R"("[^"]*"|\\.|[_*].|\[[^\]]*\])");
    static const QRegularExpression dateLetter("[ymdhs]", QRegularExpression::CaseInsensitiveOption);
    return code.isEmpty() ? (formatId >= 14 && formatId <= 22) || (formatId >= 45 && formatId <= 47)
                          : QString(code).remove(literals).contains(dateLetter);
}

class WorkbookReader {
public:
    WorkbookReader(const QString& path, std::stop_token stop)
        : source_(path.toStdString()), archive_(readFile(path), source_), stop_(std::move(stop)) {}

    std::vector<Sheet> read() && {
        const QString main = relationsOf({}).value("officeDocument", "xl/workbook.xml");
        const QHash<QString, QString> related = relationsOf(main);
        readStrings(related.value("sharedStrings", "xl/sharedStrings.xml"));
        readStyles(related.value("styles", "xl/styles.xml"));
        std::vector<Sheet> sheets;
        WorkbookPart book(archive_, main, source_);
        book.forEachElement([&](QStringView element) {
            if (element == u"workbookPr" && QStringList{"1", "true"}.contains(book.attribute(u"date1904"))) {
                dayZero_ = QDate(1904, 1, 1);
            } else if (element == u"sheet") {
                if (std::ssize(sheets) == kWorkbookSheets) {
                    throw InputError(Phrase::tr("there are more sheets than the limit of %1").arg(kWorkbookSheets),
                                     source_);
                }
                Sheet& sheet = sheets.emplace_back(Sheet{book.attribute(u"name")});
                sheet.hidden = book.attribute(u"state").contains("hidden", Qt::CaseInsensitive);
                readSheet(related.value(book.attribute(u"id"), main + '#' + sheet.name), sheet);
            }
        });
        return sheets;
    }

private:
    /// The parts that this one refers to, by the id and by the last word of the type of each relationship.
    QHash<QString, QString> relationsOf(const QString& name) {
        const QString folder = name.left(name.lastIndexOf('/') + 1);
        WorkbookPart part(archive_, folder + "_rels/" + name.sliced(folder.size()) + ".rels", source_, true);
        QHash<QString, QString> targets;
        part.forEachElement([&](QStringView element) {
            if (element == u"Relationship") {
                const QString target = QUrl::fromPercentEncoding(part.attribute(u"Target").toUtf8()).replace('\\', '/');
                const QString path = QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : folder + target);
                targets[part.attribute(u"Id")] = path;
                targets[part.attribute(u"Type").section('/', -1)] = path;
            }
        });
        return targets;
    }

    void readStrings(const QString& name) {
        WorkbookPart part(archive_, name, source_, true);
        part.forEachElement([&](QStringView element) {
            if (element == u"si") {
                count(1);
                strings_.append(part.richText().simplified());
            }
        });
    }

    void readStyles(const QString& name) {
        WorkbookPart part(archive_, name, source_, true);
        QHash<int, QString> codes;
        part.forEachElement([&](QStringView element) {
            const bool ofCells = element == u"cellXfs";
            if (ofCells || element == u"numFmts") {
                part.forEachChild([&](QStringView) {
                    const int format = part.attribute(u"numFmtId").toInt();
                    count(1);
                    if (ofCells) {
                        dateStyles_.append(showsDate(format, codes.value(format)));
                    } else {
                        codes[format] = part.attribute(u"formatCode");
                    }
                    part.skip();
                });
            }
        });
    }

    void readSheet(const QString& name, Sheet& sheet) {
        WorkbookPart part(archive_, name, source_);
        CellPlace at;
        part.forEachElement([&](QStringView element) {
            if (element == u"row") {
                throwIfStopped(stop_);
                const QString number = part.attribute(u"r");
                at = {number.isEmpty() ? at.row + 1 : placeOfCell(number).row};
            } else if (element == u"c") {
                const QString reference = part.attribute(u"r");
                at = reference.isEmpty() ? CellPlace{at.row, at.column + 1} : placeOfCell(reference);
                if (at.row < 0 || at.column < 0 || at.row >= kSheetRows || at.column >= kSheetColumns) {
                    part.failAsDamaged();
                }
                readCell(part, at, sheet);
            } else if (element == u"mergeCell") {
                fillDown(part.attribute(u"ref"), sheet);
            }
        });
    }

    void readCell(WorkbookPart& part, CellPlace at, Sheet& sheet) {
        const QString type = part.attribute(u"t");
        const bool isDate = dateStyles_.value(part.attribute(u"s").toInt());
        QString value;
        std::optional<QString> formula;
        part.forEachChild([&](QStringView element) {
            if (element == u"v" || element == u"is") {
                value = (element == u"v" ? part.text() : part.richText()).simplified();
            } else if (element == u"f") {
                formula = part.text();
            } else {
                part.skip();
            }
        });
        const std::optional<double> parsed = parseNumber(value);
        const bool isNumber = parsed && (type.isEmpty() || type == "n");
        const double number = parsed.value_or(0);
        if (value.isEmpty()) {
            value = formula && type != "str" ? '=' + *formula : QString();
        } else if (type == "s") {
            bool valid = false;
            const int index = value.toInt(&valid);
            if (!valid || index < 0 || index >= strings_.size()) {
                part.failAsDamaged();
            }
            value = strings_[index];
        } else if (type == "d") {
            value.replace('T', ' ');
        } else if (isNumber && isDate) {
            value = dateText(number);
        } else if (isNumber && !std::ranges::all_of(value, [](QChar letter) { return letter.isDigit(); })) {
            // A spreadsheet shows fifteen digits. The rest is noise from binary fractions.
            value = QString::number(number, 'g', 15);
        }
        put(value, isNumber && !isDate, at, sheet);
    }

    [[nodiscard]] QString dateText(double days) const {
        constexpr double kLastDay = 2'958'465;
        const qint64 seconds = std::llround(std::clamp(days, 0.0, kLastDay) * 86'400);
        const QString date = dayZero_.addDays(seconds / 86'400).toString(u"yyyy-MM-dd");
        const QString time = QTime(0, 0).addSecs(static_cast<int>(seconds % 86'400)).toString(u"HH:mm:ss");
        return days < 1 ? time : seconds % 86'400 == 0 ? date : date + ' ' + time;
    }

    /// A label that is merged down a column stands for each of its rows. A number does not, or it would count twice.
    void fillDown(const QString& range, Sheet& sheet) {
        const CellPlace top = placeOfCell(range.section(':', 0, 0));
        const CellPlace bottom = placeOfCell(range.section(':', 1));
        const QString label = sheet.rows.value(top.row).value(top.column);
        if (label.isEmpty() || top.column != bottom.column || sheet.numbers[top.row][top.column]) {
            return;
        }
        for (int row = top.row + 1; row <= bottom.row && row < sheet.rows.size(); ++row) {
            count(1);
            put(sheet.rows[row].isEmpty() ? QString() : label, false, {row, top.column}, sheet);
        }
    }

    void put(const QString& text, bool isNumber, CellPlace at, Sheet& sheet) {
        if (text.isEmpty()) {
            return;
        }
        if (at.row >= sheet.rows.size()) {
            count(at.row - sheet.rows.size());
            sheet.rows.resize(at.row + 1);
            sheet.numbers.resize(at.row + 1);
        }
        QStringList& cells = sheet.rows[at.row];
        if (at.column >= cells.size()) {
            count(at.column + 1 - cells.size());
            cells.resize(at.column + 1);
            sheet.numbers[at.row].resize(at.column + 1);
        }
        cells[at.column] = text;
        sheet.numbers[at.row].setBit(at.column, isNumber);
    }

    void count(qint64 cells) {
        cells_ += cells;
        if (cells_ > kWorkbookCells) {
            throw InputError(Phrase::tr("there are more cells than the limit of %1").arg(kWorkbookCells), source_);
        }
    }

    std::string source_;
    ArchiveParts archive_;
    std::stop_token stop_;
    QStringList strings_;
    QList<bool> dateStyles_;
    QDate dayZero_{1899, 12, 30};
    qint64 cells_ = 0;
};

} // namespace

std::vector<Sheet> readWorkbook(const QString& path, const std::stop_token& stop) {
    return WorkbookReader(path, stop).read();
}

std::vector<TextRow> Sheet::filledRows(int most) const {
    std::vector<TextRow> filled;
    for (int index = 0; index < rows.size() && std::ssize(filled) < most; ++index) {
        if (!rows[index].isEmpty()) {
            filled.push_back({index + 1, rows[index]});
        }
    }
    return filled;
}

InputError noSuchSheet(const std::vector<Sheet>& sheets, const QString& wanted, const QString& path) {
    QStringList names;
    std::ranges::transform(sheets, std::back_inserter(names), &Sheet::name);
    return InputError(
        Phrase::tr("there is no sheet called \"%1\"; the sheets are %2").arg(excerpt(wanted)).arg(listed(names, 30)),
        path.toStdString());
}

} // namespace scarp
