// Any bytes must give a network or an InputError. docs/architecture.md says how to run this.

#include "engine/model/survey.h"
#include "engine/project/source_file.h"

#include <QTemporaryFile>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    QTemporaryFile file;
    file.open();
    file.write(reinterpret_cast<const char*>(data), static_cast<qint64>(size));
    file.flush();
    try {
        std::ignore = scarp::survey(scarp::readScenario(file.fileName(), {{"capacity", "50"}}));
    } catch (const scarp::InputError&) {
        // A refusal is a right answer.
    }
    try {
        std::ignore = scarp::Area::ofFile(file.fileName()).contains({52, 0});
    } catch (const scarp::InputError&) {
        // So it is for an area.
    }
    return 0;
}
