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
    std::vector codes(kOneWayCodes.begin(), kOneWayCodes.end());
    codes.insert(codes.end(), {kTellingWords, kPlainWords});
    QStringList rows;
    for (const OneWayCodes& row : codes) {
        rows += tableRow(
            {row.schema, columnsBeside(row.columns, row.beside), row.forward, row.backward, row.bothWays, row.closed});
    }
    for (const DirectionPair& row : kDirectionPairs) {
        rows += tableRow({row.schema, row.forward, row.backward, shutIf[static_cast<std::size_t>(row.shutIf)]});
    }
    for (const UseCodes& row : kUseCodes) {
        rows += tableRow({row.schema, columnsBeside(row.columns, row.beside), row.notRoads, row.closed, row.motorways});
    }
    for (const auto table : std::array<std::span<const EndColumns>, 2>{kNodeColumns, kLevelColumns}) {
        for (const EndColumns& row : table) {
            rows += tableRow({row.schema, row.start, row.end});
        }
    }
    for (const LimitColumns& row : kLimitColumns) {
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
        std::vector codes(kOneWayCodes.begin(), kOneWayCodes.end());
        codes.insert(codes.end(), {kTellingWords, kPlainWords});
        for (const OneWayCodes& row : codes) {
            QStringList all =
                codesOf(row.forward) + codesOf(row.backward) + codesOf(row.bothWays) + codesOf(row.closed);
            QVERIFY2(all.removeDuplicates() == 0, row.schema);
        }
    }

    void everyStartHasItsEnd() {
        for (const EndColumns& row : kNodeColumns) {
            QCOMPARE(codesOf(row.start).size(), codesOf(row.end).size());
        }
    }
};

SCARP_TEST(SchemasTest)
#include "schemas_test.moc"
