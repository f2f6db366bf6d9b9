#pragma once

#include "engine/search/search.h"

#include <QString>

#include <thread>

namespace scarp::cli {

/// Writes to standard output. Throws OutputError if that fails.
void print(const QString& text);
/// Writes one line to standard error.
void note(const QString& line);
void warn(const Phrase& warning);

/// While it lives, the first Ctrl-C or SIGTERM requests a stop, and a second ends the program.
class Interrupt {
public:
    Interrupt();

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread watcher_;
};

} // namespace scarp::cli
