// Any bytes must give a result or an InputError, as a network, points, a fleet, rounds, a backdrop or tickets.
// docs/architecture.md says how to run this.

#include "engine/import/tickets/ticket_reader.h"
#include "engine/model/work/servable_work.h"
#include "engine/project/source_file.h"
#include "engine/risk/learning/learned_model.h"

#include <QDir>
#include <QTemporaryFile>

namespace {

constexpr const char* kStreet =
    R"({"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[1, 2], [1.01, 2]]},
    "properties": {"name": "High St", "L_From": 1, "L_To": 9, "R_From": 2, "R_To": 8}})";

void fill(QTemporaryFile& file, const QByteArray& bytes) {
    file.open();
    file.write(bytes);
    file.flush();
}

template <class Read> void attempt(Read read) {
    try {
        std::ignore = read();
    } catch (const scarp::InputError&) {
        // A refusal is a right answer.
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace scarp;
    QTemporaryFile file;
    QTemporaryFile street;
    fill(file, {reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)});
    fill(street, kStreet);
    attempt([&] { return findServableWork(readScenario(file.fileName(), {{"capacity", "50"}})); });
    for (const char* key : {"points", "containers", "fleet", "rounds", "backdrop"}) {
        attempt([&] {
            return findServableWork(
                readScenario(street.fileName(), {{"capacity", "50"}, {key, file.fileName().toStdString()}}));
        });
    }
    QTemporaryFile list(QDir::tempPath() + "/XXXXXX.csv");
    fill(list, {reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)});
    attempt([&] { return readScenario(street.fileName(), {{"rounds", list.fileName().toStdString()}}); });
    attempt([&] { return learn(readTickets({file.fileName()}, {}).history); });
    attempt([&] { return Area::ofFile(file.fileName()).contains({52, 0}); });
    return 0;
}
