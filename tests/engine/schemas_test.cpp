#include "engine/import/columns/schemas.h"
#include "tests/support/test_list.h"

#include <QFile>
#include <QTest>

using namespace scarp;
using namespace scarp::schemas;

namespace {

QString tableRow(const QStringList& cells) {
    return QString("| " + cells.join(" | ") + " |").simplified();
}

QString columnsBeside(const char* columns, const char* beside) {
    return *beside == '\0' ? QString(columns) : QString("%1 (beside %2)").arg(columns, beside);
}

QStringList rowsOfTheTables() {
    const std::array shutIf{"yes", "no", "negative", "without the bit 4"};
    std::vector codes(oneWayCodes().begin(), oneWayCodes().end());
    codes.insert(codes.end(), {tellingWords(), plainWords()});
    QStringList rows;
    for (const OneWayCodes& row : codes) {
        rows += tableRow(
            {row.schema, columnsBeside(row.columns, row.beside), row.forward, row.backward, row.bothWays, row.closed});
    }
    for (const DirectionPair& row : directionPairs()) {
        rows += tableRow({row.schema, row.forward, row.backward, shutIf[static_cast<std::size_t>(row.shutIf)]});
    }
    for (const UseCodes& row : useCodes()) {
        rows += tableRow({row.schema, columnsBeside(row.columns, row.beside), row.notRoads, row.closed, row.motorways});
    }
    for (const std::span<const EndColumns> table : {nodeColumns(), levelColumns()}) {
        for (const EndColumns& row : table) {
            rows += tableRow({row.schema, row.start, row.end});
        }
    }
    for (const LimitColumns& row : limitColumns()) {
        rows += tableRow({QString::fromStdString(std::string(nameOf(kRuleKindNames, row.kind))), row.columns});
    }
    return rows;
}

} // namespace

class SchemasTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theManualHasTheseRowsAndNoOthers() {
        QFile manual(QFINDTESTDATA("../../docs/formats.md"));
        QVERIFY(manual.open(QIODevice::ReadOnly));
        const QString text = QString(manual.readAll()).section("\n## Schemas\n", 1).section("\n## ", 0, 0);
        QStringList written;
        for (const QString& line : text.split('\n')) {
            if (line.startsWith("|--")) {
                written.removeLast();
            } else if (line.startsWith('|')) {
                written += line.simplified();
            }
        }
        QCOMPARE(written, rowsOfTheTables());
        for (const char* list : {kOneWayHeadings, kTrafficHeadings, kOtherTrafficHeadings, kLineLevelColumns}) {
            QVERIFY2(text.simplified().contains(list), list);
        }
    }

    void noValueHasTwoMeanings() {
        std::vector codes(oneWayCodes().begin(), oneWayCodes().end());
        codes.insert(codes.end(), {tellingWords(), plainWords()});
        for (const OneWayCodes& row : codes) {
            QStringList all =
                codesOf(row.forward) + codesOf(row.backward) + codesOf(row.bothWays) + codesOf(row.closed);
            QVERIFY2(all.removeDuplicates() == 0, row.schema);
        }
    }

    void everyStartHasItsEnd() {
        for (const EndColumns& row : nodeColumns()) {
            QCOMPARE(codesOf(row.start).size(), codesOf(row.end).size());
        }
    }
};

SCARP_TEST(SchemasTest)
#include "schemas_test.moc"
